//! Search rules: the order in which open nodes are visited.
//!
//! No rule may enter an alternative that a cut to its left could still prune. So open nodes are kept in *threads*:
//! stacks like Prolog's choice points, of which only the top may be visited. Depth-first search has a single thread.
//! The other rules split a thread wherever nothing above the split can prune anything below it.

use super::SearchRule;
use crate::tree::{NO_CUT, NodeId, Tree};
use std::collections::VecDeque;

/// Solutions of one built-in that a complete rule visits before it gives deeper nodes a turn. Without this,
/// `between(1,inf,X)` would make a level that never ends.
const SOLUTIONS_PER_TURN: u32 = 64;

#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub kind: Kind,
    pub node: NodeId,
    /// The depth of the node that it visits or makes.
    pub depth: u32,
    pub(super) reach: u32,
    /// Its clause has been used higher up its branch. Only `unused-first` looks.
    pub is_reuse: bool,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Kind {
    Visit,
    /// Visit a built-in's solution, after making the next one, so that a cut has something to prune.
    Solution,
    /// Go on with the library call at this node, whose next solution could not be made in advance.
    Resume,
}

impl Task {
    #[inline]
    pub fn new(tree: &Tree, node: NodeId, kind: Kind) -> Self {
        let depth = tree[node].depth + u32::from(kind == Kind::Resume);
        Self { kind, node, depth, reach: tree.goals.reach(tree[node].goal), is_reuse: false }
    }
}

struct Thread {
    top: Task,
    /// The alternatives that wait for it, the last to be tried first.
    held: Vec<Task>,
}

pub struct Agenda {
    rule: SearchRule,
    /// Threads are split, so that the user can choose among them.
    is_steered: bool,
    /// The thread of the node being expanded.
    current: Vec<Task>,
    /// From left to right, except under breadth-first search.
    others: VecDeque<Thread>,
    /// Where among them the current thread was.
    slot: usize,
    /// The top of the current thread goes next, whatever the rule.
    pinned: bool,
    /// Breadth-first, the depth of the last task taken. Under iterative deepening, this round's bound.
    pub depth: u32,
    next_round: VecDeque<Thread>,
    solutions_in_a_row: u32,
}

impl Agenda {
    pub fn new(rule: SearchRule, depth: u32, is_steered: bool) -> Self {
        let (current, others, next_round) = Default::default();
        Self { rule, is_steered, current, others, slot: 0, pinned: false, depth, next_round, solutions_in_a_row: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.current.is_empty() && self.others.is_empty() && self.next_round.is_empty()
    }

    /// Push siblings from right to left.
    #[inline]
    pub fn push(&mut self, task: Task) {
        self.current.push(task);
    }

    /// Makes a task the next one.
    pub fn put_back(&mut self, task: Task) {
        self.current.push(task);
        self.pinned = true;
    }

    /// Adds the sibling that follows the task that was put back.
    pub fn push_second(&mut self, task: Task) {
        self.current.insert(self.current.len() - 1, task);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Task> {
        if std::mem::take(&mut self.pinned) || (self.rule == SearchRule::DepthFirst && !self.is_steered) {
            return self.current.pop();
        }
        self.share_out();
        if self.rule == SearchRule::IterativeDeepening {
            self.skip_what_is_too_deep();
        }
        self.take(0)
    }

    /// The tasks that the user may choose among. There is no choice while a step is being retried.
    pub fn options(&mut self) -> Vec<Task> {
        if self.pinned || !self.is_steered {
            return Vec::new();
        }
        self.share_out();
        self.others.iter().map(|thread| thread.top).collect()
    }

    /// Takes the option with this index.
    pub fn take(&mut self, index: usize) -> Option<Task> {
        let Thread { top, held } = self.others.remove(index)?;
        if !held.is_empty() {
            self.current = held;
        }
        self.slot = index;
        if self.rule == SearchRule::BreadthFirst {
            self.depth = top.depth;
        }
        Some(top)
    }

    /// Takes the next untried child of a node at depth `barrier` or below, on the current branch.
    pub fn pop_below(&mut self, barrier: u32) -> Option<Task> {
        self.current.pop_if(|task| task.depth > barrier)
    }

    /// Takes any task that is left.
    pub fn pop_any(&mut self) -> Option<Task> {
        self.others.append(&mut self.next_round);
        self.current.pop().or_else(|| self.take(0))
    }

    /// Queues the threads that the current one splits into.
    fn share_out(&mut self) {
        let mut next = Vec::new();
        while let Some(thread) = self.split() {
            if self.rule != SearchRule::BreadthFirst {
                next.push(thread);
            } else if thread.top.depth > self.depth || self.has_had_its_turn(thread.top) {
                self.others.push_back(thread);
            } else {
                // It waited for a cut, or is the next solution of a built-in, so its level has begun.
                next.push(thread);
            }
        }
        if self.rule == SearchRule::UnusedFirst {
            next.sort_by_cached_key(|Thread { top, .. }| {
                u64::from(u32::MAX - top.depth) << 1 | u64::from(top.is_reuse)
            });
        }
        for thread in next.into_iter().rev() {
            self.others.insert(self.slot.min(self.others.len()), thread);
        }
    }

    /// The record keeps what earlier rounds found, so a round only has to extend the frontier that they left.
    fn skip_what_is_too_deep(&mut self) {
        loop {
            match self.others.front().map(|thread| thread.top) {
                Some(top) if top.depth > self.depth || self.has_had_its_turn(top) => {
                    self.next_round.extend(self.others.pop_front())
                }
                None if !self.next_round.is_empty() => {
                    std::mem::swap(&mut self.others, &mut self.next_round);
                    self.depth += 1;
                }
                _ => return,
            }
        }
    }

    fn has_had_its_turn(&mut self, task: Task) -> bool {
        self.solutions_in_a_row = (self.solutions_in_a_row + u32::from(task.kind != Kind::Visit)) % SOLUTIONS_PER_TURN;
        task.kind != Kind::Visit && self.solutions_in_a_row == 0
    }

    /// Takes the top task of the current thread with all that must wait for it.
    fn split(&mut self) -> Option<Thread> {
        let top = self.current.pop()?;
        let (mut reach, mut start) = (top.reach, self.current.len());
        if reach != NO_CUT && self.current.first().is_some_and(|lowest| lowest.depth > reach) {
            return Some(Thread { top, held: std::mem::take(&mut self.current) });
        }
        while start > 0 && self.current[start - 1].depth > reach {
            start -= 1;
            reach = reach.min(self.current[start].reach);
        }
        Some(Thread { top, held: self.current.split_off(start) })
    }
}

/// How often each clause is used on a branch. It moves from branch to branch as the binding store does.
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
