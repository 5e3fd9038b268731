//! Which nodes to draw in order to open a fold, or to show a node among the calls around it.

use super::{Fold, Folder, Mark};
use crate::draw::outline::Entry;
use crate::tree::{Edge, Ending, NodeId};

/// The most calls of one body that are opened at a time.
const MOST_CALLS: usize = 24;
/// The running calls that are open around a node, from the innermost. Those further out are one stretch.
const OPEN_CALLS: usize = 4;
/// Of the calls that each has solved, the latest that are drawn.
const SOLVED_CALLS: usize = 8;

impl Folder<'_> {
    /// The nodes that open a fold by one level. A mark gives up to `branches` of its branches.
    pub fn opening(self, entry: &Entry, branches: usize) -> Vec<NodeId> {
        match entry.fold {
            Some(Fold::Stretch(stretch)) => self.open_stretch(stretch.from, entry.key.node()),
            Some(Fold::Mark(mark)) => self.open_mark(&mark, branches),
            None => Vec::new(),
        }
    }

    /// A node, each call that is running there, and the calls that their bodies have solved on the way to it.
    pub fn context(self, node: NodeId) -> Vec<NodeId> {
        let tree = self.tree;
        let root = self.preorder.root(self.rank(node));
        let mut nodes = vec![node];
        let mut inner = node;
        for _ in 0..OPEN_CALLS {
            let level = self.preorder.level(self.rank(inner));
            let Some(origin) = tree.goals.focus(tree[inner].goal).map(|next| next.origin) else { break };
            // A literal that was copied into a subsidiary tree comes from above its root.
            let origin = if tree[origin].depth < level { root } else { origin };
            nodes.push(origin);
            nodes.extend(Vec::from_iter(self.calls(origin, inner)).into_iter().rev().take(SOLVED_CALLS));
            let Some(caller) = tree[origin].above() else { break };
            nodes.push(caller);
            inner = caller;
        }
        nodes
    }

    /// A call's own step on the way down to a node, and then each call of its body as far as its exit.
    pub fn body(self, call: NodeId, node: NodeId) -> Vec<NodeId> {
        let exit = self.exit_towards(call, node).unwrap_or(node);
        let step = self.child_towards(call, exit);
        step.into_iter().flat_map(|step| [step].into_iter().chain(self.calls(step, exit))).collect()
    }

    /// The calls that follow one another after `first`, on the way down to a node.
    fn calls(self, first: NodeId, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(first), move |&call| self.exit_towards(call, node)).skip(1).take(MOST_CALLS)
    }

    fn open_stretch(self, from: NodeId, to: NodeId) -> Vec<NodeId> {
        if let Some(inner) = self.tree.subsidiary(from).filter(|_| self.tree[to].parent() == Some(from)) {
            return self.open_subsidiary(inner.root);
        }
        let calls = Vec::from_iter(self.calls(from, to).filter(|&call| call != to));
        if calls.is_empty() { self.body(from, to).into_iter().filter(|&call| call != to).collect() } else { calls }
    }

    fn open_subsidiary(self, root: NodeId) -> Vec<NodeId> {
        [root].into_iter().chain(self.first_success(root)).collect()
    }

    fn open_mark(self, mark: &Mark, most: usize) -> Vec<NodeId> {
        let tree = self.tree;
        let from = mark.from;
        let branch =
            |leaf| if mark.is_among_steps { self.child_towards(from, leaf) } else { self.exit_towards(from, leaf) };
        if mark.tally.successes > 0 {
            let leaves = self.leaves(from, Ending::Success, mark.ranks()).take(most);
            return leaves.flat_map(|leaf| [leaf].into_iter().chain(branch(leaf))).collect();
        }
        // A range may start under an exit, so each is checked.
        let exits = self.exits(from, mark.ranks()).take(if mark.is_among_steps { 0 } else { most });
        let exits = Vec::from_iter(exits.filter(|&exit| branch(exit) == Some(exit)));
        if !exits.is_empty() {
            return exits;
        }
        let with_its_step = |top: NodeId| match tree[top].edge {
            Edge::Root => self.open_subsidiary(top),
            _ => tree.upwards(top).take(2).collect(),
        };
        let tops = Vec::from_iter(self.tops(mark.ranks()).take(most).flat_map(with_its_step));
        if tops.is_empty() { vec![self.preorder.node(mark.start)] } else { tops }
    }
}
