//! Copies of terms, which keep the constraints on their variables.

use super::Order::Dependent;
use super::{Context, Definition, Exception, Outcome, builtin, clpfd, holds};
use crate::term::{Args, Skeleton, Term, symbol};

pub const TABLE: &[Definition] = &[
    builtin("copy_term_nat", 2, Dependent, |cx, args| {
        let copy = cx.copy(args.get(0))?;
        let copy = cx.resolver.variant(copy);
        holds(cx.unify(args.get(1), copy))
    }),
    builtin("copy_term", 3, Dependent, copy_with_goals),
];

impl Context {
    /// A copy for [`Self::instance`].
    #[inline]
    pub fn copy_constrained(&mut self, term: Term) -> Result<Skeleton, Exception> {
        if !self.resolver.constraints().constrains(self.env(), term) {
            return self.copy(term);
        }
        let ([term, goals], vars) = self.copy_beside_goals(term)?;
        self.residues.insert(term, goals);
        Ok(Skeleton { term, vars })
    }

    /// A variant of a copy, with the constraints that the original had.
    pub(super) fn instance(&mut self, skeleton: Skeleton) -> Result<Term, Exception> {
        let frame = self.resolver.vars;
        let term = self.resolver.variant(skeleton);
        if let Some(goals) = self.residues.get(&skeleton.term) {
            // They had reached a fixed point, so they reach it again.
            self.list(goals.in_frame(frame))?.into_iter().try_for_each(|goal| clpfd::post(self, goal).map(drop))?;
        }
        Ok(term)
    }

    /// Copies of a term and of the list of its constraints, and how many variables they have between them.
    fn copy_beside_goals(&mut self, term: Term) -> Result<([Term; 2], u32), Exception> {
        let goals = clpfd::residual_goals(self, term);
        let goals = self.resolver.tree.terms.list(&goals);
        let pair = self.resolver.tree.terms.compound(symbol::MINUS, &[term, goals]);
        let copy = self.copy(pair)?;
        Ok((self.resolver.tree.terms.view(copy.term).args_of(symbol::MINUS).unwrap_or([term, goals]), copy.vars))
    }
}

fn copy_with_goals(cx: &mut Context, args: Args) -> Outcome {
    let (copies, vars) = cx.copy_beside_goals(args.get(0))?;
    let frame = cx.resolver.vars;
    cx.resolver.vars += vars;
    holds(copies.into_iter().zip(args.iter().skip(1)).all(|(copy, result)| cx.unify(result, copy.in_frame(frame))))
}
