//! The errors and warnings to show beside the editor.

use super::Session;
use crate::explain::Warning;
use crate::message::Message;
use crate::syntax::{Diagnostic, Fix, Origin, Span};

#[derive(Clone, PartialEq, Debug)]
pub struct Problem {
    pub is_error: bool,
    pub message: Message,
    pub place: Option<(Origin, Span)>,
    pub fix: Option<Fix>,
}

impl Session {
    /// Errors first. Their places are those of the text when it was last read.
    pub fn problems(&self) -> Vec<Problem> {
        // A predicate's clauses may be the very ones that could not be read.
        let is_moot = |diagnostic: &Diagnostic| {
            diagnostic.message.code == "unknown-predicate" && self.listing.unread > 0 && !self.document.keep_going
        };
        let read = self.listing.diagnostics.iter().filter(|diagnostic| !is_moot(diagnostic)).map(|diagnostic| {
            let Warning { message, place } = diagnostic.into();
            Problem { is_error: diagnostic.is_error(), message, place, fix: diagnostic.fix.clone() }
        });
        let noticed = self.run.iter().filter(|_| !self.is_invalid).flat_map(|run| run.summary.warnings.iter().cloned());
        let mut problems: Vec<_> = read
            .chain(noticed.map(|Warning { message, place }| Problem { is_error: false, message, place, fix: None }))
            .collect();
        problems.sort_by_cached_key(|problem| u64::from(!problem.is_error));
        problems
    }
}
