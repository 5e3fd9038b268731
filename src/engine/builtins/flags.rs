//! Global variables, flags and the operator table.

use super::Order::{Effect, Stateful};
use super::{Builtin, Exception, Machine, Outcome, Step, builtin, each, holds};
use crate::engine::directives;
use crate::term::{Args, Number, Skeleton};

pub const TABLE: &[Builtin] = &[
    builtin("nb_setval", 2, Stateful, |m, args| {
        let (key, value) = (m.atom(args.get(0))?, m.copy(args.get(1))?);
        m.database.globals.insert((key, false), value);
        Ok(Step::Succeed)
    }),
    builtin("nb_getval", 2, Effect, |m, args| {
        let value = *m
            .database
            .globals
            .get(&(m.atom(args.get(0))?, false))
            .ok_or(Exception::Existence("variable", args.get(0)))?;
        let value = m.instantiate(value);
        holds(m.unify(args.get(1), value))
    }),
    builtin("flag", 3, Stateful, flag),
    builtin("op", 3, Stateful, |m, args| {
        for (priority, kind, name) in directives::operators(m.env(), args)? {
            m.tree.operators.define(priority, kind, name);
        }
        Ok(Step::Succeed)
    }),
    builtin("current_op", 3, Effect, |m, args| {
        each(m.tree.operators.all(), move |m, &(name, operator)| {
            let (kind, name) = (m.tree.terms.named(operator.kind), m.tree.terms.atom(name));
            m.unify(args.get(2), name)
                && m.unify(args.get(1), kind)
                && m.unify_integer(args.get(0), operator.priority.into())
        })
    }),
    builtin("current_prolog_flag", 2, Effect, current_prolog_flag),
    builtin("set_prolog_flag", 2, Stateful, |m, args| {
        match m.atom_name(args.get(0))? {
            "unknown" => m.database.unknown_is_error = m.atom_name(args.get(1))? == "error",
            "occurs_check" => m.rules.occurs_check = m.atom_name(args.get(1))? == "true",
            _ => return Err(Exception::Domain("prolog_flag", args.get(0))),
        }
        Ok(Step::Succeed)
    }),
];

fn flag(m: &mut Machine, args: Args) -> Outcome {
    let key = (m.callable(args.get(0))?.0.name, true);
    let old = m.database.globals.get(&key).map(|value| value.term).unwrap_or_else(|| m.tree.terms.int(0));
    if !m.unify(args.get(1), old) {
        return holds(false);
    }
    let term = match m.atom(args.get(2)) {
        Ok(name) => m.tree.terms.atom(name),
        Err(_) => m.evaluate(args.get(2)).map(|value: Number| m.tree.terms.number(value))?,
    };
    m.database.globals.insert(key, Skeleton { term, vars: 0 });
    holds(true)
}

fn current_prolog_flag(m: &mut Machine, args: Args) -> Outcome {
    let flags = vec![
        ("bounded", "false"),
        ("integer_rounding_function", "toward_zero"),
        ("occurs_check", if m.rules.occurs_check { "true" } else { "false" }),
        ("unknown", if m.database.unknown_is_error { "error" } else { "fail" }),
    ];
    each(flags, move |m, (flag, value)| {
        let [flag, value] = [flag, value].map(|name| m.tree.terms.named(name));
        m.unify(args.get(0), flag) && m.unify(args.get(1), value)
    })
}
