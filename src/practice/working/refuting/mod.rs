//! A refutation by hand. The student picks the parents, and gives the MGU and the resolvent or the factor.

mod advice;
mod inferences;
mod slips;
mod step;

use super::{Working, unreadable_problem};
use crate::document::{Document, Refutation};
use crate::draw::{Line, Role, Table};
use crate::logic::Fuel;
use crate::logic::clausal::Clausifier;
use crate::logic::clause::{Clause, Literal};
use crate::logic::interpretation::{Logic, ModelFinder};
use crate::logic::negation_normal::{Nnf, Sentence};
use crate::logic::prover::Verdict;
use crate::message::{Catalogue, Message, msg};
use crate::named::Named;
use crate::practice::judge::{Context, Judge};
use crate::practice::{Field, MOST_TYPED, Question, Reply, words};
use crate::syntax::{Formulas, Statement, Workspace, read_formulas};
use crate::term::{Binding, Substitution, Term, TooLarge, Var, View};
use crate::workbench::{Wording, Writer};
use inferences::{Parents, variables};
use std::rc::Rc;

const MOST_GIVEN: usize = 40;
const MOST_LITERALS: usize = 30;
/// For each strategy that a hint tries.
const FUEL: u64 = 2_500_000;

#[derive(Clone)]
pub struct Refuting {
    context: Context,
    demand: Refutation,
    rows: Vec<Row>,
}

#[derive(Clone)]
struct Row {
    literals: Vec<Literal>,
    origin: Origin,
    mgu: Substitution,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Premise,
    Conclusion,
    Resolvent(usize, usize),
    Factor(usize),
}

impl Row {
    fn is_given(&self) -> bool {
        matches!(self.origin, Origin::Premise | Origin::Conclusion)
    }

    fn positives(&self) -> usize {
        self.literals.iter().filter(|literal| literal.is_positive).count()
    }
}

impl Refuting {
    pub fn new(text: &str, document: &Document) -> Result<Self, Message> {
        let Formulas { mut space, statements, has_arrows, .. } =
            read_formulas(text, document.syntax).map_err(unreadable_problem)?;
        let notation = document.look.notation.for_text(has_arrows);
        let mut clausifier = Clausifier::new(&mut space, notation.renaming());
        let mut clauses = Vec::new();
        for statement in &statements {
            let origin = if statement.is_conclusion { Origin::Conclusion } else { Origin::Premise };
            clauses.extend(clausifier.clauses(statement, &mut Vec::new())?.into_iter().map(|clause| (clause, origin)));
        }
        let is_too_large =
            |(clause, _): &(Clause, _)| clause.size > MOST_TYPED / 40 || clause.literals.len() > MOST_LITERALS / 2;
        if clauses.len() > MOST_GIVEN || clauses.iter().any(is_too_large) {
            return Err(TooLarge.into());
        }
        let mut rows = Vec::new();
        for (clause, origin) in clauses {
            let named = (0..)
                .zip(&clause.names)
                .map(|(index, name)| Binding { var: Var(index), value: Term::var(space.variable(name)) });
            let names = Substitution(named.collect());
            rows.push(Row {
                literals: inferences::applied(&mut space, &names, &clause.literals)?,
                origin,
                mgu: Substitution::default(),
            });
        }
        space.declared = space.names().map(String::from).collect();
        let arguments =
            rows.iter().flat_map(|row| &row.literals).flat_map(|literal| space.terms.subterms(literal.atom).skip(1));
        let constant = |term| {
            if let View::Atom(name) = space.terms.view(term) { Some(space.terms.name(name).to_owned()) } else { None }
        };
        let constants = arguments.filter_map(constant).collect();
        space.know_constants(constants);
        let start = Self { context: Context { space, notation }, demand: document.practice.refutation, rows };
        match start.clone().next_step() {
            _ if start.is_refuted() || start.rows.is_empty() => Err(msg!("practice-no-exercise")),
            Err(verdict) if verdict == Verdict::Saturated || has_a_small_model(&start.context.space, &statements) => {
                Err(msg!("practice-satisfiable"))
            }
            Err(Verdict::Exhausted) if start.demand == Refutation::Sld => Err(msg!("practice-no-sld")),
            _ => Ok(start),
        }
    }

    fn is_refuted(&self) -> bool {
        self.rows.iter().any(|row| row.literals.is_empty())
    }

    fn has_variables(&self) -> bool {
        self.rows.iter().any(|row| row.is_given() && !variables(&self.context.space, &row.literals).is_empty())
    }

    /// A factor stands for the clause that it was made from.
    fn unfactored(&self, row: usize) -> usize {
        if let Origin::Factor(parent) = self.rows[row].origin { self.unfactored(parent) } else { row }
    }

    /// The latest resolvent, or its latest factor.
    fn centre(&self) -> Option<usize> {
        let resolvent = self.rows.iter().rposition(|row| matches!(row.origin, Origin::Resolvent(..)))?;
        (0..self.rows.len()).rfind(|&row| self.unfactored(row) == resolvent)
    }

    /// What the picked rows can be: two parents, or one that is factored or resolved with a copy of itself.
    fn parents(&mut self, picked: &[usize]) -> Result<Vec<Parents>, TooLarge> {
        let [first, second] = [picked[0], picked[picked.len() - 1]].map(|row| &*self.rows[row].literals);
        let factored = (picked.len() == 1).then(|| Parents::as_written(&[first]));
        Ok(factored.into_iter().chain([Parents::apart(&mut self.context.space, first, second)?]).collect())
    }

    fn clause(&self, literals: &[Literal], catalogue: &Catalogue) -> Line {
        let space = &self.context.space;
        let clause = Clause { literals: literals.to_vec(), names: Vec::new(), size: 0 };
        let writer = Writer { space, wording: Wording::new(catalogue, self.context.notation) };
        writer.clause(&clause, &|var| space.name(var).to_owned(), |_| Role::Code)
    }
}

/// Saturation need not end on satisfiable clauses.
fn has_a_small_model(space: &Workspace, statements: &[Statement]) -> bool {
    let sentences =
        statements.iter().map(|own| Sentence::new(space, &own.formula, own.is_conclusion).map(|sentence| sentence.nnf));
    let mut finder = ModelFinder { known: &Default::default(), logic: Logic::Classical, fuel: Fuel(FUEL as usize) };
    sentences.collect::<Result<_, _>>().and_then(|all| finder.has_a_model(&Nnf::all(all))).unwrap_or(false)
}

impl Working for Refuting {
    fn after(&self, reply: &Reply) -> Result<Rc<dyn Working>, Message> {
        let mut next = self.clone();
        let row = next.take(reply)?;
        next.rows.push(row);
        Ok(Rc::new(next))
    }

    fn question(self: Rc<Self>, catalogue: &Catalogue) -> Option<Question> {
        if self.is_refuted() {
            return None;
        }
        let stuck =
            if self.rows.iter().all(Row::is_given) { msg!("hint-no-refutation") } else { msg!("hint-dead-end") };
        let (key, hints) = Self::clone(&self).advice(catalogue).unwrap_or((Reply::default(), vec![stuck]));
        let mgu = self.has_variables().then(|| Field::new(msg!("field-mgu"), true));
        let option = |(index, row): (usize, &Row)| {
            let mut line = Line::of(Role::Clause, format!("{} ", index + 1));
            line.append(&self.clause(&row.literals, catalogue));
            line
        };
        Some(Question {
            options: self.rows.iter().enumerate().map(option).collect(),
            takes_many: true,
            fields: mgu.into_iter().chain([Field::new(msg!("field-clause"), true)]).collect(),
            symbols: &["{", "/", "}", "¬", "∨", "□"],
            hints,
            ..Question::new(
                msg!("ask-refute", demand = self.demand.name(), variables = self.has_variables().to_string()),
                Judge::Working(self),
                key,
            )
        })
    }

    fn table(&self, catalogue: &Catalogue) -> Table {
        let columns = if self.rows.iter().all(|row| row.mgu.0.is_empty()) { 3 } else { 4 };
        let row = |(index, row): (usize, &Row)| {
            let origin = match row.origin {
                Origin::Premise => msg!("from-premise"),
                Origin::Conclusion => msg!("from-conclusion"),
                Origin::Resolvent(first, second) => msg!("from-resolvent", first = first + 1, second = second + 1),
                Origin::Factor(parent) => msg!("from-factor", parent = parent + 1),
            };
            let mgu =
                if row.is_given() { String::new() } else { self.context.written(&row.mgu, self.context.notation) };
            let cells = [
                Line::of(Role::Clause, (index + 1).to_string()),
                self.clause(&row.literals, catalogue),
                words(catalogue, origin),
                Line::of(Role::Code, mgu),
            ];
            cells[..columns].to_vec()
        };
        let head = [msg!("column-number"), msg!("column-clause"), msg!("column-from"), msg!("field-mgu")];
        Table::new(head[..columns].iter().map(|name| catalogue.text(name)), self.rows.iter().enumerate().map(row))
    }

    fn ending(&self, _: &Catalogue) -> Vec<Message> {
        vec![msg!("refute-done", conclusion = self.rows.iter().any(|row| row.origin == Origin::Conclusion).to_string())]
    }

    fn instruction(&self) -> Message {
        msg!("instruction-refute", demand = self.demand.name())
    }
}
