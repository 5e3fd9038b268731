//! Selecting a literal at a node: by the computation rule, unless the user has chosen or is to be asked.

use super::Choice;
use super::state::State;
use crate::sld::{Call, Candidate, ComputationRule, Eligibility, Negation, computation_rule, waiting};
use crate::tree::{Flag, NodeId};

pub enum Selection {
    Literal(Call),
    /// Nothing is left but literals that wait: a success.
    AllWait,
    /// The user is to choose among these.
    ByHand(Vec<Choice>),
    Flounders,
}

/// Moves the goal's focus to the selected literal.
#[inline]
pub fn select(state: &mut State, node: NodeId) -> Selection {
    // Inside a library call everything runs as in Prolog.
    let is_own = !node.is_hidden();
    let rule = if is_own { state.rules.select } else { ComputationRule::Leftmost };
    let is_negation_safe = is_own && state.rules.negation == Negation::Safe;
    let resolver = &mut state.context.resolver;
    let goal = resolver.tree[node].goal;
    let is_prologs =
        rule == ComputationRule::Leftmost && !is_negation_safe && !goal.has_left() && !state.steering.has_choices();
    // Nearly always the focus is selected: by Prolog's rule, or because this step is being tried again.
    if let Some(call) = resolver.tree.goals.focus(goal).map(|occurrence| resolver.call(occurrence))
        && ((is_prologs && waiting::kind(&call).is_none()) || resolver.tree[node].has_selection())
    {
        resolver.tree[node].set(Flag::HasSelection);
        return Selection::Literal(call);
    }
    select_among_all(
        state,
        node,
        rule,
        Eligibility { is_negation_safe, resolves_library: state.rules.step_into_library },
    )
}

fn select_among_all(state: &mut State, node: NodeId, rule: ComputationRule, eligibility: Eligibility) -> Selection {
    let resolver = &mut state.context.resolver;
    let goal = resolver.tree[node].goal;
    let position = resolver.tree[node].position;
    let index_chosen = state.steering.literal_at(position).filter(|_| !node.is_hidden());
    let may_ask = rule == ComputationRule::ByHand && resolver.tree.ghost_step.is_none();
    let mut chosen = None;
    if index_chosen.is_some() || may_ask {
        let eligible = eligibility.of(resolver, goal);
        let focus = resolver.tree.goals.left(goal).count();
        let index = |candidate: &Candidate| focus.saturating_add_signed(candidate.offset);
        chosen = eligible.iter().copied().find(|candidate| Some(index(candidate)) == index_chosen);
        if chosen.is_none() && may_ask && eligible.len() > 1 {
            return Selection::ByHand(eligible.iter().map(|option| Choice::Literal(position, index(option))).collect());
        }
    }
    match chosen.or_else(|| computation_rule::select(rule, resolver, goal, eligibility)) {
        Some(selected) => {
            resolver.tree[node].goal = resolver.tree.goals.shift(goal, selected.offset);
            resolver.tree[node].set(Flag::HasSelection);
            let is_a_coroutine = waiting::acts(resolver, selected.occurrence);
            let occurrence = if is_a_coroutine {
                waiting::as_woken(resolver, node, selected.occurrence)
            } else {
                selected.occurrence
            };
            Selection::Literal(resolver.call(occurrence))
        }
        None if waiting::all_wait(resolver, node) => Selection::AllWait,
        None => Selection::Flounders,
    }
}
