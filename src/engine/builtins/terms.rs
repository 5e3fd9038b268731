//! Unifying, comparing and testing terms.

use super::Order::{Dependent, Dif, Free};
use super::arguments::Form;
use super::{Builtin, Exception, Machine, Outcome, builtin, holds};
use crate::term::{Args, ListEnd, Term, View, symbol};
use std::cmp::Ordering;

pub const TABLE: &[Builtin] = &[
    builtin("=", 2, Free, |m, args| holds(m.unify(args.get(0), args.get(1)))),
    builtin("\\=", 2, Dependent, |m, args| holds(!unifies_despite_difs(m, args))),
    builtin("dif", 2, Dif, |m, args| holds(order(m, args).is_ne())),
    builtin("unify_with_occurs_check", 2, Free, |m, args| holds(m.unify(args.get(0), args.get(1)) && !m.is_cyclic)),
    builtin("subsumes_term", 2, Dependent, subsumes),
    builtin("?=", 2, Dependent, |m, args| holds(!m.is_undecided(args))),
    builtin("compare", 3, Dependent, compare),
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
];

fn top(m: &Machine, args: Args) -> View {
    m.view(args.get(0))
}

fn order(m: &Machine, args: Args) -> Ordering {
    m.env().compare(args.get(0), args.get(1))
}

fn compare(m: &mut Machine, args: Args) -> Outcome {
    let [result, left, right] = args.array();
    if !m.view(result).is_var() && !matches!(m.atom_name(result)?, "<" | "=" | ">") {
        return Err(Exception::Domain("order", result));
    }
    let sign = ["<", "=", ">"][(m.env().compare(left, right) as isize + 1) as usize];
    holds(m.unify_text(result, sign, Form::Atom)?)
}

/// A unifier that breaks a waiting `dif/2` is none.
fn unifies_despite_difs(m: &mut Machine, args: Args) -> bool {
    let difs = m.waiting_difs(m.node);
    m.tentatively(|m| m.unify(args.get(0), args.get(1)) && difs.iter().all(|dif| order(m, m.call(*dif).args).is_ne()))
}

fn subsumes(m: &mut Machine, args: Args) -> Outcome {
    let [general, specific] = args.array();
    let before = m.env().variables([specific]);
    holds(m.tentatively(|m| {
        let as_terms = before.iter().map(|&var| Term::var(var));
        m.unify(general, specific)
            && as_terms.clone().all(|var| m.view(var).is_var())
            && m.env().variables(as_terms).len() == before.len()
    }))
}
