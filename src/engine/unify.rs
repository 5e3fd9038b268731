//! Unification of rational trees, with a worklist. The occurs check is a separate pass over the bindings made.

use crate::term::{Args, Bindings, Classes, Env, Term, Terms, Var, View};
use rustc_hash::FxHashMap;

/// For [`cyclic_binding`], when neither term is a clause that was just renamed apart.
pub const NOT_RENAMED: u32 = u32::MAX;

#[derive(Default)]
pub struct Unifier {
    /// Pairs of argument lists, each with the next position to unify. Kept to spare an allocation a step.
    waiting: Vec<(Args, Args, usize)>,
}

impl Unifier {
    /// Works from left to right, and binds the younger of two variables, so that the query's names survive.
    /// After a failure, the bindings made up to the clash are still in place.
    #[inline]
    pub fn unify(&mut self, terms: &Terms, bindings: &mut Bindings, left: Term, right: Term) -> bool {
        self.waiting.clear();
        let mut classes = Classes::default();
        let (mut lefts, mut rights, mut next) = (Args::NONE, Args::NONE, 0);
        let (mut left, mut right) = (left, right);
        let result = loop {
            let env = Env::new(terms, bindings);
            match (env.resolve(left), env.resolve(right)) {
                ((_, View::Var(a)), (_, View::Var(b))) if a == b => {}
                ((_, View::Var(a)), (_, View::Var(b))) => bindings.bind(a.max(b), Term::var(a.min(b))),
                ((_, View::Var(var)), (value, _)) | ((value, _), (_, View::Var(var))) => bindings.bind(var, value),
                ((_, View::Compound(f, a)), (_, View::Compound(g, b))) if f == g && a.len() == b.len() => {
                    if classes.merge(a, b) {
                        if next < lefts.len() {
                            self.waiting.push((lefts, rights, next));
                        }
                        (lefts, rights, next) = (a, b, 0);
                    }
                }
                ((_, a), (_, b)) if terms.same_constant(a, b) => {}
                _ => break false,
            }
            if next == lefts.len() {
                let Some(outer) = self.waiting.pop() else { break true };
                (lefts, rights, next) = outer;
            }
            (left, right) = (lefts.get(next), rights.get(next));
            next += 1;
        };
        bindings.charge(1 + 3 * classes.work());
        result
    }
}

/// A variable bound since `mark` that occurs in its own value.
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

/// Whether two terms unify as rational trees. The bindings that it would make are kept aside, so it only reads.
pub fn would_unify(env: Env, left: Term, right: Term) -> bool {
    let (mut aside, mut classes, mut pending) = (FxHashMap::default(), Classes::default(), vec![(left, right)]);
    let resolve = |aside: &FxHashMap<Var, Term>, mut term| loop {
        match env.view(term) {
            View::Var(var) if aside.contains_key(&var) => term = aside[&var],
            view => return (term, view),
        }
    };
    while let Some((left, right)) = pending.pop() {
        env.bindings.charge(4);
        match (resolve(&aside, left), resolve(&aside, right)) {
            ((_, View::Var(a)), (_, View::Var(b))) if a == b => {}
            ((_, View::Var(var)), (value, _)) | ((value, _), (_, View::Var(var))) => drop(aside.insert(var, value)),
            ((_, View::Compound(f, a)), (_, View::Compound(g, b))) if f == g && a.len() == b.len() => {
                if classes.merge(a, b) {
                    pending.extend(a.iter().zip(b.iter()));
                }
            }
            ((_, a), (_, b)) if env.terms.same_constant(a, b) => {}
            _ => return false,
        }
    }
    true
}
