//! Small programs whose trees are finite and show a topic.

use super::{Difficulty, Topic};
use crate::dice::Dice;
use crate::document::Document;
use crate::runtime::Budget;
use crate::tree::{Edge, Outcome, Tree};
use std::ops::RangeInclusive;

const CONSTANTS: [&str; 3] = ["a", "b", "c"];
/// By difficulty.
const NODES: [RangeInclusive<usize>; 3] = [5..=9, 10..=14, 15..=20];

pub fn candidate(dice: &mut Dice, topic: Topic, difficulty: Difficulty) -> Option<Document> {
    let size = difficulty as usize;
    let (program, query) =
        if topic == Topic::Recursion { recursion(dice, size) } else { rules_and_facts(dice, topic, size) };
    let document = Document { program, query, ..Document::default() };
    let mut engine = Document { budget: Budget { nodes: 30, ..Budget::default() }, ..document.clone() }.engine()?;
    let fits = engine.finish() == Outcome::Complete
        && NODES[size].contains(&engine.tree().len())
        && uses(engine.tree(), topic);
    (fits && document.read_program().diagnostics().is_empty()).then_some(document)
}

pub fn uses(tree: &Tree, topic: Topic) -> bool {
    let is_recursive = |node| {
        tree[node].edge.clause().is_some()
            && tree.upwards(node).skip(1).any(|above| tree[above].edge == tree[node].edge)
    };
    !tree.answers.is_empty()
        && match topic {
            Topic::Cut => !tree.pruned.is_empty() && tree.ids().any(|node| tree[node].edge == Edge::Cut),
            Topic::Negation => !tree.subsidiaries.is_empty(),
            Topic::Recursion => tree.ids().any(is_recursive),
            _ => tree.ids().any(|node| tree.children(node).count() > 1),
        }
}

fn rules_and_facts(dice: &mut Dice, topic: Topic, size: usize) -> (String, String) {
    let mut program = String::new();
    for rule in 0..1 + usize::from(topic == Topic::Cut || dice.below(3) < size + 1) {
        let bodies = ["q(X)", "r(X)", "q(X), r(X)", "s(X,Y), r(Y)", "q(Y), s(Y,X)", "s(X,Y), q(Y), r(X)"];
        let mut body: Vec<_> = dice.pick(&bodies[..4 + size]).split(", ").collect();
        match topic {
            Topic::Cut if rule == 0 => body.insert(1 + dice.below(body.len()), "!"),
            Topic::Negation if rule == 0 => body.push(dice.pick(&["\\+ r(X)", "\\+ s(X,a)", "\\+ s(b,X)"])),
            _ => {}
        }
        program += &format!("p(X) :- {}.\n", body.join(", "));
    }
    let query = dice.pick(&["p(X)", "p(X)", "p(X), r(X)", "q(Y), p(X)"][..2 + size]);
    let pairs: Vec<_> = CONSTANTS.iter().flat_map(|a| CONSTANTS.map(|b| format!("{a},{b}"))).collect();
    for (name, arguments) in
        [("q", CONSTANTS.map(String::from).to_vec()), ("r", CONSTANTS.map(String::from).to_vec()), ("s", pairs)]
    {
        let count = 1 + dice.below(3);
        if [&program, query].iter().any(|text| text.contains(name)) {
            program.extend(dice.some(arguments, count).iter().map(|arguments| format!("{name}({arguments}).\n")));
        }
    }
    (program, query.into())
}

fn recursion(dice: &mut Dice, size: usize) -> (String, String) {
    let length = 2 + dice.below(2 + 2 * size);
    let list = (0..length).map(|_| dice.pick(&CONSTANTS)).collect::<Vec<_>>().join(",");
    let numeral = (0..length).fold("0".to_owned(), |inner, _| format!("s({inner})"));
    let (mut clauses, query) = match dice.below(5) {
        0 => (["app([], L, L).", "app([H|T], L, [H|R]) :- app(T, L, R)."], format!("app(X, Y, [{list}])")),
        1 => (
            ["mem(X, [X|_]).", "mem(X, [_|T]) :- mem(X, T)."],
            format!("mem({}, [{list}])", dice.pick(&["X", "a", "b"])),
        ),
        2 => (["add(0, Y, Y).", "add(s(X), Y, s(Z)) :- add(X, Y, Z)."], format!("add(X, Y, {numeral})")),
        3 => (
            ["del(X, [X|T], T).", "del(X, [H|T], [H|R]) :- del(X, T, R)."],
            format!("del({}, [{list}], L)", dice.pick(&["X", "a"])),
        ),
        _ => (["pre([], _).", "pre([H|P], [H|T]) :- pre(P, T)."], format!("pre(P, [{list}])")),
    };
    clauses.rotate_left(dice.below(2));
    (clauses.join("\n") + "\n", query)
}
