//! The built-in predicates: one family a file, each with its table.

mod arguments;
mod characters;
mod clauses;
mod collecting;
mod control;
mod flags;
mod format;
mod input;
mod numbers;
mod output;
mod sorting;
mod structure;
mod terms;
mod text;

pub use input::reads_input;

use super::exception::Exception;
use super::machine::Machine;
use super::solutions::Solutions;
use crate::term::{Args, Skeleton, Term};

pub struct Builtin {
    pub name: &'static str,
    pub arity: u32,
    pub order: Order,
    pub run: fn(&mut Machine, Args) -> Outcome,
}

type Outcome = Result<Step, Exception>;

/// Makes an all-solutions predicate's result from the copies of its template.
pub type Finish = fn(&mut Machine, Args, &[Skeleton]) -> Outcome;

/// What a built-in asks the engine to do. Bodies have been through `body::convert`.
pub enum Step {
    Fail,
    /// One child, with the bindings that the built-in made.
    Succeed,
    Solutions(Solutions),
    Cut,
    Call(Term),
    Catch(Term),
    Either(Term, Term),
    Negation(Term),
    Condition {
        test: Term,
        then: Option<Term>,
        otherwise: Option<Term>,
    },
    /// Succeeds if these bodies, one after the other, have no solution.
    NoCounterexample([Term; 2]),
    /// `shown` is the part of the template that the user wrote.
    Collect {
        template: Term,
        shown: Term,
        goal: Term,
        finish: Finish,
    },
}

/// How a built-in constrains the rules.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Order {
    Free,
    /// Its result depends on what ran before it.
    Dependent,
    /// It writes, or reads what others change. It is `Dependent`, and must not run before its turn.
    Effect,
    /// An `Effect` that changes the database or reads input, which only means something in Prolog's own order.
    Stateful,
    /// It can run once all the arguments in one of these lists are ground.
    Needs(&'static [&'static [usize]]),
    Negation,
    /// Free, unless it is an if-then-else or holds a cut.
    Disjunction,
    /// It waits until its terms are identical or cannot unify.
    Dif,
}

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    let tables = [
        control::TABLE,
        collecting::TABLE,
        terms::TABLE,
        structure::TABLE,
        numbers::TABLE,
        sorting::TABLE,
        text::TABLE,
        characters::TABLE,
        clauses::TABLE,
        flags::TABLE,
        output::TABLE,
        input::TABLE,
    ];
    tables.into_iter().flatten()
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

/// `attempt` tries the candidate with some number, and says whether it is a solution, or `None` past the last.
fn solutions(attempt: impl Fn(&mut Machine, usize) -> Result<Option<bool>, Exception> + 'static) -> Outcome {
    Ok(Step::Solutions(Solutions::new(attempt)))
}

/// One attempt for each item.
fn each<T: 'static>(items: Vec<T>, attempt: impl Fn(&mut Machine, &T) -> bool + 'static) -> Outcome {
    solutions(move |m, index| Ok(items.get(index).map(|item| attempt(m, item))))
}
