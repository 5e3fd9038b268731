//! One node of the record.

use super::{ClauseId, Goal};

/// The index of a node. For a shown node it is the `id` of the JSON tree.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct NodeId(u32);

impl NodeId {
    pub const ROOT: NodeId = NodeId(0);
    /// Stands for no node where an `Option` would double a field's size.
    pub const NONE: NodeId = NodeId(u32::MAX);
    const HIDDEN: u32 = 1 << 31;

    #[inline(always)]
    pub fn shown(index: usize) -> Self {
        Self(index as u32)
    }

    pub(super) fn hidden(index: usize) -> Self {
        Self(index as u32 | Self::HIDDEN)
    }

    #[inline(always)]
    pub fn is_hidden(self) -> bool {
        self.0 & Self::HIDDEN != 0
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0 & !Self::HIDDEN) as usize
    }

    #[inline(always)]
    pub fn get(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }

    /// The node recorded `count` nodes after this one.
    pub fn offset(self, count: u32) -> Self {
        Self(self.0 + count)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Status {
    Inner,
    Success,
    Failure,
    Pruned,
    Floundered,
    /// Not decided: a limit was reached, or the search has not come to it.
    Open,
    Error,
}

impl Status {
    pub const ALL: [Status; 7] =
        [Self::Inner, Self::Success, Self::Failure, Self::Pruned, Self::Floundered, Self::Open, Self::Error];

    pub fn name(self) -> &'static str {
        ["inner", "success", "failure", "pruned", "floundered", "open", "error"][self as usize]
    }
}

/// The step that made a node from the one above it.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Edge {
    /// The root of the main tree or of a subsidiary tree.
    Root,
    Clause(ClauseId),
    /// A solution of a built-in or of a library predicate.
    Builtin,
    /// The remaining solutions of a library predicate, which could not be worked out without running them.
    Untried,
    /// A solution of `retract/1`, which removes the clause when the search comes to it.
    Retract(ClauseId),
    Cut,
    /// The negated goal failed finitely.
    Negation,
    /// The two children of a negation drawn as cut and fail: `A, !, fail` and the rest.
    Refute,
    Assume,
    Then,
    Else,
    Left,
    Right,
    Call,
    /// The goal of `catch/3` threw, and its recovery goal takes over.
    Recovery,
    /// `forall/2` found no counterexample.
    Forall,
    /// One of the two ways on from a labelling.
    Choice,
}

impl Edge {
    /// The clause that was resolved with.
    pub fn clause(self) -> Option<ClauseId> {
        if let Edge::Clause(id) = self { Some(id) } else { None }
    }
}

#[derive(Clone, Debug)]
pub struct Node {
    /// The parent, or the owner of the subsidiary tree that this is the root of.
    pub(super) above: NodeId,
    pub depth: u32,
    /// How many bases lie above it.
    pub(super) height: u32,
    /// The variables of this node's branch are `0..vars`, so a child's clause gets the frame `vars`.
    pub vars: u32,
    pub goal: Goal,
    /// Where the bindings of its step start. They end where the next node's start.
    pub(super) bindings: u32,
    pub(super) last_child: NodeId,
    /// Siblings are a ring: the last, which is the newest, leads back to the first.
    pub(super) next_sibling: NodeId,
    /// When it was visited or pruned.
    step: u32,
    /// The node that pruned it, or else the index of its subsidiary tree.
    link: u32,
    /// A hash of its place in the tree. Chance is drawn from it, so that it does not depend on the search rule.
    pub position: u32,
    pub edge: Edge,
    pub status: Status,
    flags: u8,
}

/// What may be true of a node.
#[derive(Clone, Copy)]
pub enum Flag {
    /// The goal's focus is the selected literal.
    HasSelection,
    /// It is `Open` because it lies at the depth limit.
    CutOff,
    /// Its step made a cyclic binding.
    Cyclic,
    /// It is in a pruned branch that has been grown to be looked at.
    Ghost,
    /// Its base is not the node above it.
    OwnBase,
    /// Its step changed the constraints.
    Updates,
}

/// One-to-one, with every bit of the result depending on every bit of `value`.
#[inline]
pub(super) fn scramble(value: u32) -> u32 {
    let mixed = value.wrapping_add(0x9E37_79B9).wrapping_mul(0x85EB_CA6B);
    (mixed ^ (mixed >> 15)).wrapping_mul(0xC2B2_AE35).rotate_left(13)
}

const UNSET: u32 = u32::MAX;

impl Node {
    pub fn root(goal: Goal, vars: u32) -> Self {
        Self {
            above: NodeId::NONE,
            depth: 0,
            height: 0,
            vars,
            goal,
            bindings: 0,
            last_child: NodeId::NONE,
            next_sibling: NodeId::NONE,
            step: UNSET,
            link: UNSET,
            position: 0,
            edge: Edge::Root,
            status: Status::Open,
            flags: 0,
        }
    }

    #[inline]
    pub fn under(above: NodeId, upper: &Node, base: &Node, edge: Edge, goal: Goal, vars: u32) -> Self {
        Self {
            above,
            depth: upper.depth + 1,
            height: base.height + 1,
            position: upper.position.wrapping_add(1),
            edge,
            ..Self::root(goal, vars)
        }
    }

    #[inline(always)]
    pub fn set(&mut self, flag: Flag) {
        self.flags |= 1 << flag as u8;
    }

    #[inline(always)]
    pub(super) fn is(&self, flag: Flag) -> bool {
        self.flags & 1 << flag as u8 != 0
    }

    #[inline(always)]
    pub fn has_selection(&self) -> bool {
        self.is(Flag::HasSelection)
    }

    pub fn is_cut_off(&self) -> bool {
        self.is(Flag::CutOff)
    }

    #[inline(always)]
    pub fn is_cyclic(&self) -> bool {
        self.is(Flag::Cyclic)
    }

    #[inline(always)]
    pub fn is_ghost(&self) -> bool {
        self.is(Flag::Ghost)
    }

    /// The parent, or the owner if this is a subsidiary root.
    #[inline(always)]
    pub fn above(&self) -> Option<NodeId> {
        self.above.get()
    }

    pub fn parent(&self) -> Option<NodeId> {
        self.above().filter(|_| self.edge != Edge::Root)
    }

    /// The order of its first visit.
    pub fn step(&self) -> Option<u32> {
        (self.step != UNSET && self.pruned_at().is_none()).then_some(self.step)
    }

    pub fn pruned_at(&self) -> Option<u32> {
        (self.status == Status::Pruned || self.is_ghost()).then_some(self.step)
    }

    pub fn pruned_by(&self) -> Option<NodeId> {
        (self.status == Status::Pruned).then_some(NodeId(self.link))
    }

    pub(super) fn subsidiary(&self) -> Option<usize> {
        (self.link != UNSET && self.status != Status::Pruned).then_some(self.link as usize)
    }

    pub(super) fn set_step(&mut self, step: usize) {
        self.step = step as u32;
    }

    pub fn set_subsidiary(&mut self, index: usize) {
        self.link = index as u32;
    }

    /// Makes it an open ghost of a branch that was pruned at `step`.
    pub fn make_ghost(&mut self, step: u32) {
        self.status = Status::Open;
        self.link = UNSET;
        self.step = step;
        self.set(Flag::Ghost);
    }

    pub fn prune(&mut self, by: NodeId, step: usize) {
        self.status = Status::Pruned;
        self.link = by.0;
        self.step = step as u32;
    }
}
