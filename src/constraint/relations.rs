//! Constraints that are given by a set, a list or a table. Each function says whether its constraint is entailed.

use super::{Bound, Consistent, Domain, Solver, Variable};

pub fn membership(solver: &mut Solver, truth: Variable, variable: Variable, domain: &Domain) -> Consistent<bool> {
    let inside = solver.domain(variable).intersection(domain);
    match solver.value(truth).map(Bound::sign) {
        Some(0) => solver.restrict(variable, &domain.complement())?,
        Some(_) => solver.restrict(variable, domain)?,
        None if inside.is_empty() => solver.fix(truth, Bound::ZERO)?,
        None if inside == *solver.domain(variable) => solver.fix(truth, Bound::ONE)?,
        None => return Ok(false),
    }
    Ok(true)
}

/// Items are counted from 1.
pub fn element(solver: &mut Solver, index: Variable, items: &[Variable], value: Variable) -> Consistent<bool> {
    solver.spend(8 * items.len())?;
    let was_known = solver.value(index).and(solver.value(value)).is_some();
    let can_be_it = |(position, item): &(usize, &Variable)| {
        solver.domain(index).contains(&(*position).into())
            && !solver.domain(**item).intersection(solver.domain(value)).is_empty()
    };
    let candidates = Vec::from_iter((1..).zip(items).filter(can_be_it));
    solver.restrict(index, &Domain::of_values(candidates.iter().map(|(position, _)| (*position).into())))?;
    let values =
        Domain::union(candidates.iter().flat_map(|(_, item)| solver.domain(**item).intervals().iter().cloned()));
    solver.restrict(value, &values)?;
    if let [(_, &only)] = candidates[..] {
        solver.restrict(only, &solver.domain(value).clone())?;
    }
    Ok(was_known)
}

pub fn table(solver: &mut Solver, tuple: &[Variable], rows: &[Vec<Bound>]) -> Consistent<bool> {
    solver.spend(2 * rows.len() * tuple.len())?;
    let open = tuple.iter().filter(|&&variable| solver.value(variable).is_none()).count();
    let fits = |row: &&Vec<Bound>| {
        row.len() == tuple.len() && row.iter().zip(tuple).all(|(value, &own)| solver.domain(own).contains(value))
    };
    let fitting = Vec::from_iter(rows.iter().filter(fits));
    if fitting.is_empty() {
        return Err(solver.conflict(tuple.iter().copied()));
    }
    for (column, &variable) in tuple.iter().enumerate() {
        solver.restrict(variable, &Domain::of_values(fitting.iter().map(|row| row[column].clone())))?;
    }
    Ok(open < 2)
}

pub fn count(solver: &mut Solver, items: &[Variable], key: &Bound, count: Variable) -> Consistent<bool> {
    solver.spend(2 * items.len())?;
    let possible = items.iter().copied().filter(|&item| solver.domain(item).contains(key));
    let (certain, open): (Vec<_>, Vec<_>) = possible.partition(|&item| solver.value(item).is_some());
    let [least, most] = [certain.len(), certain.len() + open.len()].map(Bound::from);
    solver.confine(count, least.clone(), most.clone())?;
    match solver.value(count) {
        Some(wanted) if *wanted == least => open.iter().try_for_each(|&item| solver.exclude(item, key.clone()))?,
        Some(wanted) if *wanted == most => open.iter().try_for_each(|&item| solver.fix(item, key.clone()))?,
        _ => {}
    }
    Ok(open.is_empty())
}
