//! Nodes in the order recorded, with the bindings that their steps made.

use super::Node;
use crate::term::Binding;

#[derive(Default)]
pub(super) struct Records {
    pub nodes: Vec<Node>,
    bindings: Vec<Binding>,
}

impl Records {
    #[inline(always)]
    pub fn push(&mut self, mut node: Node, bindings: &[Binding]) {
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

    pub fn truncate(&mut self, len: usize) {
        self.bindings.truncate(self.start(len));
        self.nodes.truncate(len);
    }

    pub fn reserve_times(&mut self, times: usize) {
        let _ = self.nodes.try_reserve(self.nodes.len() * times);
        let _ = self.bindings.try_reserve(self.bindings.len() * times);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.nodes[..]) + size_of_val(&self.bindings[..])
    }

    #[inline(always)]
    fn start(&self, index: usize) -> usize {
        if index < self.nodes.len() { self.nodes[index].bindings as usize } else { self.bindings.len() }
    }
}
