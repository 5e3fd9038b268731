//! The next step, from the prover's refutation of the student's own clauses.

use super::{FUEL, Origin, Refuting};
use crate::document::Refutation;
use crate::logic::clause::Clause;
use crate::logic::derivation::{Entry, Reason};
use crate::logic::prover::{Prover, Strategy, Verdict};
use crate::message::{Catalogue, Message, msg};
use crate::practice::Reply;

impl Refuting {
    /// The first step of a refutation of the rows so far: the parents, each with its literal.
    pub(super) fn next_step(&mut self) -> Result<Vec<(usize, usize)>, Verdict> {
        let centre = self.centre().filter(|_| self.demand != Refutation::Any);
        let is_sld = self.demand == Refutation::Sld;
        let is_usable = |&index: &usize| {
            !is_sld || Some(index) == centre || (self.rows[index].is_given() && self.rows[index].positives() <= 1)
        };
        let usable = Vec::from_iter((0..self.rows.len()).filter(is_usable));
        let mut entries = Vec::new();
        for &index in &usable {
            let row = &self.rows[index];
            let clause = Clause::named(&mut self.context.space, &row.literals).map_err(|_| Verdict::Limit)?;
            let is_supported = row.origin == Origin::Conclusion || !row.is_given();
            entries.push(Entry {
                clause,
                reason: if is_supported { Reason::NegatedConclusion } else { Reason::Premise },
                level: 0,
            });
        }
        let is_top = |row: usize| centre.map_or(self.rows[row].positives() == 0, |centre| row == centre);
        let tops = Vec::from_iter((0..usable.len()).filter(|&entry| is_top(usable[entry])));
        let saturating = [Strategy::Saturation, Strategy::SetOfSupport]
            .map(|strategy| Prover::new(entries.clone(), strategy, false));
        let linear = Prover::linear_from(entries, tops, !is_sld);
        let mut verdict = Verdict::Limit;
        for mut prover in saturating.into_iter().filter(|_| self.demand == Refutation::Any).chain([linear]) {
            verdict = prover.run(&mut self.context.space, FUEL).unwrap_or(Verdict::Limit);
            let used = prover.derivation.refutation().unwrap_or_default();
            let first = used.into_iter().find_map(|entry| match prover.derivation.entries[entry].reason {
                Reason::Resolvent(a, b) | Reason::Factor(a, b) => Some([a, b]),
                _ => None,
            });
            match first {
                Some(places) => return Ok(places.map(|(entry, literal)| (usable[entry], literal)).into()),
                None if verdict == Verdict::Saturated => break,
                None => {}
            }
        }
        Err(verdict)
    }

    /// The prover's next step as a reply, with the hints that lead to it.
    pub(super) fn advice(&mut self, catalogue: &Catalogue) -> Option<(Reply, Vec<Message>)> {
        let [(first, ours), (second, theirs)] = self.next_step().ok()?[..] else { return None };
        let signs =
            [self.rows[first].literals[ours], self.rows[second].literals[theirs]].map(|literal| literal.is_positive);
        let is_factor = signs[0] == signs[1];
        let mut chosen = vec![first, second];
        chosen.dedup();
        let parents =
            self.parents(&chosen).ok()?.into_iter().find(|parents| (parents.clauses.len() == 1) == is_factor)?;
        let upon = if is_factor { vec![vec![ours, theirs]] } else { vec![vec![ours], vec![theirs]] };
        let inference = parents.infer(&mut self.context.space, &upon).ok()??;
        let [left, right] = [0, 1].map(|side| self.context.space.text(inference.atoms[side]));
        let mut hints = vec![match is_factor {
            true => msg!("hint-factor", number = first + 1),
            false => msg!("hint-parent", number = first.max(second) + 1),
        }];
        hints.extend((!is_factor).then(|| msg!("hint-parents", first = first + 1, second = second + 1)));
        hints.push(msg!("hint-atoms", left = left, right = right, renamed = parents.originals.0.len()));
        let mgu = self.has_variables().then(|| self.context.written(&inference.mgu, self.context.notation));
        let texts = mgu.into_iter().chain([self.clause(&inference.conclusion, catalogue).text()]).collect();
        Some((Reply { chosen, texts }, hints))
    }
}
