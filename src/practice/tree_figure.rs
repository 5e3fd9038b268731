//! The tree as the student has built it. It is laid out afresh each time, so that no gap gives away what is to come.

use crate::draw::{Analysis, Figure, Folding, Item, Key, Layout, Line, Marks, NEVER, Outline, Rect, Role, Room, Scene};
use crate::explain::Viewer;
use crate::message::Catalogue;
use crate::tree::NodeId;

/// By node, how many questions have been answered when each thing about it shows.
pub struct Schedule {
    announced: Vec<u32>,
    pub appears: Vec<u32>,
    pub selected: Vec<u32>,
    pub decided: Vec<u32>,
    /// By question.
    pub subjects: Vec<NodeId>,
}

impl Schedule {
    pub fn new(nodes: usize) -> Self {
        let never = || vec![NEVER; nodes];
        Self { announced: never(), appears: never(), selected: never(), decided: never(), subjects: Vec::new() }
    }

    pub fn announce(&mut self, node: NodeId, now: u32) {
        self.announced[node.index()] = self.announced[node.index()].min(now);
    }

    pub fn is_waiting(&self, node: NodeId) -> bool {
        self.announced[node.index()] != NEVER && self.appears[node.index()] == NEVER
    }
}

pub struct GrowingTree {
    whole: Figure,
    schedule: Schedule,
}

impl GrowingTree {
    pub fn new(viewer: &mut Viewer, catalogue: &Catalogue, schedule: Schedule) -> Self {
        let tree = viewer.tree;
        let mut analysis = Analysis::new(viewer);
        let outline = Outline::new(tree, &analysis.totals, &Folding::default(), NodeId::ROOT, usize::MAX, 0..0);
        Self { whole: analysis.figure(viewer, catalogue, outline, Room::PICTURE, false), schedule }
    }

    /// With the place of the node that is asked about, and the number of nodes drawn.
    pub fn scene(&self, answered: usize) -> (Scene, Rect, usize) {
        let schedule = &self.schedule;
        let now = answered as u32;
        let mut figure = Figure::default();
        let mut places = Vec::new();
        let mut marks = Marks::default();
        for item in &self.whole.items {
            let index = item.key.node().index();
            let above = item.above.map(|above| places[above]);
            let is_drawn = !item.is_badge() && schedule.announced[index] <= now && above != Some(None);
            places.push(is_drawn.then_some(figure.items.len()));
            if !is_drawn {
                continue;
            }
            let appears = schedule.appears[index];
            let decided = schedule.decided[index];
            let mut item =
                Item { above: above.flatten(), repeats: None, announced: 0, appears, decided, ..item.clone() };
            if schedule.selected[index] > now {
                item.text
                    .iter_mut()
                    .flat_map(|line| &mut line.0)
                    .filter(|(role, _)| *role == Role::Selected)
                    .for_each(|(role, _)| *role = Role::Code);
            }
            if appears > now {
                (item.text, item.label) = (
                    vec![Line::of(Role::Code, "?")],
                    item.label.iter().take(1).map(|line| Line(line.0.iter().take(1).cloned().collect())).collect(),
                );
            }
            if decided > now {
                item.caption.clear();
            }
            if let Some((frame, owner)) = item.frame.as_mut().zip(item.above) {
                frame.decided = figure.items[owner].decided;
                if frame.decided > now {
                    frame.verdict = frame.question.clone();
                }
            }
            if schedule.subjects.get(answered).is_some_and(|&subject| item.key == Key::Node(subject)) {
                marks.current = Some(figure.items.len());
            }
            figure.items.push(item);
        }
        let layout = Layout::new(&figure);
        let drawn = figure.items.iter().filter(|item| item.appears <= now).count();
        (Scene::new(&figure, &layout, now, &marks), layout.places[marks.current.unwrap_or(0)].extent(), drawn)
    }
}
