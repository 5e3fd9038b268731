//! How far to grow a tree.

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
