//! Opening and saving. A link or an example is only on loan: the first edit saves it as a program of its own, so
//! nothing that the user wrote is ever overwritten.

use super::{Activity, Mode, Session};
use crate::document::lessons::{Lesson, STARTERS};
use crate::document::shelf::{Shelf, Slot};
use crate::document::{Document, Practice, Setting, link};
use crate::message::{Catalogue, Language, msg};
use crate::named::Named;
use crate::syntax::encoding::{self, Decoded};
use crate::workbench::Tool;
use std::rc::Rc;

/// Where the open document came from.
#[derive(Clone, PartialEq, Debug)]
pub enum Source {
    /// These two keep the fragment that opened them.
    Link(String),
    Lesson(Lesson, String),
    /// Made by one tool for another. It has a link's fragment.
    Made(String),
    /// The example that a first visit shows.
    Welcome,
    New,
    Kept(Slot),
}

pub struct Work {
    pub shelf: Shelf,
    pub source: Source,
    /// The last edit could not be saved.
    pub is_unsaved: bool,
}

impl Work {
    pub(super) fn new(shelf: Shelf) -> Self {
        Self { shelf, source: Source::New, is_unsaved: false }
    }

    pub fn address(&self) -> String {
        match &self.source {
            Source::Link(fragment) | Source::Made(fragment) | Source::Lesson(_, fragment) => fragment
                .split('&')
                .filter(|field| !["mode=practice", "mode=present", "paused"].contains(field))
                .collect::<Vec<_>>()
                .join("&"),
            Source::Kept(slot) => format!("saved={}", slot.id),
            Source::Welcome | Source::New => String::new(),
        }
    }

    /// The open example, if it has a title.
    pub fn lesson(&self) -> Option<Lesson> {
        if let Source::Lesson(lesson, _) = self.source {
            Some(lesson).filter(|lesson| !STARTERS.contains(lesson))
        } else {
            None
        }
    }

    pub fn slot(&self) -> Option<&Slot> {
        if let Source::Kept(slot) = &self.source { Some(slot) } else { None }
    }

    /// What to call a file made from the document.
    pub fn file_stem(&self) -> &str {
        match &self.source {
            Source::Kept(slot) if !slot.name.is_empty() => slot.name.strip_suffix(".pl").unwrap_or(&slot.name),
            Source::Lesson(lesson, _) => lesson.name,
            _ => "program",
        }
    }

    pub(super) fn save(&mut self, document: &Document) {
        let old = self.slot().cloned();
        let saved = self.shelf.save(old.as_ref(), document);
        self.is_unsaved = saved.is_none();
        let Some(slot) = saved else { return };
        // A copy of a link does not displace the user's own work as what a plain visit opens.
        let is_new = old.is_none_or(|old| old.id != slot.id);
        if is_new && !matches!(self.source, Source::Link(_) | Source::Made(_)) {
            self.shelf.make_current(&slot.id);
        }
        self.source = Source::Kept(slot);
    }

    /// A change of settings alone is not worth a copy.
    pub(super) fn save_if_kept(&mut self, document: &Document) {
        if self.slot().is_some() {
            self.save(document);
        }
    }

    pub fn is_replaced(&self) -> bool {
        self.slot().is_some_and(|slot| self.shelf.is_replaced(slot))
    }

    /// It goes to a slot of its own.
    pub(super) fn save_if_lost(&mut self, document: &Document) {
        if let Source::Kept(slot) = &mut self.source
            && self.shelf.is_lost(slot)
        {
            self.save(document);
        }
    }

    pub(super) fn rename(&mut self, id: &str, name: String) {
        let Some((kept, mut slot)) = self.shelf.open(id) else { return };
        let is_open = self.slot().is_some_and(|open| open.holds_the_same_as(&slot));
        slot.name = name;
        if let Some(slot) = self.shelf.save(Some(&slot), &kept.document).filter(|_| is_open) {
            self.source = Source::Kept(slot);
        }
    }

    pub(super) fn delete(&mut self, id: &str) {
        self.shelf.delete(id);
        if self.slot().is_some_and(|slot| slot.id == id) {
            self.source = Source::New;
        }
    }
}

impl Session {
    /// Opens what a fragment names. If it names nothing, or cannot be read, the user's own work opens.
    pub(super) fn open_address(&mut self, fragment: &str) {
        let fragment = fragment.trim_start_matches('#');
        let mut notices = Vec::new();
        let fields = link::decode(fragment).map_err(|fault| notices.push(fault)).unwrap_or_default();
        self.is_paused = fields.get("paused").is_some();
        self.mode = fields.get("mode").and_then(Mode::from_name).unwrap_or_default();
        if let Some(language) = fields.get("lang").and_then(Language::from_tag) {
            self.catalogue = Rc::new(Catalogue::new(language));
        }
        let kept = fields.get("saved").map(|id| self.work.shelf.open(id));
        let of_the_tool = fields.get("tool").and_then(Tool::from_name).map(|tool| Some(Lesson::first_of(tool)));
        let lesson = fields.get("lesson").map(Lesson::named).or(of_the_tool);
        notices.extend(matches!(kept, Some(None)).then(|| msg!("link-not-here")));
        notices.extend((lesson == Some(None)).then(|| msg!("link-no-lesson")));
        if self.open_course(&fields) {
            notices.append(&mut self.notices);
        } else if let Some((document, faults)) = fields.document() {
            self.open(Source::Link(fragment.into()), document);
            notices.extend(faults);
        } else if let Some(lesson) = lesson.flatten() {
            let mut document = lesson.document(&self.catalogue);
            notices.extend(fields.iter().filter_map(|(name, value)| document.set(name, value).err()));
            self.open(Source::Lesson(lesson, fragment.into()), document);
        } else if self.mode == Mode::Practice && kept.is_none() {
            self.practise(super::Practise::Starters);
        } else if let Some((kept, slot)) = kept.flatten().or_else(|| self.work.shelf.current()) {
            self.open(Source::Kept(slot), kept.document);
        } else {
            self.open(Source::Welcome, Lesson::first().document(&self.catalogue));
        }
        self.notices = notices;
    }

    /// An example that has not been edited changes its names too.
    pub(super) fn set_language(&mut self, language: Language) {
        self.catalogue = Rc::new(Catalogue::new(language));
        let lesson = match self.work.source {
            Source::Lesson(lesson, _) => Some(lesson),
            Source::Welcome => Some(Lesson::first()),
            _ => None,
        };
        if self.course.entries.get(self.course.index).is_some_and(|entry| entry.starts_with("lesson=")) {
            return self.go_to_exercise(self.course.index);
        }
        if lesson.is_some() {
            self.put_down_assignment();
        }
        let translated = lesson.map(|lesson| lesson.document(&self.catalogue));
        self.edits += 1;
        self.change(|document| {
            if let Some(Document { program, query, versus, practice, .. }) = translated {
                document.practice =
                    Practice { task: document.practice.task, level: document.practice.level, ..practice };
                (document.program, document.query) = (program, query);
                versus
                    .into_iter()
                    .filter(|own| matches!(own, Setting::Query(_)))
                    .for_each(|own| document.set_versus(own));
            }
        });
    }

    pub(super) fn open_lesson(&mut self, lesson: Lesson) {
        self.is_paused = false;
        self.open(Source::Lesson(lesson, format!("lesson={}", lesson.name)), lesson.document(&self.catalogue));
        if matches!(self.activity, Activity::Exercise(Err(_))) {
            self.leave_practice();
        }
    }

    /// The file becomes a program of its own, asked the first query that it holds.
    pub(super) fn open_file(&mut self, name: String, bytes: &[u8]) {
        let Decoded { text, warning } = match encoding::decode(bytes) {
            Ok(decoded) => decoded,
            Err(message) => return self.notices = vec![message],
        };
        let mut document = Document { program: text, ..self.document.blank() };
        document.query = document.read_program().queries.into_iter().next().unwrap_or_default();
        self.open(Source::New, document);
        self.work.save(&self.document);
        if let Some(id) = self.work.slot().map(|slot| slot.id.clone()) {
            self.work.rename(&id, name);
        }
        self.notices.extend(warning);
    }

    pub(super) fn open_kept(&mut self, id: &str) {
        if let Some((kept, slot)) = self.work.shelf.open(id) {
            self.work.shelf.make_current(id);
            self.open(Source::Kept(slot), kept.document);
        }
    }

    pub(super) fn open(&mut self, source: Source, document: Document) {
        // A link that the page made shows what its author saw.
        let is_as_shared = matches!(&source, Source::Link(fragment) if fragment.split('&').any(|field| field == "v=1" || field.starts_with("style=")));
        let document = if is_as_shared { document } else { self.in_own_notation(document) };
        let is_of_a_teacher = self.put_down_assignment() && !self.is_author();
        let old = (std::mem::replace(&mut self.work.source, source), std::mem::replace(&mut self.document, document));
        // An exercise does not displace the work that it was started from.
        let was_practising = matches!(self.activity, Activity::Exercise(_));
        if self.openings > 0 && !is_of_a_teacher && (!was_practising || !matches!(old.0, Source::Made(_))) {
            self.set_aside.retain(|(_, document)| document.bench.tool != old.1.bench.tool);
            self.set_aside.push(old);
        }
        self.work.is_unsaved = false;
        self.testing = Default::default();
        // An exercise that is opened again keeps the student's names.
        if !was_practising {
            self.activity = Activity::Nothing;
        }
        self.notices.clear();
        self.course = Default::default();
        self.openings += 1;
        self.rebuild();
    }
}
