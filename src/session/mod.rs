//! The state of the page and every way it can change. Nothing here knows the browser, so native tests cover it.

mod camera;
mod problems;
mod run;
mod spotlight;
#[cfg(test)]
mod tests;
mod work;

pub use camera::Camera;
pub use problems::Problem;
pub use run::{Move, Picture, Run};
pub use work::Source;

use crate::document::lessons::Lesson;
use crate::document::shelf::Shelf;
use crate::document::{Document, link};
use crate::draw::Key;
use crate::engine::Budget;
use crate::message::{Catalogue, Language, Message};
use crate::syntax::{Diagnostic, Fix, Origin, Span};
use crate::tree::{Limit, NodeId, Outcome};
use std::rc::Rc;
use work::Work;

/// The work done between two frames: a few milliseconds.
const FUEL_PER_SLICE: u64 = 1_000_000;

const MOST_TRANSLATIONS: usize = 200;

#[derive(Clone, PartialEq, Debug)]
pub enum Action {
    /// The text was typed. It is saved at once, and read at the next [`Action::Rebuild`].
    Edit(Origin, String),
    EditInput(String),
    /// Takes one of the queries found in the program.
    Ask(String),
    Rebuild,
    Grow,
    Stop,
    Continue,
    LimitDepth,
    UsePrologOrder,
    /// Sets a field of the document.
    Set(&'static str, String),
    ApplyFix(Origin, Fix),
    Move(Move),
    TogglePlay,
    /// One step of playing.
    Tick,
    /// A click on a box or a badge, or on the background.
    Click(Option<Key>),
    ToggleFold(NodeId),
    OpenAddress(String),
    OpenLesson(Lesson),
    OpenKept(String),
    OpenOwnWork,
    /// A file's name and bytes.
    OpenFile(String, Vec<u8>),
    New,
    Rename(String, String),
    Delete(String),
    Dismiss,
}

/// What the page hook `data-state` says.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum State {
    Running,
    Ready,
    Invalid,
}

/// What was found in the text when it was last read.
#[derive(Default)]
pub struct Listing {
    pub clause_spans: Vec<Span>,
    /// How many clauses could not be read.
    pub unread: usize,
    pub queries: Vec<String>,
    /// The number and the clause of each grammar rule.
    pub translations: Vec<(u32, String)>,
    pub reads_input: bool,
    diagnostics: Vec<Diagnostic>,
}

pub struct Session {
    pub catalogue: Rc<Catalogue>,
    pub document: Document,
    pub work: Work,
    /// The last tree that could be built. It stays while the text does not parse.
    pub run: Option<Run>,
    pub listing: Listing,
    /// About the link or the storage, until dismissed.
    pub notices: Vec<Message>,
    pub is_playing: bool,
    /// The text has changed since it was read.
    pub is_edited: bool,
    /// Counts the edits, and the documents opened.
    pub edits: u64,
    pub openings: u64,
    is_invalid: bool,
    runs: u64,
}

impl Session {
    pub fn new(shelf: Shelf, language: Language, fragment: &str) -> Self {
        let mut session = Self {
            catalogue: Rc::new(Catalogue::new(language)),
            document: Document::default(),
            work: Work::new(shelf),
            run: None,
            listing: Listing::default(),
            notices: Vec::new(),
            is_playing: false,
            is_edited: false,
            edits: 0,
            openings: 0,
            is_invalid: false,
            runs: 0,
        };
        session.open_address(fragment);
        session
    }

    pub fn update(&mut self, action: Action) {
        self.is_playing &= matches!(action, Action::Tick | Action::Grow | Action::TogglePlay | Action::Click(_));
        match action {
            Action::Edit(origin, text) => self.edit(origin, text),
            Action::EditInput(text) => {
                self.document.input = text;
                self.note_edit();
            }
            Action::Ask(query) => {
                self.edit(Origin::Query, query);
                self.rebuild();
            }
            Action::OpenFile(name, bytes) => self.open_file(name, &bytes),
            Action::Rebuild => self.rebuild(),
            Action::Grow => self.with_run(|run| run.grow(FUEL_PER_SLICE)),
            Action::Stop => self.with_run(Run::stop),
            Action::Continue => self.go_further(),
            Action::LimitDepth => self.limit_depth(),
            Action::UsePrologOrder => {
                self.change(|document| document.set("select", "leftmost").and(document.set("search", "dfs")))
            }
            Action::Set(name, value) => self.change(|document| document.set(name, &value)),
            Action::ApplyFix(origin, fix) => self.apply_fix(origin, &fix),
            Action::Move(to) => self.with_run(|run| run.go(to)),
            Action::TogglePlay => self.toggle_play(),
            Action::Tick => {
                self.with_run(|run| run.go(Move::Forward));
                self.is_playing &= self.run.as_ref().is_some_and(|run| !run.is_at_end());
            }
            Action::Click(key) => self.with_run(|run| run.click(key)),
            Action::ToggleFold(node) => self.with_run(|run| run.toggle_fold(node)),
            Action::OpenAddress(fragment) => self.open_address(&fragment),
            Action::OpenLesson(lesson) => self.open_lesson(lesson),
            Action::OpenKept(id) => self.open_kept(&id),
            Action::OpenOwnWork => self.open_address(""),
            Action::New => self.open(Source::New, Document::default()),
            Action::Rename(id, name) => self.work.rename(&id, name),
            Action::Delete(id) => self.work.delete(&id),
            Action::Dismiss => self.notices.clear(),
        }
    }

    pub fn state(&self) -> State {
        match &self.run {
            _ if self.is_edited => State::Running,
            _ if self.is_invalid => State::Invalid,
            Some(run) if run.is_growing() => State::Running,
            _ => State::Ready,
        }
    }

    /// The run, if it is the tree of the text as it stands.
    pub fn fresh_run(&self) -> Option<&Run> {
        self.run.as_ref().filter(|_| !self.is_edited && !self.is_invalid)
    }

    /// The fragment of a link to what is on the screen.
    pub fn link(&self) -> String {
        let step = self.fresh_run().filter(|run| !run.is_at_end()).map(Run::step);
        link::encode(Document { step, ..self.document.clone() }.fields())
    }

    fn edit(&mut self, origin: Origin, text: String) {
        let field = if origin == Origin::Program { &mut self.document.program } else { &mut self.document.query };
        if *field != text {
            *field = text;
            self.note_edit();
        }
    }

    fn note_edit(&mut self) {
        (self.is_edited, self.edits) = (true, self.edits + 1);
        self.work.save(&self.document);
    }

    fn apply_fix(&mut self, origin: Origin, fix: &Fix) {
        let mut text = if origin == Origin::Program { &self.document.program } else { &self.document.query }.clone();
        if !self.is_edited && text.get(fix.span.range()).is_some() {
            text.replace_range(fix.span.range(), &fix.replacement);
            self.edit(origin, text);
            self.rebuild();
        }
    }

    fn change(&mut self, change: impl FnOnce(&mut Document) -> Result<(), Message>) {
        let before = self.document.clone();
        self.notices.extend(change(&mut self.document).err());
        self.work.save_if_kept(&self.document);
        let (old, new) = (before.budget, self.document.budget);
        let only_grows =
            new.nodes >= old.nodes && new.answers.unwrap_or(usize::MAX) >= old.answers.unwrap_or(usize::MAX);
        if self.fresh_run().is_some() && self.document.has_the_tree_of(&before) && only_grows {
            self.with_run(|run| run.extend(new));
            self.update(Action::Grow);
        } else {
            self.rebuild();
        }
    }

    /// Raises the limit at which the search stopped.
    fn go_further(&mut self) {
        const DEEPER: u32 = 4;
        let outcome = self.run.as_ref().and_then(|run| run.tree().outcome);
        self.change(|Document { budget, .. }| {
            match outcome {
                Some(Outcome::Limit(Limit::Depth)) => {
                    budget.depth = budget.depth.map(|depth| depth.saturating_add(DEEPER))
                }
                Some(Outcome::Limit(Limit::Answers)) => {
                    budget.answers = budget.answers.map(|answers| answers.saturating_mul(2))
                }
                Some(Outcome::Limit(Limit::Work)) => {
                    budget.nodes = budget.nodes.max(Budget::default().nodes).saturating_mul(2)
                }
                Some(_) => budget.nodes = budget.nodes.saturating_mul(2),
                None => {}
            }
            Ok(())
        });
    }

    fn limit_depth(&mut self) {
        let depth = self.run.as_ref().map(Run::useful_depth);
        self.change(|Document { budget, .. }| {
            *budget = Budget { depth, nodes: budget.nodes.max(Budget::default().nodes), ..*budget };
            Ok(())
        });
    }

    fn toggle_play(&mut self) {
        self.is_playing = !self.is_playing;
        if self.is_playing && self.run.as_ref().is_some_and(Run::is_at_end) {
            self.with_run(|run| run.go(Move::First));
        }
    }

    fn rebuild(&mut self) {
        let program = self.document.read_program();
        let translations = program.translations().take(MOST_TRANSLATIONS).collect();
        let (clause_spans, unread, queries) = (program.clause_spans(), program.unread(), program.queries.clone());
        let (loaded, diagnostics) = program.with_query(&self.document.query);
        let reads_input = loaded.as_ref().map_or(self.listing.reads_input, |loaded| loaded.reads_input);
        self.listing = Listing { clause_spans, unread, queries, translations, reads_input, diagnostics };
        // Leaving clauses out is agreed to for these errors, not for all that may come.
        self.document.keep_going &= unread > 0;
        let loaded = loaded.filter(|_| unread == 0 || self.document.keep_going);
        (self.is_edited, self.is_invalid) = (false, loaded.is_none());
        let step = self.document.step.take();
        let Some(loaded) = loaded else { return self.with_run(Run::stop) };
        // The old record goes first, so that the two never take memory at once.
        self.run = None;
        self.runs += 1;
        let engine = self.document.start(loaded);
        self.run = Some(Run::new(engine, self.catalogue.clone(), self.document.notation, step, self.runs));
        self.with_run(|run| run.grow(FUEL_PER_SLICE));
    }

    fn with_run(&mut self, act: impl FnOnce(&mut Run)) {
        if let Some(run) = &mut self.run {
            act(run);
        }
    }
}
