//! The nodes that an outline must hold, and the paths from the root to them. A path is followed one heavy path at a
//! time (Sleator and Tarjan), so a branch a million steps deep costs no more than a short one.

use crate::tree::{Edge, NodeId, Totals, Tree};
use rustc_hash::{FxHashMap, FxHashSet};

/// How many of the subsidiary trees around a node are drawn with their owners.
const MOST_FRAMES: usize = 2;

pub struct Wanted<'a> {
    tree: &'a Tree,
    tops: &'a [NodeId],
    /// Where paths part, the node is itself wanted.
    nodes: FxHashSet<NodeId>,
    /// For the top of a heavy path: each node of it where a path ends or leaves, with the node that the path goes on to.
    stops: FxHashMap<NodeId, Vec<(NodeId, NodeId)>>,
}

impl<'a> Wanted<'a> {
    pub fn new(tree: &'a Tree, totals: &'a Totals, chosen: impl Iterator<Item = NodeId>) -> Self {
        let (nodes, stops) = Default::default();
        let mut wanted = Self { tree, tops: totals.heavy_path_tops(tree), nodes, stops };
        wanted.add(NodeId::ROOT);
        for node in chosen {
            // Outside its frame, a subsidiary tree's node would pass for one of the main tree.
            let tops = wanted.tops;
            let climb = std::iter::successors(Some(tops[node.index()]), |&top| Some(tops[tree[top].above()?.index()]));
            let frames = climb.filter(|&top| tree[top].edge == Edge::Root).take(MOST_FRAMES);
            // An edge's label only makes sense under its parent.
            frames.chain([node]).flat_map(|node| tree.upwards(node).take(2)).for_each(|node| wanted.add(node));
        }
        wanted
    }

    pub fn is_on_a_path(&self, node: NodeId) -> bool {
        self.stop_from(node).is_some()
    }

    /// The first wanted node at or under a node on a path, and how far down it is.
    pub fn next(&self, from: NodeId) -> (NodeId, u32) {
        let mut node = from;
        while !self.nodes.contains(&node)
            && let Some((stop, below)) = self.stop_from(node)
        {
            node = if self.nodes.contains(&stop) { stop } else { below };
        }
        (node, self.tree[node].depth - self.tree[from].depth)
    }

    fn add(&mut self, node: NodeId) {
        let mut next = self.nodes.insert(node).then_some(node);
        let mut below = node;
        while let Some(at) = next {
            let top = self.tops[at.index()];
            let stops = self.stops.entry(top).or_default();
            // A node has a greater id than those above it.
            let lowest = stops.iter().map(|&(stop, _)| stop).max();
            stops.push((at, below));
            if let Some(lowest) = lowest {
                self.nodes.insert(lowest.min(at));
                return;
            }
            next = self.tree[top].above();
            below = top;
        }
    }

    /// The first stop at or under a node, on its heavy path.
    fn stop_from(&self, node: NodeId) -> Option<(NodeId, NodeId)> {
        self.stops.get(&self.tops[node.index()])?.iter().copied().filter(|&(stop, _)| stop >= node).min()
    }
}
