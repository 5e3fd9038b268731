//! What the result of a search means for the node that it was started for.

use super::pruning::end_search;
use super::search::Aim;
use super::state::{State, Stepped};
use super::{exceptions, expand, solutions, subsidiary};
use crate::builtins::Request;
use crate::program::Exception;
use crate::sld::negation::{self, Conclusion};
use crate::term::Term;
use crate::tree::{Edge, Limit, NodeId, Outcome, Status, Verdict};

/// Acts on the innermost search, which has found a success or has nothing left to visit.
pub fn conclude(state: &mut State) -> Stepped {
    let owner = state.search.owner;
    let success = state.search.success;
    let verdict = if success.is_some() { Verdict::Succeeds } else { state.search.leaves.verdict() };
    let fails = verdict == Verdict::FailsFinitely;
    match (&state.search.aim, success) {
        (Aim::Answers, _) => {
            let outcome = if state.tree().has_cutoff { Outcome::Limit(Limit::Depth) } else { Outcome::Complete };
            state.tree_mut().outcome = Some(outcome);
        }
        // `forall(C, A)` is `\+ (C, \+ A)`.
        (aim @ (Aim::Negation | Aim::Forall), _) => match negation::conclusion(verdict) {
            Conclusion::Holds => {
                let edge = if matches!(aim, Aim::Forall) { Edge::Forall } else { Edge::Negation };
                go_on(state, verdict, owner, edge, None)?;
            }
            Conclusion::Leaf(status) => close(state, verdict, status),
        },
        (&Aim::Condition { then, .. }, Some(leaf)) => go_on(state, verdict, leaf, Edge::Then, then)?,
        (&Aim::Condition { otherwise: Some(body), .. }, None) if fails => {
            go_on(state, verdict, owner, Edge::Else, Some(body))?
        }
        (Aim::Collect(_), _) if fails => finish_collecting(state)?,
        (Aim::Condition { .. } | Aim::Collect(_), _) => close(state, verdict, negation::leaf_without_success(verdict)),
        (Aim::Library(_), Some(leaf)) => solutions::export_solution(state, leaf)?,
        (&Aim::Library(before), None) => {
            close(state, verdict, negation::leaf_without_success(verdict));
            if let Some(extent) = before {
                state.resolver().start_from(owner);
                state.tree_mut().shrink_to(extent);
            }
        }
    }
    Ok(())
}

/// Ends the innermost search, and makes a leaf of its owner.
fn close(state: &mut State, verdict: Verdict, status: Status) {
    let owner = state.search.owner;
    // Only a success leaves anything to prune.
    end_search(state, verdict, state.next_step() - 1);
    state.close(owner, status);
}

/// Ends the innermost search, and gives its owner one child, with the bindings of `base`.
fn go_on(state: &mut State, verdict: Verdict, base: NodeId, edge: Edge, body: Option<Term>) -> Stepped {
    let owner = state.search.owner;
    state.room(owner, 1)?;
    end_search(state, verdict, state.next_step() - 1);
    let child = subsidiary::come_back(state.resolver(), owner, base, edge, body);
    state.adopt(owner, child, 1);
    Ok(())
}

fn finish_collecting(state: &mut State) -> Stepped {
    let owner = state.search.owner;
    let (Aim::Collect(collection), Some(selected)) = (&state.search.aim, state.tree().selected(owner)) else {
        return Ok(());
    };
    let call = state.context.resolver.call(selected);
    state.context.resolver.start_from(owner);
    let asked = (collection.finish)(&mut state.context, call.args, &collection.found);
    match asked {
        Err(Exception::Limit(limit)) => return Err(limit),
        Err(_) if state.search.look_ahead_until.is_some() => {
            state.search.look_ahead_until = Some(0);
            return Ok(());
        }
        Ok(Request::Fail) => {}
        _ => state.room(owner, 1)?,
    }
    end_search(state, Verdict::Exhausted, state.next_step());
    match asked {
        Ok(request) => expand::perform(state, owner, &call, request),
        Err(exception) => exceptions::throw(state, owner, exception),
    }
}
