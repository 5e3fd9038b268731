//! The least Herbrand model of a definite program, by rounds of the immediate consequence operator.
//!
//! Where the Herbrand universe is infinite, an atom keeps its variables and stands for all its ground instances.

use super::clause::{Calculus, Clause, Literal};
use crate::syntax::{Style, Workspace};
use crate::term::{Functor, Term, TooLarge, Var, View};
use rustc_hash::{FxHashMap, FxHashSet};

const MOST_ROUNDS: usize = 100;
const MOST_ATOMS: usize = 3000;
const MOST_WORK: u64 = 4_000_000;

pub struct Rule {
    /// The head, then the body.
    pub atoms: Vec<Term>,
    pub names: Vec<String>,
}

pub struct Consequence {
    pub atom: Clause,
    pub rule: usize,
    /// The earlier consequences that its body matched.
    pub premises: Vec<usize>,
    pub round: usize,
}

pub struct Model {
    pub consequences: Vec<Consequence>,
    /// A round added nothing.
    pub is_fixpoint: bool,
    /// The rounds that were finished, without the one that added nothing.
    pub rounds: usize,
}

struct Rounds<'a> {
    space: &'a mut Workspace,
    calculus: Calculus,
    /// The Herbrand universe, if it is finite.
    constants: Option<Vec<Term>>,
    found: Vec<Consequence>,
    by_predicate: FxHashMap<Option<Functor>, Vec<usize>>,
    ground: FxHashSet<String>,
    general: Vec<usize>,
}

pub fn least_model(space: &mut Workspace, rules: &[Rule]) -> Model {
    let constants = universe(space, rules);
    let (calculus, found, by_predicate, ground, general) = Default::default();
    let mut state = Rounds { space, calculus, constants, found, by_predicate, ground, general };
    let mut known = 0..0;
    for round in 1..=MOST_ROUNDS {
        let stopped =
            rules.iter().enumerate().try_for_each(|(index, rule)| state.apply(index, rule, round, known.start));
        known = known.end..state.found.len();
        if stopped.is_err() || known.is_empty() {
            return Model { consequences: state.found, is_fixpoint: stopped.is_ok(), rounds: round - 1 };
        }
        for index in known.clone() {
            let predicate = state.predicate(state.found[index].atom.literals[0].atom);
            state.by_predicate.entry(predicate).or_default().push(index);
        }
    }
    Model { consequences: state.found, is_fixpoint: false, rounds: MOST_ROUNDS }
}

impl Rounds<'_> {
    fn predicate(&self, atom: Term) -> Option<Functor> {
        self.space.terms.view(atom).callable().map(|(functor, _)| functor)
    }

    /// Only a match with a consequence from `newest` on can give anything new.
    fn apply(&mut self, index: usize, rule: &Rule, round: usize, newest: usize) -> Result<(), TooLarge> {
        // For each matched literal: its place among the candidates, the consequence, and the mark and frame before it.
        let mut chosen = Vec::<(usize, usize, usize, u32)>::new();
        let mut next = 0;
        let mut frame = rule.names.len() as u32;
        self.calculus.bindings.undo(0);
        while self.calculus.work < MOST_WORK {
            let literal = rule.atoms.get(chosen.len() + 1).copied();
            let candidate =
                literal.and_then(|literal| self.by_predicate.get(&self.predicate(literal))?.get(next).copied());
            if let Some((literal, candidate)) = literal.zip(candidate) {
                let mark = self.calculus.bindings.mark();
                let fact = &self.found[candidate].atom;
                if self.calculus.unify(&self.space.terms, literal, fact.literals[0].atom.in_frame(frame)).is_ok() {
                    chosen.push((std::mem::take(&mut next), candidate, mark, frame));
                    frame += fact.frame_after();
                } else {
                    self.calculus.bindings.undo(mark);
                    next += 1;
                }
                continue;
            }
            let premises: Vec<_> = chosen.iter().map(|choice| choice.1).collect();
            if literal.is_none() && (round == 1 || premises.iter().any(|&premise| premise >= newest)) {
                self.conclude(index, rule, round, &premises)?;
            }
            let Some((place, _, mark, before)) = chosen.pop() else { return Ok(()) };
            self.calculus.bindings.undo(mark);
            next = place + 1;
            frame = before;
        }
        Err(TooLarge)
    }

    fn conclude(&mut self, index: usize, rule: &Rule, round: usize, premises: &[usize]) -> Result<(), TooLarge> {
        let head = [Literal { is_positive: true, atom: rule.atoms[0] }];
        let free = Clause::instance(&mut self.space.terms, &self.calculus.bindings, &head)?.1;
        let constants = self.constants.clone().filter(|_| !free.is_empty()).unwrap_or_default();
        let instances = constants
            .len()
            .max(1)
            .checked_pow(free.len() as u32)
            .filter(|&count| count <= MOST_ATOMS)
            .ok_or(TooLarge)?;
        for mut digits in 0..instances {
            let mark = self.calculus.bindings.mark();
            for &var in free.iter().rev().filter(|_| !constants.is_empty()) {
                self.calculus.bindings.bind(var, constants[digits % constants.len()]);
                digits /= constants.len();
            }
            let (mut atom, vars) = Clause::instance(&mut self.space.terms, &self.calculus.bindings, &head)?;
            self.calculus.bindings.undo(mark);
            self.calculus.work +=
                40 + 30 * atom.size as u64 + (self.general.len() * atom.size + vars.len().pow(2)) as u64;
            let unnamed = if self.space.has_lower_case_variables() { "x" } else { "X" };
            atom.set_names(vars.iter().map(|var| rule.names.get(var.0 as usize).map_or(unnamed, String::as_str)));
            if self.found.len() == MOST_ATOMS || self.calculus.work > MOST_WORK {
                return Err(TooLarge);
            }
            if self.is_new(&atom) {
                self.general.extend((!vars.is_empty()).then_some(self.found.len()));
                self.found.push(Consequence { atom, rule: index, premises: premises.to_vec(), round });
            }
        }
        Ok(())
    }

    fn is_new(&mut self, atom: &Clause) -> bool {
        let text = self.space.print_named(atom.literals[0].atom, Style::QUOTED, &|var: Var| format!("_{}", var.0)).text;
        let mut calculus = Calculus::default();
        self.ground.insert(text)
            && !self.general.iter().any(|&known| calculus.subsumes(&self.space.terms, &self.found[known].atom, atom))
    }
}

/// A program without constants gets one.
fn universe(space: &mut Workspace, rules: &[Rule]) -> Option<Vec<Term>> {
    let mut constants = Vec::new();
    let mut seen = FxHashSet::default();
    for (_, args) in rules.iter().flat_map(|rule| &rule.atoms).filter_map(|&atom| space.terms.view(atom).callable()) {
        for argument in args.iter() {
            match space.terms.view(argument) {
                View::Compound(..) => return None,
                View::Var(_) => {}
                _ => constants.extend(seen.insert(space.text(argument)).then_some(argument)),
            }
        }
    }
    Some(if constants.is_empty() { vec![space.terms.named("a")] } else { constants })
}
