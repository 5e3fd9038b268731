//! The ports of `trace.`, read off a tree that was searched as Prolog does.

use super::{BRIEF, Viewer};
use crate::tree::{Edge, NodeId, Outcome, Status};
use std::ops::Range;

/// Ports of one step, and frames counted for a level. Beyond these, a deep recursion would cost its depth each step.
const MOST_PORTS: usize = 200;
const MOST_LEVELS: usize = 500;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Port {
    Call,
    Exit,
    Redo,
    Fail,
    Exception,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Event {
    pub step: usize,
    pub port: Port,
    /// 1 for a literal of the query.
    pub level: usize,
    pub literal: String,
}

/// A *frame* is a call, named by the node where its literal is selected.
pub fn trace(viewer: &mut Viewer, steps: Range<usize>) -> Vec<Event> {
    let tree = viewer.tree;
    let mut tracer = Tracer { viewer, events: Vec::new(), step: 0 };
    for step in steps {
        let node = tree.steps[step];
        tracer.step = step;
        if let Some(above) = tree[node].above() {
            tracer.arrive(above, node);
        }
        if tree[node].has_selection() && tree[node].edge != Edge::Untried {
            tracer.emit(Port::Call, node, node);
        }
        if tree[node].status == Status::Error && tree.subsidiary(node).is_none() {
            tracer.emit(Port::Exception, node, node);
        }
        match tree.steps.get(step + 1).and_then(|&next| tree[next].above()) {
            Some(next_parent) if next_parent != node => tracer.fail(node, Some(tree[next_parent].depth)),
            None if tree.outcome == Some(Outcome::Complete) => tracer.fail(node, None),
            _ => {}
        }
    }
    tracer.events
}

struct Tracer<'a, 't> {
    viewer: &'a mut Viewer<'t>,
    events: Vec<Event>,
    step: usize,
}

impl Tracer<'_, '_> {
    /// The frame, and those that it was called from.
    fn frames(&self, innermost: NodeId) -> Vec<NodeId> {
        let tree = self.viewer.tree;
        std::iter::successors(Some(innermost), |&frame| tree.caller(frame)).take(MOST_PORTS).collect()
    }

    fn arrive(&mut self, above: NodeId, node: NodeId) {
        let tree = self.viewer.tree;
        if tree[node].edge == Edge::Root {
            return;
        }
        // Going on after a failed condition or negation is also a return to a choice point of the clause it stands in.
        let is_retry = tree.children(above).next() != Some(node) && tree[node].edge != Edge::Recovery;
        if (is_retry || matches!(tree[node].edge, Edge::Else | Edge::Negation))
            && let Some(frame) = self.frames(above).into_iter().find(|&frame| self.is_shown(frame))
        {
            self.emit(Port::Redo, frame, frame);
        }
        let going_on = tree.goals.focus(tree[node].goal).and_then(|next| tree[next.origin].above());
        for frame in self.frames(above).into_iter().take_while(|&frame| Some(frame) != going_on) {
            self.emit(Port::Exit, frame, node);
            // An empty goal ends its own tree, and not the calls around it.
            if tree.selected(frame).is_none_or(|selected| tree[selected.origin].edge == Edge::Root) {
                break;
            }
        }
    }

    /// The calls that are still running at a leaf fail, as far up as the choice that the search returns to.
    fn fail(&mut self, leaf: NodeId, choice_depth: Option<u32>) {
        let tree = self.viewer.tree;
        let mut failed = leaf;
        if tree[leaf].status == Status::Success {
            let root = tree.upwards(leaf).find(|&node| tree[node].edge == Edge::Root);
            failed = root.and_then(|root| tree[root].above()).unwrap_or(leaf);
        }
        if tree[failed].status == Status::Failure {
            let frames = self
                .frames(failed)
                .into_iter()
                .take_while(|&frame| choice_depth.is_none_or(|depth| tree[frame].depth > depth));
            frames.for_each(|frame| self.emit(Port::Fail, frame, frame));
        }
    }

    /// Control constructs have no ports.
    fn is_shown(&self, frame: NodeId) -> bool {
        let name = self.viewer.engine.procedure_at(frame).map(|(functor, _)| self.viewer.tree.terms.name(functor.name));
        !matches!(name, None | Some("!" | ";" | "|" | "->" | "*->" | "\\+" | "¬" | "call"))
    }

    /// The frame's literal is written with the bindings of the node `at`.
    fn emit(&mut self, port: Port, frame: NodeId, at: NodeId) {
        let tree = self.viewer.tree;
        let Some(selected) = tree.selected(frame).filter(|_| self.is_shown(frame)) else { return };
        let level = std::iter::successors(Some(frame), |&frame| tree.caller(frame))
            .take(MOST_LEVELS)
            .filter(|&frame| self.is_shown(frame))
            .count();
        let literal = self.viewer.at(at).text(selected.literal, BRIEF);
        self.events.push(Event { step: self.step, port, level, literal });
    }
}
