//! What stands around the goal of a query, and what a query cannot be.

use super::labels::{self, Label, Mark};
use super::lexer::{Kind, Token};
use super::lists::NECKS;
use super::pasted::{self, Cleaned};
use super::{Operators, Span, scan, textbook};
use crate::term::symbol;

/// Without what pasting brought, the label of `G = ?- p(X)`, and the braces of `{← p(x)}`.
pub fn cleaned(text: &str) -> Cleaned<'_> {
    let cleaned = pasted::query(text);
    let text = &*cleaned.text;
    let whole = scan::trimmed(text, Span::new(0, text.len()));
    let has_prompt = |goal: &str| scan::sign(goal.trim_start_matches(['{', ' ']), NECKS).is_some();
    // `G = f(a)` is an equation, and `M:p(X)` a call.
    let is_label = |label: &Label| {
        let occurs_again = scan::words(label.rest).any(|word| word.text == label.name);
        has_prompt(label.rest) || (label.mark == Mark::Colon && label.is_a_title() && !occurs_again)
    };
    let goal = labels::without(text, whole, is_label);
    let goal = scan::inside(text, goal, "{").filter(|inner| has_prompt(inner.of(text))).unwrap_or(goal);
    // `?p(X)` and `¿p(X)?`
    let asked =
        goal.of(text).strip_prefix(['?', '¿']).filter(|rest| rest.trim_start().starts_with(char::is_alphabetic));
    let goal = asked.map_or(goal, |rest| Span { start: goal.end - rest.len() as u32, ..goal });
    let goal = Span { end: goal.end - u32::from(goal.of(text).ends_with(")?")), ..goal };
    if goal == whole {
        return cleaned;
    }
    let around = [Span { end: goal.start, ..whole }, Span { start: goal.end, ..whole }];
    Cleaned { text: scan::blanked(text, around).into(), ..cleaned }
}

/// The neck of a rule that was typed as the query.
pub fn neck<'t>(tokens: &'t [Token], text: &str, operators: &Operators) -> Option<&'t Token> {
    let mut depth = 0;
    let is_neck = |pair: &&[Token]| {
        depth += i32::from(matches!(pair[0].kind, Kind::Open(_))) - i32::from(matches!(pair[0].kind, Kind::Close(_)));
        let Kind::Name(name) = pair[1].kind else { return false };
        // `X<-1` lacks a space.
        let follows_a_head = matches!(pair[0].kind, Kind::Name(_) | Kind::Close(_));
        let is_arrow = textbook::is_arrow(&pair[1], text) && follows_a_head && !operators.is_operator(name);
        depth == 0 && (matches!(name, symbol::NECK | symbol::GRAMMAR_ARROW) || is_arrow)
    };
    tokens.windows(2).find(is_neck).map(|pair| &pair[1])
}
