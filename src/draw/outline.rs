//! Choosing what to draw at full detail. A small tree is drawn whole. Of a large one, its beginning, its first answers
//! and the steps around the current one are drawn, and the rest goes into badges that count what they hold.

use super::Key;
use super::fold::Fold;
use super::wanted::Wanted;
use crate::tree::{ClauseId, Edge, NodeId, Total, Totals, Tree};
use rustc_hash::FxHashSet;
use std::collections::VecDeque;
use std::ops::Range;

/// The most nodes that are drawn without being asked for.
pub const SMALL: usize = 400;
/// Steps that share one outline, so that nodes keep their places while stepping through them.
const WINDOW: usize = 32;
const FIRST_STEPS: usize = 16;
const FIRST_ANSWERS: usize = 6;
/// Nodes that one click on a badge adds.
const REVEALED: usize = 24;
/// A badge that would hold no more nodes than this takes as much room as they do.
const NOT_WORTH_FOLDING: u32 = 2;
const MOST_SIBLINGS: usize = 6;

/// What the user has folded and unfolded.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Folding {
    pub folded: FxHashSet<NodeId>,
    pub revealed: FxHashSet<NodeId>,
    /// Branches without an answer are left out.
    pub successes_only: bool,
}

impl Folding {
    /// Shows more of what a badge holds.
    pub fn open(&mut self, tree: &Tree, key: Key) {
        match key {
            Key::Siblings(first) => self.revealed.extend(tree.siblings_from(first).take(REVEALED)),
            Key::Attempt(..) | Key::Stretch(_) => {}
            Key::Node(top) | Key::Below(top) | Key::Chain(top) => {
                self.folded.remove(&top);
                let mut queue = VecDeque::from([top]);
                for _ in 0..REVEALED {
                    let Some(node) = queue.pop_front() else { break };
                    self.revealed.insert(node);
                    queue.extend(tree.below(node).take(REVEALED));
                }
            }
        }
    }

    pub fn shows(&self, totals: &Totals, node: NodeId) -> bool {
        !self.successes_only || totals[node].answers > 0
    }

    /// Unfolds what hides a node. True if anything did.
    pub fn uncover(&mut self, tree: &Tree, node: NodeId) -> bool {
        let before = self.folded.len();
        if before > 0 {
            tree.upwards(node).skip(1).for_each(|above| _ = self.folded.remove(&above));
        }
        self.folded.len() < before
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Entry {
    pub key: Key,
    pub above: Option<usize>,
    /// What a badge holds.
    pub holds: Total,
    /// In its place, where the tree is folded by meaning.
    pub fold: Option<Fold>,
}

impl Entry {
    pub fn of(key: Key) -> Self {
        Self { key, above: None, holds: Total::default(), fold: None }
    }
}

/// The entries in preorder.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Outline(pub Vec<Entry>);

impl Outline {
    /// The steps whose nodes are drawn when `step` is current. At the end of a large tree, only the last few are.
    pub fn window(tree: &Tree, step: usize) -> Range<usize> {
        let steps = tree.steps.len();
        let start = step / WINDOW * WINDOW;
        match step + 1 >= steps {
            _ if tree.len() <= SMALL => 0..steps,
            true => steps.saturating_sub(2)..steps,
            false => start..steps.min(start + WINDOW),
        }
    }

    /// Those that are drawn.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.0.iter().filter_map(|entry| if let Key::Node(node) = entry.key { Some(node) } else { None })
    }

    /// The outline for the page.
    pub fn around(tree: &Tree, totals: &Totals, folding: &Folding, window: Range<usize>) -> Self {
        Self::new(tree, totals, folding, NodeId::ROOT, SMALL, window)
    }

    /// The nodes under `top`: all of them if they are at most `most`, and otherwise those around the steps in `window`.
    pub fn new(
        tree: &Tree,
        totals: &Totals,
        folding: &Folding,
        top: NodeId,
        most: usize,
        window: Range<usize>,
    ) -> Self {
        let wanted = (totals[top].nodes as usize > most).then(|| {
            let steps = tree.steps.iter().take(FIRST_STEPS).chain(&tree.steps[window.clone()]);
            let pruned = window
                .flat_map(|step| tree.pruned_at(step as u32).iter().take(MOST_SIBLINGS).map(|pruning| &pruning.node));
            let chosen = steps.chain(pruned).chain(tree.answers.iter().take(FIRST_ANSWERS)).chain(&folding.revealed);
            Wanted::new(
                tree,
                totals,
                chosen
                    .copied()
                    .chain(tree.preorder(top).take(if top == NodeId::ROOT { 0 } else { FIRST_STEPS }))
                    .filter(|&node| folding.shows(totals, node)),
            )
        });
        Builder { tree, totals, folding, wanted }.build(top)
    }
}

impl Outline {
    /// Adds an entry for each clause in `failed` among the children of the nodes that are unfolded.
    pub fn with_attempts(self, tree: &Tree, failed: impl Fn(NodeId) -> Vec<ClauseId>) -> Self {
        let mut below = vec![Vec::new(); self.0.len()];
        for (index, entry) in self.0.iter().enumerate() {
            entry.above.into_iter().for_each(|above| below[above].push((*entry, Some(index))));
        }
        let mut entries = Vec::new();
        let mut pending = vec![(self.0[0], Some(0))];
        while let Some((entry, old_index)) = pending.pop() {
            let mut row = old_index.map(|index| std::mem::take(&mut below[index])).unwrap_or_default();
            let hides_the_choice = |child: &Entry| match child.fold {
                Some(Fold::Stretch(_)) => true,
                _ => matches!(child.key, Key::Below(_)),
            };
            if let (Key::Node(node), false) = (entry.key, row.iter().any(|(child, _)| hides_the_choice(child))) {
                for clause in failed(node).into_iter().take(MOST_SIBLINGS) {
                    let is_later = |child: &Entry| {
                        !matches!(child.key, Key::Attempt(..))
                            && tree[child.key.node()].edge.clause().is_some_and(|other| other.index() > clause.index())
                    };
                    let at = row.iter().position(|(child, _)| is_later(child)).unwrap_or(row.len());
                    row.insert(at, (Entry::of(Key::Attempt(node, clause)), None));
                }
            }
            pending
                .extend(row.into_iter().rev().map(|(child, old)| (Entry { above: Some(entries.len()), ..child }, old)));
            entries.push(entry);
        }
        Self(entries)
    }
}

struct Builder<'a> {
    tree: &'a Tree,
    totals: &'a Totals,
    folding: &'a Folding,
    /// `None` if all are.
    wanted: Option<Wanted<'a>>,
}

impl Builder<'_> {
    fn build(&self, top: NodeId) -> Outline {
        let mut entries = Vec::new();
        let mut pending = vec![(Key::Node(top), Total::default(), None)];
        while let Some((key, holds, above)) = pending.pop() {
            let below = match (key, &self.wanted) {
                (Key::Node(node), _) => self.below(node),
                (Key::Chain(first), Some(wanted)) => vec![(Key::Node(wanted.next(first).0), Total::default())],
                _ => Vec::new(),
            };
            pending.extend(below.into_iter().rev().map(|(key, holds)| (key, holds, Some(entries.len()))));
            entries.push(Entry { key, above, holds, fold: None });
        }
        Outline(entries)
    }

    fn below(&self, node: NodeId) -> Vec<(Key, Total)> {
        let tree = self.tree;
        let totals = self.totals;
        let inside = totals[node] - Total { nodes: 1, ..Total::default() };
        let is_aside =
            self.wanted.as_ref().is_some_and(|wanted| !wanted.is_on_a_path(node)) && inside.nodes > NOT_WORTH_FOLDING;
        if inside.nodes > 0 && (is_aside || self.folding.folded.contains(&node)) {
            return vec![(Key::Below(node), inside)];
        }
        let shown = || tree.below(node).filter(|&child| self.folding.shows(totals, child));
        let Some(wanted) = &self.wanted else {
            return shown().map(|child| (Key::Node(child), Total::default())).collect();
        };
        let is_crowded = shown().nth(MOST_SIBLINGS).is_some();
        let mut entries: Vec<(Key, Total)> = Vec::new();
        for child in shown() {
            if wanted.is_on_a_path(child) {
                let (next, distance) = wanted.next(child);
                let is_chain = distance > NOT_WORTH_FOLDING && tree[child].edge != Edge::Root;
                entries.push(if is_chain {
                    (Key::Chain(child), totals[child] - totals[next])
                } else {
                    (Key::Node(child), Total::default())
                });
            } else if !is_crowded || tree[child].edge == Edge::Root {
                entries.push((Key::Node(child), Total::default()));
            } else if let Some((Key::Siblings(_), holds)) = entries.last_mut() {
                *holds += totals[child];
            } else {
                entries.push((Key::Siblings(child), totals[child]));
            }
        }
        entries
    }
}
