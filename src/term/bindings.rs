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
    trail: Vec<Binding>,
    ground: RefCell<GroundVars>,
    work: Cell<u64>,
}

/// Variables whose values are known to be ground. Without them, each step over a long list would search all of it.
#[derive(Default, Clone)]
struct GroundVars {
    /// For each variable, the length of the trail that the knowledge depends on, or 0.
    known: Vec<u32>,
    trail: Vec<Var>,
}

impl Bindings {
    #[inline(always)]
    pub fn value(&self, var: Var) -> Option<Term> {
        self.values.get(var.0 as usize).copied().filter(|value| value.cell != UNBOUND.cell)
    }

    #[inline]
    pub fn bind(&mut self, var: Var, value: Term) {
        let index = var.0 as usize;
        if index >= self.values.len() {
            self.values.resize(index + 64, UNBOUND);
        }
        self.values[index] = value;
        self.trail.push(Binding { var, value });
    }

    /// A point that [`Self::undo`] can go back to.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn since(&self, mark: usize) -> &[Binding] {
        &self.trail[mark..]
    }

    #[inline]
    pub fn undo(&mut self, mark: usize) {
        for binding in self.trail.drain(mark..) {
            self.values[binding.var.0 as usize] = UNBOUND;
        }
        let ground = self.ground.get_mut();
        while let Some(var) = ground.trail.pop_if(|var| ground.known[var.0 as usize] as usize > mark) {
            ground.known[var.0 as usize] = 0;
        }
    }

    /// Counts work done on terms, which the engine pays for in fuel.
    #[inline]
    pub fn charge(&self, work: usize) {
        self.work.set(self.work.get() + work as u64);
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// An occurs check asks about the time `before_now`: what the latest bindings made ground may lead to them.
    pub(super) fn is_known_ground(&self, var: Var, before_now: bool) -> bool {
        let needs = self.ground.borrow().known.get(var.0 as usize).map_or(0, |&needs| needs as usize);
        needs > 0 && !(before_now && needs == self.trail.len())
    }

    pub(super) fn note_ground(&self, vars: &[Var]) {
        let mut ground = self.ground.borrow_mut();
        ground.known.resize(self.values.len(), 0);
        for &var in vars {
            if ground.known[var.0 as usize] == 0 {
                ground.known[var.0 as usize] = self.trail.len() as u32;
                ground.trail.push(var);
            }
        }
    }
}
