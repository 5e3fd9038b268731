//! A call that keeps giving solutions. That may be just what was wanted.

use crate::diagnose::finding::{Claim, Finding};
use crate::diagnose::lab::{Lab, SHORT};
use crate::diagnose::recursion::{self, Recursion};
use crate::diagnose::repair;
use crate::diagnose::trial::Trial;
use crate::message::msg;
use crate::runtime::Budget;
use crate::term::Flat;
use crate::tree::{Edge, NodeId};
use rustc_hash::FxHashSet;

/// So many different solutions of a call that does not end are taken to go on.
const MANY: usize = 20;

pub async fn recursive(lab: &Lab<'_>, main: &Trial, recursion: &Recursion) -> Option<Finding> {
    let node = recursion.rounds[0];
    let loaded = lab.subject.program.clone().with_goal(&main.call(node)?);
    let alone = lab.run_loaded(loaded, Budget { nodes: 2 * SHORT, depth: None, answers: Some(10 * MANY) }).await?;
    let solutions = FxHashSet::from_iter(alone.tree().answers.iter().filter_map(|&leaf| alone.instance(leaf)));
    if solutions.len() < MANY || alone.is_complete() {
        return None;
    }
    Some(finding(lab, main, node).await)
}

/// `repeat/0`, `between/3` up to `inf`, or a list predicate that makes longer and longer lists.
pub async fn predefined(lab: &Lab<'_>, main: &Trial) -> Option<Finding> {
    let tree = main.tree();
    let is_endless = |&node: &NodeId| {
        let solutions =
            Vec::from_iter(tree.children(node).take(MANY).filter(|&child| tree[child].edge == Edge::Builtin));
        let variables = |child: NodeId| main.flat(child, main.literal(node)).and_then(|flat| flat.variables().max());
        let has_no_bound =
            |call: Flat| call.args().get(1).is_some_and(|high| matches!(high.functor(), Some(("inf" | "infinite", 0))));
        solutions.len() >= MANY / 2
            && !recursion::can_be_pruned(main, node)
            && match main.name(node).0 {
                "repeat" => true,
                "between" => main.flat(node, main.literal(node)).is_some_and(has_no_bound),
                _ => solutions.windows(2).all(|pair| variables(pair[1]) > variables(pair[0])),
            }
    };
    let node = main.branch(main.last()).into_iter().take(2_000).find(is_endless)?;
    Some(finding(lab, main, node).await)
}

async fn finding(lab: &Lab<'_>, main: &Trial, node: NodeId) -> Finding {
    let subject = lab.subject;
    let repair = repair::first_that_works(lab, main, repair::postponements(subject, main, node), false).await;
    let message = msg!("fault-generator", call = main.call_text(subject, node));
    let finding = Finding::at("endless-generator", subject, main, node, message).repaired(repair);
    let answers = main.tree().answers.len();
    finding.with_details(vec![Claim::new(msg!("generator-answers", answers = answers))])
}
