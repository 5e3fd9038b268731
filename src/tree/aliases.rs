//! Which name survives when a step makes two variables one.
//!
//! The engine always keeps the older variable. Many courses keep the clause's, and a student may keep either. The MGUs
//! differ only by a renaming, so the record stays as it is, and from that step down the older goes by the other's name.

use super::{NodeId, Tree};
use crate::term::{Var, View};
use rustc_hash::FxHashMap;

/// What a student called things in one resolution step.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct OwnNames {
    /// For the variables of the clause.
    pub names: FxHashMap<Var, String>,
    /// A variable that the engine left unbound, and the one that the student bound it to.
    pub survivors: Vec<(Var, Var)>,
}

/// By the node that each step made.
pub type NamesByStep = FxHashMap<NodeId, OwnNames>;

#[derive(Clone, Copy)]
pub(super) struct Alias {
    pub depth: u32,
    /// The variable that the engine bound instead.
    pub survivor: Var,
    /// The one whose name that had.
    shown: Var,
}

/// The aliases along one branch.
#[derive(Default)]
pub(super) struct Aliases {
    /// Each node, with the variables that its step renamed.
    steps: Vec<(NodeId, Vec<Var>)>,
    by_variable: FxHashMap<Var, Vec<Alias>>,
    keeps_newer: bool,
}

impl Aliases {
    /// It costs the distance from the branch that was followed last.
    pub fn follow(&mut self, tree: &Tree, branch: &[NodeId], keeps_newer: bool, own: &NamesByStep) {
        if keeps_newer != self.keeps_newer {
            *self = Self { keeps_newer, ..Self::default() };
        }
        if !keeps_newer && own.is_empty() {
            return;
        }
        while self.steps.last().is_some_and(|(node, _)| branch.get(self.steps.len() - 1) != Some(node)) {
            for var in self.steps.pop().into_iter().flat_map(|(_, renamed)| renamed) {
                self.by_variable.entry(var).or_default().pop();
            }
        }
        for &node in &branch[self.steps.len()..] {
            let survivors = match own.get(&node) {
                Some(own) => own.survivors.clone(),
                None if keeps_newer => newer_variables(tree, node),
                None => Vec::new(),
            };
            let depth = tree[node].depth;
            for &(var, survivor) in &survivors {
                let alias = Alias { depth, survivor, shown: self.shown(survivor, depth - 1) };
                self.by_variable.entry(var).or_default().push(alias);
            }
            self.steps.push((node, survivors.into_iter().map(|(var, _)| var).collect()));
        }
    }

    /// The variable whose name `var` has at a depth of the branch.
    pub fn shown(&self, var: Var, depth: u32) -> Var {
        let aliases = self.by_variable.get(&var).map_or(&[][..], Vec::as_slice);
        aliases[..aliases.partition_point(|alias| alias.depth <= depth)].last().map_or(var, |alias| alias.shown)
    }

    pub fn last(&self, var: Var) -> Option<Alias> {
        self.by_variable.get(&var)?.last().copied()
    }
}

/// Each variable of the goal that a step left unbound, with the variables of the clause that it bound to it.
fn newer_variables(tree: &Tree, node: NodeId) -> Vec<(Var, Var)> {
    let Some(parent) = tree[node].parent().filter(|_| tree[node].edge.clause().is_some()) else { return Vec::new() };
    let bindings = tree.bindings_of(node);
    let frame = tree[parent].vars;
    let bound =
        rustc_hash::FxHashSet::from_iter(bindings.iter().map(|binding| binding.var).filter(|var| var.0 < frame));
    let pairs = bindings.iter().filter_map(|binding| match tree.terms.view(binding.value) {
        View::Var(older) if older.0 < frame && binding.var.0 >= frame && !bound.contains(&older) => {
            Some((older, binding.var))
        }
        _ => None,
    });
    pairs.collect()
}
