//! Seeding one bug in a right program. It is made in the text, so that the layout gives nothing away.

use super::Marker;
use crate::diagnose::Subject;
use crate::diagnose::repair::operator_changed;
use crate::dice::Dice;
use crate::syntax::{Fix, Span};
use crate::term::{Term, View};
use crate::tree::ClauseId;

const MOST_TRIED: usize = 40;
/// Of a long program, the clauses that are looked at.
const MOST_CLAUSES: usize = 60;
const MOST_SUBTERMS: usize = 200;

/// Each operator, and what is written for it by a slip.
const SLIPS: &[(&str, &[&str])] = &[
    ("is", &["="]),
    ("<", &["=<", ">"]),
    (">", &[">=", "<"]),
    ("=<", &["<", ">="]),
    (">=", &[">", "=<"]),
    ("=:=", &["=", "=\\="]),
    ("=\\=", &["\\=", "=:="]),
    ("\\=", &["="]),
    ("\\==", &["=="]),
    ("+", &["-", "*"]),
    ("-", &["+"]),
    ("*", &["+"]),
    ("#<", &["#=<"]),
    ("#>", &["#>="]),
    ("#=<", &["#<"]),
    ("#>=", &["#>"]),
    ("#\\=", &["#="]),
];

/// The edits of each kind. A kind is drawn first, or the many ways to mistake a variable would crowd out the rest.
#[derive(Default)]
struct Bugs {
    variables: Vec<Vec<Fix>>,
    numbers: Vec<Vec<Fix>>,
    operators: Vec<Vec<Fix>>,
    arguments: Vec<Vec<Fix>>,
    goals: Vec<Vec<Fix>>,
    omissions: Vec<Vec<Fix>>,
}

impl Marker {
    /// The model with one bug that a check shows. One that no warning points at, and that passes some checks, is preferred.
    pub async fn with_a_bug(&self, seed: u64) -> Option<String> {
        let model = &self.model;
        let dice = &mut Dice(seed);
        let Bugs { variables, numbers, operators, arguments, goals, omissions } = Bugs::of(model);
        let kinds = dice.shuffled(vec![variables, numbers, operators, arguments, goals, omissions]);
        let mut kinds = Vec::from_iter(kinds.into_iter().map(|edits| dice.some(edits, MOST_TRIED).into_iter()));
        let in_turns = (0..MOST_TRIED).flat_map(|_| Vec::from_iter(kinds.iter_mut().filter_map(Iterator::next)));
        let warnings = model.program.diagnostics().len();
        let mut second_best = None;
        for edits in Vec::from_iter(in_turns.take(MOST_TRIED)) {
            let Some(text) = Fix::merged(&model.text, edits).and_then(|fix| fix.applied(&model.text)) else { continue };
            let program = self.subject(&text, "").program;
            let is_quiet = program.diagnostics().len() <= warnings;
            if program.unread() > 0 || (!is_quiet && second_best.is_some()) {
                continue;
            }
            let marks = self.mark(&text).await;
            match marks.first_failure() {
                Some(_) if is_quiet && (marks.passed() > 0 || self.checks.len() == 1) => return Some(text),
                Some(_) => _ = second_best.get_or_insert(text),
                None => {}
            }
        }
        second_best
    }
}

impl Bugs {
    /// A table of facts is the problem's data. A student could not know that one of them is wrong.
    fn of(model: &Subject) -> Self {
        let program = &model.program;
        let has_a_rule =
            |&id: &ClauseId| program.clauses_of(model.predicate_of(id)).any(|id| !program.clause(id).names.is_empty());
        let mut bugs = Self::default();
        for id in program.numbered_clauses().filter(has_a_rule).take(MOST_CLAUSES) {
            let clause = program.clause(id);
            let literals = [clause.head].into_iter().chain(clause.body.iter().map(|literal| literal.term));
            for term in literals.flat_map(|literal| program.terms().subterms(literal)).take(MOST_SUBTERMS) {
                bugs.add_in_term(model, id, term);
            }
            bugs.add_in_body(model, id);
        }
        bugs
    }

    fn add_in_term(&mut self, model: &Subject, id: ClauseId, term: Term) {
        let program = &model.program;
        let text = &*model.text;
        let names = &program.clause(id).names;
        let Some(span) = program.place(term) else { return };
        match program.terms().view(term) {
            View::Var(var) if names[var.0 as usize] == span.of(text) => {
                let written = program.clause(id).span().map_or("", |clause| clause.of(text));
                let others = names
                    .iter()
                    .filter(|name| *name != span.of(text) && !name.starts_with('_') && written.contains(*name));
                self.variables.extend(others.map(|name| vec![Fix::new(span, name)]));
            }
            View::Int(value) if value.to_string() == span.of(text) => {
                let others = [value.saturating_add(1), value.saturating_sub(1)].into_iter().filter(|&other| other >= 0);
                self.numbers.extend(others.map(|other| vec![Fix::new(span, other.to_string())]));
            }
            View::Compound(name, args) => {
                let name = program.terms().name(name);
                let places = Vec::from_iter(args.iter().map_while(|arg| program.place(arg)));
                let is_prefix = span.of(text).strip_prefix(name).is_some_and(|rest| rest.starts_with('('));
                if is_prefix {
                    self.arguments.extend(places.windows(2).filter_map(|pair| exchanged(text, pair[0], pair[1])));
                } else if let (&[left, right], Some((_, slips))) =
                    (&places[..], SLIPS.iter().find(|(own, _)| *own == name))
                {
                    let slips = slips.iter().filter(|_| left.end <= right.start);
                    self.operators
                        .extend(slips.filter_map(|new| Some(vec![operator_changed(text, [left, right], name, new)?])));
                }
            }
            _ => {}
        }
    }

    fn add_in_body(&mut self, model: &Subject, id: ClauseId) {
        let program = &model.program;
        let text = &*model.text;
        let clause = program.clause(id);
        let goals = Vec::from_iter(clause.body.iter().filter_map(|literal| program.place(literal.term)));
        let is_a_comma = |pair: &&[Span]| {
            pair[0].end <= pair[1].start && Span { start: pair[0].end, end: pair[1].start }.of(text).trim() == ","
        };
        for pair in goals.windows(2).filter(is_a_comma) {
            self.goals.extend(exchanged(text, pair[0], pair[1]));
            self.omissions.push(vec![Fix::new(Span { end: pair[1].start, ..pair[0] }, "")]);
            self.omissions.push(vec![Fix::new(Span { start: pair[0].end, ..pair[1] }, "")]);
        }
        if let Some(span) = clause.span().filter(|_| program.clauses_of(model.predicate_of(id)).count() > 1) {
            let line_end = u32::from(text[span.range().end..].starts_with('\n'));
            self.omissions.push(vec![Fix::new(Span { end: span.end + line_end, ..span }, "")]);
        }
    }
}

fn exchanged(text: &str, first: Span, second: Span) -> Option<Vec<Fix>> {
    (first.end <= second.start && first.of(text) != second.of(text))
        .then(|| vec![Fix::new(first, second.of(text)), Fix::new(second, first.of(text))])
}
