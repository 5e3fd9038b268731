//! Subsidiary trees: opening one for a literal, and what its result means for the literal's node.

use super::agenda::{Agenda, Kind, Task};
use super::builtins::{Finish, Step};
use super::database::Procedure;
use super::exception::Exception;
use super::machine::Scope;
use super::select::Call;
use super::{Attempt, Engine, SearchRule};
use crate::term::{Skeleton, Term};
use crate::tree::{Edge, Extent, Goal, Limit, NodeId, Occurrence, Outcome, Purpose, Status, Subsidiary, Tree, Verdict};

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
    Forall,
    Collect(Box<Collection>),
    /// A hidden tree, each of whose successes is a child of the owner. Until one is, it has the extent before it.
    Library(Option<Extent>),
}

pub struct Collection {
    pub template: Term,
    pub shown: Term,
    pub finish: Finish,
    pub found: Vec<Skeleton>,
}

impl Aim {
    pub fn library(tree: &Tree) -> Self {
        Aim::Library(Some(tree.extent()))
    }

    fn purpose(&self) -> Option<Purpose> {
        match self {
            Aim::Negation => Some(Purpose::Negation),
            Aim::Condition { .. } => Some(Purpose::Condition),
            Aim::Forall => Some(Purpose::Forall),
            Aim::Collect(_) => Some(Purpose::AllSolutions),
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
    /// Starts the tree of some bodies, rooted one level below `owner`. A cut in it stays in it.
    pub(super) fn open_search(&mut self, owner: NodeId, call: Call, aim: Aim, bodies: &[Term]) -> Attempt {
        let purpose = aim.purpose().filter(|_| !owner.is_hidden());
        let hidden = purpose.is_none();
        if !hidden {
            self.room(owner, 1)?;
        }
        let machine = &mut self.machine;
        let scope = Scope { barrier: machine.tree[owner].depth + 1, handler: call.occurrence.handler };
        let mut goal =
            bodies.iter().rev().fold(Goal::EMPTY, |goal, &body| machine.prepend_body(body, goal, scope, hidden));
        // A waiting `dif/2` holds inside too. A pure predicate cannot tell, and shows more if it is left to the owner.
        if !matches!(call.procedure, Procedure::Library(id) if machine.database.predicate(id).is_pure) {
            let difs = machine.waiting_difs(owner);
            let variables = if difs.is_empty() { Vec::new() } else { machine.env().variables(bodies.iter().copied()) };
            for dif in difs.into_iter().rev() {
                if machine.env().variables([dif.literal]).iter().any(|var| variables.contains(var)) {
                    goal = machine.tree.goals.insert(goal, dif);
                }
            }
        }
        let root = machine.record(owner, owner, Edge::Root, goal, hidden);
        if let Some(purpose) = purpose {
            let index = machine.tree.subsidiaries.len();
            machine.tree[owner].set_subsidiary(index);
            machine.tree.subsidiaries.push(Subsidiary { root, purpose, solutions: 0, verdict: None });
        }
        let agenda = if purpose == Some(Purpose::Negation) {
            self.agenda_for(root)
        } else {
            let mut agenda = Agenda::new(SearchRule::DepthFirst, 0, false);
            agenda.push(Task::new(self.tree(), root, Kind::Visit));
            agenda
        };
        let mut search = Search::new(aim, owner, agenda);
        search.look_ahead_until = self.search().look_ahead_until;
        self.searches.push(search);
        Ok(())
    }

    pub(super) fn succeed(&mut self, leaf: NodeId) -> Attempt {
        let (machine, last) = (&mut self.machine, self.searches.len() - 1);
        let search = &mut self.searches[last];
        match &mut search.aim {
            Aim::Answers => machine.tree.answers.extend(Some(leaf).filter(|_| machine.haunting.is_none())),
            Aim::Collect(collection) => {
                collection.found.push(machine.copy(collection.template).map_err(|_| Limit::TermSize)?);
                machine.tree.note_collected(search.owner, leaf, collection.shown);
            }
            _ => search.success = Some(leaf),
        }
        machine.tree[leaf].status = Status::Success;
        Ok(())
    }

    /// Acts on the innermost search, which has found a success or has nothing left to visit.
    pub(super) fn conclude(&mut self) -> Attempt {
        let Search { owner, success, .. } = *self.search();
        let (verdict, status) = self.search().verdict();
        let fails = verdict == Verdict::FailsFinitely;
        match (&self.search().aim, success) {
            (Aim::Answers, _) => {
                let outcome = if self.tree().has_cutoff { Outcome::Limit(Limit::Depth) } else { Outcome::Complete };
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
            (Aim::Collect(_), _) if fails => self.finish_collecting()?,
            (Aim::Negation | Aim::Forall, Some(_)) => {
                self.end_search(Verdict::Succeeds, self.tree().steps.len() - 1);
                self.close(owner, Status::Failure);
            }
            (&Aim::Condition { then, .. }, Some(leaf)) => self.go_on(Verdict::Succeeds, leaf, Edge::Then, then)?,
            (Aim::Forall, None) if fails => self.go_on(verdict, owner, Edge::Forall, None)?,
            (Aim::Negation, None) if fails => self.go_on(verdict, owner, Edge::Negation, None)?,
            (&Aim::Condition { otherwise: Some(body), .. }, None) if fails => {
                self.go_on(verdict, owner, Edge::Else, Some(body))?
            }
            (Aim::Negation | Aim::Forall | Aim::Condition { .. }, None) | (Aim::Collect(_), _) => {
                self.end_search(verdict, self.tree().steps.len());
                self.close(owner, status);
            }
        }
        Ok(())
    }

    fn finish_collecting(&mut self) -> Attempt {
        let search = &self.searches[self.searches.len() - 1];
        let (owner, machine) = (search.owner, &mut self.machine);
        let (Aim::Collect(collection), Some(selected)) = (&search.aim, machine.tree.selected(owner)) else {
            return Ok(());
        };
        let call = machine.call(selected);
        machine.start_from(owner);
        let result = (collection.finish)(machine, call.args, &collection.found);
        match result {
            Err(Exception::Limit(limit)) => return Err(limit),
            Err(_) if self.is_looking_ahead() => {
                self.search_mut().look_ahead_until = Some(0);
                return Ok(());
            }
            Ok(Step::Fail) => {}
            _ => self.room(owner, 1)?,
        }
        self.end_search(Verdict::Exhausted, self.tree().steps.len());
        match result {
            Ok(step) => self.take(owner, call, step),
            Err(exception) => self.throw(owner, exception),
        }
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
        if base != owner {
            // The `dif/2` literals that were left waiting at the success leaf go on waiting here.
            let known: Vec<_> = machine
                .tree
                .goals
                .left(goal)
                .take_while(|_| !machine.tree[base].goal.is_empty())
                .map(|dif| dif.literal)
                .collect();
            let (origin, left_over) =
                (machine.tree.next_id(owner.is_hidden()), machine.tree.goals.literals(machine.tree[base].goal));
            for dif in left_over.into_iter().rev().filter(|dif| !known.contains(&dif.literal)) {
                goal = machine.tree.goals.insert(goal, Occurrence { origin, ..dif });
            }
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
