//! How the search ended.

use super::{Viewer, errors};
use crate::engine::Budget;
use crate::limits;
use crate::message::{Message, msg};
use crate::tree::{Counts, Limit, NodeId, Outcome, Status, Tree};

pub fn conclusion(viewer: &mut Viewer, budget: Budget, counts: Counts) -> Message {
    let tree = viewer.tree;
    let answers = tree.answers.len();
    match tree.outcome {
        None => msg!("outcome-running"),
        Some(Outcome::Complete) if counts[Status::Floundered] > 0 && flounders(tree) => {
            msg!("outcome-floundered", answers = answers)
        }
        Some(Outcome::Complete) => msg!("outcome-complete", answers = answers),
        Some(Outcome::Error(node)) => {
            msg!("outcome-error", error = errors::explanation(viewer, node).unwrap_or(msg!("cause-other")))
        }
        Some(Outcome::NeedsPrologOrder(node)) => msg!("needs-prolog-order", literal = viewer.literal(node)),
        Some(Outcome::Limit(limit)) => match limit {
            Limit::Nodes => msg!("limit-nodes", nodes = budget.nodes),
            Limit::Depth => msg!("limit-depth", depth = budget.depth.unwrap_or(0)),
            Limit::Answers => msg!("limit-answers", answers = answers),
            Limit::Work => msg!("limit-work"),
            Limit::Memory => msg!("limit-memory", megabytes = limits::RECORD_BYTES >> 20),
            Limit::TermSize => msg!("limit-term-size", size = limits::TERM_SIZE),
            Limit::IntegerSize => msg!("limit-integer-size", bits = limits::INTEGER_BITS),
            Limit::Output => msg!("limit-output", megabytes = limits::OUTPUT_BYTES >> 20),
        },
    }
}

pub fn size(tree: &Tree, counts: Counts) -> Message {
    msg!("outcome-size", nodes = tree.len(), pruned = counts[Status::Pruned])
}

/// Whether a branch of the main tree flounders.
fn flounders(tree: &Tree) -> bool {
    let mut pending = vec![NodeId::ROOT];
    while let Some(node) = pending.pop() {
        if tree[node].status == Status::Floundered {
            return true;
        }
        pending.extend(tree.children(node));
    }
    false
}
