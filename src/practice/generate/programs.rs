//! Predicates to write or to mend: a join of two relations, a walk down a list, and a walk that has to choose.

use super::Difficulty;
use crate::dice::Dice;
use crate::document::{Document, Task};
use crate::message::{Catalogue, Message, msg};

struct Problem {
    statement: Message,
    /// The facts, which the student is given.
    data: String,
    rules: String,
    queries: Vec<String>,
}

pub fn exercise(dice: &mut Dice, task: Task, difficulty: Difficulty, catalogue: &Catalogue) -> Document {
    let Problem { statement, data, rules, queries } = match difficulty {
        Difficulty::Easy => join(dice),
        Difficulty::Medium => walk(dice),
        Difficulty::Hard => choice(dice),
    };
    let mut document = Document { program: format!("{data}{rules}\n"), ..Document::default() };
    let practice = &mut document.practice;
    practice.task = task;
    practice.statement = catalogue.word(&statement).quoted();
    practice.queries = queries.join("\n");
    if task == Task::Debug {
        practice.bug = dice.below(1000) as u64;
    } else {
        practice.starter = data;
    }
    document
}

fn join(dice: &mut Dice) -> Problem {
    let (statement, rules) = match dice.below(6) {
        0 => (msg!("write-chain"), "p(X, Y) :- q(X, Z), r(Z, Y)."),
        1 => (msg!("write-common"), "p(X, Y) :- q(X, Z), r(Y, Z)."),
        2 => (msg!("write-either"), "p(X, Y) :- q(X, Y).\np(X, Y) :- r(Y, X)."),
        3 => (msg!("write-siblings"), "p(X, Y) :- q(Z, X), q(Z, Y), X \\= Y."),
        4 => (msg!("write-except"), "p(X, Y) :- q(X, Y), \\+ r(Y, _)."),
        _ => (msg!("write-twice"), "p(X, Y) :- q(X, Z), q(Z, W), r(W, Y)."),
    };
    // The pairs give each rule answers, and tell it from its near misses. Only their names and order are drawn.
    let names = dice.shuffled(vec!["a", "b", "c", "d", "e"]);
    let mut facts = |name: &str, pairs: &[(usize, usize)]| {
        let pairs = dice.shuffled(pairs.to_vec());
        String::from_iter(
            pairs.into_iter().map(|(first, second)| format!("{name}({}, {}).\n", names[first], names[second])),
        )
    };
    let data =
        facts("q", &[(0, 1), (0, 2), (1, 3), (2, 4), (3, 4)]) + &facts("r", &[(1, 2), (3, 0), (3, 4), (2, 3)]) + "\n";
    let queries = vec![
        format!("p({}, Y)", names[0]),
        format!("p(X, {})", names[2]),
        format!("p({0}, {0})", names[1]),
        "p(X, Y)".into(),
    ];
    Problem { statement, data, rules: rules.into(), queries }
}

/// What is made of an item `X`: in words, and as an expression.
fn operation(dice: &mut Dice) -> (Message, String) {
    let number = 2 + dice.below(4);
    match dice.below(3) {
        0 => (msg!("write-plus", number = number), format!("X + {number}")),
        1 => (msg!("write-times", number = number), format!("{number} * X")),
        _ => (msg!("write-square"), "X * X".into()),
    }
}

/// The lists of the tests hold each number from 1 to 7, so they meet any bound.
fn calls(dice: &mut Dice) -> Vec<String> {
    let lists =
        [0, 1, 3, 7].map(|length| dice.some(Vec::from_iter((1..8).map(|item| item.to_string())), length).join(","));
    lists.iter().map(|list| format!("p([{list}], R)")).collect()
}

fn walk(dice: &mut Dice) -> Problem {
    let (operation, value) = operation(dice);
    let (statement, rules) = match dice.below(4) {
        0 => (
            msg!("write-map", operation = operation),
            format!("p([], []).\np([X|Xs], [Y|Ys]) :- Y is {value}, p(Xs, Ys)."),
        ),
        1 => (
            msg!("write-sum", operation = operation),
            format!("p([], 0).\np([X|Xs], R) :- p(Xs, S), R is {value} + S."),
        ),
        2 => (
            msg!("write-pairs", operation = operation),
            format!("p([], []).\np([X|Xs], [X,Y|Ys]) :- Y is {value}, p(Xs, Ys)."),
        ),
        _ => (
            msg!("write-each", operation = operation),
            format!("p([X|_], R) :- R is {value}.\np([_|Xs], R) :- p(Xs, R)."),
        ),
    };
    Problem { statement, data: String::new(), rules, queries: calls(dice) }
}

fn choice(dice: &mut Dice) -> Problem {
    let bound = 3 + dice.below(3);
    let (test, yes, no) = match dice.below(4) {
        0 => (msg!("write-above", number = bound), format!("X > {bound}"), format!("X =< {bound}")),
        1 => (msg!("write-below", number = bound), format!("X < {bound}"), format!("X >= {bound}")),
        2 => (msg!("write-even"), "X mod 2 =:= 0".into(), "X mod 2 =\\= 0".into()),
        _ => (msg!("write-odd"), "X mod 2 =:= 1".into(), "X mod 2 =\\= 1".into()),
    };
    let (operation, value) = operation(dice);
    let skip = format!("p([X|Xs], R) :- {no}, p(Xs, R).");
    let (statement, rules) = match dice.below(5) {
        0 => (msg!("write-filter", test = test), format!("p([], []).\np([X|Xs], [X|Ys]) :- {yes}, p(Xs, Ys).\n{skip}")),
        1 => (
            msg!("write-count", test = test),
            format!("p([], 0).\np([X|Xs], R) :- {yes}, p(Xs, S), R is S + 1.\n{skip}"),
        ),
        2 => (msg!("write-first", test = test), format!("p([X|_], X) :- {yes}.\n{skip}")),
        3 => (
            msg!("write-filter-sum", test = test, operation = operation),
            format!("p([], 0).\np([X|Xs], R) :- {yes}, p(Xs, S), R is {value} + S.\n{skip}"),
        ),
        _ => (
            msg!("write-replace", test = test, operation = operation),
            format!(
                "p([], []).\np([X|Xs], [Y|Ys]) :- {yes}, Y is {value}, p(Xs, Ys).\np([X|Xs], [X|Ys]) :- {no}, p(Xs, Ys)."
            ),
        ),
    };
    let mut queries = calls(dice);
    // An item at the bound, and before all others.
    queries.push(format!("p([{bound},{},{}], R)", bound - 1, bound + 1));
    Problem { statement, data: String::new(), rules, queries }
}
