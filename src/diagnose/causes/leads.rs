//! Experiments that change the outcome, and oddities of the answers. A right program could show any of them.

use crate::diagnose::Subject;
use crate::diagnose::finding::{Claim, Finding, Suspect};
use crate::diagnose::lab::{Lab, SHORT};
use crate::diagnose::repair::{self, Edit};
use crate::diagnose::trial::Trial;
use crate::message::msg;
use crate::program::Procedure;
use crate::sld::Omitted;
use crate::syntax::Fix;
use crate::tree::{Edge, NodeId};
use rustc_hash::FxHashMap;

/// How many cuts, predicates or calls are tried.
const MOST_TRIED: usize = 4;

pub async fn of_failure(lab: &Lab<'_>, main: &Trial, furthest: Option<NodeId>) -> Vec<Finding> {
    let mut leads = Vec::from_iter(cut(lab, main).await);
    leads.extend(hidden_library(lab, main).await);
    if let Some(node) = furthest {
        leads.extend(swapped_arguments(lab, main, node).await);
    }
    leads
}

fn nodes(main: &Trial) -> usize {
    (4 * main.tree().len()).max(SHORT)
}

async fn cut(lab: &Lab<'_>, main: &Trial) -> Option<Finding> {
    let subject = lab.subject;
    let query = subject.read(&subject.query)?;
    let mut tried = Vec::new();
    for node in main.tree().pruned.iter().map(|pruning| pruning.by).filter(|&node| main.name(node).0 == "!") {
        let Some((origin, span)) = main.place(node).filter(|place| tried.len() < MOST_TRIED && !tried.contains(place))
        else {
            continue;
        };
        tried.push((origin, span));
        let trial = lab.run_without(Omitted::One(origin, span), &query, nodes(main)).await?;
        if let Some(&leaf) = trial.tree().answers.first() {
            let message = msg!("lead-cut", answer = trial.answer_text(leaf));
            return Some(Finding::at("cut-removes-answer", subject, main, node, message));
        }
    }
    None
}

async fn hidden_library(lab: &Lab<'_>, main: &Trial) -> Option<Finding> {
    let subject = lab.subject;
    let query = subject.read(&subject.query)?;
    let database = subject.program.database();
    let own = database.all_defined().map(|predicate| predicate.functor);
    for functor in own.filter(|&functor| !matches!(database.system(functor), Procedure::Unknown)).take(MOST_TRIED) {
        let Some(node) = main.tree().steps.iter().copied().find(|&node| main.predicate(node) == Some(functor)) else {
            continue;
        };
        let mut program = subject.program.clone();
        program.undefine(functor);
        if lab.run_once(program, &query, nodes(main)).await?.succeeds() {
            let claim = Claim::at(main, node, msg!("lead-hides-library", name = subject.indicator(functor)));
            return Some(Finding::new("hides-library", claim).in_predicate(subject, functor));
        }
    }
    None
}

/// In the failed call or one that it is a part of. The query is left as it is: most relations hold one way only.
async fn swapped_arguments(lab: &Lab<'_>, main: &Trial, furthest: NodeId) -> Option<Finding> {
    let subject = lab.subject;
    let mut tried = Vec::new();
    for node in std::iter::once(furthest).chain(main.callers(furthest)).take(100) {
        let is_own = main.clause_around(node).is_some() && main.predicate(node).is_some();
        let Some((origin, goal)) =
            main.place(node).filter(|place| is_own && tried.len() < MOST_TRIED && !tried.contains(place))
        else {
            continue;
        };
        tried.push((origin, goal));
        let text = subject.source(origin);
        let spans = Vec::from_iter(main.name(node).1.into_iter().filter_map(|arg| Some(main.tree().place(arg)?.1)));
        let pairs = spans
            .iter()
            .enumerate()
            .flat_map(|(index, &left)| spans[index + 1..].iter().map(move |&right| (left, right)));
        let apart = pairs.filter(|(left, right)| left.end <= right.start);
        let edits = apart
            .map(|(left, right)| Edit::new(origin, [Fix::new(left, right.of(text)), Fix::new(right, left.of(text))]));
        if let Some(repair) = repair::first_that_works(lab, main, edits.take(10).collect(), false).await {
            let message = msg!("lead-swapped", goal = crate::syntax::one_line(goal.of(text)));
            return Some(Finding::at("swapped-arguments", subject, main, node, message).repaired(Some(repair)));
        }
    }
    None
}

/// The same answer twice, and the call at which its two branches part.
pub fn repeated_answer(subject: &Subject, main: &Trial) -> Option<Finding> {
    let tree = main.tree();
    let mut seen = FxHashMap::default();
    let (first, second) =
        tree.answers.iter().take(200).find_map(|&leaf| Some((seen.insert(main.instance(leaf)?, leaf)?, leaf)))?;
    let (left, right) = main.branch(first).into_iter().zip(main.branch(second)).find(|(left, right)| left != right)?;
    let call = tree[left].parent()?;
    let answer = main.answer_text(first);
    let (Edge::Clause(one), Edge::Clause(other)) = (tree[left].edge, tree[right].edge) else {
        let message = msg!("lead-repeated", answer = answer, call = main.call_text(subject, call));
        return Some(Finding::at("repeated-answer", subject, main, call, message));
    };
    let [first, second] = [one, other].map(|id| crate::explain::clause_label(tree.clause(id)));
    let message =
        msg!("lead-overlap", answer = answer, call = main.call_text(subject, call), first = first, second = second);
    let suspect = tree.clause(other).number().map(|_| Suspect::clause(subject, other));
    Some(Finding::at("repeated-answer", subject, main, call, message).blaming(suspect))
}
