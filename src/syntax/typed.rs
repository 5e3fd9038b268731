//! Goals and clauses as a student types them, in any of the course notations.

use super::workspace::{Workspace, outermost, trimmed};
use super::{Diagnostic, Dialect, Span};
use crate::term::{Term, symbol};

const NECKS: [&str; 4] = [":-", "?-", "←", "<-"];

impl Workspace {
    /// `a, b`, `← a ∧ b` or `{¬a, ¬b}`. An empty goal is `□`, `[]` or nothing.
    pub fn goal(&mut self, text: &str) -> Result<Vec<Term>, Diagnostic> {
        let whole = sentence(text);
        if let Some(inner) =
            set_of(text, whole).filter(|inner| inner.start == inner.end || inner.of(text).starts_with(['¬', '~']))
        {
            return self.literals(text, inner, true);
        }
        let prompt = NECKS.iter().find(|neck| whole.of(text).starts_with(**neck)).map_or(0, |neck| neck.len() as u32);
        self.literals(text, trimmed(text, Span { start: whole.start + prompt, ..whole }), false)
    }

    /// The head, then the body.
    pub fn clause(&mut self, text: &str) -> Result<Vec<Term>, Diagnostic> {
        let whole = sentence(text);
        if let Some(inner) = set_of(text, whole) {
            return self.literals(text, inner, true);
        }
        let neck_at = |(at, _)| {
            Some((
                whole.start + at as u32,
                NECKS.iter().find(|neck| whole.of(text)[at..].starts_with(**neck))?.len() as u32,
            ))
        };
        let (at, length) = outermost(whole.of(text)).find_map(neck_at).unwrap_or((whole.end, 0));
        let head = self.literal(text, Span { end: at, ..whole })?;
        Ok([vec![head], self.literals(text, trimmed(text, Span { start: at + length, ..whole }), false)?].concat())
    }

    fn literals(&mut self, text: &str, span: Span, in_set: bool) -> Result<Vec<Term>, Diagnostic> {
        if ["", "□", "[]"].contains(&span.of(text)) {
            return Ok(Vec::new());
        }
        let commas = outermost(span.of(text))
            .filter(|(_, c)| ",∧&".contains(*c))
            .map(|(at, c)| (span.start + at as u32, c.len_utf8() as u32));
        let (mut start, mut literals) = (span.start, Vec::new());
        for (end, length) in commas.chain([(span.end, 0)]) {
            let piece = trimmed(text, Span { start, end });
            let sign = piece.of(text).chars().next().filter(|c| in_set && "¬~".contains(*c)).map_or(0, char::len_utf8);
            literals.push(self.literal(text, Span { start: piece.start + sign as u32, ..piece })?);
            start = end + length;
        }
        Ok(literals)
    }

    /// All the ways to write negation as failure give one term.
    fn literal(&mut self, text: &str, span: Span) -> Result<Term, Diagnostic> {
        let term = self.read(text, span, (self.operators.dialect != Dialect::Prolog).then_some(&[]))?;
        let negated =
            [symbol::NOT, symbol::NOT_SIGN].into_iter().find_map(|name| self.terms.view(term).args_of::<1>(name));
        Ok(negated.map_or(term, |goal| self.terms.compound(symbol::NOT_PROVABLE, &goal)))
    }
}

/// Without the space around it, or its full stop.
pub fn sentence(text: &str) -> Span {
    let start = text.len() - text.trim_start().len();
    Span::new(start, start + text.trim().strip_suffix('.').unwrap_or(text.trim()).trim_end().len())
}

fn set_of(text: &str, span: Span) -> Option<Span> {
    let is_set = span.of(text).starts_with('{') && span.of(text).ends_with('}');
    is_set.then(|| trimmed(text, Span { start: span.start + 1, end: span.end - 1 }))
}
