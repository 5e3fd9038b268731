//! Reading and changing the clauses. A call sees them as they were when it started: the logical update view.

use super::Order::{Effect, Stateful};
use super::{Builtin, Exception, Machine, Outcome, Step, builtin, each, holds, is_control};
use crate::engine::body;
use crate::engine::database::{Key, Procedure};
use crate::engine::directives;
use crate::syntax::{self, letter_name};
use crate::term::{Args, Bindings, Env, Functor, Symbol, Term, Var, View, symbol};
use crate::tree::{Change, Clause, ClauseId};

pub const TABLE: &[Builtin] = &[
    builtin("assert", 1, Stateful, |m, args| assert(m, args.get(0), false)),
    builtin("assertz", 1, Stateful, |m, args| assert(m, args.get(0), false)),
    builtin("asserta", 1, Stateful, |m, args| assert(m, args.get(0), true)),
    builtin("retract", 1, Stateful, retract),
    builtin("retractall", 1, Stateful, retractall),
    builtin("abolish", 1, Stateful, abolish),
    builtin("dynamic", 1, Stateful, dynamic),
    builtin("clause", 2, Effect, clause),
    builtin("current_predicate", 1, Effect, current_predicate),
    builtin("predicate_property", 2, Effect, predicate_property),
    builtin("listing", 0, Effect, |m, _| listing(m, None, None)),
    builtin("listing", 1, Effect, |m, args| match m.view(args.get(0)).args_of(symbol::SLASH) {
        Some([name, arity]) => listing(m, Some(m.atom(name)?), m.optional_integer(arity)?),
        None => match directives::indicators(m.env(), args.get(0)).as_deref() {
            Some([only]) => listing(m, Some(only.name), Some(only.arity.into())),
            _ => listing(m, Some(m.atom(args.get(0))?), None),
        },
    }),
];

fn head_and_body(m: &Machine, clause: Term) -> [Term; 2] {
    m.view(clause).args_of(symbol::NECK).unwrap_or([clause, Term::TRUE])
}

/// A library predicate can be replaced by a dynamic one, but a built-in cannot.
fn is_builtin(m: &Machine, functor: Functor) -> bool {
    let is_replaced = m.database.defined(functor).is_some();
    !is_replaced
        && (matches!(m.database.system(functor), Procedure::Builtin(_))
            || is_control(m.tree.terms.name(functor.name), functor.arity))
}

fn check_modifiable(m: &Machine, functor: Functor) -> Result<(), Exception> {
    let is_static =
        is_builtin(m, functor) || m.database.defined(functor).is_some_and(|predicate| !predicate.is_dynamic);
    if is_static { Err(Exception::Permission("modify", "static_procedure", functor)) } else { Ok(()) }
}

fn assert(m: &mut Machine, term: Term, goes_first: bool) -> Outcome {
    let [head, body] = head_and_body(m, term);
    let (functor, _) = m.callable(head)?;
    let body = body::convert(&mut m.tree.terms, &m.store.bindings, None, body)?;
    check_modifiable(m, functor)?;
    let whole = m.tree.terms.compound(symbol::NECK, &[head, body]);
    let copy = m.copy(whole)?;
    let (terms, unbound) = (&m.tree.terms, Bindings::default());
    let [head, body] = terms.view(copy.term).args_of(symbol::NECK).unwrap_or([head, body]);
    let literals = if terms.view(body) == View::Atom(symbol::TRUE) {
        Vec::new()
    } else {
        body::literals(Env::new(terms, &unbound), body)
    };
    let names: Vec<_> = (0..copy.vars as usize).map(letter_name).collect();
    let clause =
        Clause::new(head, literals, &names.iter().map(String::as_str).collect::<Vec<_>>(), m.database.next_asserted());
    m.tree.effects.changes.push(Change {
        step: m.tree.steps.len(),
        clause: ClauseId::new(m.tree.clauses.len()),
        is_added: true,
    });
    let predicate = m.database.define(functor);
    predicate.is_dynamic = true;
    predicate.add(clause, terms, &mut m.tree.clauses);
    if goes_first {
        m.store.bindings.charge(predicate.clauses.len() / 4);
        predicate.clauses.rotate_right(1);
    }
    Ok(Step::Succeed)
}

/// The clauses that a head might match.
fn candidates(m: &Machine, head: Term) -> Result<Vec<ClauseId>, Exception> {
    let (functor, args) = m.callable(head)?;
    let key = Key::of(args.iter().next().map(|first| m.view(first)));
    let clauses = m.database.defined(functor).map_or(&[][..], |predicate| &predicate.clauses);
    m.store.bindings.charge(clauses.len() / 2);
    Ok(clauses.iter().filter(|(_, own)| key.may_match(*own)).map(|(id, _)| *id).collect())
}

/// Unifies a fresh variant of a clause with a head and, if given, a body.
fn matches(m: &mut Machine, id: ClauseId, head: Term, body: Option<Term>) -> bool {
    let (clause, frame) = (m.tree.clause(id).clone(), m.vars);
    m.vars += clause.names.len() as u32;
    m.unify(head, clause.head.in_frame(frame))
        && body.is_none_or(|body| {
            let literals = clause.body.iter().rev().map(|literal| literal.term.in_frame(frame));
            let own = literals.reduce(|rest, first| m.tree.terms.compound(symbol::COMMA, &[first, rest]));
            m.unify(body, own.unwrap_or(Term::TRUE))
        })
}

fn retract(m: &mut Machine, args: Args) -> Outcome {
    let [head, body] = head_and_body(m, args.get(0));
    check_modifiable(m, m.callable(head)?.0)?;
    each(candidates(m, head)?, move |m, &id| {
        m.retracts = Some(id);
        matches(m, id, head, Some(body))
    })
}

fn retractall(m: &mut Machine, args: Args) -> Outcome {
    let (head, (functor, _)) = (args.get(0), m.callable(args.get(0))?);
    check_modifiable(m, functor)?;
    let doomed = candidates(m, head)?.into_iter().filter(|&id| m.tentatively(|m| matches(m, id, head, None))).collect();
    remove(m, functor, doomed)
}

/// `doomed` is in the predicate's own order.
fn remove(m: &mut Machine, functor: Functor, doomed: Vec<ClauseId>) -> Outcome {
    let (predicate, step) = (m.database.define(functor), m.tree.steps.len());
    m.tree.effects.changes.extend(doomed.iter().map(|&clause| Change { step, clause, is_added: false }));
    let mut doomed = doomed.into_iter().peekable();
    predicate.clauses.retain(|(id, _)| doomed.next_if_eq(id).is_none());
    predicate.is_dynamic = true;
    Ok(Step::Succeed)
}

fn abolish(m: &mut Machine, args: Args) -> Outcome {
    let [name, arity] =
        m.bound(args.get(0))?.args_of(symbol::SLASH).ok_or(Exception::Type("predicate_indicator", args.get(0)))?;
    let functor = Functor::new(m.atom(name)?, u32::try_from(m.natural(arity)?).unwrap_or(u32::MAX));
    if is_builtin(m, functor) {
        return Err(Exception::Permission("modify", "static_procedure", functor));
    }
    let all = m.database.define(functor).clauses.iter().map(|(id, _)| *id).collect();
    remove(m, functor, all)
}

fn dynamic(m: &mut Machine, args: Args) -> Outcome {
    m.bound(args.get(0))?;
    for functor in
        directives::indicators(m.env(), args.get(0)).ok_or(Exception::Type("predicate_indicator", args.get(0)))?
    {
        m.database.define(functor).is_dynamic = true;
    }
    Ok(Step::Succeed)
}

fn clause(m: &mut Machine, args: Args) -> Outcome {
    let [head, body] = args.array();
    let (functor, _) = m.callable(head)?;
    if is_builtin(m, functor) {
        return Err(Exception::Permission("access", "private_procedure", functor));
    }
    each(candidates(m, head)?, move |m, &id| matches(m, id, head, Some(body)))
}

fn current_predicate(m: &mut Machine, args: Args) -> Outcome {
    let wanted = args.get(0);
    let is_pattern = match m.view(wanted).args_of(symbol::SLASH) {
        Some([name, arity]) => {
            matches!(m.view(name), View::Var(_) | View::Atom(_)) && m.optional_integer(arity).is_ok()
        }
        None => m.view(wanted).is_var(),
    };
    if !is_pattern {
        return Err(Exception::Type("predicate_indicator", wanted));
    }
    each(m.database.all_defined().map(|predicate| predicate.functor).collect(), move |m, &functor| {
        let indicator = m.tree.terms.indicator(functor);
        m.unify(wanted, indicator)
    })
}

/// What meta-interpreters ask, to tell the program's predicates from the rest.
fn predicate_property(m: &mut Machine, args: Args) -> Outcome {
    let (functor, _) = m.callable(args.get(0))?;
    let (own, is_library) = (m.database.defined(functor), matches!(m.database.system(functor), Procedure::Library(_)));
    let (count, is_dynamic) = (own.map(|own| own.clauses.len()), own.is_some_and(|own| own.is_dynamic));
    let names: &[&str] = match count {
        Some(_) => &["interpreted", "visible", "defined", if is_dynamic { "dynamic" } else { "static" }],
        None if is_builtin(m, functor) => &["visible", "built_in", "system", "defined", "static"],
        None if is_library => &["visible", "defined", "static"],
        None => &[],
    };
    let terms = &mut m.tree.terms;
    let mut properties: Vec<_> = names.iter().map(|name| terms.named(name)).collect();
    if let Some(count) = count {
        let count = terms.int(count as i64);
        properties.push(terms.structure("number_of_clauses", &[count]));
    }
    each(properties, move |m, &property| m.unify(args.get(1), property))
}

fn listing(m: &mut Machine, name: Option<Symbol>, arity: Option<i64>) -> Outcome {
    let is_wanted = |functor: Functor| {
        name.is_none_or(|name| name == functor.name) && arity.is_none_or(|arity| arity == i64::from(functor.arity))
    };
    let (mut text, unbound) = (String::new(), Bindings::default());
    let env = Env::new(&m.tree.terms, &unbound);
    for predicate in m.database.all_defined().filter(|predicate| is_wanted(predicate.functor)) {
        if predicate.is_dynamic {
            text +=
                &format!(":- dynamic {}/{}.\n\n", m.tree.terms.name(predicate.functor.name), predicate.functor.arity);
        }
        for clause in predicate.clauses.iter().map(|(id, _)| m.tree.clause(*id)) {
            let written = |var: Var| clause.names[var.0 as usize].clone();
            let body: Vec<_> = clause.body.iter().map(|literal| literal.term).collect();
            text += &syntax::portray(
                env,
                &m.tree.operators,
                clause.head,
                &body,
                (!predicate.is_dynamic).then_some(&written),
            );
            if text.len() > crate::limits::OUTPUT_BYTES {
                break;
            }
        }
        text.push('\n');
    }
    m.write(&text).and(holds(true))
}
