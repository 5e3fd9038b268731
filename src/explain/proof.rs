//! One branch as a proof: each solved literal over the literals that it was reduced to, with the final bindings.

use super::{Viewer, edge_name};
use crate::message::Message;
use crate::syntax::Style;
use crate::tree::{Edge, NodeId, Occurrence};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

const TERM: Style = Style { max_items: 16, max_depth: 16, ..Style::LITERAL.within(120) };

/// In preorder. There is one tree for each literal of the query.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Proof(pub Vec<Inference>);

#[derive(Clone, PartialEq, Debug)]
pub struct Inference {
    /// The inference that this is a premise of.
    pub below: Option<usize>,
    pub conclusion: String,
    /// The clause or built-in, and the node that it made. `None` while the literal is still to be solved.
    pub rule: Option<(Message, NodeId)>,
    /// The inferences over it, whether or not its premises are given. With 0, they cannot be folded.
    pub steps: u32,
}

pub fn proof(viewer: &mut Viewer, branch: &[NodeId]) -> Proof {
    proof_in_part(viewer, branch, usize::MAX, TERM.max_length, &FxHashSet::default())
}

/// About `most` inferences nearest the query, and the premises of the steps in `opened`. A literal gets about `columns`
/// characters.
pub fn proof_in_part(
    viewer: &mut Viewer,
    branch: &[NodeId],
    most: usize,
    columns: usize,
    opened: &FxHashSet<NodeId>,
) -> Proof {
    let tree = viewer.tree;
    let mut solvers = FxHashMap::default();
    let mut steps: FxHashMap<NodeId, u32> = FxHashMap::default();
    for pair in branch.windows(2).rev() {
        let Some(selected) = tree.selected(pair[0]) else { continue };
        solvers.insert((selected.origin, selected.literal), pair[1]);
        let own = steps.get(&pair[1]).copied().unwrap_or(0) + u32::from(tree[pair[1]].edge != Edge::Cut);
        *steps.entry(selected.origin).or_default() += own;
    }
    // Each with the step that solves it. A cut steers the search, and is no part of the proof.
    let premises = |node: NodeId| {
        let literals = tree.goals.literals(tree[node].goal).into_iter().filter(|literal| literal.origin == node);
        let solved = literals.map(|literal| (literal, solvers.get(&(node, literal.literal)).copied()));
        Vec::from_iter(solved.filter(|(_, step)| step.is_none_or(|step| tree[step].edge != Edge::Cut)))
    };
    let mut given: FxHashMap<NodeId, Vec<(Occurrence, Option<NodeId>)>> = FxHashMap::default();
    let mut waiting = VecDeque::from([branch[0]]);
    let mut count = 0;
    while let Some(node) = waiting.pop_front() {
        if count < most || opened.contains(&node) {
            let premises = given.entry(node).or_insert(premises(node));
            count += premises.len();
            waiting.extend(premises.iter().filter_map(|(_, step)| *step));
        }
    }
    let reading = viewer.at(branch[branch.len() - 1]);
    let over = |node, below| given.get(&node).into_iter().flatten().rev().map(move |premise| (*premise, below));
    let mut inferences = Vec::new();
    let mut pending = Vec::from_iter(over(branch[0], None));
    while let Some(((literal, step), below)) = pending.pop() {
        pending.extend(step.into_iter().flat_map(|step| over(step, Some(inferences.len()))));
        inferences.push(Inference {
            below,
            conclusion: reading.text(literal.literal, TERM.within(columns.min(TERM.max_length))),
            rule: step.and_then(|step| Some((edge_name(tree, step)?, step))),
            steps: step.and_then(|step| steps.get(&step).copied()).unwrap_or(0),
        });
    }
    Proof(inferences)
}

impl Proof {
    /// The indices of each inference's premises.
    pub fn premises(&self) -> Vec<Vec<usize>> {
        let mut premises = vec![Vec::new(); self.0.len()];
        for (index, inference) in self.0.iter().enumerate() {
            inference.below.into_iter().for_each(|below| premises[below].push(index));
        }
        premises
    }
}
