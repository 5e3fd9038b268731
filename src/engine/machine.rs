//! The state that a step works on: the record, the binding store and the clauses.

use super::arithmetic::Evaluator;
use super::body;
use super::database::Database;
use super::exception::Exception;
use super::unify::{self, Unifier};
use super::{Loaded, Rules};
use crate::limits;
use crate::term::{Env, Skeleton, Term, Var};
use crate::tree::{Edge, Goal, Limit, Literal, NO_CUT, Node, NodeId, Notice, NoticeKind, Occurrence, Store, Tree};
use rustc_hash::FxHashSet;

pub struct Machine {
    pub tree: Tree,
    pub store: Store,
    pub database: Database,
    pub rules: Rules,
    /// The first variable not yet used on the branch being extended.
    pub vars: u32,
    /// The step being tried has made a cyclic binding.
    pub is_cyclic: bool,
    pub evaluator: Evaluator,
    unifier: Unifier,
    noticed: FxHashSet<(NoticeKind, u32)>,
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
    pub fn new(loaded: Loaded, rules: Rules) -> Self {
        let Loaded { mut tree, database, goal } = loaded;
        let evaluator = Evaluator::new(&mut tree.terms);
        let (store, unifier, noticed) = Default::default();
        let vars = tree.query.names.len() as u32;
        let mut machine = Self { tree, store, database, rules, vars, is_cyclic: false, evaluator, unifier, noticed };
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
    #[inline]
    pub fn start_from(&mut self, node: NodeId) {
        self.store.move_to(&self.tree, node);
        (self.vars, self.is_cyclic) = (self.tree[node].vars, false);
    }

    /// What happens when the search comes to a node, and not before: the node might have been pruned.
    #[inline]
    pub fn arrive(&mut self, node: NodeId) {
        (self.vars, self.is_cyclic) = (self.tree[node].vars, false);
        if self.tree[node].is_cyclic {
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
        if self.unifier.unify(&self.tree.terms, &mut self.store.bindings, left, right).is_err() {
            return false;
        }
        let is_cyclic = unify::cyclic_binding(self.env(), mark, frame).is_some();
        self.is_cyclic |= is_cyclic;
        !(is_cyclic && self.rules.occurs_check)
    }

    /// Whether two terms would unify. Nothing is bound.
    pub fn unifiable(&mut self, left: Term, right: Term) -> bool {
        let (mark, was_cyclic) = (self.store.bindings.mark(), self.is_cyclic);
        let unifies = self.unify(left, right);
        self.store.bindings.undo(mark);
        self.is_cyclic = was_cyclic;
        unifies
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
            let reach = if literal.cuts { barrier.min(caught_at) } else { caught_at };
            let occurrence = Occurrence { literal: literal.term.in_frame(frame), origin, barrier, handler, reach };
            goal = self.tree.goals.insert(goal, occurrence);
        }
        self.store.bindings.charge(literals.len());
        goal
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
        node.is_cyclic = self.is_cyclic;
        let made = self.store.bindings.since(self.store.mark_at(&self.tree, base));
        self.tree.push(node, hidden, made)
    }

    /// Warns once for each kind and place.
    pub fn notice(&mut self, kind: NoticeKind, node: NodeId) {
        // Inside a library call, only a missing predicate or a cycle is the user's concern.
        if node.is_hidden() && kind == NoticeKind::UnsafeNegation {
            return;
        }
        let site = match kind {
            NoticeKind::UnsafeNegation => {
                self.tree.selected(node).and_then(|selected| self.tree.place(selected.literal))
            }
            _ => None,
        };
        if self.noticed.insert((kind, site.map_or(0, |(_, span)| span.end))) {
            let node = self.shown_owner(node);
            self.tree.notices.push(Notice { kind, node });
        }
    }

    /// The node itself, or the library call that it is a hidden step of.
    pub fn shown_owner(&self, node: NodeId) -> NodeId {
        self.tree.upwards(node).find(|node| !node.is_hidden()).unwrap_or(NodeId::ROOT)
    }
}
