//! Why a recursion does not end.

use super::{generators, unevaluated};
use crate::diagnose::Subject;
use crate::diagnose::dependencies::lacks_a_base_case;
use crate::diagnose::finding::{Claim, Finding};
use crate::diagnose::lab::Lab;
use crate::diagnose::recursion::{Course, Recursion, Trend};
use crate::diagnose::repair::{self, Edit};
use crate::diagnose::trial::Trial;
use crate::message::{Message, msg};
use crate::syntax::Origin;
use crate::term::{Flat, Token};
use crate::tree::{ClauseId, NodeId};
use std::ops::Range;

/// A steady recursion, with the means to talk about it.
struct Loop<'a> {
    lab: &'a Lab<'a>,
    subject: &'a Subject,
    main: &'a Trial,
    recursion: &'a Recursion,
}

/// `None` for a generator that a cut may yet stop.
pub async fn cause(lab: &Lab<'_>, main: &Trial, recursion: &Recursion) -> Option<Finding> {
    let own = Loop { lab, subject: lab.subject, main, recursion };
    // A walk round a cycle may keep giving solutions too, but it is the cycle that matters.
    if own.cycle_in_the_data().is_none()
        && let Some(generator) = generators::recursive(lab, main, recursion).await
    {
        return (!recursion.can_be_pruned(main)).then_some(generator);
    }
    match &recursion.course {
        Course::Repeats { first, length } => Some(own.repetition(*first, *length).await),
        Course::Diverges(trends) => own.divergence(trends).await,
        Course::Unknown => None,
    }
}

/// Where a search was when it stopped, if nothing shows that it would not end.
pub fn whereabouts(subject: &Subject, main: &Trial, recursion: Option<&Recursion>) -> Finding {
    let Some(recursion) = recursion else {
        let node = main.last();
        let node = if main.tree().selected(node).is_some() { node } else { main.tree()[node].above().unwrap_or(node) };
        return Finding::at(
            "unfinished",
            subject,
            main,
            node,
            msg!("lead-unfinished", call = main.call_text(subject, node)),
        );
    };
    let message = msg!("lead-deep", name = subject.indicator(recursion.predicate), rounds = recursion.rounds.len());
    let finding = Finding::new("unfinished", Claim::at(main, recursion.rounds[1], message));
    finding.in_clause(subject, recursion.clauses[0]).with_details(vec![calls(subject, main, recursion, 0..4)])
}

/// The calls of some rounds, one after the other.
fn calls(subject: &Subject, main: &Trial, recursion: &Recursion, rounds: Range<usize>) -> Claim {
    let nodes = &recursion.rounds[rounds.start..rounds.end.min(recursion.rounds.len())];
    let texts = Vec::from_iter(nodes.iter().take(12).map(|&node| main.call_text(subject, node)));
    Claim::at(main, nodes[0], msg!("loop-calls", calls = texts.join("  →  ") + "  →  …"))
}

impl Loop<'_> {
    /// About the recursive call that starts a round.
    fn finding(&self, code: &'static str, round: usize, message: Message, shown: Range<usize>) -> Finding {
        let finding = Finding::at(code, self.subject, self.main, self.recursion.rounds[round], message);
        finding.with_details(vec![calls(self.subject, self.main, self.recursion, shown)])
    }

    fn name(&self) -> String {
        self.subject.indicator(self.recursion.predicate)
    }

    /// The recursive call put later, or else the call that the recursion starts from.
    async fn postponed(&self, finding: Finding) -> Finding {
        let edits =
            [1, 0].map(|round| repair::postponements(self.subject, self.main, self.recursion.rounds[round])).concat();
        finding.repaired(repair::first_that_works(self.lab, self.main, edits, false).await)
    }

    async fn repetition(&self, first: usize, length: usize) -> Finding {
        let again = first + length;
        let call = self.main.call_text(self.subject, self.recursion.rounds[again]);
        let finding = |code, message| self.finding(code, again, message, first.saturating_sub(1)..again + 1);
        let clause = self.subject.label(self.recursion.clauses[0]);
        let (head, recursive) = self.written_arguments();
        let is_shuffled = head != recursive
            && recursive.iter().all(|arg| head.contains(arg))
            && head.iter().all(|arg| recursive.contains(arg));
        let takes_apart = |(whole, part): (&Flat, &Flat)| {
            whole.len() > 1 && part.len() == 1 && !part.is_ground() && whole.contains(&part[0])
        };
        if is_shuffled && self.calls_at_once(first) {
            finding("repeated-call", msg!("fault-symmetric", clause = clause, call = call))
        } else if self.calls_at_once(first) && !head.iter().zip(&recursive).any(takes_apart) {
            self.postponed(finding("left-recursion", msg!("fault-left-recursion", name = self.name(), clause = clause)))
                .await
        } else if length > 1 {
            let mut finding = finding("repeated-call", msg!("fault-cycle", call = call));
            finding.details.extend(self.facts(first..again));
            finding
        } else if head.iter().zip(&recursive).any(takes_apart) {
            self.postponed(finding("repeated-call", msg!("fault-nothing-to-shrink", name = self.name(), call = call)))
                .await
        } else {
            self.postponed(finding("repeated-call", msg!("fault-repeated-call", call = call, clause = clause))).await
        }
    }

    /// Those of the head and of the recursive call, if a round is one clause.
    fn written_arguments(&self) -> (Vec<Flat>, Vec<Flat>) {
        let [id] = self.recursion.clauses[..] else { return Default::default() };
        let terms = &self.main.tree().terms;
        let call = self.main.literal(self.recursion.rounds[1]);
        let head = self.main.tree().clause(id).head.in_frame(call.frame());
        [head, call].map(|term| Flat::written(terms, term).map(|flat| flat.args()).unwrap_or_default()).into()
    }

    /// Whether a round gets to the next call before any other predicate has run.
    fn calls_at_once(&self, round: usize) -> bool {
        let steps = self.recursion.stretch(self.main, round).iter();
        steps.filter(|&&node| !matches!(self.main.name(node).0, ";" | "|" | "=" | "call")).count()
            == self.recursion.clauses.len()
    }

    /// For a recursion that comes back to the same facts, with a longer path or a higher count.
    fn cycle_in_the_data(&self) -> Option<Finding> {
        let facts = Some(self.recursion)
            .filter(|own| own.laps > 1 && !own.can_be_pruned(self.main))
            .map(|_| self.facts(2..3))?;
        let call = self.main.call_text(self.subject, self.recursion.rounds[3]);
        let mut finding = self.finding("repeated-call", 3, msg!("fault-cycle", call = call), 1..4);
        (!facts.is_empty()).then(|| {
            finding.details.extend(facts);
            finding
        })
    }

    /// The facts that some rounds use.
    fn facts(&self, rounds: Range<usize>) -> Vec<Claim> {
        let tree = self.main.tree();
        let steps = rounds.flat_map(|round| {
            self.recursion.stretch(self.main, round).iter().skip(1).chain([&self.recursion.rounds[round + 1]])
        });
        let fact = |&step: &NodeId| {
            let id = tree[step]
                .edge
                .clause()
                .filter(|&id| tree.clause(id).body.is_empty() && tree.clause(id).number().is_some())?;
            let text = self.main.term_text(self.subject, step, self.main.literal(tree[step].parent()?));
            Some(Claim {
                spot: Some(self.main.spot(step)),
                ..Claim::about(self.subject, id, msg!("loop-fact", fact = text))
            })
        };
        steps.filter_map(fact).take(8).collect()
    }

    async fn divergence(&self, trends: &[Trend]) -> Option<Finding> {
        let later = self.recursion.call(self.main, 3)?.args();
        for (index, &trend) in trends.iter().enumerate() {
            let finding = match trend {
                Trend::Same => None,
                Trend::Grows => self.unevaluated(index, &later[index]).await,
                Trend::Rises | Trend::Falls => self.missing_guard(index, trend, trends).await,
            };
            if finding.is_some() {
                return finding;
            }
        }
        if let Some(cycle) = self.cycle_in_the_data() {
            return Some(cycle);
        }
        let call = self.main.call_text(self.subject, self.recursion.rounds[3]);
        if lacks_a_base_case(&self.subject.program, self.recursion.predicate) {
            let finding = self.finding("no-base-case", 1, msg!("fault-no-end", name = self.name()), 0..4);
            return Some(finding.in_predicate(self.subject, self.recursion.predicate));
        }
        let changing = trends
            .iter()
            .position(|&trend| trend == Trend::Grows)
            .or(trends.iter().position(|&trend| trend != Trend::Same));
        let Some(index) = changing else {
            return Some(self.finding(
                "repeated-call",
                1,
                msg!("fault-repeated-call", call = call, clause = self.subject.label(self.recursion.clauses[0])),
                0..3,
            ));
        };
        let kind = if trends[index] == Trend::Grows { "term" } else { "number" };
        let message = msg!("fault-growing", name = self.name(), argument = index + 1, kind = kind);
        Some(self.postponed(self.finding("growing-argument", 1, message, 0..4)).await)
    }

    /// The clauses of the predicate that a round does not use, each with the arguments of its head.
    fn base_cases(&self) -> impl Iterator<Item = (ClauseId, Vec<Flat>)> {
        let program = &self.subject.program;
        let others = program.clauses_of(self.recursion.predicate).filter(|id| !self.recursion.clauses.contains(id));
        others.take(100).filter_map(|id| Some((id, Flat::written(program.terms(), program.clause(id).head)?.args())))
    }

    async fn unevaluated(&self, index: usize, argument: &Flat) -> Option<Finding> {
        let (_, head) =
            self.base_cases().find(|(_, head)| head[index][0].is_number() && unevaluated::is_expression(argument))?;
        let node = self.recursion.rounds[3];
        let value = self.main.named(node, self.main.name(node).1[index])?;
        let message = msg!(
            "fault-unevaluated",
            expression = self.subject.brief(&value),
            number = self.subject.brief(&value.with(head[index].clone()))
        );
        let finding = unevaluated::finding(self.lab, self.main, node, message, &self.recursion.clauses).await?;
        Some(finding.with_details(vec![calls(self.subject, self.main, self.recursion, 0..4)]))
    }

    async fn missing_guard(&self, index: usize, trend: Trend, trends: &[Trend]) -> Option<Finding> {
        let argument = |round: usize, index: usize| integer(&self.recursion.call(self.main, round)?.args()[index]);
        let sign = if trend == Trend::Rises { 1 } else { -1 };
        // The base case has a number there, or the same variable as where the call has a fixed number.
        let bounds = self.base_cases().filter_map(|(id, head)| {
            let shared = (0..head.len())
                .find(|&other| trends[other] == Trend::Same && head[other] == head[index] && !head[index].is_ground());
            Some((integer(&head[index]).or_else(|| argument(1, shared?))?, id, shared))
        });
        let (bound, base, shared) = bounds.min_by_key(|(bound, ..)| i128::from(*bound) * sign)?;
        let is_past = |round: &usize| {
            argument(*round, index).is_some_and(|value| (i128::from(value) - i128::from(bound)) * sign > 0)
        };
        let rounds = Vec::from_iter(0..self.recursion.rounds.len() - 2);
        let past = Some(rounds.partition_point(|round| !is_past(round))).filter(|&past| past < rounds.len())?;
        let id = self.recursion.clauses[0];
        let clause = self.subject.program.flat_clause(id)?;
        let head = clause.flat.args()[0].args();
        let written = |index: usize| self.subject.brief(&clause.with(head[index].clone()));
        let guard = format!(
            "{} {} {}",
            written(index),
            if sign > 0 { "<" } else { ">" },
            shared.map_or(bound.to_string(), written)
        );
        let start = self.subject.program.clause(id).body.first().and_then(|goal| self.subject.program.place(goal.term));
        let guarded =
            if self.subject.program.clause(id).is_translated { format!("{{{guard}}}, ") } else { format!("{guard}, ") };
        let edit = start.map(|start| Edit::new(Origin::Program, [repair::before(start, guarded)]));
        let repair = repair::first_that_works(self.lab, self.main, Vec::from_iter(edit), !self.main.succeeds()).await;
        let message = msg!(
            "fault-missing-guard",
            name = self.name(),
            bound = bound.to_string(),
            base = self.subject.label(base),
            clause = self.subject.label(id),
            guard = guard,
            start = if past == 0 { "past" } else { "before" },
        );
        let finding = self.finding("missing-guard", past.max(1), message, past.saturating_sub(2)..past + 3);
        Some(finding.in_clause(self.subject, id).repaired(repair))
    }
}

fn integer(flat: &Flat) -> Option<i64> {
    if let Token::Int(value) = flat[0] { Some(value) } else { None }
}
