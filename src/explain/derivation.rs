//! One branch as a derivation: its goals, clauses and MGUs, and its computed answer worked out.

use super::{Viewer, edge_name};
use crate::message::Message;
use crate::syntax::{Printer, Style};
use crate::term::{Binding, Bindings, Env, Substitution, Terms, TooLarge};
use crate::tree::{NodeId, Status};

/// A longer branch is not written out.
pub const MOST_STEPS: usize = 300;
const TERM: Style = Style { max_items: 30, max_depth: 40, ..Style::LITERAL.within(300) };

/// A goal, and the step that made it from the one before.
#[derive(Clone, PartialEq, Debug)]
pub struct Row {
    pub node: NodeId,
    pub goal: Vec<String>,
    pub selected: Option<usize>,
    pub rule: Option<Message>,
    pub variant: Option<String>,
    /// Empty if MGUs are hidden.
    pub mgu: String,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Derivation {
    pub rows: Vec<Row>,
    pub status: Status,
}

/// The nodes from the root of a node's own tree down to it. `None` if there are too many.
pub fn branch(viewer: &Viewer, node: NodeId) -> Option<Vec<NodeId>> {
    branch_within(viewer, node, MOST_STEPS)
}

pub fn branch_within(viewer: &Viewer, node: NodeId, steps: usize) -> Option<Vec<NodeId>> {
    let mut branch: Vec<_> =
        std::iter::successors(Some(node), |&node| viewer.tree[node].parent()).take(steps + 2).collect();
    branch.reverse();
    (branch.len() <= steps + 1).then_some(branch)
}

pub fn derivation(viewer: &mut Viewer, branch: &[NodeId]) -> Derivation {
    let tree = viewer.tree;
    let notation = viewer.notation;
    let row = |&node: &NodeId| {
        let reading = viewer.at(node);
        let (goal, selected) = reading.goal_with_selection(notation.literal_style(TERM));
        let mgu = tree[node].parent().map(|_| notation.mgu_pieces(reading, TERM, 30).concat()).unwrap_or_default();
        Row {
            node,
            goal: goal.into_iter().map(|literal| literal.text).collect(),
            selected,
            rule: edge_name(tree, node),
            variant: notation.variant(reading, TERM),
            mgu,
        }
    };
    Derivation {
        rows: branch.iter().map(row).collect(),
        status: branch.last().map_or(Status::Open, |&last| tree[last].status),
    }
}

/// θ₁θ₂…θₙ, composed one at a time.
#[derive(Clone, PartialEq, Debug)]
pub struct WorkedAnswer {
    /// Each MGU, and the composition up to it.
    pub steps: Vec<(String, String)>,
    pub variables: Vec<String>,
    /// The last composition, restricted to those variables.
    pub answer: String,
}

/// It fails on a cyclic binding, which is no substitution.
pub fn work_out(viewer: &mut Viewer, branch: &[NodeId]) -> Result<WorkedAnswer, TooLarge> {
    let tree = viewer.tree;
    let notation = viewer.notation;
    let mut terms = viewer.tree.terms.with_same_symbols();
    let root = tree.goals.literals(tree[branch[0]].goal);
    let mut variables = viewer.at(branch[0]).env().variables(root.iter().map(|occurrence| occurrence.literal));
    variables.retain(|var| branch[0] != NodeId::ROOT || tree.query.named.contains(&var.0));
    let variables = Vec::from_iter(variables.into_iter().map(|var| viewer.at(branch[0]).shown(var, branch[0])));
    let mut stages = Vec::new();
    let mut composed = Substitution::default();
    for &node in &branch[1..] {
        let mgu = viewer.at(node).mgu_in(&mut terms)?;
        composed = composed.compose(&mut terms, &mgu)?.result;
        if composed.0.len() > 1000 || terms.bytes() > 16 << 20 {
            return Err(TooLarge);
        }
        stages.push((mgu, composed.clone()));
    }
    let reading = viewer.at(branch[branch.len() - 1]);
    let write = |terms: &Terms, substitution: &Substitution| {
        const MOST_SHOWN: usize = 60;
        let unbound = Bindings::default();
        let name = |var| reading.first_name(var);
        let printer = Printer {
            env: Env::new(terms, &unbound),
            operators: &tree.operators,
            name: &name,
            style: notation.value_style(TERM),
        };
        let shown = substitution
            .0
            .iter()
            .take(MOST_SHOWN)
            .map(|binding| notation.binding(&name(binding.var), &printer.text(binding.value)));
        notation
            .substitution_pieces(shown.chain((substitution.0.len() > MOST_SHOWN).then(|| "…".into())).collect())
            .concat()
    };
    let answer = variables.iter().filter_map(|&var| Some(Binding { var, value: composed.get(var)? }));
    Ok(WorkedAnswer {
        steps: stages.iter().map(|(mgu, composed)| (write(&terms, mgu), write(&terms, composed))).collect(),
        answer: write(&terms, &Substitution(answer.collect())),
        variables: variables.into_iter().map(|var| reading.first_name(var)).collect(),
    })
}
