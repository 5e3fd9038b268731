//! What is wrong with a text, where, and how to mend it.

use super::Span;
use crate::limits;
use crate::message::Message;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Severity {
    /// A clause or the query cannot be read.
    Error,
    /// Probably a mistake, but the program runs.
    Warning,
}

/// The text that a span refers to.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Origin {
    Program,
    Query,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: Message,
    pub origin: Origin,
    pub span: Span,
    /// Offered only where it is certainly what was meant.
    pub fix: Option<Fix>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Fix {
    pub span: Span,
    pub replacement: String,
}

impl Diagnostic {
    pub fn error(span: Span, message: Message) -> Self {
        Self { severity: Severity::Error, message, origin: Origin::Program, span, fix: None }
    }

    pub fn warning(span: Span, message: Message) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    pub fn with_fix(self, span: Span, replacement: impl Into<String>) -> Self {
        Self { fix: Some(Fix { span, replacement: replacement.into() }), ..self }
    }

    pub fn within(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Diagnostics up to [`limits::DIAGNOSTICS`] of each severity, so that a file of noise gets a short report.
#[derive(Clone, Default, Debug)]
pub struct Diagnostics {
    items: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= limits::DIAGNOSTICS {
            self.items.push(diagnostic);
        }
    }

    /// How many there were, reported or not.
    pub fn errors(&self) -> usize {
        self.errors
    }

    /// In the order of the text, the program's before the query's.
    pub fn sorted(&self) -> Vec<Diagnostic> {
        let mut items = self.items.clone();
        items.sort_by_cached_key(|item| u64::from(item.origin == Origin::Query) << 32 | u64::from(item.span.start));
        items
    }
}
