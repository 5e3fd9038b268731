//! Control constructs and meta-calls.

use super::Order::{Dependent, Disjunction, Free, Negation};
use super::{Builtin, Exception, Machine, Outcome, Step, builtin};
use crate::term::{Args, Term, symbol};

pub const TABLE: &[Builtin] = &[
    builtin("true", 0, Free, |_, _| Ok(Step::Succeed)),
    builtin("fail", 0, Free, |_, _| Ok(Step::Fail)),
    builtin("false", 0, Free, |_, _| Ok(Step::Fail)),
    builtin("!", 0, Dependent, |_, _| Ok(Step::Cut)),
    builtin(";", 2, Disjunction, disjunction),
    builtin("|", 2, Disjunction, disjunction),
    builtin("->", 2, Dependent, |_, args| {
        Ok(Step::Condition { test: args.get(0), then: Some(args.get(1)), otherwise: None })
    }),
    builtin("once", 1, Dependent, |m, args| {
        Ok(Step::Condition { test: m.goal(args.get(0))?, then: None, otherwise: None })
    }),
    builtin("\\+", 1, Negation, negation),
    builtin("not", 1, Negation, negation),
    builtin("¬", 1, Negation, negation),
    builtin("call", 1, Free, call),
    builtin("call", 2, Free, call),
    builtin("call", 3, Free, call),
    builtin("call", 4, Free, call),
    builtin("call", 5, Free, call),
    builtin("call", 6, Free, call),
    builtin("call", 7, Free, call),
    builtin("call", 8, Free, call),
];

fn disjunction(m: &mut Machine, args: Args) -> Outcome {
    let [left, right] = args.array();
    Ok(match m.view(left).args_of(symbol::ARROW) {
        Some([test, then]) => Step::Condition { test, then: Some(then), otherwise: Some(right) },
        None => Step::Either(left, right),
    })
}

fn negation(m: &mut Machine, args: Args) -> Outcome {
    Ok(Step::Negation(m.goal(args.get(0))?))
}

fn call(m: &mut Machine, args: Args) -> Outcome {
    let extra: Vec<Term> = args.iter().skip(1).collect();
    let goal = m.with_arguments(args.get(0), &extra)?;
    Ok(Step::Call(m.goal(goal)?))
}

impl Machine {
    /// A callable term with more arguments after its own.
    pub(super) fn with_arguments(&mut self, closure: Term, extra: &[Term]) -> Result<Term, Exception> {
        if extra.is_empty() {
            return Ok(closure);
        }
        let (functor, own) = self.bound(closure)?.callable().ok_or(Exception::Type("callable", closure))?;
        let all: Vec<Term> = own.iter().chain(extra.iter().copied()).collect();
        self.store.bindings.charge(all.len());
        Ok(self.tree.terms.compound(functor.name, &all))
    }
}
