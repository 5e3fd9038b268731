//! Composing substitutions, applying them to a term, and judging them as a unifier of several.

use super::writer::{Writer, code, listed};
use super::{Solution, Step, Wording, whole_fault};
use crate::draw::{Line, Role};
use crate::explain::Substitutions;
use crate::logic::unification::{self, Algorithm, Generality};
use crate::message::{Message, msg};
use crate::syntax::{Diagnostic, Span, Style, Syntax, Workspace, workspace};
use crate::term::{Composition, Substitution, Term, Var};
use crate::tree::subscript;
use serde_json::json;

const MOST_LINES: usize = 50;

/// Each line is a term or a substitution.
pub fn solve(text: &str, syntax: Syntax, wording: Wording) -> Result<Solution, Diagnostic> {
    let (mut space, mut terms, mut given) = (Workspace::for_terms(text, syntax), Vec::new(), Vec::new());
    for (index, line) in workspace::lines(text).enumerate() {
        match as_substitution(text, line) {
            _ if index == MOST_LINES => {
                return Err(Diagnostic::error(line, msg!("problem-too-many-lines", lines = MOST_LINES)));
            }
            Some(span) => {
                given.push(space.substitution(text, span, wording.notation.substitutions == Substitutions::Reversed)?)
            }
            None => terms.push(space.term(text, line)?),
        }
    }
    let mut product = given.first().cloned().ok_or(whole_fault(msg!("substitution-expected")))?;
    let (mut name, writer) =
        (if given.len() == 1 { "θ".to_owned() } else { "θ₁".into() }, Writer { space: &space, wording });
    let row = |label: &str, line: Line| vec![Line::of(Role::Clause, label), line];
    let mut steps = vec![Step::new(row(&name, code(writer.substitution(&product))), msg!("substitute-start"))];
    for (index, second) in given.iter().enumerate().skip(1) {
        let (composition, own) = (product.compose(&mut space.terms, second)?, format!("θ{}", subscript(index + 1)));
        let writer = Writer { space: &space, wording };
        steps.extend(composition_steps(writer, [&name, &own], [&product, second], &composition));
        (name, product) = (name + &own, composition.result);
    }
    let instances: Vec<_> =
        terms.iter().map(|&term| product.apply(&mut space.terms, term)).collect::<Result<_, _>>()?;
    let verdict = if terms.len() > 1 { Some(judge(&mut space, &terms, &product, wording)?) } else { None };
    let writer = Writer { space: &space, wording };
    for (&term, &instance) in terms.iter().zip(&instances) {
        let is_bound = |var: &Var| product.get(*var).is_some();
        let variables: Vec<_> =
            space.env().variables([term]).into_iter().filter(is_bound).map(|var| space.name(var).to_owned()).collect();
        let sentence =
            msg!("substitute-apply", count = variables.len(), variables = variables, term = writer.term(term));
        steps.push(Step::new(row(&format!("{} {name}", writer.term(term)), code(writer.term(instance))), sentence));
    }
    let (result, json) = match (verdict, &instances[..]) {
        (Some((generality, result)), _) => (
            result,
            json!({ "unifier": generality != Generality::NoUnifier, "most_general": generality == Generality::MostGeneral }),
        ),
        (None, &[instance]) => (
            msg!("substitute-result", result = writer.term(instance)),
            json!({ "result": space.print(instance, Style::LITERAL).text }),
        ),
        _ => (
            msg!("substitute-result", result = writer.substitution(&product)),
            json!({ "result": writer.json(&product) }),
        ),
    };
    Ok(Solution {
        head: vec![msg!("column-expression"), msg!("column-value")],
        steps,
        result: vec![result],
        json,
        ..Solution::default()
    })
}

/// A line in braces, perhaps after a name as in `σ = {X/a}`. Square brackets need `:=`, or they are a list.
pub fn as_substitution(text: &str, line: Span) -> Option<Span> {
    let named = line.of(text).split_once('=').filter(|(name, _)| name.trim().chars().all(char::is_alphanumeric));
    let span = named
        .map_or(line, |(name, _)| workspace::trimmed(text, Span { start: line.start + name.len() as u32 + 1, ..line }));
    let written = span.of(text);
    (written.starts_with('{') || written == "ε" || (written.starts_with('[') && written.contains(":="))).then_some(span)
}

fn composition_steps(
    writer: Writer,
    [first, second]: [&str; 2],
    [before, added]: [&Substitution; 2],
    composition: &Composition,
) -> [Step; 3] {
    let Composition { applied, trivial, shadowed, result } = composition;
    let names = |vars: &[Var]| vars.iter().map(|&var| writer.space.name(var).to_owned()).collect::<Vec<_>>();
    let has_changed =
        |var| before.get(var).zip(applied.get(var)).is_some_and(|(old, new)| !writer.space.env().identical(old, new));
    let parts = [
        writer.marked_substitution(applied, |var| trivial.contains(&var)),
        writer.marked_substitution(added, |var| shadowed.contains(&var)),
    ];
    let mut dropped = Vec::new();
    dropped.extend(
        (!trivial.is_empty()).then(|| msg!("compose-trivial", count = trivial.len(), variables = names(trivial))),
    );
    dropped.extend(
        (!shadowed.is_empty())
            .then(|| msg!("compose-shadowed", variables = names(shadowed), first = first, second = second)),
    );
    dropped.extend(dropped.is_empty().then(|| msg!("compose-keeps-all")));
    let label = |text: String| Line::of(Role::Clause, text);
    [
        Step::new(
            vec![label(second.into()), code(writer.substitution(added))],
            msg!("compose-next", first = first, second = second),
        ),
        Step {
            sentences: [vec![msg!("compose-apply", first = first, second = second)], dropped].concat(),
            ..Step::new(vec![Line::default(), listed("", parts, " ∪ ", "")], msg!("compose-keeps-all"))
        },
        Step::new(
            vec![label(format!("{first}{second}")), writer.marked_substitution(result, has_changed)],
            msg!("compose-done", name = format!("{first}{second}")),
        ),
    ]
}

fn judge(
    space: &mut Workspace,
    terms: &[Term],
    given: &Substitution,
    wording: Wording,
) -> Result<(Generality, Message), Diagnostic> {
    let Ok(mgu) = unification::unify(space, Algorithm::Stack, terms)?.result else {
        return Ok((Generality::NoUnifier, msg!("check-none-exists")));
    };
    let (generality, writer) = (unification::generality(space, terms, given, &mgu)?, Writer { space, wording });
    // An idempotent MGU θ has θσ = σ for every unifier σ, so the rest of σ is what makes it an instance.
    let (rest, mgu) = (writer.substitution(&given.restricted(|var| mgu.get(var).is_none())), writer.substitution(&mgu));
    Ok((
        generality,
        match generality {
            Generality::NoUnifier => msg!("check-no-unifier", mgu = mgu),
            Generality::Instance => msg!("check-instance", mgu = mgu, rest = rest),
            Generality::Irrelevant => msg!("check-irrelevant", mgu = mgu),
            Generality::MostGeneral => msg!("check-most-general"),
        },
    ))
}
