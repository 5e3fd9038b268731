//! Global variables, flags and the operator table.

use super::Order::{Effect, Stateful};
use super::{Context, Definition, Exception, Outcome, Request, builtin, each, holds};
use crate::program::directives;
use crate::term::{Args, Number, Skeleton};

pub const TABLE: &[Definition] = &[
    builtin("nb_setval", 2, Stateful, |cx, args| {
        let key = cx.atom(args.get(0))?;
        let value = cx.copy(args.get(1))?;
        cx.resolver.database.globals.insert((key, false), value);
        Ok(Request::Succeed)
    }),
    builtin("nb_getval", 2, Effect, |cx, args| {
        let value = *cx
            .resolver
            .database
            .globals
            .get(&(cx.atom(args.get(0))?, false))
            .ok_or(Exception::Existence("variable", args.get(0)))?;
        let value = cx.resolver.variant(value);
        holds(cx.unify(args.get(1), value))
    }),
    builtin("flag", 3, Stateful, flag),
    builtin("op", 3, Stateful, |cx, args| {
        for (priority, kind, name) in directives::operators(cx.env(), args)? {
            cx.resolver.tree.operators.define(priority, kind, name);
        }
        Ok(Request::Succeed)
    }),
    builtin("current_op", 3, Effect, |cx, args| {
        each(cx.resolver.tree.operators.all(), move |cx, &(name, operator)| {
            let kind = cx.resolver.tree.terms.named(operator.kind);
            let name = cx.resolver.tree.terms.atom(name);
            cx.unify(args.get(2), name)
                && cx.unify(args.get(1), kind)
                && cx.unify_integer(args.get(0), operator.priority.into())
        })
    }),
    builtin("current_prolog_flag", 2, Effect, current_prolog_flag),
    builtin("set_prolog_flag", 2, Stateful, |cx, args| {
        match cx.atom_name(args.get(0))? {
            "unknown" => cx.resolver.database.unknown_is_error = cx.atom_name(args.get(1))? == "error",
            "occurs_check" => cx.resolver.occurs_check = cx.atom_name(args.get(1))? == "true",
            _ => return Err(Exception::Domain("prolog_flag", args.get(0))),
        }
        Ok(Request::Succeed)
    }),
];

fn flag(cx: &mut Context, args: Args) -> Outcome {
    let key = (cx.callable(args.get(0))?.0.name, true);
    let old =
        cx.resolver.database.globals.get(&key).map(|value| value.term).unwrap_or_else(|| cx.resolver.tree.terms.int(0));
    if !cx.unify(args.get(1), old) {
        return holds(false);
    }
    let term = match cx.atom(args.get(2)) {
        Ok(name) => cx.resolver.tree.terms.atom(name),
        Err(_) => cx.evaluate(args.get(2)).map(|value: Number| cx.resolver.tree.terms.number(value))?,
    };
    cx.resolver.database.globals.insert(key, Skeleton { term, vars: 0 });
    holds(true)
}

fn current_prolog_flag(cx: &mut Context, args: Args) -> Outcome {
    let flags = vec![
        ("bounded", "false"),
        ("integer_rounding_function", "toward_zero"),
        ("occurs_check", if cx.resolver.occurs_check { "true" } else { "false" }),
        ("unknown", if cx.resolver.database.unknown_is_error { "error" } else { "fail" }),
    ];
    each(flags, move |cx, (flag, value)| {
        let [flag, value] = [flag, value].map(|name| cx.resolver.tree.terms.named(name));
        cx.unify(args.get(0), flag) && cx.unify(args.get(1), value)
    })
}
