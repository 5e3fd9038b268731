//! What each step did, in a teacher's words.

use super::{BRIEF, Viewer, Visit, clause_label, constraints, errors, follows_a_constraint, indicator};
use crate::message::{Catalogue, Message, msg};
use crate::program::{Order, Procedure};
use crate::sld::SearchRule;
use crate::syntax::Style;
use crate::tree::{Edge, NodeId, Outcome, Purpose, Source, Status, Tree, Verdict};

/// How many pruned clauses a sentence names before it counts them instead.
const MOST_NAMED: usize = 4;

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Narration {
    /// How the search came to the node.
    pub step: Vec<Message>,
    /// What it found there.
    pub result: Vec<Message>,
}

pub fn narrate(viewer: &mut Viewer, catalogue: &Catalogue, visit: Visit, index: usize) -> Narration {
    let tree = viewer.tree;
    let Visit { node, step, .. } = visit;
    let mut narration = Narration::default();
    narration
        .step
        .extend(visit.round.filter(|(_, start)| *start == index).map(|(bound, _)| msg!("step-round", depth = bound)));
    if visit.is_revisit {
        narration
            .step
            .push(msg!("step-revisit", goal = if tree[node].goal.is_empty() { "□".into() } else { viewer.goal(node) }));
        return narration;
    }
    if let Some(above) =
        tree[node].above().filter(|&above| visit.round.is_none() && has_moved_away(tree, above, node, step))
    {
        let backtracks = matches!(viewer.engine.rules().search, SearchRule::DepthFirst | SearchRule::UnusedFirst);
        narration.step.push(if backtracks {
            msg!("step-backtrack")
        } else {
            msg!("step-other-branch", depth = tree[above].depth)
        });
    }
    narration.step.extend(arrival(viewer, catalogue, node, step));
    narration.step.extend(constraints::causes(viewer, node));
    narration.step.extend(effects(tree, step));
    let is_at_bound =
        visit.round.is_some_and(|(bound, _)| tree[node].depth == bound && tree[node].status == Status::Inner);
    narration.result.extend(if is_at_bound { Some(msg!("found-bound")) } else { finding(viewer, node) });
    narration.result.extend(verdicts(viewer, node, step));
    narration
}

/// Whether the step before was somewhere else than at the parent or in its subsidiary tree.
fn has_moved_away(tree: &Tree, above: NodeId, node: NodeId, step: usize) -> bool {
    let returns =
        tree.subsidiary(above).and_then(|inner| inner.verdict).is_some_and(|(_, end)| end as usize + 1 == step);
    tree.steps[step - 1] != above && !(returns && tree.children(above).next() == Some(node))
}

fn arrival(viewer: &mut Viewer, catalogue: &Catalogue, node: NodeId, step: usize) -> Vec<Message> {
    let tree = viewer.tree;
    let Some(above) = tree[node].above() else { return vec![msg!("step-query", goal = viewer.goal(node))] };
    let literal = viewer.literal(above);
    let notation = viewer.notation;
    let mgu = notation.mgu_pieces(viewer.at(node), BRIEF.within(40), 5).concat();
    let is_shown = notation.shows_a_binding(viewer.at(node));
    let binds = match viewer.at(node).bound().next() {
        None => "nothing",
        Some(_) if !is_shown => "unshown",
        Some(_) => "shown",
    };
    let inner = tree.subsidiary(above);
    let goal = inner.map(|inner| viewer.goal(inner.root)).unwrap_or_default();
    vec![match tree[node].edge {
        Edge::Root => match inner.map(|inner| inner.purpose) {
            Some(Purpose::Negation) => msg!("step-open-negation", literal = literal, goal = goal),
            Some(Purpose::Forall) => msg!("step-open-forall", goal = goal),
            Some(Purpose::AllSolutions) => msg!("step-open-all", goal = goal),
            _ => msg!("step-open-condition", goal = goal),
        },
        Edge::Clause(id) if tree.clause(id).source == Source::Library => {
            msg!(
                "step-library",
                literal = literal,
                clause = notation.variant(viewer.at(node), BRIEF).unwrap_or_default()
            )
        }
        Edge::Clause(id) if tree.clause(id).body.is_empty() => {
            msg!("step-fact", literal = literal, clause = clause_label(tree.clause(id)), mgu = mgu, binds = binds)
        }
        Edge::Clause(id) => {
            msg!("step-rule", literal = literal, clause = clause_label(tree.clause(id)), mgu = mgu, binds = binds)
        }
        Edge::Builtin if follows_a_constraint(tree, node) => {
            let is_ground =
                tree.selected(above).is_some_and(|own| viewer.at(above).env().first_variable(own.literal).is_none());
            if is_ground {
                msg!("step-builtin", literal = literal, mgu = mgu, binds = binds)
            } else {
                msg!("step-constraint", literal = literal)
            }
        }
        Edge::Choice => {
            let side = if tree.children(above).next() == Some(node) { "first" } else { "second" };
            msg!("step-choice", choice = constraints::choice(viewer, node).unwrap_or_default(), side = side)
        }
        Edge::Call if is_woken(viewer, above) => msg!("step-wakes", literal = literal),
        Edge::Builtin => msg!("step-builtin", literal = literal, mgu = mgu, binds = binds),
        Edge::Retract(id) => msg!("step-retract", literal = literal, clause = clause_label(tree.clause(id))),
        Edge::Forall => msg!("step-forall", literal = literal),
        Edge::Recovery => msg!("step-recovery", literal = literal),
        Edge::Untried => msg!("step-another-solution", literal = literal),
        Edge::Cut => return cut(tree, catalogue, above, step),
        Edge::Negation => msg!("step-negation", literal = literal, goal = goal),
        Edge::Refute => msg!("step-refute", literal = literal),
        Edge::Assume => msg!("step-assume", literal = literal),
        Edge::Then => msg!("step-then", goal = goal, mgu = mgu, binds = binds),
        Edge::Else => msg!("step-else", goal = goal),
        Edge::Left => msg!("step-left", literal = literal),
        Edge::Right => msg!("step-right", literal = literal),
        Edge::Call => msg!("step-call", literal = literal),
    }]
}

fn is_woken(viewer: &Viewer, node: NodeId) -> bool {
    matches!(viewer.engine.procedure_at(node), Some((_, Procedure::Builtin(builtin))) if matches!(builtin.order, Order::Waits(_)))
}

fn cut(tree: &Tree, catalogue: &Catalogue, cutter: NodeId, step: usize) -> Vec<Message> {
    let first_chance = tree[cutter].step().map_or(step as u32, |visited| visited + 1);
    let pruned: Vec<_> = tree
        .pruned_at(first_chance)
        .iter()
        .filter(|pruning| pruning.by == cutter)
        .map(|pruning| pruning.node)
        .collect();
    if pruned.is_empty() {
        return vec![msg!("step-cut-nothing")];
    }
    let label = |node: NodeId| match tree[node].edge {
        Edge::Clause(id) => tree.clause(id).number().map(|_| catalogue.text(&clause_label(tree.clause(id)))),
        _ => None,
    };
    let named: Option<Vec<_>> = pruned.iter().map(|&node| label(node)).collect();
    let Some(alternatives) = named.filter(|named| named.len() <= MOST_NAMED) else {
        return vec![msg!("step-cut-many", count = pruned.len())];
    };
    // The choices that had alternatives: at each pruned node's parent, the child that leads to the cut.
    let parents: Vec<_> = pruned.iter().filter_map(|&node| tree[node].parent()).collect();
    let highest = parents.iter().map(|&parent| tree[parent].depth).min().unwrap_or(0);
    let branch = tree.upwards(cutter).take_while(|&node| tree[node].depth > highest);
    let mut chosen: Vec<_> = branch
        .filter(|&node| tree[node].parent().is_some_and(|parent| parents.contains(&parent)))
        .filter_map(label)
        .collect();
    chosen.reverse();
    vec![msg!("step-cut", chosen = chosen, count = alternatives.len(), alternatives = alternatives)]
}

/// What was written or asserted on the way to a step.
fn effects(tree: &Tree, step: usize) -> Vec<Message> {
    const MOST_QUOTED: usize = 40;
    let Some(before) = step.checked_sub(1) else { return Vec::new() };
    let written = &tree.effects.output_by(step)[tree.effects.output_by(before).len()..];
    let quoted: String = written.trim_end().chars().take(MOST_QUOTED).collect();
    let changes = &tree.effects.changes_by(step)[tree.effects.changes_by(before).len()..];
    let added = changes
        .iter()
        .filter(|change| change.is_added)
        .take(2)
        .map(|change| msg!("step-asserts", clause = clause_label(tree.clause(change.clause))));
    (!quoted.is_empty()).then(|| msg!("step-writes", text = quoted)).into_iter().chain(added).collect()
}

/// What the search finds at a node.
pub fn finding(viewer: &mut Viewer, node: NodeId) -> Option<Message> {
    let tree = viewer.tree;
    let engine = viewer.engine;
    let literal = viewer.literal(node);
    if let Some(emptied) = constraints::emptied(viewer, node, BRIEF) {
        return Some(msg!("found-conflict", reason = emptied.reason));
    }
    if let Some(inner) = tree.subsidiary(node) {
        return Some(match inner.purpose {
            Purpose::Negation => msg!("found-negation", literal = literal),
            _ => msg!("found-selected", literal = literal),
        });
    }
    Some(match tree[node].status {
        Status::Success => {
            if let Some(&template) = tree.collected.get(&node) {
                return Some(msg!("found-collected", term = viewer.at(node).text(template, BRIEF)));
            }
            let number = tree.answer_number(node)?;
            msg!(
                "found-answer",
                number = number,
                answer = viewer.answer(node, Style { priority: 699, ..BRIEF }).join(", ")
            )
        }
        Status::Failure => match engine.procedure_at(node)? {
            (functor, Procedure::Unknown) => msg!("found-unknown", name = indicator(&tree.terms, functor)),
            (_, Procedure::Program(_)) => msg!("found-no-clause", literal = literal),
            _ => msg!("found-false", literal = literal),
        },
        Status::Floundered => msg!("found-floundered"),
        Status::Error => errors::explanation(viewer, node)?,
        Status::Open if tree.outcome == Some(Outcome::NeedsPrologOrder(node)) => {
            msg!("needs-prolog-order", literal = literal)
        }
        Status::Open if tree.outcome == Some(Outcome::AwaitsChoice) => return None,
        Status::Open if tree[node].is_cut_off() => msg!("found-depth-limit", depth = tree[node].depth),
        Status::Open | Status::Pruned => msg!("found-open"),
        Status::Inner if tree.children(node).all(|child| matches!(tree[child].edge, Edge::Clause(_))) => {
            msg!("found-clauses", literal = literal, count = tree.children(node).count())
        }
        Status::Inner => msg!("found-selected", literal = literal),
    })
}

/// What the subsidiary trees that end at this step mean for their owners, innermost first.
fn verdicts(viewer: &mut Viewer, node: NodeId, step: usize) -> Vec<Message> {
    let tree = viewer.tree;
    if tree[node].status == Status::Inner && tree.subsidiary(node).is_none() {
        return Vec::new();
    }
    let roots = tree.upwards(node).filter(|&above| tree[above].edge == Edge::Root);
    let ended = roots.map_while(|root| {
        let owner = tree[root].above()?;
        let inner = tree.subsidiary(owner)?;
        inner.verdict.filter(|(_, end)| *end as usize == step).map(|(verdict, _)| (owner, inner, verdict))
    });
    let said = ended.take(3).filter_map(|(owner, inner, verdict)| {
        let goal = viewer.goal(inner.root);
        let literal = viewer.literal(owner);
        match (inner.purpose, verdict) {
            (Purpose::Negation, Verdict::Succeeds) => {
                Some(msg!("verdict-negation-fails", goal = goal, literal = literal))
            }
            (Purpose::Forall, Verdict::Succeeds) => Some(msg!("verdict-counterexample", literal = literal)),
            (_, Verdict::Exhausted) => Some(msg!(
                "verdict-exhausted",
                goal = goal,
                count = inner.solutions,
                fails = (tree[owner].status == Status::Failure).to_string()
            )),
            (_, Verdict::Succeeds) => Some(msg!("verdict-holds", goal = goal)),
            (_, Verdict::FailsFinitely) if tree[owner].status == Status::Failure => {
                Some(msg!("verdict-nothing-else", goal = goal))
            }
            (_, Verdict::FailsFinitely) => Some(msg!("verdict-fails", goal = goal)),
            (_, Verdict::Flounders) => Some(msg!("verdict-flounders", literal = literal)),
            (_, Verdict::Undecided) => Some(msg!("verdict-undecided", literal = literal)),
            (_, Verdict::Throws) => None,
        }
    });
    said.collect()
}
