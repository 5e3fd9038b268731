//! Calls that repeat an ancestor's up to renaming, and when that proves a tree infinite.

use super::Viewer;
use crate::program::Procedure;
use crate::sld::{ComputationRule, SearchRule};
use crate::syntax::Style;
use crate::tree::{Edge, Limit, NO_CUT, NodeId, Outcome, Status, Totals, Tree};
use rustc_hash::FxHashMap;

/// How far a call is compared with those above it, in calls and in depth, and how many nodes a proof is looked for in.
const MOST_ANCESTORS: usize = 24;
const MOST_DEPTH: u32 = 200;
const MOST_SEARCHED: usize = 1500;
/// Calls that grow without end never repeat, and are slow to compare.
const MOST_TOO_LONG: usize = 100;

#[derive(Default)]
pub struct Loops {
    /// Each call as it was when it was selected, with its variables numbered. `None` if it is too long to compare.
    calls: FxHashMap<NodeId, Option<String>>,
    too_long: usize,
}

/// What is known for certain about a tree whose search stopped at a limit.
#[derive(Default)]
pub struct Infinity {
    /// A node whose call will be repeated for ever.
    pub proof: Option<NodeId>,
    /// The answers to the right of an infinite branch.
    pub unreachable: Beyond,
    /// Those to the right of a branch cut off at the depth limit, which Prolog might never reach.
    pub past_cutoff: Beyond,
}

/// The answers from some place in preorder on.
#[derive(Clone, Copy, Default)]
pub struct Beyond {
    rank: u32,
    pub count: usize,
}

impl Beyond {
    fn new(tree: &Tree, totals: &Totals, rank: u32) -> Self {
        Self { rank, count: tree.answers.iter().filter(|leaf| totals.ranks(tree)[leaf.index()] >= rank).count() }
    }

    pub fn holds(self, tree: &Tree, totals: &Totals, leaf: NodeId) -> bool {
        self.count > 0 && totals.ranks(tree)[leaf.index()] >= self.rank && tree.answer_number(leaf).is_some()
    }
}

impl Loops {
    /// The nearest node above whose call is still running, and is a variant of this node's.
    pub fn repeated(&mut self, viewer: &mut Viewer, node: NodeId) -> Option<NodeId> {
        let tree = viewer.tree;
        let engine = viewer.engine;
        let (functor, Procedure::Program(_)) = engine.procedure_at(node)? else { return None };
        let callers = std::iter::successors(tree.caller(node), |&caller| tree.caller(caller)).take(MOST_ANCESTORS);
        let near = callers.take_while(|&caller| tree[node].depth - tree[caller].depth <= MOST_DEPTH);
        let candidates: Vec<_> =
            near.filter(|&caller| engine.procedure_at(caller).is_some_and(|(other, _)| other == functor)).collect();
        let own = candidates.first().and_then(|_| self.call(viewer, node).cloned())?;
        candidates.into_iter().find(|&caller| self.call(viewer, caller) == Some(&own))
    }

    pub fn infinity(&mut self, viewer: &mut Viewer, totals: &Totals) -> Infinity {
        let tree = viewer.tree;
        let cut_off = tree.ids().take_while(|_| tree.has_cutoff).filter(|&node| tree[node].is_cut_off());
        let first_cut_off = cut_off.map(|node| totals.ranks(tree)[node.index()]).min();
        let past_cutoff = first_cut_off.map(|rank| Beyond::new(tree, totals, rank)).unwrap_or_default();
        // A cut that lay beyond the depth limit might have pruned the very branch that seems to go on.
        let hides_a_cut = |node: NodeId| {
            tree[node].status == Status::Open
                && tree[node].step().is_some()
                && tree.goals.reach(tree[node].goal) != NO_CUT
        };
        let is_doubtful = viewer.engine.budget().depth.is_some() && tree.ids().any(hides_a_cut);
        if !matches!(
            tree.outcome,
            Some(Outcome::Limit(Limit::Nodes | Limit::Depth | Limit::Answers | Limit::Work | Limit::Memory))
        ) || !viewer.engine.is_repeatable()
        {
            return Infinity { past_cutoff, ..Infinity::default() };
        }
        let mut proof = None;
        let mut first_beyond = usize::MAX;
        for (index, node) in tree.preorder(NodeId::ROOT).take(MOST_SEARCHED).enumerate() {
            if index < first_beyond
                && self.too_long < MOST_TOO_LONG
                && self
                    .repeated(viewer, node)
                    .is_some_and(|ancestor| goes_on_for_ever(viewer, ancestor, node, is_doubtful))
            {
                proof = proof.or(Some(node));
                first_beyond = first_beyond.min(index + totals[node].nodes as usize);
            }
        }
        let is_prolog_s = proof.is_some() && viewer.engine.rules().select == ComputationRule::Leftmost;
        let unreachable = if is_prolog_s { Beyond::new(tree, totals, first_beyond as u32) } else { Beyond::default() };
        Infinity { proof, unreachable, past_cutoff }
    }

    fn call(&mut self, viewer: &mut Viewer, node: NodeId) -> Option<&String> {
        let selected = viewer.tree.selected(node)?;
        let call = self.calls.entry(node).or_insert_with(|| {
            let reading = viewer.at(node);
            let call = reading.canonical(&[selected.literal], Style::QUOTED.within(400));
            self.too_long += usize::from(call.is_none());
            // Calls that look alike may differ in their constraints.
            call.filter(|_| !reading.snapshot().constrains(reading.env(), selected.literal))
        });
        call.as_ref()
    }
}

/// Whether the steps from `ancestor` down to `node` must happen again from `node`. They must if the computation rule
/// kept to the ancestor's own literals, and nothing can prune them the next time round.
fn goes_on_for_ever(viewer: &Viewer, ancestor: NodeId, node: NodeId, is_doubtful: bool) -> bool {
    let tree = viewer.tree;
    let rules = viewer.engine.rules();
    let stretch = || tree.upwards(node).take((tree[node].depth - tree[ancestor].depth) as usize);
    let is_local = stretch().chain([ancestor]).all(|step| match rules.select {
        ComputationRule::Leftmost => !tree[step].goal.has_left(),
        ComputationRule::Rightmost => {
            tree.goals.right(tree[step].goal).nth(1).is_none()
                && (step == ancestor || tree[step].edge.clause().is_some())
        }
        _ => false,
    });
    let is_first_choice =
        |step: NodeId| tree[step].parent().is_none_or(|parent| tree.children(parent).next() == Some(step));
    let never_turns_back = rules.search == SearchRule::DepthFirst && stretch().all(is_first_choice);
    let cannot_be_pruned = !is_doubtful && tree.goals.reach(tree[node].goal) == NO_CUT && is_in_main_tree(tree, node);
    is_local && (never_turns_back || cannot_be_pruned)
}

pub fn is_in_main_tree(tree: &Tree, node: NodeId) -> bool {
    tree.upwards(node).find(|&above| tree[above].edge == Edge::Root) == Some(NodeId::ROOT)
}
