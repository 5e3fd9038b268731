//! The examples, in teaching order. Each file of `lessons/` starts with `% field: value` lines and a blank one;
//! its title and what to watch for are in the catalogue.

use super::Document;
use crate::message::Message;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Lesson {
    pub name: &'static str,
    source: &'static str,
}

macro_rules! lessons {
    ($($name:literal)*) => {
        &[$(Lesson { name: $name, source: include_str!(concat!("../../lessons/", $name, ".pl")) },)*]
    };
}

pub const ALL: &[Lesson] = lessons! {
    "backtracking" "append" "computation-rule" "depth-first" "cut-and-negation" "unsafe-negation"
};

impl Lesson {
    /// What a first visit opens on.
    pub fn first() -> Lesson {
        Self::named("cut-and-negation").unwrap_or(ALL[0])
    }

    pub fn named(name: &str) -> Option<Lesson> {
        ALL.iter().copied().find(|lesson| lesson.name == name)
    }

    /// Its hint says what to watch for.
    pub fn title(self) -> Message {
        Message::choice("lesson", self.name)
    }

    pub fn document(self) -> Document {
        let (header, program) = self.source.split_once("\n\n").unwrap_or(("", self.source));
        let fields = header.lines().filter_map(|line| line.strip_prefix("% ")?.split_once(": "));
        Document::from_fields(fields.chain([("program", program)])).0
    }
}
