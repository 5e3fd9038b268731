//! A program, its query and its settings, and their versioned forms in links and in storage.
//!
//! Every form is the same list of named fields, with the names of the command line's flags. A field at its default
//! is left out, so a default can never change.

pub mod lessons;
pub mod link;
pub mod shelf;
#[cfg(test)]
mod tests;

use crate::engine::{Budget, Engine, Loaded, Program, Rules};
use crate::explain::Notation;
use crate::message::{Message, msg};
use crate::named::Named;
use crate::syntax::{Syntax, encoding};
use std::str::FromStr;

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Document {
    pub program: String,
    pub query: String,
    /// What `read/1` takes from.
    pub input: String,
    pub syntax: Syntax,
    /// Run without the clauses that cannot be read.
    pub keep_going: bool,
    pub rules: Rules,
    pub budget: Budget,
    pub notation: Notation,
    /// `None` shows the whole tree.
    pub step: Option<usize>,
}

impl Document {
    pub fn read_program(&self) -> Program {
        Program::read(&self.program, self.syntax)
    }

    pub fn start(&self, loaded: Loaded) -> Engine {
        Engine::new(loaded, self.rules, self.budget, &self.input)
    }

    /// An engine at the root of the tree, if the program and the query can be read.
    pub fn engine(&self) -> Option<Engine> {
        let program = Some(self.read_program()).filter(|program| self.keep_going || program.unread() == 0)?;
        Some(self.start(program.with_query(&self.query).0?))
    }

    pub fn fields(&self) -> Vec<(&'static str, String)> {
        let defaults = Self::default().all_fields();
        self.all_fields().into_iter().filter(|field| !defaults.contains(field)).collect()
    }

    /// Sets a field. One that is not known is passed over: it may be a later release's.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Message> {
        let field = Field { name, value };
        match name {
            "program" => self.program = encoding::unix_lines(value),
            "input" => self.input = encoding::unix_lines(value),
            "syntax" => self.syntax = field.choice()?,
            "keep-going" => self.keep_going = field.switch()?,
            "step-into-library" => self.rules.step_into_library = field.switch()?,
            "seed" => self.rules.seed = field.number(0)?.unwrap_or(0),
            "query" => self.query = value.replace(['\r', '\n'], " "),
            "select" => self.rules.select = field.choice()?,
            "search" => self.rules.search = field.choice()?,
            "negation" => self.rules.negation = field.choice()?,
            "occurs-check" => self.rules.occurs_check = field.switch()?,
            "max-nodes" => self.budget.nodes = field.number(1)?.unwrap_or(Budget::default().nodes),
            "max-depth" => self.budget.depth = field.number(0)?,
            "max-answers" => self.budget.answers = field.number(1)?,
            "step" => self.step = field.number(0)?,
            _ => {}
        }
        Ok(())
    }

    /// A field's value, whether or not it is the default.
    pub fn get(&self, name: &str) -> String {
        self.settings().into_iter().find(|(known, _)| *known == name).map(|(_, value)| value).unwrap_or_default()
    }

    /// Whether two documents have the same tree, up to how far it is grown.
    pub fn has_the_tree_of(&self, other: &Document) -> bool {
        let budget = Budget { depth: other.budget.depth, ..self.budget };
        *self == Document { budget, notation: self.notation, step: self.step, ..other.clone() }
    }

    /// Reads fields into a document, and says which values it could not use.
    pub fn from_fields<'a>(fields: impl IntoIterator<Item = (&'a str, &'a str)>) -> (Self, Vec<Message>) {
        let mut document = Self::default();
        let faults = fields.into_iter().filter_map(|(name, value)| document.set(name, value).err()).collect();
        (document, faults)
    }

    fn all_fields(&self) -> Vec<(&'static str, String)> {
        [("program", self.program.clone()), ("query", self.query.clone())].into_iter().chain(self.settings()).collect()
    }

    fn settings(&self) -> Vec<(&'static str, String)> {
        let Self { rules, budget, .. } = self;
        let optional = |number: Option<usize>| number.map(|number| number.to_string()).unwrap_or_default();
        vec![
            ("select", rules.select.name().into()),
            ("search", rules.search.name().into()),
            ("negation", rules.negation.name().into()),
            ("occurs-check", rules.occurs_check.to_string()),
            ("step-into-library", rules.step_into_library.to_string()),
            ("seed", rules.seed.to_string()),
            ("syntax", self.syntax.name().into()),
            ("keep-going", self.keep_going.to_string()),
            ("input", self.input.clone()),
            ("max-nodes", budget.nodes.to_string()),
            ("max-depth", optional(budget.depth.map(|depth| depth as usize))),
            ("max-answers", optional(budget.answers)),
            ("step", optional(self.step)),
        ]
    }
}

#[derive(Clone, Copy)]
struct Field<'a> {
    name: &'a str,
    value: &'a str,
}

impl Field<'_> {
    fn choice<T: Named>(self) -> Result<T, Message> {
        T::from_name(self.value)
            .ok_or_else(|| self.fault(msg!("setting-one-of", choices = T::names().collect::<Vec<_>>().join(", "))))
    }

    /// A switch that is named without a value is on, like a flag.
    fn switch(self) -> Result<bool, Message> {
        match self.value {
            "" | "true" | "on" | "1" | "yes" => Ok(true),
            "false" | "off" | "0" | "no" => Ok(false),
            _ => Err(self.fault(msg!("setting-one-of", choices = "true, false"))),
        }
    }

    fn number<T: FromStr + PartialOrd + From<u8>>(self, least: u8) -> Result<Option<T>, Message> {
        if self.value.is_empty() {
            return Ok(None);
        }
        let number = self.value.parse().ok().filter(|number| *number >= T::from(least));
        number.map(Some).ok_or_else(|| self.fault(msg!("setting-number", least = u32::from(least))))
    }

    fn fault(self, wanted: Message) -> Message {
        msg!("bad-setting", name = self.name, value = self.value.chars().take(40).collect::<String>(), wanted = wanted)
    }
}
