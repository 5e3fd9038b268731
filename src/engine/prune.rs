//! Leaving alternatives untried: cut, and throwing an exception.

use super::agenda::{Kind, Task};
use super::exception::Exception;
use super::{Attempt, Engine};
use crate::term::{Term, Var};
use crate::tree::{Edge, Limit, NodeId, Outcome, Status, Thrown, Verdict};

impl Engine {
    /// Prunes the untried children of every node from depth `barrier` down to `node`, whose own child was just made.
    pub(super) fn cut(&mut self, node: NodeId, barrier: u32) {
        let own_child = self.search_mut().agenda.pop_below(0);
        while let Some(task) = self.search_mut().agenda.pop_below(barrier) {
            self.prune(task, node, self.tree().steps.len());
        }
        own_child.into_iter().for_each(|task| self.search_mut().agenda.push(task));
    }

    pub(super) fn prune(&mut self, task: Task, by: NodeId, step: usize) {
        let node = if task.kind == Kind::Resume {
            self.reserved -= 1;
            self.untried_solutions(task.node)
        } else {
            task.node
        };
        let tree = &mut self.machine.tree;
        if task.kind != Kind::Visit {
            tree[node].above().map(|owner| self.producers.remove(&owner));
        }
        if !node.is_hidden() {
            tree[node].prune(by, step);
            tree.pruned.push(node);
        }
    }

    /// The selected literal of `node` threw. Nothing catches it, so the search ends.
    pub(super) fn throw(&mut self, node: NodeId, exception: Exception) -> Attempt {
        let machine = &mut self.machine;
        let ball = exception.ball(&mut machine.tree.terms, Term::var(Var(machine.vars)))?;
        let ball = machine.copy(ball).map_err(|_| Limit::TermSize)?;
        let mut leaf = machine.shown_owner(node);
        let known = machine.tree[leaf].vars;
        let unbound =
            if let Exception::Instantiation(var) = exception { var.filter(|var| var.0 < known) } else { None };
        // A library call that has given solutions is no leaf, so its error gets a node of its own.
        if machine.tree[leaf].status == Status::Inner {
            self.room(leaf, 1)?;
            leaf = self.error_leaf(leaf);
        }
        self.machine.tree[leaf].status = Status::Error;
        self.machine.tree.thrown.insert(leaf, Thrown { ball, unbound });
        for level in 1..self.searches.len() {
            self.mark_thrown_through(self.searches[level].owner);
        }
        self.machine.tree.outcome = Some(Outcome::Error(leaf));
        Ok(())
    }

    fn mark_thrown_through(&mut self, owner: NodeId) {
        let tree = &mut self.machine.tree;
        if tree.subsidiary(owner).is_some() {
            tree[owner].status = Status::Error;
            tree.set_verdict(owner, Verdict::Throws);
        }
    }

    fn untried_solutions(&mut self, owner: NodeId) -> NodeId {
        let node = self.child_from(owner, owner, Edge::Untried, None);
        self.machine.tree.adopt(owner, node);
        node
    }

    fn error_leaf(&mut self, owner: NodeId) -> NodeId {
        let leaf = self.untried_solutions(owner);
        let tree = &mut self.machine.tree;
        (tree[leaf].goal, tree[leaf].has_selection) = (tree[owner].goal, true);
        tree.visit(leaf);
        leaf
    }
}
