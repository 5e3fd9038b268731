//! Level saturation, and its restriction to a set of support.

use super::clause::Obstacle;
use super::derivation::{Derivation, Reason};
use super::prover::Verdict;
use crate::syntax::Workspace;

pub struct Saturation {
    /// By given clause. Every resolvent is supported.
    supported: Vec<bool>,
    is_complete: bool,
    keeps_all: bool,
    /// The entries of the newest whole level.
    level: std::ops::Range<usize>,
    /// The pair of entries to resolve next, the later one first.
    pair: (usize, usize),
    /// The entries before this one have been factored.
    factored: usize,
    /// Inferences to try before anything else, the next one last.
    pending: Vec<Reason>,
}

impl Saturation {
    pub fn new(supported: Vec<bool>, is_complete: bool, keeps_all: bool) -> Self {
        Self { supported, is_complete, keeps_all, level: 0..0, pair: (0, 0), factored: 0, pending: Vec::new() }
    }

    pub fn step(&mut self, derivation: &mut Derivation, space: &mut Workspace) -> Option<Verdict> {
        let count = derivation.entries.len();
        let (later, earlier) = self.pair;
        if let Some(reason) = self.pending.pop() {
            return self.attempt(derivation, space, reason);
        } else if self.factored < count {
            self.pending = derivation.factorings(self.factored);
            self.factored += 1;
        } else if later < self.level.end {
            self.pair = if earlier == later { (later + 1, 0) } else { (later, earlier + 1) };
            self.queue(derivation, earlier, later);
        } else if self.level.end == count {
            return Some(if self.is_complete { Verdict::Saturated } else { Verdict::Exhausted });
        } else {
            self.level = self.level.end..count;
            self.pair = (self.level.start, 0);
            return self.close(derivation, space);
        }
        None
    }

    fn queue(&mut self, derivation: &Derivation, earlier: usize, later: usize) {
        if self.is_supported(derivation, earlier) || self.is_supported(derivation, later) {
            let pairs =
                derivation.places(earlier).rev().flat_map(|a| derivation.places(later).rev().map(move |b| (a, b)));
            self.pending.extend(
                pairs
                    .filter(|&(a, b)| derivation.is_positive(a) != derivation.is_positive(b))
                    .map(|(a, b)| Reason::Resolvent(a, b)),
            );
        }
    }

    fn is_supported(&self, derivation: &Derivation, mut entry: usize) -> bool {
        while let Reason::Factor(place, _) = derivation.entries[entry].reason {
            entry = place.0;
        }
        self.supported.get(entry).copied().unwrap_or(true)
    }

    /// Only two unit clauses give the empty one. Trying them first spares the rest of the last level.
    fn close(&mut self, derivation: &mut Derivation, space: &mut Workspace) -> Option<Verdict> {
        let units = (0..self.level.end).filter(|&index| derivation.entries[index].clause.literals.len() == 1);
        let (positive, negative): (Vec<_>, Vec<_>) = units.partition(|&unit| derivation.is_positive((unit, 0)));
        for (a, b) in positive.iter().flat_map(|&a| negative.iter().map(move |&b| (a.min(b), a.max(b)))) {
            if b >= self.level.start
                && (self.is_supported(derivation, a) || self.is_supported(derivation, b))
                && let Ok(entry) = derivation.infer(&mut space.terms, Reason::Resolvent((a, 0), (b, 0)))
            {
                derivation.entries.push(entry);
                return Some(Verdict::Refuted);
            }
        }
        None
    }

    fn attempt(&mut self, derivation: &mut Derivation, space: &mut Workspace, reason: Reason) -> Option<Verdict> {
        let entry = match derivation.infer(&mut space.terms, reason) {
            Ok(entry) => entry,
            Err(obstacle) => return (obstacle == Obstacle::TooLarge).then_some(Verdict::Limit),
        };
        let Derivation { entries, calculus } = derivation;
        let new = &entry.clause;
        let is_redundant = (!self.keeps_all && new.is_tautology(space.env()))
            || entries.iter().any(|old| {
                calculus.subsumes(&space.terms, &old.clause, new)
                    && (!self.keeps_all || calculus.subsumes(&space.terms, new, &old.clause))
            });
        entries.extend((!is_redundant).then_some(entry));
        None
    }
}
