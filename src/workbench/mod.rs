//! A typed problem, and its worked solution: a table with a row and a sentence for each step.

mod clausal;
mod export;
mod model;
mod resolution;
mod substitutions;
mod unification;
mod writer;

pub use export::Format;
pub use resolution::Picks;
pub use substitutions::as_substitution;
pub use unification::{of_an_edge, read as terms_to_unify};

use crate::draw::{Line, Scene, Table};
use crate::explain::{Notation, Proof};
use crate::limits;
use crate::logic::derivation::Place;
use crate::logic::prover::Strategy;
use crate::logic::unification::Algorithm;
use crate::message::{Catalogue, Message, msg};
use crate::named::named;
use crate::syntax::{Diagnostic, Span, Syntax};
use crate::term::TooLarge;
use crate::tree::Renaming;
use resolution::Attempt;
use serde_json::Value;
use std::rc::Rc;

named! {
    Tool {
        Tree = "tree",
        Substitute = "substitute",
        Unify = "unify",
        Clausify = "clausify",
        Refute = "refute",
        Model = "model",
    }
}

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Settings {
    pub tool: Tool,
    pub algorithm: Algorithm,
    pub strategy: Strategy,
    /// Tautologies and subsumed clauses are kept.
    pub keeps_all: bool,
    pub picks: Picks,
}

/// How a solution is written.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
    pub catalogue: &'a Catalogue,
    pub notation: Notation,
    pub renaming: Renaming,
}

#[derive(Default)]
pub struct Step {
    pub cells: Vec<Line>,
    pub sentences: Vec<Message>,
    pub picture: Option<Rc<Scene>>,
}

#[derive(Default)]
pub struct Solution {
    pub head: Vec<Message>,
    pub steps: Vec<Step>,
    pub result: Vec<Message>,
    /// The result for scripts.
    pub json: Value,
    pub refutation: Option<Proof>,
    /// A program and a query, where the clauses make them.
    pub program: Option<(String, String)>,
    /// What each `Role::Option` in the cells stands for.
    pub options: Vec<Place>,
}

/// Only the search for a refutation takes more than one slice.
pub enum Job {
    Done(Box<Solution>),
    Proving(Box<Attempt>),
}

impl Step {
    fn new(cells: Vec<Line>, sentence: Message) -> Self {
        Self { cells, sentences: vec![sentence], picture: None }
    }
}

impl Solution {
    pub fn table(&self, steps: std::ops::Range<usize>, catalogue: &Catalogue) -> Table {
        Table::new(
            self.head.iter().map(|name| catalogue.text(name)),
            self.steps.iter().take(steps.end).skip(steps.start).map(|step| step.cells.clone()),
        )
    }
}

impl Job {
    pub fn start(text: &str, syntax: Syntax, settings: &Settings, wording: Wording) -> Result<Self, Diagnostic> {
        if text.len() > limits::PROBLEM_BYTES {
            return Err(whole_fault(msg!("problem-too-long", kilobytes = limits::PROBLEM_BYTES >> 10)));
        }
        Ok(Job::Done(Box::new(match settings.tool {
            Tool::Tree | Tool::Substitute => substitutions::solve(text, syntax, wording)?,
            Tool::Unify => unification::solve(text, syntax, settings.algorithm, wording)?,
            Tool::Clausify => clausal::solve(text, syntax, wording)?,
            Tool::Refute => return Ok(Job::Proving(Attempt::new(text, syntax, settings)?.into())),
            Tool::Model => model::solve(text, syntax)?,
        })))
    }

    /// With no fuel, the search is stopped where it is.
    pub fn run(&mut self, fuel: Option<u64>, wording: Wording) {
        if let Job::Proving(attempt) = self
            && let Some(solution) = attempt.run(fuel, wording)
        {
            *self = Job::Done(solution.into());
        }
    }

    pub fn solution(&self) -> Option<&Solution> {
        if let Job::Done(solution) = self { Some(solution) } else { None }
    }
}

/// A fault of the problem as a whole.
fn whole_fault(message: Message) -> Diagnostic {
    Diagnostic::error(Span::default(), message)
}

impl From<TooLarge> for Diagnostic {
    fn from(_: TooLarge) -> Self {
        whole_fault(msg!("work-too-large"))
    }
}
