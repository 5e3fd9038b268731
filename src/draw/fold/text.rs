//! What a fold says of the nodes that it hides.

use super::{Mark, Stretch, Tally};
use crate::explain::{Viewer, constraints, indicator};
use crate::message::{Message, msg};
use crate::program::Procedure;
use crate::syntax::Style;
use crate::tree::{NodeId, Status, Tree};

pub fn stretch_text(tree: &Tree, Stretch { from, tally }: Stretch, to: NodeId, is_brief: bool) -> Message {
    let steps = tree[to].depth - tree[from].depth;
    match tally {
        _ if steps == 1 && is_brief => msg!("fold-nodes", nodes = tally.nodes),
        _ if steps == 1 => msg!("fold-subsidiary", nodes = tally.nodes),
        _ if is_brief => msg!("fold-steps", steps = steps),
        Tally { failures: 1.., .. } => msg!("fold-steps-and", steps = steps, rest = dead_ends(tally)),
        Tally { pruned: 1.., .. } => msg!("fold-steps-and", steps = steps, rest = pruned(tally)),
        _ => msg!("fold-steps", steps = steps),
    }
}

/// Its size, and then the leaves that matter most. Only the main tree's successes are answers.
pub fn mark_text(Mark { tally, .. }: &Mark, is_in_main_tree: bool) -> Vec<Message> {
    let size = if tally.undecided > 0 {
        msg!("fold-goes-on", nodes = tally.nodes)
    } else {
        msg!("fold-nodes", nodes = tally.nodes)
    };
    let leaves = match tally {
        Tally { successes: 1.., .. } if is_in_main_tree => Some(msg!("fold-answers", count = tally.successes)),
        Tally { successes: 1.., .. } => Some(msg!("frame-collected", count = tally.successes)),
        Tally { failures: 2.., .. } => Some(dead_ends(*tally)),
        Tally { failures: 0, pruned: 1.., .. } => Some(pruned(*tally)),
        _ => None,
    };
    [size].into_iter().chain(leaves).collect()
}

/// Why it gives no answer.
pub fn mark_caption(viewer: &mut Viewer, mark: &Mark, style: Style) -> Option<Message> {
    let tree = viewer.tree;
    let leaf = mark.witness?;
    let literal = tree.selected(leaf).map(|selected| viewer.at(leaf).text(selected.literal, style)).unwrap_or_default();
    if let Some(variable) = constraints::emptied(viewer, leaf, style).and_then(|emptied| emptied.variable) {
        return Some(msg!(
            "fold-fails",
            count = mark.tally.failures,
            reason = msg!("fold-emptied", variable = variable)
        ));
    }
    let reason = match (tree[leaf].status, viewer.engine.procedure_at(leaf)) {
        (Status::Floundered, _) => return Some(msg!("caption-floundered")),
        (Status::Error, _) => return Some(msg!("fold-throws", literal = literal)),
        (_, Some((functor, Procedure::Unknown))) => msg!("fold-unknown", name = indicator(&tree.terms, functor)),
        (_, Some((_, Procedure::Program(_)))) => msg!("fold-no-clause", literal = literal),
        _ => msg!("fold-false", literal = literal),
    };
    Some(msg!("fold-fails", count = mark.tally.failures, reason = reason))
}

fn dead_ends(tally: Tally) -> Message {
    msg!("fold-dead-ends", count = tally.failures)
}

fn pruned(tally: Tally) -> Message {
    msg!("fold-pruned", count = tally.pruned)
}
