//! The binding store, which can move to any node by undoing to the common ancestor and replaying from there.

use super::{NodeId, Tree};
use crate::constraint::{Slots, Snapshot, Update};
use crate::term::{Binding, Bindings};

pub struct Store {
    pub bindings: Bindings,
    pub slots: Slots,
    /// The record holds the bindings of this node and its chain of bases, so none of them may leave it.
    at: NodeId,
    /// The way down in a move, from its end. Kept to spare an allocation a move.
    descent: Vec<NodeId>,
}

impl Default for Store {
    fn default() -> Self {
        Self { bindings: Bindings::default(), slots: Slots::default(), at: NodeId::NONE, descent: Vec::new() }
    }
}

impl Store {
    /// Also drops any binding made since the last move.
    #[inline(always)]
    pub fn move_to(&mut self, tree: &Tree, target: NodeId) {
        self.bindings.undo(0);
        if tree.network.is_in_use() {
            self.move_slots(tree, target);
        }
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
        Self { bindings: self.bindings.share(), slots: self.slots.share(), at: self.at, descent: Vec::new() }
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

    pub fn bytes(&self) -> usize {
        self.bindings.bytes() + self.slots.bytes()
    }

    pub fn constraints<'a>(&'a self, tree: &'a Tree) -> Snapshot<'a> {
        Snapshot { network: &tree.network, slots: &self.slots }
    }

    /// The bindings made after a node on the way to the current one.
    pub fn since<'a>(&self, tree: &'a Tree, node: NodeId) -> impl Iterator<Item = &'a Binding> + use<'a> {
        self.after(tree, node).flat_map(|later| tree.bindings_of(later))
    }

    pub fn updates_since<'a>(&self, tree: &'a Tree, node: NodeId) -> impl Iterator<Item = &'a Update> + use<'a> {
        self.after(tree, node).flat_map(|later| tree.updates_of(later))
    }

    fn after(&self, tree: &Tree, node: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        let count = chain_length(tree, self.at) - chain_length(tree, node);
        Vec::from_iter(tree.bases(self.at).take(count as usize)).into_iter().rev()
    }

    /// A pass of its own, so that a program without constraints pays nothing for it.
    #[inline(never)]
    fn move_slots(&mut self, tree: &Tree, target: NodeId) {
        self.slots.undo();
        let mut from = self.at;
        let mut common = target;
        while from != common {
            if chain_length(tree, from) > chain_length(tree, common) {
                self.slots.rewind(tree.updates_of(from));
                from = tree.base(from);
            } else {
                self.descent.push(common);
                common = tree.base(common);
            }
        }
        while let Some(node) = self.descent.pop() {
            self.slots.replay(tree.updates_of(node));
        }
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
