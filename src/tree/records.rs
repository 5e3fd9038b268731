//! Nodes in the order recorded, with the bindings that their steps made.

use super::{Flag, Node, NodeId};
use crate::constraint::Update;
use crate::term::Binding;

#[derive(Default)]
pub(super) struct Records {
    pub nodes: Vec<Node>,
    bindings: Vec<Binding>,
    /// The bases of the few nodes that do not go on from the node above them, by rising index.
    bases: Vec<(u32, NodeId)>,
    updates: Vec<Update>,
    /// The nodes whose steps changed the constraints, by rising index, each with where its updates start.
    updated: Vec<(u32, u32)>,
}

impl Records {
    #[inline(always)]
    pub fn push(&mut self, mut node: Node, base: NodeId, bindings: &[Binding]) {
        if base != node.above {
            node.set(Flag::OwnBase);
            self.bases.push((self.nodes.len() as u32, base));
        }
        node.bindings = self.bindings.len() as u32;
        self.nodes.push(node);
        if !bindings.is_empty() {
            self.bindings.extend_from_slice(bindings);
        }
    }

    #[inline(always)]
    pub fn bindings_of(&self, index: usize) -> &[Binding] {
        &self.bindings[self.start(index)..self.start(index + 1)]
    }

    #[inline(always)]
    pub fn base(&self, index: usize) -> NodeId {
        let node = &self.nodes[index];
        if node.is(Flag::OwnBase) { self.bases[self.bases_before(index)].1 } else { node.above }
    }

    /// For the last node.
    pub fn push_updates(&mut self, updates: &[Update]) {
        if let Some(node) = self.nodes.last_mut().filter(|_| !updates.is_empty()) {
            node.set(Flag::Updates);
            self.updated.push((self.nodes.len() as u32 - 1, self.updates.len() as u32));
            self.updates.extend_from_slice(updates);
        }
    }

    pub fn updates_of(&self, index: usize) -> &[Update] {
        if !self.nodes[index].is(Flag::Updates) {
            return &[];
        }
        let place = self.updated_before(index);
        &self.updates[self.updates_start(place)..self.updates_start(place + 1)]
    }

    fn updated_before(&self, index: usize) -> usize {
        self.updated.partition_point(|&(node, _)| (node as usize) < index)
    }

    fn updates_start(&self, place: usize) -> usize {
        self.updated.get(place).map_or(self.updates.len(), |&(_, start)| start as usize)
    }

    fn bases_before(&self, index: usize) -> usize {
        self.bases.partition_point(|&(node, _)| (node as usize) < index)
    }

    pub fn truncate(&mut self, len: usize) {
        self.bases.truncate(self.bases_before(len));
        self.updates.truncate(self.updates_start(self.updated_before(len)));
        self.updated.truncate(self.updated_before(len));
        self.bindings.truncate(self.start(len));
        self.nodes.truncate(len);
    }

    pub fn reserve_times(&mut self, times: usize) {
        let _ = self.nodes.try_reserve(self.nodes.len() * times);
        let _ = self.bindings.try_reserve(self.bindings.len() * times);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.nodes[..])
            + size_of_val(&self.bindings[..])
            + size_of_val(&self.bases[..])
            + size_of_val(&self.updates[..])
    }

    #[inline(always)]
    fn start(&self, index: usize) -> usize {
        if index < self.nodes.len() { self.nodes[index].bindings as usize } else { self.bindings.len() }
    }
}
