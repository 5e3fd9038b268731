//! What the record holds beside its nodes.

use super::NodeId;
use crate::term::{Functor, Skeleton, Var};

/// Why the search stopped.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Outcome {
    Complete,
    Limit(Limit),
    /// What this node threw was not caught.
    Error(NodeId),
    /// This node's literal changes the database or reads input, and the rules are not Prolog's.
    NeedsPrologOrder(NodeId),
    /// The user is to choose a literal or a node.
    AwaitsChoice,
}

impl Outcome {
    /// The node whose literal stopped the search.
    pub fn node(self) -> Option<NodeId> {
        if let Outcome::Error(node) | Outcome::NeedsPrologOrder(node) = self { Some(node) } else { None }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Limit {
    Nodes,
    Depth,
    Answers,
    /// Work that makes no node: inside library predicates, and on very large terms or goals.
    Work,
    Memory,
    TermSize,
    IntegerSize,
    Output,
    /// Constraints that keep narrowing each other.
    Propagation,
}

impl Limit {
    pub fn name(self) -> &'static str {
        ["nodes", "depth", "answers", "work", "memory", "term-size", "integer-size", "output", "propagation"]
            [self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Subsidiary {
    pub root: NodeId,
    pub purpose: Purpose,
    /// How many solutions it has collected.
    pub solutions: u32,
    /// With the last step that was taken inside it. `None` until then.
    pub verdict: Option<(Verdict, u32)>,
}

/// What a subsidiary tree is opened for.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Purpose {
    Negation,
    Condition,
    /// The search for a counterexample to `forall/2`.
    Forall,
    /// `findall/3` and its kin.
    AllSolutions,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Verdict {
    Succeeds,
    /// All its solutions have been collected.
    Exhausted,
    FailsFinitely,
    Flounders,
    /// A branch was cut off at the depth limit.
    Undecided,
    Throws,
}

#[derive(Clone, Copy, Debug)]
pub struct Thrown {
    pub ball: Skeleton,
    /// The variable that an instantiation error is about.
    pub unbound: Option<Var>,
    pub is_caught: bool,
}

/// Something to warn of, at the first node where it happened.
#[derive(Clone, Copy, Debug)]
pub struct Notice {
    pub kind: NoticeKind,
    pub node: NodeId,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum NoticeKind {
    UnknownPredicate(Functor),
    UnsafeNegation,
    CyclicBinding,
    EndOfInput,
}

#[derive(Clone, Copy, Debug)]
pub struct Pruning {
    pub node: NodeId,
    pub by: NodeId,
    pub step: u32,
}
