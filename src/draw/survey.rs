//! What is worked out once about a tree, and shared by all its drawings.

use super::tree_figure::{Extras, Written, tree_figure};
use super::{Figure, Outline, Room};
use crate::explain::{self, Infinity, Loops, Viewer};
use crate::message::Catalogue;
use crate::tree::Totals;

#[derive(Default)]
pub struct Survey {
    pub totals: Totals,
    pub infinity: Infinity,
    loops: Loops,
    written: Written,
}

impl Survey {
    pub fn new(viewer: &mut Viewer) -> Self {
        Self::with_totals(viewer, Totals::new(viewer.tree))
    }

    pub fn with_totals(viewer: &mut Viewer, totals: Totals) -> Self {
        let mut loops = Loops::default();
        Self { infinity: loops.infinity(viewer, &totals), totals, loops, written: Written::default() }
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
            totals: &self.totals,
            infinity: &self.infinity,
            written: &mut self.written,
        };
        tree_figure(viewer, catalogue, &outline, room, extras)
    }
}
