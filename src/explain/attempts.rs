//! Why each clause of a predicate does or does not apply at a node.

use super::{Mgus, Notation, Viewer, clause_label};
use crate::message::{Message, msg};
use crate::syntax::{Printed, Style};
use crate::term::unify::{self, Unifier};
use crate::term::{Args, Bindings, Env, Term, Terms, Var};
use crate::tree::{ClauseId, NodeId};

const TERM: Style = Style { max_items: 24, ..Style::LITERAL.within(160) };
const PART: Style = Style { max_items: 4, max_depth: 3, ..Style::VALUE.within(24) };

/// The selected literal against one clause's head.
#[derive(Clone, PartialEq, Debug)]
pub struct Attempt {
    pub id: ClauseId,
    pub clause: Message,
    /// Where they fail to unify is marked in both.
    pub literal: Printed,
    pub head: Printed,
    pub unifies: bool,
    pub reason: Message,
    /// The reason in a few signs, for the tree.
    pub summary: Message,
}

/// The clauses that make no child of a node.
pub fn failed_clauses(viewer: &Viewer, node: NodeId) -> Vec<ClauseId> {
    let tree = viewer.tree;
    let applied: rustc_hash::FxHashSet<_> = tree.children(node).filter_map(|child| tree[child].edge.clause()).collect();
    let mut clauses =
        if tree[node].status == crate::tree::Status::Open { Vec::new() } else { viewer.engine.clauses_at(node) };
    clauses.retain(|clause| !applied.contains(clause));
    clauses
}

/// Unifies the arguments of two terms with one functor, up to where that goes wrong. Gives the path to that place, and
/// the variable if it is the occurs check that fails. What was bound on the way stays bound.
pub fn clash(
    terms: &Terms,
    bindings: &mut Bindings,
    pair: [Term; 2],
    checks: bool,
) -> Option<(Vec<usize>, Option<Var>)> {
    let [lefts, rights] = pair.map(|term| terms.view(term).callable().map_or(Args::NONE, |(_, args)| args));
    let mark = bindings.mark();
    lefts.iter().zip(rights.iter()).enumerate().find_map(|(index, (left, right))| {
        let unifies = Unifier::default().unify(terms, bindings, left, right);
        let env = Env::new(terms, bindings);
        match unify::cyclic_binding(env, mark, unify::NOT_RENAMED).filter(|_| checks) {
            Some(var) => Some((vec![index], Some(var))),
            None if unifies => None,
            None => Some(([vec![index], env.disagreement(&[left, right]).unwrap_or_default()].concat(), None)),
        }
    })
}

pub fn attempt(viewer: &mut Viewer, node: NodeId, id: ClauseId) -> Option<Attempt> {
    let tree = viewer.tree;
    let notation = viewer.notation;
    let literal = tree.selected(node)?.literal;
    let head = tree.clause(id).head.in_frame(tree[node].vars);
    let bindings = viewer.cursor.experiment(tree, node);
    let mark = bindings.mark();
    let fault = clash(&tree.terms, bindings, [literal, head], viewer.engine.rules().occurs_check);
    let bound: Vec<Var> = bindings.since(mark).iter().map(|binding| binding.var).collect();

    let reading = viewer.cursor.trying(tree, node, id, notation.naming());
    let (reason, summary) = match &fault {
        None => {
            let whole = Notation { mgus: Mgus::Whole, ..notation };
            let mgu = whole.substitution(&reading.equations(bound.into_iter().take(40), whole.value_style(TERM)));
            (msg!("why-unifies", mgu = mgu.clone()), msg!("why-unifies", mgu = mgu))
        }
        Some((path, Some(var))) => {
            let variable = reading.name(*var);
            let term = reading.text(Term::var(*var), PART);
            (
                msg!("why-occurs", argument = path[0] + 1, variable = variable.clone(), term = term.clone()),
                msg!("attempt-occurs", variable = variable, term = term),
            )
        }
        Some((path, None)) => {
            let [left, right] = [literal, head].map(|term| reading.text(reading.env().at_path(term, path), PART));
            (
                msg!("why-clash", argument = path[0] + 1, left = left.clone(), right = right.clone()),
                msg!("attempt-clash", left = left, right = right),
            )
        }
    };

    // The edge may keep other names than the trial did.
    let child =
        tree.children(node).find(|&child| notation.naming().keeps_newer && tree[child].edge.clause() == Some(id));
    let reason = child.map_or(reason, |child| {
        let mgu = Notation { mgus: Mgus::Whole, ..notation }.mgu_pieces(viewer.at(child), TERM, 40);
        msg!("why-unifies", mgu = mgu.concat())
    });

    viewer.cursor.experiment(tree, node);
    let reading = viewer.cursor.trying(tree, node, id, notation.naming());
    let [literal, head] = [literal, head].map(|term| {
        let mark = fault.as_ref().map(|(path, _)| reading.env().at_path(term, path));
        reading.print(term, Style { mark, ..TERM })
    });
    Some(Attempt {
        id,
        clause: clause_label(tree.clause(id)),
        literal,
        head,
        unifies: fault.is_none(),
        reason,
        summary,
    })
}
