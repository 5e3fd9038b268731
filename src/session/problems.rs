//! The errors and warnings to show beside the editor.

use super::Session;
use crate::explain::Warning;
use crate::message::Message;
use crate::syntax::{Fix, Origin, Span};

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
        let read = self.listing.diagnostics.iter().map(|diagnostic| {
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
