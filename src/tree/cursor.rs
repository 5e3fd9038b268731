//! A place in the record to read from, with the bindings and the names of its branch.

use super::aliases::Aliases;
use super::checkpoints::Checkpoints;
use super::{ClauseId, NamesByStep, Naming, NodeId, Reading, Store, Tree};
use crate::term::Bindings;

/// A picture holds the top of a tree as well as the current node. Nodes up to this depth are read from a place of their
/// own, so that the other can stay a million steps down.
const SHALLOW: u32 = 4096;

/// A binding store for reading. Moving it costs the distance moved, so read nearby nodes one after another.
#[derive(Default)]
pub struct Cursor {
    pub(super) place: Place,
    /// The place on the other side of [`SHALLOW`].
    other: Place,
    is_deep: bool,
    checkpoints: Checkpoints,
    pub(super) own_names: NamesByStep,
}

#[derive(Default)]
pub(super) struct Place {
    pub store: Store,
    /// A branch through the current node, by depth. What lies below that node is kept for the way back down.
    branch: Vec<NodeId>,
    depth: usize,
    pub aliases: Aliases,
}

impl Place {
    /// The nodes from the root to the current one.
    pub fn branch(&self) -> &[NodeId] {
        &self.branch[..=self.depth]
    }

    fn follow_branch(&mut self, tree: &Tree, node: NodeId) {
        self.depth = tree[node].depth as usize;
        if self.branch.get(self.depth) != Some(&node) {
            self.branch.resize(self.depth + 1, NodeId::NONE);
            for above in tree.upwards(node) {
                if std::mem::replace(&mut self.branch[tree[above].depth as usize], above) == above {
                    break;
                }
            }
        }
    }
}

impl Cursor {
    /// It reads a tree in the names that a student gave.
    pub fn with_names(own_names: NamesByStep) -> Self {
        Self { own_names, ..Self::default() }
    }

    pub fn at<'a>(&'a mut self, tree: &'a Tree, node: NodeId, naming: Naming) -> Reading<'a> {
        self.experiment(tree, node);
        self.reading(tree, node, naming)
    }

    /// Reads with the bindings of an experiment in place, and with a clause renamed apart for the next step.
    pub fn trying<'a>(&'a mut self, tree: &'a Tree, node: NodeId, clause: ClauseId, naming: Naming) -> Reading<'a> {
        Reading { trial: Some(clause), ..self.reading(tree, node, naming) }
    }

    fn reading<'a>(&'a mut self, tree: &'a Tree, node: NodeId, naming: Naming) -> Reading<'a> {
        let Place { aliases, branch, depth, .. } = &mut self.place;
        aliases.follow(tree, &branch[..=*depth], naming.keeps_newer, &self.own_names);
        Reading { tree, node, cursor: self, renaming: naming.renaming, trial: None, is_an_answer: false }
    }

    /// The bindings at a node, to try something on. The next move undoes it.
    pub fn experiment(&mut self, tree: &Tree, node: NodeId) -> &mut Bindings {
        if std::mem::replace(&mut self.is_deep, tree[node].depth > SHALLOW) != self.is_deep {
            std::mem::swap(&mut self.place, &mut self.other);
        }
        self.checkpoints.move_store(&mut self.place.store, tree, node);
        self.place.follow_branch(tree, node);
        &mut self.place.store.bindings
    }
}
