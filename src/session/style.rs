//! The notation that the user last chose, and a sample of each style to choose by.

use super::Session;
use crate::document::{Document, link};
use crate::explain::{CourseStyle, Notation, Viewer};
use crate::syntax::Style;
use crate::tree::{Cursor, NodeId};

const PREFERENCE: &str = "notation";

/// One resolution step: the goal, what its edge says, and the resolvent.
pub struct Sample {
    pub goal: String,
    pub edge: Vec<String>,
    pub resolvent: String,
}

/// Worked by the engine, so that it cannot differ from what the tree will show.
pub fn sample(style: CourseStyle) -> Option<Sample> {
    let mut engine = Document::from_fields([("program", "p(Y, a) :- q(Y, W)."), ("query", "p(X, Z)")]).0.engine()?;
    engine.finish();
    let mut cursor = Cursor::default();
    let child = engine.tree().children(NodeId::ROOT).next()?;
    let mut viewer = Viewer::new(&engine, &mut cursor, style.notation());
    let notation = viewer.notation;
    let [goal, resolvent] = [NodeId::ROOT, child].map(|node| {
        let signs = notation.punctuation(node == NodeId::ROOT);
        [signs.open, signs.each, &viewer.goal(node), signs.close].concat()
    });
    let reading = viewer.at(child);
    let mgu = notation.mgu_pieces(reading, Style::VALUE, usize::MAX - 1).concat();
    Some(Sample {
        goal,
        edge: notation.clause_on_edge(reading, Style::LITERAL).into_iter().chain([mgu]).collect(),
        resolvent,
    })
}

impl Session {
    pub(super) fn remember_notation(&mut self) {
        let mut plain = Document::default();
        plain.look.notation = self.document.look.notation;
        let fields = Vec::from_iter(plain.fields().iter().map(|(name, value)| format!("{name}={value}")));
        self.work.shelf.set_preference(PREFERENCE, &fields.join("&"));
    }

    /// A document that has a notation of its own keeps it.
    pub(super) fn in_own_notation(&self, mut document: Document) -> Document {
        let fields = self.work.shelf.preference(PREFERENCE).and_then(|fields| link::decode(&fields).ok());
        if let Some(fields) = fields.filter(|_| document.look.notation == Notation::default()) {
            document.look.notation = Document::from_fields(fields.iter()).0.look.notation;
        }
        document
    }
}
