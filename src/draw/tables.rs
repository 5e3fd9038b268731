//! Tables of text, which the page and the LaTeX export share.

use super::{Line, Role, marked_goal};
use crate::explain::{Derivation, Notation, WorkedAnswer};
use crate::message::{Catalogue, msg};
use crate::tree::subscript;

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Table {
    pub head: Vec<String>,
    pub rows: Vec<Vec<Line>>,
}

impl Table {
    pub fn new(head: impl IntoIterator<Item = String>, rows: impl IntoIterator<Item = Vec<Line>>) -> Self {
        Self { head: head.into_iter().collect(), rows: rows.into_iter().collect() }
    }
}

/// A goal shares its row with the step that is taken from it.
pub fn derivation(derivation: &Derivation, notation: Notation, catalogue: &Catalogue) -> Table {
    let columns = if derivation.rows.iter().any(|row| !row.mgu.is_empty()) { 4 } else { 3 };
    let rows = derivation.rows.iter().enumerate().map(|(index, row)| {
        let mut cells = vec![
            Line::of(Role::Muted, format!("G{}", subscript(index))),
            Line::default(),
            Line::default(),
            Line::default(),
        ];
        marked_goal(&row.goal, row.selected, notation.punctuation(index == 0))
            .iter()
            .for_each(|piece| cells[1].append(piece));
        if let Some(next) = derivation.rows.get(index + 1) {
            cells[2].push(Role::Clause, &next.rule.iter().map(|rule| catalogue.text(rule) + " ").collect::<String>());
            cells[2].push(Role::Code, next.variant.as_deref().unwrap_or_default());
            cells[3].push(Role::Code, &format!("θ{} = {}", subscript(index + 1), next.mgu));
        }
        cells.truncate(columns);
        cells
    });
    let head = [msg!("details-goal"), msg!("derivation-clause"), msg!("details-mgu")].map(|name| catalogue.text(&name));
    Table::new([String::new()].into_iter().chain(head).take(columns), rows)
}

pub fn composition(worked: &WorkedAnswer, notation: Notation, catalogue: &Catalogue) -> Table {
    let theta = |index| format!("θ{}", subscript(index));
    let product = |count: usize| {
        let factors =
            if count <= 3 { (1..=count).map(theta).collect() } else { vec![theta(1), "…".into(), theta(count)] };
        factors.into_iter().reduce(|first, second| notation.composed(&first, &second)).unwrap_or_default()
    };
    let rows = (1..).zip(&worked.steps).map(|(count, (mgu, composed))| {
        [format!("θ{} = {mgu}", subscript(count)), format!("{} = {composed}", product(count))]
            .map(|text| Line::of(Role::Code, text))
            .to_vec()
    });
    Table::new([msg!("details-mgu"), msg!("answer-composition")].map(|name| catalogue.text(&name)), rows)
}
