//! The resolvents and factors of a student's clauses, and whether a typed one is among them.
//!
//! As in Robinson's rule, several literals of a clause may be resolved upon at once, if one unifier makes them all equal.

use crate::logic::clause::{Calculus, Clause, Literal};
use crate::logic::unification::{self, Algorithm};
use crate::syntax::Workspace;
use crate::term::{Binding, Bindings, Functor, Substitution, Term, TooLarge, Var};

/// Of one sign and one predicate in a clause. More are only taken one or two at a time.
const MOST_ALIKE: usize = 4;
const MOST_TRIED: usize = 400;
/// The ways that a student may have renamed the variables.
const MOST_RENAMINGS: usize = 3000;

/// One clause or two. A variable that both have is renamed in the second.
pub struct Parents {
    pub clauses: Vec<Vec<Literal>>,
    /// Each new variable, bound to the one that it stands for.
    pub originals: Substitution,
}

pub struct Inference {
    /// For each parent, the literals that are unified.
    pub upon: Vec<Vec<usize>>,
    pub atoms: Vec<Term>,
    pub mgu: Substitution,
    pub conclusion: Vec<Literal>,
}

pub fn variables(space: &Workspace, literals: &[Literal]) -> Vec<Var> {
    space.env().variables(literals.iter().map(|literal| literal.atom))
}

/// Without repeats. Of two equal literals the later stays, as in the prover.
pub fn applied(
    space: &mut Workspace,
    substitution: &Substitution,
    literals: &[Literal],
) -> Result<Vec<Literal>, TooLarge> {
    let mut result: Vec<Literal> = Vec::new();
    for literal in literals {
        let atom = substitution.apply(&mut space.terms, literal.atom)?;
        result.retain(|other| other.is_positive != literal.is_positive || !space.env().identical(other.atom, atom));
        result.push(Literal { atom, ..*literal });
    }
    Ok(result)
}

/// Its sign and its predicate.
pub fn kind(space: &Workspace, literal: &Literal) -> (bool, Option<Functor>) {
    (literal.is_positive, space.terms.view(literal.atom).callable().map(|(functor, _)| functor))
}

/// `x` of `x1` and of `x'`.
pub fn base(space: &Workspace, var: Var) -> &str {
    space.name(var).trim_end_matches(|c: char| !c.is_alphabetic())
}

/// Whether an instance of one clause is a part of another.
pub fn subsumes(space: &mut Workspace, general: &[Literal], special: &[Literal]) -> bool {
    let clauses = [general, special].map(|literals| Clause::instance(&mut space.terms, &Bindings::default(), literals));
    let [Ok((general, _)), Ok((special, _))] = clauses else { return false };
    Calculus::default().subsumes(&space.terms, &general, &special)
}

pub fn are_variants(space: &mut Workspace, first: &[Literal], second: &[Literal]) -> bool {
    variables(space, first).len() == variables(space, second).len()
        && subsumes(space, first, second)
        && subsumes(space, second, first)
}

impl Parents {
    pub fn as_written(clauses: &[&[Literal]]) -> Self {
        Self { clauses: clauses.iter().map(|clause| clause.to_vec()).collect(), originals: Substitution::default() }
    }

    pub fn apart(space: &mut Workspace, first: &[Literal], second: &[Literal]) -> Result<Self, TooLarge> {
        let ours = variables(space, first);
        let mut taken = [ours.clone(), variables(space, second)].concat();
        let mut renaming = Substitution::default();
        let mut originals = Substitution::default();
        for var in variables(space, second).into_iter().filter(|var| ours.contains(var)) {
            let base = base(space, var).to_owned();
            let new = (1..)
                .map(|index| space.variable(&format!("{base}{index}")))
                .find(|new| !taken.contains(new))
                .unwrap_or(var);
            space.declared.insert(space.name(new).to_owned());
            taken.push(new);
            renaming.0.push(Binding { var, value: Term::var(new) });
            originals.0.push(Binding { var: new, value: Term::var(var) });
        }
        Ok(Self { clauses: vec![first.to_vec(), applied(space, &renaming, second)?], originals })
    }

    /// The ways to choose literals to unify: factors of one clause, or resolvents of two. The simplest come first.
    pub fn choices(&self, space: &Workspace) -> Vec<Vec<Vec<usize>>> {
        let kind = |literal: Literal| kind(space, &literal);
        let sets = |clause: &[Literal]| {
            let mut sets: Vec<Vec<usize>> = Vec::new();
            for (index, &literal) in clause.iter().enumerate() {
                let most = if clause.iter().filter(|&&other| kind(other) == kind(literal)).count() > MOST_ALIKE {
                    2
                } else {
                    MOST_ALIKE
                };
                let alike = sets.iter().filter(|set| set.len() < most && kind(clause[set[0]]) == kind(literal));
                let longer = Vec::from_iter(alike.take(MOST_TRIED).map(|set| [&set[..], &[index]].concat()));
                sets.extend([vec![index]].into_iter().chain(longer));
            }
            sets.sort_by_key(Vec::len);
            sets.truncate(MOST_TRIED);
            sets
        };
        let mut choices = match &self.clauses[..] {
            [first, second] => {
                let theirs = sets(second);
                let pairs = sets(first)
                    .into_iter()
                    .flat_map(|ours| Vec::from_iter(theirs.iter().map(|theirs| vec![ours.clone(), theirs.clone()])));
                let is_complementary = |pair: &Vec<Vec<usize>>| {
                    let (sign, functor) = kind(first[pair[0][0]]);
                    kind(second[pair[1][0]]) == (!sign, functor)
                };
                pairs.filter(is_complementary).collect()
            }
            _ => Vec::from_iter(sets(&self.clauses[0]).into_iter().filter(|set| set.len() > 1).map(|set| vec![set])),
        };
        choices.sort_by_key(|choice| choice.iter().map(Vec::len).sum::<usize>());
        choices.truncate(MOST_TRIED);
        choices
    }

    pub fn atoms(&self, upon: &[Vec<usize>]) -> Vec<Term> {
        self.clauses.iter().zip(upon).flat_map(|(clause, set)| set.iter().map(|&index| clause[index].atom)).collect()
    }

    /// What the conclusion is made of. The second clause's literals come first, as a body takes the place of its call.
    pub fn rest(&self, upon: &[Vec<usize>]) -> Vec<Literal> {
        let is_factor = self.clauses.len() == 1;
        let kept = |(clause, set): (&Vec<Literal>, &Vec<usize>)| {
            Vec::from_iter(
                (0..clause.len()).filter(|index| is_factor || !set.contains(index)).map(|index| clause[index]),
            )
        };
        self.clauses.iter().zip(upon).rev().flat_map(kept).collect()
    }

    /// `None` if the atoms do not unify.
    pub fn infer(&self, space: &mut Workspace, upon: &[Vec<usize>]) -> Result<Option<Inference>, TooLarge> {
        let atoms = self.atoms(upon);
        // The second clause's variables are bound first, so that the new names go away.
        let reversed = Vec::from_iter(atoms.iter().rev().copied());
        let Ok(mgu) = unification::unify(space, Algorithm::Stack, &reversed)?.result else { return Ok(None) };
        let conclusion = applied(space, &mgu, &self.rest(upon))?;
        Ok(Some(Inference { upon: upon.to_vec(), atoms, mgu, conclusion }))
    }

    /// Whether a substitution is an inference's MGU under some renaming of the parents that keeps them apart. A variable
    /// keeps its name or takes a new one, and `x1` can only be a new name for an `x`, if there is one.
    pub fn is_mgu(&self, space: &mut Workspace, inference: &Inference, given: &Substitution) -> Result<bool, TooLarge> {
        let own = space.env().variables(inference.atoms.iter().copied());
        let mentioned =
            space.env().variables(given.0.iter().flat_map(|binding| [Term::var(binding.var), binding.value]));
        let original = |var: Var| space.env().variables(self.originals.get(var)).first().copied().unwrap_or(var);
        let written = Vec::from_iter(variables(space, &self.clauses.concat()).into_iter().map(original));
        let candidates = |&var: &Var| {
            let could_be = |&&name: &&Var| {
                let is_new = !written.contains(&name);
                is_new
                    && (base(space, name) == base(space, var)
                        || written.iter().all(|&old| base(space, old) != base(space, name)))
            };
            // `None` is a new name that the substitution does not mention.
            Vec::from_iter(
                [original(var)].into_iter().chain(mentioned.iter().filter(could_be).copied()).map(Some).chain([None]),
            )
        };
        let candidates = Vec::from_iter(own.iter().map(candidates));
        let values = own
            .iter()
            .map(|&var| inference.mgu.apply(&mut space.terms, Term::var(var)))
            .collect::<Result<Vec<_>, _>>()?;
        let unused = space.names().count();
        let unmentioned = |index: usize| Term::var(Var((unused + index) as u32));
        let mut pending = vec![Vec::<Option<Var>>::new()];
        for _ in 0..MOST_RENAMINGS {
            let Some(names) = pending.pop() else { break };
            let value = |(index, name): (usize, &Option<Var>)| {
                name.map_or(unmentioned(index), |name| given.get(name).unwrap_or(Term::var(name)))
            };
            let theirs = space.terms.structure("t", &Vec::from_iter(names.iter().enumerate().map(value)));
            let ours = space.terms.structure("t", &values[..names.len()]);
            match candidates.get(names.len()) {
                _ if !space.env().are_variants(ours, theirs) => {}
                Some(next) => {
                    let free = next.iter().rev().filter(|name| name.is_none() || !names.contains(name));
                    pending.extend(free.map(|&name| [&names[..], &[name]].concat()));
                }
                None if mentioned.iter().all(|&name| names.contains(&Some(name))) => return Ok(true),
                None => {}
            }
        }
        Ok(false)
    }
}
