//! Arithmetic as predicates.

use super::Order::{self, Free, Needs};
use super::arithmetic;
use super::{Context, Definition, Exception, Outcome, builtin, holds, solutions};
use crate::term::{Args, Number, View};
use std::cmp::Ordering;

const BOTH: Order = Needs(&[&[0, 1]]);

pub const TABLE: &[Definition] = &[
    builtin("is", 2, Needs(&[&[1]]), is),
    builtin("=:=", 2, BOTH, |cx, args| compare(cx, args, |order| order == Some(Ordering::Equal))),
    builtin("=\\=", 2, BOTH, |cx, args| compare(cx, args, |order| order != Some(Ordering::Equal))),
    builtin("<", 2, BOTH, |cx, args| compare(cx, args, |order| order.is_some_and(Ordering::is_lt))),
    builtin(">", 2, BOTH, |cx, args| compare(cx, args, |order| order.is_some_and(Ordering::is_gt))),
    builtin("=<", 2, BOTH, |cx, args| compare(cx, args, |order| order.is_some_and(Ordering::is_le))),
    builtin(">=", 2, BOTH, |cx, args| compare(cx, args, |order| order.is_some_and(Ordering::is_ge))),
    builtin("between", 3, BOTH, between),
    builtin("succ", 2, Needs(&[&[0], &[1]]), succ),
    builtin("plus", 3, Needs(&[&[0, 1], &[0, 2], &[1, 2]]), plus),
    builtin("random", 1, Free, |cx, args| {
        let value = cx.resolver.random_fraction();
        holds(cx.unify_number(args.get(0), Number::Float(value)))
    }),
];

fn is(cx: &mut Context, args: Args) -> Outcome {
    let value = cx.evaluate(args.get(1))?;
    holds(cx.unify_number(args.get(0), value))
}

#[inline]
fn compare(cx: &mut Context, args: Args, wanted: fn(Option<Ordering>) -> bool) -> Outcome {
    let left = cx.evaluate(args.get(0))?;
    let right = cx.evaluate(args.get(1))?;
    holds(wanted(left.compare(&right)))
}

fn between(cx: &mut Context, args: Args) -> Outcome {
    let [low, high, value] = args.array();
    let low = cx.unbounded_integer(low)?;
    let high = match cx.view(high) {
        View::Atom(name) if matches!(cx.resolver.tree.terms.name(name), "inf" | "infinite") => {
            Number::Float(f64::INFINITY)
        }
        _ => cx.unbounded_integer(high)?,
    };
    let in_order = |a: &Number, b: &Number| a.compare(b).is_some_and(Ordering::is_le);
    if !cx.view(value).is_var() {
        let value = cx.unbounded_integer(value)?;
        return holds(in_order(&low, &value) && in_order(&value, &high));
    }
    solutions(move |cx, index| {
        let next = sum(cx, &low, &Number::Int(index as i64))?;
        Ok(in_order(&next, &high).then(|| cx.unify_number(value, next)))
    })
}

fn succ(cx: &mut Context, args: Args) -> Outcome {
    let [before, after] = args.array();
    for given in args.iter().filter(|&arg| !cx.view(arg).is_var()) {
        cx.natural(given)?;
    }
    let (from, to, change) = if cx.view(before).is_var() { (after, before, -1) } else { (before, after, 1) };
    let result = sum(cx, &cx.unbounded_integer(from)?, &Number::Int(change))?;
    holds(!result.is_negative() && cx.unify_number(to, result))
}

fn plus(cx: &mut Context, args: Args) -> Outcome {
    let [a, b, total] = args.array();
    let (unknown, first, second) = match (cx.view(a).is_var(), cx.view(b).is_var()) {
        (true, _) => (a, cx.unbounded_integer(b)?.negated(), cx.unbounded_integer(total)?),
        (_, true) => (b, cx.unbounded_integer(a)?.negated(), cx.unbounded_integer(total)?),
        _ => (total, cx.unbounded_integer(a)?, cx.unbounded_integer(b)?),
    };
    let result = sum(cx, &first, &second)?;
    holds(cx.unify_number(unknown, result))
}

pub(super) fn sum(cx: &mut Context, a: &Number, b: &Number) -> Result<Number, Exception> {
    arithmetic::add(a, b).map_err(|fault| fault.into_exception(&mut cx.resolver.tree.terms))
}
