//! Composing substitutions, applying them to a term or a formula, and judging them as a unifier of several.

use super::writer::{Writer, code, in_brief, listed};
use super::{Solution, TableRow, Wording};
use crate::draw::{Line, Role};
use crate::logic::unification::{self, Algorithm, Generality};
use crate::message::{Message, msg};
use crate::syntax::{Application, Diagnostic, Expression, Style, Syntax, Workspace, read_application};
use crate::term::{Composition, Substitution, Term, Var};
use crate::tree::subscript;
use serde_json::json;

/// An expression before and after a substitution.
struct Instance {
    written: String,
    shown: String,
    /// Never shortened.
    whole: String,
    replaced: Vec<String>,
}

pub fn solve(text: &str, syntax: Syntax, wording: Wording) -> Result<Solution, Diagnostic> {
    let Application { mut space, substitutions, expressions, notes: mut reading, is_reversed } =
        read_application(text, syntax, wording.notation.conventions())?;
    let wording = wording.in_direction(is_reversed);
    let name_of = |index: usize| match &substitutions[index].0 {
        Some(name) => name.clone(),
        None if substitutions.len() == 1 => "θ".into(),
        None => format!("θ{}", subscript(index + 1)),
    };
    let mut name = name_of(0);
    let mut product = substitutions[0].1.clone();
    let writer = Writer { space: &space, wording };
    let given = in_brief(substitutions.iter().map(|(_, given)| writer.substitution(given)));
    reading.insert(0, msg!("read-substitutions", count = substitutions.len(), list = given).into());
    let mut steps = vec![TableRow::new(row(&name, writer.substitution(&product)), msg!("substitute-start"))];
    for (index, (_, second)) in substitutions.iter().enumerate().skip(1) {
        let composition = product.compose(&mut space.terms, second)?;
        let own = name_of(index);
        let writer = Writer { space: &space, wording };
        steps.extend(composition_steps(writer, [&name, &own], [&product, second], &composition));
        name = wording.notation.composed(&name, &own);
        product = composition.result;
    }
    let instances = expressions.iter().map(|expression| instance(&mut space, text, expression, &product, wording));
    let instances: Vec<_> = instances.collect::<Result<_, _>>()?;
    for Instance { written, shown, replaced, .. } in &instances {
        let sentence =
            msg!("substitute-apply", count = replaced.len(), variables = replaced.clone(), term = written.as_str());
        steps.push(TableRow::new(row(&wording.notation.applied(written, &name), shown.clone()), sentence));
    }
    let term = |expression: &Expression| if let Expression::Term(term) = expression { Some(*term) } else { None };
    let (result, json) = match (expressions.iter().map(term).collect::<Option<Vec<_>>>(), &instances[..]) {
        (_, []) => {
            let writer = Writer { space: &space, wording };
            (
                msg!("substitute-result", result = writer.substitution(&product)),
                json!({ "result": writer.json(&product) }),
            )
        }
        (_, [instance]) => {
            (msg!("substitute-result", result = instance.shown.as_str()), json!({ "result": instance.whole }))
        }
        (Some(terms), _) => {
            let (generality, result) = judge(&mut space, &terms, &product, wording)?;
            let is_unifier = generality != Generality::NoUnifier;
            (result, json!({ "unifier": is_unifier, "most_general": generality == Generality::MostGeneral }))
        }
        (None, _) => (
            msg!("substitute-result", result = in_brief(instances.iter().map(|instance| instance.shown.clone()))),
            json!({ "result": Vec::from_iter(instances.iter().map(|instance| &instance.whole)) }),
        ),
    };
    let head = vec![msg!("column-expression"), msg!("column-value")];
    Ok(Solution { reading, head, steps, result: vec![result], json, ..Solution::default() })
}

fn row(label: &str, value: String) -> Vec<Line> {
    vec![Line::of(Role::Clause, label), code(value)]
}

fn instance(
    space: &mut Workspace,
    text: &str,
    expression: &Expression,
    substitution: &Substitution,
    wording: Wording,
) -> Result<Instance, Diagnostic> {
    let (free, written, shown, whole) = match expression {
        &Expression::Term(term) => {
            let instance = substitution.apply(&mut space.terms, term)?;
            let writer = Writer { space, wording };
            (
                space.env().variables([term]),
                writer.term(term),
                writer.term(instance),
                space.print(instance, Style::LITERAL).text,
            )
        }
        Expression::Formula(formula) => {
            let written = formula.instance(space, text, &Substitution::default())?;
            let instance = formula.instance(space, text, substitution)?;
            let written = if written.starts_with('{') { written } else { format!("({written})") };
            (formula.free_variables(space), written, instance.clone(), instance)
        }
    };
    let replaced = free.into_iter().filter(|&var| substitution.get(var).is_some());
    Ok(Instance { written, shown, whole, replaced: replaced.map(|var| space.name(var).to_owned()).collect() })
}

fn composition_steps(
    writer: Writer,
    [first, second]: [&str; 2],
    [before, added]: [&Substitution; 2],
    composition: &Composition,
) -> [TableRow; 3] {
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
    let name = writer.wording.notation.composed(first, second);
    [
        TableRow::new(
            vec![label(second.into()), code(writer.substitution(added))],
            msg!("compose-next", first = first, second = second),
        ),
        TableRow {
            sentences: [vec![msg!("compose-apply", first = first, second = second)], dropped].concat(),
            ..TableRow::new(vec![Line::default(), listed("", parts, " ∪ ", "")], msg!("compose-keeps-all"))
        },
        TableRow::new(
            vec![label(name.clone()), writer.marked_substitution(result, has_changed)],
            msg!("compose-done", name = name),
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
    let generality = unification::generality(space, terms, given, &mgu)?;
    let writer = Writer { space, wording };
    // An idempotent MGU θ has θσ = σ for every unifier σ, so the rest of σ is what makes it an instance.
    let rest = writer.substitution(&given.restricted(|var| mgu.get(var).is_none()));
    let mgu = writer.substitution(&mgu);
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
