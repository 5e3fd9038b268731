//! Searches through a term. All of them end on cyclic terms, and are linear on terms with shared parts.

use super::{Args, Env, Term, Var, View};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::ControlFlow;

/// Compound terms that a walk passes before it starts to remember them. Most walks are shorter, and never hash.
const UNREMEMBERED: u32 = 256;
/// What remembering a term costs, in the units of [`super::Bindings::charge`].
const HASHING: usize = 4;

/// The compound terms that a walk has been through.
#[derive(Default)]
pub(super) struct Visited {
    count: u32,
    seen: FxHashSet<u64>,
}

impl Visited {
    #[inline]
    pub fn is_new(&mut self, args: Args) -> bool {
        self.count += 1;
        self.count <= UNREMEMBERED || self.seen.insert(args.identity())
    }
}

/// The compound terms that a walk over two terms has already paired, as a union-find forest.
#[derive(Default)]
pub struct Classes {
    count: u32,
    parent: FxHashMap<u64, u64>,
}

impl Classes {
    /// Pairs two terms. False if they were paired already, so that their arguments need no second look.
    #[inline]
    pub fn merge(&mut self, left: Args, right: Args) -> bool {
        self.count += 1;
        if self.count <= UNREMEMBERED {
            return left.identity() != right.identity();
        }
        let left = self.root(left.identity());
        let right = self.root(right.identity());
        left != right && self.parent.insert(left, right).is_none()
    }

    pub fn work(&self) -> usize {
        self.count as usize + self.parent.len() * HASHING
    }

    fn root(&mut self, mut member: u64) -> u64 {
        while let Some(&parent) = self.parent.get(&member) {
            let Some(&grandparent) = self.parent.get(&parent) else { return parent };
            self.parent.insert(member, grandparent);
            member = grandparent;
        }
        member
    }
}

impl Env<'_> {
    /// The unbound variables of some terms, in order of first occurrence.
    pub fn variables(self, terms: impl IntoIterator<Item = Term>) -> Vec<Var> {
        let mut found = Vec::new();
        let mut seen = FxHashSet::default();
        for term in terms {
            self.find_variable(term, None, |var| {
                if seen.insert(var) {
                    found.push(var);
                }
                false
            });
        }
        found
    }

    pub fn first_variable(self, term: Term) -> Option<Var> {
        self.find_variable(term, None, |_| true)
    }

    /// Whether `var` occurs in `term`, even if it has just been bound.
    pub fn occurs(self, var: Var, term: Term) -> bool {
        self.find_variable(term, Some(var), |found| found == var).is_some()
    }

    pub fn is_cyclic(self, term: Term) -> bool {
        // True while a term is on the path from the top, false once it is known to be finite.
        let mut on_path = FxHashMap::default();
        let mut pending = vec![ControlFlow::Continue(term)];
        while let Some(task) = pending.pop() {
            self.bindings.charge(HASHING);
            match task {
                ControlFlow::Break(identity) => drop(on_path.insert(identity, false)),
                ControlFlow::Continue(term) => {
                    let View::Compound(_, args) = self.view(term) else { continue };
                    match on_path.get(&args.identity()) {
                        Some(true) => return true,
                        Some(false) => continue,
                        None => on_path.insert(args.identity(), true),
                    };
                    pending.push(ControlFlow::Break(args.identity()));
                    pending.extend(args.iter().map(ControlFlow::Continue));
                }
            }
        }
        false
    }

    /// The first variable that is `wanted`, from left to right. `as_unbound` is not looked through.
    fn find_variable(self, term: Term, as_unbound: Option<Var>, mut wanted: impl FnMut(Var) -> bool) -> Option<Var> {
        const WORTH_NOTING: u32 = 16;
        let mut visited = Visited::default();
        let mut passed = Vec::new();
        // A term that can be changed may not stay ground.
        let mut ground = !self.terms.allows_changes();
        // Whole argument lists wait here, so that a flat term needs no allocation.
        let mut waiting: Vec<(Args, usize)> = Vec::new();
        let mut args = Args::NONE;
        let mut next = 0;
        let mut term = term;
        let found = loop {
            match self.top(term) {
                View::Var(var) => match self.bindings.value(var).filter(|_| as_unbound != Some(var)) {
                    Some(_) if self.bindings.is_known_ground(var, as_unbound.is_some()) => {}
                    Some(value) => {
                        if visited.count > 1 {
                            passed.push(var);
                        }
                        term = value;
                        continue;
                    }
                    None if wanted(var) => break Some(var),
                    None => ground = false,
                },
                View::Compound(_, inner) if !inner.is_closed() && visited.is_new(inner) => {
                    if next < args.len() {
                        waiting.push((args, next));
                    }
                    args = inner;
                    next = 0;
                }
                _ => {}
            }
            if next == args.len() {
                let Some(outer) = waiting.pop() else { break None };
                (args, next) = outer;
            }
            term = args.get(next);
            next += 1;
        };
        if found.is_none() && ground && visited.count > WORTH_NOTING {
            self.bindings.note_ground(&passed);
        }
        self.bindings.charge(visited.count as usize + visited.seen.len() * HASHING);
        found
    }
}
