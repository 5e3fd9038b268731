//! Unification by rules.

use super::*;

const DELETE: usize = 0;
const DECOMPOSE: usize = 1;
const SWAP: usize = 2;
const ELIMINATE: usize = 3;
const CLASH: usize = 4;
const OCCURS: usize = 5;
const SOLVED: usize = 6;

fn by_rules(problem: &str) -> Exercise {
    of_fields(&[("task", "rules"), ("program", problem)])
}

#[test]
fn any_valid_order_passes() {
    let start = after(&by_rules("p(X, g(Y), a)\np(f(Y), g(Z), Z)"), &[DECOMPOSE], &["{a = Z, X = f(Y), g(Y) = g(Z)}"]);
    let swapped = after(&start, &[SWAP], &["Z = a\nX = f(Y)\ng(Y) = g(Z)"]);
    let decomposed = after(&start, &[DECOMPOSE], &["Y ≟ Z, a ≟ Z, X ≟ f(Y)"]);
    after(&decomposed, &[ELIMINATE], &["Y = Z, a = Z, X = f(Z)"]);
    let steps = [
        (ELIMINATE, "Z = a, X = f(Y), g(Y) = g(a)"),
        (DECOMPOSE, "Z = a, X = f(Y), Y = a"),
        (ELIMINATE, "Z = a, X = f(a), Y = a"),
        (SOLVED, ""),
    ];
    let solved = steps.into_iter().fold(swapped, |so_far, (rule, system)| after(&so_far, &[rule], &[system]));
    assert!(solved.questions.is_empty() && english().text(&solved.ending[0]).ends_with("{Z/a, X/f(a), Y/a}."));
    assert!(after(&after(&by_rules("a\na"), &[DELETE], &[""]), &[SOLVED], &[""]).questions.is_empty());
}

#[test]
fn each_mistake_gets_its_own_diagnosis() {
    for (problem, rule, system, expected) in [
        ("X = a, f(X, X) = Y", ELIMINATE, "X = a, f(a, X) = Y", "not-everywhere"),
        ("X = a, f(X, X) = Y", ELIMINATE, "f(a, a) = Y", "equation-dropped"),
        ("X = a, f(X, X) = Y", ELIMINATE, "X = a, Y = f(a, a)", "turned-round"),
        ("X = a, f(X, X) = Y", ELIMINATE, "X = a, Y = f(X, X)", "other-rule"),
        ("X = a, f(X, X) = Y", ELIMINATE, "X = a, f(X, X) = Y", "unchanged"),
        ("X = a, f(X, X) = Y", ELIMINATE, "X = a, f(a, b) = Y", "rule-result"),
        ("X = a, f(X, X) = Y", ELIMINATE, "X = a, f(a, a)", "unreadable"),
        ("X = a, f(X, X) = Y", CLASH, "", "rule-inapplicable"),
        ("X = a, f(X, X) = Y", SOLVED, "", "not-solved"),
        ("f(X) = g(a), Y = b", DECOMPOSE, "X = a, Y = b", "decomposed-clash"),
        ("f(X) = g(a), Y = b", CLASH, "", "right"),
        ("X = f(X), Y = X", ELIMINATE, "X = f(X), Y = f(X)", "occurs"),
        ("X = f(X), Y = X", OCCURS, "", "right"),
        ("X = f(X), Y = X", SOLVED, "", "not-solved"),
    ] {
        assert_eq!(verdict(&by_rules(problem).questions[0], &[rule], &[system]), expected, "{system}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn the_engines_steps_pass_in_any_order_of_equations_and_end_as_the_unifier_does(seed: u64, difficulty in select(Difficulty::ALL)) {
        let mut document = generate(Topic::Rules, difficulty.0, seed).unwrap();
        let mut dice = crate::dice::Dice(seed);
        let mut so_far = exercise(&document);
        while let Some(Question { key, .. }) = so_far.questions.first() {
            so_far = after(&so_far, &key.chosen, &[&dice.shuffled(key.texts[0].lines().collect()).join(", ")]);
        }
        document.practice.task = Task::Mgu;
        let drill = exercise(&document);
        let ending = english().text(&so_far.ending[0]);
        match ending.split_once("MGU is ") {
            Some((_, mgu)) => prop_assert_eq!(verdict(&drill.questions[0], &[0], &[mgu]), "right"),
            None => prop_assert_ne!(&drill.questions[0].key.chosen, &[0]),
        }
    }
}
