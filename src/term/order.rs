//! Comparing terms: the standard order, and equality up to renaming.

use super::{Classes, Env, Term, Var, View};
use rustc_hash::FxHashMap;
use std::cmp::Ordering;

impl Env<'_> {
    /// The standard order: variables, numbers, strings, atoms, compound terms.
    pub fn compare(self, left: Term, right: Term) -> Ordering {
        self.walk_pairs(left, right, |a, b| a.cmp(&b), false)
    }

    pub fn identical(self, left: Term, right: Term) -> bool {
        self.compare(left, right).is_eq()
    }

    /// Whether two terms are equal up to a renaming of their variables.
    pub fn are_variants(self, left: Term, right: Term) -> bool {
        let ours = self.variables([left]);
        let theirs = self.variables([right]);
        let renaming: FxHashMap<Var, Var> = ours.iter().copied().zip(theirs.iter().copied()).collect();
        let same = |a, b| if renaming.get(&a) == Some(&b) { Ordering::Equal } else { Ordering::Less };
        ours.len() == theirs.len() && self.walk_pairs(left, right, same, true).is_eq()
    }

    /// The leftmost position, as argument indices, at which some terms do not all have the same symbol.
    pub fn disagreement(self, terms: &[Term]) -> Option<Vec<usize>> {
        let mut classes = Classes::default();
        let mut path = Vec::new();
        let mut pending = vec![(terms.to_vec(), 0, None)];
        while let Some((column, depth, index)) = pending.pop() {
            path.truncate(depth);
            path.extend(index);
            let views: Vec<_> = column.iter().map(|&term| self.view(term)).collect();
            let agree = |a: View, b: View| if a.is_var() { a == b } else { self.compare_tops(a, b).is_eq() };
            if !views.iter().all(|&view| agree(views[0], view)) {
                return Some(path);
            }
            let args: Vec<_> = views.iter().filter_map(|view| Some(view.callable()?.1)).collect();
            if args.iter().skip(1).fold(false, |is_new, &other| classes.merge(args[0], other) | is_new) {
                pending.extend(
                    (0..args[0].len())
                        .rev()
                        .map(|index| (args.iter().map(|args| args.get(index)).collect(), path.len(), Some(index))),
                );
            }
        }
        None
    }

    /// The subterm at a position, or the variable that stands above it.
    pub fn at_path(self, term: Term, path: &[usize]) -> Term {
        let inner = |term, &index| self.view(term).callable().and_then(|(_, args)| args.iter().nth(index)).ok_or(term);
        path.iter().try_fold(term, inner).unwrap_or_else(|last| last)
    }

    /// Under a renaming, a subterm that both sides share need not equal itself, so it cannot be skipped.
    fn walk_pairs(self, left: Term, right: Term, variables: impl Fn(Var, Var) -> Ordering, renaming: bool) -> Ordering {
        let mut classes = Classes::default();
        let mut pending = Vec::new();
        let mut pairs = rustc_hash::FxHashSet::default();
        let mut pair = (left, right);
        let order = loop {
            let order = match (self.view(pair.0), self.view(pair.1)) {
                (View::Var(a), View::Var(b)) => variables(a, b),
                (View::Compound(f, a), View::Compound(g, b)) if f == g && a.len() == b.len() => {
                    let is_new =
                        if renaming { pairs.insert((a.identity(), b.identity())) } else { classes.merge(a, b) };
                    if is_new {
                        pending.extend(a.iter().zip(b.iter()).rev());
                    }
                    Ordering::Equal
                }
                (a, b) => self.compare_tops(a, b),
            };
            match pending.pop() {
                Some(next) if order.is_eq() => pair = next,
                _ => break order,
            }
        };
        self.bindings.charge(1 + classes.work() + pairs.len());
        order
    }

    fn compare_tops(self, left: View, right: View) -> Ordering {
        let rank = |view| match view {
            View::Var(_) => 0,
            View::Int(_) | View::Big(_) | View::Float(_) => 1,
            View::Str(_) => 2,
            View::Atom(_) => 3,
            View::Compound(..) => 4,
        };
        let by_name = |a, b| self.terms.name(a).cmp(self.terms.name(b));
        match (left, right) {
            (View::Int(a), View::Int(b)) => a.cmp(&b),
            (View::Float(a), View::Float(b)) => a.total_cmp(&b),
            (View::Atom(a), View::Atom(b)) | (View::Str(a), View::Str(b)) => by_name(a, b),
            (View::Compound(f, a), View::Compound(g, b)) => a.len().cmp(&b.len()).then_with(|| by_name(f, g)),
            _ => match (self.terms.as_number(left), self.terms.as_number(right)) {
                // Of an integer and a float with one value, the float goes first.
                (Some(a), Some(b)) => a.compare(&b).unwrap_or(Ordering::Equal).then(b.is_float().cmp(&a.is_float())),
                _ => rank(left).cmp(&rank(right)),
            },
        }
    }
}
