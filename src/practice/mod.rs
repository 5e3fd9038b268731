//! Exercises that the engine marks. An exercise is a list of questions, each with the engine's own answer.

mod anonymous;
mod drills;
pub mod generate;
mod judge;
pub mod progress;
#[cfg(test)]
mod tests;
mod tree_figure;
mod tree_questions;

use crate::document::{Document, Task};
use crate::draw::{Line, Scene};
use crate::message::{Catalogue, Message, msg};
use crate::tree::{NamesByStep, NodeId, OwnNames};
use crate::workbench::Tool;
use judge::Judge;
use tree_figure::GrowingTree;

/// The longest text that is read as an answer.
const MOST_TYPED: usize = 4000;

/// What a student has chosen and typed.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Reply {
    pub chosen: Vec<usize>,
    /// One for each field.
    pub texts: Vec<String>,
}

pub struct Field {
    pub label: Message,
    /// What it holds at first.
    pub start: String,
    pub has_lines: bool,
    /// The right reply is `ε`, `□` or nothing, for which an empty field stands.
    may_be_empty: bool,
}

pub struct Question {
    pub prompt: Message,
    /// What the student needs to see, each with its name.
    pub givens: Vec<(Message, Line)>,
    pub options: Vec<Line>,
    pub takes_many: bool,
    pub fields: Vec<Field>,
    /// From the most general to the most telling.
    pub hints: Vec<Message>,
    pub key: Reply,
    judge: Judge,
}

pub struct Exercise {
    pub questions: Vec<Question>,
    /// Said when all are answered.
    pub ending: Vec<Message>,
    tree: Option<GrowingTree>,
}

impl Field {
    fn new(label: Message, may_be_empty: bool) -> Self {
        Self { label, start: String::new(), has_lines: false, may_be_empty }
    }
}

impl Question {
    fn new(prompt: Message, judge: Judge, key: Reply) -> Self {
        let (givens, options, fields, hints) = Default::default();
        Self { prompt, givens, options, takes_many: false, fields, hints, key, judge }
    }

    pub fn blank_reply(&self) -> Reply {
        Reply { chosen: Vec::new(), texts: self.fields.iter().map(|field| field.start.clone()).collect() }
    }

    /// `Err` names the first mistake.
    pub fn mark(&self, reply: &Reply) -> Result<(), Message> {
        if reply.texts.iter().any(|text| text.len() > MOST_TYPED) {
            return Err(msg!("work-too-large"));
        }
        let left_out =
            self.fields.iter().zip(&reply.texts).find(|(field, text)| !field.may_be_empty && text.trim().is_empty());
        self.judge.mark(reply, &self.key).map_err(|mistake| match left_out {
            Some((field, _)) if reply.chosen.iter().all(|&option| option == 0) => {
                msg!("mistake-empty", field = field.label.clone())
            }
            _ => mistake,
        })
    }

    pub fn own_names(&self, reply: &Reply) -> Option<(NodeId, OwnNames)> {
        self.judge.own_names(reply)
    }

    /// The engine's answer, a line for each option and each field.
    pub fn solution(&self, catalogue: &Catalogue) -> Vec<String> {
        let typed = self.fields.iter().zip(&self.key.texts).filter(|(_, text)| !text.is_empty());
        let typed =
            typed.map(|(field, text)| format!("{}: {}", catalogue.text(&field.label), text.replace('\n', " ; ")));
        let lines: Vec<_> = typed.chain(self.key.chosen.iter().map(|&option| self.options[option].text())).collect();
        if lines.is_empty() { vec![catalogue.text(&msg!("practice-none"))] } else { lines }
    }
}

impl Exercise {
    pub fn new(document: &Document, catalogue: &Catalogue) -> Result<Self, Message> {
        Self::with_names(document, catalogue, &NamesByStep::default())
    }

    /// The same questions, about a tree that goes on in the student's names.
    pub fn with_names(document: &Document, catalogue: &Catalogue, names: &NamesByStep) -> Result<Self, Message> {
        let question = match (document.bench.tool, document.practice.task) {
            (Tool::Tree, Task::Build) => return tree_questions::exercise(document, catalogue, names),
            (Tool::Tree, Task::Predict) => drills::prediction(document, catalogue)?,
            (Tool::Unify, _) => drills::mgu(document, catalogue)?,
            (Tool::Substitute, _) => drills::composition(document)?,
            _ => return Err(msg!("practice-no-exercise")),
        };
        Ok(Self { questions: vec![question], ending: Vec::new(), tree: None })
    }

    /// The tree as far as the answered questions have drawn it, and the node that the next one is about.
    pub fn scene(&self, answered: usize) -> Option<(Scene, crate::draw::Rect, usize)> {
        self.tree.as_ref().map(|tree| tree.scene(answered))
    }
}

/// The name of what a document asks for in practice.
pub fn task_name(document: &Document) -> Message {
    match (document.bench.tool, document.practice.task) {
        (Tool::Unify, _) => msg!("drill-mgu"),
        (Tool::Substitute, _) => msg!("drill-compose"),
        (_, task) => Message::choice("task", crate::named::Named::name(task)),
    }
}

fn words(catalogue: &Catalogue, message: Message) -> Line {
    Line::of_prose(&catalogue.word(&message))
}
