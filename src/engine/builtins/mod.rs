//! The built-in predicates: one family a file, each with its table.

mod arguments;
mod control;
mod numbers;
mod terms;

use super::exception::Exception;
use super::machine::Machine;
use super::solutions::Solutions;
use crate::term::{Args, Term};

pub struct Builtin {
    pub name: &'static str,
    pub arity: u32,
    pub order: Order,
    pub run: fn(&mut Machine, Args) -> Outcome,
}

type Outcome = Result<Step, Exception>;

/// What a built-in asks the engine to do. Bodies have been through `body::convert`.
pub enum Step {
    Fail,
    /// One child, with the bindings that the built-in made.
    Succeed,
    Solutions(Solutions),
    Cut,
    Call(Term),
    Either(Term, Term),
    Negation(Term),
    Condition {
        test: Term,
        then: Option<Term>,
        otherwise: Option<Term>,
    },
}

/// How a built-in constrains the computation rule.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Order {
    Free,
    /// Its result depends on what ran before it.
    Dependent,
    /// It can run once all the arguments in one of these lists are ground.
    Needs(&'static [&'static [usize]]),
    Negation,
    /// Free, unless it is an if-then-else or holds a cut.
    Disjunction,
}

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    [control::TABLE, terms::TABLE, numbers::TABLE].into_iter().flatten()
}

/// The control constructs, which a program cannot redefine.
pub fn is_control(name: &str, arity: u32) -> bool {
    matches!((name, arity), ("," | ";" | "|" | "->" | "*->" | ":-", 2) | ("!" | "true" | "fail", 0) | ("call", 1))
}

const fn builtin(name: &'static str, arity: u32, order: Order, run: fn(&mut Machine, Args) -> Outcome) -> Builtin {
    Builtin { name, arity, order, run }
}

fn holds(condition: bool) -> Outcome {
    Ok(if condition { Step::Succeed } else { Step::Fail })
}

fn solutions(target: Term, next: impl FnMut(&mut Machine) -> Result<Option<Term>, Exception> + 'static) -> Outcome {
    Ok(Step::Solutions(Solutions::new(target, next)))
}
