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
    /// An action, a kind of thing, and the predicate that it is not allowed on.
    Permission(&'static str, &'static str, Functor),
    NotAllowed(&'static str, &'static str, Term),
    Existence(&'static str, Term),
    Syntax(&'static str),
    Format(&'static str),
    /// What `~d` was given, which is no integer.
    FormatArgument(Term),
    /// Thrown by the program.
    Ball(Term),
    /// SWI-Prolog has it and we do not. It cannot be caught, or it could pass for failure.
    Unsupported(Functor),
    /// `halt/0`, which cannot be caught either.
    Halt,
    /// Stops the search. It cannot be caught, or running out of room could pass for failure.
    Limit(Limit),
}

impl From<TooLarge> for Exception {
    fn from(_: TooLarge) -> Self {
        Exception::Limit(Limit::TermSize)
    }
}

impl Exception {
    pub fn can_be_caught(self) -> bool {
        !matches!(self, Exception::Unsupported(_) | Exception::Halt)
    }

    /// `error(Formal, Context)`, unless the program threw a term of its own.
    pub fn ball(self, terms: &mut Terms, context: Term) -> Result<Term, Limit> {
        let (name, atoms, culprit): (_, &[&str], _) = match self {
            Exception::Instantiation(_) => ("instantiation_error", &[], None),
            Exception::Type(kind, culprit) => ("type_error", &[kind], Some(culprit)),
            Exception::Domain(domain, culprit) => ("domain_error", &[domain], Some(culprit)),
            Exception::NotEvaluable(functor) => ("type_error", &["evaluable"], Some(terms.indicator(functor))),
            Exception::Evaluation(cause) => ("evaluation_error", &[cause], None),
            Exception::UnknownProcedure(functor) => ("existence_error", &["procedure"], Some(terms.indicator(functor))),
            Exception::Permission(action, kind, functor) => {
                ("permission_error", &[action, kind], Some(terms.indicator(functor)))
            }
            Exception::NotAllowed(action, kind, culprit) => ("permission_error", &[action, kind], Some(culprit)),
            Exception::Existence(kind, culprit) => ("existence_error", &[kind], Some(culprit)),
            Exception::Syntax(cause) => ("syntax_error", &[cause], None),
            Exception::FormatArgument(culprit) => ("format_argument_type", &["d"], Some(culprit)),
            Exception::Format(cause) => ("format", &[cause], None),
            Exception::Unsupported(functor) => ("unsupported", &[], Some(terms.indicator(functor))),
            Exception::Ball(ball) => return Ok(ball),
            Exception::Halt => return Ok(terms.named("halt")),
            Exception::Limit(limit) => return Err(limit),
        };
        let args: Vec<Term> = atoms.iter().map(|atom| terms.named(atom)).chain(culprit).collect();
        let formal = terms.structure(name, &args);
        Ok(terms.structure("error", &[formal, context]))
    }
}
