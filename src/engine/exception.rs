//! What a built-in throws, and the ISO error term for it.

use crate::term::{Functor, Term, Terms, TooLarge, Var};
use crate::tree::Limit;

#[derive(Clone, Copy, Debug)]
pub enum Exception {
    /// With the variable that should have had a value.
    Instantiation(Option<Var>),
    Type(&'static str, Term),
    Domain(&'static str, Term),
    NotEvaluable(Functor),
    Evaluation(&'static str),
    UnknownProcedure(Functor),
    /// Stops the search. It cannot be caught, or running out of room could pass for failure.
    Limit(Limit),
}

impl From<TooLarge> for Exception {
    fn from(_: TooLarge) -> Self {
        Exception::Limit(Limit::TermSize)
    }
}

impl Exception {
    /// `error(Formal, Context)`.
    pub fn ball(self, terms: &mut Terms, context: Term) -> Result<Term, Limit> {
        let (name, atoms, culprit): (_, &[&str], _) = match self {
            Exception::Instantiation(_) => ("instantiation_error", &[], None),
            Exception::Type(kind, culprit) => ("type_error", &[kind], Some(culprit)),
            Exception::Domain(domain, culprit) => ("domain_error", &[domain], Some(culprit)),
            Exception::NotEvaluable(functor) => ("type_error", &["evaluable"], Some(terms.indicator(functor))),
            Exception::Evaluation(cause) => ("evaluation_error", &[cause], None),
            Exception::UnknownProcedure(functor) => ("existence_error", &["procedure"], Some(terms.indicator(functor))),
            Exception::Limit(limit) => return Err(limit),
        };
        let args: Vec<Term> = atoms.iter().map(|atom| terms.named(atom)).chain(culprit).collect();
        let formal = terms.structure(name, &args);
        Ok(terms.structure("error", &[formal, context]))
    }
}
