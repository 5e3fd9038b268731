//! What is worked out once about a tree, and shared by all its drawings.

use super::tree_figure::{Extras, Written, tree_figure};
use super::{Figure, Outline, Room};
use crate::explain::{self, Infinity, Loops, Viewer};
use crate::message::Catalogue;
use crate::tree::{NodeId, Totals};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct Survey {
    pub totals: Totals,
    pub infinity: Infinity,
    past_cutoff: FxHashSet<NodeId>,
    loops: Loops,
    written: Written,
}

impl Survey {
    pub fn new(viewer: &mut Viewer) -> Self {
        let (totals, mut loops) = (Totals::new(viewer.tree), Loops::default());
        Self {
            infinity: loops.infinity(viewer, &totals),
            past_cutoff: viewer.tree.answers_past_cutoff().into_iter().collect(),
            totals,
            loops,
            written: Written::default(),
        }
    }

    pub fn figure(
        &mut self,
        viewer: &mut Viewer,
        catalogue: &Catalogue,
        mut outline: Outline,
        room: Room,
        failed_attempts: bool,
    ) -> Figure {
        if failed_attempts {
            outline = outline.with_attempts(viewer.tree, |node| explain::failed_clauses(viewer, node));
        }
        let extras = Extras {
            loops: &mut self.loops,
            unreachable: &self.infinity.unreachable,
            past_cutoff: &self.past_cutoff,
            written: &mut self.written,
        };
        tree_figure(viewer, catalogue, &outline, room, extras)
    }
}
