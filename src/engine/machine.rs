//! The state that a step works on: the record, the binding store and the clauses.

use super::arithmetic::Evaluator;
use super::body;
use super::database::Database;
use super::exception::Exception;
use super::unify::{self, Unifier};
use super::{Choices, Loaded, Omitted, Rules};
use crate::limits;
use crate::term::{Env, Skeleton, Term, Var, View, symbol};
use crate::tree::{
    Change, ClauseId, Edge, Flag, Goal, Limit, Literal, NO_CUT, Node, NodeId, Notice, NoticeKind, Occurrence, Store,
    Tree,
};
use rustc_hash::FxHashSet;

pub struct Machine {
    pub tree: Tree,
    pub store: Store,
    pub database: Database,
    pub rules: Rules,
    /// The node whose step is being tried.
    pub node: NodeId,
    /// The first variable not yet used on the branch being extended.
    pub vars: u32,
    /// The step being tried has made a cyclic binding.
    pub is_cyclic: bool,
    /// The step being tried retracts this clause.
    pub retracts: Option<ClauseId>,
    /// What is left of the input.
    pub input: Input,
    /// Random numbers drawn in the step being tried.
    draws: u64,
    pub choices: Choices,
    /// Nothing has drawn on chance, read input or changed the database.
    pub is_repeatable: bool,
    /// While ghosts are grown: the step at which their branch was pruned.
    pub haunting: Option<u32>,
    pub evaluator: Evaluator,
    unifier: Unifier,
    noticed: FxHashSet<(NoticeKind, u32)>,
}

pub struct Input {
    pub text: String,
    pub position: usize,
}

/// What the literals that replace a selected one take over from it.
#[derive(Clone, Copy)]
pub struct Scope {
    pub barrier: u32,
    pub handler: NodeId,
}

impl Scope {
    /// For literals that a cut passes through, such as the branches of `;`.
    pub fn of(occurrence: Occurrence) -> Self {
        Self { barrier: occurrence.barrier, handler: occurrence.handler }
    }
}

impl Machine {
    pub fn new(loaded: Loaded, rules: Rules, input: &str, choices: Choices) -> Self {
        let Loaded { mut tree, database, goal, reported, .. } = loaded;
        let rules = Rules { occurs_check: rules.occurs_check || database.occurs_check, ..rules };
        let vars = tree.query.names.len() as u32;
        let mut machine = Self {
            evaluator: Evaluator::new(&mut tree.terms),
            tree,
            store: Store::default(),
            database,
            rules,
            node: NodeId::ROOT,
            vars,
            is_cyclic: false,
            retracts: None,
            input: Input { text: input.to_owned(), position: 0 },
            draws: 0,
            choices,
            is_repeatable: true,
            haunting: None,
            unifier: Unifier::default(),
            noticed: reported.into_iter().map(|functor| (NoticeKind::UnknownPredicate(functor), 0)).collect(),
        };
        let goal = machine.prepend(&goal, 0, Goal::EMPTY, Scope { barrier: 0, handler: NodeId::NONE }, false);
        machine.tree.push(Node::root(goal, vars), false, &[]);
        machine
    }

    #[inline(always)]
    pub fn env(&self) -> Env<'_> {
        Env::new(&self.tree.terms, &self.store.bindings)
    }

    #[inline]
    pub fn work(&self) -> u64 {
        self.store.bindings.work()
    }

    /// Goes to a node, ready to try a step from it.
    #[inline(always)]
    pub fn start_from(&mut self, node: NodeId) {
        self.store.move_to(&self.tree, node);
        (self.node, self.vars, self.is_cyclic, self.draws) = (node, self.tree[node].vars, false, 0);
    }

    /// What happens when the search comes to a node, and not before: the node might have been pruned.
    #[inline(always)]
    pub fn arrive(&mut self, node: NodeId) {
        self.tree.visit(node);
        self.start_from(node);
        if let Edge::Retract(clause) = self.tree[node].edge {
            self.retract(clause, self.tree.steps.len() - usize::from(!node.is_hidden()));
        }
        if self.tree[node].is_cyclic() {
            self.notice(NoticeKind::CyclicBinding, node);
        }
    }

    /// Unifies under the chosen occurs check. After a failure the caller must not keep the bindings.
    pub fn unify(&mut self, left: Term, right: Term) -> bool {
        self.unify_renamed(left, right, unify::NOT_RENAMED)
    }

    /// The variables from `frame` on belong to a clause that was renamed apart for this unification.
    #[inline]
    pub fn unify_renamed(&mut self, left: Term, right: Term, frame: u32) -> bool {
        let mark = self.store.bindings.mark();
        if !self.unifier.unify(&self.tree.terms, &mut self.store.bindings, left, right) {
            return false;
        }
        let is_cyclic = unify::cyclic_binding(self.env(), mark, frame).is_some();
        self.is_cyclic |= is_cyclic;
        !(is_cyclic && self.rules.occurs_check)
    }

    /// Runs a test, and takes back what it binds.
    pub fn tentatively<T>(&mut self, test: impl FnOnce(&mut Self) -> T) -> T {
        let (mark, vars, was_cyclic) = (self.store.bindings.mark(), self.vars, self.is_cyclic);
        let result = test(self);
        self.store.bindings.undo(mark);
        (self.vars, self.is_cyclic) = (vars, was_cyclic);
        result
    }

    /// From 0 up to 1. It depends only on the seed and the node's place in the tree (SplitMix64).
    pub fn random_fraction(&mut self) -> f64 {
        (self.draws, self.is_repeatable) = (self.draws + 1, false);
        let mix = |value: u64| {
            let value = (value ^ (value >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
            let value = (value ^ (value >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
            value ^ (value >> 31)
        };
        let place = u64::from(self.tree[self.node].position) << 32 | self.draws;
        (mix(mix(self.rules.seed) ^ place) >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Removes a clause from the database as of a step, unless it has gone already.
    pub fn retract(&mut self, clause: ClauseId, step: usize) {
        let Some((functor, _)) = self.tree.terms.view(self.tree.clause(clause).head).callable() else { return };
        let clauses = &mut self.database.define(functor).clauses;
        self.store.bindings.charge(clauses.len() / 4);
        if let Some(index) = clauses.iter().position(|(id, _)| *id == clause) {
            clauses.remove(index);
            self.tree.effects.changes.push(Change { step, clause, is_added: false });
        }
    }

    pub fn fresh_variables(&mut self, count: usize) -> Result<Vec<Term>, Exception> {
        if count > limits::TERM_SIZE {
            return Err(Exception::Limit(Limit::TermSize));
        }
        self.store.bindings.charge(count);
        self.vars += count as u32;
        Ok((self.vars - count as u32..self.vars).map(|index| Term::var(Var(index))).collect())
    }

    pub fn copy(&mut self, term: Term) -> Result<Skeleton, Exception> {
        Ok(self.tree.terms.copy(&self.store.bindings, term)?)
    }

    /// A variant of a skeleton with fresh variables.
    pub fn instantiate(&mut self, skeleton: Skeleton) -> Term {
        self.vars += skeleton.vars;
        skeleton.term.in_frame(self.vars - skeleton.vars)
    }

    /// Puts literals in front of a goal's focus, for the node that will be recorded next.
    #[inline]
    pub fn prepend(&mut self, literals: &[Literal], frame: u32, mut goal: Goal, scope: Scope, hidden: bool) -> Goal {
        let (origin, Scope { barrier, handler }) = (self.tree.next_id(hidden), scope);
        let caught_at = handler.get().map_or(NO_CUT, |node| self.tree[node].depth);
        for literal in literals.iter().rev() {
            if literal.cuts && self.rules.omitted_cuts != Omitted::None && self.is_omitted(literal.term) {
                continue;
            }
            let reach = if literal.cuts { barrier.min(caught_at) } else { caught_at };
            let occurrence = Occurrence { literal: literal.term.in_frame(frame), origin, barrier, handler, reach };
            goal = self.tree.goals.insert(goal, occurrence);
        }
        self.store.bindings.charge(literals.len());
        goal
    }

    fn is_omitted(&self, literal: Term) -> bool {
        let place = self.tree.place(literal).filter(|_| self.tree.terms.view(literal) == View::Atom(symbol::CUT));
        place
            .is_some_and(|(origin, span)| [Omitted::All, Omitted::One(origin, span)].contains(&self.rules.omitted_cuts))
    }

    /// As [`Self::prepend`], for a term that is already in the form of a body.
    pub fn prepend_body(&mut self, body: Term, goal: Goal, scope: Scope, hidden: bool) -> Goal {
        let literals = body::literals(self.env(), body);
        self.prepend(&literals, 0, goal, scope, hidden)
    }

    /// Records the step being tried, with the bindings made since the store was at `base`.
    #[inline]
    pub fn record(&mut self, above: NodeId, base: NodeId, edge: Edge, goal: Goal, hidden: bool) -> NodeId {
        let mut node = Node::under((above, &self.tree[above]), (base, &self.tree[base]), edge, goal, self.vars);
        if self.is_cyclic {
            node.set(Flag::Cyclic);
        }
        if let Some(step) = self.haunting {
            node.haunt(step);
        }
        debug_assert!(self.store.is_at(base));
        self.tree.push(node, hidden, self.store.bindings.since(0))
    }

    /// Warns once for each kind and place.
    pub fn notice(&mut self, kind: NoticeKind, node: NodeId) {
        let site = match kind {
            NoticeKind::UnsafeNegation => {
                self.tree.selected(node).and_then(|selected| self.tree.place(selected.literal))
            }
            _ => None,
        };
        // A negation that the user did not write, such as that of `forall/2`, is meant to have variables.
        let is_ours = kind == NoticeKind::UnsafeNegation && site.is_none();
        if !is_ours && self.haunting.is_none() && self.noticed.insert((kind, site.map_or(0, |(_, span)| span.end))) {
            let node = self.shown_owner(node);
            self.tree.notices.push(Notice { kind, node });
        }
    }

    /// The node itself, or the library call that it is a hidden step of.
    pub fn shown_owner(&self, node: NodeId) -> NodeId {
        self.tree.upwards(node).find(|node| !node.is_hidden()).unwrap_or(NodeId::ROOT)
    }
}
