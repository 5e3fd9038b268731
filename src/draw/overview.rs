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

pub fn overview(tree: &Tree, totals: &Totals) -> Vec<Column> {
    let ranks = totals.ranks(tree);
    let count = u64::from(totals[NodeId::ROOT].nodes);
    let column_of = |node: NodeId| (u64::from(ranks[node.index()]) * COLUMNS / count) as usize;
    let mut firsts = [None::<NodeId>; COLUMNS as usize];
    for node in tree.ids() {
        let first = &mut firsts[column_of(node)];
        if first.is_none_or(|first| ranks[node.index()] < ranks[first.index()]) {
            *first = Some(node);
        }
    }
    let mut columns = firsts.map(|first| first.map(|node| Column { node, depth: tree[node].depth, has_answer: false }));
    for &answer in &tree.answers {
        columns[column_of(answer)].iter_mut().for_each(|column| column.has_answer = true);
    }
    columns.into_iter().flatten().collect()
}
