//! Search rules: the order in which open nodes are visited.
//!
//! No rule may enter an alternative that a cut to its left could still prune. So open nodes are kept in *threads*:
//! stacks like Prolog's choice points, of which only the top may be visited. Depth-first search has a single thread.
//! The other rules split a thread wherever nothing above the split can prune anything below it.

use super::SearchRule;
use crate::tree::{NO_CUT, NodeId, Tree};
use std::collections::VecDeque;

/// Solutions of one built-in that breadth-first search visits before it gives deeper nodes a turn. Without this,
/// `between(1,inf,X)` would make a level that never ends.
const SOLUTIONS_PER_TURN: u32 = 64;

#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub kind: Kind,
    pub node: NodeId,
    /// The depth of the node that it visits or makes.
    pub depth: u32,
    reach: u32,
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
        Self { kind, node, depth, reach: tree.goals.reach(tree[node].goal) }
    }
}

struct Thread {
    top: Task,
    /// The alternatives that wait for it, the last to be tried first.
    held: Vec<Task>,
}

pub struct Agenda {
    rule: SearchRule,
    /// The thread of the node being expanded.
    current: Vec<Task>,
    others: VecDeque<Thread>,
    /// The top of the current thread goes next, whatever the rule.
    pinned: bool,
    /// The depth of the last task taken.
    depth: u32,
    solutions_in_a_row: u32,
}

impl Agenda {
    pub fn new(rule: SearchRule) -> Self {
        Self { rule, current: Vec::new(), others: VecDeque::new(), pinned: false, depth: 0, solutions_in_a_row: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.current.is_empty() && self.others.is_empty()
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
        if std::mem::take(&mut self.pinned) || self.rule == SearchRule::DepthFirst {
            return self.current.pop();
        }
        self.share_out();
        let Thread { top, held } = self.others.pop_front()?;
        if !held.is_empty() {
            self.current = held;
        }
        self.depth = top.depth;
        Some(top)
    }

    /// Takes the next untried child of a node at depth `barrier` or below, on the current branch.
    pub fn pop_below(&mut self, barrier: u32) -> Option<Task> {
        self.current.pop_if(|task| task.depth > barrier)
    }

    /// Takes any task that is left.
    pub fn pop_any(&mut self) -> Option<Task> {
        if self.current.is_empty() {
            let Thread { top, held } = self.others.pop_front()?;
            self.current = held;
            return Some(top);
        }
        self.current.pop()
    }

    /// Queues the threads that the current one splits into. Those that waited are behind their level, and go first.
    fn share_out(&mut self) {
        let mut behind = Vec::new();
        while let Some(thread) = self.split() {
            let is_lazy = thread.top.kind != Kind::Visit && thread.top.depth <= self.depth;
            self.solutions_in_a_row += u32::from(is_lazy);
            if is_lazy && self.solutions_in_a_row >= SOLUTIONS_PER_TURN {
                self.solutions_in_a_row = 0;
                self.others.push_back(thread);
            } else if thread.top.depth > self.depth {
                self.others.push_back(thread);
            } else {
                behind.push(thread);
            }
        }
        for thread in behind.into_iter().rev() {
            self.others.push_front(thread);
        }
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
