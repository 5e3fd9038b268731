//! From a set of drawn nodes to an outline: what hangs from each, and which fold counts each hidden node.

use super::{Fold, Folder, Mark, Stretch, Tally};
use crate::draw::outline::Entry;
use crate::draw::{Folding, Key, Outline};
use crate::tree::{Edge, Ending, NodeId, Status};
use std::collections::BTreeSet;
use std::ops::Range;

/// How many of the subsidiary trees around a node are drawn with their owners.
const MOST_FRAMES: usize = 4;
/// Calls that two branches are followed through, to find where they part.
const MOST_SHARED_CALLS: usize = 64;
/// Past this many, the solutions in a mark and its steps are not gone through one by one.
const MOST_VISITED: usize = 1000;

impl Folder<'_> {
    /// The outline that draws `top` and the chosen nodes under it, and the few more that those need to be understood.
    pub fn outline(self, top: NodeId, chosen: impl IntoIterator<Item = NodeId>, folding: &Folding) -> Outline {
        let mut rows = Rows { folder: self, drawn: BTreeSet::new() };
        for node in chosen.into_iter().filter(|&node| self.is_under(node, top) && folding.shows(self.totals, node)) {
            rows.draw(node);
        }
        for &call in &folding.folded {
            rows.close(call);
        }
        let mut entries = Vec::new();
        let mut pending = vec![Entry::of(Key::Node(top))];
        while let Some(entry) = pending.pop() {
            if let Key::Node(node) = entry.key {
                let is_shown = |entry: &Entry| match entry.fold {
                    Some(Fold::Mark(mark)) => !folding.successes_only || mark.tally.successes > 0,
                    _ => folding.shows(self.totals, entry.key.node()),
                };
                let row = rows.under(node, folding.folded.contains(&node)).into_iter().filter(is_shown);
                pending.extend(row.rev().map(|below| Entry { above: Some(entries.len()), ..below }));
            }
            entries.push(entry);
        }
        Outline(entries)
    }
}

struct Rows<'a> {
    folder: Folder<'a>,
    /// Ranks.
    drawn: BTreeSet<u32>,
}

/// A drawn node and the nearest drawn nodes under it.
struct Row {
    parent: NodeId,
    /// The root of its subsidiary tree, if that is drawn.
    frame: Option<NodeId>,
    nodes: Vec<NodeId>,
    /// One of its own steps is drawn, so its branches are its children. Otherwise they are the exits of its call.
    is_open: bool,
}

impl Rows<'_> {
    /// Outside its frame, a subsidiary tree's node would pass for one of the main tree.
    fn draw(&mut self, node: NodeId) {
        let folder = self.folder;
        let root = |node| folder.preorder.root(folder.rank(node));
        let owners = std::iter::successors(Some(node), |&inner| folder.tree[root(inner)].above());
        for (index, owner) in owners.take(MOST_FRAMES + 1).enumerate() {
            self.drawn.insert(folder.rank(owner));
            self.drawn.extend((index < MOST_FRAMES).then(|| folder.rank(root(owner))));
        }
    }

    /// Hides the steps of a call, and draws the exits that lead to what is drawn after it.
    fn close(&mut self, call: NodeId) {
        let folder = self.folder;
        let ranks = self.folder.subtree(call);
        for rank in Vec::from_iter(self.drawn.range(ranks.start + 1..ranks.end).copied()) {
            match folder.exit_towards(call, folder.preorder.node(rank)) {
                Some(exit) => self.drawn.insert(folder.rank(exit)),
                None => self.drawn.remove(&rank),
            };
        }
    }

    fn under(&mut self, parent: NodeId, is_closed: bool) -> Vec<Entry> {
        loop {
            let row = self.row(parent);
            let entries = self.entries(&row);
            // A mark for one node would take the room that the node does.
            let lone = entries.iter().find_map(|entry| match entry.fold {
                Some(Fold::Mark(mark)) if mark.tally.nodes == 1 && !is_closed => Some(mark.start),
                _ => None,
            });
            match self.parting(&row).map(|node| self.folder.rank(node)).or(lone) {
                Some(rank) => self.drawn.insert(rank),
                None => return entries,
            };
        }
    }

    fn row(&self, parent: NodeId) -> Row {
        let folder = self.folder;
        let ranks = self.folder.subtree(parent);
        let first_from = |start| self.drawn.range(start..ranks.end).next().map(|&rank| folder.preorder.node(rank));
        let nearest = std::iter::successors(first_from(ranks.start + 1), |&node| first_from(folder.subtree(node).end));
        let mut nodes = Vec::from_iter(nearest);
        let frame = folder.tree.subsidiary(parent).map(|inner| inner.root).filter(|root| nodes.first() == Some(root));
        nodes.drain(..usize::from(frame.is_some()));
        let is_open = frame.is_some() || nodes.iter().any(|&node| folder.tree[node].parent() == Some(parent));
        Row { parent, frame, nodes, is_open }
    }

    /// The branch of a row that a node lies on.
    fn branch(&self, row: &Row, node: NodeId) -> Option<NodeId> {
        if row.is_open {
            self.folder.child_towards(row.parent, node)
        } else {
            self.folder.exit_towards(row.parent, node)
        }
    }

    /// Two edges that left by the same branch would claim a choice that the call did not have.
    fn parting(&self, row: &Row) -> Option<NodeId> {
        let folder = self.folder;
        row.nodes.windows(2).find_map(|pair| {
            let is_shared = |&node: &NodeId| folder.is_under(pair[1], node);
            let first = self.branch(row, pair[0]).filter(is_shared);
            let shared = std::iter::successors(first, |&call| folder.exit_towards(call, pair[0]).filter(is_shared));
            shared.take(MOST_SHARED_CALLS).last()
        })
    }

    fn entries(&self, row: &Row) -> Vec<Entry> {
        let folder = self.folder;
        let parent = row.parent;
        let ranks = folder.subtree(parent);
        let start = row.frame.map_or(ranks.start + 1, |root| folder.subtree(root).end);
        let mut tallies = vec![Tally::default(); row.nodes.len()];
        let mut marks = Vec::new();
        for index in 0..=row.nodes.len() {
            let before = index.checked_sub(1).map(|previous| row.nodes[previous]);
            let after = row.nodes.get(index).copied();
            let gap = before.map_or(start, |node| folder.subtree(node).end)
                ..after.map_or(ranks.end, |node| folder.rank(node));
            let branch = |node: Option<NodeId>| Some(folder.subtree(self.branch(row, node?)?));
            let within = |rank: u32| rank.clamp(gap.start, gap.end);
            // The part of the gap that lies on the branch of neither neighbour.
            let free = branch(before).map_or(gap.start, |ranks| within(ranks.end))
                ..branch(after).map_or(gap.end, |ranks| within(ranks.start));
            let marked = if row.nodes.is_empty() { gap.clone() } else { self.marked(row, gap.clone(), free.clone()) };
            // What is left goes to the edge that it lies beside.
            let divide = if after.is_some() { free.start } else { gap.end };
            for left in [gap.start..marked.start, marked.end..gap.end] {
                let middle = divide.clamp(left.start, left.end);
                if left.start < middle {
                    tallies[index - 1] += folder.tally(parent, left.start..middle);
                }
                if middle < left.end {
                    tallies[index] += folder.tally(parent, middle..left.end);
                }
            }
            marks.push((!marked.is_empty()).then(|| self.mark(row, marked)));
        }
        let mut entries = Vec::from_iter(row.frame.map(|root| Entry::of(Key::Node(root))));
        for (index, mark) in marks.into_iter().enumerate() {
            entries.extend(mark);
            entries.extend(row.nodes.get(index).map(|&node| {
                let is_one_step = tallies[index].nodes == 0 && folder.tree[node].parent() == Some(parent);
                let fold = (!is_one_step).then_some(Fold::Stretch(Stretch { from: parent, tally: tallies[index] }));
                Entry { fold, ..Entry::of(Key::Node(node)) }
            }));
        }
        entries
    }

    /// The part of a gap that gets a mark: the row's other branches, and all of it if more than dead ends lie beside them.
    fn marked(&self, row: &Row, gap: Range<u32>, free: Range<u32>) -> Range<u32> {
        let folder = self.folder;
        let branches = if row.is_open {
            let inner = folder.tree.subsidiary(row.parent).map_or(0, |inner| folder.subtree(inner.root).end);
            free.start.max(inner)..free.end
        } else {
            let exits = Vec::from_iter(folder.exits(row.parent, free.clone()).take(MOST_VISITED));
            let end = exits.last().filter(|_| exits.len() < MOST_VISITED).map(|&last| folder.subtree(last).end);
            exits.first().map_or(free.end, |&first| folder.rank(first))..end.unwrap_or(free.end)
        };
        let branches = if branches.is_empty() { gap.start..gap.start } else { branches };
        let notable = |ranks: &Range<u32>| {
            let tally = folder.tally(row.parent, ranks.clone());
            tally.successes + tally.undecided
        };
        if notable(&gap) > notable(&branches) { gap } else { branches }
    }

    fn mark(&self, row: &Row, ranks: Range<u32>) -> Entry {
        let folder = self.folder;
        let tree = self.folder.tree;
        let from = row.parent;
        let tally = folder.tally(from, ranks.clone());
        let mut undecided = folder.leaves(from, Ending::Undecided, ranks.clone()).take(MOST_VISITED);
        let witness = match tally {
            Tally { successes: 0, undecided: 0, .. } => folder.deepest_failure(from, ranks.clone()),
            _ => undecided.find(|&leaf| tree[leaf].status != Status::Open),
        };
        let step = |rank| {
            let node = &tree[folder.preorder.node(rank)];
            node.step().or(node.pruned_at())
        };
        let ends = || ranks.clone().take(MOST_VISITED).chain(ranks.clone().rev().take(MOST_VISITED)).map(step);
        let first_step = ends().flatten().min();
        let last_step = ends().flatten().max().filter(|_| tally.undecided == 0);
        let first = folder.preorder.node(ranks.start);
        let is_all = row.nodes.is_empty() && row.frame.is_none();
        let is_among_steps = row.is_open && tree[first].edge != Edge::Root;
        let mark = Mark { from, start: ranks.start, tally, is_among_steps, witness, first_step, last_step };
        Entry {
            fold: Some(Fold::Mark(mark)),
            ..Entry::of(if is_all { Key::Below(from) } else { Key::Siblings(first) })
        }
    }
}
