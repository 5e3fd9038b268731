//! Small changes to a clause, of the kinds that undo a slip.

use crate::diagnose::recursion::COMPARISONS;
use crate::term::{Flat, Token};
use rustc_hash::FxHashSet;

/// A longer clause has too many.
const LONGEST: usize = 200;

/// `Head :- Body`, with how likely it is that its reverse was the slip, up to 1.
pub type Mutant = (Flat, f64);

/// The likeliest first, and no two that are variants.
pub fn of(clause: &Flat, is_a_grammar_rule: bool) -> Vec<Mutant> {
    if clause.len() > LONGEST {
        return Vec::new();
    }
    let head = clause.subterm(1);
    let goals =
        Vec::from_iter(clause.args()[1].conjuncts().into_iter().filter(|goal| goal.functor() != Some(("true", 0))));
    let with_body =
        |(goals, weight): (Vec<Flat>, f64)| (Flat::compound(":-", &[head.clone(), Flat::conjunction(&goals)]), weight);
    let mut all = Vec::from_iter(bodies(clause, &goals).into_iter().map(with_body));
    if is_a_grammar_rule {
        all.extend(
            (1..goals.len())
                .filter_map(|second| nonterminals_swapped(&goals, second))
                .map(|goals| with_body((goals, 1.0))),
        );
    }
    all.extend((1..clause.len()).flat_map(|at| at_a_symbol(clause, at)));
    all.sort_by(|(_, left), (_, right)| right.total_cmp(left));
    let mut seen = FxHashSet::from_iter([clause.normalised()]);
    all.retain(|(mutant, _)| seen.insert(mutant.normalised()));
    all
}

fn variables(term: &Flat) -> Vec<Flat> {
    let mut seen = FxHashSet::default();
    term.variables().filter(|&index| seen.insert(index)).map(|index| Token::Var(index).into()).collect()
}

/// Goals swapped, left out or put in.
fn bodies(clause: &Flat, goals: &[Flat]) -> Vec<(Vec<Flat>, f64)> {
    let changed = |change: &dyn Fn(&mut Vec<Flat>)| {
        let mut goals = goals.to_vec();
        change(&mut goals);
        goals
    };
    let mut bodies = Vec::new();
    for first in 0..goals.len() {
        bodies.extend((first + 1..goals.len()).map(|second| (changed(&|goals| goals.swap(first, second)), 1.0)));
        bodies.push((changed(&|goals| drop(goals.remove(first))), 0.4));
    }
    bodies.extend((0..=goals.len()).map(|at| (changed(&|goals| goals.insert(at, Flat::atom("!"))), 0.5)));
    let outer = variables(&clause.subterm(1));
    for (index, variable) in outer.iter().enumerate().filter(|_| !goals.is_empty()) {
        let guards = [0, 1].map(|bound| Flat::compound(">", &[variable.clone(), Token::Int(bound).into()]));
        bodies.extend(guards.map(|guard| (changed(&|goals| goals.insert(0, guard.clone())), 0.6)));
        for other in &outer[index + 1..] {
            let test = |name| Flat::compound(name, &[variable.clone(), other.clone()]);
            bodies.push((changed(&|goals| goals.push(test("\\="))), 0.6));
            bodies.extend(["<", ">", "=<", ">="].map(|name| (changed(&|goals| goals.insert(0, test(name))), 0.6)));
        }
    }
    bodies
}

/// A goal of a grammar rule exchanged with the one before it. The lists that they read from stay where they are.
fn nonterminals_swapped(goals: &[Flat], second: usize) -> Option<Vec<Flat>> {
    let in_the_place_of = |own: &Flat, other: &Flat| {
        let args = [own.args().split_last_chunk::<2>()?.0, other.args().last_chunk::<2>()?].concat();
        Some(Flat::compound(own.functor()?.0, &args))
    };
    let swapped =
        [in_the_place_of(&goals[second], &goals[second - 1])?, in_the_place_of(&goals[second - 1], &goals[second])?];
    Some([&goals[..second - 1], &swapped, &goals[second + 1..]].concat())
}

/// Another variable, number or operator, or two arguments swapped.
fn at_a_symbol(clause: &Flat, at: usize) -> Vec<Mutant> {
    match &clause[at] {
        Token::Var(own) => {
            let fresh = Token::Var(clause.variables().max().unwrap_or(*own) + 1).into();
            let count = |variable: &Flat| clause.iter().filter(|&token| *token == variable[0]).count();
            // A slip tends to leave a variable alone, so a change that ends that is likely, and one that starts it is not.
            let is_left_alone = count(&Token::Var(*own).into()) == 2;
            let weight = |other: &Flat| {
                if is_left_alone {
                    0.7
                } else if count(other) == 1 {
                    1.0
                } else {
                    0.85
                }
            };
            let others = variables(clause).into_iter().map(|other| (clause.replaced(at, &other), weight(&other)));
            others.chain([(clause.replaced(at, &fresh), 0.4)]).collect()
        }
        Token::Int(value) => {
            [-1, 1].map(|step| (clause.replaced(at, &Token::Int(value.saturating_add(step)).into()), 0.6)).into()
        }
        Token::Compound(name, _) if &**name == "," => Vec::new(),
        Token::Compound(name, arity) => {
            let (others, weight): (&[&str], _) = match (&**name, arity) {
                ("=", 2) => (&["is", "#="], 1.0),
                ("is" | "==", 2) => (&["="], 0.8),
                ("#<" | "#>" | "#=<" | "#>=" | "#\\=", 2) => (&["#<", "#>", "#=<", "#>=", "#=", "#\\="], 0.7),
                ("+" | "-", 2) => (&["+", "-"], 0.6),
                (name, 2) if COMPARISONS.contains(&name) => (COMPARISONS, 0.7),
                _ => (&[], 0.0),
            };
            let starts = clause.argument_starts(at);
            let pairs = starts
                .iter()
                .enumerate()
                .flat_map(|(index, &first)| starts[index + 1..].iter().map(move |&second| (first, second)));
            let swaps = pairs.map(|(first, second)| (clause.swapped(first, second), 0.9));
            others.iter().map(|other| (clause.renamed(at, other), weight)).chain(swaps).collect()
        }
        _ => Vec::new(),
    }
}
