//! What is worked out once about a tree, and shared by all its drawings.

use super::tree_figure::{Extras, Writer, Written};
use super::{Figure, Folder, Outline, Room};
use crate::explain::{self, Infinity, Loops, Viewer};
use crate::message::Catalogue;
use crate::tree::{Preorder, Totals, Tree};

#[derive(Default)]
pub struct Analysis {
    pub totals: Totals,
    pub infinity: Infinity,
    /// Built only when the tree is folded by meaning.
    preorder: Preorder,
    loops: Loops,
    written: Written,
}

impl Analysis {
    pub fn new(viewer: &mut Viewer) -> Self {
        Self::with_totals(viewer, Totals::new(viewer.tree))
    }

    pub fn with_totals(viewer: &mut Viewer, totals: Totals) -> Self {
        let mut loops = Loops::default();
        Self { infinity: loops.infinity(viewer, &totals), totals, loops, ..Self::default() }
    }

    /// Works ahead on what [`Self::folder`] needs, for up to `nodes` nodes. True once nothing is left.
    pub fn prepare_folder(&mut self, tree: &Tree, nodes: usize) -> bool {
        self.preorder.advance(tree, &self.totals, nodes)
    }

    pub fn folder<'a>(&'a mut self, tree: &'a Tree) -> Folder<'a> {
        self.prepare_folder(tree, usize::MAX);
        Folder { tree, totals: &self.totals, preorder: &self.preorder }
    }

    pub fn figure(
        &mut self,
        viewer: &mut Viewer,
        catalogue: &Catalogue,
        outline: Outline,
        room: Room,
        failed_attempts: bool,
    ) -> Figure {
        let outline = with_attempts(viewer, outline, failed_attempts);
        self.writer(viewer, catalogue, room).figure(&outline)
    }

    pub(super) fn writer<'a, 't>(
        &'a mut self,
        viewer: &'a mut Viewer<'t>,
        catalogue: &'a Catalogue,
        room: Room,
    ) -> Writer<'a, 't> {
        let Self { loops, totals, infinity, written, .. } = self;
        Writer { viewer, catalogue, room, extras: Extras { loops, totals, infinity, written } }
    }
}

pub(super) fn with_attempts(viewer: &Viewer, outline: Outline, is_wanted: bool) -> Outline {
    if is_wanted { outline.with_attempts(viewer.tree, |node| explain::failed_clauses(viewer, node)) } else { outline }
}
