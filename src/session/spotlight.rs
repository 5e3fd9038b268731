//! One node in full, and its place in the program's text.

use crate::explain::{self, Attempt, Mgus, Notation, Viewer};
use crate::message::Message;
use crate::syntax::{Origin, Span, Style};
use crate::term::Var;
use crate::tree::{Edge, NodeId, Tree};

/// Far more than anyone reads, and little enough to draw at once.
const WHOLE: usize = 20_000;
const MOST_ATTEMPTS: usize = 30;
const MOST_BINDINGS: usize = 200;
const MOST_VARIABLES: usize = 12;

/// What the editor lights.
#[derive(Clone, Copy, PartialEq, Default, Debug)]
pub struct Light {
    pub clause: Option<Span>,
    pub literal: Option<Span>,
}

/// The literal that was resolved to make the node, and the clause that was used, or else the one that it stands in.
pub(super) fn light(tree: &Tree, node: NodeId) -> Light {
    let resolved = tree[node].above().and_then(|above| tree.selected(above));
    let place = resolved.and_then(|resolved| tree.place(resolved.literal));
    let literal = place.filter(|(origin, _)| *origin == Origin::Program).map(|(_, span)| span);
    let clause = match tree[node].edge {
        Edge::Clause(id) => tree.clause(id).span(),
        _ => literal.and_then(|literal| {
            tree.clauses
                .iter()
                .filter_map(|clause| clause.span())
                .find(|span| span.range().contains(&literal.range().start))
        }),
    };
    Light { clause, literal }
}

#[derive(Clone, PartialEq, Debug)]
pub struct Details {
    pub node: NodeId,
    pub goal: Vec<String>,
    pub selected: Option<usize>,
    /// The clause's label and its renamed variant.
    pub clause: Option<(Message, String)>,
    pub mgu: Option<String>,
    /// The values that the query's variables have so far.
    pub bindings: Vec<String>,
    /// Those of the query and of the selected literal, which can be followed.
    pub variables: Vec<(String, Var)>,
    /// The selected literal against each clause of its predicate, those that do not apply first. And how many more clauses there are.
    pub attempts: (Vec<Attempt>, usize),
}

pub(super) fn details(viewer: &mut Viewer, node: NodeId) -> Details {
    let notation = Notation { mgus: Mgus::Whole, ..viewer.notation };
    let clauses = viewer.engine.clauses_at(node);
    let mut attempts: Vec<Attempt> =
        clauses.iter().take(MOST_ATTEMPTS).filter_map(|&clause| explain::attempt(viewer, node, clause)).collect();
    attempts.sort_by_key(|attempt| attempt.unifies);
    let reading = viewer.at(node);
    let mut variables = Vec::from_iter(reading.tree.query.named.iter().map(|&index| Var(index)));
    if let Some(selected) = reading.tree.selected(node) {
        variables.extend(reading.text_with_variables(selected.literal, explain::BRIEF).1);
    }
    variables.sort_unstable();
    variables.dedup();
    let (goal, selected) = reading.goal_with_selection(notation.literal_style(Style::LITERAL.within(WHOLE)));
    let variant = notation.variant(reading, Style::LITERAL.within(WHOLE));
    let value = Style::VALUE.within(WHOLE);
    Details {
        node,
        variables: variables.into_iter().take(MOST_VARIABLES).map(|var| (reading.name(var), var)).collect(),
        attempts: (attempts, clauses.len().saturating_sub(MOST_ATTEMPTS)),
        goal: goal.into_iter().map(|literal| literal.text).collect(),
        selected,
        clause: reading.clause().map(|(clause, _)| explain::clause_label(clause)).zip(variant),
        mgu: reading.tree[node].parent().map(|_| notation.mgu_pieces(reading, value, MOST_BINDINGS).concat()),
        bindings: reading
            .answer(value)
            .iter()
            .map(|equation| format!("{} = {}", equation.name, equation.value.text))
            .collect(),
    }
}
