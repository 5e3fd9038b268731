//! Exercises that are worked line by line. Any valid step passes, and the next question starts from it.

mod clausifying;
mod refuting;
mod unifying;

use super::{Question, Reply};
use crate::document::{Document, Task};
use crate::draw::Table;
use crate::message::{Catalogue, Message, msg};
use crate::syntax::{Diagnostic, pasted};
use std::rc::Rc;

pub const MOST_STEPS: usize = 100;

/// The lines so far. A step makes a new one, so that it can be taken back.
pub trait Working {
    /// `Err` names the mistake.
    fn after(&self, reply: &Reply) -> Result<Rc<dyn Working>, Message>;

    /// `None` once it is finished. Its key is one step that leads on, or else is empty.
    fn question(self: Rc<Self>, catalogue: &Catalogue) -> Option<Question>;

    /// If the question takes many options, they are these rows.
    fn table(&self, catalogue: &Catalogue) -> Table;

    /// What it has shown, once it is finished.
    fn ending(&self, catalogue: &Catalogue) -> Vec<Message>;

    /// The whole task, for paper.
    fn instruction(&self) -> Message;
}

pub fn start(task: Task, document: &Document) -> Result<Rc<dyn Working>, Message> {
    if document.program.len() > crate::limits::PROBLEM_BYTES {
        return Err(msg!("work-too-large"));
    }
    let text = &pasted::problem(&document.program).text;
    Ok(match task {
        Task::Clausify => Rc::new(clausifying::Clausifying::new(text, document)?),
        Task::Refute => Rc::new(refuting::Refuting::new(text, document)?),
        _ => Rc::new(unifying::Unifying::new(text, document)?),
    })
}

fn unreadable_problem(_: Diagnostic) -> Message {
    msg!("practice-unreadable")
}

fn typed(reply: &Reply, field: usize) -> &str {
    reply.texts.get(field).map_or("", String::as_str)
}
