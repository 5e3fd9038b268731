//! Unifying, comparing and testing terms.

use super::Order::{Dependent, Free};
use super::{Builtin, Exception, Machine, Outcome, builtin, holds, solutions};
use crate::term::{Args, ListEnd, View, symbol};
use std::cmp::Ordering;

pub const TABLE: &[Builtin] = &[
    builtin("=", 2, Free, |m, args| holds(m.unify(args.get(0), args.get(1)))),
    builtin("\\=", 2, Dependent, |m, args| holds(!m.unifiable(args.get(0), args.get(1)))),
    builtin("==", 2, Dependent, |m, args| holds(order(m, args).is_eq())),
    builtin("\\==", 2, Dependent, |m, args| holds(order(m, args).is_ne())),
    builtin("@<", 2, Dependent, |m, args| holds(order(m, args).is_lt())),
    builtin("@>", 2, Dependent, |m, args| holds(order(m, args).is_gt())),
    builtin("@=<", 2, Dependent, |m, args| holds(order(m, args).is_le())),
    builtin("@>=", 2, Dependent, |m, args| holds(order(m, args).is_ge())),
    builtin("=@=", 2, Dependent, |m, args| holds(m.env().are_variants(args.get(0), args.get(1)))),
    builtin("\\=@=", 2, Dependent, |m, args| holds(!m.env().are_variants(args.get(0), args.get(1)))),
    builtin("var", 1, Dependent, |m, args| holds(top(m, args).is_var())),
    builtin("nonvar", 1, Dependent, |m, args| holds(!top(m, args).is_var())),
    builtin("atom", 1, Dependent, |m, args| holds(matches!(top(m, args), View::Atom(name) if name != symbol::NIL))),
    builtin("number", 1, Dependent, |m, args| holds(top(m, args).is_number())),
    builtin("integer", 1, Dependent, |m, args| holds(matches!(top(m, args), View::Int(_) | View::Big(_)))),
    builtin("float", 1, Dependent, |m, args| holds(matches!(top(m, args), View::Float(_)))),
    builtin("string", 1, Dependent, |m, args| holds(matches!(top(m, args), View::Str(_)))),
    builtin("atomic", 1, Dependent, |m, args| holds(!matches!(top(m, args), View::Var(_) | View::Compound(..)))),
    builtin("compound", 1, Dependent, |m, args| holds(matches!(top(m, args), View::Compound(..)))),
    builtin("callable", 1, Dependent, |m, args| {
        holds(top(m, args).callable().is_some_and(|(functor, _)| functor.name != symbol::NIL))
    }),
    builtin("is_list", 1, Dependent, |m, args| holds(m.env().list(args.get(0)).1 == ListEnd::Nil)),
    builtin("ground", 1, Dependent, |m, args| holds(m.env().first_variable(args.get(0)).is_none())),
    builtin("cyclic_term", 1, Dependent, |m, args| holds(m.env().is_cyclic(args.get(0)))),
    builtin("acyclic_term", 1, Dependent, |m, args| holds(!m.env().is_cyclic(args.get(0)))),
    builtin("length", 2, Free, length),
];

fn top(m: &Machine, args: Args) -> View {
    m.view(args.get(0))
}

fn order(m: &Machine, args: Args) -> Ordering {
    m.env().compare(args.get(0), args.get(1))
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
        (ListEnd::Open(tail), None) => {
            let (target, mut extra) = (m.tree.terms.compound(symbol::MINUS, &[tail, length]), 0..);
            solutions(target, move |m| {
                let fresh = m.fresh_variables(extra.next().unwrap_or(usize::MAX))?;
                let pair = [m.tree.terms.list(&fresh), m.tree.terms.int(known + fresh.len() as i64)];
                Ok(Some(m.tree.terms.compound(symbol::MINUS, &pair)))
            })
        }
    }
}
