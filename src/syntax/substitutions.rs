//! Reading substitutions in any of the usual notations. `X/Y` binds `X` in some courses and `Y` in others, so all the
//! bindings of a problem are read in one direction.

use super::labels::{self, Label, Mark};
use super::{Diagnostic, Span, Workspace, lists, scan};
use crate::message::msg;
use crate::term::{Binding, Substitution, View};

/// Longer signs come first. After any but the last two, the variable is on the left.
pub const SIGNS: &[&str] = &[":=", "≔", "↦", "⟼", "|->", "→", "⟶", "->", "−>", "←", "<-", "≟", "≐", "=", "/"];
const EMPTY: &[&str] = &["", "ε", "ϵ", "∅", "id", "true"];

/// Which side of `/` is the variable.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Direction {
    pub is_reversed: bool,
    /// The first binding that can be read in only one way.
    pub settled_by: Option<Span>,
    /// The first that could be read in both.
    pub matters_to: Option<Span>,
}

/// A binding as it is written. Each reading is the variable's span and the value's.
struct Written {
    span: Span,
    is_slash: bool,
    forwards: Option<[Span; 2]>,
    backwards: Option<[Span; 2]>,
}

impl Workspace {
    /// If no binding settles the direction, it is the notation's: `is_reversed`.
    pub fn substitutions(
        &mut self,
        text: &str,
        spans: &[Span],
        is_reversed: bool,
    ) -> Result<(Vec<Substitution>, Direction), Diagnostic> {
        let written =
            spans.iter().map(|&span| bindings(text, span).into_iter().map(|piece| self.written(text, piece)).collect());
        let written: Vec<Vec<Written>> = written.collect::<Result<_, _>>()?;
        let direction = direction(text, written.iter().flatten().filter(|binding| binding.is_slash), is_reversed)?;
        let substitutions = written.iter().map(|bindings| self.substitution(text, bindings, direction.is_reversed));
        Ok((substitutions.collect::<Result<_, _>>()?, direction))
    }

    fn substitution(&mut self, text: &str, written: &[Written], is_reversed: bool) -> Result<Substitution, Diagnostic> {
        // An equation is the same either way round, so only `X = Y` has to follow the others.
        let mut equations = written.iter().filter(|binding| !binding.is_slash);
        let values_come_first = equations.clone().any(|binding| binding.forwards.is_none())
            && equations.all(|binding| binding.backwards.is_some());
        let mut substitution = Substitution::default();
        for binding in written {
            let is_backwards = if binding.is_slash { is_reversed } else { values_come_first };
            let sides = if is_backwards { binding.backwards } else { binding.forwards.or(binding.backwards) };
            let [variable, value] = sides.unwrap_or_default();
            let variable = self.term(text, variable)?;
            let View::Var(var) = self.terms.view(variable) else {
                return Err(Diagnostic::error(binding.span, msg!("binding-expected")));
            };
            if substitution.get(var).is_some() {
                return Err(Diagnostic::error(binding.span, msg!("bound-twice", variable = self.name(var))));
            }
            substitution.0.push(Binding { var, value: self.term(text, value)? });
        }
        substitution.0.retain(|binding| self.terms.view(binding.value) != View::Var(binding.var));
        Ok(substitution)
    }

    fn written(&self, text: &str, span: Span) -> Result<Written, Diagnostic> {
        let signs = Vec::from_iter(scan::signs(text, span, SIGNS));
        let sides = |sign: &Span| {
            [Span { end: sign.start, ..span }, Span { start: sign.end, ..span }].map(|side| scan::trimmed(text, side))
        };
        let is_slash = signs.iter().all(|sign| sign.of(text) == "/");
        let is_symmetric = |sign: &&Span| is_slash || ["=", "≟", "≐"].contains(&sign.of(text));
        let binds = |[variable, _]: &[Span; 2]| self.is_variable(variable.of(text));
        let forwards = signs.first().map(sides).filter(binds);
        let backwards =
            signs.last().filter(is_symmetric).map(sides).map(|[value, variable]| [variable, value]).filter(binds);
        match forwards.or(backwards) {
            Some(_) => Ok(Written { span, is_slash, forwards, backwards }),
            None => Err(Diagnostic::error(span, msg!("binding-expected"))),
        }
    }
}

fn direction<'a>(
    text: &str,
    bindings: impl Iterator<Item = &'a Written> + Clone,
    by_notation: bool,
) -> Result<Direction, Diagnostic> {
    let is_open = |binding: &&Written| binding.forwards.is_some() && binding.backwards.is_some();
    let mut settled = bindings.clone().filter(|binding| !is_open(binding));
    let first = settled.next();
    let is_reversed = first.map_or(by_notation, |first| first.forwards.is_none());
    if let Some((first, other)) = first.zip(settled.find(|other| other.forwards.is_none() != is_reversed)) {
        let message = msg!("bindings-disagree", first = first.span.of(text), second = other.span.of(text));
        return Err(Diagnostic::error(other.span, message));
    }
    let matters_to = bindings.clone().find(is_open).map(|binding| binding.span);
    Ok(Direction { is_reversed, settled_by: first.map(|first| first.span), matters_to })
}

/// The bindings of a substitution, which may have a label and brackets.
fn bindings(text: &str, span: Span) -> Vec<Span> {
    let span = labels::without(text, span, names_a_substitution);
    let inner = scan::inside(text, span, "{[").unwrap_or(span);
    let items = lists::items(text, inner).into_iter().map(|item| item.span);
    if EMPTY.contains(&inner.of(text)) { Vec::new() } else { items.collect() }
}

/// `θ₁ = {X/a}` has a name, and `X = [1,2]` and `L = []` are bindings.
pub fn names_a_substitution(label: &Label) -> bool {
    const WORDS: &[&str] = &["mgu", "umg", "theta", "sigma", "tita", "answer", "respuesta"];
    let stem = super::unicode::lowercase(label.name.trim_end_matches(|c: char| !c.is_alphabetic()));
    let is_greek = label.name.starts_with(|c| ('α'..='ω').contains(&c) || "ΘΣϑϕ".contains(c));
    let rest = label.rest.trim();
    let inner = scan::inside(rest, Span::new(0, rest.len()), "{");
    let holds_bindings = inner.is_some_and(|inner| scan::signs(rest, inner, SIGNS).next().is_some());
    label.mark == Mark::Colon
        || is_greek
        || WORDS.contains(&&*stem)
        || (holds_bindings && !labels::is_usual_variable(label.name))
}
