//! A place in the record to read from, with the bindings and the names of its branch.

use super::aliases::Aliases;
use super::{ClauseId, NamesByStep, Naming, NodeId, Reading, Store, Tree};
use crate::term::Bindings;

/// A picture holds the top of a tree as well as the current node. Nodes up to this depth are read with a store of their
/// own, so that the other can stay a million steps down.
const SHALLOW: u32 = 4096;

/// A binding store for reading. Moving it costs the distance moved, so read nearby nodes one after another.
#[derive(Default)]
pub struct Cursor {
    pub(super) store: Store,
    /// The nodes from the root to the current one, by depth.
    pub(super) branch: Vec<NodeId>,
    pub(super) aliases: Aliases,
    /// The same three for the other side of [`SHALLOW`].
    other: (Store, Vec<NodeId>, Aliases),
    is_deep: bool,
    pub(super) own_names: NamesByStep,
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
        self.aliases.follow(tree, &self.branch, naming.keeps_newer, &self.own_names);
        Reading { tree, node, cursor: self, renaming: naming.renaming, trial: None, is_an_answer: false }
    }

    /// The bindings at a node, to try something on. The next move undoes it.
    pub fn experiment(&mut self, tree: &Tree, node: NodeId) -> &mut Bindings {
        if std::mem::replace(&mut self.is_deep, tree[node].depth > SHALLOW) != self.is_deep {
            std::mem::swap(&mut self.store, &mut self.other.0);
            std::mem::swap(&mut self.branch, &mut self.other.1);
            std::mem::swap(&mut self.aliases, &mut self.other.2);
        }
        self.store.move_to(tree, node);
        self.branch.resize(tree[node].depth as usize + 1, NodeId::NONE);
        for above in tree.upwards(node) {
            if std::mem::replace(&mut self.branch[tree[above].depth as usize], above) == above {
                break;
            }
        }
        &mut self.store.bindings
    }
}
