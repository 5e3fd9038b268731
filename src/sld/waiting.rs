//! Literals that wait, as in Colmerauer's Prolog II.
//!
//! `dif(S, T)` fails if `S` and `T` are identical, and succeeds if they do not unify. Until one of those is so, it
//! *waits*: it stays in the goal, and is not selected. So does `freeze(X, G)` until `X` has a value, and `when(C, G)`
//! until its condition holds. A goal of nothing but waiting literals is a success, and they are the conditions of its answer.

use super::{Call, Resolver};
use crate::program::{Order, Procedure, Wait};
use crate::term::{Args, Env, Term, unify};
use crate::tree::{NodeId, Occurrence};
use std::cmp::Ordering;

/// The parts of a condition of `when/2`.
const LONGEST_CONDITION: usize = 200;

/// What a call may have to wait for.
#[inline(always)]
pub fn kind(call: &Call) -> Option<Wait> {
    match call.procedure {
        Procedure::Builtin(builtin) => {
            if let Order::Waits(wait) = builtin.order {
                Some(wait)
            } else {
                None
            }
        }
        _ => None,
    }
}

pub fn is_waiting(resolver: &Resolver, literal: Occurrence) -> bool {
    resolver.store.bindings.charge(4);
    let call = resolver.call(literal);
    let env = resolver.env();
    kind(&call).is_some_and(|wait| match wait {
        Wait::Disequality => is_undecided(env, call.args),
        Wait::Value => env.view(call.args.get(0)).is_var(),
        Wait::Condition => condition_holds(env, call.args.get(0)) == Some(false),
        Wait::Ordering => env.view(call.args.get(0)).is_var() && ordering(resolver, call.args) == Some(None),
    })
}

/// Whether two terms are not identical, but could become so.
pub fn is_undecided(env: Env, pair: Args) -> bool {
    let [left, right] = pair.array();
    !env.identical(left, right) && unify::would_unify(env, left, right)
}

/// `None` if it is no condition of `when/2`.
pub fn condition_holds(env: Env, condition: Term) -> Option<bool> {
    holds_within(env, condition, &mut { LONGEST_CONDITION })
}

fn holds_within(env: Env, condition: Term, parts: &mut usize) -> Option<bool> {
    *parts = parts.checked_sub(1)?;
    let (functor, args) = env.view(condition).callable()?;
    Some(match (env.terms.name(functor.name), functor.arity) {
        ("nonvar", 1) => !env.view(args.get(0)).is_var(),
        ("ground", 1) => env.first_variable(args.get(0)).is_none(),
        ("?=", 2) => !is_undecided(env, args),
        (",", 2) => holds_within(env, args.get(0), parts)? & holds_within(env, args.get(1), parts)?,
        (";", 2) => holds_within(env, args.get(0), parts)? | holds_within(env, args.get(1), parts)?,
        _ => return None,
    })
}

/// For `zcompare/3`: how its operands compare, if their domains tell. `None` if one is no integer or variable.
pub fn ordering(resolver: &Resolver, args: Args) -> Option<Option<Ordering>> {
    let [_, a, b] = args.array();
    let is_same = resolver.env().identical(a, b);
    let [a, b] = [a, b].map(|operand| resolver.constraints().values_of(resolver.env(), operand));
    let (a, b) = a.zip(b)?;
    let known =
        [(is_same, Ordering::Equal), (a.high() < b.low(), Ordering::Less), (a.low() > b.high(), Ordering::Greater)];
    Some(known.into_iter().find_map(|(holds, ordering)| holds.then_some(ordering)))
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
    let mut waiting: Vec<_> = left.filter(|&literal| is_waiting(resolver, literal)).collect();
    waiting.reverse();
    waiting
}

/// Whether a waiting literal runs a goal or binds a variable when it wakes, where `dif/2` only tests.
pub fn acts(resolver: &Resolver, literal: Occurrence) -> bool {
    kind(&resolver.call(literal)).is_some_and(|wait| wait != Wait::Disequality)
}

/// A literal that has waited runs as a part of the step that woke it, so a `catch/3` around that step takes what it throws.
pub fn as_woken(resolver: &Resolver, node: NodeId, literal: Occurrence) -> Occurrence {
    let tree = &resolver.tree;
    let has_waited =
        |above: &NodeId| tree.goals.left(tree[*above].goal).any(|waiting| waiting.literal == literal.literal);
    let waker = tree[node].above().filter(has_waited).and_then(|above| tree.selected(above));
    Occurrence { handler: waker.map_or(literal.handler, |waker| waker.handler), ..literal }
}
