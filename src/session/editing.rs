//! Changes to the text. Each is saved at once, and read at the next rebuild.

use super::{Mode, Session};
use crate::syntax::{Fix, Origin};

impl Session {
    pub(super) fn edit(&mut self, origin: Origin, text: String) {
        let field = if origin == Origin::Program { &mut self.document.program } else { &mut self.document.query };
        if *field != text {
            *field = text;
            // They were choices in another tree.
            self.document.choices.0.clear();
            self.document.bench.picks.0.clear();
            self.note_edit();
        }
    }

    pub(super) fn note_edit(&mut self) {
        (self.is_edited, self.edits) = (true, self.edits + 1);
        match self.assignment.as_ref().map(|assignment| assignment.record.id.clone()) {
            Some(id) => self.save_draft(&id),
            None if self.mode != Mode::Embed => self.work.save(&self.document),
            None => {}
        }
    }

    pub(super) fn apply_fix(&mut self, origin: Origin, fix: &Fix) {
        let text = if origin == Origin::Program { &self.document.program } else { &self.document.query };
        if let Some(text) = fix.applied(text).filter(|_| !self.is_edited) {
            self.edit(origin, text);
            self.rebuild();
        }
    }
}
