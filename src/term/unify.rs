//! Unification: the one algorithm that the search, the explanations and the marking use.
//!
//! A *unifier* of two terms is a substitution that makes them identical, and it is *most general* (an MGU) if every
//! other unifier is an instance of it (Robinson 1965). The terms are walked together from left to right: a variable is
//! bound to what faces it, compound terms with one functor are unified argument by argument, and anything else is a
//! clash. So `p(X, f(Y))` and `p(a, f(X))` give `{X/a, Y/a}`.
//!
//! Prolog leaves out the occurs check, so [`Unifier::unify`] works on rational trees, and the check is a separate pass
//! over the bindings made: [`cyclic_binding`]. The workbench's step-by-step algorithms are in `logic/unification.rs`.

use super::{Args, Bindings, Classes, Env, Term, Terms, Var, View};
use rustc_hash::FxHashMap;

/// For [`cyclic_binding`], when neither term is a clause that was just renamed apart.
pub const NOT_RENAMED: u32 = u32::MAX;

/// The substitution that a unification extends.
pub trait Extendable {
    /// Follows bindings to an unbound variable or a term that is not a variable.
    fn resolve(&self, terms: &Terms, term: Term) -> (Term, View);
    fn extend(&mut self, var: Var, value: Term);
    fn count_work(&self, work: usize);
}

#[derive(Default)]
pub struct Unifier {
    /// Pairs of argument lists, each with the next position to unify. Kept to spare an allocation a step.
    waiting: Vec<(Args, Args, usize)>,
}

impl Unifier {
    /// Binds the younger of two variables, so that the query's names survive. After a failure, the bindings made up to
    /// the clash are still in place.
    #[inline]
    pub fn unify(&mut self, terms: &Terms, mgu: &mut impl Extendable, mut left: Term, mut right: Term) -> bool {
        self.waiting.clear();
        let mut classes = Classes::default();
        let mut lefts = Args::NONE;
        let mut rights = Args::NONE;
        let mut next = 0;
        let unifies = loop {
            match (mgu.resolve(terms, left), mgu.resolve(terms, right)) {
                ((_, View::Var(a)), (_, View::Var(b))) if a == b => {}
                ((_, View::Var(a)), (_, View::Var(b))) => mgu.extend(a.max(b), Term::var(a.min(b))),
                ((_, View::Var(var)), (value, _)) | ((value, _), (_, View::Var(var))) => mgu.extend(var, value),
                ((_, View::Compound(f, a)), (_, View::Compound(g, b))) if f == g && a.len() == b.len() => {
                    // A pair that has been met before is passed over, so cyclic terms come to an end.
                    if classes.merge(a, b) {
                        if next < lefts.len() {
                            self.waiting.push((lefts, rights, next));
                        }
                        lefts = a;
                        rights = b;
                        next = 0;
                    }
                }
                ((_, a), (_, b)) if terms.same_constant(a, b) => {}
                _ => break false,
            }
            if next == lefts.len() {
                let Some(outer) = self.waiting.pop() else { break true };
                (lefts, rights, next) = outer;
            }
            left = lefts.get(next);
            right = rights.get(next);
            next += 1;
        };
        mgu.count_work(1 + 3 * classes.work());
        unifies
    }
}

/// The occurs check: a variable bound since `mark` that occurs in its own value.
///
/// The variables from `frame` on are fresh. Binding one to an older term cannot close a cycle by itself, since older
/// terms lead to fresh variables only through the other bindings, which are checked.
#[inline]
pub fn cyclic_binding(env: Env, mark: usize, frame: u32) -> Option<Var> {
    let suspects =
        env.bindings.since(mark).iter().filter(|binding| binding.var.0 < frame || binding.value.frame() >= frame);
    suspects
        .filter(|binding| matches!(env.terms.view(binding.value), View::Compound(_, args) if !args.is_closed()))
        .find(|binding| env.occurs(binding.var, binding.value))
        .map(|binding| binding.var)
}

/// Whether two terms unify as rational trees. Nothing is bound.
pub fn would_unify(env: Env, left: Term, right: Term) -> bool {
    let mut overlay = Overlay { under: env.bindings, own: FxHashMap::default() };
    Unifier::default().unify(env.terms, &mut overlay, left, right)
}

impl Extendable for Bindings {
    #[inline(always)]
    fn resolve(&self, terms: &Terms, term: Term) -> (Term, View) {
        Env::new(terms, self).resolve(term)
    }

    #[inline(always)]
    fn extend(&mut self, var: Var, value: Term) {
        self.bind(var, value);
    }

    #[inline(always)]
    fn count_work(&self, work: usize) {
        self.charge(work);
    }
}

/// New bindings, kept apart from those that they add to.
struct Overlay<'a> {
    under: &'a Bindings,
    own: FxHashMap<Var, Term>,
}

impl Extendable for Overlay<'_> {
    fn resolve(&self, terms: &Terms, mut term: Term) -> (Term, View) {
        loop {
            match self.under.resolve(terms, term) {
                (_, View::Var(var)) if self.own.contains_key(&var) => term = self.own[&var],
                resolved => return resolved,
            }
        }
    }

    fn extend(&mut self, var: Var, value: Term) {
        self.own.insert(var, value);
    }

    fn count_work(&self, work: usize) {
        self.under.charge(work + 4 * self.own.len());
    }
}
