//! What the user chooses: the rules that shape the tree, and how far to grow it.

use crate::named::named;
use crate::syntax::{Origin, Span};

named! {
    /// Which literal of a goal is resolved next.
    ComputationRule {
        Leftmost = "leftmost",
        Rightmost = "rightmost",
        /// The literal that has waited longest, the leftmost among equals.
        Fair = "fair",
        /// The literal that unifies with the fewest heads, the leftmost among equals.
        FewestClauses = "fewest-clauses",
        Random = "random",
        ByHand = "hand",
    }
}

named! {
    /// Which open node is visited next.
    SearchRule {
        DepthFirst = "dfs",
        BreadthFirst = "bfs",
        IterativeDeepening = "iddfs",
        /// Depth-first, but clauses not yet used on the branch go first.
        UnusedFirst = "unused-first",
        ByHand = "hand",
    }
}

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

/// The cuts of the user's text that are left out, to see what they do.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub enum Omitted {
    #[default]
    None,
    All,
    /// The one at this place.
    One(Origin, Span),
}

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Rules {
    pub omitted_cuts: Omitted,
    /// What cuts prune is kept, so that it can be grown afterwards.
    pub ghosts: bool,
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
