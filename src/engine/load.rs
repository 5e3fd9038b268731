//! From text to a program that can run: numbered clauses in a clause store, and a query.

use super::database::{Database, Key};
use super::{body, builtins, library};
use crate::message::msg;
use crate::syntax::{Diagnostic, Origin, Reader, Sentence, Span};
use crate::term::{Bindings, Env, Term, View, symbol};
use crate::tree::{Clause, ClauseId, Literal, Query, Source, Tree};

/// A program as it was read. Clauses that could not be read are left out, and reported.
#[derive(Clone)]
pub struct Program {
    pub(super) reader: Reader,
    pub(super) database: Database,
    pub(super) clauses: Vec<Clause>,
    numbered: u32,
}

/// A program with its query, ready for [`super::Engine::new`].
pub struct Loaded {
    pub(super) tree: Tree,
    pub(super) database: Database,
    pub(super) goal: Vec<Literal>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Library,
    Program,
}

impl Program {
    pub fn read(text: &str) -> Self {
        let mut program = library::empty_program();
        program.consult(text, Target::Program);
        program
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.reader.diagnostics.sorted()
    }

    /// Where C1, C2, … stand.
    pub fn clause_spans(&self) -> Vec<Span> {
        self.clauses.iter().filter_map(Clause::span).collect()
    }

    /// Reads the query. The diagnostics are the program's and the query's.
    pub fn with_query(mut self, text: &str) -> (Option<Loaded>, Vec<Diagnostic>) {
        let first_site = self.reader.terms.next_site();
        let read = self.reader.query(text).and_then(|sentence| {
            let goal =
                self.body(sentence.skeleton.term).map_err(|error| self.report(error.within(Origin::Query))).ok()?;
            Some((Query::new(&sentence, &self.reader.terms, first_site), goal))
        });
        let diagnostics = self.diagnostics();
        let Self { reader: Reader { terms, operators, spans, .. }, database, clauses, .. } = self;
        let loaded = read.map(|(query, goal)| Loaded {
            tree: Tree::new(terms, operators, spans, clauses, query),
            database,
            goal,
        });
        (loaded, diagnostics)
    }

    pub(super) fn new(reader: Reader, database: Database) -> Self {
        Self { reader, database, clauses: Vec::new(), numbered: 0 }
    }

    pub(super) fn consult(&mut self, text: &str, target: Target) {
        let mut sentences = self.reader.open(text);
        while let Some(sentence) = self.reader.next_sentence(&mut sentences) {
            let view = self.reader.terms.view(sentence.skeleton.term);
            let taken = match view.args_of(symbol::NECK).or(view.args_of(symbol::QUERY)) {
                Some([directive]) => self.directive(directive, sentence.span),
                None => self.add_clause(&sentence, target),
            };
            taken.unwrap_or_else(|diagnostic| self.report(diagnostic));
        }
    }

    fn directive(&mut self, directive: Term, span: Span) -> Result<(), Diagnostic> {
        let terms = &self.reader.terms;
        let is = |term, name| matches!(terms.view(term), View::Atom(atom) if terms.name(atom) == name);
        match terms.find_symbol("set_prolog_flag").and_then(|name| terms.view(directive).args_of(name)) {
            Some([flag, value]) if is(flag, "unknown") => self.database.unknown_is_error = is(value, "error"),
            _ => return Err(Diagnostic::warning(span, msg!("directive-ignored"))),
        }
        Ok(())
    }

    fn add_clause(&mut self, sentence: &Sentence, target: Target) -> Result<(), Diagnostic> {
        let whole = sentence.skeleton.term;
        let (head, body) = match self.reader.terms.view(whole).args_of(symbol::NECK) {
            Some([head, body]) => (head, self.body(body)?),
            None => (whole, Vec::new()),
        };
        let (terms, place) = (&self.reader.terms, self.span(head));
        let (functor, args) =
            terms.view(head).callable().ok_or_else(|| Diagnostic::error(place, msg!("head-not-callable")))?;
        let name = terms.name(functor.name);
        if functor.name == symbol::COMMA && functor.arity == 2 {
            return Err(Diagnostic::error(
                place,
                if head == whole { msg!("conjunction-as-clause") } else { msg!("several-heads") },
            ));
        }
        if builtins::is_control(name, functor.arity) {
            return Err(Diagnostic::error(place, msg!("redefines-control", name = name)));
        }
        let (predicate, source) = if target == Target::Library {
            (self.database.define_in_library(functor, name.ends_with('_')), Source::Library)
        } else {
            self.numbered += 1;
            (self.database.define(functor), Source::Program { number: self.numbered, span: sentence.span })
        };
        predicate
            .clauses
            .push((ClauseId(self.clauses.len() as u32), Key::of(args.iter().next().map(|first| terms.view(first)))));
        self.clauses.push(Clause::new(head, body, &sentence.names(terms), source));
        Ok(())
    }

    fn body(&mut self, term: Term) -> Result<Vec<Literal>, Diagnostic> {
        let (unbound, Reader { terms, spans, .. }) = (Bindings::default(), &mut self.reader);
        match body::convert(terms, &unbound, Some(spans), term) {
            Ok(body) => Ok(body::literals(Env::new(terms, &unbound), body)),
            Err(_) => Err(Diagnostic::error(self.span(term), msg!("goal-not-callable"))),
        }
    }

    fn span(&self, term: Term) -> Span {
        self.reader.spans.get(term).unwrap_or_default()
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.reader.diagnostics.push(diagnostic);
    }
}
