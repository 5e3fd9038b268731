//! Arithmetic as predicates.

use super::Order::{self, Needs};
use super::{Builtin, Machine, Outcome, builtin, holds, solutions};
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
];

fn is(m: &mut Machine, args: Args) -> Outcome {
    let value = m.evaluate(args.get(1))?;
    let value = m.tree.terms.number(value);
    holds(m.unify(args.get(0), value))
}

#[inline]
fn compare(m: &mut Machine, args: Args, wanted: fn(Option<Ordering>) -> bool) -> Outcome {
    let (left, right) = (m.evaluate(args.get(0))?, m.evaluate(args.get(1))?);
    holds(wanted(left.compare(&right)))
}

fn between(m: &mut Machine, args: Args) -> Outcome {
    let [low, high, value] = args.array();
    let mut next = m.unbounded_integer(low)?;
    let high = match m.view(high) {
        View::Atom(name) if matches!(m.tree.terms.name(name), "inf" | "infinite") => Number::Float(f64::INFINITY),
        _ => m.unbounded_integer(high)?,
    };
    let in_order = |a: &Number, b: &Number| a.compare(b).is_some_and(Ordering::is_le);
    if !m.view(value).is_var() {
        let value = m.unbounded_integer(value)?;
        return holds(in_order(&next, &value) && in_order(&value, &high));
    }
    solutions(value, move |m| {
        let after = arithmetic::add(&next, &Number::Int(1)).map_err(|fault| fault.into_exception(&mut m.tree.terms))?;
        let current = std::mem::replace(&mut next, after);
        Ok(in_order(&current, &high).then(|| m.tree.terms.number(current)))
    })
}
