//! What comes along when text is copied from a page, a PDF or a terminal, and is no part of the program.
//!
//! It is covered with spaces, so that every place in the text stays where it was. Each kind gets one warning, whose
//! fix cleans up all of them.

mod fences;
mod numbering;
mod top_level;
mod turbo;

use super::lexer::{self, Kind, Token};
use super::{Diagnostic, Fix, Purpose, Span, scan};
use crate::message::Message;
use crate::term::Terms;
use std::borrow::Cow;

pub struct Cleaned<'a> {
    pub text: Cow<'a, str>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Finds one kind of debris. The fix of each diagnostic deletes it.
type Finder = fn(&str) -> Vec<Diagnostic>;

pub fn program(text: &str) -> Cleaned<'_> {
    let mut cleaned = cleaned(text, &[fences::find, numbering::find, top_level::in_a_program]);
    if let Some((error, declarations)) = turbo::find(&cleaned.text) {
        cleaned.text = scan::blanked(&cleaned.text, declarations).into();
        cleaned.diagnostics.push(error);
    }
    cleaned
}

pub fn query(text: &str) -> Cleaned<'_> {
    cleaned(text, &[fences::around_a_line, top_level::in_a_query])
}

/// A problem for the workbench, also without its comments. Its typeset signs are reported, and left to its reader.
pub fn problem(text: &str) -> Cleaned<'_> {
    let Cleaned { text: cleaned, mut diagnostics } = cleaned(text, &[fences::find, numbering::find_bare]);
    let comment = |line: Span| {
        let code = scan::lines(line.of(&cleaned)).next().unwrap_or_default();
        Span { start: line.start + code.end, ..line }
    };
    let cleaned = scan::blanked(&cleaned, scan::all_lines(&cleaned).map(comment));
    let cleaned = scan::blanked(&cleaned, super::labels::trailing(&cleaned));
    diagnostics.extend(lexer::lex(&cleaned, &mut Terms::default(), true).warnings);
    Cleaned { text: cleaned.into(), diagnostics: summed_up(text, diagnostics) }
}

fn cleaned<'a>(text: &'a str, finders: &[Finder]) -> Cleaned<'a> {
    let mut cleaned = Cleaned { text: text.into(), diagnostics: Vec::new() };
    for find in finders {
        let found = find(&cleaned.text);
        if !found.is_empty() {
            cleaned.text = scan::blanked(&cleaned.text, found.iter().map(|debris| debris.span)).into();
            cleaned.diagnostics.extend(found);
        }
    }
    cleaned
}

/// Keeps the first warning of each kind of debris, and gives it a fix for the whole text.
pub fn summed_up(text: &str, mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let clean_up = |diagnostic: &Diagnostic| diagnostic.fix.clone().filter(|fix| fix.purpose == Purpose::CleanUp);
    let whole = Fix::merged(text, diagnostics.iter().filter_map(clean_up).collect());
    let mut seen = Vec::new();
    diagnostics.retain_mut(|diagnostic| {
        if clean_up(diagnostic).is_none() {
            return true;
        }
        let is_first = !seen.contains(&diagnostic.message.code);
        if is_first {
            seen.push(diagnostic.message.code.clone());
            diagnostic.fix = whole.clone().map(|fix| fix.with_purpose(Purpose::CleanUp));
        }
        is_first
    });
    diagnostics
}

/// Debris that goes with its line end.
fn whole_line(text: &str, line: Span, message: Message) -> Diagnostic {
    let deleted = Span::new(line.range().start, (line.range().end + 1).min(text.len()));
    Diagnostic::warning(scan::trimmed(text, line), message).with_clean_up(deleted, "")
}

/// The tokens of a text that is not yet clean. A line that starts with one is in no comment or quoted text.
struct Code(Vec<Token>);

impl Code {
    fn of(text: &str) -> Self {
        Self(lexer::lex(text, &mut Terms::default(), false).tokens)
    }

    fn index(&self, place: Span) -> Option<usize> {
        self.0.binary_search_by_key(&place.start, |token| token.span.start).ok()
    }

    fn starts_a_token(&self, place: Span) -> bool {
        self.index(place).is_some()
    }

    /// A heading or the brace of a set may stand before a clause too.
    fn starts_a_clause(&self, text: &str, place: Span) -> bool {
        let ends = |token: &Token| token.kind == Kind::End || token.span.of(text) == ":";
        let opens_a_set = |before: &[Token]| before.len() <= 3 && before[before.len() - 1].span.of(text) == "{";
        self.index(place).is_some_and(|index| index == 0 || ends(&self.0[index - 1]) || opens_a_set(&self.0[..index]))
    }
}
