//! What constraints did: which domains a step narrowed, and why a branch has no solution.

use super::{BRIEF, Viewer};
use crate::constraint::Narrowing;
use crate::message::{Message, msg};
use crate::syntax::Style;
use crate::term::Term;
use crate::tree::{NodeId, Reading, Status};

/// The narrowings that the sentences of one step name.
const MOST_TOLD: usize = 4;

/// Why a node's store has no solution.
pub struct Emptied {
    /// The variable that has no value left.
    pub variable: Option<String>,
    pub reason: Message,
}

/// The terms are written as they were before the step that failed, whose bindings would hide the variables.
pub fn emptied(viewer: &mut Viewer, node: NodeId, style: Style) -> Option<Emptied> {
    let tree = viewer.tree;
    let conflict = tree.conflicts.get(&node).filter(|_| tree[node].status == Status::Failure)?;
    let is_of_the_step = tree.terms.view(tree.selected(node)?.literal).callable()?.0.arity == 0;
    let reading = viewer.at(tree[node].above().filter(|_| is_of_the_step).unwrap_or(node));
    let env = reading.env();
    let Some(constraint) = conflict.by else {
        let (var, domain) = conflict.emptied.as_ref()?;
        let variable = reading.name(*var);
        let reason = msg!("conflict-outside", variable = variable.as_str(), domain = domain.text(style.max_length));
        return Some(Emptied { variable: Some(variable), reason });
    };
    let emptied = conflict.emptied.as_ref().and_then(|(var, _)| env.first_variable(Term::var(*var)));
    let variable = emptied.or_else(|| env.first_variable(constraint)).map(|var| reading.name(var));
    let constraint = reading.text(constraint, style);
    let reason = match &variable {
        Some(variable) => msg!("conflict-empty", constraint = constraint, variable = variable.as_str()),
        None => msg!("conflict-false", constraint = constraint),
    };
    Some(Emptied { variable, reason })
}

/// `X = 1` or `X #\= 1`, for a node that labelling made.
pub fn choice(viewer: &mut Viewer, node: NodeId) -> Option<String> {
    let tree = viewer.tree;
    let choice = *tree.choices.get(&node)?;
    Some(viewer.at(tree[node].parent()?).text(choice, BRIEF))
}

/// `X in 1..3` for each variable that the steps since an ancestor have narrowed and left open, at most `most` of them.
pub fn narrowed(reading: Reading, ancestor: NodeId, style: Style, most: usize) -> Vec<String> {
    let open = reading.narrowed_since(ancestor).into_iter().filter(|narrowing| narrowing.domain.value().is_none());
    let text = |(index, Narrowing { var, domain, .. })| {
        if index < most { reading.membership(var, domain, style) } else { "…".into() }
    };
    open.take(most + 1).enumerate().map(text).collect()
}

/// One sentence for each constraint that narrowed something in a node's step.
pub fn causes(viewer: &mut Viewer, node: NodeId) -> Vec<Message> {
    let tree = viewer.tree;
    let Some(parent) = tree[node].parent() else { return Vec::new() };
    let own = tree.selected(parent).map(|selected| selected.literal);
    let reading = viewer.at(node);
    let is_news =
        |narrowing: &Narrowing| narrowing.cause.is_some() && narrowing.cause != tree.choices.get(&node).copied();
    let mut narrowings = Vec::from_iter(reading.narrowed_since(parent).into_iter().filter(is_news));
    narrowings.sort_by_key(|narrowing| narrowing.cause != own);
    let mut groups: Vec<(Option<Term>, Vec<String>)> = Vec::new();
    for Narrowing { var, domain, cause } in narrowings.iter().take(MOST_TOLD) {
        let text = reading.membership(*var, domain, BRIEF.within(30));
        match groups.iter_mut().find(|(known, _)| known == cause) {
            Some((_, texts)) => texts.push(text),
            None => groups.push((*cause, vec![text])),
        }
    }
    let untold = narrowings.len().saturating_sub(MOST_TOLD);
    let before = viewer.at(parent);
    let sentence = |(cause, texts): (Option<Term>, Vec<String>)| match cause.filter(|_| cause != own) {
        Some(cause) => msg!("step-narrows-by", constraint = before.text(cause, BRIEF), domains = texts.join(", ")),
        None => msg!("step-narrows", domains = texts.join(", ")),
    };
    groups.into_iter().map(sentence).chain((untold > 0).then(|| msg!("step-narrows-more", count = untold))).collect()
}
