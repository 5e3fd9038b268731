//! One tree on the screen: growing it, stepping through it, and keeping its picture.

use super::spotlight::{self, Details, Light};
use crate::draw::{self, Figure, Folding, Key, Layout, Outline, Rect, Room, Scene};
use crate::engine::{Budget, Engine};
use crate::explain::{self, Narration, Notation, Viewer, Warning};
use crate::message::{Catalogue, Message, msg};
use crate::syntax::Style;
use crate::tree::{Change, Cursor, NodeId, Status, Totals, Tree};
use std::ops::Range;
use std::rc::Rc;

/// Answers that are written out in the list. The rest are counted, and reached with "Next answer".
const MOST_LISTED: usize = 200;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Move {
    First,
    Back,
    Forward,
    NextAnswer,
    Last,
    To(usize),
}

/// What the canvas draws.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Picture {
    pub scene: Rc<Scene>,
    /// Changes when the picture is of another tree, which the camera should frame afresh.
    pub subject: u64,
    /// Where to start looking.
    pub start: Rect,
    /// The current node, and its step: the camera follows when the step changes.
    pub current: (Rect, usize),
}

/// What does not depend on the step.
#[derive(Default)]
pub struct Summary {
    /// The first answers, each with its step.
    pub answers: Vec<(usize, String)>,
    pub ending: Vec<Message>,
    pub warnings: Vec<Warning>,
}

pub struct Run {
    engine: Engine,
    catalogue: Rc<Catalogue>,
    notation: Notation,
    cursor: Cursor,
    /// `None` stays at the last step as the tree grows.
    step: Option<usize>,
    is_stopped: bool,
    inspected: Option<NodeId>,
    folding: Folding,
    totals: Totals,
    window: Range<usize>,
    figure: Figure,
    layout: Layout,
    pub summary: Summary,
    pub picture: Picture,
    pub narration: Narration,
    pub light: Light,
    pub details: Option<Details>,
}

impl Run {
    pub(super) fn new(
        engine: Engine,
        catalogue: Rc<Catalogue>,
        notation: Notation,
        step: Option<usize>,
        serial: u64,
    ) -> Self {
        let (cursor, folding, totals, figure, layout, summary, narration, light) = Default::default();
        let picture = Picture { subject: serial << 32, ..Picture::default() };
        let (is_stopped, inspected, window, details) = (false, None, 0..0, None);
        Self {
            engine,
            catalogue,
            notation,
            cursor,
            step,
            is_stopped,
            inspected,
            folding,
            totals,
            window,
            figure,
            layout,
            summary,
            picture,
            narration,
            light,
            details,
        }
    }

    pub fn tree(&self) -> &Tree {
        self.engine.tree()
    }

    pub fn last_step(&self) -> usize {
        self.tree().steps.len().saturating_sub(1)
    }

    pub fn step(&self) -> usize {
        self.step.unwrap_or(usize::MAX).min(self.last_step())
    }

    pub fn is_at_end(&self) -> bool {
        self.step() == self.last_step()
    }

    pub fn is_growing(&self) -> bool {
        self.tree().outcome.is_none() && !self.is_stopped
    }

    /// How many answers have been found by the current step.
    pub fn answers_so_far(&self) -> usize {
        let tree = self.tree();
        tree.answers.partition_point(|&leaf| tree[leaf].step() <= Some(self.step() as u32))
    }

    /// The step as of which output and changes show. What the last step's own literal did has no later step to show at.
    fn effects_step(&self) -> usize {
        self.step() + usize::from(self.is_at_end())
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

    /// The picture is drawn after the first slice and after the last.
    pub(super) fn grow(&mut self, fuel: u64) {
        if self.is_growing() && (self.engine.run(fuel).is_some() || self.figure.items.is_empty()) {
            self.summarise();
        }
    }

    pub(super) fn stop(&mut self) {
        if self.is_growing() {
            self.is_stopped = true;
            self.summarise();
        }
    }

    pub(super) fn extend(&mut self, budget: Budget) {
        self.is_stopped = false;
        self.engine.extend(budget);
    }

    pub(super) fn go(&mut self, to: Move) {
        let tree = self.engine.tree();
        let next_answer =
            || tree.answers.get(self.answers_so_far()).and_then(|&leaf| tree[leaf].step()).map(|step| step as usize);
        let step = match to {
            Move::First => Some(0),
            Move::Back => Some(self.step().saturating_sub(1)),
            Move::Forward => Some(self.step() + 1),
            Move::NextAnswer => next_answer(),
            Move::Last => None,
            Move::To(step) => Some(step),
        };
        let from = self.current();
        (self.step, self.inspected) = (step.filter(|&step| step < self.last_step()), None);
        let uncovered = self.folding.uncover(tree, self.current());
        if uncovered || self.window != Outline::window(tree, self.step()) || self.totals.len() != tree.len() {
            self.lay_out(from);
        }
        self.show();
    }

    pub(super) fn click(&mut self, key: Option<Key>) {
        match key {
            Some(Key::Node(node)) => self.inspected = Some(node),
            Some(badge) => {
                self.folding.open(self.engine.tree(), badge);
                let above = self.figure.find(badge).and_then(|index| self.figure.items[index].above);
                self.lay_out(above.map_or(NodeId::ROOT, |above| self.figure.items[above].key.node()));
            }
            None => self.inspected = None,
        }
        self.show();
    }

    pub(super) fn toggle_fold(&mut self, node: NodeId) {
        if self.is_folded(node) {
            self.folding.open(self.engine.tree(), Key::Below(node));
        } else {
            self.folding.folded.insert(node);
        }
        self.lay_out(node);
        self.show();
    }

    pub fn is_folded(&self, node: NodeId) -> bool {
        self.figure.find(Key::Below(node)).is_some()
    }

    fn current(&self) -> NodeId {
        self.tree().steps.get(self.step()).copied().unwrap_or(NodeId::ROOT)
    }

    fn summarise(&mut self) {
        let tree = self.engine.tree();
        let mut viewer = Viewer { tree, cursor: &mut self.cursor, notation: self.notation };
        let listed = |&leaf: &NodeId| {
            (tree[leaf].step().unwrap_or(0) as usize, viewer.answer(leaf, Style::VALUE.within(600)).join(", "))
        };
        let answers = tree.answers.iter().take(MOST_LISTED).map(listed).collect();
        let counts = tree.counts();
        let conclusion = if self.is_stopped {
            msg!("outcome-stopped")
        } else {
            explain::conclusion(&mut viewer, self.engine.budget(), counts)
        };
        self.summary = Summary {
            answers,
            ending: vec![conclusion, explain::size(tree, counts)],
            warnings: explain::run_warnings(&mut viewer),
        };
        self.totals = Totals::default();
        self.picture.subject += 1;
        self.lay_out(NodeId::ROOT);
        self.show();
    }

    /// Lays the tree out again, keeping `anchor` where it is on the screen.
    fn lay_out(&mut self, anchor: NodeId) {
        let tree = self.engine.tree();
        if self.totals.len() != tree.len() {
            self.totals = Totals::new(tree);
        }
        let before = self.body_of(anchor);
        self.window = Outline::window(tree, self.step());
        let outline = Outline::around(tree, &self.totals, &self.folding, self.window.clone());
        let mut viewer = Viewer { tree, cursor: &mut self.cursor, notation: self.notation };
        self.figure = draw::tree_figure(&mut viewer, &self.catalogue, &outline, Room::PICTURE);
        self.layout = Layout::new(&self.figure);
        if let Some((before, after)) = before.zip(self.body_of(anchor)) {
            self.layout.translate(before.centre().x - after.centre().x, before.top - after.top);
        }
    }

    fn body_of(&self, node: NodeId) -> Option<Rect> {
        self.figure.find(Key::Node(node)).map(|index| self.layout.places[index].body)
    }

    fn show(&mut self) {
        let (tree, step, node) = (self.engine.tree(), self.step(), self.current());
        // A folded node stands in for the current one inside it.
        let current = tree.upwards(node).take(1000).find_map(|node| self.figure.find(Key::Node(node)));
        let inspected = self.inspected.and_then(|node| self.figure.find(Key::Node(node)));
        let extent = |index: Option<usize>| self.layout.places[index.unwrap_or(0)].extent();
        self.picture = Picture {
            scene: Rc::new(Scene::new(&self.figure, &self.layout, step as u32, current, inspected)),
            start: extent(current.filter(|_| self.step.is_some())),
            current: (extent(current), step),
            ..self.picture
        };
        let mut viewer = Viewer { tree, cursor: &mut self.cursor, notation: self.notation };
        self.narration = explain::narrate(&self.engine, &mut viewer, &self.catalogue, step);
        self.light = spotlight::light(tree, self.inspected.unwrap_or(node));
        self.details = self.inspected.map(|node| spotlight::details(&mut viewer, node));
    }
}
