//! One tree on the screen: growing it, stepping through it, and keeping what is shown of it up to date.

use super::drawing::{Drawing, Picture};
use super::sheet::{self, Sheet};
use super::spotlight::{self, Details, Light};
use super::summary::Summary;
use crate::document::{Document, Look, View};
use crate::draw::export::{Exporter, Scope};
use crate::draw::{Key, Survey};
use crate::engine::{Budget, Engine, Omitted, Rules};
use crate::explain::{self, Beat, Narration, Results, Timeline, Viewer};
use crate::message::{Catalogue, Message, msg};
use crate::syntax::{Origin, Span};
use crate::tree::{Change, Cursor, Edge, LARGE, NodeId, Status, Totals, Tree};
use std::rc::Rc;

/// The work spent on running a query without one of its cuts.
const FUEL_FOR_A_CUT: u64 = 3_000_000;

/// How long a tree grows between two frames, and the work between two looks at the clock.
const SLICE_MS: u64 = 24;
const FUEL_BETWEEN_CLOCKS: u64 = 100_000;
/// How long a search runs before any of it is drawn. Most end sooner, and are drawn only once.
const UNSEEN_MS: u64 = 3 * SLICE_MS;

/// The most nodes that the page exports as text or JSON, since it does that in one go.
const MOST_LISTED: usize = 20_000;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Move {
    First,
    Back,
    Forward,
    NextAnswer,
    Last,
    To(usize),
    /// To the step that visits a node.
    Node(NodeId),
}

/// What depends on the step.
#[derive(Default)]
pub struct Shown {
    pub picture: Picture,
    pub sheet: Sheet,
    pub narration: Narration,
    pub light: Light,
    pub details: Option<Details>,
    /// Whether the cut that was just taken is green or red.
    pub cut_colour: Option<Message>,
}

enum Chore {
    Count,
    /// These two work out ahead what the overview and the outline would.
    Ranks,
    Paths,
    Survey,
    /// Moves the cursor, which has a long way to go on a deep branch.
    Visit(NodeId),
    Summary,
    Show,
}

pub struct Run {
    pub engine: Engine,
    pub document: Document,
    pub summary: Summary,
    pub shown: Shown,
    /// The time that the engine has taken.
    pub recording_ms: u64,
    catalogue: Rc<Catalogue>,
    cursor: Cursor,
    survey: Survey,
    /// On their way from one chore to the next survey.
    totals: Totals,
    timeline: Timeline,
    drawing: Drawing,
    /// `None` stays at the end as the tree grows.
    position: Option<usize>,
    is_stopped: bool,
    /// What is left to do, a frame at a time, before a large tree that has stopped growing is shown. The next is last.
    chores: Vec<Chore>,
    inspected: Option<NodeId>,
    cut_colours: Vec<((Origin, Span), Message)>,
}

impl Run {
    pub(super) fn new(engine: Engine, document: Document, catalogue: Rc<Catalogue>, serial: u64) -> Self {
        let (summary, shown, cursor, survey, timeline, cut_colours) = Default::default();
        let (drawing, position) = (Drawing::new(serial), document.step);
        Self {
            engine,
            document,
            summary,
            shown,
            catalogue,
            cursor,
            survey,
            totals: Totals::default(),
            timeline,
            drawing,
            position,
            is_stopped: false,
            recording_ms: 0,
            chores: Vec::new(),
            inspected: None,
            cut_colours,
        }
    }

    pub fn tree(&self) -> &Tree {
        self.engine.tree()
    }

    pub fn last_step(&self) -> usize {
        self.timeline.len(self.tree()).saturating_sub(1)
    }

    /// The step as the page counts them, repeated visits included.
    pub fn step(&self) -> usize {
        self.position.unwrap_or(usize::MAX).min(self.last_step())
    }

    pub fn beat(&self) -> Beat {
        self.timeline.beat(self.tree(), self.step())
    }

    pub fn step_of(&self, node: NodeId) -> Option<usize> {
        self.tree()[node].step().map(|step| self.timeline.beat_of(step as usize))
    }

    pub fn step_of_next_answer(&self) -> Option<usize> {
        self.step_of(*self.tree().answers.get(self.answers_so_far())?)
    }

    /// The node that was clicked, or else the current one.
    pub fn focus(&self) -> NodeId {
        self.inspected.unwrap_or(self.beat().node)
    }

    pub fn is_at_end(&self) -> bool {
        self.step() == self.last_step()
    }

    pub fn is_growing(&self) -> bool {
        (self.tree().outcome.is_none() && !self.is_stopped) || !self.chores.is_empty()
    }

    pub fn is_folded(&self, node: NodeId) -> bool {
        self.drawing.is_folded(node)
    }

    /// How many answers have been found by the current step.
    pub fn answers_so_far(&self) -> usize {
        let (tree, step) = (self.tree(), self.beat().step as u32);
        tree.answers.partition_point(|&leaf| tree[leaf].step() <= Some(step))
    }

    /// The step as of which output and changes show. What the last step's own literal did has no later step to show at.
    fn effects_step(&self) -> usize {
        self.beat().step + usize::from(self.is_at_end())
    }

    pub fn output(&self) -> &str {
        self.tree().effects.output_by(self.effects_step())
    }

    pub fn changes(&self) -> &[Change] {
        self.tree().effects.changes_by(self.effects_step())
    }

    /// A depth limit that is a little below the first alternative which the search did not come to.
    pub(super) fn useful_depth(&self) -> u32 {
        let tree = self.tree();
        let waiting = tree.ids().filter(|&node| tree[node].status == Status::Open && tree[node].step().is_none());
        let depth = waiting.map(|node| tree[node].depth).min().unwrap_or(0).min(200) + 5;
        self.engine.budget().depth.map_or(depth, |limit| depth.min(limit.saturating_sub(1).max(1)))
    }

    /// The picture is drawn when the search ends. If that takes more than a moment, its beginning is drawn first.
    pub(super) fn grow(&mut self, clock: impl Fn() -> u64) {
        if let Some(chore) = self.chores.pop() {
            self.carry_out(chore);
        } else if self.is_blank() && self.recording_ms >= UNSEEN_MS {
            self.summarise();
        } else if self.is_growing() {
            let start = clock();
            while self.engine.run(FUEL_BETWEEN_CLOCKS).is_none() && clock().wrapping_sub(start) < SLICE_MS {}
            self.recording_ms += clock().saturating_sub(start);
            if self.tree().outcome.is_some() {
                self.engine.grow_ghosts();
                self.summarise();
            }
        }
    }

    /// Nothing of this tree has been drawn, so what is on the screen is of the one before it.
    pub(super) fn is_blank(&self) -> bool {
        self.drawing.is_blank()
    }

    /// Ends the run, and gives what may stay on the screen until the next is drawn.
    pub(super) fn into_backdrop(self) -> Shown {
        let Shown { picture, sheet, narration, .. } = self.shown;
        Shown { picture, sheet, narration, ..Shown::default() }
    }

    pub(super) fn stop(&mut self) {
        if self.tree().outcome.is_none() && !self.is_stopped {
            self.is_stopped = true;
            self.summarise();
        }
    }

    pub(super) fn extend(&mut self, budget: Budget) {
        (self.is_stopped, self.document.budget) = (false, budget);
        self.engine.extend(budget);
    }

    pub(super) fn set_look(&mut self, look: Look, catalogue: Rc<Catalogue>) {
        if (self.document.look, &self.catalogue) != (look, &catalogue) {
            (self.document.look, self.catalogue) = (look, catalogue);
            self.summarise();
        }
    }

    pub(super) fn go(&mut self, to: Move) {
        if self.is_blank() {
            self.summarise();
        }
        let tree = self.engine.tree();
        let is_shown = |&step: &usize| {
            let node = self.timeline.beat(tree, step).node;
            node.index() >= self.survey.totals.len() || self.drawing.folding.shows(&self.survey.totals, node)
        };
        let step = match to {
            Move::First => Some(0),
            Move::Back => Some((0..self.step()).rfind(is_shown).unwrap_or(0)),
            Move::Forward => (self.step() + 1..=self.last_step()).find(is_shown),
            Move::NextAnswer => self.step_of_next_answer(),
            Move::Last => None,
            Move::To(step) => Some(step),
            Move::Node(node) => self.step_of(node),
        };
        let from = self.beat().node;
        (self.position, self.inspected) = (step.filter(|&step| step < self.last_step()), None);
        let beat = self.beat();
        let is_stale = self.drawing.must_change_for(tree, beat) || self.survey.totals.len() != tree.len();
        self.show(is_stale.then_some(from));
    }

    pub(super) fn click(&mut self, key: Option<Key>) {
        match key {
            None => self.inspected = None,
            Some(Key::Node(node) | Key::Attempt(node, _)) => self.inspected = Some(node),
            Some(badge) => {
                let anchor = self.drawing.open(self.engine.tree(), badge);
                return self.show(Some(anchor));
            }
        }
        self.show(None);
    }

    pub(super) fn walk(&mut self, by: isize) {
        self.inspected =
            Some(self.drawing.neighbour(self.focus(), if self.inspected.is_some() { by } else { 0 }, self.beat().step));
        self.show(None);
    }

    pub(super) fn with_viewer<T>(&self, act: impl FnOnce(&mut Viewer) -> T) -> T {
        act(&mut Viewer::new(&self.engine, &mut Cursor::default(), self.document.look.notation))
    }

    pub(super) fn with_exporter<T>(&self, scope: Scope, act: impl FnOnce(&mut Exporter) -> T) -> T {
        let mut cursor = Cursor::default();
        let mut viewer = Viewer::new(&self.engine, &mut cursor, self.document.look.notation);
        let mut survey = Survey::new(&mut viewer);
        act(&mut Exporter {
            viewer: &mut viewer,
            survey: &mut survey,
            catalogue: &self.catalogue,
            folding: &self.drawing.folding,
            failed_attempts: self.document.look.failed_attempts,
            scope,
            focus: self.focus(),
            program: &self.document.program,
            warnings: &self.summary.warnings,
            most_listed: MOST_LISTED,
        })
    }

    pub(super) fn toggle_fold(&mut self, node: NodeId) {
        self.drawing.toggle_fold(self.engine.tree(), node);
        self.show(Some(node));
    }

    fn summarise(&mut self) {
        let tree = self.engine.tree();
        let shown = tree.steps.iter().take(self.position.unwrap_or(usize::MAX)).step_by(LARGE).rev();
        let visits = shown.filter(|&&node| tree[node].depth as usize > LARGE / 2).map(|&node| Chore::Visit(node));
        self.chores = [Chore::Show, Chore::Summary]
            .into_iter()
            .chain(visits)
            .chain([Chore::Survey, Chore::Paths, Chore::Ranks, Chore::Count])
            .collect();
        while let Some(chore) = (self.tree().len() <= LARGE || self.is_blank()).then(|| self.chores.pop()).flatten() {
            self.carry_out(chore);
        }
    }

    fn carry_out(&mut self, chore: Chore) {
        let mut viewer = Viewer::new(&self.engine, &mut self.cursor, self.document.look.notation);
        match chore {
            Chore::Count => self.totals = Totals::new(viewer.tree),
            Chore::Ranks => _ = self.totals.ranks(viewer.tree),
            Chore::Paths => _ = self.totals.heavy_path_tops(viewer.tree),
            Chore::Survey => self.survey = Survey::with_totals(&mut viewer, std::mem::take(&mut self.totals)),
            Chore::Visit(node) => _ = viewer.at(node),
            Chore::Summary => self.summary = Summary::new(&mut viewer, &self.survey, &self.catalogue, self.is_stopped),
            Chore::Show => {
                self.timeline = Timeline::new(self.engine.tree());
                self.cut_colours.clear();
                self.drawing.start_afresh();
                self.prefer_an_answer();
                self.show(Some(NodeId::ROOT));
            }
        }
    }

    /// The last branch of a finished search is seldom the one worth writing out.
    fn prefer_an_answer(&mut self) {
        let (tree, is_of_a_branch) = (
            self.engine.tree(),
            matches!(self.document.look.view, View::Derivation | View::Diagram | View::Answer | View::Proof),
        );
        let is_idle = self.position.is_none() && self.inspected.is_none() && tree.outcome.is_some();
        if is_of_a_branch && is_idle && tree.answer_number(self.focus()).is_none() {
            self.position = tree.answers.first().and_then(|&first| self.step_of(first));
        }
    }

    /// With an `anchor`, the tree is laid out again around that node.
    fn show(&mut self, anchor: Option<NodeId>) {
        let (beat, index, focus, look) = (self.beat(), self.step(), self.focus(), self.document.look);
        let cut_colour = self.cut_colour(beat);
        let mut viewer = Viewer::new(&self.engine, &mut self.cursor, look.notation);
        if let Some(anchor) = anchor {
            if self.survey.totals.len() != viewer.tree.len() {
                self.survey = Survey::new(&mut viewer);
            }
            self.drawing.lay_out(&mut viewer, &mut self.survey, &self.catalogue, look, beat, anchor);
        }
        let reached = self.timeline.reached(index).filter(|_| self.position.is_some()).map(Iterator::collect);
        let starts_at_root = self.position.is_none() && self.engine.options().is_empty();
        self.shown = Shown {
            picture: self.drawing.picture(&self.engine, beat, self.inspected, reached, starts_at_root),
            sheet: sheet::sheet(&mut viewer, &self.catalogue, look.view, focus, beat.step),
            narration: explain::narrate(&mut viewer, &self.catalogue, beat, index),
            light: spotlight::light(viewer.tree, focus),
            details: self.inspected.map(|node| spotlight::details(&mut viewer, node)),
            cut_colour,
        };
    }

    /// Runs the query again without the cut that a beat has just taken, once for each cut.
    fn cut_colour(&mut self, beat: Beat) -> Option<Message> {
        let tree = self.engine.tree();
        let cutter = tree[beat.node].parent().filter(|_| tree[beat.node].edge == Edge::Cut && !beat.is_revisit)?;
        let place = tree.place(tree.selected(cutter)?.literal)?;
        if let Some((_, colour)) = self.cut_colours.iter().find(|(known, _)| *known == place) {
            return Some(colour.clone());
        }
        let rules = Rules { omitted_cuts: Omitted::One(place.0, place.1), ghosts: false, ..self.document.rules };
        let without = Document { rules, ..self.document.clone() }.engine().map(|mut engine| {
            engine.run(FUEL_FOR_A_CUT);
            Results::of(&mut Viewer::new(&engine, &mut Cursor::default(), self.document.look.notation), false)
        });
        let colour =
            without.map_or(msg!("cut-undecided"), |without| explain::cut_colour(&self.summary.results, &without));
        self.cut_colours.push((place, colour.clone()));
        Some(colour)
    }
}
