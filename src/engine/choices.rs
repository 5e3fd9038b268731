//! Choices made by hand, which override the rules for as long as they last.

use std::fmt;
use std::str::FromStr;

/// A node is named by its position hash, which the order of the other choices does not change.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Choice {
    /// At this node, select the literal with this index.
    Literal(u32, usize),
    /// Visit this open node next.
    Node(u32),
}

/// Written in links as `POSITION.INDEX` or `POSITION`, in hexadecimal, with `-` between them.
#[derive(Clone, PartialEq, Eq, Default, Debug)]
pub struct Choices(pub Vec<Choice>);

impl Choices {
    const MOST: usize = 2000;

    pub(super) fn literal_at(&self, position: u32) -> Option<usize> {
        self.0.iter().find_map(|choice| {
            if let Choice::Literal(at, index) = *choice { (at == position).then_some(index) } else { None }
        })
    }

    /// The chosen nodes, the last first.
    pub(super) fn nodes_to_visit(&self) -> Vec<u32> {
        self.0
            .iter()
            .rev()
            .filter_map(|choice| if let Choice::Node(position) = *choice { Some(position) } else { None })
            .collect()
    }
}

impl fmt::Display for Choices {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let word = |choice: &Choice| match choice {
            Choice::Literal(position, index) => format!("{position:x}.{index:x}"),
            Choice::Node(position) => format!("{position:x}"),
        };
        out.write_str(&self.0.iter().map(word).collect::<Vec<_>>().join("-"))
    }
}

impl FromStr for Choices {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let number = |digits| u32::from_str_radix(digits, 16).map_err(drop);
        let choice = |word| match str::split_once(word, '.') {
            Some((position, index)) => Ok(Choice::Literal(number(position)?, number(index)? as usize)),
            None => number(word).map(Choice::Node),
        };
        let choices: Vec<_> = text.split_terminator('-').map(choice).collect::<Result<_, ()>>()?;
        if choices.len() <= Self::MOST { Ok(Self(choices)) } else { Err(()) }
    }
}
