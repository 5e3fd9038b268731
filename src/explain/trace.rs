//! The ports of `trace.`, read off a tree that was searched as Prolog does.

use super::{BRIEF, Viewer};
use crate::tree::{Edge, NodeId, Outcome, Status, Tree};
use rustc_hash::FxHashMap;
use std::ops::{ControlFlow, Range};

/// The ports of one step that the page lists. A deep recursion exits all its calls at once.
const MOST_PORTS: usize = 200;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Port {
    Call,
    Exit,
    Redo,
    Fail,
    Exception,
    /// Stands for the rest of a step's ports.
    More,
}

impl Port {
    /// The names that `trace.` prints, in every language.
    pub fn name(self) -> &'static str {
        ["Call", "Exit", "Redo", "Fail", "Exception", "⋮"][self as usize]
    }
}

#[derive(Clone, PartialEq, Debug)]
pub struct Event {
    pub step: usize,
    pub port: Port,
    /// 1 for a literal of the query.
    pub level: usize,
    pub literal: String,
}

pub fn trace(viewer: &mut Viewer, steps: Range<usize>) -> Vec<Event> {
    let mut events = Vec::new();
    let mut tracer = Tracer { viewer, levels: FxHashMap::default() };
    for step in steps {
        let full = events.len() + MOST_PORTS;
        let _ = tracer.ports(step, &mut |event| {
            if events.len() < full {
                events.push(event);
                return ControlFlow::Continue(());
            }
            events.push(Event { port: Port::More, literal: String::new(), ..event });
            ControlFlow::Break(())
        });
    }
    events
}

/// Every port of some steps, until `take` wants no more.
pub fn for_each_port(viewer: &mut Viewer, mut steps: Range<usize>, mut take: impl FnMut(Event) -> ControlFlow<()>) {
    let mut tracer = Tracer { viewer, levels: FxHashMap::default() };
    let _ = steps.try_for_each(|step| tracer.ports(step, &mut take));
}

/// A *frame* is a call, named by the node where its literal is selected.
struct Tracer<'a, 't> {
    viewer: &'a mut Viewer<'t>,
    levels: FxHashMap<NodeId, usize>,
}

/// A port, its frame, and the node with whose bindings the frame's literal is written.
type Passage = (Port, NodeId, NodeId);

impl Tracer<'_, '_> {
    fn ports(&mut self, step: usize, take: &mut dyn FnMut(Event) -> ControlFlow<()>) -> ControlFlow<()> {
        let tree = self.viewer.tree;
        let node = tree.steps[step];
        let is_called = tree[node].has_selection() && tree[node].edge != Edge::Untried;
        let throws = tree[node].status == Status::Error && tree.subsidiary(node).is_none();
        let own = [(is_called, Port::Call), (throws, Port::Exception)].into_iter().filter(|(applies, _)| *applies);
        let passages =
            self.redo(node).into_iter().chain(exits(tree, node)).chain(own.map(|(_, port)| (port, node, node)));
        for (port, frame, at) in passages.chain(failures(tree, step)) {
            if let Some(selected) = tree.selected(frame).filter(|_| self.is_shown(frame)) {
                let literal = self.viewer.at(at).text(selected.literal, BRIEF);
                take(Event { step, port, level: self.level(frame), literal })?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Going on after a failed condition or negation is also a return to a choice point of the clause it stands in.
    fn redo(&self, node: NodeId) -> Option<Passage> {
        let tree = self.viewer.tree;
        let parent = tree[node].parent()?;
        let is_retry = tree.children(parent).next() != Some(node) && tree[node].edge != Edge::Recovery;
        let returns = is_retry || matches!(tree[node].edge, Edge::Else | Edge::Negation);
        let frame = frames(tree, parent).take_while(|_| returns).find(|&frame| self.is_shown(frame))?;
        Some((Port::Redo, frame, frame))
    }

    /// Control constructs have no ports.
    fn is_shown(&self, frame: NodeId) -> bool {
        let tree = self.viewer.tree;
        if tree.children(frame).next().is_some_and(|child| tree[child].edge.clause().is_some()) {
            return true;
        }
        let name = self.viewer.engine.procedure_at(frame).map(|(functor, _)| tree.terms.name(functor.name));
        !matches!(name, None | Some("!" | ";" | "|" | "->" | "*->" | "\\+" | "¬" | "call"))
    }

    /// It is counted up to the nearest frame whose level is known. Those just above it are the next to be asked for.
    fn level(&mut self, frame: NodeId) -> usize {
        const REMEMBERED: usize = 2 * MOST_PORTS;
        let mut level = 0;
        let mut near = Vec::new();
        for outer in frames(self.viewer.tree, frame) {
            if let Some(known) = self.levels.get(&outer) {
                level += known;
                break;
            }
            if near.len() < REMEMBERED {
                near.push((outer, level));
            }
            level += usize::from(self.is_shown(outer));
        }
        self.levels.extend(near.into_iter().map(|(outer, inside)| (outer, level - inside)));
        level
    }
}

/// The frame, and those that it was called from.
fn frames(tree: &Tree, innermost: NodeId) -> impl Iterator<Item = NodeId> {
    std::iter::successors(Some(innermost), |&frame| tree.caller(frame))
}

/// The calls that the step to a node solves.
fn exits(tree: &Tree, node: NodeId) -> impl Iterator<Item = Passage> {
    let going_on = tree.goals.focus(tree[node].goal).and_then(|next| tree[next.origin].above());
    // An empty goal ends its own tree, and not the calls around it.
    let outer = |&frame: &NodeId| tree[tree.selected(frame)?.origin].parent();
    let solved = std::iter::successors(tree[node].parent(), outer).take_while(move |&frame| Some(frame) != going_on);
    solved.map(move |frame| (Port::Exit, frame, node))
}

/// The calls that are still running at a leaf fail, as far up as the choice that the search returns to.
fn failures(tree: &Tree, step: usize) -> impl Iterator<Item = Passage> {
    let leaf = tree.steps[step];
    let choice = tree.steps.get(step + 1).and_then(|&next| tree[next].above());
    let turns_back = choice.map_or(tree.outcome == Some(Outcome::Complete), |choice| choice != leaf);
    let owner = || tree[tree.upwards(leaf).find(|&node| tree[node].edge == Edge::Root)?].above();
    let is_inner_success = turns_back && tree[leaf].status == Status::Success && tree.answer_number(leaf).is_none();
    let failed = is_inner_success.then(owner).flatten().unwrap_or(leaf);
    let fails = turns_back && tree[failed].status == Status::Failure;
    frames(tree, failed)
        .take_while(move |&frame| fails && choice.is_none_or(|choice| tree[frame].depth > tree[choice].depth))
        .map(|frame| (Port::Fail, frame, frame))
}
