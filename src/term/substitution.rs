//! Substitutions as plain values, applied and composed as the textbooks define it.

use super::{Args, Binding, Env, Symbol, Term, Terms, TooLarge, Var, View};

/// The most subterms in a term that is rebuilt. These terms are shown whole, so far fewer are of any use.
pub const MOST_SUBTERMS: usize = 20_000;

/// Its bindings apply all at once, so a value may mention a variable that it also binds.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Substitution(pub Vec<Binding>);

/// θσ, and why some bindings are not in it.
#[derive(Clone, Default, Debug)]
pub struct Composition {
    /// θ with σ applied to its values.
    pub applied: Substitution,
    /// Variables that θ now binds to themselves.
    pub trivial: Vec<Var>,
    /// Variables of σ that θ binds already.
    pub shadowed: Vec<Var>,
    pub result: Substitution,
}

impl Substitution {
    pub fn single(var: Var, value: Term) -> Self {
        Self(vec![Binding { var, value }])
    }

    pub fn get(&self, var: Var) -> Option<Term> {
        self.0.iter().find(|binding| binding.var == var).map(|binding| binding.value)
    }

    pub fn apply(&self, terms: &mut Terms, term: Term) -> Result<Term, TooLarge> {
        let instance = terms.rebuild(term, |terms, term| match terms.view(term) {
            View::Var(var) => Part::Done(self.get(var).unwrap_or(term)),
            View::Compound(name, args) if !args.is_closed() => Part::Compound(name, args),
            _ => Part::Done(term),
        })?;
        // Values are shared, so a term can double at each application and still be cheap to make.
        if terms.subterms(instance).nth(MOST_SUBTERMS).is_some() { Err(TooLarge) } else { Ok(instance) }
    }

    /// This substitution, then `second`.
    pub fn compose(&self, terms: &mut Terms, second: &Substitution) -> Result<Composition, TooLarge> {
        let mut applied = Vec::new();
        let mut room = 10 * MOST_SUBTERMS;
        for &Binding { var, value } in &self.0 {
            let value = second.apply(terms, value)?;
            room = room.checked_sub(terms.subterms(value).count()).ok_or(TooLarge)?;
            applied.push(Binding { var, value });
        }
        let (trivial, kept): (Vec<Binding>, _) =
            applied.iter().partition(|binding| terms.view(binding.value) == View::Var(binding.var));
        let (shadowed, added): (Vec<Binding>, _) = second.0.iter().partition(|binding| self.get(binding.var).is_some());
        let [trivial, shadowed] =
            [trivial, shadowed].map(|bindings| bindings.iter().map(|binding| binding.var).collect());
        Ok(Composition {
            applied: Substitution(applied),
            trivial,
            shadowed,
            result: Substitution([kept, added].concat()),
        })
    }

    pub fn restricted(&self, is_kept: impl Fn(Var) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|binding| is_kept(binding.var)).collect())
    }
}

/// What to do with a subterm while rebuilding a term.
pub enum Part {
    Done(Term),
    /// Rebuild these arguments, and put them under this name.
    Compound(Symbol, Args),
}

impl Terms {
    /// Builds a term from the bottom up, deciding from the top down what each part becomes.
    pub fn rebuild(&mut self, term: Term, mut decide: impl FnMut(&mut Terms, Term) -> Part) -> Result<Term, TooLarge> {
        let mut tasks = vec![Ok(term)];
        let mut done = Vec::new();
        for _ in 0..2 * MOST_SUBTERMS {
            match tasks.pop().map(|task| task.map(|term| decide(self, term))) {
                None => return Ok(done[0]),
                Some(Ok(Part::Done(term))) => done.push(term),
                Some(Ok(Part::Compound(name, args))) => {
                    tasks.push(Err((name, args.len())));
                    tasks.extend(args.iter().rev().map(Ok));
                }
                Some(Err((name, arity))) => {
                    let args = done.split_off(done.len() - arity);
                    done.push(self.compound(name, &args));
                }
            }
        }
        Err(TooLarge)
    }

    /// Copies a term, with its bindings applied, out of an arena that has the same symbols. Variables keep their numbers.
    pub fn import(&mut self, env: Env, term: Term) -> Result<Term, TooLarge> {
        self.rebuild(term, |terms, term| match env.view(term) {
            View::Compound(name, args) => Part::Compound(name, args),
            View::Var(var) => Part::Done(Term::var(var)),
            View::Atom(name) => Part::Done(terms.atom(name)),
            View::Str(text) => Part::Done(terms.string(env.terms.name(text))),
            number => Part::Done(env.terms.as_number(number).map_or(Term::NIL, |number| terms.number(number))),
        })
    }

    /// The term and all its parts as written, in preorder.
    pub fn subterms(&self, term: Term) -> impl Iterator<Item = Term> {
        let mut pending = vec![term];
        std::iter::from_fn(move || {
            let term = pending.pop()?;
            pending.extend(self.view(term).callable().into_iter().flat_map(|(_, args)| args.iter().rev()));
            Some(term)
        })
    }
}
