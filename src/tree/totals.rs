//! What each subtree holds.

use super::{Edge, NodeId, Status, Tree};
use std::cell::OnceCell;
use std::ops::{AddAssign, Index, Sub};

/// Nodes count those of subsidiary trees; answers and failures do not.
#[derive(Clone, Copy, PartialEq, Default, Debug)]
pub struct Total {
    pub nodes: u32,
    pub answers: u32,
    pub failures: u32,
}

impl AddAssign for Total {
    fn add_assign(&mut self, other: Total) {
        self.nodes += other.nodes;
        self.answers += other.answers;
        self.failures += other.failures;
    }
}

impl Sub for Total {
    type Output = Total;
    fn sub(self, part: Total) -> Total {
        let (answers, failures) =
            (self.answers.saturating_sub(part.answers), self.failures.saturating_sub(part.failures));
        Total { nodes: self.nodes - part.nodes, answers, failures }
    }
}

/// The total of the subtree at each node, itself included.
#[derive(Default)]
pub struct Totals {
    totals: Vec<Total>,
    tops: OnceCell<Vec<NodeId>>,
}

impl Totals {
    pub fn new(tree: &Tree) -> Self {
        let mut totals = vec![Total::default(); tree.len()];
        for answer in &tree.answers {
            totals[answer.index()].answers = 1;
        }
        for id in tree.ids().rev() {
            let node = &tree[id];
            totals[id.index()] += Total { nodes: 1, answers: 0, failures: (node.status == Status::Failure).into() };
            if let Some(above) = node.above() {
                let total = totals[id.index()];
                totals[above.index()] +=
                    if node.edge == Edge::Root { Total { nodes: total.nodes, ..Total::default() } } else { total };
            }
        }
        Self { totals, tops: OnceCell::new() }
    }

    /// For each node, the top of its heavy path: the chain of children that each hold most of their parent's nodes.
    /// The root of a subsidiary tree always starts one.
    pub fn heavy_path_tops(&self, tree: &Tree) -> &[NodeId] {
        self.tops.get_or_init(|| {
            let mut tops = Vec::with_capacity(self.len());
            for node in tree.ids().take(self.len()) {
                let heavy = tree[node].parent().filter(|&parent| self[node].nodes > self[parent].nodes / 2);
                tops.push(heavy.map_or(node, |parent| tops[parent.index()]));
            }
            tops
        })
    }

    /// The number of nodes that the tree had when they were counted.
    pub fn len(&self) -> usize {
        self.totals.len()
    }
}

impl Index<NodeId> for Totals {
    type Output = Total;
    fn index(&self, node: NodeId) -> &Total {
        &self.totals[node.index()]
    }
}
