//! Practice on the page: answering, hints, going through a set, and the worksheet.

use super::{Activity, Listing, Mode, Picture, Session, Source};
use crate::document::lessons::{self, Lesson};
use crate::document::{Document, link};
use crate::message::{Catalogue, Message, msg};
use crate::named::Named;
use crate::practice::generate::{Difficulty, Topic, generate};
use crate::practice::progress::{self, Progress, Record};
use crate::practice::{Exercise, Question, Reply, task_name};
use crate::tree::NamesByStep;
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
    Restart,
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

pub enum Feedback {
    Right,
    Wrong(Message),
    Shown(Vec<String>),
}

pub struct OpenExercise {
    pub exercise: Exercise,
    pub record: Record,
    pub reply: Reply,
    pub feedback: Option<Feedback>,
    /// Of the current question.
    pub hints_given: usize,
    pub picture: Option<Picture>,
    pub nodes_drawn: usize,
    names: NamesByStep,
}

impl OpenExercise {
    pub fn question(&self) -> Option<&Question> {
        self.exercise.questions.get(self.record.answered)
    }

    fn move_to(&mut self, answered: usize, feedback: Option<Feedback>, subject: u64) {
        self.record.answered = answered;
        self.feedback = feedback;
        self.hints_given = 0;
        self.reply = self.question().map(Question::blank_reply).unwrap_or_default();
        if let Some((scene, place, drawn)) = self.exercise.scene(answered) {
            self.picture = Some(Picture::still(scene, subject << 32 | answered as u64, place));
            self.nodes_drawn = drawn;
        }
    }

    fn check(&mut self, subject: u64, document: &Document, catalogue: &Catalogue) {
        match self.question().map(|question| question.mark(&self.reply)) {
            Some(Ok(())) => {
                if let Some((node, names)) = self.question().and_then(|question| question.own_names(&self.reply)) {
                    self.names.insert(node, names);
                    self.rename(document, catalogue);
                }
                self.move_to(self.record.answered + 1, Some(Feedback::Right), subject)
            }
            Some(Err(mistake)) => {
                // A slip of the keyboard is no mistake of logic.
                self.record.mistakes += usize::from(!["mistake-unreadable", "mistake-empty"].contains(&&*mistake.code));
                self.feedback = Some(Feedback::Wrong(mistake));
            }
            None => {}
        }
    }

    /// Asks the same questions in the names given so far.
    fn rename(&mut self, document: &Document, catalogue: &Catalogue) {
        let renamed = Exercise::with_names(document, catalogue, &self.names);
        if let Some(exercise) = renamed.ok().filter(|exercise| exercise.questions.len() == self.record.questions) {
            self.exercise = exercise;
        }
    }
}

impl Session {
    pub(super) fn set_exercise(&mut self) {
        self.document.step = None;
        let clause_spans = if self.document.bench.tool == Tool::Tree {
            self.document.read_program().clause_spans()
        } else {
            Vec::new()
        };
        (self.listing, self.progress) =
            (Listing { clause_spans, ..Listing::default() }, Progress::load(&self.work.shelf));
        // Another notation for the same exercise keeps the student's names.
        let id = progress::id_of(&self.document);
        let names = match std::mem::take(&mut self.activity) {
            Activity::Exercise(Ok(attempt)) if attempt.record.id == id => attempt.names,
            _ => NamesByStep::default(),
        };
        let attempt = Exercise::with_names(&self.document, &self.catalogue, &names).map(|exercise| {
            let questions = exercise.questions.len();
            let earlier = self.progress.record(&id).filter(|record| record.questions == questions).cloned();
            let record =
                earlier.unwrap_or(Record { id, title: self.title_of(&self.document), questions, ..Record::default() });
            let (reply, feedback, picture) = Default::default();
            let mut attempt =
                OpenExercise { exercise, record, reply, feedback, hints_given: 0, picture, nodes_drawn: 0, names };
            attempt.move_to(attempt.record.answered.min(questions), None, self.openings);
            attempt
        });
        self.is_edited = false;
        self.is_invalid = attempt.is_err();
        self.activity = Activity::Exercise(attempt.map(Box::new));
    }

    pub(super) fn leave_practice(&mut self) {
        (self.mode, self.course) = Default::default();
        self.rebuild();
    }

    pub(super) fn practise(&mut self, action: Practise) {
        match action {
            Practise::Begin if self.mode == Mode::Practice => {}
            Practise::Begin
                if self.work.source == Source::Welcome || Exercise::new(&self.document, &self.catalogue).is_err() =>
            {
                self.practise(Practise::Starters)
            }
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
                if let Some(document) = generate(topic, difficulty, seed) {
                    self.open_exercise(
                        Document { practice: self.document.practice, look: self.document.look, ..document },
                        Course::default(),
                    );
                }
            }
            Practise::AddToMySet => {
                let entry = link::encode(self.document.fields());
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
            action => self.answer(action),
        }
    }

    fn answer(&mut self, action: Practise) {
        let Activity::Exercise(Ok(attempt)) = &mut self.activity else { return };
        let subject = self.openings;
        let before = attempt.record.clone();
        match (action, attempt.exercise.questions.get(attempt.record.answered)) {
            (Practise::Restart, _) => {
                attempt.names.clear();
                attempt.rename(&self.document, &self.catalogue);
                attempt.move_to(0, None, subject)
            }
            (Practise::Toggle(option), Some(question)) if question.takes_many => {
                let chosen = &mut attempt.reply.chosen;
                if chosen.contains(&option) { chosen.retain(|&other| other != option) } else { chosen.push(option) }
            }
            (Practise::Toggle(option), Some(question)) => {
                attempt.reply.chosen = vec![option];
                if question.fields.is_empty() {
                    attempt.check(subject, &self.document, &self.catalogue);
                }
            }
            (Practise::Type(field, text), _) => {
                attempt.reply.texts.get_mut(field).into_iter().for_each(|old| old.clone_from(&text))
            }
            (Practise::Check, _) => attempt.check(subject, &self.document, &self.catalogue),
            (Practise::Hint, Some(question)) if attempt.hints_given < question.hints.len() => {
                (attempt.hints_given, attempt.record.hints) = (attempt.hints_given + 1, attempt.record.hints + 1);
            }
            (Practise::ShowMe, Some(question)) => {
                let solution = question.solution(&self.catalogue);
                attempt.record.shown += 1;
                attempt.move_to(attempt.record.answered + 1, Some(Feedback::Shown(solution)), subject);
            }
            _ => {}
        }
        if attempt.record != before {
            self.progress = Progress::change(&mut self.work.shelf, |progress| {
                progress.records.retain(|record| record.id != before.id);
                progress.records.push(attempt.record.clone());
            });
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
        let document = entries.get(index).and_then(|entry| self.exercise_at(entry));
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

    fn go_to_exercise(&mut self, index: usize) {
        match self.course.entries.get(index).and_then(|entry| self.exercise_at(entry)) {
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
        let fields = link::decode_within(entry, crate::limits::LINK_BYTES / MOST_IN_A_SET).ok()?;
        let lesson = || {
            let mut document = Lesson::named(fields.get("lesson")?)?.document(&self.catalogue);
            fields.iter().try_for_each(|(name, value)| document.set(name, value)).ok().map(|()| document)
        };
        fields.document().map(|(document, _)| document).or_else(lesson)
    }

    pub fn is_done(&self, document: &Document) -> bool {
        self.progress.record(&progress::id_of(document)).is_some_and(|record| record.answered == record.questions)
    }

    pub fn title_of(&self, document: &Document) -> String {
        let subject = if document.bench.tool == Tool::Tree {
            document.query.clone()
        } else {
            document.program.trim().replace('\n', "  ")
        };
        let is_built = document.bench.tool == Tool::Tree && document.practice.task == Default::default();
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
            .chain(entries.is_empty().then(|| self.document.clone()))
            .collect()
    }
}
