//! The primitive constraints that all others are made of.

use super::{Bound, Consistent, Division, Domain, Function, Linear, Relation, Solver, Variable, distinct, relations};
use std::rc::Rc;

pub enum Propagator {
    Linear(Linear),
    /// The variable is 1 if the constraint holds, and 0 if not.
    Reified(Variable, Linear),
    ReifiedIn {
        truth: Variable,
        variable: Variable,
        domain: Domain,
    },
    Function(Function),
    Division(Division),
    AllDifferent(Vec<Variable>),
    AllDistinct(Vec<Variable>),
    Element {
        index: Variable,
        items: Vec<Variable>,
        value: Variable,
    },
    Table {
        tuple: Vec<Variable>,
        rows: Rc<[Vec<Bound>]>,
    },
    /// So many of the items are equal to the key.
    Count {
        items: Rc<[Variable]>,
        key: Bound,
        count: Variable,
    },
}

impl Propagator {
    /// Narrows what it can. True if the constraint is *entailed*: it now holds whatever values are chosen.
    pub(super) fn run(&self, solver: &mut Solver) -> Consistent<bool> {
        match self {
            Self::Linear(linear) => linear.enforce(solver),
            Self::Reified(truth, linear) => linear.reflect(solver, *truth),
            Self::ReifiedIn { truth, variable, domain } => relations::membership(solver, *truth, *variable, domain),
            Self::Function(function) => function.enforce(solver),
            Self::Division(division) => division.enforce(solver),
            Self::AllDifferent(variables) => distinct::exclude_taken(solver, variables).map(|open| open.len() < 2),
            Self::AllDistinct(variables) => distinct::exclude_unmatchable(solver, variables),
            Self::Element { index, items, value } => relations::element(solver, *index, items, *value),
            Self::Table { tuple, rows } => relations::table(solver, tuple, rows),
            Self::Count { items, key, count } => relations::count(solver, items, key, *count),
        }
    }

    pub(super) fn variables(&self) -> Vec<Variable> {
        match self {
            Self::Linear(linear) => linear.sum.variables().collect(),
            Self::Reified(truth, linear) => linear.sum.variables().chain([*truth]).collect(),
            Self::ReifiedIn { truth, variable, .. } => vec![*truth, *variable],
            Self::Function(Function { x, y, result, .. }) => vec![*x, *y, *result],
            Self::Division(Division { dividend, divisor, product, remainder, .. }) => {
                vec![*dividend, *divisor, *product, *remainder]
            }
            Self::AllDifferent(variables) | Self::AllDistinct(variables) | Self::Table { tuple: variables, .. } => {
                variables.clone()
            }
            Self::Element { index, items, value } => [&items[..], &[*index, *value]].concat(),
            Self::Count { items, count, .. } => [&items[..], &[*count]].concat(),
        }
    }

    /// Whether it has nothing to say until a variable has one value left.
    pub(super) fn waits_for_values(&self) -> bool {
        matches!(self, Self::Linear(Linear { relation: Relation::Differs, .. }) | Self::AllDifferent(_))
    }

    pub(super) fn is_slow(&self) -> bool {
        matches!(self, Self::AllDistinct(_) | Self::Table { .. } | Self::Element { .. } | Self::Count { .. })
    }
}
