//! The search for an interpretation, beside trying every one.

use super::Fuel;
use super::interpretation::{Logic, ModelFinder};
use super::negation_normal::{Nnf, Sentence};
use crate::dice::Dice;
use crate::syntax::{Syntax, read_formulas};
use crate::term::{Flat, Token};

/// Over two individuals, a table is a number with a bit for each row.
type Tables = Vec<(Token, u32)>;

fn value(term: &Flat, tables: &Tables, variables: &[u32]) -> u32 {
    if let Token::Var(index) = term[0] {
        return variables[index as usize];
    }
    let row = term.args().iter().fold(0, |row, argument| 2 * row + value(argument, tables, variables));
    tables.iter().find(|(symbol, _)| *symbol == term[0]).unwrap().1 >> row & 1
}

fn is_true(formula: &Nnf, tables: &Tables, variables: &mut [u32]) -> bool {
    match formula {
        Nnf::Literal { is_positive, atom } => (value(atom, tables, variables) == 1) == *is_positive,
        Nnf::Join { is_and, parts, .. } => {
            parts.iter().any(|part| is_true(part, tables, variables) != *is_and) != *is_and
        }
        Nnf::Quantified { is_universal, variable, scope, .. } => {
            let mut decides = |individual| {
                variables[*variable as usize] = individual;
                is_true(scope, tables, variables) != *is_universal
            };
            (decides(0) || decides(1)) != *is_universal
        }
    }
}

/// Whether some meaning of the symbols passes a test.
fn some_meaning(symbols: &[Token], tables: &mut Tables, test: &mut dyn FnMut(&mut Tables) -> bool) -> bool {
    let Some((symbol, rest)) = symbols.split_first() else { return test(tables) };
    (0..1 << (1 << symbol.arity())).any(|table| {
        tables.push((symbol.clone(), table));
        let passes = some_meaning(rest, tables, test);
        tables.pop();
        passes
    })
}

fn distinct<'a>(symbols: impl Iterator<Item = &'a Token>) -> Vec<Token> {
    symbols.collect::<rustc_hash::FxHashSet<_>>().into_iter().cloned().collect()
}

fn formula(dice: &mut Dice, predicates: &[(&str, usize)], bound: &[&'static str], atoms: usize) -> String {
    let sign = dice.pick(&["", "", "¬"]);
    if bound.len() < 3 && (bound.is_empty() || dice.below(2) == 0) {
        let variable = ["x", "y", "z"][bound.len()];
        return format!(
            "{sign}{}{variable} {}",
            dice.pick(&["∀", "∃"]),
            formula(dice, predicates, &[bound, &[variable]].concat(), atoms)
        );
    }
    if atoms == 1 {
        let (name, arity) = dice.pick(predicates);
        return format!("{sign}{name}({})", Vec::from_iter((0..arity).map(|_| dice.pick(bound))).join(", "));
    }
    let left = 1 + dice.below(atoms - 1);
    let [first, second] = [left, atoms - left].map(|atoms| formula(dice, predicates, bound, atoms));
    format!("{sign}({first} {} {second})", dice.pick(&["∧", "∨", "→"]))
}

/// Skolemised with arguments and symbols that are right or wrong at random.
fn attempt(dice: &mut Dice, sentence: &Nnf) -> Nnf {
    let term = |(variable, mut needed): (u32, Vec<u32>)| {
        if dice.below(3) == 0 && !needed.is_empty() {
            needed.remove(dice.below(needed.len()));
        }
        let name = if dice.below(3) == 0 { "f".to_owned() } else { format!("f{variable}") };
        (variable, Flat::compound(&name, &Vec::from_iter(needed.into_iter().map(|needed| Token::Var(needed).into()))))
    };
    sentence.skolemised(&Vec::from_iter(sentence.dependencies().into_iter().map(term)))
}

#[test]
fn a_difference_among_two_individuals_is_found_and_none_is_made_up() {
    let cases = crate::cases(150);
    let dice = &mut Dice(1960);
    let mut differing = 0;
    let mut missed = Vec::new();
    for _ in 0..cases {
        let predicates = dice.pick(&[&[("P", 1), ("Q", 1), ("R", 2)][..], &[("R", 2), ("S", 2)], &[("T", 3)]]);
        let atoms = 1 + dice.below(4);
        let text = formula(dice, predicates, &[], atoms);
        let read = read_formulas(&text, Syntax::Auto).unwrap();
        let sentence = Sentence::new(&read.space, &read.statements[0].formula, false).unwrap().nnf;
        let are_alike = |other: &Nnf| {
            ModelFinder { known: &Default::default(), logic: Logic::Classical, fuel: Fuel(3_000_000) }
                .are_alike(&sentence, other)
                .unwrap_or_else(|_| panic!("{text} is too large"))
        };
        let right = |(variable, needed): (u32, Vec<u32>)| {
            (
                variable,
                Flat::compound(
                    &format!("f{variable}"),
                    &Vec::from_iter(needed.into_iter().map(|needed| Token::Var(needed).into())),
                ),
            )
        };
        assert!(
            are_alike(&sentence.skolemised(&Vec::from_iter(sentence.dependencies().into_iter().map(right)))),
            "{text}"
        );
        let flipped = dice.below(2 * sentence.subformulas().len());
        let given = attempt(
            dice,
            &sentence.changed(|place, part| {
                if place == flipped {
                    part.flip()
                }
            }),
        );
        let own = distinct(given.symbols());
        let variables = &mut [0; 16];
        let differ = some_meaning(&distinct(sentence.atoms().map(|atom| &atom[0])), &mut Vec::new(), &mut |tables| {
            is_true(&sentence, tables, variables)
                != some_meaning(&own, tables, &mut |tables| is_true(&given, tables, variables))
        });
        differing += usize::from(differ);
        missed.extend((differ && are_alike(&given)).then(|| format!("{text}: {given:?}")));
    }
    println!("{differing} of {cases} differ, and {} of those were missed", missed.len());
    assert!(differing > cases / 4 && missed.is_empty(), "{missed:#?}");
}
