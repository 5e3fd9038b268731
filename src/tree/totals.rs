//! What each subtree holds.

use super::{Edge, NodeId, Status, Tree};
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
pub struct Totals(Vec<Total>);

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
        Self(totals)
    }

    /// The number of nodes that the tree had when they were counted.
    pub fn len(&self) -> usize {
        self.0.len()
    }
}

impl Index<NodeId> for Totals {
    type Output = Total;
    fn index(&self, node: NodeId) -> &Total {
        &self.0[node.index()]
    }
}
