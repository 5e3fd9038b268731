//! Linear resolution on the first literal of the centre clause, by iterative deepening.

use super::clause::Kind;
use super::derivation::{Derivation, Reason};
use super::prover::Verdict;
use crate::syntax::Workspace;

/// The entries after the given ones are the branch that is being tried.
pub struct Linear {
    tops: Vec<usize>,
    pub given: usize,
    /// For each centre clause of the branch, the inferences still to try, the next one last.
    choices: Vec<Vec<Reason>>,
    started: usize,
    /// On a branch's steps plus the literals of its last clause.
    bound: usize,
    was_cut_off: bool,
    may_factor: bool,
}

impl Linear {
    pub fn new(tops: Vec<usize>, given: usize, may_factor: bool) -> Self {
        Self { tops, given, choices: Vec::new(), started: 0, bound: 1, was_cut_off: false, may_factor }
    }

    pub fn step(&mut self, derivation: &mut Derivation, space: &mut Workspace) -> Option<Verdict> {
        let Some(choices) = self.choices.last_mut() else { return self.start(derivation) };
        let Some(reason) = choices.pop() else {
            self.choices.pop();
            derivation.entries.truncate(self.given + self.choices.len().saturating_sub(1));
            return None;
        };
        let entry =
            derivation.infer(&mut space.terms, reason).ok().filter(|entry| !entry.clause.is_tautology(space.env()))?;
        let Derivation { entries, calculus } = &mut *derivation;
        let clause = &entry.clause;
        if entries[self.given..].iter().any(|ancestor| calculus.subsumes(&space.terms, &ancestor.clause, clause)) {
            return None;
        }
        if self.choices.len() + clause.literals.len() > self.bound {
            self.was_cut_off = true;
            return None;
        }
        let is_empty = clause.kind() == Kind::Empty;
        entries.push(entry);
        if is_empty {
            return Some(Verdict::Refuted);
        }
        self.expand(derivation, derivation.entries.len() - 1);
        None
    }

    fn start(&mut self, derivation: &mut Derivation) -> Option<Verdict> {
        if let Some(&top) = self.tops.get(self.started) {
            self.started += 1;
            self.expand(derivation, top);
        } else if std::mem::take(&mut self.was_cut_off) {
            (self.started, self.bound) = (0, self.bound + 1);
        } else {
            return Some(Verdict::Exhausted);
        }
        None
    }

    /// Given clauses are tried as side clauses first, then ancestors, then factoring.
    fn expand(&mut self, derivation: &mut Derivation, centre: usize) {
        let sides = (0..derivation.entries.len()).flat_map(|entry| derivation.places(entry));
        let opposite = sides.filter(|&side| derivation.is_positive(side) != derivation.is_positive((centre, 0)));
        let factorings = derivation.factorings(centre).into_iter().filter(|_| self.may_factor);
        let mut choices: Vec<_> = opposite.map(|side| Reason::Resolvent((centre, 0), side)).chain(factorings).collect();
        choices.reverse();
        derivation.calculus.work += (derivation.entries.len() + choices.len()) as u64;
        self.choices.push(choices);
    }
}
