//! From text to a program that can run: numbered clauses in a clause store, and a query.

use super::database::Database;
use super::grammar::Translator;
use super::lint::Usage;
use super::plunit::Test;
use super::{body, heads};
use crate::message::msg;
use crate::syntax::{self, Diagnostic, Dialect, Letters, Note, Origin, Reader, Sentence, Span, Style, Syntax};
use crate::term::{Bindings, Env, Functor, NamedTerm, Term, Terms, Var, View, symbol};
use crate::tree::{Clause, Literal, Query, Source, Tree};
use rustc_hash::FxHashSet;

const MOST_OFFERED: usize = 60;

/// A program as it was read. Clauses that could not be read are left out, and reported.
#[derive(Clone)]
pub struct Program {
    pub(super) reader: Reader,
    pub(super) database: Database,
    pub(super) clauses: Vec<Clause>,
    pub(super) usage: Usage,
    /// Predicates whose clauses may lie apart without a further warning.
    pub(super) scattered: FxHashSet<Functor>,
    pub(super) is_in_tests: bool,
    /// Those of the `begin_tests/2` that is open.
    pub(super) unit_options: Option<NamedTerm>,
    pub tests: Vec<Test>,
    pub(super) warns_of_singletons: bool,
    /// The queries found in comments, directives and tests.
    pub queries: Vec<String>,
    pub(super) has_sets: bool,
    /// The predicates of `=>` rules for which some call may find no rule.
    pub(super) partial: Vec<Functor>,
    /// The text mentions `setarg/3`. Other programs do not pay for it.
    pub(super) changes_terms: bool,
    numbered: u32,
    last_defined: Option<Functor>,
}

/// A program with its query, ready to run.
pub struct Loaded {
    pub tree: Tree,
    pub database: Database,
    pub goal: Vec<Literal>,
    /// The missing predicates that have been warned of already.
    pub reported: FxHashSet<Functor>,
    pub reads_input: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Library,
    Program,
    /// A text of tests. Its other clauses are their helpers, and get no number.
    Tests,
}

impl Program {
    /// Adds the user's text to what is predefined.
    pub fn with_text(mut self, text: &str, syntax: Syntax) -> Self {
        self.consult(text, syntax, Target::Program);
        let own = self.clauses.iter().filter(|clause| clause.source != Source::Library);
        let calls = own.flat_map(|clause| clause.body.iter()).map(|literal| literal.term).collect();
        self.lint_calls(calls, Origin::Program);
        self.lint_full_stops(text);
        self
    }

    pub fn has_predefined(&self, name: &str, arity: u32) -> bool {
        self.database.all_system().any(|functor| functor.arity == arity && self.reader.terms.name(functor.name) == name)
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.reader.diagnostics.sorted()
    }

    /// How many clauses could not be read.
    pub fn unread(&self) -> usize {
        self.reader.diagnostics.errors()
    }

    fn is_textbook(&self) -> bool {
        self.reader.operators.dialect != Dialect::Prolog
    }

    /// How the text was read, where it is not plain Prolog or may not be meant as that.
    pub fn reading(&self, text: &str) -> Vec<Note> {
        let own = || self.clauses.iter().filter(|clause| clause.number().is_some());
        let names = || own().flat_map(|clause| clause.names.iter().map(String::as_str));
        let mut notes = Vec::new();
        notes.extend((self.is_textbook() || self.has_sets).then(|| msg!("read-program", count = own().count()).into()));
        if self.is_textbook() {
            notes.extend(Letters::of_formulas("").note(false, names()));
        } else if names().next().is_none() && own().any(|clause| !clause.body.is_empty()) {
            // `p(x) :- q(x).`
            notes.extend(Letters::of_formulas(text).note(false, names()));
        }
        notes
    }

    /// Where C1, C2, … stand.
    pub fn clause_spans(&self) -> Vec<Span> {
        self.clauses.iter().filter_map(Clause::span).collect()
    }

    /// The number and the clause of each grammar rule.
    pub fn translations(&self) -> impl Iterator<Item = (u32, String)> {
        let text =
            |clause: &Clause| clause.text(&self.reader.terms, &self.reader.operators, Style::LITERAL.within(400));
        self.clauses
            .iter()
            .filter(|clause| clause.is_translated)
            .filter_map(move |clause| Some((clause.number()?, text(clause))))
    }

    /// Reads the query. The diagnostics are the program's and the query's.
    pub fn with_query(mut self, text: &str) -> (Option<Loaded>, Vec<Diagnostic>) {
        let first_site = self.reader.terms.next_site();
        self.changes_terms |= text.contains("setarg");
        let read = self.reader.query(text).and_then(|sentence| {
            self.load_what_was_read();
            let goal =
                self.body(sentence.skeleton.term).map_err(|error| self.report(error.within(Origin::Query))).ok()?;
            self.lint_calls(goal.iter().map(|literal| literal.term).collect(), Origin::Query);
            self.lint_named_query(&sentence);
            Some((Query::new(&sentence.names(&self.reader.terms), first_site), goal))
        });
        let diagnostics = self.diagnostics();
        (read.map(|(query, goal)| self.loaded(query, goal)), diagnostics)
    }

    pub(super) fn loaded(mut self, query: Query, goal: Vec<Literal>) -> Loaded {
        if self.changes_terms {
            self.reader.terms.allow_changes();
            for clause in self.clauses.iter_mut().filter(|clause| clause.names.is_empty()) {
                clause.names = ["_".to_owned()].into();
            }
        }
        let Self { reader: Reader { terms, operators, spans, .. }, database, clauses, usage, .. } = self;
        let Usage { reported, reads_input, .. } = usage;
        Loaded { tree: Tree::new(terms, operators, spans, clauses, query), database, goal, reported, reads_input }
    }

    pub(super) fn new(reader: Reader, database: Database) -> Self {
        let (clauses, usage, scattered, queries) = Default::default();
        Self {
            reader,
            database,
            clauses,
            usage,
            scattered,
            is_in_tests: false,
            unit_options: None,
            tests: Vec::new(),
            warns_of_singletons: true,
            queries,
            has_sets: false,
            partial: Vec::new(),
            changes_terms: false,
            numbered: 0,
            last_defined: None,
        }
    }

    pub(super) fn consult(&mut self, text: &str, syntax: Syntax, target: Target) {
        let mut sentences = self.reader.open(text, syntax);
        self.has_sets = sentences.has_sets;
        self.changes_terms |= text.contains("setarg");
        while let Some(sentence) = self.reader.next_sentence(&mut sentences) {
            let text = &*sentences.text;
            let view = self.reader.terms.view(sentence.skeleton.term);
            match view.args_of(symbol::NECK).or(view.args_of(symbol::QUERY)) {
                Some([directive]) => self.directive(&sentence, directive, text),
                None if matches!(view, View::Atom(name) if self.reader.terms.name(name) == "end_of_file") => break,
                None if (self.is_in_tests || target == Target::Tests) && self.take_test(&sentence, text, target) => {}
                None => self.add_clause(&sentence, target).unwrap_or_else(|diagnostic| {
                    self.reader.unread.push(sentence.span);
                    self.report(diagnostic);
                }),
            }
        }
        self.close_single_sided();
        self.load_what_was_read();
        self.note_unread(&sentences.text);
        for query in syntax::queries_in_comments(&sentences.text, &sentences.comments) {
            if self.queries.len() < MOST_OFFERED && self.reader.can_read_query(&query) {
                self.offer(&query);
            }
        }
    }

    /// The `#` operators bring their predicates, with the directive or without.
    fn load_what_was_read(&mut self) {
        if self.reader.has_constraint_operators {
            self.database.load("clpfd");
        }
    }

    pub(super) fn offer(&mut self, query: &str) {
        let query = syntax::one_line(query);
        if self.queries.len() < MOST_OFFERED && !query.is_empty() && !self.queries.contains(&query) {
            self.queries.push(query);
        }
    }

    fn add_clause(&mut self, sentence: &Sentence, target: Target) -> Result<(), Diagnostic> {
        let (functor, mut clause) = self.read_clause(sentence, sentence.skeleton.term)?;
        let name = self.reader.terms.name(functor.name);
        let place = self.span(clause.head);
        if target == Target::Library {
            self.database.define_in_library(functor, name.ends_with('_')).add(
                clause,
                &self.reader.terms,
                &mut self.clauses,
            );
            return Ok(());
        }
        let indicator = format!("{name}/{}", functor.arity);
        let earlier = self.database.defined(functor).map_or(0, |own| own.clauses.len());
        // Courses define these themselves as an exercise.
        let is_builtin =
            self.database.is_core(functor) && !matches!(name, "not" | "between" | "plus" | "forall" | "succ");
        if earlier == 0 && is_builtin {
            self.report(Diagnostic::warning(place, msg!("redefines-builtin", name = indicator)));
        } else if earlier > 0 && self.last_defined != Some(functor) && !self.has_sets && self.scattered.insert(functor)
        {
            self.report(Diagnostic::warning(place, msg!("scattered-clauses", name = indicator)));
        }
        if self.warns_of_singletons && !self.is_textbook() {
            self.lint_singletons(sentence, clause.body.is_empty());
        }
        self.last_defined = Some(functor);
        clause.source = if target == Target::Tests {
            self.database.next_asserted()
        } else {
            self.numbered += 1;
            Source::Program { number: self.numbered, span: sentence.span }
        };
        self.database.define(functor).add(clause, &self.reader.terms, &mut self.clauses);
        Ok(())
    }

    /// The directive `:- assertz(Clause).`
    pub(super) fn assert(&mut self, sentence: &Sentence, term: Term, goes_first: bool) -> Result<(), Diagnostic> {
        let (functor, clause) = self.read_clause(sentence, term)?;
        let clause = Clause { source: self.database.next_asserted(), ..clause };
        let predicate = self.database.define(functor);
        predicate.is_dynamic = true;
        predicate.add(clause, &self.reader.terms, &mut self.clauses);
        predicate.clauses.rotate_right(goes_first.into());
        Ok(())
    }

    fn read_clause(&mut self, sentence: &Sentence, whole: Term) -> Result<(Functor, Clause), Diagnostic> {
        let mut names: Vec<String> = sentence.names(&self.reader.terms).into_iter().map(String::from).collect();
        let view = self.reader.terms.view(whole);
        let grammar_rule = self.reader.terms.view(whole).args_of(symbol::GRAMMAR_ARROW);
        let (head, body) = match (view.args_of(symbol::NECK), grammar_rule) {
            _ if sentence.is_single_sided => {
                self.translate_single_sided(whole, &mut names).and_then(|(head, body)| Ok((head, self.body(body)?)))?
            }
            (Some([head, body]), _) => (head, self.body(body)?),
            (_, Some(rule)) => {
                self.translate(rule, &mut names).and_then(|(head, body)| Ok((head, self.body(body)?)))?
            }
            _ => (whole, Vec::new()),
        };
        let terms = &self.reader.terms;
        let qualified = terms
            .view(head)
            .args_of(symbol::COLON)
            .filter(|[module, _]| matches!(terms.view(*module), View::Atom(name) if terms.name(name) == "user"));
        let head = qualified.map_or(head, |[_, head]| head);
        let functor = heads::predicate(&self.reader, head, body.is_empty())?;
        let clause = Clause::new(head, body, &names.iter().map(String::as_str).collect::<Vec<_>>(), Source::Library);
        Ok((functor, Clause { is_translated: grammar_rule.is_some() || sentence.is_single_sided, ..clause }))
    }

    /// The lists are called `S0` and `S` in the head, and `S1`, `S2`, … in between.
    fn translate(&mut self, [head, body]: [Term; 2], names: &mut Vec<String>) -> Result<(Term, Term), Diagnostic> {
        let place = self.span(head).to(self.span(body));
        let taken = names.iter().cloned().collect::<FxHashSet<_>>();
        let mut unused = ["S0".to_owned(), "S".to_owned()]
            .into_iter()
            .chain((1..).map(|index| format!("S{index}")))
            .filter(|name| !taken.contains(name));
        let mut fresh = |terms: &mut Terms| {
            names.extend(unused.next());
            terms.variable(names.len() as u32 - 1)
        };
        let Reader { terms, spans, .. } = &mut self.reader;
        let translated = Translator { terms, bindings: &Bindings::default(), spans: Some(spans), fresh: &mut fresh }
            .rule(head, body);
        translated.map_err(|_| Diagnostic::error(place, msg!("bad-grammar-rule")))
    }

    fn body(&mut self, term: Term) -> Result<Vec<Literal>, Diagnostic> {
        let unbound = Bindings::default();
        let Reader { terms, spans, .. } = &mut self.reader;
        match body::convert(terms, &unbound, Some(spans), term) {
            Ok(body) => Ok(body::literals(Env::new(terms, &unbound), body)),
            Err(_) => Err(Diagnostic::error(self.span(term), msg!("goal-not-callable"))),
        }
    }

    pub(super) fn span(&self, term: Term) -> Span {
        self.reader.spans.get(term).unwrap_or_default()
    }

    pub(super) fn print(&self, term: Term) -> String {
        let unbound = Bindings::default();
        let name = |_: Var| "_".to_owned();
        let env = Env::new(&self.reader.terms, &unbound);
        syntax::Printer { env, operators: &self.reader.operators, name: &name, style: Style::QUOTED.within(80) }
            .text(term)
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        self.reader.diagnostics.push(diagnostic);
    }
}
