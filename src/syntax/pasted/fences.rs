//! Markdown's code fences, and the prose around them.

use super::{Code, whole_line};
use crate::message::msg;
use crate::syntax::{Diagnostic, Span, lists, scan};

pub fn find(text: &str) -> Vec<Diagnostic> {
    let is_fence = |line: &Span| {
        let rest = line.of(text).trim().strip_prefix("```").or(line.of(text).trim().strip_prefix("~~~"));
        rest.is_some_and(|rest| rest.trim_start_matches(['`', '~']).trim().chars().all(scan::is_of_a_name))
    };
    let Some(first) = scan::all_lines(text).find(is_fence) else { return Vec::new() };
    // Documentation comments have fences of their own.
    let code = Code::of(text);
    let before = &text[..first.range().start];
    if !code.starts_a_token(scan::trimmed(text, first)) && before.matches("/*").count() > before.matches("*/").count() {
        return Vec::new();
    }
    let is_paired = scan::all_lines(text).filter(is_fence).count() > 1;
    let mut found = Vec::new();
    let mut is_inside = false;
    let mut is_in_a_clause = false;
    for line in scan::all_lines(text) {
        if is_fence(&line) {
            is_inside = !is_inside;
            is_in_a_clause = false;
            found.push(whole_line(text, line, msg!("pasted-fence")));
        } else if is_paired && !is_inside && !is_in_a_clause && is_prose(line.of(text).trim()) {
            found.push(whole_line(text, line, msg!("pasted-prose")));
        } else if let Some(code) = scan::lines(line.of(text)).next() {
            is_in_a_clause = !code.of(line.of(text)).ends_with('.');
        }
    }
    found
}

/// A heading, or words with only spaces between them. What a student adds after the fence is still read.
fn is_prose(line: &str) -> bool {
    let unquoted: String = line.split('`').step_by(2).collect();
    let words = || unquoted.split(' ').map(|word| word.trim_end_matches([',', '.', ':', '!']));
    let is_word = |word: &str| word.chars().count() > 1 && word.chars().all(|c| c.is_alphabetic() || c == '\'');
    let has_a_phrase = words().zip(words().skip(1)).any(|(first, second)| is_word(first) && is_word(second));
    let has_a_neck = lists::NECKS.iter().chain(&["-->"]).any(|neck| unquoted.contains(neck));
    let starts_like_prose = !line.starts_with(|c: char| c.is_lowercase() || "%/".contains(c));
    let is_heading = line.starts_with(['#', '*']) || line.ends_with(':');
    !has_a_neck && starts_like_prose && (has_a_phrase || is_heading)
}

/// A query has one line, so its fences are beside it.
pub fn around_a_line(text: &str) -> Vec<Diagnostic> {
    let whole = scan::trimmed(text, Span::new(0, text.len()));
    let inner = whole.of(text).trim_start_matches('`');
    let ticks = whole.of(text).len() - inner.len();
    let code = inner.trim_end_matches('`');
    if ticks == 0 || code.contains('`') || code.len() + ticks != inner.len() {
        return Vec::new();
    }
    let language = ["prolog", "pl"].into_iter().find(|name| ticks >= 3 && scan::name_at(code) == *name);
    let opener = Span { end: whole.start + (ticks + language.map_or(0, str::len)) as u32, ..whole };
    let closer = Span { start: whole.end - ticks as u32, ..whole };
    [opener, closer].map(|span| Diagnostic::warning(span, msg!("pasted-fence")).with_clean_up(span, "")).into()
}
