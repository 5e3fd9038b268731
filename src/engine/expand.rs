//! The resolution step: giving a node its children.

use super::agenda::{Kind, Task};
use super::builtins::{Order, Step};
use super::database::{Key, PredicateId, Procedure};
use super::exception::Exception;
use super::machine::{Machine, Scope};
use super::select::Call;
use super::subsidiary::{Aim, Collection};
use super::{Attempt, Engine, Negation, SearchRule, unsupported};
use crate::term::{Functor, Term, symbol};
use crate::tree::{ClauseId, Edge, Goal, Literal, NodeId, NoticeKind, Outcome, Status};

impl Engine {
    #[inline]
    pub(super) fn expand(&mut self, task: Task, call: Call) -> Attempt {
        let node = task.node;
        if self.is_looking_ahead() && self.machine.depends_on_its_turn(call) {
            self.put_off(task);
            return Ok(());
        }
        let rules = self.machine.rules;
        let result = match call.procedure {
            Procedure::Program(predicate) => return self.resolve(node, call, predicate),
            Procedure::Library(predicate) if node.is_hidden() || rules.step_into_library => {
                return self.resolve(node, call, predicate);
            }
            Procedure::Library(_) => {
                return self.open_search(node, call, Aim::library(self.tree()), &[call.occurrence.literal]);
            }
            Procedure::Builtin(builtin) => {
                let has_effect = matches!(builtin.order, Order::Effect | Order::Stateful);
                if has_effect && self.machine.haunting.is_some() {
                    self.close(node, Status::Open);
                    return Ok(());
                }
                self.machine.is_repeatable &= builtin.order != Order::Stateful;
                if builtin.order == Order::Stateful && !(rules.has_prolog_order() && self.machine.choices.0.is_empty())
                {
                    self.machine.tree.outcome = Some(Outcome::NeedsPrologOrder(self.machine.shown_owner(node)));
                    return Ok(());
                }
                // An effect cannot be taken back if its child turns out not to fit.
                if has_effect {
                    self.room(node, 1)?;
                }
                (builtin.run)(&mut self.machine, call.args)
            }
            Procedure::Unknown => self.machine.call_unknown(call.functor),
        };
        match result {
            Ok(step) => self.take(node, call, step),
            Err(_) if self.is_looking_ahead() => {
                self.put_off(task);
                Ok(())
            }
            Err(exception) => self.throw(node, exception),
        }
    }

    /// One child for each clause whose head unifies with the selected literal: all of them, or none if they do not fit.
    #[inline]
    fn resolve(&mut self, node: NodeId, call: Call, predicate: PredicateId) -> Attempt {
        let machine = &mut self.machine;
        let (extent, first) = (machine.tree.extent(), machine.tree.next_id(node.is_hidden()));
        let key = Key::of(call.args.iter().next().map(|first| machine.env().view(first)));
        let (candidates, mut count) = (machine.database.predicate(predicate).clauses.len(), 0);
        for index in 0..candidates {
            let (clause, clause_key) = machine.database.predicate(predicate).clauses[index];
            if key.may_match(clause_key) && machine.try_clause(node, call, clause) {
                count += 1;
            }
        }
        machine.store.bindings.charge(candidates);
        if let Err(limit) = self.room(node, 0) {
            self.machine.tree.shrink_to(extent);
            return Err(limit);
        }
        self.adopt(node, first, count);
        Ok(())
    }

    /// Carries out what a built-in asks for.
    #[inline]
    pub(super) fn take(&mut self, node: NodeId, call: Call, step: Step) -> Attempt {
        let rest = self.machine.tree.goals.rest(self.machine.tree[node].goal);
        let local = Scope { barrier: self.machine.tree[node].depth, handler: call.occurrence.handler };
        match step {
            Step::Fail => self.close(node, Status::Failure),
            Step::Succeed => self.only_child(node, Edge::Builtin, rest)?,
            Step::Solutions(solutions) => self.start_generating(node, solutions)?,
            Step::Cut => {
                self.only_child(node, Edge::Cut, rest)?;
                self.cut(node, call.occurrence.barrier);
            }
            Step::Call(body) => self.branches(node, rest, &[(Edge::Call, body, local)])?,
            Step::Catch(body) => self.branches(node, rest, &[(Edge::Call, body, Scope { handler: node, ..local })])?,
            Step::NoCounterexample(bodies) => self.open_search(node, call, Aim::Forall, &bodies)?,
            Step::Collect { template, shown, goal, finish } => {
                self.open_search(
                    node,
                    call,
                    Aim::Collect(Box::new(Collection { template, shown, finish, found: Vec::new() })),
                    &[goal],
                )?;
            }
            Step::Either(left, right) => {
                let scope = Scope::of(call.occurrence);
                self.branches(node, rest, &[(Edge::Left, left, scope), (Edge::Right, right, scope)])?;
            }
            Step::Negation(body) => {
                if self.rules().negation == Negation::CutFail && !node.is_hidden() {
                    self.cut_and_fail(node, rest, body, local)?;
                } else {
                    self.open_search(node, call, Aim::Negation, &[body])?;
                }
                if !node.is_hidden() && self.machine.env().first_variable(body).is_some() {
                    self.machine.notice(NoticeKind::UnsafeNegation, node);
                }
            }
            Step::Condition { test, then, otherwise } => {
                self.open_search(node, call, Aim::Condition { then, otherwise }, &[test])?
            }
        }
        Ok(())
    }

    /// `A, !, fail, Rest` and `Rest`. A cut in `A` stays in it.
    fn cut_and_fail(&mut self, node: NodeId, rest: Goal, body: Term, local: Scope) -> Attempt {
        self.room(node, 2)?;
        let machine = &mut self.machine;
        let ending = [symbol::CUT, symbol::FAIL]
            .map(|name| Literal { term: machine.tree.terms.atom(name), cuts: name == symbol::CUT });
        let goal = machine.prepend(&ending, 0, rest, local, false);
        let goal = machine.prepend_body(body, goal, Scope { barrier: local.barrier + 1, ..local }, false);
        let first = machine.record(node, node, Edge::Refute, goal, false);
        machine.record(node, node, Edge::Assume, rest, false);
        self.adopt(node, first, 2);
        Ok(())
    }

    /// One child for each body, which takes the selected literal's place.
    pub(super) fn branches(&mut self, node: NodeId, rest: Goal, bodies: &[(Edge, Term, Scope)]) -> Attempt {
        self.room(node, bodies.len())?;
        let first = self.machine.tree.next_id(node.is_hidden());
        for &(edge, body, scope) in bodies {
            let goal = self.machine.prepend_body(body, rest, scope, node.is_hidden());
            self.machine.record(node, node, edge, goal, node.is_hidden());
        }
        self.adopt(node, first, bodies.len() as u32);
        Ok(())
    }

    #[inline]
    pub(super) fn only_child(&mut self, node: NodeId, edge: Edge, goal: Goal) -> Attempt {
        self.room(node, 1)?;
        let child = self.machine.record(node, node, edge, goal, node.is_hidden());
        self.adopt(node, child, 1);
        Ok(())
    }

    /// Makes children of the `count` nodes from `first` on, and puts them on the agenda.
    #[inline]
    pub(super) fn adopt(&mut self, node: NodeId, first: NodeId, count: u32) {
        if count == 0 {
            return self.close(node, Status::Failure);
        }
        for index in 0..count {
            self.machine.tree.adopt(node, first.offset(index));
            let mut task = Task::new(&self.machine.tree, first.offset(count - 1 - index), Kind::Visit);
            if self.machine.rules.search == SearchRule::UnusedFirst && !node.is_hidden() {
                task.is_reuse = self.clause_uses.is_reuse(&self.machine.tree, task.node);
            }
            self.search_mut().agenda.push(task);
        }
    }
}

impl Machine {
    /// Whether running a call early could be noticed.
    fn depends_on_its_turn(&self, call: Call) -> bool {
        match call.procedure {
            Procedure::Program(predicate) => self.database.predicate(predicate).is_dynamic,
            Procedure::Library(_) => false,
            Procedure::Builtin(builtin) => matches!(builtin.order, Order::Effect | Order::Stateful),
            Procedure::Unknown => true,
        }
    }

    fn call_unknown(&mut self, functor: Functor) -> Result<Step, Exception> {
        if unsupported::feature(self.tree.terms.name(functor.name), functor.arity).is_some() {
            return Err(Exception::Unsupported(functor));
        }
        if self.database.unknown_is_error {
            return Err(Exception::UnknownProcedure(functor));
        }
        self.notice(NoticeKind::UnknownPredicate(functor), self.node);
        Ok(Step::Fail)
    }

    /// Records the resolvent with a clause, if its head unifies. The store is left at `node`.
    #[inline(always)]
    fn try_clause(&mut self, node: NodeId, call: Call, id: ClauseId) -> bool {
        let (frame, mark) = (self.tree[node].vars, self.store.bindings.mark());
        let clause = self.tree.clause(id);
        (self.vars, self.is_cyclic) = (frame + clause.names.len() as u32, false);
        let unifies = self.unify_renamed(call.occurrence.literal, clause.head.in_frame(frame), frame);
        if unifies {
            let (body, rest) = (self.tree.clause(id).body.clone(), self.tree.goals.rest(self.tree[node].goal));
            let scope = Scope { barrier: self.tree[node].depth, handler: call.occurrence.handler };
            let goal = self.prepend(&body, frame, rest, scope, node.is_hidden());
            self.record(node, node, Edge::Clause(id), goal, node.is_hidden());
        }
        self.store.bindings.undo(mark);
        unifies
    }
}
