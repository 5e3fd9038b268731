//! Reading terms with bindings applied.

use super::walk::Visited;
use super::{Bindings, Term, Terms, View, symbol};

/// Terms as they stand under some bindings.
#[derive(Clone, Copy)]
pub struct Env<'a> {
    pub terms: &'a Terms,
    pub bindings: &'a Bindings,
}

/// What follows the last item of a list.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum ListEnd {
    Nil,
    /// An unbound variable: the list is partial.
    Open(Term),
    /// Anything else, or a cycle: the term is no list.
    Improper,
}

impl<'a> Env<'a> {
    pub fn new(terms: &'a Terms, bindings: &'a Bindings) -> Self {
        Self { terms, bindings }
    }

    /// Follows bindings to an unbound variable or a term that is not a variable.
    #[inline(always)]
    pub fn resolve(self, mut term: Term) -> (Term, View) {
        loop {
            match self.terms.settled_view(term) {
                Ok(View::Var(var)) => match self.bindings.value(var) {
                    Some(value) => term = value,
                    None => return (Term::var(var), View::Var(var)),
                },
                Ok(view) => return (term, view),
                Err(written) => {
                    let latest = self.terms.latest_version(self.bindings, term);
                    if latest == term {
                        return (term, written);
                    }
                    term = latest;
                }
            }
        }
    }

    #[inline(always)]
    pub fn view(self, term: Term) -> View {
        self.resolve(term).1
    }

    /// As it is written, or as `setarg/3` has changed it. No binding is followed.
    #[inline(always)]
    pub fn top(self, term: Term) -> View {
        self.terms
            .settled_view(term)
            .unwrap_or_else(|_| self.terms.view(self.terms.latest_version(self.bindings, term)))
    }

    /// The items of a list, and how it ends.
    pub fn list(self, mut list: Term) -> (Vec<Term>, ListEnd) {
        let mut items = Vec::new();
        let mut visited = Visited::default();
        let end = loop {
            match self.resolve(list) {
                (_, View::Atom(symbol::NIL)) => break ListEnd::Nil,
                (tail, View::Var(_)) => break ListEnd::Open(tail),
                (_, View::Compound(symbol::CONS, args)) if args.len() == 2 && visited.is_new(args) => {
                    items.push(args.get(0));
                    list = args.get(1);
                }
                _ => break ListEnd::Improper,
            }
        };
        self.bindings.charge(items.len());
        (items, end)
    }
}
