//! The views other than the tree.

use super::Picture;
use crate::document::View;
use crate::draw::{self, Rect, Table, tables};
use crate::explain::{self, Event, Viewer};
use crate::message::{Catalogue, Message, msg};
use crate::tree::{NodeId, Status};

/// The steps before the current one whose ports are listed.
const TRACED_STEPS: usize = 150;

#[derive(Default)]
pub enum Sheet {
    #[default]
    Tree,
    /// With what it comes to.
    Table(Table, Option<Message>),
    Picture(Picture),
    /// With whether earlier steps are left out.
    Trace(Vec<Event>, bool),
    Unavailable(Message),
}

impl Sheet {
    pub fn is_text(&self) -> bool {
        !matches!(self, Sheet::Tree | Sheet::Picture(_))
    }
}

pub(super) fn sheet(viewer: &mut Viewer, catalogue: &Catalogue, view: View, node: NodeId, step: usize) -> Sheet {
    let branch = match view {
        View::Tree | View::Compare => return Sheet::Tree,
        View::Trace if !viewer.engine.rules().has_prolog_order() => {
            return Sheet::Unavailable(msg!("trace-needs-prolog-order"));
        }
        View::Trace => {
            return Sheet::Trace(
                explain::trace(viewer, step.saturating_sub(TRACED_STEPS)..step + 1),
                step > TRACED_STEPS,
            );
        }
        _ => explain::branch(viewer, node),
    };
    let Some(branch) = branch else { return Sheet::Unavailable(msg!("branch-too-long", steps = explain::MOST_STEPS)) };
    let still = |scene: draw::Scene| {
        let (bounds, subject) = (scene.bounds, (node.index() as u64) << 8 | view as u64);
        // The end of a derivation and the root of a proof are both at the bottom.
        Sheet::Picture(Picture::still(
            scene,
            subject ^ u64::from(bounds.width().to_bits()) << 32,
            Rect { top: bounds.bottom, ..bounds },
        ))
    };
    match view {
        View::Answer => match explain::work_out(viewer, &branch) {
            Ok(worked) => {
                let kind = if viewer.tree[node].status == Status::Success { "answer" } else { "partial" };
                let (count, variables) = (worked.variables.len(), worked.variables.join(", "));
                let result = msg!(
                    "answer-restricted",
                    kind = kind,
                    count = count,
                    variables = variables,
                    answer = worked.answer.as_str()
                );
                Sheet::Table(tables::composition(&worked, catalogue), Some(result))
            }
            Err(_) => Sheet::Unavailable(msg!("answer-too-large")),
        },
        View::Diagram => still(draw::linear_diagram(&explain::derivation(viewer, &branch), viewer.notation, catalogue)),
        View::Proof => still(draw::inference_rules(&explain::proof(viewer, &branch), catalogue)),
        _ => Sheet::Table(tables::derivation(&explain::derivation(viewer, &branch), viewer.notation, catalogue), None),
    }
}
