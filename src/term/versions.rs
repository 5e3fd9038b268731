//! Changing an argument in place, as `setarg/3` does, though the arena never changes.
//!
//! A change makes a new *version* of the compound term, and binds a fresh variable to it. Any version then reads as the
//! latest whose variable is still so bound. The change therefore rewinds with its step, like any binding.

use super::arena::Cell;
use super::{Args, Binding, Bindings, Term, Terms, View};
use rustc_hash::FxHashMap;

#[derive(Clone, Default)]
pub(super) struct Versions {
    /// By the identity of any version, the place of its term in `changes`.
    terms: FxHashMap<u64, usize>,
    changes: Vec<Vec<Binding>>,
}

impl Terms {
    /// From now on each instance of a compound term has an identity of its own. It needs a frame of its own for that,
    /// so a skeleton must have at least one variable.
    pub fn allow_changes(&mut self) {
        self.versions = Some(Box::default());
        self.make_changeable(0);
    }

    /// The cells from `start` on, if changes are allowed.
    #[inline(always)]
    pub(super) fn make_changeable(&mut self, start: usize) {
        if self.allows_changes() {
            for cell in &mut self.cells[start..] {
                if let Cell::Compound { name, first, arity, .. } = *cell {
                    *cell = Cell::Changeable { name, first, arity };
                }
            }
        }
    }

    #[inline(always)]
    pub fn allows_changes(&self) -> bool {
        self.versions.is_some()
    }

    /// While `change` holds, the term with these arguments reads as its value.
    pub fn add_version(&mut self, old: Args, change: Binding) {
        let View::Compound(_, new) = self.view(change.value) else { return };
        let Some(Versions { terms, changes }) = self.versions.as_deref_mut() else { return };
        let place = *terms.entry(old.identity()).or_insert_with(|| {
            changes.push(Vec::new());
            changes.len() - 1
        });
        terms.insert(new.identity(), place);
        changes[place].push(change);
    }

    #[cold]
    pub(super) fn latest_version(&self, bindings: &Bindings, term: Term) -> Term {
        let changes = self.versions.as_ref().zip(self.view(term).callable()).and_then(|(versions, (_, args))| {
            versions.terms.get(&args.identity()).map(|&place| &versions.changes[place])
        });
        let mut changes = changes.into_iter().flatten().inspect(|_| bindings.charge(1));
        changes.rfind(|change| bindings.value(change.var) == Some(change.value)).map_or(term, |change| change.value)
    }
}
