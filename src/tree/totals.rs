//! What each subtree holds, and where it lies.

use super::{Edge, NodeId, Status, Tree};
use std::cell::OnceCell;
use std::ops::{AddAssign, Index, Sub};

/// Nodes count those of subsidiary trees; answers and failures do not.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default, Debug)]
pub struct Total {
    pub nodes: u32,
    pub answers: u32,
    pub failures: u32,
}

impl AddAssign for Total {
    #[inline(always)]
    fn add_assign(&mut self, other: Total) {
        self.nodes += other.nodes;
        self.answers += other.answers;
        self.failures += other.failures;
    }
}

impl Sub for Total {
    type Output = Total;
    fn sub(self, part: Total) -> Total {
        let answers = self.answers.saturating_sub(part.answers);
        let failures = self.failures.saturating_sub(part.failures);
        Total { nodes: self.nodes - part.nodes, answers, failures }
    }
}

/// The total of the subtree at each node, itself included.
#[derive(Default)]
pub struct Totals {
    totals: Vec<Total>,
    ranks: OnceCell<Vec<u32>>,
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
        Self { totals, ranks: OnceCell::new(), tops: OnceCell::new() }
    }

    /// For each node, its place in preorder. This goes through the record in order, which a walk would not.
    pub fn ranks(&self, tree: &Tree) -> &[u32] {
        self.ranks.get_or_init(|| {
            // At first each holds the next free place under its node. A subsidiary tree is older than its owner's children.
            let mut ranks = vec![1; self.len()];
            for index in 1..self.len() {
                let above = tree[NodeId::shown(index)].above.index();
                ranks[index] += ranks[above];
                ranks[above] += self.totals[index].nodes;
            }
            ranks.iter_mut().zip(&self.totals).for_each(|(rank, total)| *rank -= total.nodes);
            ranks
        })
    }

    /// For each node, the top of its heavy path: the chain of children that each hold most of their parent's nodes.
    /// The root of a subsidiary tree always starts one.
    pub fn heavy_path_tops(&self, tree: &Tree) -> &[NodeId] {
        self.tops.get_or_init(|| {
            let mut tops = vec![NodeId::ROOT; self.len()];
            for index in 1..self.len() {
                let node = NodeId::shown(index);
                let is_heavy = tree[node].edge != Edge::Root && self[node].nodes > self[tree[node].above].nodes / 2;
                tops[index] = if is_heavy { tops[tree[node].above.index()] } else { node };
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
    #[inline(always)]
    fn index(&self, node: NodeId) -> &Total {
        &self.totals[node.index()]
    }
}
