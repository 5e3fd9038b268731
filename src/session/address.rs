//! The link to what is on the screen, and the address that a reload opens.

use super::practice::Course;
use super::{Mode, Session};
use crate::document::{Document, link};

impl Session {
    /// The fragment of a link to what is on the screen.
    pub fn link(&self) -> String {
        match (self.mode, &self.course) {
            (Mode::Practice, Course { entries, index }) if !entries.is_empty() => {
                return Self::course_link(entries, *index);
            }
            (Mode::Practice, _) => return link::encode(self.exercise().fields()) + "&mode=practice",
            _ => {}
        }
        let step = (!self.is_edited && !self.is_invalid && !self.is_at_end()).then(|| self.steps().0);
        link::of(&Document { step, ..self.document.clone() })
    }

    /// The fragment that the address bar should have, so that reloading shows the same.
    pub fn address(&self) -> String {
        let address = match self.mode {
            // Its author goes on editing it after a reload.
            Mode::Practice if self.assignment.is_some() && self.is_author() => self.work.address() + "&mode=practice",
            Mode::Practice => self.link(),
            _ => self.work.address(),
        };
        let fields = [
            (!address.is_empty(), &*address),
            (self.mode == Mode::Present, "mode=present"),
            (self.is_paused, "paused"),
        ];
        Vec::from_iter(fields.into_iter().filter_map(|(applies, field)| applies.then_some(field))).join("&")
    }
}
