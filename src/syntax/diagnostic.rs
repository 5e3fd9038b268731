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
    pub purpose: Purpose,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Purpose {
    Mend,
    /// Takes out what pasting brought, and changes no meaning.
    CleanUp,
    /// Rewrites a text that can be read in two ways, so that it has the one that was not taken.
    OtherReading,
}

impl Fix {
    pub fn new(span: Span, replacement: impl Into<String>) -> Self {
        Self { span, replacement: replacement.into(), purpose: Purpose::Mend }
    }

    pub fn with_purpose(self, purpose: Purpose) -> Self {
        Self { purpose, ..self }
    }

    /// Several edits as one. Of two that overlap, the later only deletes what is left of its span.
    pub fn merged(text: &str, mut edits: Vec<Fix>) -> Option<Self> {
        edits.sort_by_key(|edit| edit.span.start);
        let start = edits.first()?.span.start;
        let mut whole = Self::new(Span { start, end: start }, "");
        for edit in edits {
            if edit.span.start >= whole.span.end {
                whole.replacement.push_str(Span { start: whole.span.end, end: edit.span.start }.of(text));
                whole.replacement.push_str(&edit.replacement);
            }
            whole.span.end = whole.span.end.max(edit.span.end);
        }
        Some(whole)
    }

    /// `None` if the fix is for another text.
    pub fn applied(&self, text: &str) -> Option<String> {
        let range = self.span.range();
        Some([text.get(..range.start)?, &self.replacement, text.get(range.end..)?].concat())
    }
}

impl Diagnostic {
    pub fn error(span: Span, message: Message) -> Self {
        Self { severity: Severity::Error, message, origin: Origin::Program, span, fix: None }
    }

    pub fn warning(span: Span, message: Message) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    pub fn with_fix(self, span: Span, replacement: impl Into<String>) -> Self {
        Self { fix: Some(Fix::new(span, replacement)), ..self }
    }

    pub fn with_clean_up(self, span: Span, replacement: impl Into<String>) -> Self {
        Self { fix: Some(Fix::new(span, replacement).with_purpose(Purpose::CleanUp)), ..self }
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
