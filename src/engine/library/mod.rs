//! The library predicates, which are written in Prolog. A name that ends in `_` is a helper that programs do not see.
//!
//! A call written here reaches the library's own definition, whatever the program defines. A goal that `call/N` builds
//! is looked up as the program's, so a helper cannot be passed as a closure.

use super::database::{Database, Procedure};
use super::load::{Program, Target};
use crate::syntax::{Reader, Spans, Syntax};
use crate::term::symbol;

const SOURCES: &[&str] = &[
    include_str!("lists.pl"),
    include_str!("apply.pl"),
    include_str!("pairs.pl"),
    include_str!("ordsets.pl"),
    include_str!("random.pl"),
    include_str!("other.pl"),
];

thread_local! {
    static LIBRARY: Program = read();
}

/// A program that holds only the library.
pub fn empty_program() -> Program {
    LIBRARY.with(Program::clone)
}

/// Whether a predicate has a meaning before a program gives it one.
pub fn is_predefined(name: &str, arity: u32) -> bool {
    LIBRARY.with(|library| {
        let mut known = library.database.all_system();
        known.any(|functor| functor.arity == arity && library.reader.terms.name(functor.name) == name)
    })
}

fn read() -> Program {
    let mut reader = Reader::default();
    let database = Database::new(&mut reader.terms);
    let mut program = Program::new(reader, database);
    for source in SOURCES {
        program.consult(source, Syntax::Prolog, Target::Library);
    }
    debug_assert_eq!(program.diagnostics(), []);
    program.database.end_library(program.reader.terms.next_site());
    // A span always refers to the user's text.
    program.reader.spans = Spans::default();
    mark_pure(&mut program);
    program
}

/// The greatest set of predicates whose clauses call only each other and `=`.
fn mark_pure(program: &mut Program) {
    let Program { database, clauses, reader, .. } = program;
    database.predicate_ids().for_each(|id| database.predicate_mut(id).is_pure = true);
    loop {
        let is_pure = |literal| match reader.terms.view(literal).callable() {
            Some((functor, args)) => match database.procedure(functor, args) {
                Procedure::Library(id) => database.predicate(id).is_pure,
                _ => functor.name == symbol::EQUALS,
            },
            None => false,
        };
        let is_spoilt = |id: &_| {
            let predicate = database.predicate(*id);
            let mut literals = predicate.clauses.iter().flat_map(|(clause, _)| clauses[clause.index()].body.iter());
            predicate.is_pure && !literals.all(|literal| is_pure(literal.term))
        };
        let spoilt: Vec<_> = database.predicate_ids().filter(is_spoilt).collect();
        if spoilt.is_empty() {
            return;
        }
        spoilt.into_iter().for_each(|id| database.predicate_mut(id).is_pure = false);
    }
}
