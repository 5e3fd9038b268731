//! The binding store, which can move to any node by undoing to the common ancestor and replaying from there.

use super::{NodeId, Tree};
use crate::term::Bindings;

#[derive(Default)]
pub struct Store {
    pub bindings: Bindings,
    /// The chain of bases of the current node, each with the trail's length once its bindings are made.
    path: Vec<(NodeId, u32)>,
    descent: Vec<NodeId>,
}

impl Store {
    /// Also drops any binding made since the last move.
    #[inline]
    pub fn move_to(&mut self, tree: &Tree, target: NodeId) {
        let (mut node, mut kept) = (target, 0);
        while node != NodeId::NONE {
            let height = tree[node].height as usize;
            if self.path.get(height).is_some_and(|(on_path, _)| *on_path == node) {
                kept = height + 1;
                break;
            }
            self.descent.push(node);
            node = tree[node].base;
        }
        self.path.truncate(kept);
        self.bindings.undo(self.path.last().map_or(0, |(_, mark)| *mark as usize));
        self.bindings.charge(4 * self.descent.len());
        while let Some(node) = self.descent.pop() {
            for binding in tree.bindings_of(&tree[node]) {
                self.bindings.bind(binding.var, binding.value);
            }
            self.path.push((node, self.bindings.mark() as u32));
        }
    }

    /// The trail's length at a node on the way to the current one.
    #[inline]
    pub fn mark_at(&self, tree: &Tree, node: NodeId) -> usize {
        self.path[tree[node].height as usize].1 as usize
    }
}
