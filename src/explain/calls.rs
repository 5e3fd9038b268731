//! One branch as nested calls, each with what went in and what came out.

use super::Viewer;
use crate::program::Procedure;
use crate::syntax::Style;
use crate::term::{Term, Var};
use crate::tree::{Edge, NodeId, Occurrence, Purpose, Status, Subsidiary, Tree};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;
use std::ops::Range;

/// Of a long chain of running calls, the outermost and the innermost that are listed.
const OUTERMOST: usize = 3;
const INNERMOST: usize = 6;
/// However much is opened.
const MOST_ROWS: usize = 200;
/// The solutions of one subsidiary tree whose calls are listed, and the nodes of all of them that are searched for those.
const MOST_SOLUTIONS: usize = 8;
const MOST_SEARCHED: usize = 4000;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Call {
    /// Where its literal is selected.
    pub node: NodeId,
    /// The node that its step on this branch made.
    pub step: Option<NodeId>,
    /// The first node at which it is solved.
    pub exit: Option<NodeId>,
    caller: Option<usize>,
}

/// The calls of a branch. Built-ins that a program takes for granted are left out.
#[derive(Clone, PartialEq, Debug)]
pub struct Calls {
    pub end: NodeId,
    pub calls: Vec<Call>,
}

/// A line of the outline.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct CallRow {
    pub call: Call,
    pub level: usize,
    /// `None` if it makes no calls.
    pub is_open: Option<bool>,
    /// The running calls between the row before and this one, which are left out.
    pub skipped: usize,
}

#[derive(Clone, PartialEq, Default, Debug)]
pub struct CallText {
    /// As it was called.
    pub before: String,
    /// As it is at its exit, or at the end of the branch.
    pub after: String,
    /// The arguments in `after` that it has bound.
    pub results: Vec<Range<usize>>,
}

impl Calls {
    /// Under a condition or a `findall/3` that the branch has passed are the calls of its solutions.
    pub fn to(viewer: &Viewer, end: NodeId) -> Self {
        let tree = viewer.tree;
        let mut calls = Self { end, calls: Vec::new() };
        let mut passed = VecDeque::from(calls.add_branch(viewer, NodeId::ROOT, end, None));
        let mut searched = 0;
        while let Some((root, caller)) = passed.pop_front().filter(|_| searched < MOST_SEARCHED) {
            let nodes = tree.own_preorder(root).take(MOST_SEARCHED - searched).inspect(|_| searched += 1);
            for leaf in Vec::from_iter(nodes.filter(|&node| tree[node].status == Status::Success).take(MOST_SOLUTIONS))
            {
                passed.extend(calls.add_branch(viewer, root, leaf, caller));
            }
        }
        calls
    }

    /// Adds the calls from a root down to `end`, as callees of `owner`. Gives the subsidiary trees that it passes by,
    /// each with the call that it belongs to.
    fn add_branch(
        &mut self,
        viewer: &Viewer,
        root: NodeId,
        end: NodeId,
        owner: Option<usize>,
    ) -> Vec<(NodeId, Option<usize>)> {
        let tree = viewer.tree;
        let calls = &mut self.calls;
        let place = |node: NodeId| tree[node].depth.checked_sub(tree[root].depth).map(|place| place as usize);
        let mut branch = Vec::from_iter(tree.upwards(end).take_while(|&node| place(node).is_some()));
        branch.reverse();
        // By place: that of the caller, the literals that are still to be solved, and the nearest listed call.
        let mut callers: Vec<Option<usize>> = Vec::with_capacity(branch.len());
        let mut unsolved = vec![0; branch.len()];
        let mut listed: Vec<Option<usize>> = Vec::with_capacity(branch.len());
        let mut passed = Vec::new();
        for (here, &node) in branch.iter().enumerate() {
            let caller = tree.caller(node).and_then(place);
            let step = branch.get(here + 1).copied();
            let outer = caller.map_or(owner, |caller| listed[caller]);
            callers.push(caller);
            if is_listed(viewer, node, tree.caller(node).is_none() || step.is_none()) {
                listed.push(Some(calls.len()));
                calls.push(Call { node, step, exit: None, caller: outer });
            } else {
                listed.push(outer);
            }
            let Some(step) = step else { break };
            let inner = tree.subsidiary(node).filter(|inner| inner.root != step);
            let has_solutions =
                |inner: &&Subsidiary| matches!(inner.purpose, Purpose::Condition | Purpose::AllSolutions);
            passed.extend(inner.filter(has_solutions).map(|inner| (inner.root, listed[here])));
            // An owner is solved by its child, never inside its subsidiary tree.
            unsolved[here] = introduced(tree, step) + usize::from(tree[step].edge == Edge::Root);
            let mut solved = Some(here).filter(|_| unsolved[here] == 0);
            while let Some(at) = solved {
                if let Some(call) = listed[at].map(|index| &mut calls[index]).filter(|call| call.node == branch[at]) {
                    call.exit = Some(step);
                }
                solved = callers[at].filter(|&caller| unsolved[caller] > 0).filter(|&caller| {
                    unsolved[caller] -= 1;
                    unsolved[caller] == 0
                });
            }
        }
        passed
    }

    /// Every call, each under its caller.
    pub fn all_rows(&self) -> Vec<CallRow> {
        self.rows_of(&self.callees(), &vec![true; self.calls.len()], None, usize::MAX)
    }

    /// About `room` rows, outer calls first. The call at `shown` is among them, and what the user chose has the last word.
    pub fn rows(&self, room: usize, shown: Option<usize>, chosen: &FxHashMap<NodeId, bool>) -> Vec<CallRow> {
        let callees = self.callees();
        let mut chain = Vec::from_iter(std::iter::successors(shown, |&index| self.calls[index].caller));
        chain.reverse();
        let gap = (chain.len() > OUTERMOST + INNERMOST + 1).then(|| {
            let skipped = chain.drain(OUTERMOST..chain.len() - INNERMOST).count();
            Gap { after: chain[OUTERMOST - 1], resumes: chain[OUTERMOST], skipped }
        });
        let mut is_open = vec![false; self.calls.len()];
        let tops = &callees[self.calls.len()];
        let mut used = tops.len();
        for &index in chain.iter().rev().skip(1) {
            is_open[index] = true;
            used += callees[index].len();
        }
        let mut waiting = VecDeque::from_iter(tops.iter().copied());
        while let Some(index) = waiting.pop_front() {
            let is_the_query = tops[..] == [index];
            if !is_open[index] && (is_the_query || used + callees[index].len() <= room) {
                is_open[index] = true;
                used += callees[index].len();
            }
            waiting.extend(callees[index].iter().filter(|_| is_open[index]));
        }
        for (index, call) in self.calls.iter().enumerate().filter(|_| !chosen.is_empty()) {
            is_open[index] = chosen.get(&call.node).copied().unwrap_or(is_open[index]);
        }
        self.rows_of(&callees, &is_open, gap, MOST_ROWS.max(room))
    }

    /// The innermost call that a node of the branch is a step of.
    pub fn at(&self, tree: &Tree, node: NodeId) -> Option<usize> {
        let position = |node: NodeId| self.calls.iter().position(|call| call.node == node);
        std::iter::successors(Some(node), |&inner| tree.caller(inner)).take(MOST_ROWS).find_map(position)
    }

    /// By call, and last those of the query.
    fn callees(&self) -> Vec<Vec<usize>> {
        let mut callees = vec![Vec::new(); self.calls.len() + 1];
        for (index, call) in self.calls.iter().enumerate() {
            callees[call.caller.unwrap_or(self.calls.len())].push(index);
        }
        // Those of a condition were added last, and belong among the others.
        callees
            .iter_mut()
            .for_each(|callees| callees.sort_by_key(|&index| self.calls[index].exit.unwrap_or(NodeId::NONE)));
        callees
    }

    fn rows_of(&self, callees: &[Vec<usize>], is_open: &[bool], gap: Option<Gap>, most: usize) -> Vec<CallRow> {
        let mut pending = Vec::from_iter(callees[self.calls.len()].iter().rev().map(|&index| (index, 0, 0)));
        let mut rows = Vec::new();
        while let Some((index, level, skipped)) = pending.pop().filter(|_| rows.len() < most) {
            let has_callees = !callees[index].is_empty();
            rows.push(CallRow {
                call: self.calls[index],
                level,
                is_open: has_callees.then_some(is_open[index]),
                skipped,
            });
            match gap.filter(|gap| gap.after == index) {
                _ if !is_open[index] => {}
                Some(gap) => pending.push((gap.resumes, level + 1, gap.skipped)),
                None => pending.extend(callees[index].iter().rev().map(|&callee| (callee, level + 1, 0))),
            }
        }
        rows
    }

    /// The rows' texts. They are read down the branch, so the cursor goes along it only twice.
    pub fn texts(&self, viewer: &mut Viewer, rows: &[CallRow], style: Style) -> Vec<CallText> {
        let tree = viewer.tree;
        let literal =
            |index: usize| tree.selected(rows[index].call.node).map_or(Term::TRUE, |selected| selected.literal);
        let arguments =
            |index| tree.terms.view(literal(index)).callable().into_iter().flat_map(|(_, args)| args.iter());
        let mut texts = vec![CallText::default(); rows.len()];
        let mut unbound: Vec<Vec<Vec<Var>>> = vec![Vec::new(); rows.len()];
        let mut order = Vec::from_iter(0..rows.len());
        order.sort_by_key(|&index| tree[rows[index].call.node].depth);
        for &index in &order {
            let reading = viewer.at(rows[index].call.node);
            texts[index].before = reading.text(literal(index), style);
            unbound[index] = arguments(index).map(|argument| reading.text_with_variables(argument, style).1).collect();
        }
        let last = |index: usize| rows[index].call.exit.unwrap_or(self.end);
        order.sort_by_key(|&index| tree[last(index)].depth);
        for index in order {
            let reading = viewer.at(last(index));
            let is_bound =
                |variables: &Vec<Var>| variables.iter().any(|&var| reading.env().bindings.value(var).is_some());
            let results = arguments(index).zip(&unbound[index]).filter(|(_, variables)| is_bound(variables));
            let place = |(argument, _)| reading.print(literal(index), Style { mark: Some(argument), ..style }).marked;
            texts[index].results = results.filter_map(place).collect();
            texts[index].after = reading.text(literal(index), style);
        }
        texts
    }
}

/// Where a chain of running calls is cut short.
#[derive(Clone, Copy)]
struct Gap {
    after: usize,
    resumes: usize,
    skipped: usize,
}

impl Call {
    pub fn has_failed(self, tree: &Tree) -> bool {
        self.step.is_none() && matches!(tree[self.node].status, Status::Failure | Status::Error)
    }
}

/// A built-in is listed where it runs a goal of its own, and where it `stands_out`.
fn is_listed(viewer: &Viewer, node: NodeId, stands_out: bool) -> bool {
    let tree = viewer.tree;
    match viewer.engine.procedure_at(node) {
        None => false,
        Some((functor, Procedure::Builtin(_))) => match tree.subsidiary(node) {
            Some(inner) => inner.purpose != Purpose::Condition,
            // A labelling calls itself for each choice, and only the first is of interest.
            None if tree.children(node).next().is_some_and(|child| tree[child].edge == Edge::Choice) => {
                tree.caller(node).is_none() || tree[node].edge != Edge::Choice
            }
            None => stands_out && !matches!(tree.terms.name(functor.name), "!" | ";" | "|" | "->" | "*->"),
        },
        Some(_) => true,
    }
}

/// How many literals a node's step brought into its goal.
pub(super) fn introduced(tree: &Tree, node: NodeId) -> usize {
    let goals = &tree.goals;
    let goal = tree[node].goal;
    let is_new = |literal: &Occurrence| literal.origin == node;
    match tree[node].edge {
        // They stand together, so there is no need to go through a long goal.
        _ if goals.focus(goal).as_ref().is_some_and(is_new) => {
            goals.right(goal).take_while(is_new).count() + goals.left(goal).take_while(is_new).count()
        }
        Edge::Clause(clause) if tree.clause(clause).body.is_empty() => 0,
        Edge::Builtin | Edge::Choice | Edge::Retract(_) | Edge::Cut | Edge::Negation | Edge::Assume | Edge::Forall => 0,
        _ => goals.right(goal).chain(goals.left(goal)).filter(is_new).count(),
    }
}
