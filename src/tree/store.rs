//! The binding store, which can move to any node by undoing to the common ancestor and replaying from there.

use super::{NodeId, Tree};
use crate::term::{Binding, Bindings};

#[derive(Default, Clone)]
pub struct Store {
    pub bindings: Bindings,
    /// The chain of bases of the current node, by height. The record holds their bindings, so none may leave it.
    path: Vec<NodeId>,
}

impl Store {
    /// Also drops any binding made since the last move.
    #[inline(always)]
    pub fn move_to(&mut self, tree: &Tree, target: NodeId) {
        self.bindings.undo(0);
        if self.is_at(tree[target].base) {
            self.bindings.replay(tree.bindings_of(target));
            self.path.push(target);
        } else {
            self.turn_to(tree, target);
        }
    }

    #[inline(always)]
    pub fn is_at(&self, node: NodeId) -> bool {
        self.path.last() == Some(&node)
    }

    pub fn height(&self) -> usize {
        self.path.len()
    }

    pub fn bytes(&self) -> usize {
        self.bindings.bytes() + self.path.capacity() * size_of::<NodeId>()
    }

    /// How many nodes a move to `target` would undo and replay. The count stops once it is past `most`.
    pub fn distance(&self, tree: &Tree, target: NodeId, most: usize) -> usize {
        let (mut node, length) = (target, tree[target].height as usize + 1);
        for shared in (1..=length).rev() {
            let distance = self.path.len().saturating_sub(shared) + length - shared;
            if distance > most || self.path.get(shared - 1) == Some(&node) {
                return distance;
            }
            node = tree[node].base;
        }
        self.path.len() + length
    }

    /// The bindings made after a node on the way to the current one.
    pub fn since<'a>(&'a self, tree: &'a Tree, node: NodeId) -> impl Iterator<Item = &'a Binding> {
        self.path[tree[node].height as usize + 1..].iter().flat_map(|&later| tree.bindings_of(later))
    }

    fn turn_to(&mut self, tree: &Tree, target: NodeId) {
        let (length, mut kept) = (tree[target].height as usize + 1, self.path.len());
        self.path.resize(length.max(kept), NodeId::NONE);
        // The new path is written from its end, over as much of the old one as has been undone.
        let (mut node, mut unwritten) = (target, length);
        while unwritten > 0 {
            let has_met = unwritten <= kept && self.path[unwritten - 1] == node;
            unwritten -= usize::from(!has_met);
            while kept > unwritten {
                kept -= 1;
                self.bindings.rewind(tree.bindings_of(self.path[kept]));
            }
            if has_met {
                break;
            }
            (self.path[unwritten], node) = (node, tree[node].base);
        }
        self.path.truncate(length);
        self.bindings.charge(4 * (length - kept));
        for &node in &self.path[kept..] {
            self.bindings.replay(tree.bindings_of(node));
        }
    }
}
