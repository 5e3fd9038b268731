//! The views other than the tree.

use super::Picture;
use crate::document::View;
use crate::draw::{self, Key, Point, Rect, Space, Spacing, Table, tables};
use crate::explain::{self, Event, Viewer};
use crate::message::{Catalogue, Message, msg};
use crate::tree::{NodeId, Status};

/// The steps before the current one whose ports are listed.
const TRACED_STEPS: usize = 150;
/// A proof is folded, so it may be of a far longer branch than a derivation. It is worked out to about this size.
const MOST_PROOF_STEPS: usize = 20_000;
const MOST_INFERENCES: usize = 150;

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

/// `opened` holds the steps whose premises the user has unfolded in the proof.
pub(super) fn sheet(
    viewer: &mut Viewer,
    catalogue: &Catalogue,
    view: View,
    node: NodeId,
    step: usize,
    space: Space,
    opened: &[NodeId],
) -> Sheet {
    let branch = match view {
        View::Tree | View::Compare | View::Why | View::Tests => return Sheet::Tree,
        View::Trace if !viewer.engine.rules().has_prolog_order() => {
            return Sheet::Unavailable(msg!("trace-needs-prolog-order"));
        }
        View::Trace => {
            return Sheet::Trace(
                explain::trace(viewer, step.saturating_sub(TRACED_STEPS)..step + 1),
                step > TRACED_STEPS,
            );
        }
        View::Proof => return proof(viewer, catalogue, node, space, opened),
        _ => explain::branch(viewer, node),
    };
    let Some(branch) = branch else { return Sheet::Unavailable(msg!("branch-too-long", steps = explain::MOST_STEPS)) };
    match view {
        View::Answer => match explain::work_out(viewer, &branch) {
            Ok(worked) => {
                let kind = if viewer.tree[node].status == Status::Success { "answer" } else { "partial" };
                let count = worked.variables.len();
                let variables = worked.variables.join(", ");
                let result = msg!(
                    "answer-restricted",
                    kind = kind,
                    count = count,
                    variables = variables,
                    answer = worked.answer.as_str()
                );
                Sheet::Table(tables::composition(&worked, viewer.notation, catalogue), Some(result))
            }
            Err(_) => Sheet::Unavailable(msg!("answer-too-large")),
        },
        View::Diagram => {
            let scene = draw::linear_diagram(&explain::derivation(viewer, &branch), viewer.notation, catalogue);
            still(scene, node, None)
        }
        _ => Sheet::Table(tables::derivation(&explain::derivation(viewer, &branch), viewer.notation, catalogue), None),
    }
}

fn proof(viewer: &mut Viewer, catalogue: &Catalogue, node: NodeId, space: Space, opened: &[NodeId]) -> Sheet {
    let Some(branch) = explain::branch_within(viewer, node, MOST_PROOF_STEPS) else {
        return Sheet::Unavailable(msg!("branch-too-long", steps = MOST_PROOF_STEPS));
    };
    let size = if let Space::Window { size, .. } = space { size } else { Point::default() };
    // A literal leaves room for its rule's name, and for the closing brackets after its last character.
    let columns = ((size.x / Spacing::ROOMY.character()) as usize).saturating_sub(22).max(16);
    let all_opened = opened.iter().copied().collect();
    let proof = explain::proof_in_part(viewer, &branch, MOST_INFERENCES, columns, &all_opened);
    let scene = draw::fitted_proof(&proof, catalogue, size, &all_opened);
    let is_last_opened =
        |inference: &explain::Inference| inference.rule.as_ref().is_some_and(|(_, step)| Some(step) == opened.last());
    let last_opened = proof.0.iter().position(is_last_opened).map(|index| Key::Below(NodeId::shown(index)));
    let start = scene.groups.iter().find(|group| Some(group.key) == last_opened).map(|group| group.bounds);
    still(scene, node, start)
}

/// Without a `start`, it is the bottom, which has the end of a derivation and the root of a proof.
fn still(scene: draw::Scene, node: NodeId, start: Option<Rect>) -> Sheet {
    let bounds = scene.bounds;
    let subject = node.index() as u64 ^ u64::from((bounds.width() + bounds.height()).to_bits()) << 32;
    Sheet::Picture(Picture::still(scene, subject, start.unwrap_or(Rect { top: bounds.bottom, ..bounds })))
}
