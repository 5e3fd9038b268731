//! Search rules: the order in which the nodes of a tree are visited.
//!
//! A *search rule* (Lloyd) does not change the tree, only how much of it is ever seen. Prolog's is depth-first, from left
//! to right, and misses every success to the right of an infinite branch. Breadth-first search and iterative deepening
//! are *complete*: they come to each node in the end.
//!
//! The *frontier* is the nodes that have been made and not visited. Because of the cut, it is kept as [`Thread`]s.

use super::cut::{Alternative, ChoicePoints, Kind, Thread};
use crate::named::named;
use crate::tree::{NodeId, Tree};
use std::cmp::Reverse;
use std::collections::VecDeque;

named! {
    /// Which open node is visited next.
    SearchRule {
        DepthFirst = "dfs",
        BreadthFirst = "bfs",
        IterativeDeepening = "iddfs",
        /// Depth-first, but clauses not yet used on the branch go first.
        UnusedFirst = "unused-first",
        /// The user picks among [`Frontier::candidates`]. Where that is not done, it is the leftmost.
        ByHand = "hand",
    }
}

/// Solutions of one built-in that a complete rule visits before it gives deeper nodes a turn. Without this,
/// `between(1,inf,X)` would make a level that never ends.
const SOLUTIONS_PER_TURN: u32 = 64;

pub struct Frontier {
    rule: SearchRule,
    /// Those of the node being visited. New children go here.
    pub current: ChoicePoints,
    /// The other threads: from left to right, or under breadth-first search in the order of their turns.
    queue: VecDeque<Thread>,
    /// Where in the queue the current thread was.
    slot: usize,
    /// Breadth-first, the level being visited. Under iterative deepening, this round's bound.
    pub depth: u32,
    next_round: VecDeque<Thread>,
    solutions_in_a_row: u32,
}

impl Frontier {
    pub fn new(rule: SearchRule, root: Alternative) -> Self {
        Self {
            rule,
            current: ChoicePoints(vec![root]),
            queue: VecDeque::new(),
            slot: 0,
            depth: root.depth,
            next_round: VecDeque::new(),
            solutions_in_a_row: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.current.0.is_empty() && self.queue.is_empty() && self.next_round.is_empty()
    }

    /// Takes the node to visit next.
    #[inline]
    pub fn next(&mut self) -> Option<Alternative> {
        if self.rule == SearchRule::DepthFirst {
            return self.current.0.pop();
        }
        self.queue_current();
        if self.rule == SearchRule::IterativeDeepening {
            self.put_off_what_is_too_deep();
        }
        self.take(0)
    }

    /// The nodes that could be visited next without changing what any cut prunes.
    pub fn candidates(&mut self) -> Vec<Alternative> {
        self.queue_current();
        self.queue.iter().map(|thread| thread.first).collect()
    }

    /// Takes the candidate with this index.
    pub fn take(&mut self, index: usize) -> Option<Alternative> {
        let Thread { first, waiting } = self.queue.remove(index)?;
        if !waiting.0.is_empty() {
            self.current = waiting;
        }
        self.slot = index;
        if self.rule == SearchRule::BreadthFirst {
            self.depth = first.depth;
        }
        Some(first)
    }

    /// Takes any node that is left.
    pub fn take_any(&mut self) -> Option<Alternative> {
        self.queue.append(&mut self.next_round);
        self.current.0.pop().or_else(|| self.take(0))
    }

    /// Breadth-first, new children go to the back of the queue. Under the other rules they take their parent's place.
    fn queue_current(&mut self) {
        let mut in_place = Vec::new();
        while let Some(thread) = self.current.split() {
            // One that waited for a cut, or is the next solution of a built-in, is of a level that has begun.
            if self.rule == SearchRule::BreadthFirst && self.is_for_later(thread.first) {
                self.queue.push_back(thread);
            } else {
                in_place.push(thread);
            }
        }
        if self.rule == SearchRule::UnusedFirst {
            in_place.sort_by_key(|thread| (Reverse(thread.first.depth), thread.first.is_reuse));
        }
        for thread in in_place.into_iter().rev() {
            self.queue.insert(self.slot.min(self.queue.len()), thread);
        }
    }

    /// The tree keeps what earlier rounds found, so a round only has to extend the frontier that they left.
    fn put_off_what_is_too_deep(&mut self) {
        loop {
            match self.queue.front().map(|thread| thread.first) {
                Some(first) if self.is_for_later(first) => self.next_round.extend(self.queue.pop_front()),
                None if !self.next_round.is_empty() => {
                    std::mem::swap(&mut self.queue, &mut self.next_round);
                    self.depth += 1;
                }
                _ => return,
            }
        }
    }

    fn is_for_later(&mut self, alternative: Alternative) -> bool {
        if alternative.depth > self.depth {
            return true;
        }
        if alternative.kind == Kind::Child {
            return false;
        }
        self.solutions_in_a_row = (self.solutions_in_a_row + 1) % SOLUTIONS_PER_TURN;
        self.solutions_in_a_row == 0
    }
}

/// For `unused-first`: how often each clause is used on a branch. It moves from branch to branch as the binding store does.
#[derive(Default)]
pub struct ClauseUses {
    branch: Vec<NodeId>,
    counts: Vec<u32>,
}

impl ClauseUses {
    /// Whether the clause that made `child` was used on the way to it.
    pub fn is_reuse(&mut self, tree: &Tree, child: NodeId) -> bool {
        let clause = |node: NodeId| tree[node].edge.clause().map(|clause| clause.index());
        let is_known = |node: &NodeId| self.branch.get(tree[*node].depth as usize) == Some(node);
        let new: Vec<_> = tree.upwards(child).skip(1).take_while(|node| !is_known(node)).collect();
        self.counts.resize(tree.clauses.len(), 0);
        self.branch
            .drain(tree[child].depth as usize - new.len()..)
            .filter_map(clause)
            .for_each(|used| self.counts[used] -= 1);
        new.iter().copied().filter_map(clause).for_each(|used| self.counts[used] += 1);
        self.branch.extend(new.into_iter().rev());
        clause(child).is_some_and(|own| self.counts[own] > 0)
    }
}
