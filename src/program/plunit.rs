//! The tests of `library(plunit)`, as they were written. They are no clauses of the program.

use super::load::{Program, Target};
use crate::syntax::{Diagnostic, Origin, Sentence, Span, Syntax};
use crate::term::{Bindings, Env, Flat, NamedTerm, Term, symbol};

#[derive(Clone, Debug)]
pub struct Test {
    /// `test(Name, Options) :- Body`, or `test(Name) :- Body`. `None` if it is too large to run.
    pub clause: Option<NamedTerm>,
    /// The options of `begin_tests/2`.
    pub unit_options: Option<NamedTerm>,
    pub span: Span,
    /// It stands in the program, and not in a text of tests.
    pub is_in_program: bool,
}

impl Program {
    /// Adds a text of tests, which needs no `begin_tests/1`. Gives what is wrong with that text alone.
    pub fn with_tests(mut self, text: &str) -> (Self, Vec<Diagnostic>) {
        let own = std::mem::take(&mut self.reader.diagnostics);
        let dialect = self.reader.operators.dialect;
        self.unit_options = None;
        let first_site = self.reader.terms.next_site();
        self.consult(text, Syntax::Prolog, Target::Tests);
        self.reader.spans.forget_from(first_site);
        self.reader.operators.dialect = dialect;
        let mut diagnostics = std::mem::replace(&mut self.reader.diagnostics, own).sorted();
        // A file of tests loads the program and ends by running them. Both are done here without being asked.
        let is_done_for_it = |diagnostic: &Diagnostic| {
            diagnostic.message.code == "directive-loads-file" || diagnostic.span.of(text).contains("run_tests")
        };
        diagnostics.retain(|diagnostic| {
            diagnostic.origin == Origin::Program && (diagnostic.is_error() || !is_done_for_it(diagnostic))
        });
        (self, diagnostics)
    }

    /// Keeps a sentence if it is a test. One in the program is offered as a query too.
    pub(super) fn take_test(&mut self, sentence: &Sentence, text: &str, target: Target) -> bool {
        let terms = &self.reader.terms;
        let whole = sentence.skeleton.term;
        let rule = terms.view(whole).args_of(symbol::NECK);
        let head = terms.view(rule.map_or(whole, |[head, _]| head)).callable();
        if !head.is_some_and(|(functor, _)| terms.name(functor.name) == "test" && matches!(functor.arity, 1 | 2)) {
            return false;
        }
        let clause = self.named_term(sentence, whole).map(|clause| match rule {
            Some(_) => clause,
            None => clause.with(Flat::compound(":-", &[clause.flat.clone(), Flat::atom("true")])),
        });
        let is_in_program = target == Target::Program;
        self.tests.push(Test { clause, unit_options: self.unit_options.clone(), span: sentence.span, is_in_program });
        if let Some([_, body]) = rule.filter(|_| is_in_program) {
            self.offer(self.span(body).of(text));
        }
        true
    }

    /// A part of a sentence, with its variables as they were written.
    pub(super) fn named_term(&self, sentence: &Sentence, term: Term) -> Option<NamedTerm> {
        let terms = &self.reader.terms;
        let (flat, variables) = Flat::with_variables(Env::new(terms, &Bindings::default()), term)?;
        let written = sentence.names(terms);
        Some(NamedTerm { flat, names: variables.iter().map(|var| written[var.0 as usize].to_owned()).collect() })
    }
}
