//! Reading the constraints at a node: the domains, what a step narrowed, and what an answer still requires.

use super::{NodeId, Reading};
use crate::constraint::{Domain, Narrowing, Snapshot};
use crate::syntax::Style;
use crate::term::{Term, Var};

/// The literals of a goal whose variables are looked at.
const MOST_LITERALS: usize = 200;

impl<'a> Reading<'a> {
    pub fn snapshot(self) -> Snapshot<'a> {
        self.cursor.place.store.constraints(self.tree)
    }

    /// Those of the variables that the query and the goal hold, in the order in which they occur there.
    pub fn domains(self) -> Vec<(Var, &'a Domain)> {
        if !self.tree.network.is_in_use() {
            return Vec::new();
        }
        let goal = self.tree[self.node].goal;
        let literals = self.tree.goals.right(goal).chain(self.tree.goals.left(goal)).take(MOST_LITERALS);
        let vars = self.env().variables(self.asked().chain(literals.map(|occurrence| occurrence.literal)));
        vars.into_iter().filter_map(|var| Some((var, self.snapshot().domain_of(var)?))).collect()
    }

    /// What the steps since an ancestor have narrowed, down to one value or not.
    pub fn narrowed_since(self, ancestor: NodeId) -> Vec<Narrowing<'a>> {
        if !self.tree.network.is_in_use() {
            return Vec::new();
        }
        self.snapshot().narrowings(self.env(), self.cursor.place.store.updates_since(self.tree, ancestor))
    }

    /// `X in 1..3`, or `X = 2`.
    pub fn membership(self, var: Var, domain: &Domain, style: Style) -> String {
        let sign = if domain.value().is_some() { "=" } else { "in" };
        format!("{} {sign} {}", self.name(var), domain.text(style.max_length))
    }

    /// What an answer still requires: domains, constraints not known to hold, and the literals that wait.
    pub fn residuals(self, style: Style) -> Vec<String> {
        let answer = self.as_an_answer();
        let residue = self.snapshot().residue(self.env(), self.asked());
        let domains = residue.domains.into_iter().map(|(var, domain)| answer.membership(var, domain, style));
        let constraints =
            residue.constraints.into_iter().map(|constraint| answer.text(constraint, Style { priority: 999, ..style }));
        domains.chain(constraints).chain(answer.goal(style).into_iter().map(|literal| literal.text)).collect()
    }

    fn asked(self) -> impl Iterator<Item = Term> {
        self.tree.query.named.iter().map(|&index| Term::var(Var(index)))
    }
}
