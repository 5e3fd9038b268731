//! Practice on the page: choosing an exercise, going through a set, and the progress made.

mod assignment;
mod attempt;

pub use assignment::Assignment;
pub use attempt::{Feedback, OpenExercise};

use super::{Mode, Session, Source};
use crate::document::lessons::{self, Lesson};
use crate::document::{Document, Setting, Task, link};
use crate::message::{Catalogue, Language, msg};
use crate::named::Named;
use crate::practice::draft::Draft;
use crate::practice::generate::{Difficulty, Topic, generate};
use crate::practice::progress::{self, Progress, Record};
use crate::practice::task_name;
use crate::workbench::Tool;

const MOST_IN_A_SET: usize = 50;

#[derive(Clone, PartialEq, Debug)]
pub enum Practise {
    /// On what is open, or else on the starter set.
    Begin,
    Toggle(usize),
    Type(usize, String),
    Check,
    Hint,
    ShowMe,
    /// Takes back the last step of a working.
    Undo,
    Restart,
    /// From the tree of a test.
    BackToTests,
    /// A setting of the exercise itself, and not of the student's program.
    Configure(Setting),
    Starters,
    GoTo(usize),
    Generate(Topic, Difficulty, u64),
    AddToMySet,
    RemoveFromMySet(usize),
}

/// The exercises that are being gone through. A link fixes their level.
#[derive(Clone, Default)]
pub struct Course {
    /// Each is the fragment of a link.
    pub entries: Vec<String>,
    pub index: usize,
}

impl Session {
    /// What is being practised. In a programming exercise, the open document is the student's own.
    pub fn exercise(&self) -> &Document {
        self.assignment.as_ref().map_or(&self.document, |assignment| &assignment.exercise)
    }

    pub(super) fn leave_practice(&mut self) {
        (self.mode, self.course) = Default::default();
        self.leave_assignment();
        self.rebuild();
    }

    /// Whether the open document is worth staying on, even if its first task cannot be set.
    fn offers_practice(&self) -> bool {
        let document = &self.document;
        self.work.source != Source::Welcome
            && !document.program.trim().is_empty()
            && document.task().is_some()
            && if document.bench.tool == Tool::Tree {
                self.listing.unread == 0 || document.keep_going
            } else {
                !self.is_invalid
            }
    }

    pub(super) fn keep_record(&mut self, record: Record) {
        self.progress = Progress::change(&mut self.work.shelf, |progress| {
            progress.records.retain(|old| old.id != record.id);
            progress.records.push(record);
        });
    }

    pub(super) fn practise(&mut self, action: Practise) {
        match action {
            Practise::Begin if self.mode == Mode::Practice => {}
            Practise::Begin if !self.offers_practice() => self.practise(Practise::Starters),
            Practise::Begin => {
                self.mode = Mode::Practice;
                self.rebuild();
            }
            Practise::Starters => {
                self.progress = Progress::load(&self.work.shelf);
                self.course.entries =
                    lessons::STARTERS.iter().map(|lesson| format!("lesson={}", lesson.name)).collect();
                let is_done = |entry: &String| self.exercise_at(entry).is_some_and(|document| self.is_done(&document));
                self.go_to_exercise(self.course.entries.iter().position(|entry| !is_done(entry)).unwrap_or(0));
            }
            Practise::GoTo(index) => self.go_to_exercise(index),
            Practise::Generate(topic, difficulty, seed) => {
                self.drawn = (topic, difficulty);
                if let Some(mut document) = generate(topic, difficulty, seed, &self.catalogue) {
                    let before = self.exercise();
                    document.look.notation = before.look.notation;
                    if document.task() == Some(Task::Build) {
                        document.practice.level = before.practice.level;
                        document.practice.task =
                            before.task().filter(|&task| task == Task::Predict).unwrap_or_default();
                    }
                    self.open_exercise(document, Course::default());
                }
            }
            Practise::Configure(setting) => {
                self.put_down_assignment();
                setting.apply(&mut self.document);
                // What a teacher writes for an exercise is work to keep.
                if self.document.task().is_some_and(Task::is_programming) {
                    self.work.save(&self.document);
                } else {
                    self.work.save_if_kept(&self.document);
                }
                self.rebuild();
            }
            Practise::AddToMySet => {
                let entry = link::encode(self.exercise().fields());
                self.progress = Progress::change(&mut self.work.shelf, |progress| {
                    progress.set.extend(
                        (progress.set.len() < MOST_IN_A_SET && !progress.set.contains(&entry)).then_some(entry),
                    );
                });
            }
            Practise::RemoveFromMySet(index) => {
                let entry = self.progress.set.get(index).cloned();
                self.progress = Progress::change(&mut self.work.shelf, |progress| {
                    progress.set.retain(|other| Some(other) != entry.as_ref())
                });
            }
            action if self.assignment.is_some() => self.work_on_assignment(action),
            action => self.answer(action),
        }
    }

    /// The set that a link names. False if it names none.
    pub(super) fn open_course(&mut self, fields: &link::Fields) -> bool {
        let entries: Vec<_> = fields
            .get("exercises")
            .unwrap_or_default()
            .split_whitespace()
            .take(MOST_IN_A_SET)
            .map(String::from)
            .collect();
        let index = fields
            .get("exercise")
            .and_then(|number| number.parse::<usize>().ok())
            .map_or(0, |number| number.saturating_sub(1));
        let document = entries.get(index).and_then(|entry| self.exercise_as_begun(entry));
        let is_named = !entries.is_empty();
        match document {
            Some(document) => self.open_exercise(document, Course { entries, index }),
            None if is_named => {
                self.practise(Practise::Starters);
                self.notices = vec![msg!("link-damaged")];
            }
            None => {}
        }
        is_named
    }

    pub(super) fn go_to_exercise(&mut self, index: usize) {
        match self.course.entries.get(index).and_then(|entry| self.exercise_as_begun(entry)) {
            Some(document) => self.open_exercise(document, Course { index, ..self.course.clone() }),
            None => self.notices = vec![msg!("link-damaged")],
        }
    }

    fn open_exercise(&mut self, document: Document, course: Course) {
        self.mode = Mode::Practice;
        self.open(Source::Made(link::encode(document.fields())), document);
        self.course = course;
    }

    pub fn exercise_at(&self, entry: &str) -> Option<Document> {
        exercise_in(entry, &self.catalogue)
    }

    /// An exercise of the starter set has other names in each language, so it stays in the one that it was begun in.
    fn exercise_as_begun(&self, entry: &str) -> Option<Document> {
        let is_begun = |document: &Document| {
            let id = progress::id_of(document);
            Draft::load(&self.work.shelf, &id) != Draft::default()
                || self.progress.record(&id).is_some_and(|record| record.answered < record.questions)
        };
        let own = self.exercise_at(entry)?;
        let others = Language::all().filter(|&language| {
            language != self.catalogue.language() && entry.starts_with("lesson=") && !is_begun(&own)
        });
        let begun = others.filter_map(|language| exercise_in(entry, &Catalogue::new(language))).find(is_begun);
        Some(begun.unwrap_or(own))
    }

    pub fn is_done(&self, document: &Document) -> bool {
        self.progress.record(&progress::id_of(document)).is_some_and(|record| record.answered == record.questions)
    }

    pub fn title_of(&self, document: &Document) -> String {
        let practice = &document.practice;
        let subject = match document.task() {
            // Its program must not show.
            Some(Task::Write | Task::Debug) => {
                let texts = [&practice.queries, &document.query, &practice.statement, &document.tests];
                texts.iter().find_map(|text| text.trim().lines().next()).unwrap_or_default().to_owned()
            }
            Some(Task::Build | Task::Predict) => document.query.clone(),
            _ => document.program.trim().replace('\n', "  "),
        };
        let is_built = document.task() == Some(Task::Build);
        let level = if is_built {
            format!(" ({})", self.catalogue.text(&msg!("practice-level", level = document.practice.level.name())))
        } else {
            String::new()
        };
        format!(
            "{}{level}: {}",
            self.catalogue.text(&task_name(document)),
            subject.chars().take(60).collect::<String>()
        )
    }

    /// The fragment of a link to some exercises.
    pub fn course_link(entries: &[String], index: usize) -> String {
        format!("{}&mode=practice&exercise={}", link::encode(vec![("exercises".into(), entries.join(" "))]), index + 1)
    }

    /// For the student to copy.
    pub fn progress_summary(&self) -> String {
        let line = |Record { title, answered, questions, mistakes, hints, shown, .. }: &Record| {
            let counts = msg!("practice-counts", mistakes = *mistakes, hints = *hints, shown = *shown);
            format!("{title} — {answered}/{questions}. {}\n", self.catalogue.text(&counts))
        };
        self.progress.records.iter().map(line).collect::<String>() + &self.catalogue.text(&msg!("practice-not-secure"))
    }

    /// The user's own set if there is one, or else the exercises that are open.
    pub(super) fn worksheet(&self) -> Vec<Document> {
        let entries = if self.progress.set.is_empty() { &self.course.entries } else { &self.progress.set };
        let documents = entries.iter().filter_map(|entry| self.exercise_at(entry));
        documents
            .map(|document| self.in_own_notation(document))
            .chain(entries.is_empty().then(|| self.exercise().clone()))
            .collect()
    }
}

fn exercise_in(entry: &str, catalogue: &Catalogue) -> Option<Document> {
    let fields = link::decode_within(entry, crate::limits::LINK_BYTES / MOST_IN_A_SET).ok()?;
    let lesson = || {
        let mut document = Lesson::named(fields.get("lesson")?)?.document(catalogue);
        fields.iter().try_for_each(|(name, value)| document.set(name, value)).ok().map(|()| document)
    };
    fields.document().map(|(document, _)| document).or_else(lesson)
}
