//! Recording that alternatives are left untried: by a cut, or because their tree is not needed any more.

use super::state::State;
use crate::sld::cut::{Alternative, Kind};
use crate::tree::{Edge, NodeId, Pruning, Verdict};

/// Carries out the cut that is selected at `node`, whose own child was just made.
pub fn cut(state: &mut State, node: NodeId, barrier: u32) {
    // A ghost shows what a cut took away, so it does not take its own siblings away again.
    let barrier = barrier.max(state.ghosts.depth);
    let wants_ghosts = state.rules.ghosts && state.tree().ghost_step.is_none();
    let own_child = state.search.agenda.frontier.current.0.pop();
    while let Some(mut pruned) = state.search.agenda.frontier.current.prune(barrier) {
        if wants_ghosts && state.ghosts.keep(pruned) {
            // The built-in's later solutions are kept too.
            pruned.kind = Kind::Child;
        }
        prune(state, pruned, node, state.next_step());
    }
    state.search.agenda.frontier.current.0.extend(own_child);
}

/// Drops the innermost search. Its owner prunes what is left of it, as of step `pruned_at`.
pub fn end_search(state: &mut State, verdict: Verdict, pruned_at: usize) {
    let owner = state.search.owner;
    while let Some(left) = state.search.agenda.frontier.take_any() {
        prune(state, left, owner, pruned_at);
    }
    state.leave();
    state.tree_mut().set_verdict(owner, verdict);
}

pub fn prune(state: &mut State, alternative: Alternative, by: NodeId, step: usize) {
    let mut node = alternative.node;
    if alternative.kind == Kind::MoreSolutions {
        state.reserved -= 1;
        node = untried_solutions(state, node);
    }
    let tree = &mut state.context.resolver.tree;
    if alternative.kind != Kind::Child
        && let Some(owner) = tree[node].above()
    {
        state.producers.remove(&owner);
    }
    match tree.ghost_step {
        _ if node.is_hidden() => {}
        Some(ghost_step) => tree[node].prune(by, ghost_step as usize),
        None => {
            tree[node].prune(by, step);
            tree.pruned.push(Pruning { node, by, step: step as u32 });
        }
    }
}

/// Gives `owner` a child that stands for the solutions that were not worked out.
pub fn untried_solutions(state: &mut State, owner: NodeId) -> NodeId {
    let resolver = state.resolver();
    resolver.start_from(owner);
    let node = resolver.record(owner, Edge::Untried, resolver.rest(owner));
    resolver.tree.adopt(owner, node);
    node
}
