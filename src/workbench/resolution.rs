//! General resolution: by a strategy or by hand, as a numbered derivation and a diagram.

use super::clausal::{self, as_program};
use super::writer::{TERM, Writer, code};
use super::{Settings, Solution, TableRow, Wording, whole_fault};
use crate::draw::{Line, Role};
use crate::explain::{Inference, Proof};
use crate::logic::clausal::Clausifier;
use crate::logic::clause::Obstacle;
use crate::logic::derivation::{Derivation, Entry, Place, Reason};
use crate::logic::prover::{MOST_CLAUSES, Prover, Strategy, Verdict};
use crate::message::msg;
use crate::syntax::{Diagnostic, Formulas, Note, Syntax, Workspace};
use crate::term::{Term, Var, symbol};
use crate::tree::{NodeId, Renaming};
use serde_json::json;
use std::fmt;

/// Of a longer derivation, only the refutation or the start is listed.
const MOST_LISTED: usize = 120;
const MOST_DRAWN: usize = 80;

/// The pairs of literals picked by hand. In a link, `1.2-3.1` is clause 1's second literal with clause 3's first.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Picks(pub Vec<[Place; 2]>);

impl fmt::Display for Picks {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let pick = |pair: &[Place; 2]| pair.map(|(entry, literal)| format!("{}.{}", entry + 1, literal + 1)).join("-");
        formatter.write_str(&self.0.iter().map(pick).collect::<Vec<_>>().join(","))
    }
}

impl Picks {
    pub fn parse(text: &str) -> Option<Self> {
        let index = |text: &str| text.parse::<usize>().ok()?.checked_sub(1);
        let place = |text: &str| text.split_once('.').and_then(|(entry, literal)| index(entry).zip(index(literal)));
        let pick = |text: &str| text.split_once('-').and_then(|(first, second)| Some([place(first)?, place(second)?]));
        text.split_terminator(',')
            .map(pick)
            .collect::<Option<Vec<_>>>()
            .filter(|picks| picks.len() <= MOST_LISTED)
            .map(Self)
    }
}

pub struct ProofSearch {
    space: Workspace,
    prover: Prover,
    settings: Settings,
    given: usize,
    pub(super) reading: Vec<Note>,
    has_arrows: bool,
}

impl ProofSearch {
    pub(super) fn new(text: &str, syntax: Syntax, settings: &Settings, wording: Wording) -> Result<Self, Diagnostic> {
        let (Formulas { mut space, statements, notes: reading, has_arrows }, _) = clausal::read(text, syntax, wording)?;
        let mut clausifier = Clausifier::new(&mut space, Renaming::Subscript);
        let mut given = Vec::new();
        for statement in &statements {
            let reason = if statement.is_conclusion { Reason::NegatedConclusion } else { Reason::Premise };
            let clauses = clausifier
                .clauses(statement, &mut Vec::new())
                .ok()
                .filter(|clauses| given.len() + clauses.len() < MOST_CLAUSES);
            given.extend(clauses.ok_or(whole_fault(msg!("clausify-too-large")))?.into_iter().map(|clause| Entry {
                clause,
                reason,
                level: 0,
            }));
        }
        Ok(Self {
            space,
            given: given.len(),
            prover: Prover::new(given, settings.strategy, settings.keeps_all),
            settings: settings.clone(),
            reading,
            has_arrows,
        })
    }

    pub(super) fn run(&mut self, fuel: Option<u64>, wording: Wording) -> Option<Solution> {
        let (verdict, refused) = match fuel {
            _ if self.settings.strategy == Strategy::ByHand => {
                let refused = self.follow_picks();
                (self.prover.derivation.empty_clause().map(|_| Verdict::Refuted), refused)
            }
            Some(fuel) => (Some(self.prover.run(&mut self.space, fuel)?), None),
            None => (Some(Verdict::Limit), None),
        };
        Some(self.solution(verdict, refused, wording.for_text(self.has_arrows)))
    }

    /// Says why the last pick gave nothing, if it did not. Two literals of one clause and one sign are factored.
    fn follow_picks(&mut self) -> Option<([Place; 2], Obstacle)> {
        let derivation = &mut self.prover.derivation;
        let mut refused = None;
        for &[a, b] in &self.settings.picks.0 {
            let exists = |place: Place| {
                place.0 < derivation.entries.len() && derivation.places(place.0).any(|known| known == place)
            };
            if exists(a) && exists(b) {
                let is_factoring = a != b && a.0 == b.0 && derivation.is_positive(a) == derivation.is_positive(b);
                let inferred = derivation.infer(
                    &mut self.space.terms,
                    if is_factoring { Reason::Factor(a, b) } else { Reason::Resolvent(a, b) },
                );
                refused = inferred.map(|entry| derivation.entries.push(entry)).err().map(|obstacle| ([a, b], obstacle));
            }
        }
        refused
    }

    fn solution(
        &mut self,
        verdict: Option<Verdict>,
        refused: Option<([Place; 2], Obstacle)>,
        wording: Wording,
    ) -> Solution {
        let count = self.prover.derivation.entries.len();
        let is_by_hand = self.settings.strategy == Strategy::ByHand;
        let refutation = self.prover.derivation.refutation();
        let listed: Vec<_> = match &refutation {
            Some(used) if count > MOST_LISTED && !is_by_hand => used.clone(),
            _ => (0..count).take(self.given.min(MOST_LISTED) + MOST_LISTED).collect(),
        };
        let head = vec![
            msg!("column-number"),
            msg!("column-clause"),
            msg!("column-from"),
            msg!("field-mgu"),
            msg!("column-level"),
        ];
        let mut solution = Solution { reading: self.reading.clone(), head, ..Solution::default() };
        for &index in &listed {
            let mgu = self.mgu(index, wording);
            let first = solution.options.len();
            let is_open = is_by_hand && verdict.is_none();
            solution.options.extend(self.prover.derivation.places(index).filter(|_| is_open));
            solution.steps.push(
                self.step(
                    index,
                    mgu,
                    wording,
                    |literal| if is_open { Role::Option(first + literal) } else { Role::Code },
                ),
            );
        }
        let derivation = &self.prover.derivation;
        let writer = Writer { space: &self.space, wording };
        let has_conclusion = derivation.entries.iter().any(|entry| entry.reason == Reason::NegatedConclusion);
        let asked = if has_conclusion { "conclusion" } else { "clauses" };
        let level = derivation.empty_clause().map(|empty| derivation.entries[empty].level);
        let level = level.or(derivation.entries.iter().map(|entry| entry.level).max()).unwrap_or(0);
        solution.result.push(match (verdict, refused) {
            (Some(Verdict::Refuted), _) => msg!("refute-refuted", asked = asked, level = level),
            (Some(Verdict::Saturated), _) => msg!("refute-saturated", asked = asked),
            (Some(Verdict::Exhausted), _) => msg!("refute-exhausted"),
            (Some(Verdict::Limit), _) => msg!("refute-limit"),
            (None, Some((places, obstacle))) => {
                let [left, right] = places.map(|place| literal(writer, derivation, place));
                match obstacle {
                    Obstacle::SameSign => msg!("pick-same-sign", left = left, right = right),
                    Obstacle::Clash => msg!("pick-clash", left = left, right = right),
                    Obstacle::OccursCheck => msg!("pick-occurs", left = left, right = right),
                    Obstacle::TooLarge => msg!("work-too-large"),
                }
            }
            (None, None) => msg!("pick-next"),
        });
        let shape = refutation.as_ref().map(|used| derivation.shape(used));
        solution.result.extend(shape.filter(|_| level > 0).map(|shape| {
            match (shape.is_sld, shape.is_linear, shape.is_input) {
                (true, ..) => msg!("shape-sld"),
                (_, true, true) => msg!("shape-input"),
                (_, true, false) => msg!("shape-linear"),
                _ => msg!("shape-general"),
            }
        }));
        solution
            .result
            .extend((listed.len() < count).then(|| msg!("refute-listed", listed = listed.len(), count = count)));
        let mut atoms = derivation.entries[..self.given]
            .iter()
            .flat_map(|entry| &entry.clause.literals)
            .map(|literal| self.space.terms.view(literal.atom));
        solution.result.extend(
            (verdict == Some(Verdict::Saturated) && atoms.any(|atom| atom.args_of::<2>(symbol::EQUALS).is_some()))
                .then(|| msg!("refute-equality")),
        );
        let name = match verdict {
            Some(Verdict::Refuted) => "refuted",
            Some(Verdict::Saturated) => "saturated",
            _ => "limit",
        };
        let shape =
            shape.map(|shape| json!({ "linear": shape.is_linear, "input": shape.is_input, "sld": shape.is_sld }));
        solution.json = json!({ "verdict": name, "level": level, "shape": shape });
        solution.program = as_program(
            &self.space,
            &derivation.entries[..self.given].iter().map(|entry| entry.clause.clone()).collect::<Vec<_>>(),
        )
        .ok();
        solution.refutation = derivation.empty_clause().and_then(|empty| self.diagram(empty, wording));
        solution
    }

    fn step(&self, index: usize, mgu: String, wording: Wording, role: impl Fn(usize) -> Role) -> TableRow {
        let derivation = &self.prover.derivation;
        let writer = Writer { space: &self.space, wording };
        let Entry { clause, reason, level } = &derivation.entries[index];
        let number = index + 1;
        let literal = |place| literal(writer, derivation, place);
        let (source, sentence) = match *reason {
            Reason::Premise => (msg!("from-premise"), msg!("refute-premise", number = number)),
            Reason::NegatedConclusion => (msg!("from-conclusion"), msg!("refute-conclusion", number = number)),
            Reason::Resolvent(a, b) => (
                msg!("from-resolvent", first = a.0 + 1, second = b.0 + 1),
                msg!(
                    "refute-resolvent",
                    first = a.0 + 1,
                    second = b.0 + 1,
                    left = literal(a),
                    right = literal(b),
                    mgu = mgu.as_str()
                ),
            ),
            Reason::Factor(a, b) => (
                msg!("from-factor", parent = a.0 + 1),
                msg!("refute-factor", parent = a.0 + 1, left = literal(a), right = literal(b), mgu = mgu.as_str()),
            ),
        };
        let text = writer.clause(clause, &|var| name(derivation, index, var, wording.renaming), role);
        let level: String =
            level.to_string().bytes().filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'))).collect();
        TableRow::new(
            vec![
                Line::of(Role::Clause, number.to_string()),
                text,
                writer.words(source),
                code(mgu),
                Line::of(Role::Muted, format!("Res{level}")),
            ],
            sentence,
        )
    }

    /// The inference is made again, so that the search has to keep no substitutions.
    fn mgu(&mut self, index: usize, wording: Wording) -> String {
        let reason = self.prover.derivation.entries[index].reason;
        let (parents, Ok(_)) = (reason.parents(), self.prover.derivation.infer(&mut self.space.terms, reason)) else {
            return String::new();
        };
        let derivation = &self.prover.derivation;
        let notation = wording.notation;
        let frame = derivation.entries[parents[0]].clause.frame_after();
        let name = |var: Var| match var.0.checked_sub(frame) {
            None => name(derivation, parents[0], var, wording.renaming),
            // The second copy of a clause that is resolved with itself.
            Some(own) if parents[0] == parents[1] => name(derivation, parents[1], Var(own), wording.renaming) + "_",
            Some(own) => name(derivation, parents[1], Var(own), wording.renaming),
        };
        let env = crate::term::Env::new(&self.space.terms, &derivation.calculus.bindings);
        let printer = crate::syntax::Printer {
            env,
            operators: &self.space.operators,
            name: &name,
            style: notation.value_style(TERM),
        };
        let bindings = env
            .bindings
            .since(0)
            .iter()
            .map(|binding| notation.binding(&name(binding.var), &printer.text(Term::var(binding.var))));
        notation.substitution_pieces(bindings.take(MOST_LISTED).collect()).concat()
    }

    /// A clause that is used again is not derived again.
    fn diagram(&mut self, empty: usize, wording: Wording) -> Option<Proof> {
        let mut proof = Proof::default();
        let mut pending = vec![(empty, None)];
        let mut drawn = Vec::new();
        while let Some((index, below)) = pending.pop() {
            let mgu = self.mgu(index, wording);
            let derivation = &self.prover.derivation;
            let Entry { clause, reason, .. } = &derivation.entries[index];
            let parents = if drawn.contains(&index) { Vec::new() } else { reason.parents() };
            let label = msg!(
                "diagram-label",
                number = index + 1,
                mgu = if parents.is_empty() || derivation.calculus.bindings.since(0).is_empty() { "" } else { &mgu }
            );
            let text = Writer { space: &self.space, wording }.clause(
                clause,
                &|var| name(derivation, index, var, wording.renaming),
                |_| Role::Code,
            );
            pending.extend(parents.into_iter().rev().map(|parent| (parent, Some(proof.0.len()))));
            proof.0.push(Inference { below, conclusion: text.text(), rule: Some((label, NodeId::ROOT)), steps: 0 });
            drawn.push(index);
            if drawn.len() > MOST_DRAWN {
                return None;
            }
        }
        Some(proof)
    }
}

/// A variable carries the number of its clause, so all clauses are renamed apart.
fn name(derivation: &Derivation, entry: usize, var: Var, renaming: Renaming) -> String {
    renaming.rename(&derivation.entries[entry].clause.names[var.0 as usize], entry as u32 + 1)
}

fn literal(writer: Writer, derivation: &Derivation, (entry, index): Place) -> String {
    writer
        .literals(&derivation.entries[entry].clause, TERM, &|var| name(derivation, entry, var, writer.wording.renaming))
        .swap_remove(index)
}
