//! Sets of integers, which may have holes and no bounds.

use super::Bound::{self, Inf, Sup};
use crate::term::{Term, Terms};
use std::rc::Rc;

/// Both ends belong to it.
pub type Interval = (Bound, Bound);

/// Its intervals rise, and no two touch.
#[derive(Clone, PartialEq, Debug)]
pub struct Domain(Rc<[Interval]>);

impl Domain {
    pub fn all() -> Self {
        Self::range(Inf, Sup)
    }

    pub fn boolean() -> Self {
        Self::range(Bound::ZERO, Bound::ONE)
    }

    pub fn single(value: Bound) -> Self {
        Self::range(value.clone(), value)
    }

    pub fn range(low: Bound, high: Bound) -> Self {
        let interval = (low, high);
        Self(if holds_an_integer(&interval) { Rc::new([interval]) } else { Rc::new([]) })
    }

    pub fn union(intervals: impl IntoIterator<Item = Interval>) -> Self {
        let mut intervals = Vec::from_iter(intervals.into_iter().filter(holds_an_integer));
        intervals.sort_unstable();
        intervals.dedup_by(|(low, high), (_, reached)| {
            let touches = *low <= reached.plus(1);
            if touches && high > reached {
                std::mem::swap(high, reached);
            }
            touches
        });
        Self(intervals.into())
    }

    pub fn of_values(values: impl IntoIterator<Item = Bound>) -> Self {
        Self::union(values.into_iter().map(|value| (value.clone(), value)))
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn low(&self) -> &Bound {
        self.0.first().map_or(&Sup, |(low, _)| low)
    }

    pub fn high(&self) -> &Bound {
        self.0.last().map_or(&Inf, |(_, high)| high)
    }

    pub fn is_finite(&self) -> bool {
        *self.low() != Inf && *self.high() != Sup
    }

    /// Its only value.
    #[inline]
    pub fn value(&self) -> Option<&Bound> {
        match &self.0[..] {
            [(low, high)] if low == high => Some(low),
            _ => None,
        }
    }

    pub fn size(&self) -> Bound {
        self.0.iter().fold(Bound::ZERO, |size, (low, high)| &size + &(high - low).plus(1))
    }

    /// From the least. It must have one.
    pub fn values(&self) -> impl Iterator<Item = Bound> {
        self.0.iter().flat_map(|(low, high)| {
            std::iter::successors(Some(low.clone()), move |value| (value < high).then(|| value.plus(1)))
        })
    }

    pub fn contains(&self, value: &Bound) -> bool {
        self.0.get(self.0.partition_point(|(_, high)| high < value)).is_some_and(|(low, _)| low <= value)
    }

    pub fn intersection(&self, other: &Domain) -> Domain {
        let mut common = Vec::new();
        let mut ours = &self.0[..];
        let mut theirs = &other.0[..];
        while let ([a, ..], [b, ..]) = (ours, theirs) {
            let overlap = ((&a.0).max(&b.0).clone(), (&a.1).min(&b.1).clone());
            common.extend(Some(overlap).filter(holds_an_integer));
            if a.1 < b.1 { ours = &ours[1..] } else { theirs = &theirs[1..] }
        }
        if common[..] == self.0[..] { self.clone() } else { Self(common.into()) }
    }

    /// `None` if the value is not in it.
    pub fn without(&self, value: &Bound) -> Option<Domain> {
        let index = self.0.partition_point(|(_, high)| high < value);
        let (low, high) = self.0.get(index).filter(|(low, _)| low <= value)?;
        let mut intervals = Vec::with_capacity(self.0.len() + 1);
        intervals.extend_from_slice(&self.0[..index]);
        intervals.extend(
            [(low.clone(), value.plus(-1)), (value.plus(1), high.clone())].into_iter().filter(holds_an_integer),
        );
        intervals.extend_from_slice(&self.0[index + 1..]);
        Some(Self(intervals.into()))
    }

    pub fn complement(&self) -> Domain {
        let lows = [Inf].into_iter().chain(self.0.iter().map(|(_, high)| high.plus(1)));
        let highs = self.0.iter().map(|(low, _)| low.plus(-1)).chain([Sup]);
        Self(lows.zip(highs).filter(holds_an_integer).collect())
    }

    pub fn negated(&self) -> Domain {
        Self(self.0.iter().rev().map(|(low, high)| (-high, -low)).collect())
    }

    pub fn shifted(&self, by: &Bound) -> Domain {
        Self(self.0.iter().map(|(low, high)| (low + by, high + by)).collect())
    }

    /// Its values with either sign.
    pub fn mirrored(&self) -> Domain {
        Self::union(self.0.iter().chain(self.negated().intervals()).cloned())
    }

    /// The absolute values.
    pub fn magnitudes(&self) -> Domain {
        self.mirrored().intersection(&Self::range(Bound::ZERO, Sup))
    }

    /// What working with it costs.
    pub fn weight(&self) -> usize {
        self.0.len() + self.low().words() + self.high().words()
    }

    /// `1..2\/4`, in about `length` characters.
    pub fn text(&self, length: usize) -> String {
        // A sign would join the symbol before it.
        let operand = |bound: &Bound| {
            let digits = if bound.words() * 19 > length { "…".into() } else { bound.to_string() };
            if digits.starts_with('-') { format!(" {digits}") } else { digits }
        };
        let interval = |(low, high): &Interval| {
            if low == high { operand(low) } else { format!("{}..{}", operand(low), operand(high)) }
        };
        let mut text = String::new();
        for (index, own) in self.0.iter().enumerate() {
            if text.len() > length && index + 1 < self.0.len() {
                text += &format!("\\/…\\/{}", interval(&self.0[self.0.len() - 1]));
                break;
            }
            text += if index > 0 { "\\/" } else { "" };
            text += &interval(own);
        }
        text.trim_start().into()
    }

    /// As `fd_dom/2` gives it.
    pub fn to_term(&self, terms: &mut Terms) -> Term {
        let mut whole = None;
        for (low, high) in self.0.iter() {
            let ends = [low, high].map(|end| end.to_term(terms));
            let part = if low == high && self.0.len() > 1 { ends[0] } else { terms.structure("..", &ends) };
            whole = Some(whole.map_or(part, |earlier| terms.structure("\\/", &[earlier, part])));
        }
        whole.unwrap_or(Term::NIL)
    }
}

fn holds_an_integer((low, high): &Interval) -> bool {
    low <= high && *low != Sup && *high != Inf
}
