//! A test that runs before the goal that gives its variable a value.

use super::Found;
use crate::diagnose::finding::Finding;
use crate::diagnose::lab::Lab;
use crate::diagnose::recursion::COMPARISONS;
use crate::diagnose::repair;
use crate::diagnose::trial::Trial;
use crate::message::msg;
use crate::term::{Term, Var};
use crate::tree::NodeId;

const NEGATIONS: &[&str] = &["\\+", "not", "¬", "\\=", "forall"];
const OTHER_TESTS: &[&str] = &["==", "\\==", "dif", "var", "nonvar", "write", "writeln", "print", "format", "findall"];

/// A goal to the right of the selected one that could bind one of its variables.
struct Binder {
    var: Var,
    literal: Term,
    is_in_the_same_body: bool,
}

fn binder(main: &Trial, node: NodeId, vars: &[Var]) -> Option<Binder> {
    let tree = main.tree();
    let origin = tree.selected(node)?.origin;
    tree.goals.right(tree[node].goal).skip(1).take(100).find_map(|later| {
        let (functor, args) = tree.terms.view(later.literal).callable()?;
        let output = match tree.terms.name(functor.name) {
            "is" if args.len() == 2 => args.get(0),
            "findall" if args.len() == 3 => args.get(2),
            name if [NEGATIONS, COMPARISONS, OTHER_TESTS].iter().any(|tests| tests.contains(&name)) => return None,
            _ => later.literal,
        };
        let var = main.unbound(node, output).into_iter().find(|var| vars.contains(var))?;
        Some(Binder { var, literal: later.literal, is_in_the_same_body: later.origin == origin })
    })
}

/// The goal, its variable, and the goal that binds it, as they are written.
fn texts(lab: &Lab, main: &Trial, node: NodeId, binder: &Binder) -> [String; 3] {
    let text = |literal| match main.tree().place(literal) {
        Some((origin, span)) if span.range().len() < 90 => crate::syntax::one_line(span.of(lab.subject.source(origin))),
        _ => main.term_text(lab.subject, node, literal),
    };
    [text(main.literal(node)), main.written_name(node, binder.var), text(binder.literal)]
}

pub async fn negation(lab: &Lab<'_>, main: &Trial, failures: &[NodeId], found: &mut Found) {
    let negations =
        failures.iter().filter(|&&node| NEGATIONS.contains(&main.name(node).0) && main.place(node).is_some());
    let mut early = negations
        .take(50)
        .filter_map(|&node| Some((node, binder(main, node, &main.unbound(node, main.literal(node)))?)));
    let Some((node, binder)) = early.next() else { return };
    let repair = repair::first_that_works(lab, main, repair::postponements(lab.subject, main, node), false).await;
    // The variables of `forall/2` are its own, and their names may be used again.
    let is_certain = repair.is_some() || (binder.is_in_the_same_body && main.name(node).0 != "forall");
    let [goal, variable, later] = texts(lab, main, node, &binder);
    let message = msg!("fault-negation-too-early", goal = goal, variable = variable, later = later);
    found.add(Finding::at("negation-too-early", lab.subject, main, node, message).repaired(repair), is_certain);
}

/// For a built-in that threw because `var` had no value.
pub async fn input(lab: &Lab<'_>, main: &Trial, node: NodeId, var: Var) -> Option<Finding> {
    let binder = binder(main, node, &[var])?;
    let repair = repair::first_that_works(lab, main, repair::postponements(lab.subject, main, node), true).await;
    if repair.is_none() && !binder.is_in_the_same_body {
        return None;
    }
    let name = main.name(node).0;
    let code = if name == "is" || COMPARISONS.contains(&name) { "arithmetic-too-early" } else { "call-too-early" };
    let [goal, variable, later] = texts(lab, main, node, &binder);
    let message = msg!(
        "fault-too-early",
        goal = goal,
        variable = variable,
        later = later,
        beside = binder.is_in_the_same_body.to_string()
    );
    let finding = Finding::at(code, lab.subject, main, node, message);
    let mended = repair.as_ref().filter(|repair| repair.origin == crate::syntax::Origin::Program);
    let moved = mended.and_then(|repair| lab.subject.clause_at(repair.fix.span.start));
    Some(finding.blaming(moved.map(|id| crate::diagnose::Suspect::clause(lab.subject, id))).repaired(repair))
}
