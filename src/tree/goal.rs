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
    /// A cut in it prunes the untried children of the nodes at this depth and below. [`NO_CUT`] if it has none.
    pub barrier: u32,
    /// The node of the innermost `catch/3` around it, or [`NodeId::NONE`].
    pub handler: NodeId,
    /// The least depth at which it could prune children, by a cut or a throw.
    pub reach: u32,
}

#[derive(Clone, Copy)]
struct Link {
    literal: Term,
    origin: NodeId,
    next: u32,
    /// An index into [`Goals::controls`].
    control: u32,
}

/// What a literal has to do with cuts and exceptions. For most that is nothing, so neighbours share it.
#[derive(Clone, Copy, PartialEq)]
struct Control {
    barrier: u32,
    handler: NodeId,
    reach: u32,
    /// The least reach from here to the end of the list.
    least_reach: u32,
}

pub struct Goals {
    links: Vec<Link>,
    /// The first is that of a list without cuts or handlers.
    controls: Vec<Control>,
}

#[derive(Clone, Copy)]
pub(super) struct Extent {
    links: usize,
    controls: usize,
}

impl Default for Goals {
    fn default() -> Self {
        let none = Control { barrier: NO_CUT, handler: NodeId::NONE, reach: NO_CUT, least_reach: NO_CUT };
        Self { links: Vec::new(), controls: vec![none] }
    }
}

impl Goals {
    #[inline(always)]
    pub fn focus(&self, goal: Goal) -> Option<Occurrence> {
        self.links.get(goal.right as usize).map(|link| self.occurrence(link))
    }

    /// The goal without its focus.
    #[inline(always)]
    pub fn rest(&self, goal: Goal) -> Goal {
        Goal { right: self.links[goal.right as usize].next, ..goal }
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
            let link = self.links[from as usize];
            from = link.next;
            to = self.cons(self.occurrence(&link), to);
        }
        if distance > 0 { Goal { left: to, right: from } } else { Goal { left: from, right: to } }
    }

    /// The goal without some of the literals left of its focus.
    pub fn retain_left(&mut self, goal: Goal, is_kept: impl Fn(&Occurrence) -> bool) -> Goal {
        let kept = Vec::from_iter(self.left(goal).filter(is_kept));
        Goal { left: kept.into_iter().rev().fold(EMPTY, |left, occurrence| self.cons(occurrence, left)), ..goal }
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

    pub(super) fn extent(&self) -> Extent {
        Extent { links: self.links.len(), controls: self.controls.len() }
    }

    pub(super) fn truncate(&mut self, extent: Extent) {
        self.links.truncate(extent.links);
        self.controls.truncate(extent.controls);
    }

    pub(super) fn reserve_times(&mut self, times: usize) {
        let _ = self.links.try_reserve(self.links.len() * times);
        let _ = self.controls.try_reserve(self.controls.len() * times);
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.links[..]) + size_of_val(&self.controls[..])
    }

    #[inline(always)]
    fn cons(&mut self, occurrence: Occurrence, next: u32) -> u32 {
        let Occurrence { literal, origin, barrier, handler, reach } = occurrence;
        let mut control = self.control_of(next);
        let following = self.controls[control as usize];
        let own = Control { barrier, handler, reach, least_reach: reach.min(following.least_reach) };
        if own != following {
            control = self.controls.len() as u32;
            self.controls.push(own);
        }
        self.links.push(Link { literal, origin, next, control });
        self.links.len() as u32 - 1
    }

    #[inline(always)]
    fn occurrence(&self, link: &Link) -> Occurrence {
        let Control { barrier, handler, reach, .. } = self.controls[link.control as usize];
        Occurrence { literal: link.literal, origin: link.origin, barrier, handler, reach }
    }

    #[inline(always)]
    fn control_of(&self, list: u32) -> u32 {
        self.links.get(list as usize).map_or(0, |link| link.control)
    }

    #[inline(always)]
    fn reach_from(&self, list: u32) -> u32 {
        self.controls[self.control_of(list) as usize].least_reach
    }

    fn list(&self, first: u32) -> impl Iterator<Item = Occurrence> + Clone {
        let links = std::iter::successors(self.links.get(first as usize), |link| self.links.get(link.next as usize));
        links.map(|link| self.occurrence(link))
    }
}
