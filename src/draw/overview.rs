//! The silhouette of a whole tree: the depth of evenly spaced nodes from left to right, and where its answers lie.

use crate::tree::{NodeId, Totals, Tree};

const COLUMNS: u64 = 300;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Column {
    pub node: NodeId,
    pub depth: u32,
    /// There is an answer between this column's node and the next's.
    pub has_answer: bool,
}

/// The walk passes over each subtree that holds no column's node.
pub fn overview(tree: &Tree, totals: &Totals) -> Vec<Column> {
    let (count, mut columns) = (u64::from(totals[NodeId::ROOT].nodes), Vec::<Column>::new());
    let (mut pending, mut passed) = (vec![NodeId::ROOT], 0);
    while let Some(node) = pending.pop() {
        let (wanted, total) = ((columns.len() as u64 * count).div_ceil(COLUMNS), totals[node]);
        let (is_entered, first) = (passed + u64::from(total.nodes) > wanted, pending.len());
        columns.extend((passed >= wanted).then_some(Column { node, depth: tree[node].depth, has_answer: false }));
        if let Some(last) = columns.last_mut().filter(|_| !is_entered || total.nodes == 1) {
            last.has_answer |= total.answers > 0;
        }
        passed += if is_entered { 1 } else { u64::from(total.nodes) };
        pending.extend(tree.below(node).take_while(|_| is_entered));
        pending[first..].reverse();
    }
    columns
}
