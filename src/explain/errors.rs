//! Run-time errors in a beginner's words.

use super::{BRIEF, Viewer};
use crate::message::{Message, msg};
use crate::syntax::{Printer, Style};
use crate::term::{Bindings, Env, Term, Var, View};
use crate::tree::{NodeId, Tree};

/// The term that a node threw, such as `error(type_error(evaluable,foo/0),_)`.
pub fn ball(tree: &Tree, node: NodeId, style: Style) -> Option<String> {
    tree.thrown.get(&node).map(|thrown| print(tree, thrown.ball.term, thrown.ball.vars, style))
}

pub fn explanation(viewer: &mut Viewer, node: NodeId) -> Option<Message> {
    let tree = viewer.tree;
    let thrown = tree.thrown.get(&node)?;
    let literal = viewer.literal(node);
    let parts = |term| tree.terms.view(term).callable().map(|(functor, args)| (tree.terms.name(functor.name), args));
    let text = |term| print(tree, term, thrown.ball.vars, BRIEF);
    let formal =
        parts(thrown.ball.term).filter(|(name, args)| *name == "error" && args.len() == 2).map(|(_, args)| args.get(0));
    let Some((kind, args)) = formal.and_then(parts) else {
        let halts = !thrown.is_caught && parts(thrown.ball.term).is_some_and(|(name, _)| name == "halt");
        return Some(if halts {
            msg!("error-halt")
        } else {
            msg!("error-thrown", literal = literal, ball = text(thrown.ball.term))
        });
    };
    let args: Vec<Term> = args.iter().collect();
    let first = args.first().and_then(|&first| parts(first)).map_or("", |(name, _)| name);
    let cause = match (kind, first, &args[..]) {
        ("instantiation_error", ..) => match thrown.unbound {
            Some(var) if is_labelling(viewer, node, var) => {
                msg!("cause-unbounded", variable = viewer.at(node).name(var))
            }
            Some(var) => msg!("cause-unbound", variable = viewer.at(node).name(var)),
            None => msg!("cause-unbound-somewhere"),
        },
        ("type_error", "evaluable", [_, culprit]) => match tree.terms.view(*culprit).callable().map(|(_, args)| args) {
            Some(args) if args.len() == 2 && tree.terms.view(args.get(1)) == View::Int(0) => {
                msg!("cause-not-a-number", culprit = text(args.get(0)))
            }
            Some(args) if args.len() == 2 => msg!("cause-not-a-function", culprit = text(*culprit)),
            _ => msg!("cause-not-a-number", culprit = text(*culprit)),
        },
        ("type_error", "[]", [_, culprit]) => msg!("cause-not-a-number", culprit = text(*culprit)),
        ("type_error", _, [_, culprit]) => msg!("cause-type", kind = first, culprit = text(*culprit)),
        ("domain_error", "clpfd_expression", [_, culprit]) => msg!("cause-not-a-constraint", culprit = text(*culprit)),
        ("existence_error", "matching_rule", [_, culprit]) => msg!("cause-no-rule", culprit = text(*culprit)),
        ("domain_error", _, [_, culprit]) => msg!("cause-domain", domain = first, culprit = text(*culprit)),
        ("evaluation_error", ..) => msg!("cause-evaluation", kind = first),
        ("existence_error", "procedure", [_, culprit]) => msg!("cause-unknown-procedure", culprit = text(*culprit)),
        ("existence_error", "stream", [_, culprit]) => msg!("cause-stream", culprit = text(*culprit)),
        ("existence_error", _, [_, culprit]) => msg!("cause-missing", culprit = text(*culprit)),
        ("permission_error", "modify", [_, _, culprit]) => msg!("cause-static", culprit = text(*culprit)),
        ("permission_error", _, [_, _, culprit]) => msg!("cause-private", culprit = text(*culprit)),
        ("syntax_error", ..) => msg!("cause-syntax"),
        ("format" | "format_argument_type", ..) => msg!("cause-format"),
        ("unsupported", _, [culprit]) => msg!("cause-unsupported", culprit = text(*culprit)),
        _ => msg!("cause-other"),
    };
    Some(msg!("error-in", literal = literal, cause = cause, formal = formal.map(text).unwrap_or_default()))
}

/// Whether a node asks for the values of a variable, as opposed to lacking a list or an option.
fn is_labelling(viewer: &mut Viewer, node: NodeId, var: Var) -> bool {
    let tree = viewer.tree;
    let Some((functor, args)) = tree.selected(node).and_then(|selected| tree.terms.view(selected.literal).callable())
    else {
        return false;
    };
    let env = viewer.at(node).env();
    match (tree.terms.name(functor.name), args.iter().next_back()) {
        ("label" | "labeling", Some(list)) => env.list(list).0.into_iter().any(|item| env.view(item) == View::Var(var)),
        (name, _) => name == "indomain",
    }
}

/// A ball is a copy, so its variables are none of the branch's.
fn print(tree: &Tree, term: Term, vars: u32, style: Style) -> String {
    let unbound = Bindings::default();
    // The last variable of an error term is its context, which is left open.
    let name = |var: Var| {
        if var.0 + 1 == vars && occurs_once(tree, term, var) { "_".into() } else { format!("_G{}", var.0 + 1) }
    };
    Printer { env: Env::new(&tree.terms, &unbound), operators: &tree.operators, name: &name, style }.text(term)
}

fn occurs_once(tree: &Tree, term: Term, var: Var) -> bool {
    let Some((_, args)) = tree.terms.view(term).callable() else { return true };
    let unbound = Bindings::default();
    let mut holders = args.iter().filter(|&arg| Env::new(&tree.terms, &unbound).occurs(var, arg));
    holders.next().is_some_and(|holder| tree.terms.view(holder).is_var()) && holders.next().is_none()
}
