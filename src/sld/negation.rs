//! Negation as finite failure, and finite failure itself.
//!
//! A tree *fails finitely* if it is finite and all its leaves are failures. When `\+ A` is selected, `← A` gets a
//! *subsidiary tree*. If that has a success, the node is a failure. If it fails finitely, the node has one child: its goal
//! without `\+ A`, with nothing bound. If it does neither, neither does the node.
//!
//! The rule is sound only when `A` is ground. *Safe* negation therefore selects no other negative literal, and a goal
//! that has nothing else *flounders*. Prolog does not check: with `p(a)` alone, `\+ p(X), X = b` fails.
//! (Clark 1978; Lloyd, under SLDNF-resolution; the subsidiary trees are as in Apt and Doets 1994.)

use super::{Call, Resolver, Scope, resolvent};
use crate::named::named;
use crate::term::{Term, symbol};
use crate::tree::{Edge, Literal, Status, Verdict};

named! {
    Negation {
        /// A negative literal is selected whatever it holds.
        Prolog = "prolog",
        /// SLDNF as defined: only ground negative literals are selected.
        Safe = "safe",
        /// No subsidiary tree, but two children: `A, !, fail, Rest` and `Rest`.
        CutFail = "cut-fail",
    }
}

/// The leaves, other than failures, of a tree that has been searched and has no success.
#[derive(Clone, Copy, Default)]
pub struct Leaves {
    has_open: bool,
    has_floundered: bool,
}

impl Leaves {
    #[inline]
    pub fn note(&mut self, leaf: Status) {
        self.has_open |= leaf == Status::Open;
        self.has_floundered |= leaf == Status::Floundered;
    }

    /// A tree that was not searched to its end has not failed.
    pub fn verdict(self) -> Verdict {
        if self.has_open {
            Verdict::Undecided
        } else if self.has_floundered {
            Verdict::Flounders
        } else {
            Verdict::FailsFinitely
        }
    }
}

/// What becomes of a node whose selected literal is decided by a subsidiary tree.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Conclusion {
    /// The literal is true.
    Holds,
    Leaf(Status),
}

/// For `\+ A`, given the verdict on `← A`.
pub fn conclusion(verdict: Verdict) -> Conclusion {
    match verdict {
        Verdict::Succeeds => Conclusion::Leaf(Status::Failure),
        Verdict::FailsFinitely => Conclusion::Holds,
        verdict => Conclusion::Leaf(leaf_without_success(verdict)),
    }
}

/// For a literal that needs a success of its subsidiary tree, and has none.
pub fn leaf_without_success(verdict: Verdict) -> Status {
    match verdict {
        Verdict::FailsFinitely => Status::Failure,
        Verdict::Flounders => Status::Floundered,
        _ => Status::Open,
    }
}

/// Prolog's own definition, `\+ A :- A, !, fail.` and `\+ A.`: records those two resolvents of the current node.
pub fn cut_and_fail(resolver: &mut Resolver, selected: &Call, body: Term) {
    let node = resolver.node;
    let first = resolver.tree.next_id_under(node);
    let scope = resolvent::own_scope(resolver, selected);
    let ending = [symbol::CUT, symbol::FAIL]
        .map(|name| Literal { term: resolver.tree.terms.atom(name), cuts: name == symbol::CUT });
    let goal = resolver.prepend(&ending, 0, resolver.rest(node), scope, first);
    // A cut in `A` stays in it.
    let goal = resolver.prepend_body(body, goal, Scope { barrier: scope.barrier + 1, ..scope }, first);
    resolver.record(node, Edge::Refute, goal);
    resolver.record(node, Edge::Assume, resolver.rest(node));
}
