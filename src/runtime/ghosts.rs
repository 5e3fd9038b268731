//! Ghosts: the branches that cuts pruned, grown afterwards to show what would have been there. They take no steps, give
//! no answers and have no effects.

use crate::sld::cut::{Alternative, Kind};

const MOST_BRANCHES: usize = 24;
pub const NODES_PER_BRANCH: usize = 24;
pub const FUEL_PER_BRANCH: u64 = 100_000;

#[derive(Default)]
pub struct Ghosts {
    /// What cuts have pruned, and is to be grown.
    pub branches: Vec<Alternative>,
    /// The depth at which the branch being grown starts, or else 0.
    pub depth: u32,
}

impl Ghosts {
    /// Keeps a pruned branch if it can be grown, and says whether it did.
    pub fn keep(&mut self, pruned: Alternative) -> bool {
        let is_kept =
            !pruned.node.is_hidden() && pruned.kind != Kind::MoreSolutions && self.branches.len() < MOST_BRANCHES;
        self.branches.extend(is_kept.then_some(pruned));
        is_kept
    }
}
