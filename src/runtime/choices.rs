//! Choices made by hand, which override the rules for as long as they last.

use super::agenda::Agenda;
use crate::sld::SearchRule;
use crate::sld::cut::Alternative;
use crate::tree::{NodeId, Outcome, Tree};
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
}

/// The choices that are being followed, and the one that the search waits for.
pub(super) struct Steering {
    choices: Choices,
    /// The positions of the chosen nodes that are still to be visited, the last first.
    nodes_to_visit: Vec<u32>,
    /// What the user is to choose among, each with its node.
    pub options: Vec<(NodeId, Choice)>,
}

impl Steering {
    pub fn new(choices: Choices) -> Self {
        let position = |choice: &Choice| if let Choice::Node(position) = *choice { Some(position) } else { None };
        let nodes_to_visit = choices.0.iter().rev().filter_map(position).collect();
        Self { choices, nodes_to_visit, options: Vec::new() }
    }

    #[inline]
    pub fn has_choices(&self) -> bool {
        !self.choices.0.is_empty()
    }

    #[inline]
    pub fn chooses_nodes(&self, rule: SearchRule) -> bool {
        rule == SearchRule::ByHand || !self.nodes_to_visit.is_empty()
    }

    /// The index of the literal that was chosen at the node with this position.
    pub fn literal_at(&self, position: u32) -> Option<usize> {
        self.choices.0.iter().find_map(|choice| match *choice {
            Choice::Literal(at, index) if at == position => Some(index),
            _ => None,
        })
    }

    /// Takes the node that the user chose, if there is a choice. If none has been made, the search may have to wait.
    pub fn take_chosen(&mut self, rule: SearchRule, agenda: &mut Agenda, tree: &mut Tree) -> Option<Alternative> {
        let options = Some(agenda.options()).filter(|options| options.len() > 1)?;
        let position = |option: &Alternative| tree[option.node].position;
        if let Some(index) = options.iter().position(|option| Some(&position(option)) == self.nodes_to_visit.last()) {
            self.nodes_to_visit.pop();
            return agenda.frontier.take(index);
        }
        self.nodes_to_visit.clear();
        if rule == SearchRule::ByHand {
            self.options = options.iter().map(|option| (option.node, Choice::Node(position(option)))).collect();
            tree.outcome = Some(Outcome::AwaitsChoice);
        }
        None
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
