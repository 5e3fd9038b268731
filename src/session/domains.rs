//! The domains at the current step, as the panel lists them.

use crate::constraint::{Bound, Domain};
use crate::explain::Viewer;
use crate::tree::NodeId;

const MOST_ROWS: usize = 100;
/// Domains that lie within so many values are drawn too, a cell for each.
const MOST_CELLS: usize = 32;

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Domains {
    pub rows: Vec<DomainRow>,
    /// How many more variables have one.
    pub more: usize,
}

#[derive(Clone, PartialEq, Debug)]
pub struct DomainRow {
    pub name: String,
    pub text: String,
    /// The step to this node changed it.
    pub is_narrowed: bool,
    /// The same values in each row.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Cell {
    Kept,
    /// By this step.
    Removed,
    Absent,
}

pub(super) fn at(viewer: &mut Viewer, node: NodeId) -> Domains {
    let above = viewer.tree[node].parent().unwrap_or(node);
    let reading = viewer.at(node);
    let all = reading.domains();
    let more = all.len().saturating_sub(MOST_ROWS);
    let now =
        Vec::from_iter(all.into_iter().take(MOST_ROWS).map(|(var, domain)| (var, reading.name(var), domain.clone())));
    let before = viewer.at(above).snapshot();
    let known = now
        .iter()
        .flat_map(|(var, _, domain)| before.domain_of(*var).filter(|old| old.is_finite()).into_iter().chain([domain]));
    let all = Domain::union(known.map(|domain| (domain.low().clone(), domain.high().clone())));
    let span = Some(Domain::range(all.low().clone(), all.high().clone()))
        .filter(|span| span.size() <= Bound::from(MOST_CELLS));
    let row = |(var, name, domain): (_, String, Domain)| {
        let old = before.domain_of(var);
        let cell = |value: Bound| match old.is_some_and(|old| old.contains(&value)) {
            _ if domain.contains(&value) => Cell::Kept,
            true => Cell::Removed,
            false => Cell::Absent,
        };
        let cells = span.iter().flat_map(Domain::values).map(cell).collect();
        DomainRow { name, text: domain.text(60), is_narrowed: old != Some(&domain), cells }
    };
    Domains { rows: now.into_iter().map(row).collect(), more }
}
