//! The tree as the student has built it. It is laid out afresh each time, so that no gap gives away what is to come.

use crate::draw::{Figure, Item, Key, Layout, Line, Marks, NEVER, Rect, Role, Scene};
use crate::tree::NodeId;

/// By node, how many questions have been answered when each thing about it shows.
pub struct Schedule {
    announced: Vec<u32>,
    pub appears: Vec<u32>,
    pub selected: Vec<u32>,
    pub decided: Vec<u32>,
    /// By question.
    pub subjects: Vec<NodeId>,
    /// In a folded tree, when each mark shows.
    pub marks: Vec<(Key, u32)>,
}

impl Schedule {
    pub fn new(nodes: usize) -> Self {
        let never = || vec![NEVER; nodes];
        Self {
            announced: never(),
            appears: never(),
            selected: never(),
            decided: never(),
            subjects: Vec::new(),
            marks: Vec::new(),
        }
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
    pub fn new(whole: Figure, schedule: Schedule) -> Self {
        Self { whole, schedule }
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
            let is_due = match item.folded {
                _ if item.is_badge() => schedule.marks.iter().any(|&(key, shows)| key == item.key && shows <= now),
                // The count on a folded edge would give away that the call has an answer.
                Some(_) => schedule.appears[index] <= now,
                None => schedule.announced[index] <= now,
            };
            let is_drawn = is_due && above != Some(None);
            places.push(is_drawn.then_some(figure.items.len()));
            if !is_drawn {
                continue;
            }
            if item.is_badge() {
                figure.items.push(Item {
                    above: above.flatten(),
                    announced: 0,
                    appears: 0,
                    decided: 0,
                    ..item.clone()
                });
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
        let drawn = figure
            .items
            .iter()
            .filter(|item| item.appears <= now)
            .map(|item| item.folded.unwrap_or(0) as usize + usize::from(!item.is_badge()))
            .sum();
        (Scene::new(&figure, &layout, now, &marks), layout.places[marks.current.unwrap_or(0)].extent(), drawn)
    }
}
