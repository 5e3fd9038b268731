//! The values of variables, with a trail to undo them.

use super::{Term, Var};
use std::cell::{Cell, RefCell};

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Binding {
    pub var: Var,
    pub value: Term,
}

const UNBOUND: Term = Term { cell: u32::MAX, frame: 0 };

/// A substitution in triangular form: a value may mention variables that are bound later.
#[derive(Default, Clone)]
pub struct Bindings {
    values: Vec<Term>,
    /// The bindings that are being tried.
    trail: Vec<Binding>,
    /// How many came before those from a record, which serves as their trail.
    replayed: usize,
    ground: RefCell<GroundVars>,
    work: Cell<u64>,
}

/// Variables whose values are known to be ground. Without them, each step over a long list would search all of it.
#[derive(Default, Clone)]
struct GroundVars {
    /// For each variable, how many of the bindings made the knowledge depends on, or 0.
    known: Vec<u32>,
    trail: Vec<Var>,
}

impl Bindings {
    #[inline(always)]
    pub fn value(&self, var: Var) -> Option<Term> {
        self.values.get(var.0 as usize).copied().filter(|value| value.cell != UNBOUND.cell)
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
            self.values[binding.var.0 as usize] = UNBOUND;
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
                self.values[binding.var.0 as usize] = UNBOUND;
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

    pub fn bytes(&self) -> usize {
        let ground = self.ground.borrow();
        self.values.capacity() * size_of::<Term>()
            + (ground.known.capacity() + ground.trail.capacity()) * size_of::<u32>()
    }

    /// An occurs check asks about the time `before_now`: what the latest bindings made ground may lead to them.
    pub(super) fn is_known_ground(&self, var: Var, before_now: bool) -> bool {
        let needs = self.ground.borrow().known.get(var.0 as usize).map_or(0, |&needs| needs as usize);
        needs > 0 && !(before_now && needs == self.made())
    }

    pub(super) fn note_ground(&self, vars: &[Var]) {
        let mut ground = self.ground.borrow_mut();
        ground.known.resize(self.values.len(), 0);
        for &var in vars {
            if ground.known[var.0 as usize] == 0 {
                ground.known[var.0 as usize] = self.made() as u32;
                ground.trail.push(var);
            }
        }
    }

    #[inline(always)]
    fn made(&self) -> usize {
        self.replayed + self.trail.len()
    }

    #[inline(always)]
    fn set(&mut self, var: Var, value: Term) {
        let index = var.0 as usize;
        if index >= self.values.len() {
            self.values.resize(index + 64, UNBOUND);
        }
        self.values[index] = value;
    }

    #[inline(always)]
    fn forget_ground(&mut self) {
        let (made, ground) = (self.made(), self.ground.get_mut());
        while let Some(&var) = ground.trail.last()
            && ground.known[var.0 as usize] as usize > made
        {
            ground.known[var.0 as usize] = 0;
            ground.trail.pop();
        }
    }
}
