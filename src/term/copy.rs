//! Copying a term out of its bindings.

use super::arena::Cell;
use super::{Bindings, Env, Skeleton, Term, Terms, TooLarge, Var, View};
use crate::limits;
use rustc_hash::FxHashMap;

impl Terms {
    /// A copy that no longer depends on `bindings`, with its variables numbered in order of first occurrence.
    /// Sharing and cycles are kept, so the copy is never larger than the original.
    pub fn copy(&mut self, bindings: &Bindings, term: Term) -> Result<Skeleton, TooLarge> {
        let mut vars = FxHashMap::<Var, u32>::default();
        let mut copied = FxHashMap::<u64, Cell>::default();
        let top = self.push(Cell::Int(0));
        let start = top.cell as usize;
        let mut pending = vec![(term, start)];
        while let Some((term, slot)) = pending.pop() {
            let (term, view) = Env::new(self, bindings).resolve(term);
            self.cells[slot] = match view {
                View::Var(var) => {
                    let next = vars.len() as u32;
                    Cell::Var(*vars.entry(var).or_insert(next))
                }
                View::Compound(name, args) if !args.is_closed() => {
                    *copied.entry(args.identity()).or_insert_with(|| {
                        let first = self.cells.len();
                        self.cells.resize(first + args.len(), Cell::Int(0));
                        pending.extend(args.iter().zip(first..first + args.len()).rev());
                        Cell::Compound { name, first: first as u32, arity: args.len() as u32, ground: false }
                    })
                }
                _ => self.cells[term.cell as usize],
            };
            if copied.len() > limits::TERM_SIZE {
                self.cells.truncate(start);
                return Err(TooLarge);
            }
        }
        self.make_changeable(start);
        if vars.is_empty() {
            for cell in &mut self.cells[start..] {
                if let Cell::Compound { ground, .. } = cell {
                    *ground = true;
                }
            }
        }
        bindings.charge(2 * (self.cells.len() - start));
        Ok(Skeleton { term: top, vars: vars.len().max(self.allows_changes().into()) as u32 })
    }
}
