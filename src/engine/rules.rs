//! What the user chooses: the rules that shape the tree, and how far to grow it.

use crate::named::named;

named! {
    /// Which literal of a goal is resolved next.
    ComputationRule {
        Leftmost = "leftmost",
        Rightmost = "rightmost",
    }
}

named! {
    /// Which open node is visited next.
    SearchRule {
        DepthFirst = "dfs",
        BreadthFirst = "bfs",
    }
}

named! {
    Negation {
        /// A negative literal is selected whatever it holds.
        Prolog = "prolog",
        /// SLDNF as defined: only ground negative literals are selected.
        Safe = "safe",
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Rules {
    pub select: ComputationRule,
    pub search: SearchRule,
    pub negation: Negation,
    pub occurs_check: bool,
    /// Library predicates are resolved like the program's, instead of in one step.
    pub step_into_library: bool,
    /// Decides every random choice and number.
    pub seed: u64,
}

impl Rules {
    /// Whether literals run in the order in which Prolog runs them.
    pub fn has_prolog_order(self) -> bool {
        self.select == ComputationRule::Leftmost && self.search == SearchRule::DepthFirst
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Budget {
    pub nodes: usize,
    pub depth: Option<u32>,
    pub answers: Option<usize>,
}

impl Default for Budget {
    fn default() -> Self {
        Self { nodes: 100_000, depth: None, answers: None }
    }
}

impl Budget {
    /// Work that makes no node is bounded too, in proportion to the node budget: about a second by default.
    pub(super) fn work(self) -> u64 {
        (self.nodes as u64).max(100_000).saturating_mul(3_000)
    }

    pub(super) fn hidden_nodes(self) -> usize {
        self.nodes.max(100_000).saturating_mul(20)
    }
}
