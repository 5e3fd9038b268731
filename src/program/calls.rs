//! What goals call, as far as their text shows.

use super::Database;
use crate::term::{Functor, Term, Terms, symbol};

/// A predicate that a goal calls, directly or through control constructs and meta-calls.
#[derive(Clone, Copy)]
pub struct Mention {
    pub functor: Functor,
    /// The goal, or the closure that lacks some of its arguments.
    pub term: Term,
    /// It is under a negation, a condition or an all-solutions predicate, where more answers can mean fewer.
    pub is_enclosed: bool,
}

/// In the order of the text.
pub fn mentions(terms: &Terms, database: &Database, goals: &[Term]) -> Vec<Mention> {
    let mut mentions = Vec::new();
    let mut pending = Vec::from_iter(goals.iter().rev().map(|&goal| (goal, 0, false)));
    while let Some((term, extra, is_enclosed)) = pending.pop() {
        let Some((written, args)) = terms.view(term).callable() else { continue };
        let name = terms.name(written.name);
        // A lambda, or the body of a grammar rule.
        if extra > 0 && matches!(name, ">>" | "," | ";" | "|" | "[]" | "[|]" | "{}" | ":" | "\\+") {
            continue;
        }
        mentions.push(Mention { functor: Functor::new(written.name, written.arity + extra), term, is_enclosed });
        if extra > 0 || database.defined(written).is_some() {
            continue;
        }
        let unquantified = |goal| {
            let inner = |&goal: &Term| terms.view(goal).args_of(symbol::CARET).map(|[_, inner]| inner);
            let takes_carets = matches!(name, "bagof" | "setof" | "aggregate" | "^");
            std::iter::successors(Some(goal), inner).last().filter(|_| takes_carets).unwrap_or(goal)
        };
        let encloses = |index| match name {
            "->" | "*->" => index == 0,
            _ => !matches!(name, "," | ";" | "|" | ":" | "^" | "call" | "time" | "phrase" | "maplist" | "foldl"),
        };
        let called = called_arguments(name, written.arity).into_iter().rev();
        pending.extend(
            called.map(|(index, extra)| (unquantified(args.get(index)), extra, is_enclosed || encloses(index))),
        );
    }
    mentions
}

/// For each predicate that calls its arguments: which of them, and with how many more arguments each.
pub fn called_arguments(name: &str, arity: u32) -> Vec<(usize, u32)> {
    match (name, arity) {
        ("," | ";" | "|" | "->" | "*->" | "forall", 2) => vec![(0, 0), (1, 0)],
        ("\\+" | "not" | "¬" | "once" | "ignore" | "time", 1) => vec![(0, 0)],
        ("findall", 3 | 4) | ("bagof" | "setof" | "aggregate_all" | "aggregate", 3) | ("^" | ":", 2) => vec![(1, 0)],
        ("catch", 3) => vec![(0, 0), (2, 0)],
        ("call" | "maplist" | "foldl", 1..) => vec![(0, arity - 1)],
        ("include" | "exclude", 3) | ("partition", 4) => vec![(0, 1)],
        ("phrase", 2 | 3) => vec![(0, 2)],
        ("freeze" | "when" | "limit" | "offset" | "distinct" | "order_by" | "with_output_to", 2) => vec![(1, 0)],
        ("call_nth", 2) | ("distinct", 1) => vec![(0, 0)],
        ("call_cleanup", 2) => vec![(0, 0), (1, 0)],
        ("setup_call_cleanup", 3) => vec![(0, 0), (1, 0), (2, 0)],
        ("predsort", 3) => vec![(0, 3)],
        _ => Vec::new(),
    }
}
