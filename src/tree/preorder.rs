//! The tree as a sequence. In preorder a subtree is a range of ranks, so what it holds is found by binary search.
//!
//! The *call* at a node is its selected literal. A node's *level* is the depth of the step that brought its own
//! selected literal into the goal. While the computation rule keeps to a call, levels are greater than that call's
//! depth, so the first node of a branch with a lower level is where the call *exits*.

use super::{Edge, NodeId, Status, Totals, Tree};
use std::ops::Range;

/// Ranks whose least level is kept, so that a search for an exit can pass over them at once.
const BLOCK: usize = 128;

/// How a branch ends.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Ending {
    Success,
    /// A dead end: it failed, or threw a ball that was caught.
    Failure,
    Pruned,
    /// It is open, flounders, or ended the search with an error.
    Undecided,
}

/// The ranks of the roots and leaves of all the trees that lie inside the same number of others.
#[derive(Default)]
struct Nesting {
    roots: Vec<u32>,
    leaves: [Vec<u32>; 4],
}

#[derive(Default)]
pub struct Preorder {
    nodes: Vec<NodeId>,
    levels: Vec<u32>,
    least_levels: Vec<u32>,
    /// By rank, an index into `nestings`.
    nesting: Vec<u32>,
    nestings: Vec<Nesting>,
    /// While it is built: the depth and the end of each tree around the next rank.
    around: Vec<(u32, u32)>,
}

impl Preorder {
    /// Indexes up to `most` more nodes, and says whether that was all. It may be read only then.
    pub fn advance(&mut self, tree: &Tree, totals: &Totals, most: usize) -> bool {
        if self.nodes.is_empty() {
            self.nodes = vec![NodeId::ROOT; totals.len()];
            for (index, &rank) in totals.ranks(tree).iter().enumerate() {
                self.nodes[rank as usize] = NodeId::shown(index);
            }
            self.levels.reserve(totals.len());
            self.nesting.reserve(totals.len());
        }
        let start = self.levels.len();
        for rank in start..self.nodes.len().min(start.saturating_add(most)) {
            self.push(tree, totals, rank as u32);
        }
        self.levels.len() == self.nodes.len()
    }

    pub fn node(&self, rank: u32) -> NodeId {
        self.nodes[rank as usize]
    }

    pub fn level(&self, rank: u32) -> u32 {
        self.levels[rank as usize]
    }

    /// The root of the main or subsidiary tree that a rank lies in.
    pub fn root(&self, rank: u32) -> NodeId {
        let roots = &self.nesting_of(rank).roots;
        self.node(roots[roots.partition_point(|&root| root <= rank) - 1])
    }

    /// The ranks of some leaves in a range under `top`. Those of subsidiary trees under it are left out.
    pub fn leaves(&self, top: u32, ending: Ending, ranks: Range<u32>) -> &[u32] {
        let leaves = &self.nesting_of(top).leaves[ending as usize];
        let before = |bound| leaves.partition_point(|&rank| rank < bound);
        &leaves[before(ranks.start)..before(ranks.end.max(ranks.start))]
    }

    /// The first rank in a range whose level is `depth` or less.
    pub fn next_exit(&self, depth: u32, ranks: Range<u32>) -> Option<u32> {
        let mut rank = ranks.start as usize;
        while rank < ranks.end as usize {
            if self.least_levels[rank / BLOCK] > depth {
                rank = (rank / BLOCK + 1) * BLOCK;
            } else if self.levels[rank] > depth {
                rank += 1;
            } else {
                return Some(rank as u32);
            }
        }
        None
    }

    fn nesting_of(&self, rank: u32) -> &Nesting {
        &self.nestings[self.nesting[rank as usize] as usize]
    }

    fn push(&mut self, tree: &Tree, totals: &Totals, rank: u32) {
        let node = self.node(rank);
        while self.around.pop_if(|(_, end)| *end <= rank).is_some() {}
        if tree[node].edge == Edge::Root {
            self.around.push((tree[node].depth, rank + totals[node].nodes));
            if self.nestings.len() < self.around.len() {
                self.nestings.push(Nesting::default());
            }
            self.nestings[self.around.len() - 1].roots.push(rank);
        }
        let nesting = self.around.len() - 1;
        // An empty goal, or a `dif/2` that was copied in, ends no call outside its own tree.
        let level = level(tree, node).max(self.around[nesting].0);
        self.levels.push(level);
        self.nesting.push(nesting as u32);
        match self.least_levels.get_mut(rank as usize / BLOCK) {
            Some(least) => *least = level.min(*least),
            None => self.least_levels.push(level),
        }
        if let Some(ending) = ending(tree, node) {
            self.nestings[nesting].leaves[ending as usize].push(rank);
        }
    }
}

fn level(tree: &Tree, id: NodeId) -> u32 {
    let node = &tree[id];
    // What was pruned never became a solution.
    if node.pruned_at().is_some() || node.edge == Edge::Untried {
        return node.depth;
    }
    let next = tree.goals.focus(node.goal).or_else(|| tree.goals.left(node.goal).next());
    next.filter(|_| node.status != Status::Success).map_or(0, |next| tree[next.origin].depth)
}

fn ending(tree: &Tree, id: NodeId) -> Option<Ending> {
    Some(match tree[id].status {
        Status::Inner => return None,
        _ if tree[id].is_ghost() => Ending::Pruned,
        Status::Success => Ending::Success,
        Status::Failure => Ending::Failure,
        Status::Pruned => Ending::Pruned,
        Status::Error if tree.thrown.get(&id).is_some_and(|thrown| thrown.is_caught) => Ending::Failure,
        Status::Error | Status::Floundered | Status::Open => Ending::Undecided,
    })
}
