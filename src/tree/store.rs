//! The binding store, which can move to any node by undoing to the common ancestor and replaying from there.

use super::{NodeId, Tree};
use crate::term::{Binding, Bindings};

pub struct Store {
    pub bindings: Bindings,
    /// The record holds the bindings of this node and its chain of bases, so none of them may leave it.
    at: NodeId,
    /// The way down in a move, from its end. Kept to spare an allocation a move.
    descent: Vec<NodeId>,
}

impl Default for Store {
    fn default() -> Self {
        Self { bindings: Bindings::default(), at: NodeId::NONE, descent: Vec::new() }
    }
}

impl Store {
    /// Also drops any binding made since the last move.
    #[inline(always)]
    pub fn move_to(&mut self, tree: &Tree, target: NodeId) {
        self.bindings.undo(0);
        if self.is_at(tree.base(target)) {
            self.bindings.replay(tree.bindings_of(target));
            self.at = target;
        } else {
            self.turn_to(tree, target);
        }
    }

    #[inline(always)]
    pub fn is_at(&self, node: NodeId) -> bool {
        self.at == node
    }

    /// A copy that shares most of its memory with this one.
    pub fn share(&mut self) -> Self {
        Self { bindings: self.bindings.share(), at: self.at, descent: Vec::new() }
    }

    /// How many nodes a move to `target` would undo and replay. The count stops once it is past `most`.
    pub fn distance(&self, tree: &Tree, mut target: NodeId, most: usize) -> usize {
        let mut from = self.at;
        let mut distance = 0;
        while from != target && distance <= most {
            let lower = if chain_length(tree, from) > chain_length(tree, target) { &mut from } else { &mut target };
            *lower = tree.base(*lower);
            distance += 1;
        }
        distance
    }

    /// The bindings made after a node on the way to the current one.
    pub fn since<'a>(&self, tree: &'a Tree, node: NodeId) -> impl Iterator<Item = &'a Binding> + use<'a> {
        let count = chain_length(tree, self.at) - chain_length(tree, node);
        let later: Vec<_> = tree.bases(self.at).take(count as usize).collect();
        later.into_iter().rev().flat_map(|later| tree.bindings_of(later))
    }

    fn turn_to(&mut self, tree: &Tree, target: NodeId) {
        let mut common = target;
        while self.at != common {
            if chain_length(tree, self.at) > chain_length(tree, common) {
                self.bindings.rewind(tree.bindings_of(self.at));
                self.at = tree.base(self.at);
            } else {
                self.descent.push(common);
                common = tree.base(common);
            }
        }
        self.bindings.charge(4 * self.descent.len());
        while let Some(node) = self.descent.pop() {
            self.bindings.replay(tree.bindings_of(node));
        }
        self.at = target;
    }
}

/// Of the chain of bases that ends in a node.
#[inline(always)]
fn chain_length(tree: &Tree, node: NodeId) -> u32 {
    node.get().map_or(0, |node| tree[node].height + 1)
}
