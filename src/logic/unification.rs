//! Three textbook algorithms for unification, and how general a given unifier is.

use super::Fuel;
use crate::named::named;
use crate::syntax::{Unification, Workspace};
use crate::term::{Binding, Substitution, Term, TooLarge, Var, View};

/// Subterms in all the states of one trace.
const FUEL: usize = 400_000;

named! {
    Algorithm {
        MartelliMontanari = "martelli-montanari",
        Robinson = "robinson",
        Stack = "stack",
    }
}

named! {
    Rule {
        Start = "start",
        Delete = "delete",
        Decompose = "decompose",
        Swap = "swap",
        Eliminate = "eliminate",
        Clash = "clash",
        OccursCheck = "occurs-check",
    }
}

/// A rule that was applied, and the state after it.
#[derive(Clone, Debug)]
pub struct State {
    pub rule: Rule,
    /// The two terms that the rule looked at.
    pub subject: [Term; 2],
    /// The equations or the stack, two terms to each; or Robinson's set.
    pub terms: Vec<Term>,
    /// The equation that the next rule takes.
    pub next: usize,
    pub substitution: Substitution,
}

pub struct Trace {
    pub states: Vec<State>,
    /// The MGU, or the rule that failed.
    pub result: Result<Substitution, Rule>,
}

/// There are at least two terms.
pub fn unify(space: &mut Workspace, algorithm: Algorithm, terms: &[Term]) -> Result<Trace, TooLarge> {
    let terms = if algorithm == Algorithm::Robinson {
        distinct(space, terms)
    } else {
        terms.windows(2).flatten().copied().collect()
    };
    run(space, algorithm, terms)
}

/// Robinson's algorithm takes terms, so it gets a system as two tuples.
pub fn solve(space: &mut Workspace, algorithm: Algorithm, problem: &Unification) -> Result<Trace, TooLarge> {
    match problem {
        Unification::Equations(equations) if algorithm != Algorithm::Robinson => {
            run(space, algorithm, equations.concat())
        }
        _ => {
            let terms = problem.as_terms(space);
            unify(space, algorithm, &terms)
        }
    }
}

fn run(space: &mut Workspace, algorithm: Algorithm, terms: Vec<Term>) -> Result<Trace, TooLarge> {
    let mut state =
        State { rule: Rule::Start, subject: [terms[0]; 2], terms, next: 0, substitution: Substitution::default() };
    let mut states = Vec::new();
    let mut fuel = Fuel(FUEL);
    loop {
        let values = state.substitution.0.iter().map(|binding| &binding.value);
        state.terms.iter().chain(values).try_for_each(|&term| fuel.burn(space.terms.subterms(term).count()))?;
        if algorithm == Algorithm::MartelliMontanari {
            pass_solved(space, &mut state, &mut fuel)?;
        }
        states.push(state.clone());
        if matches!(state.rule, Rule::Clash | Rule::OccursCheck) {
            return Ok(Trace { states, result: Err(state.rule) });
        }
        match algorithm {
            Algorithm::Robinson if state.terms.len() > 1 => robinson(space, &mut state)?,
            Algorithm::Stack | Algorithm::MartelliMontanari if 2 * state.next < state.terms.len() => {
                rewrite(space, &mut state, algorithm == Algorithm::Stack)?
            }
            _ => return Ok(Trace { states, result: Ok(state.substitution) }),
        }
    }
}

/// An equation `X = t` is solved when `X` occurs nowhere else. No rule applies to it, and it stays solved.
fn pass_solved(space: &Workspace, state: &mut State, fuel: &mut Fuel) -> Result<(), TooLarge> {
    while let Some(View::Var(var)) = state.terms.get(2 * state.next).map(|&left| space.terms.view(left)) {
        fuel.burn(state.terms.len())?;
        if state.terms.iter().filter(|&&term| space.env().occurs(var, term)).count() > 1 {
            break;
        }
        state.next += 1;
    }
    let binding = |pair: &[Term]| Some(Binding { var: variable(space, pair[0])?, value: pair[1] });
    state.substitution = Substitution(state.terms.chunks(2).take(state.next).filter_map(binding).collect());
    Ok(())
}

/// One step on the first unsolved equation. The stack moves a binding into its substitution, and needs no Swap.
fn rewrite(space: &mut Workspace, state: &mut State, is_stack: bool) -> Result<(), TooLarge> {
    let at = 2 * state.next;
    let [left, right] = [state.terms[at], state.terms[at + 1]];
    let is_backwards = variable(space, left).is_none() && variable(space, right).is_some();
    state.subject = if is_stack && is_backwards { [right, left] } else { [left, right] };
    let (rule, replacement) = match state.subject.map(|term| space.terms.view(term)) {
        _ if space.env().identical(left, right) => (Rule::Delete, Vec::new()),
        [View::Var(var), _] if space.env().occurs(var, state.subject[1]) => (Rule::OccursCheck, vec![left, right]),
        [View::Var(var), _] => {
            bind(space, state, var, state.subject[1])?;
            (Rule::Eliminate, if is_stack { Vec::new() } else { vec![left, right] })
        }
        [_, View::Var(_)] => (Rule::Swap, vec![right, left]),
        [View::Compound(f, lefts), View::Compound(g, rights)] if f == g && lefts.len() == rights.len() => {
            (Rule::Decompose, lefts.iter().zip(rights.iter()).flat_map(<[Term; 2]>::from).collect())
        }
        _ => (Rule::Clash, vec![left, right]),
    };
    state.rule = rule;
    state.terms.splice(at..at + 2, replacement);
    Ok(())
}

fn robinson(space: &mut Workspace, state: &mut State) -> Result<(), TooLarge> {
    let set = disagreement_set(space, &state.terms);
    let mut pairs = set.iter().flat_map(|&left| set.iter().map(move |&right| [left, right]));
    let bindable = pairs
        .find_map(|[left, right]| Some((variable(space, left).filter(|&var| !space.env().occurs(var, right))?, right)));
    if let Some((var, value)) = bindable {
        state.rule = Rule::Eliminate;
        state.subject = [Term::var(var), value];
        bind(space, state, var, value)?;
        state.terms = distinct(space, &state.terms);
        return Ok(());
    }
    let first = set.iter().copied().find(|&term| variable(space, term).is_some());
    state.rule = if first.is_some() { Rule::OccursCheck } else { Rule::Clash };
    let first = first.unwrap_or(set[0]);
    let differs = |other: &Term| space.env().disagreement(&[first, *other]).is_some_and(|path| path.is_empty());
    state.subject = [first, set.iter().copied().find(differs).unwrap_or(first)];
    Ok(())
}

pub fn disagreement_set(space: &Workspace, terms: &[Term]) -> Vec<Term> {
    let Some(path) = space.env().disagreement(terms) else { return Vec::new() };
    distinct(space, &terms.iter().map(|&term| space.env().at_path(term, &path)).collect::<Vec<_>>())
}

fn bind(space: &mut Workspace, state: &mut State, var: Var, value: Term) -> Result<(), TooLarge> {
    let binding = Substitution::single(var, value);
    let mut fuel = Fuel(FUEL);
    for term in &mut state.terms {
        *term = binding.apply(&mut space.terms, *term)?;
        fuel.burn(space.terms.subterms(*term).count())?;
    }
    state.substitution = state.substitution.compose(&mut space.terms, &binding)?.result;
    Ok(())
}

fn variable(space: &Workspace, term: Term) -> Option<Var> {
    if let View::Var(var) = space.terms.view(term) { Some(var) } else { None }
}

fn distinct(space: &Workspace, terms: &[Term]) -> Vec<Term> {
    let is_first =
        |&(index, &term): &(usize, &Term)| !terms[..index].iter().any(|&earlier| space.env().identical(earlier, term));
    terms.iter().enumerate().filter(is_first).map(|(_, term)| *term).collect()
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Generality {
    NoUnifier,
    /// A proper instance of the MGU.
    Instance,
    /// As general as the MGU on the variables of the terms, but it binds or uses up another variable.
    Irrelevant,
    MostGeneral,
}

/// Two unifiers are equally general if and only if they make variants of the list of all variables.
pub fn generality(
    space: &mut Workspace,
    terms: &[Term],
    given: &Substitution,
    mgu: &Substitution,
) -> Result<Generality, TooLarge> {
    let instances: Vec<_> = terms.iter().map(|&term| given.apply(&mut space.terms, term)).collect::<Result<_, _>>()?;
    if distinct(space, &instances).len() > 1 {
        return Ok(Generality::NoUnifier);
    }
    let mentioned = given.0.iter().flat_map(|binding| [Term::var(binding.var), binding.value]);
    let own = space.env().variables(terms.iter().copied());
    let all = space.env().variables(terms.iter().copied().chain(mentioned));
    for (vars, shortfall) in [(own, Generality::Instance), (all, Generality::Irrelevant)] {
        let list = space.terms.structure("v", &vars.into_iter().map(Term::var).collect::<Vec<_>>());
        let [ours, theirs] = [given.apply(&mut space.terms, list)?, mgu.apply(&mut space.terms, list)?];
        if !space.env().are_variants(ours, theirs) {
            return Ok(shortfall);
        }
    }
    Ok(Generality::MostGeneral)
}
