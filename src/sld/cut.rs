//! The cut.
//!
//! A cut comes into a goal with the body of a clause. Its *origin* is the node whose selected literal was resolved with
//! that clause, and its *barrier* is the depth of that node. When the cut is selected it succeeds, and *prunes* every
//! child not yet tried of the nodes from its origin down to itself. With
//!
//! ```text
//! p(X) :- q(X), !.    p(c).    q(a).    q(b).
//! ```
//!
//! the cut in the tree of `← p(X)` prunes the branches of `q(b)` and `p(c)`. (Apt, under cut; Lloyd, under cuts.)
//!
//! That definition is for depth-first search. Another search rule gives the same answers if it never enters a branch
//! that a cut to its left could still prune, which is what a [`Thread`] is for.

use crate::syntax::{Origin, Span};
use crate::term::{Term, View, symbol};
use crate::tree::{NO_CUT, NodeId, Tree};

/// A child that has not been tried.
#[derive(Clone, Copy, Debug)]
pub struct Alternative {
    pub kind: Kind,
    pub node: NodeId,
    /// The depth of the child.
    pub depth: u32,
    /// The least barrier of a cut in its goal.
    reach: u32,
    /// Its clause has been used higher up its branch. Only `unused-first` looks.
    pub is_reuse: bool,
}

/// A built-in may have infinitely many solutions, so its children are made one at a time.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Kind {
    Child,
    /// A child whose next sibling, if it has one, is yet to be made.
    Solution,
    /// The children yet to be made, if there are any. `node` is their parent.
    MoreSolutions,
}

impl Alternative {
    #[inline]
    pub fn new(tree: &Tree, node: NodeId, kind: Kind) -> Self {
        let depth = tree[node].depth + u32::from(kind == Kind::MoreSolutions);
        Self { kind, node, depth, reach: tree.goals.reach(tree[node].goal), is_reuse: false }
    }

    /// For an alternative on the cut's own branch.
    fn is_pruned_by(&self, barrier: u32) -> bool {
        self.depth > barrier
    }
}

/// The untried children of the nodes of one branch. The deepest and leftmost is the last.
#[derive(Default)]
pub struct ChoicePoints(pub Vec<Alternative>);

/// An alternative that may be tried now, and those that must wait until it can no longer prune them.
pub struct Thread {
    pub first: Alternative,
    pub waiting: ChoicePoints,
}

impl ChoicePoints {
    /// Takes away the next alternative that a cut with this barrier prunes.
    #[inline]
    pub fn prune(&mut self, barrier: u32) -> Option<Alternative> {
        self.0.pop_if(|alternative| alternative.is_pruned_by(barrier))
    }

    /// Takes away the next alternative, with all that it could prune, and all that those could.
    pub fn split(&mut self) -> Option<Thread> {
        let first = self.0.pop()?;
        let mut reach = first.reach;
        // The depths never fall, so a deep stack need not be gone through.
        if reach != NO_CUT && self.0.first().is_some_and(|highest| highest.is_pruned_by(reach)) {
            return Some(Thread { first, waiting: std::mem::take(self) });
        }
        let mut start = self.0.len();
        while start > 0 && self.0[start - 1].is_pruned_by(reach) {
            start -= 1;
            reach = reach.min(self.0[start].reach);
        }
        Some(Thread { first, waiting: ChoicePoints(self.0.split_off(start)) })
    }
}

/// The cuts of the user's text that are left out, to see what they do.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub enum Omitted {
    #[default]
    None,
    All,
    /// The one at this place.
    One(Origin, Span),
}

impl Omitted {
    #[inline]
    pub fn covers(self, tree: &Tree, literal: Term) -> bool {
        let place = || tree.place(literal).filter(|_| tree.terms.view(literal) == View::Atom(symbol::CUT));
        match self {
            Omitted::None => false,
            Omitted::All => place().is_some(),
            Omitted::One(origin, span) => place() == Some((origin, span)),
        }
    }
}
