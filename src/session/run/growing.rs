//! Growing a tree, and then working out its picture, a few milliseconds at a time.

use super::Run;
use crate::document::Detail;
use crate::draw::{Analysis, Fitter, Point, Space};
use crate::explain::{Timeline, Viewer};
use crate::session::summary::Summary;
use crate::tree::{LARGE, NodeId, Totals};

/// How long a tree grows between two frames, and the work between two looks at the clock.
const SLICE_MS: u64 = 24;
const FUEL_BETWEEN_CLOCKS: u64 = 100_000;
/// A search that has an answer by the end of this first slice is drawn then, since the way to it will not change.
const FIRST_SLICE_MS: u64 = SLICE_MS / 2;
/// How long any other runs before some of it is drawn. Most end sooner, and are drawn only once.
const UNSEEN_MS: u64 = 3 * SLICE_MS;
/// No task is begun after this long in a frame, since one may take as long as a slice.
const TASKS_MS: u64 = 8;
/// The tasks of a tree up to this size are all done at once.
const QUICK: usize = 1 << 13;

/// A tree up to this size is a whole exam question. As a lesson it never folds, and zooming out leaves it alone.
pub(super) const EXAM: usize = 24;
/// What each level of zooming out leaves of the room.
const ZOOMED: f32 = 0.75;

pub(super) enum Task {
    Count,
    /// These two work out ahead what the overview and the outline would.
    Ranks,
    Paths,
    Analyse,
    Index,
    /// Moves the cursor, which has a long way to go on a deep branch.
    MoveCursor(NodeId),
    Summary,
    StartFitting,
    Fit(Box<Fitter>),
    Show,
}

impl Run {
    /// The picture is drawn when the search ends. If that takes more than a moment, its beginning is drawn first.
    pub(in crate::session) fn grow(&mut self, clock: impl Fn() -> u64) {
        let start = clock();
        let elapsed = || clock().wrapping_sub(start);
        if self.tasks.is_empty() && self.is_blank() && self.recording_ms >= UNSEEN_MS {
            self.summarise();
        } else if self.tasks.is_empty() && self.is_growing() {
            let is_first = self.recording_ms == 0 && self.is_blank();
            let slice = if is_first { FIRST_SLICE_MS } else { SLICE_MS };
            while self.engine.run(FUEL_BETWEEN_CLOCKS).is_none() && elapsed() < slice {}
            self.recording_ms += clock().saturating_sub(start);
            if self.tree().outcome.is_some() {
                self.engine.grow_ghosts();
                self.summarise();
            } else if is_first && !self.tree().answers.is_empty() {
                self.settle();
            }
            return;
        }
        while let Some(task) = self.tasks.pop() {
            self.carry_out(task);
            if elapsed() >= TASKS_MS {
                break;
            }
        }
    }

    /// The search is under way, or what it found is still being summed up.
    pub fn is_searching(&self) -> bool {
        (self.tree().outcome.is_none() && !self.is_stopped)
            || self.tasks.iter().any(|task| matches!(task, Task::Summary))
    }

    pub fn is_growing(&self) -> bool {
        self.is_searching() || !self.tasks.is_empty()
    }

    pub(super) fn summarise(&mut self) {
        let tree = self.engine.tree();
        let shown = tree.steps.iter().take(self.position.unwrap_or(usize::MAX)).step_by(LARGE).rev();
        let moves = shown.filter(|&&node| tree[node].depth as usize > LARGE / 2).map(|&node| Task::MoveCursor(node));
        self.tasks = [Task::Show, Task::StartFitting, Task::Summary]
            .into_iter()
            .chain(moves)
            .chain([Task::Index, Task::Analyse, Task::Paths, Task::Ranks, Task::Count])
            .collect();
        self.settle_if_quick();
    }

    /// Folds the tree anew. One that is still growing will be folded when it stops.
    pub(super) fn refit(&mut self) {
        if self.is_analysed() && !self.tasks.iter().any(|task| matches!(task, Task::StartFitting)) {
            self.tasks = vec![Task::Show, Task::StartFitting];
            self.settle_if_quick();
        }
    }

    /// Brings the picture up to date at once, for something that the user has done to it.
    pub(super) fn settle(&mut self) {
        if self.tasks.is_empty() && !self.is_analysed() {
            self.summarise();
        }
        while let Some(task) = self.tasks.pop() {
            self.carry_out(task);
        }
    }

    fn is_analysed(&self) -> bool {
        self.analysis.totals.len() == self.tree().len() && !self.is_blank()
    }

    fn settle_if_quick(&mut self) {
        if self.tree().len() <= QUICK {
            self.settle();
        }
    }

    fn carry_out(&mut self, task: Task) {
        let mut viewer = Viewer::new(&self.engine, &mut self.cursor, self.document.look.notation);
        match task {
            Task::Count => self.totals = Totals::new(viewer.tree),
            Task::Ranks => _ = self.totals.ranks(viewer.tree),
            Task::Paths => _ = self.totals.heavy_path_tops(viewer.tree),
            Task::Analyse => self.analysis = Analysis::with_totals(&mut viewer, std::mem::take(&mut self.totals)),
            Task::Index if self.analysis.prepare_folder(viewer.tree, LARGE / 2) => {}
            Task::Index => self.tasks.push(Task::Index),
            Task::MoveCursor(node) => _ = viewer.at(node),
            Task::Summary => {
                self.summary = Summary::new(&mut viewer, &self.analysis, &self.catalogue, self.is_stopped);
                self.timeline = Timeline::new(viewer.tree);
                self.cut_colours.clear();
            }
            Task::StartFitting => self.start_fitting(),
            Task::Fit(mut fitter) => match fitter.advance(&mut viewer, &mut self.analysis, &self.catalogue) {
                Some(fitted) => self.drawing.fitted = Some(fitted),
                None => self.tasks.push(Task::Fit(fitter)),
            },
            Task::Show => {
                self.drawing.start_afresh();
                self.lay_out(NodeId::ROOT);
                self.shows_calls = self.has_room_for_calls();
                self.show();
            }
        }
    }

    fn start_fitting(&mut self) {
        let space = self.space();
        let look = self.document.look;
        let tree = self.engine.tree();
        let is_lesson = self.viewport.is_of_a_lesson;
        let folder = self.analysis.folder(tree);
        self.destination = self.chosen_answer.or_else(|| folder.destination(NodeId::ROOT));
        if look.detail == Detail::Full {
            self.drawing.fitted = None;
            return;
        }
        let fitter = Fitter::new(space, folder, NodeId::ROOT, self.destination)
            .showing(look.successes_only, look.draws_attempts());
        self.tasks.push(Task::Fit(Box::new(if is_lesson && tree.len() <= EXAM {
            fitter.never_folding()
        } else {
            fitter
        })));
    }

    fn space(&self) -> Space {
        match self.viewport.space(true, self.has_effects()) {
            Space::Window { size, .. } if self.zoomed_out > 0 => {
                let share = ZOOMED.powi(self.zoomed_out.into());
                Space::Window { size: Point { x: size.x * share, y: size.y * share }, spare: 0.0 }
            }
            space => space,
        }
    }

    /// The calls give way to a tree that can be seen whole only without them.
    fn has_room_for_calls(&self) -> bool {
        let bounds = self.drawing.bounds();
        let is_fitted = self.drawing.fitted.is_some();
        let needs_their_room = match self.viewport.space(true, self.has_effects()) {
            Space::Window { size, spare } if spare > 0.0 && !self.drawing.is_by_meaning() => {
                bounds.width() > size.x && (is_fitted || self.tree().len() <= EXAM)
            }
            _ => false,
        };
        self.viewport.offers_calls() && !needs_their_room
    }
}
