//! Names that are not what they were meant to be: a variable in lower case, a misspelt predicate, a wrong arity.

use super::Found;
use super::clashes::Clash;
use crate::diagnose::Subject;
use crate::diagnose::finding::{Claim, Finding, Suspect};
use crate::diagnose::lab::Lab;
use crate::diagnose::repair::{self, Edit};
use crate::diagnose::trial::Trial;
use crate::message::msg;
use crate::program::calls;
use crate::syntax::{Fix, Origin, Span};
use crate::term::{Flat, Token, View};
use crate::tree::{ClauseId, NodeId};

/// The letters that stand for variables in mathematics and in Prolog books. The others often name things.
const USUAL: &str = "xyzuvwlhtnmk";

/// `x`, `l2` or `xs`.
pub fn reads_as_a_variable(name: &str) -> bool {
    let mut letters = name.chars();
    letters.next().is_some_and(|first| first.is_ascii_lowercase())
        && (letters.clone().all(|c| c.is_ascii_digit()) || matches!(name, "xs" | "ys" | "zs"))
}

/// The atoms among the arguments in a clause that read as variables, with their places.
fn letters(subject: &Subject, id: ClauseId) -> Vec<(&str, Span)> {
    let program = &subject.program;
    let terms = program.terms();
    let clause = program.clause(id);
    let goals = Vec::from_iter(clause.body.iter().map(|goal| goal.term));
    let called =
        Vec::from_iter(calls::mentions(terms, program.database(), &goals).into_iter().map(|mention| mention.term));
    let parts = goals.iter().chain([&clause.head]).flat_map(|&goal| terms.subterms(goal).skip(1).take(500));
    let letter = |part| match terms.view(part) {
        View::Atom(name) if !called.contains(&part) => Some((terms.name(name), program.place(part)?)),
        _ => None,
    };
    parts
        .filter_map(letter)
        .filter(|(name, span)| reads_as_a_variable(name) && span.of(&subject.text) == *name)
        .collect()
}

/// The clauses that use letters as only variables are used, each with those letters.
fn clauses_with_letters(subject: &Subject) -> Vec<(ClauseId, Vec<(&str, Span)>)> {
    let is_patterned = |letters: &[(&str, Span)]| {
        let is_repeated = |name: &&str| letters.iter().filter(|(other, _)| other == name).count() > 1;
        let repeated = Vec::from_iter(letters.iter().map(|(name, _)| *name).filter(is_repeated));
        repeated.iter().any(|name| USUAL.contains(&name[..1]) || *name != repeated[0])
    };
    let all = subject.program.numbered_clauses().map(|id| (id, letters(subject, id)));
    let (mut patterned, plain): (Vec<_>, Vec<_>) = all.partition(|(_, letters)| is_patterned(letters));
    let query = subject.read(&subject.query).map_or(Flat::atom("true"), |query| query.flat);
    let is_fact = |id: ClauseId| subject.program.clause(id).body.is_empty();
    let data = rustc_hash::FxHashSet::from_iter(
        plain.iter().filter(|(id, _)| is_fact(*id)).flat_map(|(_, letters)| letters).map(|(name, _)| *name),
    );
    for (_, letters) in &mut patterned {
        letters.retain(|(name, _)| !data.contains(name) && !query.contains(&Token::Atom((*name).into())));
    }
    patterned.retain(|(_, letters)| is_patterned(letters));
    patterned
}

fn capitalised<'a>(letters: impl IntoIterator<Item = &'a (&'a str, Span)>) -> Edit {
    let capital = |&(name, span): &(&str, Span)| Fix::new(span, name[..1].to_uppercase() + &name[1..]);
    Edit::new(Origin::Program, letters.into_iter().map(capital))
}

pub async fn lower_case(lab: &Lab<'_>, main: &Trial, clashes: &[Clash]) -> Option<Finding> {
    let subject = lab.subject;
    let clauses = if subject.allows_experiments() { clauses_with_letters(subject) } else { Vec::new() };
    let (node, id, name, other) = clashes.iter().find_map(|clash| {
        clash.pairs().into_iter().find_map(|[own, other]| {
            let (_, place) = main.tree().place(own.term).filter(|(origin, _)| *origin == Origin::Program)?;
            let (id, _) = clauses.iter().find(|(_, letters)| letters.iter().any(|(_, span)| *span == place))?;
            Some((clash.node, *id, place.of(&subject.text), &other.value))
        })
    })?;
    let edit = capitalised(clauses.iter().flat_map(|(_, letters)| letters));
    let repair = repair::first_that_works(lab, main, vec![edit], false).await?;
    let message = msg!("fault-lower-case", name = name, other = subject.brief(other), capital = name.to_uppercase());
    Some(
        Finding::new("lower-case-variable", Claim::at(main, node, message))
            .in_clause(subject, id)
            .repaired(Some(repair)),
    )
}

/// For a letter that arithmetic was given.
pub async fn lower_case_in_arithmetic(lab: &Lab<'_>, main: &Trial, node: NodeId, name: &str) -> Finding {
    let subject = lab.subject;
    let own = main.clause_around(node).map(|id| letters(subject, id)).unwrap_or_default();
    let edits = vec![capitalised(own.iter().filter(|(other, _)| *other == name)), capitalised(&own)];
    let repair = repair::first_that_works(lab, main, edits, false).await;
    let message = msg!("fault-lower-case-number", name = name, capital = name.to_uppercase());
    Finding::at("lower-case-variable", subject, main, node, message).repaired(repair)
}

/// In a lecture's program, a predicate may have no clauses on purpose.
pub async fn undefined(lab: &Lab<'_>, main: &Trial, node: NodeId, found: &mut Found) {
    let subject = lab.subject;
    let (name, args) = main.name(node);
    let called = format!("{name}/{}", args.len());
    let finding = |code, message| Finding::at(code, subject, main, node, message);
    let Some(meant) = subject.program.meant_by(name, args.len() as u32) else {
        let lead = finding("undefined-predicate", msg!("lead-undefined", name = called));
        return found.leads.push(lead.blaming(Some(Suspect::undefined(subject, main, node))));
    };
    let meant_name = subject.program.terms().name(meant.name);
    if meant_name == name {
        let message = msg!("fault-wrong-arity", name = name, given = args.len(), defined = meant.arity);
        return found.add(finding("wrong-arity", message), subject.program.database().defined(meant).is_some());
    }
    let place = main.place(node).filter(|(origin, span)| span.of(subject.source(*origin)).starts_with(name));
    let respelt = place.map(|(origin, span)| {
        Edit::new(origin, [Fix::new(Span { end: span.start + name.len() as u32, ..span }, meant_name)])
    });
    let repair = repair::first_that_works(lab, main, Vec::from_iter(respelt), false).await;
    let is_certain = repair.is_some();
    let message = msg!("fault-misspelt", name = called, meant = subject.indicator(meant));
    found.add(finding("misspelt-name", message).repaired(repair), is_certain);
}
