//! Running plunit tests, and finding the clauses that the failing ones point at.

mod case;
mod mutants;
mod ranking;
mod writing;

pub use case::Verdict;
pub use writing::from_query;

use super::finding::Suspect;
use super::lab::Lab;
use super::recursion::Recursion;
use super::trial::Trial;
use super::{Setup, Subject};
use crate::builtins;
use crate::message::{Message, msg};
use crate::syntax::{Diagnostic, Span};
use crate::term::Functor;
use crate::tree::ClauseId;
use case::Case;
use rustc_hash::FxHashSet;

/// A test that is not seen to loop may take so many times the nodes that a tree may have.
const PATIENCE: usize = 10;

#[derive(Clone, PartialEq, Debug)]
pub struct TestResult {
    pub name: String,
    pub span: Span,
    /// It stands in the program, and not in the text of tests.
    pub is_in_program: bool,
    pub verdict: Verdict,
    pub message: Message,
    /// The query whose tree shows it.
    pub query: String,
}

/// The tests of a program and of a second text.
pub struct Suite {
    subject: Subject,
    /// What is wrong with the second text.
    pub diagnostics: Vec<Diagnostic>,
}

pub struct Report {
    pub results: Vec<TestResult>,
    runs: Vec<Run>,
}

/// A test that was run.
struct Run {
    case: Case,
    verdict: Verdict,
    nodes: usize,
    used: Vec<ClauseId>,
    called: FxHashSet<Functor>,
}

impl Report {
    pub fn count(&self, is_counted: impl Fn(Verdict) -> bool) -> usize {
        self.results.iter().filter(|result| is_counted(result.verdict)).count()
    }
}

impl Suite {
    pub fn new(text: &str, setup: Setup) -> Self {
        let (mut program, diagnostics) = builtins::consult(text, setup.syntax).with_tests(&setup.tests);
        // A test that is to fail must not pass because a name is misspelt.
        program.make_unknown_an_error();
        Self { subject: Subject::of_program(program, text, "", setup), diagnostics }
    }

    pub fn without_those_of_the_program(mut self) -> Self {
        self.subject.program.tests.retain(|test| !test.is_in_program);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.subject.program.tests.is_empty()
    }

    /// Each test starts from the program as it was loaded.
    pub async fn run(&self) -> Report {
        let subject = &self.subject;
        let mut report = Report { results: Vec::new(), runs: Vec::new() };
        for test in &subject.program.tests {
            let case = Case::new(subject, test);
            let trial = if case.excuse.is_none() { self.trial(&case).await } else { None };
            let outcome = trial.as_ref().map(|trial| (case.verdict(trial), case.message(subject, trial)));
            let (verdict, message) = outcome
                .or(case.excuse.clone())
                .unwrap_or((Verdict::Limit, msg!("test-limit", limit = msg!("limit-work"))));
            let name = case.name.clone();
            report.results.push(TestResult {
                name,
                span: test.span,
                is_in_program: test.is_in_program,
                verdict,
                message,
                query: case.query(subject),
            });
            let trial = trial.filter(|_| verdict != Verdict::Skipped);
            report.runs.extend(trial.map(|trial| Run {
                case,
                verdict,
                nodes: trial.tree().len(),
                used: trial.used_clauses(),
                called: trial.tree().steps.iter().filter_map(|&node| trial.predicate(node)).collect(),
            }));
        }
        report
    }

    async fn trial(&self, case: &Case) -> Option<Trial> {
        let lab = Lab::unbounded(&self.subject).stepping_into_library();
        let mut trial = case.run(&lab, self.subject.program.clone(), lab.nodes()).await?;
        be_patient(&lab, &mut trial).await;
        Some(trial)
    }

    /// The likeliest first. None if every test passes.
    pub async fn suspects(&self, report: &Report) -> Vec<Suspect> {
        ranking::suspects(&self.subject, &report.runs).await
    }
}

/// Lets a search go on to the user's limit and far past it, unless it is seen to loop.
pub(super) async fn be_patient(lab: &Lab<'_>, trial: &mut Trial) {
    for nodes in [lab.nodes(), lab.nodes().saturating_mul(PATIENCE)] {
        if nodes > trial.engine.budget().nodes
            && trial.is_unfinished()
            && !Recursion::of(lab.subject, trial).is_some_and(|recursion| recursion.is_steady())
        {
            lab.extend(trial, nodes).await;
        }
    }
}
