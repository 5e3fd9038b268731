//! Exercises on paper, with room to work or with their solutions.

use super::paper::{LINE, Paper};
use crate::diagnose::Job;
use crate::document::{Document, Task};
use crate::draw::export::svg;
use crate::draw::pages::PAGE;
use crate::draw::{Line, Table};
use crate::message::{Message, msg};
use crate::practice::{Exercise, demands_in_words, programming};
use crate::workbench::Tool;
use std::fmt::Write;

/// A model solution is run while the browser waits to print.
const MOST_NODES: usize = 20_000;

impl Paper<'_> {
    pub(super) fn worksheet(&mut self, with_solutions: bool) {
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
            // An exercise starts a page unless it fits on this one, and the first shares its page with the title.
            self.used = 5.0 * LINE;
            let start = self.markup.len();
            self.markup.push_str("<li>");
            match self.exercise(&document, with_solutions) {
                Ok(()) => self.markup.push_str("</li>"),
                Err(_) => self.markup.truncate(start),
            }
        }
        self.markup.push_str("</ol>");
    }

    fn exercise(&mut self, document: &Document, with_solutions: bool) -> Result<(), Message> {
        if document.task().is_some_and(Task::is_programming) {
            return self.programming(document, with_solutions);
        }
        let catalogue = &self.session.catalogue;
        let exercise = Exercise::new(document, catalogue)?;
        if let Some(working) = exercise.working.clone() {
            self.sentence(&working.instruction());
            self.statement(document);
            let given = working.table(catalogue);
            let solved = exercise.worked_out(catalogue);
            let whole = solved.working.as_ref().map_or(Table::default(), |working| working.table(catalogue));
            self.table(if with_solutions { &whole } else { &given });
            match with_solutions {
                true => solved
                    .ending
                    .iter()
                    .filter(|_| solved.questions.is_empty())
                    .for_each(|message| self.sentence(message)),
                false => self.room(2.0 * LINE * (whole.rows.len() - given.rows.len()).max(4) as f32),
            }
            return Ok(());
        }
        let tree = exercise.scene(exercise.questions.len()).map(|(scene, ..)| scene);
        self.sentence(&if tree.is_some() { msg!("ask-tree") } else { exercise.questions[0].prompt.clone() });
        self.statement(document);
        if document.bench.tool == Tool::Tree {
            self.problem(document);
            self.rules(document);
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
            (false, _) => self.room(tree.map_or(7.0 * LINE, |tree| 1.5 * tree.bounds.height().max(200.0))),
        }
        Ok(())
    }

    fn programming(&mut self, document: &Document, with_solutions: bool) -> Result<(), Message> {
        let catalogue = &self.session.catalogue;
        let mut limited = document.clone();
        limited.budget.nodes = limited.budget.nodes.min(MOST_NODES);
        let (marker, starter) = Job::new(programming(limited)).finish()?;
        let is_debugging = document.task() == Some(Task::Debug);
        self.sentence(&if is_debugging { msg!("instruction-debug") } else { msg!("instruction-write") });
        self.statement(document);
        demands_in_words(&marker.demands).iter().for_each(|demand| self.sentence(demand));
        if !starter.trim().is_empty() && (is_debugging || !with_solutions) {
            self.listing(starter.trim_end());
        }
        let checks = marker.checks.iter().map(|check| match check.expectation() {
            Some(expected) => format!("?- {}.   % {}", check.text, catalogue.text(expected)),
            None => check.text.clone(),
        });
        self.listing(&Vec::from_iter(checks).join("\n"));
        if with_solutions {
            self.sentence(&msg!("worksheet-model"));
            self.listing(&document.program);
        } else {
            let lines = document.program.lines().count().saturating_sub(starter.lines().count());
            self.room(2.0 * LINE * (lines + 2) as f32);
        }
        Ok(())
    }

    fn statement(&mut self, document: &Document) {
        for paragraph in document.practice.statement.lines().filter(|line| !line.trim().is_empty()) {
            self.element("p", &crate::message::Prose::with_code(paragraph).plain());
        }
    }

    fn table(&mut self, table: &Table) {
        self.markup.push_str("<table>");
        for row in &table.rows {
            let cells = row.iter().map(|cell| format!("<td>{}</td>", svg::escape(&cell.text())));
            let _ = write!(self.markup, "<tr>{}</tr>", String::from_iter(cells));
            self.used += LINE;
        }
        self.markup.push_str("</table>");
    }

    fn room(&mut self, wanted: f32) {
        let _ = write!(
            self.markup,
            "<div class=\"room\" style=\"height:{:.0}px\"></div>",
            wanted.min(self.left().max(PAGE.y / 2.0))
        );
    }
}
