//! All that a search in progress is, and the ways in which any step may add to it.

use super::agenda::Agenda;
use super::choices::{Choices, Steering};
use super::ghosts::Ghosts;
use super::search::{Aim, Producer, Search};
use super::{Budget, Rules};
use crate::builtins::Context;
use crate::program::Loaded;
use crate::sld::cut::{Alternative, Kind};
use crate::sld::search_rule::ClauseUses;
use crate::sld::{Resolver, SearchRule};
use crate::tree::{Limit, NodeId, NoticeKind, Status, Tree};
use rustc_hash::FxHashMap;

/// A step either happens whole, or reports a limit and leaves the search as it was, to be tried again.
pub type Stepped = Result<(), Limit>;

pub struct State {
    pub context: Context,
    pub rules: Rules,
    pub budget: Budget,
    /// The search that advances: that of the innermost tree in progress.
    pub search: Search,
    /// The searches that wait for it, from that of the main tree inwards.
    pub outer: Vec<Search>,
    /// The built-ins and library calls that may have more solutions, by their nodes.
    pub producers: FxHashMap<NodeId, Producer>,
    /// Nodes set aside for [`Kind::MoreSolutions`], each of which a cut would turn into a node.
    pub reserved: usize,
    pub steering: Steering,
    pub ghosts: Ghosts,
    /// Input has been read, or the database changed.
    pub has_changed_state: bool,
    clause_uses: ClauseUses,
}

impl State {
    pub fn new(loaded: Loaded, rules: Rules, budget: Budget, input: &str, choices: &Choices) -> Self {
        let Loaded { mut tree, database, goal, reported, .. } = loaded;
        tree.noticed.extend(reported.into_iter().map(|functor| (NoticeKind::UnknownPredicate(functor), 0)));
        let mut resolver = Resolver::new(tree, database, &goal, rules.seed, rules.omitted_cuts);
        resolver.occurs_check |= rules.occurs_check;
        let steering = Steering::new(choices.clone());
        let agenda = users_agenda(rules.search, &steering, Alternative::new(&resolver.tree, NodeId::ROOT, Kind::Child));
        Self {
            context: Context::new(resolver, input),
            rules,
            budget,
            search: Search::new(Aim::Answers, NodeId::NONE, agenda),
            outer: Vec::new(),
            producers: FxHashMap::default(),
            reserved: 0,
            steering,
            ghosts: Ghosts::default(),
            has_changed_state: false,
            clause_uses: ClauseUses::default(),
        }
    }

    #[inline(always)]
    pub fn tree(&self) -> &Tree {
        &self.context.resolver.tree
    }

    #[inline(always)]
    pub fn tree_mut(&mut self) -> &mut Tree {
        &mut self.context.resolver.tree
    }

    #[inline(always)]
    pub fn resolver(&mut self) -> &mut Resolver {
        &mut self.context.resolver
    }

    /// The work done on terms so far, in units of fuel.
    #[inline(always)]
    pub fn work(&self) -> u64 {
        self.context.resolver.store.bindings.work()
    }

    /// The number of the next step.
    pub fn next_step(&self) -> usize {
        self.tree().steps.len()
    }

    /// Suspends the current search for one inside it.
    pub fn enter(&mut self, search: Search) {
        self.outer.push(std::mem::replace(&mut self.search, search));
    }

    /// Goes back to the search around the current one, which it returns. The main search has none around it.
    pub fn leave(&mut self) -> Option<Search> {
        let outer = self.outer.pop()?;
        Some(std::mem::replace(&mut self.search, outer))
    }

    /// Checks that `count` more nodes under `parent` fit the budget.
    #[inline]
    pub fn room(&self, parent: NodeId, count: usize) -> Stepped {
        let fits = parent.is_hidden() || self.tree().len() + self.reserved + count <= self.budget.nodes;
        if fits { Ok(()) } else { Err(Limit::Nodes) }
    }

    /// Makes children of the `count` nodes from `first` on, and puts them on the agenda. With none, `node` fails.
    #[inline]
    pub fn adopt(&mut self, node: NodeId, first: NodeId, count: u32) {
        if count == 0 {
            return self.close(node, Status::Failure);
        }
        let tree = &mut self.context.resolver.tree;
        for index in 0..count {
            tree.adopt(node, first.offset(index));
            let mut alternative = Alternative::new(tree, first.offset(count - 1 - index), Kind::Child);
            if self.rules.search == SearchRule::UnusedFirst && !node.is_hidden() {
                alternative.is_reuse = self.clause_uses.is_reuse(tree, alternative.node);
            }
            self.search.agenda.push(alternative);
        }
    }

    /// Makes a leaf of a node that has no success.
    #[inline]
    pub fn close(&mut self, node: NodeId, status: Status) {
        if self.tree()[node].status != Status::Inner {
            self.tree_mut()[node].status = status;
        }
        self.search.leaves.note(status);
    }
}

/// The agenda of a tree that is searched by the user's rule and choices.
pub fn users_agenda(rule: SearchRule, steering: &Steering, root: Alternative) -> Agenda {
    if steering.chooses_nodes(rule) { Agenda::steered(rule, root) } else { Agenda::new(rule, root) }
}
