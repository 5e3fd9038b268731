//! Random programs and queries.

use crate::term::{Term, app};
use proptest::prelude::*;
use proptest::sample::select;
use std::fmt;

/// A predicate mostly calls later ones, so that most trees are finite.
const PREDICATES: &[(&str, usize)] = &[("p", 2), ("q", 1), ("r", 2), ("s", 1)];

#[derive(Clone)]
pub struct Problem {
    pub clauses: Vec<Term>,
    pub query: Term,
}

impl Problem {
    pub fn program(&self) -> String {
        self.clauses.iter().map(|clause| format!("{clause}.\n")).collect()
    }
}

impl fmt::Debug for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "\n{}?- {}.", self.program(), self.query)
    }
}

fn term() -> impl Strategy<Value = Term> {
    // `X_1` is what `X` is renamed to at depth 1.
    let variable = select(&["X", "Y", "Z", "X_1"][..]).prop_map(|name| Term::Var(name.into()));
    let leaf = prop_oneof![3 => variable, 2 => select(&["a", "b"][..]).prop_map(|name| app(name, []))];
    prop_oneof![8 => leaf.clone(), 1 => leaf.clone().prop_map(|arg| app("f", [arg])), 1 => [leaf.clone(), leaf].prop_map(|args| app("g", args))]
}

fn atom(index: usize) -> BoxedStrategy<Term> {
    let (name, arity) = PREDICATES[index];
    prop::collection::vec(term(), arity).prop_map(move |args| app(name, args)).boxed()
}

fn conjunction(literal: BoxedStrategy<Term>, most: usize) -> BoxedStrategy<Term> {
    let join = |literals: Vec<Term>| literals.into_iter().rev().reduce(|rest, first| app(",", [first, rest])).unwrap();
    prop::collection::vec(literal, 1..=most).prop_map(join).boxed()
}

fn body(first_callee: usize, with_control: bool) -> BoxedStrategy<Term> {
    let count = PREDICATES.len();
    let call = prop_oneof![12 => first_callee..count, 1 => 0..count].prop_flat_map(atom).boxed();
    if !with_control {
        return conjunction(call, 3);
    }
    let simple =
        prop_oneof![6 => call, 2 => Just(app("!", [])), 1 => [term(), term()].prop_map(|sides| app("=", sides))]
            .boxed();
    let inner = conjunction(simple.clone(), 2);
    let literal = prop_oneof![
        12 => simple,
        3 => inner.clone().prop_map(|goal| app("\\+", [goal])),
        1 => inner.clone().prop_map(|goal| app("call", [goal])),
        1 => [inner.clone(), inner.clone()].prop_map(|sides| app(";", sides)),
        1 => [inner.clone(), inner.clone(), inner].prop_map(|[test, then, otherwise]| app(";", [app("->", [test, then]), otherwise])),
    ];
    conjunction(literal.boxed(), 3)
}

/// With cut, negation, `call/1`, disjunction and if-then-else, or else a definite program.
pub fn problem(with_control: bool) -> impl Strategy<Value = Problem> {
    let predicate = move |index: usize| {
        let rule = (atom(index), body((index + 1).min(PREDICATES.len() - 1), with_control))
            .prop_map(|(head, body)| app(":-", [head, body]));
        let rules = [6, 4, 2, 0][index];
        prop::collection::vec(
            if rules == 0 { atom(index) } else { prop_oneof![rules => rule, 3 => atom(index)].boxed() },
            1..4,
        )
    };
    let predicates: Vec<_> = (0..PREDICATES.len()).map(predicate).collect();
    (predicates, prop_oneof![atom(0), body(0, with_control)])
        .prop_map(|(clauses, query)| Problem { clauses: clauses.concat(), query })
}
