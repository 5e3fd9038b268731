//! Grows the record. One machine serves every rule: a search rule is an agenda of open nodes, and a computation
//! rule a function from a goal to a literal. It runs on fuel, so it can be stopped and resumed between any two steps.

mod agenda;
mod arithmetic;
mod body;
mod builtins;
mod choices;
mod database;
mod directives;
mod exception;
mod expand;
mod ghosts;
mod grammar;
mod heads;
mod lanes;
mod library;
mod lint;
mod load;
mod machine;
mod prune;
mod rules;
mod select;
mod solutions;
mod subsidiary;
pub mod unify;
mod unsupported;

pub use choices::{Choice, Choices};
pub use database::Procedure;
pub use library::is_predefined;
pub use load::{Loaded, Program};
pub use rules::{Budget, ComputationRule, Negation, Omitted, Rules, SearchRule};

use crate::limits;
use crate::term::Functor;
use crate::tree::{ClauseId, Flag, Limit, Node, NodeId, Outcome, Status, Tree};
use agenda::{Agenda, ClauseUses, Kind, Task};
use lanes::Lanes;
use machine::Machine;
use rustc_hash::FxHashMap;
use select::Selection;
use solutions::Producer;
use subsidiary::{Aim, Search};

/// The fuel that a step costs apart from its work on terms. A unit is roughly one visit to a subterm.
const STEP_COST: usize = 20;

pub struct Engine {
    machine: Machine,
    budget: Budget,
    /// The search of the main tree, then of each subsidiary tree in progress. Only the last one advances.
    searches: Vec<Search>,
    /// The built-ins and library calls that may have more solutions, by their nodes.
    producers: FxHashMap<NodeId, Producer>,
    /// Nodes set aside for [`Kind::Resume`] tasks, each of which a cut would turn into a node.
    reserved: usize,
    clause_uses: ClauseUses,
    lanes: Lanes,
    /// What cuts have pruned, if ghosts are wanted.
    cut_tasks: Vec<Task>,
    /// The depth at which the ghost branch being grown starts, or else 0.
    ghost_depth: u32,
    /// The positions of the nodes that were chosen by hand and are still to be visited, the last first.
    chosen_nodes: Vec<u32>,
    /// What the user is to choose among, each with its node.
    options: Vec<(NodeId, Choice)>,
}

/// A step either happens whole, or reports a limit and leaves the search as it was, to be tried again.
type Attempt = Result<(), Limit>;

impl Engine {
    /// `input` is the text that `read/1` and its kin take from.
    pub fn new(loaded: Loaded, rules: Rules, budget: Budget, input: &str, choices: &Choices) -> Self {
        let machine = Machine::new(loaded, rules, input, choices.clone());
        let (searches, producers, clause_uses, cut_tasks, options) = Default::default();
        let chosen_nodes = choices.nodes_to_visit();
        let mut engine = Self {
            machine,
            budget,
            searches,
            producers,
            reserved: 0,
            ghost_depth: 0,
            clause_uses,
            lanes: Lanes::default(),
            cut_tasks,
            chosen_nodes,
            options,
        };
        engine.searches.push(Search::new(Aim::Answers, NodeId::NONE, engine.agenda_for(NodeId::ROOT)));
        engine
    }

    /// What the user is to choose among, when the search waits for that.
    pub fn options(&self) -> &[(NodeId, Choice)] {
        &self.options
    }

    /// Whether a goal that comes up again must go the same way: no choice, chance or change has had a part.
    pub fn is_repeatable(&self) -> bool {
        self.machine.is_repeatable && self.machine.choices.0.is_empty()
    }

    /// The clauses that the selected literal of a node was tried against, in order.
    pub fn clauses_at(&self, node: NodeId) -> Vec<ClauseId> {
        let (tree, database) = (self.tree(), &self.machine.database);
        let predicate = match self.procedure_at(node) {
            Some((_, Procedure::Program(id))) => database.predicate(id),
            Some((_, Procedure::Library(id))) if self.rules().step_into_library => database.predicate(id),
            _ => return Vec::new(),
        };
        let mut clauses: Vec<_> = predicate.clauses.iter().map(|(id, _)| *id).collect();
        let later = &tree.effects.changes[tree.effects.changes_by(tree[node].step().unwrap_or(0) as usize).len()..];
        if predicate.is_dynamic && !later.is_empty() {
            let is_own = |id: &ClauseId| {
                tree.terms
                    .view(tree.clause(*id).head)
                    .callable()
                    .is_some_and(|(functor, _)| functor == predicate.functor)
            };
            clauses.extend(later.iter().filter(|change| !change.is_added).map(|change| change.clause).filter(is_own));
            let added: rustc_hash::FxHashSet<_> =
                later.iter().filter(|change| change.is_added).map(|change| change.clause).collect();
            clauses.retain(|id| !added.contains(id));
            clauses.sort_by_cached_key(|id| id.index() as u64);
        }
        clauses
    }

    pub fn tree(&self) -> &Tree {
        &self.machine.tree
    }

    pub fn rules(&self) -> Rules {
        self.machine.rules
    }

    pub fn budget(&self) -> Budget {
        self.budget
    }

    /// What the selected literal of a node calls.
    pub fn procedure_at(&self, node: NodeId) -> Option<(Functor, Procedure)> {
        let call = self.machine.call(self.tree().selected(node)?);
        Some((call.functor, call.procedure))
    }

    /// Advances until `fuel` is spent or the search stops, and then says why it stopped.
    pub fn run(&mut self, fuel: u64) -> Option<Outcome> {
        let start = self.machine.work();
        self.machine.tree.reserve(self.budget.nodes);
        while self.machine.tree.outcome.is_none() && self.machine.work() - start < fuel {
            self.machine.store.bindings.charge(STEP_COST);
            if let Err(limit) = self.check_budget().and_then(|()| self.step()) {
                self.machine.tree.outcome = Some(Outcome::Limit(limit));
            }
        }
        // On a deep branch the store is a large part of all memory, and a reader is about to build one of its own.
        if self.machine.tree.outcome == Some(Outcome::Complete) && !self.rules().ghosts {
            (self.machine.store, self.lanes) = Default::default();
        }
        self.machine.tree.outcome
    }

    pub fn finish(&mut self) -> Outcome {
        loop {
            if let Some(outcome) = self.run(u64::MAX) {
                return outcome;
            }
        }
    }

    /// Lets a search that stopped at its node, answer or work limit go on. The depth limit cannot change.
    pub fn extend(&mut self, budget: Budget) {
        self.budget = Budget { depth: self.budget.depth, ..budget };
        if let Some(Outcome::Limit(Limit::Nodes | Limit::Answers | Limit::Work)) = self.machine.tree.outcome {
            self.machine.tree.outcome = None;
        }
    }

    fn step(&mut self) -> Attempt {
        if self.search().success.is_some() {
            return self.conclude();
        }
        if self.has_looked_far_enough() {
            return self.stop_looking_ahead();
        }
        let is_steered = !self.chosen_nodes.is_empty() || self.machine.rules.search == SearchRule::ByHand;
        let chosen = if is_steered { self.chosen_task() } else { None };
        if self.machine.tree.outcome.is_some() {
            return Ok(());
        }
        let Some(task) = chosen.or_else(|| self.search_mut().agenda.pop()) else { return self.conclude() };
        let level = self.searches.len() - 1;
        if level == 0 && self.machine.rules.search == SearchRule::IterativeDeepening && self.machine.haunting.is_none()
        {
            self.note_round();
        }
        let goes_round = matches!(self.machine.rules.search, SearchRule::BreadthFirst | SearchRule::IterativeDeepening);
        if goes_round && task.kind != Kind::Resume && !task.node.is_hidden() {
            self.lanes.enter(&self.machine.tree, &mut self.machine.store, task.node);
        }
        let attempt = match task.kind {
            Kind::Visit => self.visit(task),
            Kind::Solution => self.look_ahead(task),
            Kind::Resume => self.resume(task),
        };
        attempt.inspect_err(|_| self.searches[level].agenda.put_back(task))
    }

    /// The task that the user chose, if there is a choice. If none has been made, the search may have to wait for it.
    fn chosen_task(&mut self) -> Option<Task> {
        let options = Some(self.search_mut().agenda.options()).filter(|options| options.len() > 1)?;
        let position = |task: &Task| self.machine.tree[task.node].position;
        if let Some(index) = options.iter().position(|task| Some(&position(task)) == self.chosen_nodes.last()) {
            self.chosen_nodes.pop();
            return self.search_mut().agenda.take(index);
        }
        self.chosen_nodes.clear();
        if self.machine.rules.search == SearchRule::ByHand {
            self.options = options.iter().map(|task| (task.node, Choice::Node(position(task)))).collect();
            self.machine.tree.outcome = Some(Outcome::AwaitsChoice);
        }
        None
    }

    fn note_round(&mut self) {
        let (bound, tree) = (self.search().agenda.depth, &mut self.machine.tree);
        if tree.rounds.last().is_none_or(|(last, _)| *last != bound) {
            tree.rounds.pop_if(|(_, first)| *first == tree.steps.len());
            tree.rounds.push((bound, tree.steps.len()));
        }
    }

    /// An agenda that holds the root of a tree. It is searched by the user's rule and choices.
    fn agenda_for(&self, root: NodeId) -> Agenda {
        let rule = self.rules().search;
        let is_steered = rule == SearchRule::ByHand || !self.chosen_nodes.is_empty();
        let mut agenda = Agenda::new(rule, self.tree()[root].depth, is_steered);
        agenda.push(Task::new(self.tree(), root, Kind::Visit));
        agenda
    }

    fn visit(&mut self, task: Task) -> Attempt {
        let node = task.node;
        self.machine.arrive(node);
        let Node { goal, depth, .. } = self.machine.tree[node];
        if goal.is_empty() {
            return self.succeed(node);
        } else if !node.is_hidden()
            && self.budget.depth.is_some_and(|limit| depth >= limit)
            && !self.machine.has_only_constraints(node)
        {
            self.machine.tree[node].set(Flag::CutOff);
            self.machine.tree.has_cutoff = true;
            self.search_mut().has_open = true;
        } else {
            match self.machine.select(node) {
                Selection::Literal(call) => return self.expand(task, call),
                Selection::OnlyConstraints => return self.succeed(node),
                Selection::ByHand(indices) => {
                    let position = self.machine.tree[node].position;
                    self.options = indices.into_iter().map(|index| (node, Choice::Literal(position, index))).collect();
                    self.machine.tree.outcome = Some(Outcome::AwaitsChoice);
                }
                Selection::Flounders => self.close(node, Status::Floundered),
            }
        }
        Ok(())
    }

    /// Makes a leaf of a node that has no success, and lets its search know if that is less than failure.
    fn close(&mut self, node: NodeId, status: Status) {
        if self.machine.tree[node].status != Status::Inner {
            self.machine.tree[node].status = status;
        }
        let search = self.search_mut();
        search.has_open |= status == Status::Open;
        search.has_floundered |= status == Status::Floundered;
    }

    #[inline]
    fn check_budget(&self) -> Attempt {
        let tree = &self.machine.tree;
        if self.budget.answers.is_some_and(|limit| tree.answers.len() >= limit) && !self.is_exhausted() {
            Err(Limit::Answers)
        } else if self.machine.work() > self.budget.work() || tree.hidden_len() > self.budget.hidden_nodes() {
            Err(Limit::Work)
        } else if tree.bytes() + self.lanes.bytes > limits::RECORD_BYTES {
            Err(Limit::Memory)
        } else {
            Ok(())
        }
    }

    /// Checks that `count` more nodes under `parent` fit the budget.
    #[inline]
    fn room(&self, parent: NodeId, count: usize) -> Attempt {
        let fits = parent.is_hidden() || self.machine.tree.len() + self.reserved + count <= self.budget.nodes;
        if fits { Ok(()) } else { Err(Limit::Nodes) }
    }

    fn is_exhausted(&self) -> bool {
        self.searches.len() == 1 && self.search().agenda.is_empty()
    }

    fn search(&self) -> &Search {
        &self.searches[self.searches.len() - 1]
    }

    fn search_mut(&mut self) -> &mut Search {
        let last = self.searches.len() - 1;
        &mut self.searches[last]
    }
}
