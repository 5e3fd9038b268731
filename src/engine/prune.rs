//! Leaving alternatives untried: cut, and throwing an exception.

use super::agenda::{Kind, Task};
use super::exception::Exception;
use super::machine::{Machine, Scope};
use super::select::Call;
use super::{Attempt, Engine};
use crate::term::{Skeleton, Term, Var};
use crate::tree::{Edge, Flag, Limit, NodeId, Outcome, Pruning, Status, Thrown, Verdict};

impl Engine {
    /// Prunes the untried children of every node from depth `barrier` down to `node`, whose own child was just made.
    pub(super) fn cut(&mut self, node: NodeId, barrier: u32) {
        // A ghost shows what a cut took away, so it does not take its own siblings away again.
        let barrier = barrier.max(self.ghost_depth);
        let own_child = self.search_mut().agenda.pop_below(0);
        while let Some(task) = self.search_mut().agenda.pop_below(barrier) {
            let is_kept = self.keeps_for_ghosts(task);
            self.cut_tasks.extend(is_kept.then_some(task));
            self.prune(if is_kept { Task { kind: Kind::Visit, ..task } } else { task }, node, self.tree().steps.len());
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
            tree[node].prune(by, self.machine.haunting.map_or(step, |step| step as usize));
            tree.pruned.extend(self.machine.haunting.is_none().then_some(Pruning { node, by, step: step as u32 }));
        }
    }

    /// The selected literal of `node` threw. Unless a `catch/3` around it takes the ball, the search ends.
    pub(super) fn throw(&mut self, node: NodeId, exception: Exception) -> Attempt {
        let machine = &mut self.machine;
        let ball = exception.ball(&mut machine.tree.terms, Term::var(Var(machine.vars)))?;
        let ball = machine.copy(ball).map_err(|_| Limit::TermSize)?;
        let handler =
            machine.handler_for(node, ball).filter(|_| exception.can_be_caught() && machine.haunting.is_none());
        let mut leaf = node;
        if handler.is_none_or(|handler| !handler.is_hidden()) {
            leaf = machine.shown_owner(node);
            let known = machine.tree[leaf].vars;
            let unbound =
                if let Exception::Instantiation(var) = exception { var.filter(|var| var.0 < known) } else { None };
            // A library call that has given solutions is no leaf, so its error gets a node of its own.
            let needs_leaf = machine.tree[leaf].status == Status::Inner;
            self.room(leaf, usize::from(needs_leaf) + usize::from(handler.is_some()))?;
            if needs_leaf {
                leaf = self.error_leaf(leaf);
            }
            self.machine.tree[leaf].status = Status::Error;
            self.machine.tree.thrown.insert(leaf, Thrown { ball, unbound, is_caught: handler.is_some() });
        }
        match handler {
            Some(handler) => self.recover(leaf, handler, ball),
            None => {
                (1..self.searches.len()).for_each(|level| self.mark_thrown_through(self.searches[level].owner));
                self.machine.tree.outcome = Some(Outcome::Error(leaf));
            }
        }
        Ok(())
    }

    /// Prunes what is left of the goal of `catch/3`, and gives its node a second child for the recovery goal.
    fn recover(&mut self, thrower: NodeId, handler: NodeId, ball: Skeleton) {
        let (barrier, step) = (self.tree()[handler].depth, self.tree().steps.len());
        while let Some(owner) = self.search().owner.get().filter(|&owner| self.tree()[owner].depth > barrier) {
            self.mark_thrown_through(owner);
            self.end_search(Verdict::Throws, step);
        }
        while let Some(task) = self.search_mut().agenda.pop_below(barrier) {
            self.prune(task, thrower, step);
        }
        let machine = &mut self.machine;
        let Some(catch) = machine.catches(handler, ball) else { return };
        let (body, rest) =
            (machine.deferred_goal(catch.args.get(2)), machine.tree.goals.rest(machine.tree[handler].goal));
        let goal =
            machine.prepend_body(body, rest, Scope { barrier, handler: catch.occurrence.handler }, handler.is_hidden());
        let child = machine.record(handler, handler, Edge::Recovery, goal, handler.is_hidden());
        self.adopt(handler, child, 1);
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
        tree[leaf].goal = tree[owner].goal;
        tree[leaf].set(Flag::HasSelection);
        tree.visit(leaf);
        leaf
    }
}

impl Machine {
    /// The node of the innermost `catch/3` around the selected literal whose catcher unifies with the ball.
    fn handler_for(&mut self, mut node: NodeId, ball: Skeleton) -> Option<NodeId> {
        loop {
            node = self.tree.selected(node)?.handler.get()?;
            if self.catches(node, ball).is_some() {
                return Some(node);
            }
        }
    }

    /// Goes back to a `catch/3`, and unifies its catcher with the ball.
    fn catches(&mut self, handler: NodeId, ball: Skeleton) -> Option<Call> {
        let catch = self.call(self.tree.selected(handler)?);
        self.start_from(handler);
        let ball = self.instantiate(ball);
        self.unify(catch.args.get(1), ball).then_some(catch)
    }
}
