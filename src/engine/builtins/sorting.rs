//! Sorting by the standard order of terms.

use super::Order::Dependent;
use super::{Builtin, Exception, Machine, Outcome, builtin, holds};
use crate::term::{Args, Term, View, symbol};
use std::cmp::Ordering;

pub const TABLE: &[Builtin] = &[
    builtin("sort", 2, Dependent, |m, args| sort(m, args.array(), "@<", |_, item| Ok(item))),
    builtin("msort", 2, Dependent, |m, args| sort(m, args.array(), "@=<", |_, item| Ok(item))),
    builtin("keysort", 2, Dependent, |m, args| {
        let key = |m: &Machine, item| {
            m.bound(item)?.args_of(symbol::MINUS).map(|[key, _]| key).ok_or(Exception::Type("pair", item))
        };
        sort(m, args.array(), "@=<", key)
    }),
    builtin("sort", 4, Dependent, sort_on_argument),
];

fn sort_on_argument(m: &mut Machine, args: Args) -> Outcome {
    let [position, order, list, sorted] = args.array();
    let (index, name) = (m.natural(position)?, m.atom_name(order)?.to_owned());
    if !matches!(name.trim_start_matches('@'), "<" | "=<" | ">" | ">=") {
        return Err(Exception::Domain("order", order));
    }
    sort(m, [list, sorted], &name, |m, item| match m.view(item) {
        _ if index == 0 => Ok(item),
        View::Compound(_, own) => own.iter().nth(index - 1).ok_or(Exception::Existence("argument", item)),
        _ => m.bound(item).and(Err(Exception::Type("compound", item))),
    })
}

/// A strict `order` drops the items whose keys repeat an earlier one.
fn sort(
    m: &mut Machine,
    [list, sorted]: [Term; 2],
    order: &str,
    key: impl Fn(&Machine, Term) -> Result<Term, Exception>,
) -> Outcome {
    let mut keyed =
        m.list(list)?.into_iter().map(|item| Ok((key(m, item)?, item))).collect::<Result<Vec<_>, Exception>>()?;
    let descends = order.contains('>');
    merge_sort(&mut keyed, |a, b| if descends { m.env().compare(b.0, a.0) } else { m.env().compare(a.0, b.0) });
    if !order.contains('=') {
        keyed.dedup_by(|a, b| m.env().identical(a.0, b.0));
    }
    holds(m.unify_list(sorted, &keyed.into_iter().map(|(_, item)| item).collect::<Vec<_>>()))
}

impl Machine {
    pub(super) fn sort_distinct(&self, items: &mut Vec<Term>) {
        merge_sort(items, |a, b| self.env().compare(*a, *b));
        items.dedup_by(|a, b| self.env().identical(*a, *b));
    }
}

/// Stable. The standard library's sort may panic if the order is not total, which on cyclic terms it is not.
pub(super) fn merge_sort<T: Copy>(items: &mut Vec<T>, compare: impl Fn(&T, &T) -> Ordering) {
    let (mut merged, mut width) = (Vec::with_capacity(items.len()), 1);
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
