//! How a variable got its value: the steps of a branch that bound it, or a variable inside it.

use super::{Viewer, edge_name};
use crate::message::Message;
use crate::syntax::Style;
use crate::term::{Term, Var};
use crate::tree::NodeId;
use rustc_hash::FxHashSet;

/// After this many stages, only the last is given.
const MOST_STAGES: usize = 30;
const VALUE: Style = Style { max_items: 16, max_depth: 12, ..Style::VALUE.within(90) };

#[derive(Clone, PartialEq, Debug)]
pub struct History {
    pub name: String,
    pub stages: Vec<Stage>,
    /// The value at the end of the branch, if stages before that are left out.
    pub last: Option<String>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Stage {
    /// The node that the step made.
    pub node: NodeId,
    pub rule: Option<Message>,
    pub value: String,
}

/// Along the branch that ends at `end`, which must have the variable.
pub fn history(viewer: &mut Viewer, var: Var, end: NodeId) -> History {
    let tree = viewer.tree;
    let term = Term::var(var);
    let mut branch = Vec::from_iter(tree.upwards(end).take_while(|&node| tree[node].vars > var.0));
    branch.reverse();
    let mut holes = FxHashSet::from_iter([var]);
    let mut history = History { name: viewer.at(end).first_name(var), stages: Vec::new(), last: None };
    for node in branch {
        let reading = viewer.at(node);
        if !reading.bound().any(|bound| holes.contains(&bound)) {
            continue;
        }
        if history.stages.len() == MOST_STAGES {
            history.last = Some(viewer.at(end).text(term, VALUE));
            break;
        }
        history.stages.push(Stage { node, rule: edge_name(tree, node), value: reading.text(term, VALUE) });
        holes = reading.env().variables([term]).into_iter().collect();
        if holes.is_empty() {
            break;
        }
    }
    history
}
