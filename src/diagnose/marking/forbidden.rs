//! The uses of what an exercise forbids. A predicate that the student defines is their own, whatever its name.

use crate::diagnose::dependencies::Reach;
use crate::diagnose::{Claim, Subject};
use crate::message::msg;
use crate::program::calls;
use crate::term::{Functor, Term};

const MOST_NAMED: usize = 5;

/// Names, each with its arity if that is given.
fn entries(forbidden: &str) -> impl Iterator<Item = (&str, Option<u32>)> {
    forbidden.split([',', ' ', '\n']).filter(|entry| !entry.is_empty()).map(|entry| {
        let with_arity = |(name, arity): (_, &str)| Some((name, arity.parse::<u32>().ok()?));
        let nonterminal =
            entry.rsplit_once("//").and_then(with_arity).map(|(name, arity)| (name, arity.saturating_add(2)));
        match nonterminal.or(entry.rsplit_once('/').and_then(with_arity)) {
            Some((name, arity)) => (name.trim_matches(['(', ')', '\'']), Some(arity)),
            None if ["cut", "corte"].contains(&entry) => ("!", None),
            None => (entry.trim_matches(['(', ')', '\'']), None),
        }
    })
}

pub fn breaches(subject: &Subject, forbidden: &str) -> Vec<Claim> {
    let program = &subject.program;
    let terms = program.terms();
    let entries = Vec::from_iter(entries(forbidden).take(200));
    if entries.is_empty() {
        return Vec::new();
    }
    let goals = |id| Vec::from_iter(program.clause(id).body.iter().map(|literal| literal.term));
    let all = Reach {
        mentions: calls::mentions(
            terms,
            program.database(),
            &Vec::from_iter(program.numbered_clauses().flat_map(goals)),
        ),
        predicates: Default::default(),
    };
    // Where goals are put together while running, any term may become one, and with more arguments.
    let asserts =
        all.mentions.iter().any(|call| matches!(terms.name(call.functor.name), "assert" | "asserta" | "assertz"));
    let is_any_a_goal = asserts || all.has_unseen_calls(program, terms);
    let is_forbidden = |functor: Functor| {
        let name = terms.name(functor.name);
        let fits = |arity: u32| {
            let is_the_same = arity == functor.arity || (is_any_a_goal && arity > functor.arity);
            is_the_same && subject.defined(name, arity as usize).is_none()
        };
        entries.iter().any(|&(own, arity)| own == name && fits(arity.unwrap_or(functor.arity)))
    };
    let breach = |id| {
        let functor = |term: Term| terms.view(term).callable().map(|(functor, _)| functor);
        let parts = goals(id).into_iter().flat_map(|goal| terms.subterms(goal)).filter(|_| is_any_a_goal);
        let called = calls::mentions(terms, program.database(), &goals(id)).into_iter().map(|call| call.functor);
        let used = called.chain(parts.filter_map(functor)).find(|&functor| is_forbidden(functor))?;
        let name = if terms.name(used.name) == "!" { "!".into() } else { subject.indicator(used) };
        Some(Claim::about(subject, id, msg!("marking-forbidden", name = name)))
    };
    program.numbered_clauses().filter_map(breach).take(MOST_NAMED).collect()
}
