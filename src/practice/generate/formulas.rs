//! Formulas to put in clausal form, and clauses to refute.

use super::Difficulty;
use crate::dice::Dice;
use crate::logic::clausal::{Clausifier, Stage};
use crate::logic::clause::Calculus;
use crate::logic::derivation::{Entry, Reason};
use crate::logic::prover::{Prover, Strategy};
use crate::syntax::{Formulas, Syntax, read_formulas};
use crate::tree::Renaming;

const VARIABLES: [&str; 3] = ["x", "y", "z"];

/// Easy ones have no quantifiers. The others need a Skolem function, and hard ones every stage.
pub fn to_clausify(dice: &mut Dice, difficulty: Difficulty) -> Option<String> {
    let (atoms, quantifiers, wanted): (_, _, &[_]) = match difficulty {
        Difficulty::Easy => (4, 0, &[Stage::Implications, Stage::Negations, Stage::Distribute]),
        Difficulty::Medium => (3, 2, &[Stage::Implications, Stage::Negations, Stage::Skolemise]),
        Difficulty::Hard => {
            (4, 3, &[Stage::Implications, Stage::Negations, Stage::Prenex, Stage::Skolemise, Stage::Distribute])
        }
    };
    let mut writer = Writer {
        dice,
        predicates: vec!["S", "R", "Q", "P"],
        unbound: VARIABLES[..quantifiers].to_vec(),
        bound: Vec::new(),
    };
    let text = writer.formula(atoms, true)?;
    let is_whole = writer.unbound.is_empty();
    let Formulas { mut space, statements, .. } = read_formulas(&text, Syntax::Auto).ok().filter(|_| is_whole)?;
    let mut stages = Vec::new();
    let clauses = Clausifier::new(&mut space, Renaming::Subscript).clauses(statements.first()?, &mut stages).ok()?;
    let has_function = quantifiers == 0 || space.terms.names().any(|name| name == "f");
    let has_stages = wanted.iter().all(|wanted| stages.iter().any(|(stage, _)| stage == wanted));
    (has_function && has_stages && clauses.len() <= 4).then(|| text + "\n")
}

struct Writer<'a> {
    dice: &'a mut Dice,
    /// Each is used once, so that no slip can cancel another.
    predicates: Vec<&'static str>,
    unbound: Vec<&'static str>,
    bound: Vec<&'static str>,
}

impl Writer<'_> {
    /// `None` if a quantifier would bind nothing, or an atom would lack a variable.
    fn formula(&mut self, atoms: usize, is_whole: bool) -> Option<String> {
        let sign = self.dice.pick(&["", "", "", "¬"]);
        if !self.unbound.is_empty() && (self.bound.is_empty() || self.dice.below(2) == 0) {
            let variable = self.unbound.remove(0);
            self.bound.push(variable);
            let scope = self.formula(atoms, false).filter(|scope| scope.contains(variable))?;
            self.bound.pop();
            return Some(format!("{sign}{}{variable} {scope}", self.dice.pick(&["∀", "∃"])));
        }
        if atoms == 1 {
            let count = 1 + self.dice.below(2);
            let arguments = self.dice.some(self.bound.clone(), count).join(", ");
            let name = self.predicates.pop()?;
            return Some(if arguments.is_empty() {
                format!("{sign}{}", name.to_ascii_lowercase())
            } else {
                format!("{sign}{name}({arguments})")
            });
        }
        let left = 1 + self.dice.below(atoms - 1);
        let parts =
            [self.formula(left, false)?, self.dice.pick(&["∧", "∨", "→"]).into(), self.formula(atoms - left, false)?]
                .join(" ");
        Some(if is_whole && sign.is_empty() { parts } else { format!("{sign}({parts})") })
    }
}

/// A refutation is grown backwards from `□`, by splitting a clause on a new atom. Its leaves are then made more general,
/// which by the lifting lemma leaves them unsatisfiable.
pub fn to_refute(dice: &mut Dice, difficulty: Difficulty) -> Option<String> {
    let (steps, terms): (_, &[_]) = match difficulty {
        Difficulty::Easy => (3, &[]),
        Difficulty::Medium => (3, &["a", "b"]),
        Difficulty::Hard => (5, &["a", "b", "f(a)", "f(b)"]),
    };
    let mut clauses: Vec<Vec<String>> = vec![Vec::new()];
    for step in 0..steps {
        let atom = match terms {
            [] => ["p", "q", "r"][step].to_owned(),
            _ => match step % 3 {
                0 => format!("P({})", dice.pick(terms)),
                1 => format!("Q({}, {})", dice.pick(terms), dice.pick(terms)),
                _ => format!("R({})", dice.pick(terms)),
            },
        };
        let split = clauses.remove(dice.below(clauses.len()));
        let mut halves = [vec![atom.clone()], vec![format!("¬{atom}")]];
        for literal in split {
            // A literal that goes to both is merged again, or factored.
            dice.pick(&[&[0][..], &[1], &[0], &[1], &[0, 1]])
                .iter()
                .for_each(|&half| halves[half].push(literal.clone()));
        }
        clauses.extend(halves);
    }
    let mut lines = Vec::new();
    for clause in dice.shuffled(clauses) {
        let mut line = dice.shuffled(clause).join(" ∨ ");
        let count = if line.contains('∨') { 1 + dice.below(2) } else { dice.below(2) };
        for (term, variable) in dice.some(terms.to_vec(), count).into_iter().zip(VARIABLES) {
            line = line.replace(term, variable);
        }
        lines.push(if line.contains('y') && !line.contains('x') { line.replace('y', "x") } else { line } + "\n");
    }
    let text = lines.concat();
    (steps_needed(&text)? >= steps && (terms.is_empty() || text.matches('x').count() > 2)).then_some(text)
}

/// `None` if a clause is of no use, or the prover is slow to find a refutation.
fn steps_needed(text: &str) -> Option<usize> {
    let Formulas { mut space, statements, .. } = read_formulas(text, Syntax::Auto).ok()?;
    let mut clausifier = Clausifier::new(&mut space, Renaming::Subscript);
    let clauses = statements
        .iter()
        .map(|statement| clausifier.clauses(statement, &mut Vec::new()).ok())
        .collect::<Option<Vec<_>>>()?
        .concat();
    let subsumes = |first: usize, second: usize| {
        first != second && Calculus::default().subsumes(&space.terms, &clauses[first], &clauses[second])
    };
    if (0..clauses.len()).any(|first| {
        clauses[first].is_tautology(space.env()) || (0..clauses.len()).any(|second| subsumes(first, second))
    }) {
        return None;
    }
    let given = clauses.into_iter().map(|clause| Entry { clause, reason: Reason::Premise, level: 0 });
    let mut prover = Prover::new(given.collect(), Strategy::Saturation, false);
    prover.run(&mut space, 200_000);
    let used = prover.derivation.refutation()?;
    Some(used.into_iter().filter(|&entry| prover.derivation.entries[entry].reason != Reason::Premise).count())
}
