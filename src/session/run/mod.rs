//! One tree on the screen, and what is shown of it at the current step.

mod growing;
mod moving;

pub use moving::Move;

use super::Viewport;
use super::domains::{self, Domains};
use super::drawing::{Drawing, Highlights, Picture};
use super::panel::{CallOutline, Focus, Panel};
use super::sheet::{self, Sheet};
use super::spotlight::{self, Details, Light};
use super::summary::Summary;
use crate::document::{Document, Look, View};
use crate::draw::export::{Exporter, Part, Scope};
use crate::draw::{Analysis, Folding};
use crate::explain::{self, Call, History, Narration, Results, Timeline, Viewer, Visit};
use crate::message::{Catalogue, Message, msg};
use crate::runtime::{Budget, Engine, Rules};
use crate::sld::Omitted;
use crate::syntax::{Origin, Span};
use crate::tree::{Change, Cursor, Edge, NodeId, Status, Totals, Tree};
use growing::Task;
use moving::Arrival;
use std::rc::Rc;

/// The work spent on running a query without one of its cuts.
const FUEL_FOR_A_CUT: u64 = 3_000_000;

/// The open nodes that are drawn to be chosen by hand.
const MOST_OPTIONS: usize = 12;

/// The most nodes that the page exports as text or JSON, since it does that in one go.
const MOST_LISTED: usize = 20_000;

/// What depends on the step.
#[derive(Default)]
pub struct Shown {
    pub picture: Picture,
    pub sheet: Sheet,
    pub narration: Narration,
    pub light: Light,
    pub details: Option<Details>,
    pub calls: Option<CallOutline>,
    /// `None` without constraints, and in a comparison.
    pub domains: Option<Domains>,
    /// Of the variable that is followed.
    pub history: Option<Result<History, Message>>,
    /// Whether the cut that was just taken is green or red.
    pub cut_colour: Option<Message>,
}

/// A node that the user has picked out, and how.
#[derive(Clone, Copy, PartialEq)]
enum Inspected {
    /// In the tree, which opens its card.
    Node(NodeId),
    /// In the outline of the branch that ends at this node.
    Call(Call, NodeId),
    /// In a variable's history, for the step that made it.
    Step(NodeId),
}

pub struct Run {
    pub engine: Engine,
    pub document: Document,
    pub summary: Summary,
    pub shown: Shown,
    /// The time that the engine has taken.
    pub recording_ms: u64,
    /// The user has closed the note about the limit at which the search stopped.
    pub is_banner_closed: bool,
    catalogue: Rc<Catalogue>,
    viewport: Viewport,
    cursor: Cursor,
    analysis: Analysis,
    /// On their way from one task to the next analysis.
    totals: Totals,
    timeline: Timeline,
    drawing: Drawing,
    panel: Panel,
    shows_calls: bool,
    /// `None` is the view of the whole search, which stays at its end as the tree grows.
    position: Option<usize>,
    arrival: Arrival,
    is_stopped: bool,
    /// What is left to do, a frame at a time, before a large tree that has stopped growing is shown. The next is last.
    tasks: Vec<Task>,
    /// The leaf that the picture shows the way to: the chosen answer, or else the tree's own choice.
    destination: Option<NodeId>,
    chosen_answer: Option<NodeId>,
    /// An answer was picked from the list, so the later ones stay in it.
    keeps_answers: bool,
    zoomed_out: u8,
    inspected: Option<Inspected>,
    /// The steps whose premises the user has unfolded, in order.
    opened_in_proof: Vec<NodeId>,
    cut_colours: Vec<((Origin, Span), Message)>,
}

impl Run {
    pub(super) fn new(
        engine: Engine,
        document: Document,
        catalogue: Rc<Catalogue>,
        viewport: Viewport,
        serial: u64,
    ) -> Self {
        Self {
            engine,
            position: document.step,
            document,
            summary: Summary::default(),
            shown: Shown::default(),
            recording_ms: 0,
            is_banner_closed: false,
            catalogue,
            viewport,
            cursor: Cursor::default(),
            analysis: Analysis::default(),
            totals: Totals::default(),
            timeline: Timeline::default(),
            drawing: Drawing::new(serial),
            panel: Panel::default(),
            shows_calls: false,
            arrival: Arrival::default(),
            is_stopped: false,
            tasks: Vec::new(),
            destination: None,
            chosen_answer: None,
            keeps_answers: false,
            zoomed_out: 0,
            inspected: None,
            opened_in_proof: Vec::new(),
            cut_colours: Vec::new(),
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

    pub fn visit(&self) -> Visit {
        self.timeline.visit(self.tree(), self.step())
    }

    pub fn step_of(&self, node: NodeId) -> Option<usize> {
        self.tree()[node].step().map(|step| self.timeline.visit_of(step as usize))
    }

    pub fn step_of_next_answer(&self) -> Option<usize> {
        self.step_of(*self.tree().answers.get(self.answers_so_far())?)
    }

    /// The node that was clicked, or else the current one. The last branch of a finished search is seldom the one
    /// worth writing out, so it gives way to an answer.
    pub fn focus(&self) -> NodeId {
        let tree = self.tree();
        let current = self.visit().node;
        let gives_way = self.is_overview() && tree.answer_number(current).is_none();
        self.inspected_node().or(tree.answers.first().copied().filter(|_| gives_way)).unwrap_or(current)
    }

    fn inspected_node(&self) -> Option<NodeId> {
        self.inspected
            .map(|(Inspected::Node(node) | Inspected::Call(Call { node, .. }, _) | Inspected::Step(node))| node)
    }

    /// The whole search is in view, and no step of it is current.
    pub fn is_overview(&self) -> bool {
        self.position.is_none() && self.engine.options().is_empty()
    }

    pub fn is_at_end(&self) -> bool {
        self.step() == self.last_step()
    }

    pub fn is_folded(&self, node: NodeId) -> bool {
        self.drawing.is_folded(node)
    }

    pub fn is_folded_by_meaning(&self) -> bool {
        self.drawing.is_by_meaning()
    }

    pub fn is_infinite(&self) -> bool {
        self.analysis.infinity.proof.is_some()
    }

    pub fn has_effects(&self) -> bool {
        let effects = &self.tree().effects;
        self.viewport.has_input || self.shows_domains() || !effects.output().is_empty() || !effects.changes.is_empty()
    }

    /// A comparison has no room for them.
    fn shows_domains(&self) -> bool {
        self.tree().network.is_in_use() && self.document.look.view != View::Compare
    }

    /// What the stepper says. At the end it sums the search up, and the last step comes second.
    pub fn narration(&self) -> Narration {
        let told = self.shown.narration.clone();
        if !self.is_at_end() || !self.engine.options().is_empty() {
            return told;
        }
        if self.is_searching() || self.is_blank() {
            return Narration { step: vec![msg!("outcome-running")], result: Vec::new() };
        }
        let mut result = [told.step, told.result].concat();
        if !result.is_empty() {
            result.insert(0, msg!("sum-last-step"));
        } else if self.is_folded_by_meaning() && self.document.look.view == View::Tree {
            result.push(msg!("sum-folded"));
        }
        Narration { step: self.summary.summing_up.clone(), result }
    }

    /// How many answers the list shows.
    pub fn answers_listed(&self) -> usize {
        if self.keeps_answers { self.tree().answers.len() } else { self.answers_so_far() }
    }

    /// How many answers have been found by the current step.
    pub fn answers_so_far(&self) -> usize {
        let tree = self.tree();
        let step = self.visit().step as u32;
        tree.answers.partition_point(|&leaf| tree[leaf].step() <= Some(step))
    }

    /// The step as of which output and changes show. What the last step's own literal did has no later step to show at.
    fn effects_step(&self) -> usize {
        self.visit().step + usize::from(self.is_at_end())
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

    /// Nothing of this tree has been drawn, so what is on the screen is of the one before it.
    pub(super) fn is_blank(&self) -> bool {
        self.drawing.is_blank()
    }

    /// Ends the run, and gives what may stay on the screen until the next is drawn.
    pub(super) fn into_backdrop(self) -> Shown {
        let Shown { picture, sheet, narration, calls, .. } = self.shown;
        Shown { picture, sheet, narration, calls, ..Shown::default() }
    }

    pub(super) fn stop(&mut self) {
        if self.tree().outcome.is_none() && !self.is_stopped {
            self.is_stopped = true;
            self.summarise();
        }
    }

    pub(super) fn extend(&mut self, budget: Budget) {
        self.position = self.position.filter(|_| !self.is_at_end());
        self.is_stopped = false;
        self.is_banner_closed = false;
        self.document.budget = budget;
        self.engine.extend(budget);
    }

    pub(super) fn set_look(&mut self, look: Look, catalogue: Rc<Catalogue>) {
        if (self.document.look, &self.catalogue) != (look, &catalogue) {
            if self.document.look.detail != look.detail {
                self.drawing.folding = Default::default();
                self.zoomed_out = 0;
            }
            self.document.look = look;
            self.catalogue = catalogue;
            self.summarise();
        }
    }

    pub(super) fn set_viewport(&mut self, viewport: Viewport) {
        if std::mem::replace(&mut self.viewport, viewport) != viewport {
            self.refit();
        }
    }

    pub(super) fn with_viewer<T>(&self, act: impl FnOnce(&mut Viewer) -> T) -> T {
        act(&mut Viewer::new(&self.engine, &mut Cursor::default(), self.document.look.notation))
    }

    /// With `is_as_shown`, a tree that is folded by meaning is exported so.
    pub(super) fn with_exporter<T>(&self, scope: Scope, is_as_shown: bool, act: impl FnOnce(&mut Exporter) -> T) -> T {
        let mut cursor = Cursor::default();
        let mut viewer = Viewer::new(&self.engine, &mut cursor, self.document.look.notation);
        let mut analysis = Analysis::new(&mut viewer);
        let chosen = self.drawing.chosen().filter(|_| is_as_shown);
        // What was unfolded by meaning says nothing about the outline at full detail.
        let unfolded = Folding { successes_only: self.document.look.successes_only, ..Folding::default() };
        let is_own = chosen.is_some() || !self.drawing.is_by_meaning();
        act(&mut Exporter {
            viewer: &mut viewer,
            analysis: &mut analysis,
            catalogue: &self.catalogue,
            folding: if is_own { &self.drawing.folding } else { &unfolded },
            failed_attempts: self.document.look.failed_attempts,
            scope,
            part: chosen.as_ref().map_or(Part::Full, |(nodes, room)| Part::Chosen(nodes, *room)),
            focus: self.focus(),
            program: &self.document.program,
            warnings: &self.summary.warnings,
            most_listed: MOST_LISTED,
        })
    }

    /// Lays the tree out again, with `anchor` where it was.
    fn lay_out(&mut self, anchor: NodeId) {
        let visit = self.visit();
        let look = self.document.look;
        self.drawing.context = if self.drawing.is_by_meaning() { self.context() } else { Vec::new() };
        let mut viewer = Viewer::new(&self.engine, &mut self.cursor, look.notation);
        self.drawing.lay_out(&mut viewer, &mut self.analysis, &self.catalogue, look, visit, anchor);
    }

    /// What a folded tree has to draw for the current step to be understood.
    fn context(&mut self) -> Vec<NodeId> {
        let tree = self.engine.tree();
        let node = self.visit().node;
        let is_overview = self.is_overview();
        let mut nodes = Vec::from_iter(self.inspected_node());
        let folder = self.analysis.folder(tree);
        let options = self.engine.options().iter().take(MOST_OPTIONS);
        nodes.extend(options.flat_map(|(option, _)| tree.upwards(*option).take(2)));
        match self.arrival {
            _ if is_overview => {}
            Arrival::Answer => nodes.push(node),
            Arrival::Leap(leap) if leap.is_solved => nodes.extend(folder.context(node).into_iter().chain([leap.call])),
            _ => nodes.extend(folder.context(tree[node].above().unwrap_or(node)).into_iter().chain([node])),
        }
        nodes
    }

    /// The end of the branch in view that passes through `node`, or else that node.
    fn branch_end(&mut self, node: Option<NodeId>) -> NodeId {
        let tree = self.engine.tree();
        let lowest = || self.drawing.nodes().max_by_key(|&node| tree[node].depth);
        let end = if self.is_overview() { self.destination.or_else(lowest) } else { None }.unwrap_or(self.visit().node);
        node.filter(|&node| !self.analysis.folder(tree).is_under(end, node)).unwrap_or(end)
    }

    /// A variable that was clicked off the branch in view is followed to the first success under it, once that is found.
    fn history_end(&mut self) -> NodeId {
        let followed = self.panel.followed.map(|(_, node)| node);
        let now = self.visit().step as u32;
        let end = self.branch_end(followed);
        let tree = self.engine.tree();
        let success =
            followed.filter(|&node| node == end).and_then(|node| self.analysis.folder(tree).first_success(node));
        success.filter(|&leaf| tree[leaf].step() <= Some(now)).unwrap_or(end)
    }

    fn show(&mut self) {
        let visit = self.visit();
        let index = self.step();
        let focus = self.focus();
        let look = self.document.look;
        let is_overview = self.is_overview();
        let inspected = self.inspected_node();
        // A cut on the way to the answer keeps its colour in the view of the whole search.
        let shows_cut = !is_overview || (self.destination == Some(visit.node) && !self.drawing.is_by_meaning());
        let attended = inspected.or((!is_overview).then_some(visit.node));
        let cut_colour = shows_cut.then(|| self.cut_colour(visit)).flatten();
        let (end, marked, lit) = match self.inspected {
            // A call lights itself and the clause that solves it.
            Some(Inspected::Call(call, end)) => (end, Some(Focus::Call(call)), call.step.or(attended)),
            _ => (self.branch_end(inspected), attended.map(Focus::Node), attended),
        };
        let history_end = self.history_end();
        let shows_domains = self.shows_domains();
        let card = inspected.filter(|&node| self.inspected == Some(Inspected::Node(node)));
        let room = self.viewport.space(false, self.has_effects());
        let room_for_calls = self.viewport.room_for_calls(self.has_effects());
        let mut viewer = Viewer::new(&self.engine, &mut self.cursor, look.notation);
        let mut narration = if !is_overview {
            explain::narrate(&mut viewer, &self.catalogue, visit, index)
        } else {
            Narration::default()
        };
        if let Arrival::Leap(leap) = self.arrival {
            narration.step.retain(|_| !leap.is_solved);
            narration.step.splice(..0, leap.told(&mut viewer).filter(|_| !is_overview));
        }
        let history = self.panel.history(&mut viewer, history_end);
        let highlights = Highlights {
            visit,
            overview: is_overview.then_some(self.destination),
            inspected,
            cut: inspected.or(shows_cut.then_some(visit.node)),
            reached: self
                .timeline
                .reached(index)
                .filter(|_| index < self.timeline.len(viewer.tree) - 1)
                .map(Iterator::collect),
            builders: history.iter().flatten().flat_map(|history| &history.stages).map(|stage| stage.node).collect(),
        };
        let has_calls = self.shows_calls && look.view == View::Tree;
        self.shown = Shown {
            picture: self.drawing.picture(&self.engine, highlights),
            sheet: sheet::sheet(
                &mut viewer,
                &self.catalogue,
                look.view,
                focus,
                visit.step,
                room,
                &self.opened_in_proof,
            ),
            narration,
            light: lit.map(|node| spotlight::light(viewer.tree, node)).unwrap_or_default(),
            details: card.map(|node| spotlight::details(&mut viewer, node)),
            calls: has_calls.then(|| self.panel.calls(&mut viewer, end, marked, room_for_calls)),
            domains: shows_domains.then(|| domains::at(&mut viewer, focus)),
            history,
            cut_colour,
        };
    }

    /// Runs the query again without the cut that a visit has just taken, once for each cut.
    fn cut_colour(&mut self, visit: Visit) -> Option<Message> {
        let tree = self.engine.tree();
        let cutter = tree[visit.node].parent().filter(|_| tree[visit.node].edge == Edge::Cut && !visit.is_revisit)?;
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
