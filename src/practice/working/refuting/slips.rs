//! A typed step of resolution, held against the steps that its parents allow.

use super::inferences::{self, Inference, Parents, are_variants};
use crate::logic::clause::Literal;
use crate::message::{Message, msg};
use crate::practice::judge::Context;
use crate::term::{Binding, Substitution, Term, TooLarge};

pub struct TypedStep<'a> {
    pub context: &'a mut Context,
    /// The parents, with the variables that they share.
    pub written: Parents,
    /// The readings of the MGU.
    pub unifiers: Vec<Substitution>,
    pub given: Vec<Literal>,
}

impl TypedStep<'_> {
    /// The reading that is an MGU of the inference. Clauses need not be renamed where that changes nothing.
    pub fn mgu_of(&mut self, parents: &Parents, inference: &Inference) -> Result<Option<Substitution>, TooLarge> {
        let unrenamed = self.unrenamed(inference)?;
        for given in &self.unifiers {
            if parents.is_mgu(&mut self.context.space, inference, given)?
                || unrenamed.as_ref().is_some_and(|unrenamed| self.context.unifier(&unrenamed.atoms, given).is_ok())
            {
                return Ok(Some(given.clone()));
            }
        }
        Ok(None)
    }

    /// The same step, taken without renaming the parents apart.
    fn unrenamed(&mut self, inference: &Inference) -> Result<Option<Inference>, TooLarge> {
        if self.written.clauses.len() == inference.upon.len() {
            self.written.infer(&mut self.context.space, &inference.upon)
        } else {
            Ok(None)
        }
    }

    fn is_given(&mut self, literals: &[Literal]) -> bool {
        are_variants(&mut self.context.space, &self.given, literals)
    }

    /// There is at least one candidate. `not_apart` is what to say if it matters that the parents share a variable.
    pub fn mistake(
        &mut self,
        candidates: &[(&Parents, Inference)],
        not_apart: Option<Message>,
    ) -> Result<Message, TooLarge> {
        let has_the_clause = candidates.iter().position(|(_, inference)| self.is_given(&inference.conclusion));
        if has_the_clause.is_none()
            && candidates.iter().any(|(parents, inference)| self.lacks_a_pair(parents, inference))
        {
            return Ok(msg!("mistake-two-pairs"));
        }
        let mut with_the_mgu = Vec::new();
        for (parents, inference) in candidates {
            let unrenamed = self.unrenamed(inference)?;
            if let Some(not_apart) = not_apart.as_ref().filter(|_| has_the_clause.is_none())
                && unrenamed.is_some_and(|unrenamed| self.is_given(&unrenamed.conclusion))
            {
                return Ok(not_apart.clone());
            }
            with_the_mgu.extend(self.mgu_of(parents, inference)?.map(|_| (*parents, inference)));
        }
        match (has_the_clause, &with_the_mgu[..]) {
            (Some(index), _) => self.wrong_mgu(candidates[index].0, &candidates[index].1, not_apart),
            (None, []) => self.wrong_mgu(candidates[0].0, &candidates[0].1, not_apart),
            (None, fitting) => self.wrong_clause(fitting),
        }
    }

    /// Beside the pair that it resolves upon, it has lost complementary literals, as many from one parent as from the other.
    fn lacks_a_pair(&self, parents: &Parents, inference: &Inference) -> bool {
        let kind = |literal: &Literal| inferences::kind(&self.context.space, literal);
        let mut lost = Vec::from_iter(inference.conclusion.iter().map(kind));
        for own in self.given.iter().map(kind) {
            let Some(index) = lost.iter().position(|other| *other == own) else { return false };
            lost.remove(index);
        }
        let has = |parent: usize, wanted| {
            (0..)
                .zip(&parents.clauses[parent])
                .any(|(index, literal)| !inference.upon[parent].contains(&index) && kind(literal) == wanted)
        };
        let is_paired = |&(sign, functor): &(bool, _)| {
            lost.contains(&(!sign, functor))
                && [0, 1].into_iter().any(|parent| has(parent, (sign, functor)) && has(1 - parent, (!sign, functor)))
        };
        parents.clauses.len() == 2 && !lost.is_empty() && lost.iter().all(is_paired)
    }

    fn wrong_mgu(
        &mut self,
        parents: &Parents,
        inference: &Inference,
        not_apart: Option<Message>,
    ) -> Result<Message, TooLarge> {
        let space = &mut self.context.space;
        let given = self.unifiers[0].clone();
        let written = inferences::variables(space, &self.written.clauses.concat());
        let mentioned =
            space.env().variables(given.0.iter().flat_map(|binding| [Term::var(binding.var), binding.value]));
        let new = Vec::from_iter(mentioned.into_iter().filter(|var| !written.contains(var)));
        let in_atoms = space.env().variables(inference.atoms.iter().copied());
        let is_in_both = |binding: &Binding| {
            in_atoms.contains(&binding.var) && in_atoms.iter().any(|&var| Term::var(var) == binding.value)
        };
        if let Some(not_apart) = not_apart.filter(|_| new.is_empty() && parents.originals.0.iter().any(is_in_both)) {
            return Ok(not_apart);
        }
        // The student's own new names, as far as they can be guessed.
        let guess = |binding: &Binding| {
            let named_alike =
                new.iter().find(|&&name| inferences::base(space, name) == inferences::base(space, binding.var));
            Binding { value: named_alike.map_or(binding.value, |&name| Term::var(name)), ..*binding }
        };
        let renaming = Substitution(parents.originals.0.iter().map(guess).collect());
        let atoms = inference
            .atoms
            .iter()
            .map(|&atom| renaming.apply(&mut space.terms, atom))
            .collect::<Result<Vec<_>, _>>()?;
        Ok(self.context.unifier(&atoms, &given).err().unwrap_or(msg!("mistake-mgu")))
    }

    fn wrong_clause(&mut self, fitting: &[(&Parents, &Inference)]) -> Result<Message, TooLarge> {
        for (parents, inference) in fitting {
            let space = &mut self.context.space;
            let rest = parents.rest(&inference.upon);
            let unapplied = inferences::applied(space, &parents.originals, &rest)?;
            let finished = inferences::applied(space, &self.unifiers[0], &self.given)?;
            let is_too_general = self.given.len() == inference.conclusion.len()
                && inferences::subsumes(space, &self.given, &inference.conclusion);
            if is_too_general
                || are_variants(space, &finished, &inference.conclusion)
                || self.is_given(&rest)
                || self.is_given(&unapplied)
            {
                return Ok(msg!("mistake-unifier-unapplied"));
            }
        }
        let count = fitting[0].1.conclusion.len();
        Ok(match self.given.len().cmp(&count) {
            std::cmp::Ordering::Less => msg!("mistake-literal-lost", count = count),
            std::cmp::Ordering::Greater => msg!("mistake-literal-kept", count = count),
            std::cmp::Ordering::Equal => msg!("mistake-other-clause"),
        })
    }
}
