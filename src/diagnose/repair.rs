//! Changes to the text. One is offered only after the query has been run with it.

use super::Subject;
use super::finding::Repair;
use super::lab::{Lab, SHORT};
use super::trial::Trial;
use crate::builtins;
use crate::message::msg;
use crate::runtime::Budget;
use crate::syntax::{Fix, Origin, Span};
use crate::tree::{ClauseId, NodeId};

/// How many changes are tried for one cause.
const MOST_TRIED: usize = 10;

#[derive(Clone)]
pub struct Edit {
    pub origin: Origin,
    pub fixes: Vec<Fix>,
}

impl Edit {
    pub fn new(origin: Origin, fixes: impl IntoIterator<Item = Fix>) -> Self {
        Self { origin, fixes: fixes.into_iter().collect() }
    }
}

impl Subject {
    pub fn source(&self, origin: Origin) -> &str {
        if origin == Origin::Program { &self.text } else { &self.query }
    }

    /// A name for a variable that a clause does not have.
    pub fn unused_name(&self, id: ClauseId, base: &str, skipped: usize) -> String {
        let names = (1..).map(|index| format!("{base}{index}"));
        names.filter(|name| !self.program.clause(id).names.contains(name)).nth(skipped).unwrap_or_default()
    }
}

/// The first edit with which the query ends without an error, and has an answer unless it `may_fail`.
pub async fn first_that_works(lab: &Lab<'_>, main: &Trial, edits: Vec<Edit>, may_fail: bool) -> Option<Repair> {
    let subject = lab.subject;
    let nodes = if main.is_unfinished() { 4 * SHORT } else { (20 * main.tree().len()).max(4 * SHORT) };
    let budget = Budget { nodes: nodes.min(lab.nodes()), depth: None, answers: None };
    for Edit { origin, fixes } in edits.into_iter().take(MOST_TRIED) {
        let Some(fix) = Fix::merged(subject.source(origin), fixes) else { continue };
        let Some(changed) = fix.applied(subject.source(origin)).filter(|_| !lab.is_spent()) else { continue };
        let (text, query) =
            if origin == Origin::Program { (&changed, &subject.query) } else { (&subject.text, &changed) };
        let program = builtins::consult_with_tests(text, subject.setup.syntax, &subject.setup.tests);
        if program.unread() > subject.program.unread() {
            continue;
        }
        let Some(loaded) = program.with_query(query).0 else { continue };
        let trial = lab.run_loaded(loaded, budget).await?;
        if trial.is_complete() && (may_fail || trial.succeeds()) {
            let answers = &trial.tree().answers;
            let outcome = answers.first().map_or(msg!("repair-fails"), |&first| {
                msg!("repair-gives", answer = trial.answer_text(first), count = answers.len())
            });
            return Some(Repair { origin, preview: lines_of(&changed, &fix), fix, outcome });
        }
    }
    None
}

/// The whole lines of a changed text that hold a fix's replacement.
fn lines_of(changed: &str, fix: &Fix) -> String {
    let start = fix.span.range().start;
    let end = start + fix.replacement.len();
    let from = changed[..start].rfind('\n').map_or(0, |at| at + 1);
    let to = changed[end..].find('\n').map_or(changed.len(), |at| end + at);
    changed[from..to].to_owned()
}

/// The goals of the body or the query that a node's literal stands in, as places, and the index of its own.
struct Row {
    origin: Origin,
    spans: Vec<Span>,
    index: usize,
    /// Which goals call the same predicate as its own.
    alike: Vec<bool>,
}

impl Row {
    fn around(trial: &Trial, node: NodeId) -> Option<Self> {
        let tree = trial.tree();
        let selected = tree.selected(node)?;
        let goals =
            tree.goals.right(tree[selected.origin].goal).take_while(|goal| goal.origin == selected.origin).take(100);
        let goals = Vec::from_iter(goals.map(|goal| goal.literal));
        let index = goals.iter().position(|&goal| goal == selected.literal)?;
        let spans = goals.iter().map(|&goal| Some(tree.place(goal)?.1)).collect::<Option<Vec<_>>>()?;
        // The goals of a grammar rule are not all there to be moved.
        let is_as_written = spans.windows(2).all(|pair| pair[0].end <= pair[1].start);
        let functor = |goal| tree.terms.view(goal).callable().map(|(functor, _)| functor);
        let alike = goals.iter().map(|&goal| functor(goal) == functor(selected.literal)).collect();
        is_as_written.then_some(Self { origin: trial.place(node)?.0, spans, index, alike })
    }

    /// The goals in another order. The layout stays.
    fn reordered(&self, subject: &Subject, order: impl Iterator<Item = usize>) -> Edit {
        let text = subject.source(self.origin);
        let changed = order.enumerate().filter(|(place, goal)| place != goal);
        Edit::new(self.origin, changed.map(|(place, goal)| Fix::new(self.spans[place], self.spans[goal].of(text))))
    }

    /// The node's goal put after each of the next few in turn, and then all that are like it put last.
    fn postponements(&self, subject: &Subject) -> Vec<Edit> {
        let own = self.index;
        let count = self.spans.len();
        let after =
            |last: usize| self.reordered(subject, (0..own).chain(own + 1..=last).chain([own]).chain(last + 1..count));
        let (alike, others): (Vec<_>, Vec<_>) = (own..count).partition(|&goal| self.alike[goal]);
        let together = self.reordered(subject, (0..own).chain(others).chain(alike));
        (own + 1..count).take(4).map(after).chain([together]).filter(|edit| !edit.fixes.is_empty()).collect()
    }
}

/// Ways to run the selected literal of a node later: by moving it, or one of the calls that it is a part of.
pub fn postponements(subject: &Subject, trial: &Trial, node: NodeId) -> Vec<Edit> {
    let rows = std::iter::once(node).chain(trial.callers(node)).take(3).filter_map(|call| Row::around(trial, call));
    rows.flat_map(|row| row.postponements(subject)).collect()
}

/// Another operator between two operands.
pub fn operator_changed(text: &str, [left, right]: [Span; 2], old: &str, new: &str) -> Option<Fix> {
    let gap = Span { start: left.end, end: right.start }.of(text);
    let start = left.end as usize + gap.find(old)?;
    let space = |is_there: bool| if is_there { "" } else { " " };
    let spaced = [
        space(text[..start].ends_with(char::is_whitespace)),
        new,
        space(text[start + old.len()..].starts_with(char::is_whitespace)),
    ];
    Some(Fix::new(Span::new(start, start + old.len()), spaced.concat()))
}

/// Text put just before a place.
pub fn before(span: Span, text: String) -> Fix {
    Fix::new(Span { end: span.start, ..span }, text)
}
