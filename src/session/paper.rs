//! What is printed, as markup. The browser takes its picture as soon as it has said that it will print, so this is
//! written whole and at once, and not left to a later rendering.

use super::{Extent, Mode, Session, Sheet, Wanted};
use crate::document::Document;
use crate::draw::export::{Scope, svg};
use crate::draw::pages::{self, MOST_PRINTED, PAGE};
use crate::draw::{Line, Scene};
use crate::message::{Message, msg};
use crate::practice::Exercise;
use crate::workbench::Tool;
use std::fmt::Write;

/// The height of a line of the program or of a sentence, in CSS pixels. `print.css` has the same.
const LINE: f32 = 18.0;
/// The characters of a program that a line of the page holds.
const COLUMNS: usize = 90;

/// Markup, and about how far down its page it has come.
struct Paper<'a> {
    session: &'a Session,
    markup: String,
    used: f32,
}

impl Session {
    /// A table or a trace is printed from the screen, under this.
    pub fn printed(&self, with_solutions: bool) -> String {
        let mut paper = Paper { session: self, markup: String::new(), used: 0.0 };
        if self.mode == Mode::Practice {
            paper.worksheet(with_solutions);
        } else {
            paper.problem(&self.document);
            self.reading()
                .iter()
                .filter(|_| self.activity.bench().is_some())
                .for_each(|note| paper.sentence(&note.message));
            paper.trees();
        }
        paper.markup
    }
}

impl Paper<'_> {
    fn trees(&mut self) {
        let session = self.session;
        let sides = [msg!("compare-left"), msg!("compare-right")];
        for (run, side) in session.activity.runs().iter().zip(sides) {
            if session.activity.runs().get(1).is_some() {
                self.element("h2", &session.catalogue.text(&side));
            }
            self.rules(&run.document);
            let scope = if run.is_at_end() { Scope::Whole } else { Scope::UpTo(run.visit().step) };
            match &run.shown.sheet {
                Sheet::Tree => {
                    let (scene, warning) =
                        run.with_exporter(scope, true, |exporter| exporter.scene_within(MOST_PRINTED));
                    run.summary
                        .summing_up
                        .iter()
                        .filter(|_| run.is_at_end())
                        .take(1)
                        .chain(&warning)
                        .for_each(|message| self.sentence(message));
                    self.picture(&scene);
                }
                Sheet::Picture(_) => session
                    .scene(Wanted { extent: Extent::Whole, is_as_shown: true })
                    .iter()
                    .for_each(|scene| self.picture(scene)),
                _ => {}
            }
        }
    }

    fn worksheet(&mut self, with_solutions: bool) {
        let session = self.session;
        let catalogue = &self.session.catalogue;
        self.element(
            "h1",
            &catalogue.text(&if with_solutions { msg!("worksheet-solutions") } else { msg!("worksheet-title") }),
        );
        if !with_solutions {
            let blanks =
                [msg!("worksheet-name"), msg!("worksheet-date")].map(|name| svg::escape(&catalogue.text(&name)));
            let _ = write!(self.markup, "<p class=\"blanks\"><span>{}</span><span>{}</span></p>", blanks[0], blanks[1]);
        }
        self.markup.push_str("<ol class=\"worksheet\">");
        for document in session.worksheet() {
            let Ok(exercise) = Exercise::new(&document, catalogue) else { continue };
            let tree = exercise.scene(exercise.questions.len()).map(|(scene, ..)| scene);
            // An exercise starts a page unless it fits on this one, and the first shares its page with the title.
            self.used = 5.0 * LINE;
            self.markup.push_str("<li>");
            self.sentence(&if tree.is_some() { msg!("ask-tree") } else { exercise.questions[0].prompt.clone() });
            if document.bench.tool == Tool::Tree {
                self.problem(&document);
                self.rules(&document);
            } else {
                let given = |(name, line): &(Message, Line)| format!("{}:  {}", catalogue.text(name), line.text());
                self.listing(&Vec::from_iter(exercise.questions[0].givens.iter().map(given)).join("\n"));
            }
            match (with_solutions, &tree) {
                (true, Some(tree)) => {
                    exercise.ending.iter().for_each(|message| self.sentence(message));
                    self.picture(tree);
                }
                (true, None) => self.element("pre", &exercise.questions[0].solution(catalogue).join("\n")),
                // A hand needs half as much room again as print does.
                (false, _) => {
                    let wanted = tree.map_or(7.0 * LINE, |tree| 1.5 * tree.bounds.height().max(200.0));
                    let _ = write!(
                        self.markup,
                        "<div class=\"room\" style=\"height:{:.0}px\"></div>",
                        wanted.min(self.left().max(PAGE.y / 2.0))
                    );
                }
            }
            self.markup.push_str("</li>");
        }
        self.markup.push_str("</ol>");
    }

    /// The program with its clause numbers, and the query.
    fn problem(&mut self, document: &Document) {
        match document.bench.tool {
            Tool::Tree => self.listing(&format!("{}\n{}", document.numbered_program(), document.prompted_query())),
            Tool::Model => self.listing(&document.numbered_program()),
            _ => self.listing(&document.program),
        }
    }

    fn rules(&mut self, document: &Document) {
        self.element("p", &document.rules_in_words(&self.session.catalogue));
    }

    fn listing(&mut self, text: &str) {
        let rows: usize = text.lines().map(|line| line.chars().count().div_ceil(COLUMNS).max(1)).sum();
        let _ = write!(
            self.markup,
            "<pre class=\"listing\">{}</pre>",
            Vec::from_iter(text.lines().map(svg::escape)).join("\n")
        );
        self.used += (rows + 1) as f32 * LINE;
    }

    fn sentence(&mut self, message: &Message) {
        self.element("p", &self.session.catalogue.text(message));
    }

    fn element(&mut self, name: &str, text: &str) {
        let _ = write!(self.markup, "<{name}>{}</{name}>", Vec::from_iter(text.lines().map(svg::escape)).join("\n"));
        self.used += (text.chars().count().div_ceil(COLUMNS) as f32 + 0.4) * LINE;
    }

    fn left(&self) -> f32 {
        PAGE.y - self.used % PAGE.y
    }

    fn picture(&mut self, scene: &Scene) {
        let (parts, scale) = pages::pages(scene, self.left());
        for (index, part) in parts.iter().enumerate() {
            let left = part.left;
            let top = part.top;
            let width = part.width();
            let height = part.height();
            let class = if index == 0 { "scene" } else { "scene continued" };
            let _ = write!(
                self.markup,
                "<svg class=\"{class}\" viewBox=\"{left} {top} {width} {height}\" width=\"{:.0}\">",
                width * scale
            );
            for group in scene.groups.iter().filter(|group| group.bounds.overlaps(*part)) {
                svg::write_group(&mut self.markup, group);
            }
            self.markup.push_str("</svg>");
            self.used += height * scale;
        }
    }
}
