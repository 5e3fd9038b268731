//! Copies of a store at intervals down the long branches, so that a jump replays only from the nearest.

use super::{NodeId, Store, Tree};
use rustc_hash::FxHashMap;

/// The steps between two of them.
const INTERVAL: u32 = 1 << 13;
const MOST: usize = 512;

#[derive(Default)]
pub(super) struct Checkpoints(FxHashMap<NodeId, Store>);

impl Checkpoints {
    /// As [`Store::move_to`].
    pub fn move_store(&mut self, store: &mut Store, tree: &Tree, target: NodeId) {
        if store.distance(tree, target, INTERVAL as usize) > INTERVAL as usize {
            self.approach(store, tree, target);
        }
        store.move_to(tree, target);
    }

    /// Puts the store at the last checkpoint on the way to `target`, and makes those that are missing.
    fn approach(&mut self, store: &mut Store, tree: &Tree, target: NodeId) {
        if self.0.len() > MOST {
            self.0.clear();
        }
        let mut missing = Vec::new();
        for node in tree.bases(target).filter(|&node| tree[node].height.is_multiple_of(INTERVAL)) {
            if let Some(checkpoint) = self.0.get_mut(&node) {
                *store = checkpoint.share();
                break;
            }
            missing.push(node);
        }
        for node in missing.into_iter().rev() {
            store.move_to(tree, node);
            self.0.insert(node, store.share());
        }
    }
}
