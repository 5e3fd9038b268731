//! More binding stores, for the rules that go round all the open branches at every level. A single store would be
//! replayed down each branch each time, which is quadratic in a deep tree. So branches that lie far apart get stores
//! of their own. Any store can reach any node: the choice of one changes the time taken and nothing else.

use crate::tree::{NodeId, Store, Tree};

/// A move over no more nodes than this is as quick as a change of store.
const NEAR: usize = 16;
/// The stores may take this much memory, besides what they grow by as their branches do.
const BYTES_PER_NODE: usize = 40;
/// Moving over one node takes about as long as copying this much.
const BYTES_PER_MOVE: usize = 32;
/// How many slots are looked at for one whose branches have ended.
const TRIES: usize = 4;

#[derive(Default)]
pub struct StorePool {
    /// The store of the current slot is the resolver's, and an empty one stands in for it here.
    slots: Vec<Slot>,
    current: usize,
    /// The slot in which each node was visited.
    of_node: Vec<u32>,
    /// Goes round the slots, as in the clock algorithm for pages of memory.
    hand: usize,
    /// Of the stores that are not in use.
    pub bytes: usize,
    /// What they took when they were made.
    bytes_of_copies: usize,
}

#[derive(Default)]
struct Slot {
    store: Store,
    /// The step at which it was left.
    left_at: usize,
    /// The length of its far moves since it was last split.
    travelled: usize,
}

impl StorePool {
    /// Makes `store` one from which a node that is to be visited is near.
    pub fn enter(&mut self, tree: &Tree, store: &mut Store, node: NodeId) {
        if self.slots.is_empty() {
            self.slots.push(Slot::default());
        }
        self.of_node.resize(tree.len(), 0);
        if store.distance(tree, node, NEAR) > NEAR {
            let inherited = tree[node].above().map_or(0, |above| self.of_node[above.index()]);
            self.change_to(inherited as usize, tree, store);
            let distance = store.distance(tree, node, usize::MAX);
            self.slots[self.current].travelled += if distance > NEAR { distance } else { 0 };
            // A copy is made once the moves have cost as much as it will.
            if BYTES_PER_MOVE * self.slots[self.current].travelled > store.bindings.bytes_of_a_copy() {
                self.split(tree, store, BYTES_PER_NODE * tree.len());
            }
        }
        self.of_node[node.index()] = self.current as u32;
    }

    fn change_to(&mut self, slot: usize, tree: &Tree, store: &mut Store) {
        if slot != self.current {
            let mut next = std::mem::take(&mut self.slots[slot].store);
            self.bytes -= next.bytes();
            next.bindings.take_over_work(&store.bindings);
            self.leave(std::mem::replace(store, next), tree);
            self.current = slot;
        }
    }

    /// Leaves a copy of the store in the current slot, and goes on in a new one if there is room.
    fn split(&mut self, tree: &Tree, store: &mut Store, room: usize) {
        self.slots[self.current].travelled = 0;
        let copy = store.bindings.bytes_of_a_copy();
        let ended = self.ended(tree);
        if let Some(slot) = ended {
            self.bytes -= std::mem::take(&mut self.slots[slot]).store.bytes();
        } else if self.bytes_of_copies + copy <= room {
            self.bytes_of_copies += copy;
            self.slots.push(Slot::default());
        } else {
            return;
        }
        store.bindings.charge(copy / 64);
        self.leave(store.share(), tree);
        self.current = ended.unwrap_or(self.slots.len() - 1);
    }

    fn leave(&mut self, store: Store, tree: &Tree) {
        self.bytes += store.bytes();
        let slot = &mut self.slots[self.current];
        slot.store = store;
        slot.left_at = tree.steps.len();
    }

    /// A slot that has missed its turn.
    fn ended(&mut self, tree: &Tree) -> Option<usize> {
        let waiting = tree.len().saturating_sub(tree.steps.len() + tree.pruned.len());
        (0..TRIES).find_map(|_| {
            self.hand = (self.hand + 1) % self.slots.len();
            let has_ended = self.slots[self.hand].left_at + 2 * waiting + NEAR < tree.steps.len();
            (has_ended && self.hand != self.current).then_some(self.hand)
        })
    }
}
