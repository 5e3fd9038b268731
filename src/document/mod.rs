//! A program, its query and its settings, and their versioned forms in links and in storage.
//!
//! Every form is the same list of named fields, with the names of the command line's flags. A field at its default
//! is left out, so a default can never change.

pub mod lessons;
pub mod link;
mod look;
pub mod shelf;
#[cfg(test)]
mod tests;

pub use look::{Detail, Level, Look, Practice, Task, View};

use crate::builtins;
use crate::explain::CourseStyle;
use crate::message::{Catalogue, Message, msg};
use crate::named::Named;
use crate::program::{Loaded, Program};
use crate::runtime::{Budget, Choices, Engine, Rules};
use crate::sld::Omitted;
use crate::syntax::{Lines, Syntax, encoding};
use crate::workbench::{self, Picks};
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
    pub choices: Choices,
    pub look: Look,
    /// With a tool other than the tree, the program is its problem.
    pub bench: workbench::Settings,
    pub practice: Practice,
    /// The settings in which the second tree of a comparison differs. In links each is `vs-` and its name.
    pub versus: Vec<(String, String)>,
    /// `None` shows the whole tree.
    pub step: Option<usize>,
}

impl Document {
    /// An empty document for the same tool.
    pub fn blank(&self) -> Self {
        Self { bench: workbench::Settings { tool: self.bench.tool, ..Default::default() }, ..Self::default() }
    }

    pub fn read_program(&self) -> Program {
        builtins::consult(&self.program, self.syntax)
    }

    /// The program with each clause's number in the margin, for paper.
    pub fn numbered_program(&self) -> String {
        let (lines, starts) = (Lines::new(&self.program), self.read_program().clause_spans());
        let mut numbers = vec![String::new(); self.program.lines().count()];
        for (index, span) in starts.iter().enumerate().rev() {
            numbers[lines.line(span.start) - 1] = format!("C{}", index + 1);
        }
        self.program.lines().zip(numbers).map(|(line, number)| format!("{number:>3}  {line}\n")).collect()
    }

    /// The query with a prompt, unless it has one.
    pub fn prompted_query(&self) -> String {
        let query = self.query.trim();
        let has_prompt = ["?-", "←", ":-"].iter().any(|prompt| query.contains(prompt)) || query.starts_with("<-");
        if has_prompt { query.into() } else { format!("?- {query}") }
    }

    /// The two rules, and what else is not as in Prolog.
    pub fn rules_in_words(&self, catalogue: &Catalogue) -> String {
        let is_told =
            |field: &&str| ["select", "search"].contains(field) || self.get(field) != Self::default().get(field);
        let rule = |field| {
            let [name, value] = [Message::choice("setting", field), Message::choice(field, &self.get(field))];
            format!("{}: {}.", catalogue.text(&name), catalogue.text(&value))
        };
        Vec::from_iter(["select", "search", "negation", "occurs-check"].into_iter().filter(is_told).map(rule)).join(" ")
    }

    pub fn start(&self, loaded: Loaded) -> Engine {
        Engine::new(loaded, self.rules, self.budget, &self.input, &self.choices)
    }

    /// An engine at the root of the tree, if the program and the query can be read.
    pub fn engine(&self) -> Option<Engine> {
        let program = Some(self.read_program()).filter(|program| self.keep_going || program.unread() == 0)?;
        Some(self.start(program.with_query(&self.query).0?))
    }

    pub fn fields(&self) -> Vec<(String, String)> {
        let defaults = Self::default().all_fields();
        let own = self
            .all_fields()
            .into_iter()
            .filter(|field| !defaults.contains(field))
            .map(|(name, value)| (name.to_owned(), value));
        own.chain(self.versus.iter().map(|(name, value)| (format!("vs-{name}"), value.clone()))).collect()
    }

    /// The document of a comparison's second tree, which no one steers by hand.
    pub fn second(&self) -> Self {
        let mut second = Self { choices: Choices::default(), ..self.clone() };
        let by_rule =
            [("select", "leftmost"), ("search", "dfs")].into_iter().filter(|(name, _)| self.get(name) == "hand");
        for (name, value) in by_rule.chain(self.versus.iter().map(|(name, value)| (name.as_str(), value.as_str()))) {
            let _ = second.set(name, value);
        }
        second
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
            "cuts" => self.rules.omitted_cuts = if field.switch()? { Omitted::None } else { Omitted::All },
            "ghosts" => self.rules.ghosts = field.switch()?,
            "choices" => self.choices = value.parse().map_err(|()| field.fault(msg!("value-choices")))?,
            "tool" => self.bench.tool = field.choice()?,
            "algorithm" => self.bench.algorithm = field.choice()?,
            "strategy" => self.bench.strategy = field.choice()?,
            "keep-all" => self.bench.keeps_all = field.switch()?,
            "picks" => self.bench.picks = Picks::parse(value).ok_or_else(|| field.fault(msg!("value-choices")))?,
            "task" => self.practice.task = field.choice()?,
            "level" => self.practice.level = field.choice()?,
            "successes-only" => self.look.successes_only = field.switch()?,
            "view" => self.look.view = field.choice()?,
            "detail" => self.look.detail = field.choice()?,
            "goals" => self.look.notation.goals = field.choice()?,
            "substitutions" => self.look.notation.substitutions = field.choice()?,
            "mgus" => self.look.notation.mgus = field.choice()?,
            "renaming" => self.look.notation.indices = field.choice()?,
            "edges" => self.look.notation.edges = field.choice()?,
            "survivor" => self.look.notation.survivor = field.choice()?,
            "composition" => self.look.notation.composition = field.choice()?,
            "style" => self.look.notation = field.choice::<CourseStyle>()?.notation(),
            "failed-attempts" => self.look.failed_attempts = field.switch()?,
            "vs-select" | "vs-search" | "vs-negation" | "vs-occurs-check" | "vs-cuts" => {
                let name = name.trim_start_matches("vs-");
                Self::default().set(name, value)?;
                self.versus.retain(|(known, _)| known != name);
                self.versus.push((name.into(), value.into()));
            }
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
        *self == Document { budget, look: self.look, versus: self.versus.clone(), step: self.step, ..other.clone() }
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
        let Self { rules, budget, look, bench, .. } = self;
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
            ("cuts", (rules.omitted_cuts != Omitted::All).to_string()),
            ("ghosts", rules.ghosts.to_string()),
            ("choices", self.choices.to_string()),
            ("tool", bench.tool.name().into()),
            ("algorithm", bench.algorithm.name().into()),
            ("strategy", bench.strategy.name().into()),
            ("keep-all", bench.keeps_all.to_string()),
            ("picks", bench.picks.to_string()),
            ("task", self.practice.task.name().into()),
            ("level", self.practice.level.name().into()),
            ("successes-only", look.successes_only.to_string()),
            ("view", look.view.name().into()),
            ("detail", look.detail.name().into()),
            ("goals", look.notation.goals.name().into()),
            ("substitutions", look.notation.substitutions.name().into()),
            ("mgus", look.notation.mgus.name().into()),
            ("renaming", look.notation.indices.name().into()),
            ("edges", look.notation.edges.name().into()),
            ("survivor", look.notation.survivor.name().into()),
            ("composition", look.notation.composition.name().into()),
            ("failed-attempts", look.failed_attempts.to_string()),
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
            .ok_or_else(|| self.fault(msg!("value-one-of", choices = T::names().collect::<Vec<_>>().join(", "))))
    }

    /// A switch that is named without a value is on, like a flag.
    fn switch(self) -> Result<bool, Message> {
        match self.value {
            "" | "true" | "on" | "1" | "yes" => Ok(true),
            "false" | "off" | "0" | "no" => Ok(false),
            _ => Err(self.fault(msg!("value-one-of", choices = "true, false"))),
        }
    }

    fn number<T: FromStr + PartialOrd + From<u8>>(self, least: u8) -> Result<Option<T>, Message> {
        if self.value.is_empty() {
            return Ok(None);
        }
        let number = self.value.parse().ok().filter(|number| *number >= T::from(least));
        number.map(Some).ok_or_else(|| self.fault(msg!("value-number", least = u32::from(least))))
    }

    fn fault(self, wanted: Message) -> Message {
        msg!("bad-setting", name = self.name, value = self.value.chars().take(40).collect::<String>(), wanted = wanted)
    }
}
