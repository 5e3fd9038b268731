//! The sections of Turbo Prolog and Visual Prolog, which many older notes use.

use super::Code;
use crate::message::msg;
use crate::syntax::{Diagnostic, Fix, Span, scan};

const SECTIONS: &[&str] = &["domains", "predicates", "clauses", "goal", "database", "constants", "facts"];

/// The error, whose fix makes comments of the declarations, and the lines that hold no clauses.
pub fn find(text: &str) -> Option<(Diagnostic, Vec<Span>)> {
    let section = |line: Span| {
        let name = line.of(text).trim_start_matches("class ").trim_start_matches("global ");
        SECTIONS.iter().copied().find(|section| name.eq_ignore_ascii_case(section))
    };
    let first = scan::lines(text).find(|&line| section(line).is_some())?;
    // A head may stand on a line by itself, and so may a goal.
    let next = text[first.range().end..].trim_start();
    let has_clauses = scan::lines(text).any(|line| matches!(section(line), Some("predicates" | "clauses")));
    let is_first = !text[..first.range().start].contains(":-") || Code::of(text).starts_a_clause(text, first);
    if !has_clauses || next.starts_with([':', '.', '-', ',', '←']) || !is_first || !Code::of(text).starts_a_token(first)
    {
        return None;
    }
    let mut current = "clauses";
    let mut declarations = Vec::new();
    let mut edits = Vec::new();
    let mut follows_goal = false;
    for line in scan::lines(text) {
        current = section(line).unwrap_or(current);
        if section(line).is_some() || current != "clauses" {
            declarations.push(line);
            edits.push(Fix::new(Span { end: line.start, ..line }, if follows_goal { "% ?- " } else { "% " }));
        }
        follows_goal = section(line) == Some("goal");
    }
    let error = Diagnostic::error(first, msg!("turbo-prolog", section = first.of(text)));
    Some((Diagnostic { fix: Fix::merged(text, edits), ..error }, declarations))
}
