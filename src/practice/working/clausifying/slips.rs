//! Naming the mistake in a stage of clausal form. Each usual slip is made on purpose in the line before, until one gives
//! a sentence that means what the student's does.

use crate::logic::interpretation::ModelFinder;
use crate::logic::negation_normal::{Nnf, Sentence};
use crate::message::{Message, msg};
use crate::term::{Flat, Token, TooLarge};
use rustc_hash::FxHashSet;

const MOST_SLIPS: usize = 120;

type Slip = (Nnf, Message);
type Dependencies = [(u32, Vec<u32>)];

/// The slip with quantifiers or Skolem terms that gives just this line, even where no interpretation shows it up.
pub fn exact_slip(finder: &mut ModelFinder, before: &Sentence, given: &Sentence) -> Option<Message> {
    let slips = of_terms(before, given, finder.known);
    first_alike(slips, |slipped| finder.are_alike_by_rules(slipped, &given.nnf))
}

fn first_alike(slips: Vec<Slip>, mut is_alike: impl FnMut(&Nnf) -> Result<bool, TooLarge>) -> Option<Message> {
    let compared =
        slips.into_iter().take(MOST_SLIPS).map_while(|(slipped, mistake)| Some((is_alike(&slipped).ok()?, mistake)));
    compared.filter_map(|(is_alike, mistake)| is_alike.then_some(mistake)).next()
}

fn of_terms(before: &Sentence, given: &Sentence, known: &FxHashSet<Token>) -> Vec<Slip> {
    [of_quantifiers(before), of_skolem_terms(before, given, known), of_variables(before)].concat()
}

/// `given` does not mean what `before` does.
pub fn mistake(
    finder: &mut ModelFinder,
    before: &Sentence,
    given: &Sentence,
    is_conclusion: bool,
) -> Result<Message, TooLarge> {
    let own = FxHashSet::from_iter(given.nnf.symbols().filter(|symbol| !finder.known.contains(symbol)));
    let is_stronger = finder.separates(&before.nnf, &given.nnf)?;
    let is_weaker = finder.separates(&given.nnf, &before.nnf)?;
    let differs_in_connectives = finder.differ_in_connectives(&before.nnf, &given.nnf)?;
    let mut slips = Vec::from_iter(is_conclusion.then(|| (before.nnf.negation(), msg!("mistake-not-negated"))));
    slips.extend(if differs_in_connectives { of_connectives(before) } else { of_terms(before, given, finder.known) });
    let exact = first_alike(slips.clone(), |slipped| finder.are_alike_by_rules(slipped, &given.nnf));
    if let Some(mistake) = exact.or_else(|| first_alike(slips, |slipped| finder.are_alike(slipped, &given.nnf))) {
        return Ok(mistake);
    }
    let literals = |sentence: &Sentence| {
        let literal = |part: &Nnf| {
            if let Nnf::Literal { is_positive, atom } = part { Some((*is_positive, atom[0].clone())) } else { None }
        };
        FxHashSet::from_iter(sentence.nnf.subformulas().into_iter().filter_map(literal))
    };
    let witnesses = own.len() + given.nnf.dependencies().len();
    Ok(match () {
        () if !literals(given).is_subset(&literals(before)) => msg!("mistake-sign"),
        () if needs_distributing(&before.nnf)
            && (differs_in_connectives || before.nnf.dependencies().is_empty())
            && !needs_distributing(&given.nnf) =>
        {
            msg!("mistake-distributed")
        }
        () if !is_weaker && !differs_in_connectives && witnesses < before.nnf.dependencies().len() => {
            msg!("mistake-symbol-again")
        }
        () if is_stronger && is_weaker => msg!("mistake-other-meaning"),
        () if is_stronger => msg!("mistake-says-more"),
        () => msg!("mistake-says-less"),
    })
}

fn needs_distributing(formula: &Nnf) -> bool {
    let is = |wanted: bool, part: &Nnf| matches!(part, Nnf::Join { is_and, parts, .. } if *is_and == wanted && parts.len() > 1);
    formula
        .subformulas()
        .into_iter()
        .any(|outer| is(false, outer) && outer.subformulas().into_iter().any(|inner| is(true, inner)))
}

/// One slip at each place that `name` has a name for, and then the same slip at all of them.
fn made(formula: &Nnf, name: impl Fn(&Nnf) -> Option<Message>, slip: impl Fn(&mut Nnf)) -> Vec<Slip> {
    let places = Vec::from_iter(
        formula
            .subformulas()
            .into_iter()
            .enumerate()
            .filter_map(|(place, part)| Some((place, name(part)?)))
            .take(MOST_SLIPS),
    );
    let at = |chosen: &[(usize, Message)]| {
        let slipped = formula.changed(|place, part| {
            if chosen.iter().any(|(own, _)| *own == place) {
                slip(part);
            }
        });
        (slipped, chosen[0].1.clone())
    };
    places.chunks(1).chain((places.len() > 1).then_some(&places[..])).map(at).collect()
}

fn of_connectives(before: &Sentence) -> Vec<Slip> {
    let negated = |part: &Nnf| match part {
        Nnf::Join { was_negated: true, was_implication: true, .. } => Some(msg!("mistake-implication")),
        Nnf::Join { was_negated: true, .. } => Some(msg!("mistake-de-morgan")),
        _ => None,
    };
    let implication =
        |part: &Nnf| matches!(part, Nnf::Join { was_implication: true, .. }).then(|| msg!("mistake-implication"));
    let with_negated = |sides: &[usize]| {
        made(&before.nnf, implication, |part| {
            if let Nnf::Join { parts, .. } = part {
                sides.iter().for_each(|&side| parts[side] = parts[side].negation());
            }
        })
    };
    [made(&before.nnf, negated, Nnf::flip), with_negated(&[0]), with_negated(&[0, 1]), with_negated(&[1])].concat()
}

fn of_quantifiers(before: &Sentence) -> Vec<Slip> {
    let flipped = |under_negation: bool| {
        let name = |part: &Nnf| {
            let Nnf::Quantified { is_universal, was_negated, variable, .. } = *part else { return None };
            let variable = before.names[variable as usize].as_str();
            (was_negated == under_negation).then(|| match (was_negated, is_universal) {
                (true, _) => msg!("mistake-not-flipped", variable = variable),
                (false, true) => msg!("mistake-made-existential", variable = variable),
                (false, false) => msg!("mistake-made-universal", variable = variable),
            })
        };
        made(&before.nnf, name, Nnf::flip)
    };
    [flipped(true), flipped(false)].concat()
}

/// No student can type this name.
fn skolem_term(variable: u32, arguments: &[u32]) -> Flat {
    Flat::compound(
        &format!("\0{variable}"),
        &Vec::from_iter(arguments.iter().map(|&argument| Token::Var(argument).into())),
    )
}

fn skolem_terms(dependencies: &Dependencies) -> Vec<(u32, Flat)> {
    dependencies.iter().map(|(variable, needed)| (*variable, skolem_term(*variable, needed))).collect()
}

/// The ways to leave some variables out, each with one of those. Of many, it is one or all.
fn fewer(needed: &[u32]) -> Vec<(Vec<u32>, u32)> {
    let without = |left_out: &[u32]| {
        (Vec::from_iter(needed.iter().copied().filter(|variable| !left_out.contains(variable))), left_out[0])
    };
    let mut left_out = Vec::from_iter(needed.iter().map(|&variable| vec![variable]));
    if let [a, b, c] = *needed {
        left_out.extend([vec![a, b], vec![a, c], vec![b, c]]);
    }
    left_out.extend((needed.len() > 1).then(|| needed.to_vec()));
    left_out.iter().map(|left_out| without(left_out)).collect()
}

fn of_skolem_terms(before: &Sentence, given: &Sentence, known: &FxHashSet<Token>) -> Vec<Slip> {
    let name = |variable: u32| before.names[variable as usize].as_str();
    let dependencies = before.nnf.dependencies();
    let is_skolemised = given.nnf.dependencies().is_empty();
    let with = |index: usize, term: Flat| {
        let mut terms = skolem_terms(&dependencies);
        terms[index].1 = term;
        before.nnf.skolemised(&terms)
    };
    let misplaced = |variable, other, slip: Message| match is_skolemised {
        true => slip.with("variable", name(variable)).with("other", name(other)),
        false => msg!("mistake-quantifier-order", variable = name(variable), other = name(other)),
    };
    let mut slips = Vec::new();
    for (index, (variable, needed)) in dependencies.iter().enumerate().take(MOST_SLIPS / 10) {
        for (kept, lacking) in fewer(needed) {
            slips.push((
                with(index, skolem_term(*variable, &kept)),
                misplaced(*variable, lacking, msg!("mistake-skolem-lacks")),
            ));
        }
        for (earlier, _) in dependencies[..index].iter().filter(|(_, theirs)| theirs.len() == needed.len()) {
            let mistake = msg!("mistake-symbol-shared", first = name(*earlier), second = name(*variable));
            slips.push((with(index, skolem_term(*earlier, needed)), mistake));
        }
        let mut seen = FxHashSet::default();
        for old in given
            .nnf
            .symbols()
            .filter(|symbol| known.contains(symbol) && symbol.arity() == needed.len() && seen.insert(*symbol))
        {
            let (term, symbol) = match old {
                Token::Compound(symbol, _) => (skolem_term(*variable, needed).renamed(0, symbol), symbol),
                Token::Atom(symbol) => (old.clone().into(), symbol),
                _ => continue,
            };
            slips.push((with(index, term), msg!("mistake-symbol-old", symbol = &**symbol, variable = name(*variable))));
        }
        let scope =
            before.nnf.quantifiers().filter(|(own, ..)| own == variable).flat_map(|(.., scope)| scope.quantifiers());
        for (inner, ..) in scope.filter(|(_, is_universal, _)| *is_universal) {
            let slipped = with(index, skolem_term(*variable, &[&needed[..], &[inner]].concat()));
            slips.push((slipped, misplaced(*variable, inner, msg!("mistake-skolem-extra"))));
        }
    }
    if let Some((variable, needed)) = dependencies.iter().find(|(_, needed)| !needed.is_empty()) {
        let constants = Vec::from_iter(dependencies.iter().map(|&(own, _)| (own, skolem_term(own, &[]))));
        slips.push((before.nnf.skolemised(&constants), misplaced(*variable, needed[0], msg!("mistake-skolem-lacks"))));
    }
    slips
}

/// Two variables of one name that were not renamed apart.
fn of_variables(before: &Sentence) -> Vec<Slip> {
    let skolemised = before.nnf.skolemised(&skolem_terms(&before.nnf.dependencies()));
    let universals = Vec::from_iter(skolemised.quantifiers().map(|(variable, ..)| variable));
    let name = |variable: u32| before.names[variable as usize].as_str();
    let pairs = universals.iter().flat_map(|&first| universals.iter().map(move |&second| (first, second)));
    let merged = |(first, second): (u32, u32)| {
        let slipped = skolemised.substituted(|variable| (variable == second).then(|| Token::Var(first).into()));
        (slipped, msg!("mistake-captured", variable = name(first)))
    };
    pairs
        .filter(|&(first, second)| first < second && name(first) == name(second))
        .take(MOST_SLIPS)
        .map(merged)
        .collect()
}
