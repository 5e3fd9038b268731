//! Subsidiary trees: opening one for a literal, and what its result means for the literal's node.

use super::agenda::{Agenda, Kind, Task};
use super::machine::Scope;
use super::select::Call;
use super::{Attempt, Engine, SearchRule};
use crate::term::Term;
use crate::tree::{Edge, Extent, Goal, Limit, NodeId, Outcome, Purpose, Status, Subsidiary, Tree, Verdict};

/// The search of one tree.
pub struct Search {
    pub aim: Aim,
    /// The node whose literal it answers.
    pub owner: NodeId,
    pub agenda: Agenda,
    /// A success leaf that the owner has yet to act on.
    pub success: Option<NodeId>,
    pub has_open: bool,
    pub has_floundered: bool,
    /// While a library call looks ahead for its next solution: the work at which it gives up. Searches inside it
    /// have the same.
    pub look_ahead_until: Option<u64>,
}

pub enum Aim {
    /// The main tree.
    Answers,
    Negation,
    /// Without `then`, the first solution just replaces the literal.
    Condition {
        then: Option<Term>,
        otherwise: Option<Term>,
    },
    /// A hidden tree, each of whose successes is a child of the owner. Until one is, it has the extent before it.
    Library(Option<Extent>),
}

impl Aim {
    pub fn library(tree: &Tree) -> Self {
        Aim::Library(Some(tree.extent()))
    }

    fn purpose(&self) -> Option<Purpose> {
        match self {
            Aim::Negation => Some(Purpose::Negation),
            Aim::Condition { .. } => Some(Purpose::Condition),
            Aim::Answers | Aim::Library(_) => None,
        }
    }
}

impl Search {
    pub fn new(aim: Aim, owner: NodeId, agenda: Agenda) -> Self {
        Self { aim, owner, agenda, success: None, has_open: false, has_floundered: false, look_ahead_until: None }
    }

    /// The verdict on a tree without a success. Running out of budget is never failure.
    fn verdict(&self) -> (Verdict, Status) {
        if self.has_open {
            (Verdict::Undecided, Status::Open)
        } else if self.has_floundered {
            (Verdict::Flounders, Status::Floundered)
        } else {
            (Verdict::FailsFinitely, Status::Failure)
        }
    }
}

impl Engine {
    /// Starts the tree of `body`, rooted one level below `owner`. A cut in it stays in it.
    pub(super) fn open_search(&mut self, owner: NodeId, call: Call, aim: Aim, body: Term) -> Attempt {
        let purpose = aim.purpose().filter(|_| !owner.is_hidden());
        let hidden = purpose.is_none();
        if !hidden {
            self.room(owner, 1)?;
        }
        let machine = &mut self.machine;
        let scope = Scope { barrier: machine.tree[owner].depth + 1, handler: call.occurrence.handler };
        let goal = machine.prepend_body(body, Goal::EMPTY, scope, hidden);
        let root = machine.record(owner, owner, Edge::Root, goal, hidden);
        if let Some(purpose) = purpose {
            let index = machine.tree.subsidiaries.len();
            machine.tree[owner].set_subsidiary(index);
            machine.tree.subsidiaries.push(Subsidiary { root, purpose, verdict: None });
        }
        let rule = if purpose == Some(Purpose::Negation) { machine.rules.search } else { SearchRule::DepthFirst };
        let mut search = Search::new(aim, owner, Agenda::new(rule));
        search.agenda.push(Task::new(&machine.tree, root, Kind::Visit));
        search.look_ahead_until = self.search().look_ahead_until;
        self.searches.push(search);
        Ok(())
    }

    pub(super) fn succeed(&mut self, leaf: NodeId) {
        self.machine.tree[leaf].status = Status::Success;
        match self.search().aim {
            Aim::Answers => self.machine.tree.answers.push(leaf),
            _ => self.search_mut().success = Some(leaf),
        }
    }

    /// Acts on the innermost search, which has found a success or has nothing left to visit.
    pub(super) fn conclude(&mut self) -> Attempt {
        let Search { owner, success, .. } = *self.search();
        let (verdict, status) = self.search().verdict();
        let fails = verdict == Verdict::FailsFinitely;
        match (&self.search().aim, success) {
            (Aim::Answers, _) => {
                let outcome = if self.reached_depth_limit { Outcome::Limit(Limit::Depth) } else { Outcome::Complete };
                self.machine.tree.outcome = Some(outcome);
            }
            (Aim::Library(_), Some(leaf)) => self.export_solution(leaf)?,
            (&Aim::Library(before), None) => {
                self.end_search(verdict, self.tree().steps.len());
                self.close(owner, status);
                if let Some(extent) = before {
                    self.machine.start_from(owner);
                    self.machine.tree.shrink_to(extent);
                }
            }
            (Aim::Negation, Some(_)) => {
                self.end_search(Verdict::Succeeds, self.tree().steps.len() - 1);
                self.close(owner, Status::Failure);
            }
            (&Aim::Condition { then, .. }, Some(leaf)) => self.go_on(Verdict::Succeeds, leaf, Edge::Then, then)?,
            (Aim::Negation, None) if fails => self.go_on(verdict, owner, Edge::Negation, None)?,
            (&Aim::Condition { otherwise: Some(body), .. }, None) if fails => {
                self.go_on(verdict, owner, Edge::Else, Some(body))?
            }
            (Aim::Negation | Aim::Condition { .. }, None) => {
                self.end_search(verdict, self.tree().steps.len());
                self.close(owner, status);
            }
        }
        Ok(())
    }

    /// Ends the innermost search and gives its owner one child, with the bindings of `base`.
    fn go_on(&mut self, verdict: Verdict, base: NodeId, edge: Edge, body: Option<Term>) -> Attempt {
        let owner = self.search().owner;
        self.room(owner, 1)?;
        self.end_search(verdict, self.tree().steps.len() - 1);
        let child = self.child_from(owner, base, edge, body);
        self.adopt(owner, child, 1);
        Ok(())
    }

    /// Records a node under `owner` in which `body` replaces the selected literal.
    pub(super) fn child_from(&mut self, owner: NodeId, base: NodeId, edge: Edge, body: Option<Term>) -> NodeId {
        let machine = &mut self.machine;
        machine.start_from(base);
        let mut goal = machine.tree.goals.rest(machine.tree[owner].goal);
        if let (Some(body), Some(selected)) = (body, machine.tree.selected(owner)) {
            goal = machine.prepend_body(body, goal, Scope::of(selected), owner.is_hidden());
        }
        machine.record(owner, base, edge, goal, owner.is_hidden())
    }

    /// Drops the innermost search. Its owner prunes what is left of it, as of step `pruned_at`.
    pub(super) fn end_search(&mut self, verdict: Verdict, pruned_at: usize) {
        let owner = self.search().owner;
        while let Some(task) = self.search_mut().agenda.pop_any() {
            self.prune(task, owner, pruned_at);
        }
        self.searches.pop();
        self.machine.tree.set_verdict(owner, verdict);
    }
}
