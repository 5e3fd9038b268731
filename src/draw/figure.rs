//! A tree of labelled boxes, before it has a geometry, and how each box stands at a given step.

use super::line::joined;
use super::{Line, Spacing};
use crate::term::Var;
use crate::tree::{ClauseId, NodeId, Status};

/// A step that never comes.
pub const NEVER: u32 = u32::MAX;

/// The items are in preorder, and a framed item comes before its owner's children.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Figure {
    pub items: Vec<Item>,
    pub spacing: Spacing,
}

/// What an item stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Key {
    Node(NodeId),
    /// The folded subtrees of this node.
    Below(NodeId),
    /// A stretch of a branch that starts at this node.
    Chain(NodeId),
    /// A run of siblings that starts at this node.
    Siblings(NodeId),
    /// The steps that are folded into the edge that leads to this node.
    Stretch(NodeId),
    /// A clause whose head does not unify with this node's selected literal.
    Attempt(NodeId, ClauseId),
}

impl Key {
    pub fn node(self) -> NodeId {
        let (Key::Node(node)
        | Key::Below(node)
        | Key::Chain(node)
        | Key::Siblings(node)
        | Key::Stretch(node)
        | Key::Attempt(node, _)) = self;
        node
    }
}

#[derive(Clone, PartialEq, Debug)]
pub struct Item {
    pub key: Key,
    pub above: Option<usize>,
    /// It is the root of a subsidiary tree, drawn in a frame beside its owner.
    pub frame: Option<Frame>,
    pub text: Vec<Line>,
    /// On the edge that leads to it.
    pub label: Vec<Line>,
    /// Under a leaf.
    pub caption: Vec<Line>,
    /// The nodes that a badge stands for, or that are folded into a node's edge.
    pub folded: Option<u32>,
    /// The variables that its text shows, by name.
    pub variables: Vec<(String, Var)>,
    pub status: Status,
    pub is_ghost: bool,
    /// The item above whose call this one repeats.
    pub repeats: Option<usize>,
    /// The step from which it is known to be an alternative.
    pub announced: u32,
    pub appears: u32,
    /// The step from which its status is known.
    pub decided: u32,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Frame {
    pub question: Line,
    pub verdict: Line,
    pub decided: u32,
}

impl Frame {
    pub fn title(&self, step: u32) -> &Line {
        if step >= self.decided { &self.verdict } else { &self.question }
    }
}

#[derive(Clone, Copy, PartialEq, PartialOrd, Debug)]
pub enum Stage {
    Absent,
    /// An alternative that is still to be tried: only its edge is drawn.
    Announced,
    Undecided,
    Decided,
}

impl Item {
    /// An item that is there from the start.
    pub fn new(key: Key, above: Option<usize>, text: Vec<Line>) -> Self {
        let (label, caption) = Default::default();
        Self {
            key,
            above,
            frame: None,
            text,
            label,
            caption,
            folded: None,
            variables: Vec::new(),
            status: Status::Inner,
            is_ghost: false,
            repeats: None,
            announced: 0,
            appears: 0,
            decided: 0,
        }
    }

    pub fn is_badge(&self) -> bool {
        !matches!(self.key, Key::Node(_))
    }

    /// Its edge is several steps, and its label starts by counting them.
    pub fn has_folded_edge(&self) -> bool {
        self.folded.is_some() && !self.is_badge()
    }

    pub fn stage(&self, step: u32) -> Stage {
        match step {
            _ if step >= self.appears && step >= self.decided => Stage::Decided,
            _ if step >= self.appears => Stage::Undecided,
            _ if step >= self.announced => Stage::Announced,
            _ => Stage::Absent,
        }
    }

    pub fn spoken(&self, step: u32) -> String {
        let title = self.frame.iter().map(|frame| frame.title(step).clone()).collect();
        let caption = if self.stage(step) == Stage::Decided { self.caption.clone() } else { Vec::new() };
        let parts = [title, self.label.clone(), self.text.clone(), caption].map(|lines| joined(&lines).text());
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
    }

    pub fn status_at(&self, step: u32) -> Status {
        if self.stage(step) == Stage::Decided { self.status } else { Status::Open }
    }
}

impl Figure {
    /// The indices of the items right under each item, a framed one first.
    pub fn below(&self) -> Vec<Vec<usize>> {
        let mut below = vec![Vec::new(); self.items.len()];
        for (index, item) in self.items.iter().enumerate() {
            item.above.into_iter().for_each(|above| below[above].push(index));
        }
        below
    }
}
