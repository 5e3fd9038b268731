//! Sound disequality, as in Colmerauer's Prolog II.
//!
//! `dif(S, T)` fails if `S` and `T` are identical, and succeeds if they do not unify. Until one of those is so, it
//! *waits*: it stays in the goal, and is not selected. A goal of nothing but waiting literals is a success, and they
//! are the conditions of its answer.

use super::Resolver;
use crate::program::{Order, Procedure};
use crate::term::{Args, Env, unify};
use crate::tree::{NodeId, Occurrence};

/// Whether two terms are not identical, but could become so.
pub fn is_undecided(env: Env, pair: Args) -> bool {
    let [left, right] = pair.array();
    !env.identical(left, right) && unify::would_unify(env, left, right)
}

pub fn is_waiting(resolver: &Resolver, literal: Occurrence) -> bool {
    resolver.store.bindings.charge(4);
    let call = resolver.call(literal);
    let is_dif = matches!(call.procedure, Procedure::Builtin(builtin) if builtin.order == Order::Dif);
    is_dif && is_undecided(resolver.env(), call.args)
}

/// Whether all the literals of a node wait.
pub fn all_wait(resolver: &Resolver, node: NodeId) -> bool {
    let goals = &resolver.tree.goals;
    let goal = resolver.tree[node].goal;
    goals.right(goal).chain(goals.left(goal)).all(|literal| is_waiting(resolver, literal))
}

/// The waiting literals that the selection at a node has passed over, from left to right.
pub fn passed_over(resolver: &Resolver, node: NodeId) -> Vec<Occurrence> {
    let left = resolver.tree.goals.left(resolver.tree[node].goal);
    let mut difs: Vec<_> = left.filter(|&literal| is_waiting(resolver, literal)).collect();
    difs.reverse();
    difs
}
