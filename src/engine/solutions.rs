//! Built-ins and library predicates with several solutions: one child each, made lazily.
//!
//! The record stays one solution ahead of the search, so that a cut has a node to prune if and only if a solution is
//! left. A library call looks ahead only while nothing could tell: it stops before an error or a side effect.

use super::agenda::{Kind, Task};
use super::exception::Exception;
use super::machine::Machine;
use super::subsidiary::{Aim, Search};
use super::{Attempt, Engine};
use crate::tree::{Edge, Limit, NodeId, Status};

/// The work that a library call may spend on a solution that nobody has asked for yet.
const LOOK_AHEAD_WORK: u64 = 100_000;

/// The candidates of one built-in are tried without a pause, so the work on them is bounded.
const MOST_WORK_FOR_A_SOLUTION: u64 = 20_000_000;

type Try = dyn Fn(&mut Machine, usize) -> Result<Option<bool>, Exception>;

/// A built-in's solutions, among numbered candidates. Trying one again gives the same result.
pub struct Solutions {
    attempt: Box<Try>,
    next: usize,
}

impl Solutions {
    pub fn new(attempt: impl Fn(&mut Machine, usize) -> Result<Option<bool>, Exception> + 'static) -> Self {
        Self { attempt: Box::new(attempt), next: 0 }
    }
}

/// What can give a node another child.
pub enum Producer {
    Builtin(Solutions),
    /// A suspended library call, with any searches that were in progress inside it.
    Library(Vec<Search>),
}

impl Engine {
    pub(super) fn start_generating(&mut self, node: NodeId, mut solutions: Solutions) -> Attempt {
        match self.generate(node, &mut solutions)? {
            Some(task) => {
                self.producers.insert(node, Producer::Builtin(solutions));
                self.search_mut().agenda.push(task);
            }
            None => self.close(node, Status::Failure),
        }
        Ok(())
    }

    /// Makes the sibling after the solution in `task`, which is then visited.
    pub(super) fn look_ahead(&mut self, task: Task) -> Attempt {
        let owner = self.machine.tree[task.node].above().unwrap_or(NodeId::ROOT);
        let visit = Task::new(&self.machine.tree, task.node, Kind::Visit);
        match self.producers.remove(&owner) {
            Some(Producer::Builtin(mut solutions)) => {
                let next = self.generate(owner, &mut solutions);
                if !matches!(next, Ok(None)) {
                    self.producers.insert(owner, Producer::Builtin(solutions));
                }
                let (next, agenda) = (next?, &mut self.search_mut().agenda);
                next.into_iter().for_each(|next| agenda.push(next));
                agenda.put_back(visit);
            }
            Some(Producer::Library(searches)) => {
                self.search_mut().agenda.put_back(visit);
                self.wake(searches, Some(self.machine.work() + LOOK_AHEAD_WORK));
            }
            None => self.search_mut().agenda.put_back(visit),
        }
        Ok(())
    }

    pub(super) fn resume(&mut self, task: Task) -> Attempt {
        self.reserved -= 1;
        if let Some(Producer::Library(searches)) = self.producers.remove(&task.node) {
            self.wake(searches, None);
        }
        Ok(())
    }

    /// Gives the owner of the innermost search, a library call, the child for a success leaf.
    pub(super) fn export_solution(&mut self, leaf: NodeId) -> Attempt {
        let owner = self.search().owner;
        self.room(owner, 1)?;
        let Some(mut search) = self.searches.pop() else { return Ok(()) };
        let child = self.child_from(owner, leaf, Edge::Builtin, None);
        self.machine.tree.adopt(owner, child);
        let (was_ahead, may_have_more) = (search.look_ahead_until.is_some(), !search.agenda.is_empty());
        let task = Task::new(&self.machine.tree, child, if may_have_more { Kind::Solution } else { Kind::Visit });
        if may_have_more {
            (search.success, search.aim) = (None, Aim::Library(None));
            self.producers.insert(owner, Producer::Library(vec![search]));
        }
        let agenda = &mut self.search_mut().agenda;
        if was_ahead {
            agenda.push_second(task)
        } else {
            agenda.push(task)
        }
        Ok(())
    }

    #[inline]
    pub(super) fn is_looking_ahead(&self) -> bool {
        self.search().look_ahead_until.is_some()
    }

    #[inline]
    pub(super) fn has_looked_far_enough(&self) -> bool {
        self.search().look_ahead_until.is_some_and(|until| self.machine.work() > until)
    }

    /// Leaves a step of a library call until its solution is really asked for.
    pub(super) fn put_off(&mut self, task: Task) {
        let search = self.search_mut();
        search.agenda.put_back(task);
        search.look_ahead_until = Some(0);
    }

    pub(super) fn stop_looking_ahead(&mut self) -> Attempt {
        let level =
            self.searches.iter().rposition(|search| search.look_ahead_until.is_none()).map_or(0, |outer| outer + 1);
        let owner = self.searches[level].owner;
        self.room(owner, 1)?;
        self.reserved += 1;
        self.producers.insert(owner, Producer::Library(self.searches.split_off(level)));
        let task = Task::new(&self.machine.tree, owner, Kind::Resume);
        self.search_mut().agenda.push_second(task);
        Ok(())
    }

    fn wake(&mut self, searches: Vec<Search>, look_ahead_until: Option<u64>) {
        self.searches.extend(searches.into_iter().map(|search| Search { look_ahead_until, ..search }));
    }

    /// Records the next solution as a child of `node`.
    fn generate(&mut self, node: NodeId, solutions: &mut Solutions) -> Result<Option<Task>, Limit> {
        let give_up = self.machine.work() + MOST_WORK_FOR_A_SOLUTION;
        loop {
            self.machine.start_from(node);
            self.machine.store.bindings.charge(8);
            self.machine.retracts = None;
            match (solutions.attempt)(&mut self.machine, solutions.next) {
                Ok(Some(true)) => break,
                Ok(Some(false)) if self.machine.work() > give_up => return Err(Limit::Work),
                Ok(Some(false)) => solutions.next += 1,
                Err(Exception::Limit(limit)) => return Err(limit),
                Ok(None) | Err(_) => return Ok(None),
            }
        }
        self.room(node, 1)?;
        solutions.next += 1;
        let machine = &mut self.machine;
        let (edge, rest) =
            (machine.retracts.map_or(Edge::Builtin, Edge::Retract), machine.tree.goals.rest(machine.tree[node].goal));
        let child = machine.record(node, node, edge, rest, node.is_hidden());
        machine.tree.adopt(node, child);
        Ok(Some(Task::new(&machine.tree, child, Kind::Solution)))
    }
}
