//! The line numbers of a listing.

use super::Code;
use crate::message::msg;
use crate::syntax::{Diagnostic, Span, lists, scan};

/// Blank lines and comments may have been left out of the copy.
const LONGEST_GAP: u32 = 12;

#[derive(Clone, Copy)]
struct Numbered<'a> {
    number: u32,
    /// The sign after the number, if any.
    mark: &'a str,
    /// From the start of the line to the end of the mark.
    span: Span,
    rest: &'a str,
}

pub fn find(text: &str) -> Vec<Diagnostic> {
    // In textbook notation `1.` numbers a clause, and is no debris.
    numbers(text, text.contains('←'), starts_a_clause)
}

/// In a problem, `1 + X` may be a term and `1.` is a label.
pub fn find_bare(text: &str) -> Vec<Diagnostic> {
    let starts_a_formula = |rest: &str| {
        rest.starts_with(|c: char| c.is_alphabetic() || "¬~∀∃({←⊢⊨".contains(c))
            && scan::sign(rest, &["is", "mod", "rem", "div", "xor"]).is_none()
    };
    numbers(text, true, starts_a_formula)
}

/// A run starts where no clause could start with a number, and goes on while the numbers rise.
fn numbers(text: &str, only_bare: bool, cannot_follow_a_number: fn(&str) -> bool) -> Vec<Diagnostic> {
    let mut lines = scan::all_lines(text).filter_map(|line| numbered(text, line)).peekable();
    let Some(code) = lines.peek().map(|_| Code::of(text)) else { return Vec::new() };
    let mut found = Vec::new();
    let mut last = None::<Numbered>;
    for line in lines.filter(|line| line.mark.is_empty() || !only_bare) {
        let continues = last.is_some_and(|last| {
            last.mark == line.mark && line.number > last.number && line.number - last.number <= LONGEST_GAP
        });
        let is_alone = line.rest.is_empty() && !line.mark.is_empty();
        let starts = || {
            let is_clear = !line.mark.is_empty() || cannot_follow_a_number(line.rest);
            is_clear && !is_alone && code.starts_a_clause(text, scan::trimmed(text, line.span))
        };
        if continues || starts() {
            let space = u32::from(text[line.span.range().end..].starts_with([' ', '\t']));
            let warning = Diagnostic::warning(scan::trimmed(text, line.span), msg!("pasted-line-numbers"));
            found.push(warning.with_clean_up(Span { end: line.span.end + space, ..line.span }, ""));
            last = Some(line);
        }
    }
    found
}

fn numbered(text: &str, line: Span) -> Option<Numbered<'_>> {
    let written = line.of(text).trim_start();
    let after = written.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = written[..written.len() - after.len()].parse().ok()?;
    let is_mark =
        |mark: &&str| after.strip_prefix(mark).is_some_and(|rest| rest.chars().next().is_none_or(char::is_whitespace));
    let mark = [".", ":", ")", "|", " |"].into_iter().find(is_mark).unwrap_or_default();
    let rest = &after[mark.len()..];
    // `1.5` and `0'a` are numbers of the program, and `7 ?-` is a prompt.
    let is_apart = rest.chars().next().is_none_or(|c| c.is_whitespace() || c.is_alphabetic() || c == '%');
    let span = Span { end: line.end - rest.len() as u32, ..line };
    is_apart.then_some(Numbered { number, mark, span, rest: rest.trim() })
}

/// `1 lt 2.` is a fact, where `lt` is an operator.
fn starts_a_clause(rest: &str) -> bool {
    let name = scan::name_at(rest);
    let after = rest[name.len()..].trim_start();
    let is_head = rest[name.len()..].starts_with('(')
        || after.is_empty()
        || after.starts_with(['.', '%'])
        || scan::sign(after, &["-->"]).or(scan::sign(after, lists::NECKS)).is_some();
    rest.starts_with("/*") || (is_head && !rest.starts_with("?-") && !rest.starts_with('('))
}
