//! Reading a built-in's arguments, with the ISO error for each way of being wrong.

use super::{Exception, Machine};
use crate::engine::body;
use crate::term::{Number, Term, View};

impl Machine {
    pub(super) fn view(&self, term: Term) -> View {
        self.env().view(term)
    }

    /// Anything but an unbound variable.
    pub(super) fn bound(&self, term: Term) -> Result<View, Exception> {
        match self.view(term) {
            View::Var(var) => Err(Exception::Instantiation(Some(var))),
            view => Ok(view),
        }
    }

    /// An integer, as the nearest that 64 bits hold: no count or index that is larger could matter.
    pub(super) fn integer(&self, term: Term) -> Result<i64, Exception> {
        Ok(match self.unbounded_integer(term)? {
            Number::Int(value) => value,
            big if big.is_negative() => i64::MIN,
            _ => i64::MAX,
        })
    }

    pub(super) fn unbounded_integer(&self, term: Term) -> Result<Number, Exception> {
        self.tree
            .terms
            .as_number(self.bound(term)?)
            .filter(|number| !number.is_float())
            .ok_or(Exception::Type("integer", term))
    }

    pub(super) fn optional_integer(&self, term: Term) -> Result<Option<i64>, Exception> {
        if self.view(term).is_var() { Ok(None) } else { self.integer(term).map(Some) }
    }

    /// An argument that is called.
    pub(super) fn goal(&mut self, term: Term) -> Result<Term, Exception> {
        self.bound(term)?;
        body::convert(&mut self.tree.terms, &self.store.bindings, None, term)
    }

    pub(super) fn unify_integer(&mut self, term: Term, value: i64) -> bool {
        let value = self.tree.terms.int(value);
        self.unify(term, value)
    }

    pub(super) fn unify_list(&mut self, term: Term, items: &[Term]) -> bool {
        self.store.bindings.charge(4 * items.len());
        let list = self.tree.terms.list(items);
        self.unify(term, list)
    }
}
