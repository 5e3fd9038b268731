//! Reads the record and says what it means, as messages.

mod errors;
mod narration;
mod notation;
mod outcome;
mod warnings;

pub use errors::ball;
pub use narration::{Narration, narrate};
pub use notation::Notation;
pub use outcome::{conclusion, size};
pub use warnings::{Warning, run_warnings};

use crate::message::{Message, msg};
use crate::syntax::Style;
use crate::term::{Functor, Terms};
use crate::tree::{Clause, Cursor, NodeId, Reading, Source, Tree};

/// A term inside a sentence.
pub const BRIEF: Style = Style { max_items: 10, max_depth: 8, ..Style::LITERAL.within(70) };

/// A tree with the means to read it in one notation.
pub struct Viewer<'a> {
    pub tree: &'a Tree,
    pub cursor: &'a mut Cursor,
    pub notation: Notation,
}

impl Viewer<'_> {
    pub fn at(&mut self, node: NodeId) -> Reading<'_> {
        self.cursor.at(self.tree, node, self.notation.renaming)
    }

    /// The selected literal of a node, short enough for a sentence.
    pub fn literal(&mut self, node: NodeId) -> String {
        self.tree.selected(node).map(|selected| self.at(node).text(selected.literal, BRIEF)).unwrap_or_default()
    }

    /// The goal of a node, short enough for a sentence.
    pub fn goal(&mut self, node: NodeId) -> String {
        self.at(node).goal(BRIEF).into_iter().map(|literal| literal.text).collect::<Vec<_>>().join(", ")
    }

    /// A computed answer as the top level shows it: one `X = a` each, or just `true`.
    pub fn answer(&mut self, leaf: NodeId, style: Style) -> Vec<String> {
        let equations = self.at(leaf).answer(style);
        let mut lines: Vec<_> =
            equations.iter().map(|equation| format!("{} = {}", equation.name, equation.value.text)).collect();
        lines.extend(self.at(leaf).constraints(style));
        if lines.is_empty() { vec!["true".into()] } else { lines }
    }
}

/// `C3`, or a word for a clause that has no number.
pub fn clause_label(clause: &Clause) -> Message {
    match clause.source {
        Source::Program { number, .. } => msg!("edge-clause", number = number.to_string()),
        Source::Asserted { number } => msg!("edge-asserted", number = number.to_string()),
        Source::Library => msg!("edge-library"),
    }
}

/// `parent/2`.
pub fn indicator(terms: &Terms, functor: Functor) -> String {
    format!("{}/{}", terms.name(functor.name), functor.arity)
}
