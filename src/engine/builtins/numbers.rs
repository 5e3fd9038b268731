//! Arithmetic as predicates.

use super::Order::{self, Free, Needs};
use super::{Builtin, Exception, Machine, Outcome, builtin, holds, solutions};
use crate::engine::arithmetic;
use crate::term::{Args, Number, View};
use std::cmp::Ordering;

const BOTH: Order = Needs(&[&[0, 1]]);

pub const TABLE: &[Builtin] = &[
    builtin("is", 2, Needs(&[&[1]]), is),
    builtin("=:=", 2, BOTH, |m, args| compare(m, args, |order| order == Some(Ordering::Equal))),
    builtin("=\\=", 2, BOTH, |m, args| compare(m, args, |order| order != Some(Ordering::Equal))),
    builtin("<", 2, BOTH, |m, args| compare(m, args, |order| order.is_some_and(Ordering::is_lt))),
    builtin(">", 2, BOTH, |m, args| compare(m, args, |order| order.is_some_and(Ordering::is_gt))),
    builtin("=<", 2, BOTH, |m, args| compare(m, args, |order| order.is_some_and(Ordering::is_le))),
    builtin(">=", 2, BOTH, |m, args| compare(m, args, |order| order.is_some_and(Ordering::is_ge))),
    builtin("between", 3, BOTH, between),
    builtin("succ", 2, Needs(&[&[0], &[1]]), succ),
    builtin("plus", 3, Needs(&[&[0, 1], &[0, 2], &[1, 2]]), plus),
    builtin("random", 1, Free, |m, args| {
        let value = m.random_fraction();
        holds(m.unify_number(args.get(0), Number::Float(value)))
    }),
];

fn is(m: &mut Machine, args: Args) -> Outcome {
    let value = m.evaluate(args.get(1))?;
    holds(m.unify_number(args.get(0), value))
}

#[inline]
fn compare(m: &mut Machine, args: Args, wanted: fn(Option<Ordering>) -> bool) -> Outcome {
    let (left, right) = (m.evaluate(args.get(0))?, m.evaluate(args.get(1))?);
    holds(wanted(left.compare(&right)))
}

fn between(m: &mut Machine, args: Args) -> Outcome {
    let [low, high, value] = args.array();
    let low = m.unbounded_integer(low)?;
    let high = match m.view(high) {
        View::Atom(name) if matches!(m.tree.terms.name(name), "inf" | "infinite") => Number::Float(f64::INFINITY),
        _ => m.unbounded_integer(high)?,
    };
    let in_order = |a: &Number, b: &Number| a.compare(b).is_some_and(Ordering::is_le);
    if !m.view(value).is_var() {
        let value = m.unbounded_integer(value)?;
        return holds(in_order(&low, &value) && in_order(&value, &high));
    }
    solutions(move |m, index| {
        let next = sum(m, &low, &Number::Int(index as i64))?;
        Ok(in_order(&next, &high).then(|| m.unify_number(value, next)))
    })
}

fn succ(m: &mut Machine, args: Args) -> Outcome {
    let [before, after] = args.array();
    for given in args.iter().filter(|&arg| !m.view(arg).is_var()) {
        m.natural(given)?;
    }
    let (from, to, change) = if m.view(before).is_var() { (after, before, -1) } else { (before, after, 1) };
    let result = sum(m, &m.unbounded_integer(from)?, &Number::Int(change))?;
    holds(!result.is_negative() && m.unify_number(to, result))
}

fn plus(m: &mut Machine, args: Args) -> Outcome {
    let [a, b, total] = args.array();
    let (unknown, first, second) = match (m.view(a).is_var(), m.view(b).is_var()) {
        (true, _) => (a, m.unbounded_integer(b)?.negated(), m.unbounded_integer(total)?),
        (_, true) => (b, m.unbounded_integer(a)?.negated(), m.unbounded_integer(total)?),
        _ => (total, m.unbounded_integer(a)?, m.unbounded_integer(b)?),
    };
    let result = sum(m, &first, &second)?;
    holds(m.unify_number(unknown, result))
}

pub(super) fn sum(m: &mut Machine, a: &Number, b: &Number) -> Result<Number, Exception> {
    arithmetic::add(a, b).map_err(|fault| fault.into_exception(&mut m.tree.terms))
}
