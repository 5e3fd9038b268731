//! Endless small exercises. Candidates are drawn from a seed until the engine confirms that one fits.

mod formulas;
mod programs;
mod terms;
mod trees;

#[cfg(test)]
pub use trees::uses;

use crate::dice::Dice;
use crate::document::{Document, Task};
use crate::message::Catalogue;
use crate::named::named;

const MOST_CANDIDATES: usize = 2000;

named! {
    Topic {
        Backtracking = "backtracking",
        Recursion = "recursion",
        Cut = "cut",
        Negation = "negation",
        Write = "write",
        Debug = "debug",
        Mgu = "mgu",
        Rules = "rules",
        Composition = "composition",
        Clausify = "clausify",
        Refute = "refute",
    }
}

named! {
    Difficulty {
        Easy = "easy",
        Medium = "medium",
        Hard = "hard",
    }
}

pub fn generate(topic: Topic, difficulty: Difficulty, seed: u64, catalogue: &Catalogue) -> Option<Document> {
    let dice = &mut Dice(seed);
    let size = difficulty as usize;
    let problem = |task: Task, program: Option<String>| {
        let mut document = Document { program: program?, ..Document::default() };
        document.bench.tool = task.tool();
        document.practice.task = task;
        Some(document)
    };
    (0..MOST_CANDIDATES).find_map(|_| match topic {
        Topic::Write => Some(programs::exercise(dice, Task::Write, difficulty, catalogue)),
        Topic::Debug => Some(programs::exercise(dice, Task::Debug, difficulty, catalogue)),
        Topic::Mgu => problem(Task::Mgu, terms::unification(dice, size)),
        Topic::Rules => problem(Task::Rules, terms::unification(dice, size)),
        Topic::Composition => problem(Task::Compose, terms::composition(dice, size)),
        Topic::Clausify => problem(Task::Clausify, formulas::to_clausify(dice, difficulty)),
        Topic::Refute => problem(Task::Refute, formulas::to_refute(dice, difficulty)),
        _ => trees::candidate(dice, topic, difficulty),
    })
}
