//! Clauses laid out as `listing/1` does.

use super::{Operators, Printer, Style, letter_name};
use crate::limits;
use crate::term::{Env, Term, Var, View, symbol};
use rustc_hash::FxHashMap;

enum Task {
    /// A goal and the column that its lines start at.
    Goal(Term, usize),
    /// The inside of `( … )`, with its connectives at this column.
    Branches(Term, usize),
    Line(usize, &'static str),
    Text(&'static str),
}

/// With `written` names, those are used. A variable that occurs once is `_` either way.
pub fn portray(
    env: Env,
    operators: &Operators,
    head: Term,
    body: &[Term],
    written: Option<&dyn Fn(Var) -> String>,
) -> String {
    let letters = lettering(env, &[&[head], body].concat());
    let name = |var| {
        Some(letters(var))
            .filter(|letter| letter == "_")
            .or(written.map(|written| written(var)))
            .unwrap_or(letters(var))
    };
    let style = Style {
        spaced_arguments: true,
        numbered_variables: true,
        priority: 999,
        ..Style::QUOTED.within(limits::OUTPUT_BYTES)
    };
    let printer = Printer { env, operators, name: &name, style };
    let mut out = Printer { style: Style { priority: 1199, ..style }, ..printer }.text(head);
    let mut tasks = vec![Task::Text(".\n")];
    for (index, &goal) in body.iter().enumerate().rev() {
        tasks.extend([Task::Goal(goal, 4), Task::Line(4, ""), Task::Text(if index == 0 { " :-" } else { "," })]);
    }
    while let Some(task) = tasks.pop().filter(|_| out.len() <= limits::OUTPUT_BYTES) {
        match task {
            Task::Text(text) => out.push_str(text),
            Task::Line(column, text) => out.extend(["\n", &" ".repeat(column), text]),
            Task::Branches(goal, column) => match branch(env.view(goal)) {
                Some((sign, [left, right])) => {
                    // An operand shares the brackets only where priorities group it the same without its own.
                    let is_or = |term| env.view(term).args_of::<2>(symbol::SEMICOLON).is_some();
                    let part =
                        |term, shares| if shares { Task::Branches(term, column) } else { Task::Goal(term, column + 4) };
                    tasks.extend([
                        part(right, is_or(goal) || !is_or(right)),
                        Task::Line(column, sign),
                        part(left, is_or(goal) && !is_or(left)),
                    ]);
                }
                None => tasks.push(Task::Goal(goal, column + 4)),
            },
            Task::Goal(goal, column) => {
                let view = env.view(goal);
                if let Some([first, rest]) = view.args_of(symbol::COMMA) {
                    tasks.extend([
                        Task::Goal(rest, column),
                        Task::Line(column, ""),
                        Task::Text(","),
                        Task::Goal(first, column),
                    ]);
                } else if branch(view).is_some() {
                    tasks.extend([Task::Line(column, ")"), Task::Branches(goal, column), Task::Text("(   ")]);
                } else if let Some([negated]) = view.args_of(symbol::NOT_PROVABLE) {
                    match env.view(negated).args_of::<2>(symbol::COMMA) {
                        Some(_) => tasks.extend([
                            Task::Line(column + 3, ")"),
                            Task::Goal(negated, column + 5),
                            Task::Text("\\+ ( "),
                        ]),
                        None => tasks.extend([Task::Goal(negated, column + 3), Task::Text("\\+ ")]),
                    }
                } else {
                    out += &printer.text(goal);
                }
            }
        }
    }
    out
}

fn branch(goal: View) -> Option<(&'static str, [Term; 2])> {
    let signs = [(symbol::SEMICOLON, ";   "), (symbol::ARROW, "->  "), (symbol::SOFT_ARROW, "*-> ")];
    signs.into_iter().find_map(|(name, sign)| Some((sign, goal.args_of(name)?)))
}

/// Names variables `A`, `B`, … from the left, and `_` those that occur once.
pub fn lettering(env: Env, terms: &[Term]) -> impl Fn(Var) -> String + use<> {
    let (mut counts, mut pending) = (FxHashMap::<Var, u32>::default(), terms.to_vec());
    // A term with more parts than this cannot be written out anyway.
    for _ in 0..limits::OUTPUT_BYTES {
        match pending.pop().map(|term| env.view(term)) {
            Some(View::Var(var)) => *counts.entry(var).or_default() += 1,
            Some(View::Compound(_, args)) if pending.len() < limits::OUTPUT_BYTES => pending.extend(args.iter()),
            Some(_) => env.bindings.charge(1),
            None => break,
        }
    }
    let repeated = env.variables(terms.iter().copied()).into_iter().filter(|var| counts.get(var) != Some(&1));
    let names: FxHashMap<Var, String> = repeated.enumerate().map(|(index, var)| (var, letter_name(index))).collect();
    move |var| names.get(&var).map_or("_".into(), String::clone)
}
