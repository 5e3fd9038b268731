//! Trees that are asked for call by call.

use super::*;

const QUICKSORT: &str = include_str!("../../../lessons/course/quicksort.pl");

#[test]
fn a_call_is_marked_by_its_answer() {
    let exercise = of_fields(&[("program", QUICKSORT), ("query", "quick([3,1,6,4,5,2], S)")]);
    let split = asking(&exercise, "ask-call");
    assert!(english().text(&split.prompt).contains("split([1,6,4,5,2],3,"));
    for (chosen, text, expected) in [
        (0, "G1 = [6,4,5], L1 = [1,2]", "right"),
        (0, "L1 = [2,1], G1 = [6,4,5]", "call-value"),
        (0, "L1 = [1,2]", "call-value"),
        (0, "L1 = [1,2], G1 = [6,4,5], S = []", "call-variable"),
        (1, "", "call-succeeds"),
    ] {
        assert_eq!(verdict(split, &[chosen], &[text]), expected, "{text}");
    }
    let program = format!("{QUICKSORT}p(S) :- quick([3,1,6,4,5,2], [S]).\np(S) :- quick([2,1,3], S).");
    let failing = of_fields(&[("program", &program), ("query", "p(S)")]);
    assert!(failing.questions.iter().any(|question| question.prompt.code == "ask-call" && question.key.chosen == [1]));
}

#[test]
fn each_homework_tree_is_asked_for_to_its_end_and_nothing_shows_early() {
    for file in std::fs::read_dir("tests/data/homework").unwrap() {
        let program = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let mut document = Document::from_fields([("program", &*program)]).0;
        document.query = document.read_program().queries.remove(0);
        document.budget.nodes = 10_000;
        let mut engine = document.engine().unwrap();
        engine.finish();
        let exercise = exercise(&document);
        let drawn = Vec::from_iter((0..=exercise.questions.len()).map(|answered| exercise.scene(answered).unwrap().2));
        assert!(drawn.is_sorted() && drawn[0] <= 2, "{}: {drawn:?}", document.query);
        assert_eq!(drawn.last(), Some(&engine.tree().len()), "{}", document.query);
        assert!(engine.tree().steps.len() <= 40 || exercise.questions.len() <= 40, "{}", document.query);
    }
}
