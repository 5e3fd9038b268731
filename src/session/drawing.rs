//! The picture of a tree: what is folded, where things are, and what stands out at a step.

use crate::document::Look;
use crate::draw::{Figure, Folding, Key, Layout, Marks, Outline, Rect, Room, Scene, Survey};
use crate::engine::{Choice, Engine};
use crate::explain::{Beat, Viewer};
use crate::message::Catalogue;
use crate::tree::{Edge, NodeId, Tree};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;
use std::rc::Rc;

/// How far up a branch is followed to find something that is drawn.
const MOST_CLIMBED: usize = 2000;

/// What the canvas draws.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Picture {
    pub scene: Rc<Scene>,
    /// Changes when the picture is of something else, which the camera should frame afresh.
    pub subject: u64,
    /// Where to start looking.
    pub start: Rect,
    /// The current node, and a number for it: the camera follows when that changes.
    pub current: (Rect, usize),
    /// What a screen reader is at.
    pub active: Option<Key>,
}

impl Picture {
    /// A scene with nothing to follow.
    pub fn still(scene: Scene, subject: u64, start: Rect) -> Self {
        Self { scene: Rc::new(scene), subject, start, current: (start, 0), active: None }
    }
}

#[derive(Default)]
pub(super) struct Drawing {
    pub folding: Folding,
    window: Range<usize>,
    figure: Figure,
    layout: Layout,
    items: FxHashMap<Key, usize>,
    subject: u64,
}

impl Drawing {
    pub fn new(serial: u64) -> Self {
        Self { subject: serial << 32, ..Self::default() }
    }

    pub fn is_blank(&self) -> bool {
        self.figure.items.is_empty()
    }

    pub fn is_folded(&self, node: NodeId) -> bool {
        self.items.contains_key(&Key::Below(node))
    }

    pub fn start_afresh(&mut self) {
        self.subject += 1;
    }

    /// Unfolds what hides a beat's node, and says whether the tree has to be laid out again to show it.
    pub fn must_change_for(&mut self, tree: &Tree, beat: Beat) -> bool {
        self.folding.uncover(tree, beat.node) | (self.window != window(tree, beat))
    }

    /// Opens a badge, and gives the node above it.
    pub fn open(&mut self, tree: &Tree, badge: Key) -> NodeId {
        self.folding.open(tree, badge);
        let above = self.items.get(&badge).and_then(|&index| self.figure.items[index].above);
        above.map_or(NodeId::ROOT, |above| self.figure.items[above].key.node())
    }

    pub fn toggle_fold(&mut self, tree: &Tree, node: NodeId) {
        if self.is_folded(node) {
            self.folding.open(tree, Key::Below(node));
        } else {
            self.folding.folded.insert(node);
        }
    }

    /// `anchor` stays where it is on the screen.
    pub fn lay_out(
        &mut self,
        viewer: &mut Viewer,
        survey: &mut Survey,
        catalogue: &Catalogue,
        look: Look,
        beat: Beat,
        anchor: NodeId,
    ) {
        let body = |drawing: &Self| drawing.item(anchor).map(|index| drawing.layout.places[index].body);
        let before = body(self);
        (self.window, self.folding.successes_only) = (window(viewer.tree, beat), look.successes_only);
        let outline = Outline::around(viewer.tree, &survey.totals, &self.folding, self.window.clone());
        self.figure =
            survey.figure(viewer, catalogue, outline, Room::PICTURE, look.failed_attempts && !look.successes_only);
        self.items = self.figure.items.iter().enumerate().map(|(index, item)| (item.key, index)).collect();
        self.layout = Layout::new(&self.figure);
        if let Some((before, after)) = before.zip(body(self)) {
            self.layout.translate(before.centre().x - after.centre().x, before.top - after.top);
        }
    }

    /// What is not in `reached`, if that is given, is faded.
    pub fn picture(
        &self,
        engine: &Engine,
        beat: Beat,
        inspected: Option<NodeId>,
        reached: Option<FxHashSet<NodeId>>,
        starts_at_root: bool,
    ) -> Picture {
        let tree = engine.tree();
        // A folded node stands in for the current one inside it.
        let current = tree.upwards(beat.node).take(MOST_CLIMBED).find_map(|node| self.item(node));
        let mut marks = Marks { current, inspected: inspected.and_then(|node| self.item(node)), classes: Vec::new() };
        if let Some(reached) = reached {
            let is_faded = |key: Key| !reached.contains(&key.node());
            marks.classes.extend(
                (0..self.figure.items.len())
                    .filter(|&index| is_faded(self.figure.items[index].key))
                    .map(|index| (index, "faded")),
            );
        }
        let scope = scope_of_cut(tree, inspected.unwrap_or(beat.node)).map(|node| (node, "scope"));
        let options = engine
            .options()
            .iter()
            .filter(|(_, choice)| matches!(choice, Choice::Node(_)))
            .map(|(node, _)| (*node, "option"));
        marks.classes.extend(scope.chain(options).filter_map(|(node, class)| Some((self.item(node)?, class))));
        let extent = |index: Option<usize>| self.layout.places[index.unwrap_or(0)].extent();
        Picture {
            scene: Rc::new(Scene::new(&self.figure, &self.layout, beat.step as u32, &marks)),
            subject: self.subject,
            start: extent(current.filter(|_| !starts_at_root)),
            current: (extent(marks.inspected.or(current)), inspected.unwrap_or(beat.node).index()),
            active: marks.inspected.or(current).map(|index| self.figure.items[index].key),
        }
    }

    /// The drawn node that is `by` places from a node, in reading order.
    pub fn neighbour(&self, node: NodeId, by: isize, step: usize) -> NodeId {
        let drawn = self.figure.items.iter().filter(|item| !item.is_badge() && item.appears as usize <= step);
        let drawn: Vec<_> = drawn.map(|item| item.key.node()).collect();
        let index = drawn.iter().position(|&other| other == node).unwrap_or(0);
        drawn.get(index.saturating_add_signed(by)).copied().unwrap_or(node)
    }

    fn item(&self, node: NodeId) -> Option<usize> {
        self.items.get(&Key::Node(node)).copied()
    }
}

fn window(tree: &Tree, beat: Beat) -> Range<usize> {
    Outline::window(tree, tree[beat.node].step().map_or(beat.step, |step| step as usize))
}

/// At a cut, or just after it: the nodes from the one that its clause made down to the cut.
fn scope_of_cut(tree: &Tree, node: NodeId) -> impl Iterator<Item = NodeId> {
    let cuts = |node: &NodeId| tree.children(*node).next().is_some_and(|child| tree[child].edge == Edge::Cut);
    let cutter = Some(node).filter(cuts).or(tree[node].parent().filter(cuts));
    let scope = cutter.and_then(|cutter| Some((cutter, tree.selected(cutter)?.barrier)));
    scope.into_iter().flat_map(|(cutter, barrier)| {
        tree.upwards(cutter).take((tree[cutter].depth - barrier) as usize).take(MOST_CLIMBED)
    })
}
