//! Taking terms apart and building them.

use super::Order::{Dependent, Free, Needs};
use super::{Builtin, Exception, Machine, Outcome, builtin, holds, solutions};
use crate::term::{Args, ListEnd, Term, View, symbol};

pub const TABLE: &[Builtin] = &[
    builtin("functor", 3, Needs(&[&[0], &[1, 2]]), functor),
    builtin("arg", 3, Needs(&[&[1]]), arg),
    builtin("=..", 2, Needs(&[&[0], &[1]]), univ),
    builtin("length", 2, Free, length),
    builtin("copy_term", 2, Dependent, |m, args| {
        let copy = m.copy(args.get(0))?;
        let copy = m.instantiate(copy);
        holds(m.unify(args.get(1), copy))
    }),
    builtin("term_variables", 2, Dependent, |m, args| {
        let variables: Vec<_> = m.env().variables([args.get(0)]).into_iter().map(Term::var).collect();
        holds(m.unify_list(args.get(1), &variables))
    }),
    builtin("numbervars", 3, Dependent, numbervars),
];

/// The name and the arguments of a term that is not a variable.
fn parts(m: &mut Machine, term: Term) -> (Term, Args) {
    match m.view(term) {
        View::Compound(name, args) => (m.tree.terms.atom(name), args),
        _ => (term, Args::NONE),
    }
}

fn build(m: &mut Machine, name: Term, args: &[Term]) -> Result<Term, Exception> {
    match m.bound(name)? {
        View::Compound(..) if args.is_empty() => Err(Exception::Type("atomic", name)),
        _ if args.is_empty() => Ok(name),
        _ => Ok(m.atom(name).map(|name| m.tree.terms.compound(name, args))?),
    }
}

fn functor(m: &mut Machine, args: Args) -> Outcome {
    let [term, name, arity] = args.array();
    if !m.view(term).is_var() {
        let (own_name, own) = parts(m, term);
        return holds(m.unify(name, own_name) && m.unify_integer(arity, own.len() as i64));
    }
    if let View::Compound(..) = m.bound(name)? {
        return Err(Exception::Type("atomic", name));
    }
    let fresh = m.fresh_variables(m.natural(arity)?)?;
    let built = build(m, name, &fresh)?;
    holds(m.unify(term, built))
}

fn arg(m: &mut Machine, args: Args) -> Outcome {
    let [position, term, value] = args.array();
    let View::Compound(_, own) = m.bound(term)? else { return Err(Exception::Type("compound", term)) };
    if m.view(position).is_var() {
        return solutions(move |m, index| {
            Ok((index < own.len())
                .then(|| m.unify_integer(position, index as i64 + 1) && m.unify(value, own.get(index))))
        });
    }
    let position = m.natural(position)?;
    holds((1..=own.len()).contains(&position) && m.unify(value, own.get(position - 1)))
}

fn univ(m: &mut Machine, args: Args) -> Outcome {
    let [term, list] = args.array();
    if !m.view(term).is_var() {
        let (name, own) = parts(m, term);
        return holds(m.unify_list(list, &[name].into_iter().chain(own.iter()).collect::<Vec<_>>()));
    }
    let items = m.list(list)?;
    let (&name, own) = items.split_first().ok_or(Exception::Domain("non_empty_list", list))?;
    let built = build(m, name, own)?;
    holds(m.unify(term, built))
}

fn numbervars(m: &mut Machine, args: Args) -> Outcome {
    let mut next = m.integer(args.get(1))?;
    for var in m.env().variables([args.get(0)]) {
        let number = m.tree.terms.int(next);
        m.store.bindings.bind(var, m.tree.terms.compound(symbol::NUMBERED_VAR, &[number]));
        next = next.saturating_add(1);
    }
    holds(m.unify_integer(args.get(2), next))
}

fn length(m: &mut Machine, args: Args) -> Outcome {
    let [list, length] = args.array();
    let wanted = m.optional_integer(length)?;
    if wanted.is_some_and(|wanted| wanted < 0) {
        return Err(Exception::Domain("not_less_than_zero", length));
    }
    let (items, end) = m.env().list(list);
    let known = items.len() as i64;
    match (end, wanted) {
        (ListEnd::Improper, _) => Err(Exception::Type("list", list)),
        (ListEnd::Nil, _) => holds(m.unify_integer(length, known)),
        (ListEnd::Open(_), Some(wanted)) if wanted < known => holds(false),
        (ListEnd::Open(tail), Some(wanted)) => {
            let fresh = m.fresh_variables(usize::try_from(wanted - known).unwrap_or(usize::MAX))?;
            holds(m.unify_list(tail, &fresh))
        }
        // The tail would have to be a list and a number at once.
        (ListEnd::Open(tail), None) if m.env().identical(tail, length) => holds(false),
        (ListEnd::Open(tail), None) => solutions(move |m, extra| {
            let fresh = m.fresh_variables(extra)?;
            Ok(Some(m.unify_list(tail, &fresh) && m.unify_integer(length, known + extra as i64)))
        }),
    }
}
