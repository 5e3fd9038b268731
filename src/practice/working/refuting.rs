//! A refutation by hand. The student picks the parents, and gives the MGU and the resolvent or the factor.

use super::inferences::{self, Parents, are_variants, variables};
use super::resolution_slips::Attempt;
use super::{Working, typed, unreadable_problem};
use crate::document::{Document, Refutation};
use crate::draw::{Line, Role, Table};
use crate::explain::{Notation, Substitutions};
use crate::logic::Fuel;
use crate::logic::clausal::Clausifier;
use crate::logic::clause::{Clause, Literal};
use crate::logic::derivation::{Entry, Reason};
use crate::logic::interpretation::{Examiner, Logic};
use crate::logic::negation_normal::{Nnf, Sentence};
use crate::logic::prover::{Prover, Strategy, Verdict};
use crate::message::{Catalogue, Message, msg};
use crate::named::Named;
use crate::practice::judge::{Context, Judge, unreadable};
use crate::practice::{Field, MOST_TYPED, Question, Reply, words};
use crate::syntax::{Formulas, Statement, Workspace, read_formulas};
use crate::term::{Binding, Substitution, Term, TooLarge, Var, View};
use crate::workbench::{Wording, Writer};
use std::rc::Rc;

const MOST_GIVEN: usize = 40;
const MOST_LITERALS: usize = 30;
/// For each strategy that a hint tries.
const FUEL: u64 = 2_500_000;

#[derive(Clone)]
pub struct Refuting {
    context: Context,
    demand: Refutation,
    rows: Vec<Row>,
}

#[derive(Clone)]
struct Row {
    literals: Vec<Literal>,
    origin: Origin,
    mgu: Substitution,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Premise,
    Conclusion,
    Resolvent(usize, usize),
    Factor(usize),
}

impl Row {
    fn is_given(&self) -> bool {
        matches!(self.origin, Origin::Premise | Origin::Conclusion)
    }

    fn positives(&self) -> usize {
        self.literals.iter().filter(|literal| literal.is_positive).count()
    }
}

impl Refuting {
    pub fn new(text: &str, document: &Document) -> Result<Self, Message> {
        let Formulas { mut space, statements, has_arrows, .. } =
            read_formulas(text, document.syntax).map_err(unreadable_problem)?;
        let notation = document.look.notation.for_text(has_arrows);
        let mut clausifier = Clausifier::new(&mut space, notation.renaming());
        let mut clauses = Vec::new();
        for statement in &statements {
            let origin = if statement.is_conclusion { Origin::Conclusion } else { Origin::Premise };
            clauses.extend(clausifier.clauses(statement, &mut Vec::new())?.into_iter().map(|clause| (clause, origin)));
        }
        let is_too_large =
            |(clause, _): &(Clause, _)| clause.size > MOST_TYPED / 40 || clause.literals.len() > MOST_LITERALS / 2;
        if clauses.len() > MOST_GIVEN || clauses.iter().any(is_too_large) {
            return Err(TooLarge.into());
        }
        let mut rows = Vec::new();
        for (clause, origin) in clauses {
            let named = (0..)
                .zip(&clause.names)
                .map(|(index, name)| Binding { var: Var(index), value: Term::var(space.variable(name)) });
            let names = Substitution(named.collect());
            rows.push(Row {
                literals: inferences::applied(&mut space, &names, &clause.literals)?,
                origin,
                mgu: Substitution::default(),
            });
        }
        space.declared = space.names().map(String::from).collect();
        let arguments =
            rows.iter().flat_map(|row| &row.literals).flat_map(|literal| space.terms.subterms(literal.atom).skip(1));
        let constant = |term| {
            if let View::Atom(name) = space.terms.view(term) { Some(space.terms.name(name).to_owned()) } else { None }
        };
        let constants = arguments.filter_map(constant).collect();
        space.know_constants(constants);
        let start = Self { context: Context { space, notation }, demand: document.practice.refutation, rows };
        match start.clone().next_step() {
            _ if start.is_refuted() || start.rows.is_empty() => Err(msg!("practice-no-exercise")),
            Err(verdict) if verdict == Verdict::Saturated || has_a_small_model(&start.context.space, &statements) => {
                Err(msg!("practice-satisfiable"))
            }
            Err(Verdict::Exhausted) if start.demand == Refutation::Sld => Err(msg!("practice-no-sld")),
            _ => Ok(start),
        }
    }

    fn is_refuted(&self) -> bool {
        self.rows.iter().any(|row| row.literals.is_empty())
    }

    fn has_variables(&self) -> bool {
        self.rows.iter().any(|row| row.is_given() && !variables(&self.context.space, &row.literals).is_empty())
    }

    /// A factor stands for the clause that it was made from.
    fn unfactored(&self, row: usize) -> usize {
        if let Origin::Factor(parent) = self.rows[row].origin { self.unfactored(parent) } else { row }
    }

    /// The latest resolvent, or its latest factor.
    fn centre(&self) -> Option<usize> {
        let resolvent = self.rows.iter().rposition(|row| matches!(row.origin, Origin::Resolvent(..)))?;
        (0..self.rows.len()).rfind(|&row| self.unfactored(row) == resolvent)
    }

    fn check_shape(&self, picked: &[usize], is_factor: bool) -> Result<(), Message> {
        let centre = self.centre().filter(|_| self.demand != Refutation::Any && !is_factor);
        if let Some(centre) =
            centre.filter(|&centre| picked.iter().all(|&row| self.unfactored(row) != self.unfactored(centre)))
        {
            return Err(msg!("mistake-not-linear", number = centre + 1));
        }
        let has = |wanted: fn(&Row) -> bool| picked.iter().any(|&row| wanted(&self.rows[row]));
        let is_sld = !is_factor && has(|row| row.positives() == 0) && has(|row| row.is_given() && row.positives() == 1);
        if self.demand == Refutation::Sld && !is_sld { Err(msg!("mistake-not-sld")) } else { Ok(()) }
    }

    /// What the picked rows can be: two parents, or one that is factored or resolved with a copy of itself.
    fn parents(&mut self, picked: &[usize]) -> Result<Vec<Parents>, TooLarge> {
        let [first, second] = [picked[0], picked[picked.len() - 1]].map(|row| &*self.rows[row].literals);
        let factored = (picked.len() == 1).then(|| Parents::as_written(&[first]));
        Ok(factored.into_iter().chain([Parents::apart(&mut self.context.space, first, second)?]).collect())
    }

    /// The first step of a refutation of the rows so far: the parents, each with its literal.
    fn next_step(&mut self) -> Result<Vec<(usize, usize)>, Verdict> {
        let centre = self.centre().filter(|_| self.demand != Refutation::Any);
        let is_sld = self.demand == Refutation::Sld;
        let is_usable = |&index: &usize| {
            !is_sld || Some(index) == centre || (self.rows[index].is_given() && self.rows[index].positives() <= 1)
        };
        let usable = Vec::from_iter((0..self.rows.len()).filter(is_usable));
        let mut entries = Vec::new();
        for &index in &usable {
            let row = &self.rows[index];
            let clause = Clause::named(&mut self.context.space, &row.literals).map_err(|_| Verdict::Limit)?;
            let is_supported = row.origin == Origin::Conclusion || !row.is_given();
            entries.push(Entry {
                clause,
                reason: if is_supported { Reason::NegatedConclusion } else { Reason::Premise },
                level: 0,
            });
        }
        let is_top = |row: usize| centre.map_or(self.rows[row].positives() == 0, |centre| row == centre);
        let tops = Vec::from_iter((0..usable.len()).filter(|&entry| is_top(usable[entry])));
        let saturating = [Strategy::Saturation, Strategy::SetOfSupport]
            .map(|strategy| Prover::new(entries.clone(), strategy, false));
        let linear = Prover::linear_from(entries, tops, !is_sld);
        let mut verdict = Verdict::Limit;
        for mut prover in saturating.into_iter().filter(|_| self.demand == Refutation::Any).chain([linear]) {
            verdict = prover.run(&mut self.context.space, FUEL).unwrap_or(Verdict::Limit);
            let used = prover.derivation.refutation().unwrap_or_default();
            let first = used.into_iter().find_map(|entry| match prover.derivation.entries[entry].reason {
                Reason::Resolvent(a, b) | Reason::Factor(a, b) => Some([a, b]),
                _ => None,
            });
            match first {
                Some(places) => return Ok(places.map(|(entry, literal)| (usable[entry], literal)).into()),
                None if verdict == Verdict::Saturated => break,
                None => {}
            }
        }
        Err(verdict)
    }

    /// The prover's next step as a reply, with the hints that lead to it.
    fn advice(&mut self, catalogue: &Catalogue) -> Option<(Reply, Vec<Message>)> {
        let [(first, ours), (second, theirs)] = self.next_step().ok()?[..] else { return None };
        let signs =
            [self.rows[first].literals[ours], self.rows[second].literals[theirs]].map(|literal| literal.is_positive);
        let is_factor = signs[0] == signs[1];
        let mut chosen = vec![first, second];
        chosen.dedup();
        let parents =
            self.parents(&chosen).ok()?.into_iter().find(|parents| (parents.clauses.len() == 1) == is_factor)?;
        let upon = if is_factor { vec![vec![ours, theirs]] } else { vec![vec![ours], vec![theirs]] };
        let inference = parents.infer(&mut self.context.space, &upon).ok()??;
        let [left, right] = [0, 1].map(|side| self.context.space.text(inference.atoms[side]));
        let mut hints = vec![match is_factor {
            true => msg!("hint-factor", number = first + 1),
            false => msg!("hint-parent", number = first.max(second) + 1),
        }];
        hints.extend((!is_factor).then(|| msg!("hint-parents", first = first + 1, second = second + 1)));
        hints.push(msg!("hint-atoms", left = left, right = right, renamed = parents.originals.0.len()));
        let mgu = self.has_variables().then(|| self.context.written(&inference.mgu, self.context.notation));
        let texts = mgu.into_iter().chain([self.clause(&inference.conclusion, catalogue).text()]).collect();
        Some((Reply { chosen, texts }, hints))
    }

    fn clause(&self, literals: &[Literal], catalogue: &Catalogue) -> Line {
        let space = &self.context.space;
        let clause = Clause { literals: literals.to_vec(), names: Vec::new(), size: 0 };
        let writer = Writer { space, wording: Wording::new(catalogue, self.context.notation) };
        writer.clause(&clause, &|var| space.name(var).to_owned(), |_| Role::Code)
    }

    /// Read in both directions, since `x/y` does not say which is meant.
    fn unifiers(&mut self, text: &str) -> Result<Vec<Substitution>, Message> {
        let own = self.context.notation;
        let first = self.context.substitution(text)?;
        let other = if own.conventions().values_come_first { Substitutions::Slash } else { Substitutions::Reversed };
        self.context.notation = Notation { substitutions: other, ..own };
        let second = self.context.substitution(text);
        self.context.notation = own;
        Ok([first].into_iter().chain(second).collect())
    }

    fn take(&mut self, reply: &Reply) -> Result<Row, Message> {
        let picked = &reply.chosen[..];
        if !(1..=2).contains(&picked.len()) || picked.iter().any(|&row| row >= self.rows.len()) {
            return Err(msg!("mistake-pick"));
        }
        let fields = usize::from(self.has_variables());
        let parents = self.parents(picked)?;
        let mut candidates = Vec::new();
        for own in &parents {
            for upon in own.choices(&self.context.space) {
                let is_allowed = self.demand != Refutation::Sld || upon.iter().all(|set| set.len() == 1);
                candidates.extend(
                    own.infer(&mut self.context.space, &upon)?.filter(|_| is_allowed).map(|inference| (own, inference)),
                );
            }
        }
        let Some((first, _)) = candidates.first() else {
            self.check_shape(picked, picked.len() == 1)?;
            return Err(self.why_none(&parents[0]));
        };
        self.check_shape(picked, first.clauses.len() == 1)?;
        let written = Parents::as_written(&Vec::from_iter(picked.iter().map(|&row| &*self.rows[row].literals)));
        let shared = parents[0].originals.0.first().map(|binding| self.context.space.text(binding.value));
        let not_apart = shared.map(|variable| msg!("mistake-not-apart", variable = variable));
        let text = if fields == 1 { typed(reply, 0) } else { "" };
        let unifiers = self
            .unifiers(text)
            .map_err(|fault| not_apart.clone().filter(|_| is_bound_twice(&fault)).unwrap_or(fault))?;
        let read = self.context.space.general_clause(typed(reply, fields)).map_err(unreadable)?;
        if read.len() > MOST_LITERALS {
            return Err(TooLarge.into());
        }
        let read = Vec::from_iter(read.into_iter().map(|(is_positive, atom)| Literal { is_positive, atom }));
        let given = inferences::applied(&mut self.context.space, &Substitution::default(), &read)?;
        let mut attempt = Attempt { context: &mut self.context, written, unifiers, given };
        for (own, inference) in &candidates {
            if are_variants(&mut attempt.context.space, &attempt.given, &inference.conclusion)
                && let Some(mgu) = attempt.mgu_of(own, inference)?
            {
                let origin = if own.clauses.len() == 1 {
                    Origin::Factor(picked[0])
                } else {
                    Origin::Resolvent(picked[0], picked[picked.len() - 1])
                };
                let literals = attempt.given;
                self.check_shape(picked, own.clauses.len() == 1)?;
                return Ok(Row { literals, origin, mgu });
            }
        }
        let mistake = attempt.mistake(&candidates, not_apart)?;
        let is_left_out = typed(reply, fields).trim().is_empty() && mistake.code == "mistake-literal-lost";
        Err(if is_left_out { msg!("mistake-empty", field = msg!("field-clause")) } else { mistake })
    }

    fn why_none(&self, parents: &Parents) -> Message {
        let space = &self.context.space;
        match parents.choices(space).first().map(|upon| parents.atoms(upon)) {
            Some(atoms) => msg!("mistake-do-not-unify", left = space.text(atoms[0]), right = space.text(atoms[1])),
            None if parents.clauses.len() == 1 => msg!("mistake-pick"),
            None => msg!("mistake-no-pair"),
        }
    }
}

/// Saturation need not end on satisfiable clauses.
fn has_a_small_model(space: &Workspace, statements: &[Statement]) -> bool {
    let sentences =
        statements.iter().map(|own| Sentence::new(space, &own.formula, own.is_conclusion).map(|sentence| sentence.nnf));
    let mut examiner = Examiner { known: &Default::default(), logic: Logic::Classical, fuel: Fuel(FUEL as usize) };
    sentences.collect::<Result<_, _>>().and_then(|all| examiner.has_a_model(&Nnf::all(all))).unwrap_or(false)
}

fn is_bound_twice(fault: &Message) -> bool {
    fault
        .args
        .iter()
        .any(|(_, cause)| matches!(cause, crate::message::Arg::Message(cause) if cause.code == "bound-twice"))
}

impl Working for Refuting {
    fn after(&self, reply: &Reply) -> Result<Rc<dyn Working>, Message> {
        let mut next = self.clone();
        let row = next.take(reply)?;
        next.rows.push(row);
        Ok(Rc::new(next))
    }

    fn question(self: Rc<Self>, catalogue: &Catalogue) -> Option<Question> {
        if self.is_refuted() {
            return None;
        }
        let stuck = || {
            (
                Reply::default(),
                vec![if self.rows.iter().all(Row::is_given) {
                    msg!("hint-no-refutation")
                } else {
                    msg!("hint-dead-end")
                }],
            )
        };
        let (key, hints) = Self::clone(&self).advice(catalogue).unwrap_or_else(stuck);
        let mgu = self.has_variables().then(|| Field::new(msg!("field-mgu"), true));
        let option = |(index, row): (usize, &Row)| {
            let mut line = Line::of(Role::Clause, format!("{} ", index + 1));
            line.append(&self.clause(&row.literals, catalogue));
            line
        };
        Some(Question {
            options: self.rows.iter().enumerate().map(option).collect(),
            takes_many: true,
            fields: mgu.into_iter().chain([Field::new(msg!("field-clause"), true)]).collect(),
            symbols: &["{", "/", "}", "¬", "∨", "□"],
            hints,
            ..Question::new(
                msg!("ask-refute", demand = self.demand.name(), variables = self.has_variables().to_string()),
                Judge::Working(self),
                key,
            )
        })
    }

    fn table(&self, catalogue: &Catalogue) -> Table {
        let columns = if self.rows.iter().all(|row| row.mgu.0.is_empty()) { 3 } else { 4 };
        let row = |(index, row): (usize, &Row)| {
            let origin = match row.origin {
                Origin::Premise => msg!("from-premise"),
                Origin::Conclusion => msg!("from-conclusion"),
                Origin::Resolvent(first, second) => msg!("from-resolvent", first = first + 1, second = second + 1),
                Origin::Factor(parent) => msg!("from-factor", parent = parent + 1),
            };
            let mgu =
                if row.is_given() { String::new() } else { self.context.written(&row.mgu, self.context.notation) };
            let cells = [
                Line::of(Role::Clause, (index + 1).to_string()),
                self.clause(&row.literals, catalogue),
                words(catalogue, origin),
                Line::of(Role::Code, mgu),
            ];
            cells[..columns].to_vec()
        };
        let head = [msg!("column-number"), msg!("column-clause"), msg!("column-from"), msg!("field-mgu")];
        Table::new(head[..columns].iter().map(|name| catalogue.text(name)), self.rows.iter().enumerate().map(row))
    }

    fn ending(&self, _: &Catalogue) -> Vec<Message> {
        vec![msg!("refute-done", conclusion = self.rows.iter().any(|row| row.origin == Origin::Conclusion).to_string())]
    }

    fn instruction(&self) -> Message {
        msg!("instruction-refute", demand = self.demand.name())
    }
}
