//! `N - 1` where its value was meant: `=`, or an argument, in the place of `is`.

use super::clashes::Clash;
use crate::builtins;
use crate::diagnose::Subject;
use crate::diagnose::finding::{Claim, Finding};
use crate::diagnose::lab::Lab;
use crate::diagnose::recursion::value;
use crate::diagnose::repair::{self, Edit};
use crate::diagnose::trial::Trial;
use crate::message::{Message, msg};
use crate::program::calls;
use crate::syntax::{Fix, Origin};
use crate::term::{Flat, Term, Token, Var, symbol};
use crate::tree::{ClauseId, NodeId};

const OPERATIONS: &[&str] = &["+", "-", "*", "/", "//", "mod"];

/// Whether a term is an operation on nothing but numbers and variables.
pub fn is_expression(flat: &Flat) -> bool {
    let is_arithmetic = |token: &Token| match token {
        Token::Compound(name, arity) => builtins::is_evaluable(name, *arity),
        token => token.is_number() || matches!(token, Token::Var(_)),
    };
    is_operation(&flat[0]) && flat.iter().all(is_arithmetic)
}

fn is_operation(token: &Token) -> bool {
    matches!(token, Token::Compound(name, 2) if OPERATIONS.contains(&&**name))
}

pub async fn in_a_clash(lab: &Lab<'_>, main: &Trial, clashes: &[Clash]) -> Option<Finding> {
    let subject = lab.subject;
    let pairs =
        clashes.iter().flat_map(|clash| clash.pairs().map(|[left, right]| (clash.node, &left.value, &right.value)));
    let meetings =
        Vec::from_iter(pairs.filter(|(_, left, right)| is_expression(&left.flat) && right.flat[0].is_number()));
    let equal = meetings.iter().find(|(_, left, right)| value(&left.flat) == value(&right.flat));
    let &(node, expression, number) = equal.or(meetings.first()).filter(|_| !is_symbolic(subject))?;
    let message = msg!("fault-unevaluated", expression = subject.brief(expression), number = subject.brief(number));
    let finding = finding(lab, main, node, message, &main.used_clauses()).await?;
    (equal.is_some() || finding.repair.is_some()).then_some(finding)
}

pub async fn in_an_answer(lab: &Lab<'_>, main: &Trial) -> Option<Finding> {
    let &leaf = main.tree().answers.first().filter(|_| !is_symbolic(lab.subject))?;
    let mut values = main.tree().query.named.iter().filter_map(|&index| main.named(leaf, Term::var(Var(index))));
    // `1-2` may well be a pair.
    let is_sum =
        |flat: &Flat| is_expression(flat) && flat.is_ground() && (flat.len() > 3 || flat.functor() != Some(("-", 2)));
    let expression = values.find(|value| is_sum(&value.flat))?;
    let message = msg!("lead-unevaluated", expression = lab.subject.brief(&expression));
    finding(lab, main, leaf, message, &main.used_clauses()).await.filter(|finding| finding.repair.is_some())
}

/// `None` unless one of the clauses builds an expression.
pub async fn finding(
    lab: &Lab<'_>,
    main: &Trial,
    node: NodeId,
    message: Message,
    clauses: &[ClauseId],
) -> Option<Finding> {
    let subject = lab.subject;
    let builders =
        Vec::from_iter(clauses.iter().map(|&id| (id, evaluations(subject, id))).filter(|(_, fixes)| !fixes.is_empty()));
    let first = builders.first()?.0;
    let singly =
        builders.iter().flat_map(|(_, fixes)| fixes).take(6).map(|fixes| Edit::new(Origin::Program, fixes.clone()));
    let together = Edit::new(Origin::Program, builders.iter().flat_map(|(_, fixes)| fixes.concat()));
    // An answer that was there before shows nothing, so there the whole change comes first.
    let edits = if main.succeeds() { vec![together] } else { singly.chain([together]).collect() };
    let repair = repair::first_that_works(lab, main, edits, false).await;
    let builder = repair.as_ref().and_then(|repair| subject.clause_at(repair.fix.span.start)).unwrap_or(first);
    let finding = Finding::new("unevaluated-arithmetic", Claim::at(main, node, message));
    Some(finding.in_clause(subject, builder).repaired(repair))
}

/// A query that hands the program an expression is about expressions.
fn is_symbolic(subject: &Subject) -> bool {
    let goals = subject.read(&subject.query).map(|query| query.flat.conjuncts()).unwrap_or_default();
    let is_evaluated = |goal: &Flat| {
        goal.functor().is_some_and(|(name, _)| name == "is" || crate::diagnose::recursion::COMPARISONS.contains(&name))
    };
    goals.iter().any(|goal| !is_evaluated(goal) && goal.iter().any(is_operation))
}

/// For each expression that a clause builds, the change that has it worked out.
fn evaluations(subject: &Subject, id: ClauseId) -> Vec<Vec<Fix>> {
    let program = &subject.program;
    let terms = program.terms();
    let clause = program.clause(id);
    let is_built =
        |term: &Term| Flat::written(terms, *term).is_some_and(|flat| is_expression(&flat) && !flat.is_ground());
    let built_in =
        |goal: Term| terms.view(goal).callable().into_iter().flat_map(|(_, args)| args.iter()).filter(is_built);
    let goals = Vec::from_iter(clause.body.iter().map(|goal| goal.term));
    let mut changes: Vec<Vec<Fix>> = Vec::new();
    let evaluation = |expression: Term, skipped: usize| {
        let span = program.place(expression)?;
        let name = subject.unused_name(id, "N", skipped);
        Some((format!("{name} is {}", span.of(&subject.text)), Fix::new(span, name)))
    };
    for mention in calls::mentions(terms, program.database(), &goals) {
        if let Some([left, right]) =
            terms.view(mention.term).args_of(symbol::EQUALS).filter(|[_, right]| is_built(right))
        {
            let spans = program.place(left).zip(program.place(right));
            changes.extend(
                spans
                    .and_then(|spans| repair::operator_changed(&subject.text, spans.into(), "=", "is"))
                    .map(|fix| vec![fix]),
            );
        } else if let (Some(_), Some(goal)) = (program.database().defined(mention.functor), program.place(mention.term))
        {
            for expression in built_in(mention.term).filter(|_| !clause.is_translated && !mention.is_enclosed) {
                changes.extend(
                    evaluation(expression, changes.len())
                        .map(|(is, named)| vec![repair::before(goal, format!("{is}, ")), named]),
                );
            }
        }
    }
    let end = program.place(goals.last().copied().unwrap_or(clause.head)).filter(|_| !clause.is_translated);
    if let (Some(expression), Some(end)) = (built_in(clause.head).next(), end) {
        let joint = if goals.is_empty() { " :- " } else { ", " };
        changes.extend(
            evaluation(expression, changes.len())
                .map(|(is, named)| vec![named, Fix::new(end.after(), format!("{joint}{is}"))]),
        );
    }
    changes
}
