//! The values of variables, with a trail to undo them.

use super::paged::Paged;
use super::{Term, Var};
use std::cell::{Cell, RefCell};

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Binding {
    pub var: Var,
    pub value: Term,
}

const UNBOUND: Term = Term { cell: u32::MAX, frame: 0 };

/// A substitution in triangular form: a value may mention variables that are bound later.
#[derive(Clone)]
pub struct Bindings {
    values: Paged<Term>,
    /// The bindings that are being tried.
    trail: Vec<Binding>,
    /// How many came before those from a record, which serves as their trail.
    replayed: usize,
    ground: RefCell<GroundVars>,
    work: Cell<u64>,
}

/// Variables whose values are known to be ground. Without them, each step over a long list would search all of it.
#[derive(Clone)]
struct GroundVars {
    /// For each variable, how many of the bindings made the knowledge depends on, or 0.
    known: Paged<u32>,
    /// The first `count` are the variables that are known, in the order noted.
    trail: Paged<Var>,
    count: usize,
    /// The most that any depends on.
    latest: usize,
}

impl Default for Bindings {
    fn default() -> Self {
        let ground = GroundVars { known: Paged::new(0), trail: Paged::new(Var(0)), count: 0, latest: 0 };
        Self { values: Paged::new(UNBOUND), trail: Vec::new(), replayed: 0, ground: ground.into(), work: Cell::new(0) }
    }
}

impl Bindings {
    #[inline(always)]
    pub fn value(&self, var: Var) -> Option<Term> {
        Some(self.values.get(var.0 as usize)).filter(|value| value.cell != UNBOUND.cell)
    }

    #[inline(always)]
    pub fn bind(&mut self, var: Var, value: Term) {
        self.set(var, value);
        self.trail.push(Binding { var, value });
    }

    /// Makes recorded bindings again. None may be on trial.
    #[inline(always)]
    pub fn replay(&mut self, recorded: &[Binding]) {
        for binding in recorded {
            self.set(binding.var, binding.value);
        }
        self.replayed += recorded.len();
    }

    /// Takes back the last replay.
    #[inline(always)]
    pub fn rewind(&mut self, recorded: &[Binding]) {
        for binding in recorded {
            self.values.set(binding.var.0 as usize, UNBOUND);
        }
        self.replayed -= recorded.len();
        self.forget_ground();
    }

    /// A point that [`Self::undo`] can go back to.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn since(&self, mark: usize) -> &[Binding] {
        &self.trail[mark..]
    }

    #[inline(always)]
    pub fn undo(&mut self, mark: usize) {
        if self.trail.len() > mark {
            for binding in &self.trail[mark..] {
                self.values.set(binding.var.0 as usize, UNBOUND);
            }
            self.trail.truncate(mark);
            self.forget_ground();
        }
    }

    /// Counts work done on terms, which the engine pays for in fuel.
    #[inline(always)]
    pub fn charge(&self, work: usize) {
        self.work.set(self.work.get() + work as u64);
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// Goes on counting from where other bindings stopped.
    pub fn take_over_work(&mut self, other: &Bindings) {
        self.work.set(other.work());
    }

    /// A copy that shares most of its memory with these.
    pub fn share(&mut self) -> Self {
        let ground = self.ground.get_mut();
        let ground = GroundVars { known: ground.known.share(), trail: ground.trail.share(), ..*ground };
        let values = self.values.share();
        Self { values, trail: self.trail.clone(), ground: ground.into(), work: self.work.clone(), ..*self }
    }

    pub fn bytes(&self) -> usize {
        let ground = self.ground.borrow();
        self.values.bytes() + ground.known.bytes() + ground.trail.bytes()
    }

    pub fn bytes_of_a_copy(&self) -> usize {
        let ground = self.ground.borrow();
        self.values.bytes_of_a_copy() + ground.known.bytes_of_a_copy() + ground.trail.bytes_of_a_copy()
    }

    /// An occurs check asks about the time `before_now`: what the latest bindings made ground may lead to them.
    pub(super) fn is_known_ground(&self, var: Var, before_now: bool) -> bool {
        let needs = self.ground.borrow().known.get(var.0 as usize) as usize;
        needs > 0 && !(before_now && needs == self.made())
    }

    pub(super) fn note_ground(&self, vars: &[Var]) {
        let ground = &mut *self.ground.borrow_mut();
        for &var in vars {
            if ground.known.get(var.0 as usize) == 0 {
                ground.known.set(var.0 as usize, self.made() as u32);
                ground.trail.set(ground.count, var);
                ground.count += 1;
                ground.latest = self.made();
            }
        }
    }

    #[inline(always)]
    fn made(&self) -> usize {
        self.replayed + self.trail.len()
    }

    #[inline(always)]
    fn set(&mut self, var: Var, value: Term) {
        self.values.set(var.0 as usize, value);
    }

    #[inline(always)]
    fn forget_ground(&mut self) {
        let made = self.made();
        let ground = self.ground.get_mut();
        while ground.latest > made {
            ground.forget_latest();
        }
    }
}

impl GroundVars {
    fn forget_latest(&mut self) {
        self.count -= 1;
        self.known.set(self.trail.get(self.count).0 as usize, 0);
        let last = self.count.checked_sub(1).map(|index| self.trail.get(index));
        self.latest = last.map_or(0, |var| self.known.get(var.0 as usize) as usize);
    }
}
