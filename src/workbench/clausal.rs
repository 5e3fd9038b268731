//! Clausal form, stage by stage, and the program that the clauses make.

use super::writer::{Writer, in_brief};
use super::{Solution, TableRow, Wording, whole_fault};
use crate::draw::{Line, Role};
use crate::logic::clausal::{self, Clausifier, Stage};
use crate::logic::clause::{Clause, Kind, Literal};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::syntax::unicode;
use crate::syntax::{Diagnostic, Dialect, Formulas, Note, Style, Syntax, Workspace, read_formulas};
use crate::term::Var;
use rustc_hash::FxHashSet;
use serde_json::json;

/// The formulas, whose notes start by listing them, and the wording that suits their text.
pub(super) fn read<'a>(
    text: &str,
    syntax: Syntax,
    wording: Wording<'a>,
) -> Result<(Formulas, Wording<'a>), Diagnostic> {
    let mut formulas = read_formulas(text, syntax)?;
    if formulas.statements.is_empty() {
        return Err(whole_fault(msg!("formula-expected")));
    }
    let writer = Writer { space: &formulas.space, wording };
    let (conclusion, premises): (Vec<_>, Vec<_>) =
        formulas.statements.iter().partition(|statement| statement.is_conclusion);
    let kind = if premises.iter().all(|premise| premise.formula.as_clause().is_some()) { "clause" } else { "formula" };
    let written = premises.iter().map(|premise| writer.formula(&premise.formula).text());
    let listing = [
        (!premises.is_empty())
            .then(|| msg!("read-premises", count = premises.len(), kind = kind, list = in_brief(written))),
        conclusion.first().map(|conclusion| {
            msg!("read-conclusion", formula = in_brief([writer.formula(&conclusion.formula).text()]))
        }),
    ];
    formulas.notes.splice(..0, listing.into_iter().flatten().map(Note::from));
    let wording = wording.for_text(formulas.has_arrows);
    Ok((formulas, wording))
}

pub fn solve(text: &str, syntax: Syntax, wording: Wording) -> Result<Solution, Diagnostic> {
    let (Formulas { mut space, statements, notes: reading, .. }, wording) = read(text, syntax, wording)?;
    let mut clausifier = Clausifier::new(&mut space, wording.renaming);
    let mut converted = Vec::new();
    for statement in &statements {
        let mut stages = Vec::new();
        let clauses = clausifier.clauses(statement, &mut stages);
        converted.push((stages, clauses, clausal::is_normal(&statement.formula) && !statement.is_conclusion));
        if converted.last().is_some_and(|(_, clauses, _)| clauses.is_err()) {
            break;
        }
    }
    let writer = Writer { space: &space, wording };
    let mut taken = FxHashSet::default();
    let head = vec![msg!("column-stage"), msg!("column-formula")];
    let mut solution = Solution { reading, head, ..Solution::default() };
    let mut all = Vec::<Clause>::new();
    let mut written = Vec::new();
    for (stages, clauses, is_normal) in converted {
        for (stage, formula) in &stages {
            let name = Message::choice("stage", stage.name());
            let label =
                Line::of(if *stage == Stage::Read { Role::Clause } else { Role::Word }, wording.catalogue.text(&name));
            solution
                .steps
                .push(TableRow::new(vec![label, writer.formula(formula)], Message::choice("staged", stage.name())));
        }
        let Ok(clauses) = clauses else {
            return Ok(Solution {
                result: vec![msg!("clausify-too-large")],
                json: json!({ "clauses": null, "limit": "size" }),
                ..solution
            });
        };
        for clause in clauses {
            let number = all.len() + 1;
            let apart = |name: &std::rc::Rc<str>| {
                if taken.insert(name.clone()) { name.to_string() } else { wording.renaming.rename(name, number as u32) }
            };
            let names: Vec<_> = clause.names.iter().map(apart).collect();
            let name = |var: Var| names[var.0 as usize].clone();
            let kind = kind_name(&space, &clause, is_normal);
            let mut label = Line::of(Role::Clause, format!("{number}. "));
            label.append(&writer.words(Message::choice("kind", kind)));
            solution.steps.push(TableRow::new(
                vec![label, writer.clause(&clause, &name, |_| Role::Code)],
                Message::choice("kinded", kind),
            ));
            written.push(writer.literals(&clause, Style::LITERAL, &name));
            all.push(clause);
        }
    }
    let program = as_program(&space, &all);
    solution.result = vec![
        msg!("clausify-result", count = all.len()),
        program.as_ref().map_or_else(Message::clone, |_| msg!("clausify-horn")),
    ];
    Ok(Solution { json: json!({ "clauses": written }), program: program.ok(), ..solution })
}

fn kind_name(space: &Workspace, clause: &Clause, is_normal: bool) -> &'static str {
    match clause.kind() {
        _ if clause.is_tautology(space.env()) => "tautology",
        Kind::Disjunctive if is_normal => "normal",
        kind => kind.name(),
    }
}

/// In textbook notation, where a predicate may start with a capital. The clauses are numbered from 1.
pub fn as_program(space: &Workspace, clauses: &[Clause]) -> Result<(String, String), Message> {
    let useful = || (1usize..).zip(clauses).filter(|(_, clause)| !clause.is_tautology(space.env()));
    if let Some((number, _)) = useful().find(|(_, clause)| clause.kind() == Kind::Disjunctive) {
        return Err(msg!("clausify-not-horn", number = number));
    }
    let goals: Vec<_> = useful().map(|(_, clause)| clause).filter(|clause| !clause.is_definite()).collect();
    let [goal] = goals[..] else { return Err(msg!("clausify-goals", count = goals.len())) };
    // Variables get capitals, and a constant that could be taken for one gets quotes.
    let mut space = space.clone();
    space.operators.dialect = Dialect::Textbook { lower_case_variables: true };
    space.operators.capitals_are_constants = false;
    let side = |clause: &Clause, sign| {
        let mut capitalised = Clause { names: Vec::new(), ..clause.clone() };
        capitalised.set_names(
            clause.names.iter().map(|name| unicode::uppercase(name)).collect::<Vec<_>>().iter().map(String::as_str),
        );
        let text = |literal: &Literal| {
            space.print_named(literal.atom, Style::LITERAL, &|var| capitalised.names[var.0 as usize].to_string()).text
        };
        clause.literals.iter().filter(|literal| literal.is_positive == sign).map(text).collect::<Vec<_>>().join(", ")
    };
    let line = |clause| format!("{} ← {}", side(clause, true), side(clause, false)).trim_end().to_owned() + "\n";
    let query = Some(side(goal, false)).filter(|query| !query.is_empty()).unwrap_or("true".into());
    Ok((useful().map(|(_, clause)| clause).filter(|clause| clause.is_definite()).map(line).collect(), query))
}
