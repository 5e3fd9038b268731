//! What differs between two trees of one query.

use super::{BRIEF, Viewer, read_answers};
use crate::message::{Message, msg};
use crate::syntax::Style;
use crate::term::{Term, Var};
use crate::tree::Outcome;
use rustc_hash::FxHashSet;

const MOST_COMPARED: usize = 500;
const MOST_NAMED: usize = 3;

/// What a comparison needs to know of one tree.
#[derive(Clone, Default)]
pub struct Results {
    nodes: usize,
    is_finite: bool,
    is_infinite: bool,
    /// No answer is missing: the search was complete, nothing floundered, and each could be compared.
    is_exact: bool,
    /// Each up to renaming, and as it is shown.
    answers: Vec<(String, String)>,
}

impl Results {
    pub fn of(viewer: &mut Viewer, is_infinite: bool) -> Self {
        let tree = viewer.tree;
        let variables: Vec<_> = tree.query.named.iter().map(|&index| Term::var(Var(index))).collect();
        let engine = viewer.engine;
        let first = &tree.answers[..tree.answers.len().min(MOST_COMPARED)];
        let read = |leaf| {
            let waiting = tree.goals.literals(tree[leaf].goal).into_iter().map(|dif| dif.literal);
            let reading = viewer.at(leaf);
            let mut key = reading
                .canonical(&variables.iter().copied().chain(waiting).collect::<Vec<_>>(), Style::QUOTED.within(1000))?;
            let residue = reading.snapshot().residue(reading.env(), variables.iter().copied());
            key.extend(residue.domains.iter().map(|(_, domain)| domain.text(1000) + "\n"));
            Some((key, viewer.answer(leaf, Style { priority: 699, ..BRIEF }).join(", ")))
        };
        let answers: Vec<_> = read_answers(engine, first, read).into_iter().map_while(|answer| answer).collect();
        let is_finite = tree.outcome == Some(Outcome::Complete);
        Self {
            nodes: tree.real_len(),
            is_finite,
            is_infinite,
            is_exact: is_finite && answers.len() == tree.answers.len(),
            answers,
        }
    }

    /// Its answers that the other lacks, each once.
    fn beyond(&self, other: &Results) -> Vec<String> {
        let mut known: FxHashSet<_> = other.answers.iter().map(|(key, _)| key).collect();
        self.answers.iter().filter(|(key, _)| known.insert(key)).map(|(_, shown)| shown.clone()).collect()
    }

    fn size(&self) -> Message {
        match (self.is_finite, self.is_infinite) {
            (true, _) => msg!("compare-finite", nodes = self.nodes),
            (_, true) => msg!("compare-infinite"),
            _ => msg!("compare-unfinished", nodes = self.nodes),
        }
    }
}

fn named(answers: &[String]) -> String {
    let more = if answers.len() > MOST_NAMED { "; …" } else { "" };
    answers[..answers.len().min(MOST_NAMED)].join("; ") + more
}

pub fn compare(left: &Results, right: &Results) -> Vec<Message> {
    let mut verdict = vec![msg!("compare-sizes", left = left.size(), right = right.size())];
    let only_left = left.beyond(right);
    let only_right = right.beyond(left);
    let certainty = |is_certain: bool| if is_certain { "certain" } else { "so-far" };
    if !only_left.is_empty() {
        verdict.push(msg!("compare-only-left", answers = named(&only_left), certainty = certainty(right.is_exact)));
    }
    if !only_right.is_empty() {
        verdict.push(msg!("compare-only-right", answers = named(&only_right), certainty = certainty(left.is_exact)));
    }
    if verdict.len() == 1 {
        let certainty = certainty(left.is_exact && right.is_exact);
        let counts = (left.answers.len(), right.answers.len());
        verdict.push(match counts {
            (0, 0) => msg!("compare-no-answers", certainty = certainty),
            _ if counts.0 != counts.1 => {
                msg!("compare-repeats", certainty = certainty, left = counts.0, right = counts.1)
            }
            _ if left.answers.iter().zip(&right.answers).all(|(a, b)| a.0 == b.0) => {
                msg!("compare-same", certainty = certainty)
            }
            _ => msg!("compare-reordered", certainty = certainty),
        });
    }
    verdict
}

/// A cut is green, for a query, if the query has the same set of answers without it.
pub fn cut_colour(with: &Results, without: &Results) -> Message {
    let lost = without.beyond(with);
    let gained = with.beyond(without);
    match (lost.is_empty(), gained.is_empty()) {
        (false, _) if with.is_exact => msg!("cut-red", answers = named(&lost)),
        (_, false) if without.is_exact => msg!("cut-red-gains", answers = named(&gained)),
        _ if with.is_exact && without.is_exact => msg!("cut-green"),
        _ => msg!("cut-undecided"),
    }
}
