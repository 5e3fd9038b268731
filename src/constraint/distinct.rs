//! Variables that all have different values.

use super::{Bound, Consistent, Domain, Solver, Variable};
use std::collections::VecDeque;

/// `all_different/1`: takes the values that are known out of the other domains. Gives the variables that had none.
pub fn exclude_taken(solver: &mut Solver, variables: &[Variable]) -> Consistent<Vec<Variable>> {
    solver.spend(4 * variables.len())?;
    let mut taken = Vec::new();
    let mut open = Vec::new();
    for &variable in variables {
        match solver.value(variable) {
            Some(value) => taken.push((value.clone(), variable)),
            None => open.push(variable),
        }
    }
    taken.sort_unstable();
    if let Some(pair) = taken.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(solver.conflict([pair[1].1, pair[0].1]));
    }
    let free = Domain::of_values(taken.into_iter().map(|(value, _)| value)).complement();
    open.iter().try_for_each(|&variable| solver.restrict(variable, &free))?;
    Ok(open)
}

/// `all_distinct/1`: leaves only the values that are part of some solution (Régin 1994).
///
/// A solution is a matching of variables to values. Given one, a variable can take another's value only if that one can
/// move in turn, along a chain that ends at a free value or comes round to the first.
pub fn exclude_unmatchable(solver: &mut Solver, variables: &[Variable]) -> Consistent<bool> {
    let open = exclude_taken(solver, variables)?;
    // A variable with more values than there are variables can always be given one last.
    let (tight, roomy): (Vec<_>, Vec<_>) =
        open.iter().partition(|&&variable| solver.domain(variable).size() <= open.len().into());
    solver.spend(4 * tight.len() * open.len())?;
    let all = Domain::union(tight.iter().flat_map(|&variable| solver.domain(variable).intervals().iter().cloned()));
    let values = Vec::from_iter(all.values());
    let options_of = |&variable: &Variable| {
        Vec::from_iter(solver.domain(variable).values().filter_map(|value| values.binary_search(&value).ok()))
    };
    let options = Vec::from_iter(tight.iter().map(options_of));
    let holders = matching(&options, values.len()).map_err(|unmatched| solver.conflict([tight[unmatched]]))?;

    let displaces =
        Vec::from_iter(options.iter().map(|own| Vec::from_iter(own.iter().filter_map(|&value| holders[value]))));
    let mut is_displaced_by = vec![Vec::new(); tight.len()];
    for (own, others) in displaces.iter().enumerate() {
        others.iter().for_each(|&other| is_displaced_by[other].push(own));
    }
    let has_a_free_value = (0..tight.len()).filter(|&own| displaces[own].len() < options[own].len());
    let can_leave = reachable(has_a_free_value.collect(), &is_displaced_by);
    let mut is_settled = can_leave.clone();
    while let Some(first) = is_settled.iter().position(|is_settled| !is_settled) {
        // Variables that can come round to each other use up their values between them: a Hall set.
        let [forwards, backwards] = [&displaces, &is_displaced_by].map(|edges| reachable(vec![first], edges));
        let is_member = |own: usize| forwards[own] && backwards[own];
        solver.spend(options.iter().map(Vec::len).sum())?;
        let held = values.iter().zip(&holders).filter(|(_, holder)| holder.is_some_and(is_member));
        let left = Domain::of_values(held.map(|(value, _)| Bound::clone(value))).complement();
        for (own, &variable) in tight.iter().enumerate() {
            if is_member(own) { is_settled[own] = true } else { solver.restrict(variable, &left)? }
        }
        roomy.iter().try_for_each(|&variable| solver.restrict(variable, &left))?;
    }
    Ok(open.len() < 2)
}

/// For each value, the variable that is given it. Or else a variable that cannot be given one.
fn matching(options: &[Vec<usize>], values: usize) -> Result<Vec<Option<usize>>, usize> {
    let mut holders: Vec<Option<usize>> = vec![None; values];
    let mut held = vec![None; options.len()];
    for first in 0..options.len() {
        let mut wanted_by = vec![None; values];
        let mut waiting = VecDeque::from([first]);
        let mut free = None;
        while free.is_none() {
            let own = waiting.pop_front().ok_or(first)?;
            for &value in &options[own] {
                if wanted_by[value].is_none() {
                    wanted_by[value] = Some(own);
                    waiting.extend(holders[value]);
                    free = free.or(holders[value].is_none().then_some(value));
                }
            }
        }
        while let Some((value, own)) = free.and_then(|value| Some((value, wanted_by[value]?))) {
            holders[value] = Some(own);
            free = held[own].replace(value);
        }
    }
    Ok(holders)
}

fn reachable(mut pending: Vec<usize>, edges: &[Vec<usize>]) -> Vec<bool> {
    let mut is_reached = vec![false; edges.len()];
    while let Some(own) = pending.pop() {
        if !std::mem::replace(&mut is_reached[own], true) {
            pending.extend(edges[own].iter().filter(|&&other| !is_reached[other]));
        }
    }
    is_reached
}
