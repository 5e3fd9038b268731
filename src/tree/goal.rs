//! Goals as lists that share their tails.
//!
//! A goal is a zipper: the literals left of a focus, nearest first, and the literals from the focus on. Replacing the
//! focus by a clause's body then costs only the body, whichever end the computation rule works at.

use super::NodeId;
use crate::term::Term;

const EMPTY: u32 = u32::MAX;
/// The reach of a literal that can prune nothing.
pub const NO_CUT: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Goal {
    left: u32,
    right: u32,
}

impl Goal {
    pub const EMPTY: Goal = Goal { left: EMPTY, right: EMPTY };

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn has_left(self) -> bool {
        self.left != EMPTY
    }
}

/// A literal in a goal.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    pub literal: Term,
    /// The node whose step brought it into the goal.
    pub origin: NodeId,
    /// A cut in it prunes the untried children of the nodes at this depth and below.
    pub barrier: u32,
    /// The node of the innermost `catch/3` around it, or [`NodeId::NONE`].
    pub handler: NodeId,
    /// The least depth at which it could prune children, by a cut or a throw.
    pub reach: u32,
}

#[derive(Clone, Copy)]
struct Link {
    occurrence: Occurrence,
    next: u32,
    /// The least reach from here to the end of the list.
    reach: u32,
}

#[derive(Default)]
pub struct Goals(Vec<Link>);

impl Goals {
    #[inline(always)]
    pub fn focus(&self, goal: Goal) -> Option<Occurrence> {
        self.0.get(goal.right as usize).map(|link| link.occurrence)
    }

    /// The goal without its focus.
    #[inline(always)]
    pub fn rest(&self, goal: Goal) -> Goal {
        Goal { right: self.0[goal.right as usize].next, ..goal }
    }

    /// The goal with a new focus, just before the old one.
    #[inline(always)]
    pub fn insert(&mut self, goal: Goal, occurrence: Occurrence) -> Goal {
        Goal { right: self.cons(occurrence, goal.right), ..goal }
    }

    /// Moves the focus to the right, or to the left if `distance` is negative.
    pub fn shift(&mut self, goal: Goal, distance: isize) -> Goal {
        let (mut from, mut to) = if distance > 0 { (goal.right, goal.left) } else { (goal.left, goal.right) };
        for _ in 0..distance.unsigned_abs() {
            let link = self.0[from as usize];
            (from, to) = (link.next, self.cons(link.occurrence, to));
        }
        if distance > 0 { Goal { left: to, right: from } } else { Goal { left: from, right: to } }
    }

    /// The literals left of the focus, nearest first.
    pub fn left(&self, goal: Goal) -> impl Iterator<Item = Occurrence> + Clone {
        self.list(goal.left)
    }

    /// The focus and the literals right of it.
    pub fn right(&self, goal: Goal) -> impl Iterator<Item = Occurrence> + Clone {
        self.list(goal.right)
    }

    /// All the literals, from left to right.
    pub fn literals(&self, goal: Goal) -> Vec<Occurrence> {
        let mut literals: Vec<_> = self.left(goal).collect();
        literals.reverse();
        literals.extend(self.right(goal));
        literals
    }

    /// The least depth at which a literal of the goal could prune children.
    #[inline(always)]
    pub fn reach(&self, goal: Goal) -> u32 {
        self.reach_from(goal.left).min(self.reach_from(goal.right))
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.0.truncate(len);
    }

    pub(super) fn reserve_times(&mut self, times: usize) {
        let _ = self.0.try_reserve(self.0.len() * times);
    }

    pub(super) fn bytes(&self) -> usize {
        self.0.len() * size_of::<Link>()
    }

    #[inline(always)]
    fn cons(&mut self, occurrence: Occurrence, next: u32) -> u32 {
        self.0.push(Link { occurrence, next, reach: occurrence.reach.min(self.reach_from(next)) });
        self.0.len() as u32 - 1
    }

    #[inline(always)]
    fn reach_from(&self, list: u32) -> u32 {
        self.0.get(list as usize).map_or(NO_CUT, |link| link.reach)
    }

    fn list(&self, first: u32) -> impl Iterator<Item = Occurrence> + Clone {
        let links = std::iter::successors(self.0.get(first as usize), |link| self.0.get(link.next as usize));
        links.map(|link| link.occurrence)
    }
}
