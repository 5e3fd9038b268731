//! The search of one tree, and what it is for.

use super::agenda::Agenda;
use crate::builtins::{Finish, Solutions};
use crate::sld::negation::Leaves;
use crate::term::{Skeleton, Term};
use crate::tree::{Extent, NodeId, Purpose};

pub struct Search {
    pub aim: Aim,
    /// The node whose literal it answers.
    pub owner: NodeId,
    pub agenda: Agenda,
    /// A success leaf that the owner has yet to act on.
    pub success: Option<NodeId>,
    pub leaves: Leaves,
    /// While a library call looks ahead for its next solution: the work at which it gives up. Searches inside it
    /// have the same.
    pub look_ahead_until: Option<u64>,
}

pub enum Aim {
    /// The main tree.
    Answers,
    Negation,
    /// Without `then`, the first solution just replaces the literal.
    Condition {
        then: Option<Term>,
        otherwise: Option<Term>,
    },
    Forall,
    Collect(Box<Collection>),
    /// A hidden tree, each of whose successes is a child of the owner. Until one is, it has the extent before it.
    Library(Option<Extent>),
}

pub struct Collection {
    pub template: Term,
    pub shown: Term,
    pub finish: Finish,
    pub found: Vec<Skeleton>,
}

/// What can give a node another child.
pub enum Producer {
    Builtin(Solutions),
    /// A suspended library call, with any searches that were in progress inside it.
    Library(Vec<Search>),
}

impl Aim {
    pub fn purpose(&self) -> Option<Purpose> {
        match self {
            Aim::Negation => Some(Purpose::Negation),
            Aim::Condition { .. } => Some(Purpose::Condition),
            Aim::Forall => Some(Purpose::Forall),
            Aim::Collect(_) => Some(Purpose::AllSolutions),
            Aim::Answers | Aim::Library(_) => None,
        }
    }
}

impl Search {
    pub fn new(aim: Aim, owner: NodeId, agenda: Agenda) -> Self {
        Self { aim, owner, agenda, success: None, leaves: Leaves::default(), look_ahead_until: None }
    }
}
