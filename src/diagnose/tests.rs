//! `Flat` is tested here, where terms can be read from text.

use crate::syntax::Reader;
use crate::term::{Bindings, Env, Flat, Terms};

fn flat(text: &str) -> Flat {
    let mut reader = Reader::default();
    let term = reader.query(text).unwrap().skeleton.term;
    Flat::of(Env::new(&reader.terms, &Bindings::default()), term).unwrap()
}

#[test]
fn a_term_goes_to_another_arena_and_back() {
    let term = flat("f(X, [1, 2.5, \"s\" | Y], g(X), 123456789012345678901234567890)");
    let mut terms = Terms::default();
    let copy = term.to_term(&mut terms);
    assert_eq!(Flat::of(Env::new(&terms, &Bindings::default()), copy), Some(term));
}

#[test]
fn subsumption_respects_shared_variables() {
    assert!(flat("f(X, Y)").subsumes(&flat("f(g(Z), Z)")));
    assert!(flat("f(X, X)").subsumes(&flat("f(g(Z), g(Z))")));
    assert!(!flat("f(X, X)").subsumes(&flat("f(Y, Z)")));
    assert!(!flat("f(a)").subsumes(&flat("f(X)")));
    assert!(!flat("f(a, b)").subsumes(&flat("f(a)")));
}

#[test]
fn parts_are_taken_and_exchanged() {
    let term = flat("f(g(a, X), b, [Y])");
    let starts = term.argument_starts(0);
    assert_eq!(term.swapped(starts[0], starts[2]).normalised(), flat("f([Y], b, g(a, X))"));
    assert_eq!(Flat::conjunction(&term.args()), flat("g(a, X), b, [Y]"));
    assert_eq!(flat("g(a, X), b, [Y]").conjuncts(), term.args());
    assert_eq!(Flat::list(&term.args()).chain("[|]"), (term.args(), Flat::atom("[]")));
}
