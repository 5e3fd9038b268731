//! Heads that parse as terms and are still no heads, and what their writer meant.

use super::is_control;
use crate::message::msg;
use crate::syntax::{Diagnostic, Fix, Reader, Span};
use crate::term::{Functor, Term, View, symbol};

/// The predicate that a clause defines.
pub fn predicate(reader: &Reader, head: Term, is_fact: bool) -> Result<Functor, Diagnostic> {
    let terms = &reader.terms;
    let refuse = |message| Err(Diagnostic::error(span(reader, head), message));
    let Some((functor, args)) = terms.view(head).callable() else { return refuse(msg!("head-not-callable")) };
    if let Some(error) = wrong_neck(reader, head, is_fact) {
        return Err(error);
    }
    match (terms.name(functor.name), functor.arity) {
        ("->", 2) => refuse(msg!("implication-as-rule", arrow = "->")),
        (name @ ("dynamic" | "discontiguous"), 1) if is_fact => refuse(msg!("directive-without-neck", name = name)),
        (",", 2) if is_fact => refuse(msg!("conjunction-as-clause")),
        ("," | ";", 2) => refuse(msg!("several-heads")),
        // An interpreter of formulas may define them for any operands, as in `A /\ B :- A, B.`
        ("/\\" | "\\/", 2) if !is_fact && args.iter().all(|arg| terms.view(arg).callable().is_some()) => {
            refuse(msg!("several-heads"))
        }
        (name, arity) if is_control(name, arity) => refuse(msg!("redefines-control", name = name)),
        _ => Ok(functor),
    }
}

/// `p(X) : q(X), r(X).` The colon binds tightly, so it is the leftmost operator of the clause.
fn wrong_neck(reader: &Reader, whole: Term, is_fact: bool) -> Option<Diagnostic> {
    let terms = &reader.terms;
    let operands = |term, names: &[&str]| {
        let (functor, args) = terms.view(term).callable()?;
        (functor.arity == 2 && names.contains(&terms.name(functor.name))).then(|| args.array::<2>())
    };
    let leftwards = |term, names| std::iter::successors(Some(term), |&term| Some(operands(term, names)?[0])).last();
    let first = leftwards(whole, &[",", ";"])?;
    // `p(X) : X > 0.` Without a comma after it, `:=` may be an operator of the program's own.
    let first = operands(first, &["=", "<", ">", "=<", ">=", "is", "\\=", "==", "=:="])
        .map(|[left, _]| left)
        .filter(|&left| operands(left, &[":"]).is_some_and(|[head, _]| matches!(terms.view(head), View::Compound(..))))
        .filter(|_| is_fact)
        .unwrap_or(first);
    let necks: &[&str] = if first == whole { &[":"] } else { &[":", ":="] };
    let [head, body] = operands(first, necks)?;
    let (functor, _) = terms.view(first).callable()?;
    let error = Diagnostic::error(span(reader, first), msg!("wrong-neck", neck = terms.name(functor.name)));
    // In `p : - q` the minus went to the body.
    let body = terms.view(body).args_of(symbol::MINUS).map_or(body, |[goal]| goal);
    let gap = Span { start: span(reader, head).end, end: span(reader, body).start };
    let is_certain = is_fact && terms.view(head).callable().is_some() && gap.start < gap.end;
    Some(Diagnostic { fix: is_certain.then(|| Fix::new(gap, " :- ")), ..error })
}

fn span(reader: &Reader, term: Term) -> Span {
    reader.spans.get(term).unwrap_or_default()
}
