//! Computation rules: which literal of a goal is resolved next.
//!
//! A *computation rule* (Lloyd; Apt's *selection rule*) picks one literal in each goal. For a definite program, every
//! rule gives the same computed answers, though in a tree of another size, which may be infinite where another is
//! finite. A rule is *fair* if each literal on an infinite branch is selected in the end. A fair rule fails finitely
//! whenever any rule does.
//!
//! Prolog also has literals that cannot run at any time, so a rule chooses among those that are [`Eligibility::of`] a goal.

use super::Resolver;
use super::eligibility::{Candidate, Eligibility, Readiness};
use crate::named::named;
use crate::program::{Order, Procedure};
use crate::tree::{Goal, Occurrence};

named! {
    /// Which literal of a goal is resolved next.
    ComputationRule {
        Leftmost = "leftmost",
        Rightmost = "rightmost",
        /// The literal that has waited longest, the leftmost among equals.
        Fair = "fair",
        /// The literal that unifies with the fewest heads, the leftmost among equals.
        FewestClauses = "fewest-clauses",
        Random = "random",
        /// The user is asked. Where that is not done, it is the first eligible literal.
        ByHand = "hand",
    }
}

/// `None` if no literal may be selected.
pub fn select(
    rule: ComputationRule,
    resolver: &mut Resolver,
    goal: Goal,
    eligibility: Eligibility,
) -> Option<Candidate> {
    let eligible = |resolver: &Resolver| eligibility.of(resolver, goal).into_iter();
    match rule {
        ComputationRule::Leftmost => leftmost(eligibility.rightwards(resolver, goal)),
        ComputationRule::Rightmost => rightmost(eligibility.leftwards(resolver, goal)),
        ComputationRule::Fair => eligible(resolver).min_by_key(|one| resolver.tree[one.occurrence.origin].depth),
        ComputationRule::FewestClauses => eligible(resolver).min_by_key(|one| unifying_heads(resolver, one.occurrence)),
        ComputationRule::Random => {
            let mut all = eligible(resolver);
            all.nth((resolver.random_fraction() * all.len() as f64) as usize)
        }
        ComputationRule::ByHand => eligible(resolver).next(),
    }
}

/// As in Prolog, arithmetic that lacks its input is selected, and is an error.
fn leftmost(mut rightwards: impl Iterator<Item = Candidate>) -> Option<Candidate> {
    rightwards.find(|candidate| candidate.readiness != Readiness::Delayed)
}

fn rightmost(leftwards: impl Iterator<Item = Candidate>) -> Option<Candidate> {
    let mut last_resort = None;
    for candidate in leftwards {
        match candidate.readiness {
            Readiness::Ready => return Some(candidate),
            Readiness::LacksInput => last_resort = last_resort.or(Some(candidate)),
            Readiness::Delayed => {}
        }
    }
    last_resort
}

/// A built-in counts as one clause, `fail` as none, and a disjunction as two.
fn unifying_heads(resolver: &mut Resolver, occurrence: Occurrence) -> usize {
    let predicate = match resolver.call(occurrence).procedure {
        Procedure::Program(predicate) | Procedure::Library(predicate) => predicate,
        Procedure::Builtin(builtin) if builtin.order == Order::Disjunction => return 2,
        Procedure::Builtin(builtin) => return usize::from(!matches!(builtin.name, "fail" | "false")),
        Procedure::Unknown => return 0,
    };
    let count = resolver.database.predicate(predicate).clauses.len();
    let frame = resolver.vars;
    let unifies = |&index: &usize| {
        let (clause, _) = resolver.database.predicate(predicate).clauses[index];
        let head = resolver.tree.clause(clause).head.in_frame(frame);
        resolver.tentatively(|resolver| resolver.unify_renamed(occurrence.literal, head, frame))
    };
    (0..count).filter(unifies).count()
}
