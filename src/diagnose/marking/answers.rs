//! What a model solution does with a query, and whether another program does the same.

use super::Demands;
use crate::diagnose::Subject;
use crate::diagnose::job::pause;
use crate::diagnose::lab::{Lab, SHORT};
use crate::diagnose::testing::{self, Verdict};
use crate::diagnose::trial::Trial;
use crate::message::{Message, msg};
use crate::runtime::Budget;
use crate::term::{Flat, NamedTerm, Term, Var};
use crate::tree::{Limit, NodeId, Outcome};
use rustc_hash::FxHashMap;

/// With more, a query is taken to have endless answers.
const MOST_ANSWERS: usize = 500;
/// A program may give each answer so many times, on average, before it is stopped.
const REPEATS: usize = 8;
/// Of endless answers, those that are compared.
const FIRST: usize = 10;
const MOST_LISTED: usize = 8;
/// The answers that are read between two pauses.
const BATCH: usize = 20;

/// The query as it is answered, and the domains of the variables that are left. Variants are equal.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Answer {
    instance: Flat,
    domains: Vec<Option<String>>,
}

#[derive(PartialEq)]
enum Ending {
    Ends,
    GoesOn,
    /// Without the context of an error.
    Throws(Flat),
}

pub struct Expected {
    goal: NamedTerm,
    /// Each with its text.
    answers: Vec<(Answer, String)>,
    ending: Ending,
    output: String,
    pub summary: Message,
}

impl Answer {
    fn covers(&self, other: &Answer) -> bool {
        self == other || (self.domains.iter().all(Option::is_none) && self.instance.subsumes(&other.instance))
    }
}

impl Expected {
    pub async fn new(model: &Subject, query: &str, demands: &Demands) -> Result<Self, Message> {
        let goal = model.read(query).ok_or(msg!("marking-query-unreadable"))?;
        let trial = run(model, &goal, MOST_ANSWERS + 1).await.ok_or(msg!("limit-work"))?;
        let found = answers(&trial, &goal).await.ok_or(msg!("test-too-large"))?;
        let ending = ending(&trial);
        let is_a_slip = |ball: &Flat| matches!(ball.functor(), Some(("existence_error" | "unsupported", _)));
        match &ending {
            Ending::GoesOn if found.is_empty() => return Err(trial.interruption()),
            Ending::Throws(ball) if is_a_slip(ball) => return Err(trial.interruption()),
            _ => {}
        }
        let answers = Vec::from_iter(found.into_iter().map(|(answer, leaf)| (answer, text(&trial, leaf))));
        let mut listed = Vec::new();
        for (_, text) in &answers {
            if listed.len() <= MOST_LISTED && (demands.repeats || !listed.contains(text)) {
                listed.push(text.clone());
            }
        }
        if listed.len() > MOST_LISTED || ending == Ending::GoesOn {
            listed.truncate(if ending == Ending::GoesOn { 3 } else { MOST_LISTED });
            listed.push("…".into());
        }
        let output = if ending == Ending::Ends { trial.tree().effects.output().to_owned() } else { String::new() };
        let listed = if listed.is_empty() { "false".into() } else { listed.join(" ; ") };
        let summary = match &ending {
            Ending::Throws(ball) => msg!("marking-expects-error", ball = ball_text(model, ball)),
            _ if output.is_empty() => msg!("marking-expects", answers = listed),
            _ => msg!("marking-expects-output", answers = listed, output = in_brief(&output)),
        };
        Ok(Self { goal, answers, ending, output, summary })
    }

    pub async fn mark(&self, own: &Subject, model: &Subject, demands: &Demands) -> (Verdict, Message) {
        let most =
            if self.ending == Ending::GoesOn { MOST_ANSWERS } else { MOST_ANSWERS.max(REPEATS * self.answers.len()) };
        let Some(trial) = run(own, &self.goal, most).await else { return (Verdict::Limit, msg!("limit-work")) };
        let Some(found) = answers(&trial, &self.goal).await else { return (Verdict::Failed, msg!("test-too-large")) };
        let ending = ending(&trial);
        if matches!(ending, Ending::Throws(_)) && ending != self.ending {
            return (Verdict::Error, trial.interruption());
        }
        let endless = || (Verdict::Limit, msg!("test-limit", limit = trial.interruption()));
        if let Some(leaf) = self.first_wrong(model, &trial, &found).await {
            return (Verdict::Failed, msg!("marking-wrong", answer = text(&trial, leaf)));
        }
        let compared = if self.ending == Ending::GoesOn { FIRST } else { usize::MAX };
        let is_missing = |(wanted, _): &&(Answer, String)| !found.iter().any(|(answer, _)| answer.covers(wanted));
        let mistake = match self.answers.iter().take(compared).find(is_missing) {
            Some(_) if ending == Ending::GoesOn => return endless(),
            Some(_) if found.is_empty() => Some(msg!("marking-fails")),
            Some((_, text)) => Some(msg!("marking-missing", answer = text.as_str())),
            None if ending == Ending::GoesOn && self.ending != ending && demands.termination => return endless(),
            None if matches!(self.ending, Ending::Throws(_)) && ending != self.ending => Some(msg!("marking-no-error")),
            None => self.misarranged(&found, demands).or_else(|| self.other_output(&trial)),
        };
        mistake.map_or((Verdict::Passed, msg!("test-passed")), |mistake| (Verdict::Failed, mistake))
    }

    /// Of endless answers, the model may come to any later one, so it is asked about each of the first few.
    async fn first_wrong(&self, model: &Subject, trial: &Trial, found: &[(Answer, NodeId)]) -> Option<NodeId> {
        let is_endless = self.ending == Ending::GoesOn;
        for (index, (answer, leaf)) in found.iter().enumerate().take(if is_endless { FIRST } else { usize::MAX }) {
            if index % (10 * BATCH) == 0 {
                pause().await;
            }
            if self.answers.iter().any(|(wanted, _)| wanted.covers(answer)) {
                continue;
            }
            let Some(solved) = trial.solved(*leaf).filter(|_| is_endless) else { return Some(*leaf) };
            let asked = Lab::unbounded(model).run_once(model.program.clone(), &solved, 4 * SHORT).await;
            let instance = asked.and_then(|asked| asked.instance(*asked.tree().answers.first()?));
            if instance != Some(solved.flat) {
                return Some(*leaf);
            }
        }
        None
    }

    /// The answers are the right ones, but their order or their number is not.
    fn misarranged(&self, found: &[(Answer, NodeId)], demands: &Demands) -> Option<Message> {
        let compared = if self.ending == Ending::GoesOn { FIRST.min(self.answers.len()) } else { usize::MAX };
        let mut ours = Vec::from_iter(found.iter().map(|(answer, _)| answer));
        let mut theirs = Vec::from_iter(self.answers.iter().map(|(answer, _)| answer));
        let [our_counts, their_counts] = [&mut ours, &mut theirs].map(|answers| {
            let mut counts = FxHashMap::<&Answer, usize>::default();
            answers.retain(|&answer| {
                *counts.entry(answer).and_modify(|count| *count += 1).or_insert(1) == 1 || demands.repeats
            });
            counts
        });
        let miscounted = self.answers.iter().take(compared).find_map(|(answer, text)| {
            let [count, wanted] = [&our_counts, &their_counts].map(|counts| counts.get(answer).copied().unwrap_or(0));
            (count != wanted).then(|| msg!("marking-repeats", answer = text.as_str(), count = count, wanted = wanted))
        });
        let is_misordered =
            demands.order && ours.iter().zip(&theirs).take(compared).any(|(ours, theirs)| ours != theirs);
        miscounted.filter(|_| demands.repeats).or(is_misordered.then(|| msg!("marking-order")))
    }

    /// What a student writes in order to trace a program does no harm, unless the model writes too.
    fn other_output(&self, trial: &Trial) -> Option<Message> {
        let output = trial.tree().effects.output();
        (!self.output.is_empty() && output.trim_end() != self.output.trim_end())
            .then(|| msg!("marking-output", output = in_brief(output)))
    }
}

async fn run(subject: &Subject, goal: &NamedTerm, most_answers: usize) -> Option<Trial> {
    let lab = Lab::unbounded(subject);
    let budget = Budget { nodes: lab.nodes().min(4 * SHORT), depth: None, answers: Some(most_answers) };
    let mut trial = lab.run_loaded(subject.program.clone().with_goal(goal), budget).await?;
    testing::be_patient(&lab, &mut trial).await;
    Some(trial)
}

fn ending(trial: &Trial) -> Ending {
    let tree = trial.tree();
    let ball = trial.error().and_then(|node| Flat::written(&tree.terms, tree.thrown.get(&node)?.ball.term));
    match ball {
        Some(ball) if ball.functor() == Some(("error", 2)) => Ending::Throws(ball.subterm(1).normalised()),
        Some(ball) => Ending::Throws(ball.normalised()),
        None if trial.is_complete() => Ending::Ends,
        None if trial.is_unfinished() || tree.outcome == Some(Outcome::Limit(Limit::Answers)) => Ending::GoesOn,
        // It halts or flounders, which is no failure.
        None => Ending::Throws(Flat::atom("unsupported")),
    }
}

/// What a `_` of the query comes to is no part of an answer. `None` if one is cyclic or very large.
async fn answers(trial: &Trial, goal: &NamedTerm) -> Option<Vec<(Answer, NodeId)>> {
    let asked = (0..).zip(goal.names.iter()).filter(|(_, name)| !name.starts_with('_'));
    let asked = Vec::from_iter(asked.map(|(index, _)| Term::var(Var(index))));
    let mut answers = Vec::new();
    for (index, &leaf) in trial.tree().answers.iter().enumerate() {
        if index % BATCH == BATCH - 1 {
            pause().await;
        }
        let domains = trial.view(|viewer| {
            let reading = viewer.at(leaf);
            let domain = |var| reading.snapshot().domain_of(var).map(|domain| domain.text(usize::MAX));
            reading.env().variables(asked.iter().copied()).into_iter().map(domain).collect()
        });
        match trial.together(leaf, asked.iter().copied().chain([Term::NIL])) {
            Some(instance) => answers.push((Answer { instance, domains }, leaf)),
            // Endless answers grow without bound.
            None if index >= FIRST => break,
            None => return None,
        }
    }
    Some(answers)
}

fn text(trial: &Trial, leaf: NodeId) -> String {
    Some(trial.answer_text(leaf)).filter(|text| !text.is_empty()).unwrap_or("true".into())
}

fn ball_text(subject: &Subject, ball: &Flat) -> String {
    subject.brief(&NamedTerm { flat: ball.clone(), names: [].into() })
}

fn in_brief(output: &str) -> String {
    const LONGEST: usize = 160;
    let text = output.trim_end().replace('\n', " ⏎ ");
    text.char_indices().nth(LONGEST).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}
