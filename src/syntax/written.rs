//! Applying a substitution to a clause or a formula, where it stands in its text.

use super::formula::{FormulaReader, Places};
use super::{Diagnostic, Fix, Span, Workspace};
use crate::term::{Binding, Substitution, Term, TooLarge, Var};

/// A clause or a formula in its writer's own signs and order, to apply a substitution to.
#[derive(Clone)]
pub struct Written {
    span: Span,
    places: Places,
}

impl Written {
    pub(super) fn read(space: &mut Workspace, text: &str, span: Span) -> Result<Self, Diagnostic> {
        let mut places = Places::default();
        FormulaReader::read(space, text, span, &mut places)?;
        Ok(Self { span, places })
    }

    pub fn free_variables(&self, space: &Workspace) -> Vec<Var> {
        let mut seen = rustc_hash::FxHashSet::default();
        let atoms = self.places.atoms.iter();
        atoms.flat_map(|(_, atom, scope)| self.free_in(space, *atom, scope)).filter(|&var| seen.insert(var)).collect()
    }

    fn free_in(&self, space: &Workspace, atom: Term, scope: &[usize]) -> Vec<Var> {
        let mut variables = space.env().variables([atom]);
        variables.retain(|&var| scope.iter().all(|&binder| self.places.binders[binder].1 != var));
        variables
    }

    /// Only free variables are replaced. A quantifier that would capture a variable of their values gets a new one.
    pub fn instance(&self, space: &mut Workspace, text: &str, substitution: &Substitution) -> Result<String, TooLarge> {
        let mut binders = Vec::from_iter(self.places.binders.iter().map(|&(_, var)| var));
        let mut pieces = Vec::new();
        for (_, atom, scope) in &self.places.atoms {
            let values = self.free_in(space, *atom, scope).into_iter().filter_map(|var| substitution.get(var));
            let incoming = space.env().variables(values);
            for &binder in scope.iter() {
                if incoming.contains(&binders[binder]) {
                    let name = space.name(binders[binder]).to_owned();
                    binders[binder] = space.fresh(|primes| name.clone() + &"'".repeat(primes));
                }
            }
        }
        for (span, atom, scope) in &self.places.atoms {
            let renamed =
                |&binder: &usize| Binding { var: self.places.binders[binder].1, value: Term::var(binders[binder]) };
            // The first binding of a variable is the one that counts.
            let inner = Substitution(scope.iter().rev().map(renamed).chain(substitution.0.iter().copied()).collect());
            let instance = inner.apply(&mut space.terms, *atom)?;
            pieces.push((*span, space.text(instance)));
        }
        let names =
            self.places.binders.iter().zip(&binders).map(|(&(span, _), &var)| (span, space.name(var).to_owned()));
        let edges = [Span { end: self.span.start, ..self.span }, self.span.after()].map(|edge| (edge, String::new()));
        let [first, last] = edges;
        let edits =
            [first].into_iter().chain(names).chain(pieces).chain([last]).map(|(span, piece)| Fix::new(span, piece));
        let whole = Fix::merged(text, edits.collect()).ok_or(TooLarge)?.replacement;
        Ok(Vec::from_iter(whole.lines().map(str::trim)).join(" "))
    }
}
