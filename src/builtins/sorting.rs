//! Sorting by the standard order of terms.

use super::Order::Dependent;
use super::{Context, Definition, Exception, Outcome, builtin, holds};
use crate::term::{Args, Term, View, symbol};
use std::cmp::Ordering;

pub const TABLE: &[Definition] = &[
    builtin("sort", 2, Dependent, |cx, args| sort(cx, args.array(), "@<", |_, item| Ok(item))),
    builtin("msort", 2, Dependent, |cx, args| sort(cx, args.array(), "@=<", |_, item| Ok(item))),
    builtin("keysort", 2, Dependent, |cx, args| {
        let key = |cx: &Context, item| {
            cx.bound(item)?.args_of(symbol::MINUS).map(|[key, _]| key).ok_or(Exception::Type("pair", item))
        };
        sort(cx, args.array(), "@=<", key)
    }),
    builtin("sort", 4, Dependent, sort_on_argument),
];

fn sort_on_argument(cx: &mut Context, args: Args) -> Outcome {
    let [position, order, list, sorted] = args.array();
    let index = cx.natural(position)?;
    let name = cx.atom_name(order)?.to_owned();
    if !matches!(name.trim_start_matches('@'), "<" | "=<" | ">" | ">=") {
        return Err(Exception::Domain("order", order));
    }
    sort(cx, [list, sorted], &name, |cx, item| match cx.view(item) {
        _ if index == 0 => Ok(item),
        View::Compound(_, own) => own.iter().nth(index - 1).ok_or(Exception::Existence("argument", item)),
        _ => cx.bound(item).and(Err(Exception::Type("compound", item))),
    })
}

/// A strict `order` drops the items whose keys repeat an earlier one.
fn sort(
    cx: &mut Context,
    [list, sorted]: [Term; 2],
    order: &str,
    key: impl Fn(&Context, Term) -> Result<Term, Exception>,
) -> Outcome {
    let mut keyed =
        cx.list(list)?.into_iter().map(|item| Ok((key(cx, item)?, item))).collect::<Result<Vec<_>, Exception>>()?;
    let descends = order.contains('>');
    merge_sort(&mut keyed, |a, b| if descends { cx.env().compare(b.0, a.0) } else { cx.env().compare(a.0, b.0) });
    if !order.contains('=') {
        keyed.dedup_by(|a, b| cx.env().identical(a.0, b.0));
    }
    holds(cx.unify_list(sorted, &keyed.into_iter().map(|(_, item)| item).collect::<Vec<_>>()))
}

pub(super) fn sort_distinct(cx: &Context, items: &mut Vec<Term>) {
    merge_sort(items, |a, b| cx.env().compare(*a, *b));
    items.dedup_by(|a, b| cx.env().identical(*a, *b));
}

/// Stable. The standard library's sort may panic if the order is not total, which on cyclic terms it is not.
pub(super) fn merge_sort<T: Copy>(items: &mut Vec<T>, compare: impl Fn(&T, &T) -> Ordering) {
    let mut merged = Vec::with_capacity(items.len());
    let mut width = 1;
    while width < items.len() {
        for pair in items.chunks(2 * width) {
            let (mut left, mut right) = pair.split_at(width.min(pair.len()));
            while let ([a, ..], [b, ..]) = (left, right) {
                let side = if compare(a, b).is_le() { &mut left } else { &mut right };
                merged.extend(side.split_off_first());
            }
            merged.extend(left.iter().chain(right));
        }
        std::mem::swap(items, &mut merged);
        merged.clear();
        width *= 2;
    }
}
