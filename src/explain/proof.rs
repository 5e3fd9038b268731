//! One branch as a proof: each solved literal over the literals that it was reduced to, with the final bindings.

use super::{Viewer, edge_name};
use crate::message::Message;
use crate::syntax::Style;
use crate::tree::{Edge, NodeId, Occurrence};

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
}

pub fn proof(viewer: &mut Viewer, branch: &[NodeId]) -> Proof {
    let tree = viewer.tree;
    let reading = viewer.at(branch[branch.len() - 1]);
    let introduced = |node: NodeId| {
        tree.goals.literals(tree[node].goal).into_iter().filter(move |literal| literal.origin == node).rev()
    };
    let solved_by = |literal: Occurrence| {
        let is_it = |selected: Occurrence| (selected.origin, selected.literal) == (literal.origin, literal.literal);
        branch.windows(2).find(|step| tree.selected(step[0]).is_some_and(is_it)).map(|step| step[1])
    };
    let (mut inferences, mut pending): (_, Vec<_>) =
        (Vec::new(), introduced(branch[0]).map(|literal| (literal, None)).collect());
    while let Some((literal, below)) = pending.pop().filter(|_| inferences.len() < 1000) {
        let step = solved_by(literal);
        // A cut steers the search, and is no part of the proof.
        if step.is_some_and(|step| tree[step].edge == Edge::Cut) {
            continue;
        }
        pending.extend(step.into_iter().flat_map(introduced).map(|premise| (premise, Some(inferences.len()))));
        let rule = step.and_then(|step| Some((edge_name(tree, step)?, step)));
        inferences.push(Inference { below, conclusion: reading.text(literal.literal, TERM), rule });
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
