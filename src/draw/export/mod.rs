//! A tree, or a part of it, in other programs' formats. In all of them a user's text stays text.

mod forest;
mod graphs;
pub mod json;
pub mod latex;
pub mod svg;
mod text;

use super::figure::{Item, Stage};
use super::{Figure, Folding, Layout, Marks, Outline, Room, Scene, Survey, tables};
use crate::explain::{self, Timeline, Viewer, Warning};
use crate::limits;
use crate::message::{Catalogue, Message, msg};
use crate::named::named;
use crate::syntax::Style;
use crate::tree::NodeId;

named! {
    Format {
        Text = "text",
        Json = "json",
        /// JSON without the nodes.
        Summary = "summary",
        Svg = "svg",
        Forest = "forest",
        /// One overlay a step.
        Beamer = "beamer",
        Dot = "dot",
        Mermaid = "mermaid",
        /// One branch, in LaTeX.
        Derivation = "derivation",
        Proof = "proof",
    }
}

impl Format {
    /// The ending of a file's name, and its media type.
    pub fn file_type(self) -> (&'static str, &'static str) {
        match self {
            Format::Text => ("txt", "text/plain"),
            Format::Json | Format::Summary => ("json", "application/json"),
            Format::Svg => ("svg", "image/svg+xml"),
            Format::Dot => ("dot", "text/vnd.graphviz"),
            Format::Mermaid => ("mmd", "text/plain"),
            Format::Forest | Format::Beamer | Format::Derivation | Format::Proof => ("tex", "application/x-tex"),
        }
    }

    /// Past this many nodes, the tree is folded as on the page. TeX cannot measure more than about five metres.
    fn most_nodes(self) -> usize {
        match self {
            Format::Forest | Format::Beamer => 150,
            Format::Mermaid => 400,
            _ => 2000,
        }
    }
}

/// What part of a tree is exported.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Scope {
    Whole,
    UpTo(usize),
    Subtree(NodeId),
}

pub struct Exporter<'a, 't> {
    pub viewer: &'a mut Viewer<'t>,
    pub survey: &'a mut Survey,
    pub catalogue: &'a Catalogue,
    pub folding: &'a Folding,
    pub failed_attempts: bool,
    pub scope: Scope,
    /// The node whose branch a derivation or a proof is of.
    pub focus: NodeId,
    /// For JSON: the program's text and what to warn of.
    pub program: &'a str,
    pub warnings: &'a [Warning],
    /// The most nodes in text and JSON, which are otherwise never folded.
    pub most_listed: usize,
}

pub struct Export {
    pub text: String,
    /// Said when the tree had to be folded.
    pub warning: Option<Message>,
}

impl Exporter<'_, '_> {
    pub fn export(&mut self, format: Format) -> Result<Export, Message> {
        let (tree, catalogue) = (self.viewer.tree, self.catalogue);
        let (most, warning) = (self.most_nodes(format), self.warning(format));
        let text = match format {
            Format::Json if warning.is_some() => return Err(msg!("export-too-large", nodes = most)),
            Format::Json | Format::Summary => json::report(
                self.viewer.engine,
                self.program,
                self.warnings,
                catalogue,
                self.scope,
                format == Format::Json,
            ),
            Format::Derivation | Format::Proof => {
                let branch = explain::branch(self.viewer, self.focus)
                    .ok_or(msg!("branch-too-long", steps = explain::MOST_STEPS))?;
                match format {
                    Format::Proof => latex::proof(&explain::proof(self.viewer, &branch), catalogue)?,
                    _ => latex::tables(&[tables::derivation(
                        &explain::derivation(self.viewer, &branch),
                        self.viewer.notation,
                        catalogue,
                    )]),
                }
            }
            Format::Text => text::write(&self.figure(Room::LISTING, most), self.step()) + &self.ending(),
            Format::Svg => svg::write(&self.scene()),
            Format::Forest => forest::standalone(&self.figure(Room::PICTURE, most), self.step()),
            Format::Beamer => {
                let figure = self.figure(Room::PICTURE, most);
                let mut steps: Vec<_> =
                    figure.items.iter().flat_map(|item| [item.appears, item.appears.max(item.decided)]).collect();
                steps.retain(|&step| step <= self.step());
                steps.sort_by_cached_key(|&step| u64::from(step));
                steps.dedup();
                let told = |&step: &u32| {
                    let beat = Timeline::default().beat(tree, step as usize);
                    let narration = explain::narrate(self.viewer, catalogue, beat, step as usize);
                    (
                        step,
                        narration
                            .step
                            .iter()
                            .chain(&narration.result)
                            .map(|message| super::Line::of_prose(&catalogue.word(message)))
                            .collect(),
                    )
                };
                forest::slides(&figure, &steps.iter().map(told).collect::<Vec<_>>())
            }
            Format::Dot => graphs::dot(&self.figure(Room::PICTURE, most), self.step()),
            Format::Mermaid => graphs::mermaid(&self.figure(Room::PICTURE, most), self.step()),
        };
        Ok(Export { text, warning })
    }

    /// What to say if the tree is too large to be exported whole.
    pub fn warning(&self, format: Format) -> Option<Message> {
        let (most, has_nodes) =
            (self.most_nodes(format), !matches!(format, Format::Summary | Format::Derivation | Format::Proof));
        (has_nodes && self.survey.totals[self.top()].nodes as usize > most).then(|| msg!("export-folded", nodes = most))
    }

    fn most_nodes(&self, format: Format) -> usize {
        if matches!(format, Format::Text | Format::Json) { self.most_listed } else { format.most_nodes() }
    }

    pub fn scene(&mut self) -> Scene {
        let figure = self.figure(Room::PICTURE, Format::Svg.most_nodes());
        let current = if let Scope::UpTo(step) = self.scope { self.viewer.tree.steps.get(step) } else { None };
        let current =
            figure.items.iter().position(|item| Some(item.key) == current.map(|&node| super::Key::Node(node)));
        Scene::new(&figure, &Layout::new(&figure), self.step(), &Marks { current, ..Marks::default() })
    }

    fn top(&self) -> NodeId {
        if let Scope::Subtree(top) = self.scope { top } else { NodeId::ROOT }
    }

    fn step(&self) -> u32 {
        (if let Scope::UpTo(step) = self.scope { step } else { self.viewer.tree.steps.len().saturating_sub(1) }) as u32
    }

    fn figure(&mut self, room: Room, most: usize) -> Figure {
        let (tree, end) = (self.viewer.tree, self.step() as usize + 1);
        let outline = Outline::new(
            tree,
            &self.survey.totals,
            self.folding,
            self.top(),
            most,
            end.saturating_sub(12)..end.min(tree.steps.len()),
        );
        self.survey.figure(self.viewer, self.catalogue, outline, room, self.failed_attempts)
    }

    /// After a whole tree as text: the output, the answers, and how the search ended.
    fn ending(&mut self) -> String {
        let (tree, catalogue) = (self.viewer.tree, self.catalogue);
        if self.scope != Scope::Whole {
            return String::new();
        }
        let mut out = String::from("\n");
        if !tree.effects.output().is_empty() {
            out +=
                &format!("{}:\n{}\n\n", catalogue.text(&msg!("output")), tree.effects.output().trim_end_matches('\n'));
        }
        let (listed, mut used) = (&tree.answers[..tree.answers.len().min(self.most_listed)], out.len());
        let answers = explain::read_answers(self.viewer.engine, listed, |leaf| {
            let room = if used < limits::REPORT_BYTES { 1 << 16 } else { 60 };
            let answer = self.viewer.answer(leaf, Style::VALUE.within(room)).join(", ");
            used += answer.len();
            answer
        });
        out.extend(answers.iter().zip(1..).map(|(answer, number)| format!("{number}. {answer}\n")));
        let counts = tree.counts();
        let ending = explain::conclusion(self.viewer, counts, &self.survey.infinity)
            .into_iter()
            .chain([explain::size(tree, counts)]);
        out + &ending.map(|message| catalogue.word(&message).quoted()).collect::<Vec<_>>().join(" ") + "\n"
    }
}

/// Going into an item, or coming out of it once all under it are done.
#[derive(Clone, Copy)]
enum Visit<'a> {
    Enter(usize, &'a Item),
    Leave(&'a Item),
}

/// The items that are drawn at a step, nested as brackets are.
fn nested(figure: &Figure, step: u32) -> Vec<Visit<'_>> {
    let (mut visits, mut open) = (Vec::new(), Vec::new());
    for (index, item) in figure.items.iter().enumerate().filter(|(_, item)| item.stage(step) >= Stage::Undecided) {
        while let Some(last) = open.pop_if(|last| Some(*last) != item.above) {
            visits.push(Visit::Leave(&figure.items[last]));
        }
        visits.push(Visit::Enter(index, item));
        open.push(index);
    }
    visits.extend(open.into_iter().rev().map(|last| Visit::Leave(&figure.items[last])));
    visits
}
