//! Reading a node: its goal, its renamed clause, its MGU and the bindings so far.

use super::{Clause, ClauseId, Cursor, Edge, NodeId, Occurrence, Renaming, Tree};
use crate::syntax::{Printed, Printer, Style};
use crate::term::{Binding, Bindings, Env, Substitution, Term, Terms, TooLarge, Var, View};

/// A variable and its value, as text.
#[derive(Clone, PartialEq, Debug)]
pub struct Equation {
    pub var: Var,
    pub name: String,
    pub value: Printed,
}

/// A node, with the bindings of its branch in place.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub tree: &'a Tree,
    pub node: NodeId,
    pub(super) cursor: &'a Cursor,
    pub(super) renaming: Renaming,
    pub(super) trial: Option<ClauseId>,
    /// The query's variables have their own names, whatever the steps have bound them to.
    pub(super) is_an_answer: bool,
}

impl<'a> Reading<'a> {
    pub fn env(self) -> Env<'a> {
        Env::new(&self.tree.terms, &self.cursor.place.store.bindings)
    }

    pub fn name(self, var: Var) -> String {
        let is_asked_for = self.is_an_answer && (var.0 as usize) < self.tree.query.names.len();
        self.first_name(if is_asked_for { var } else { self.shown(var, self.node) })
    }

    /// The variable whose name `var` has at a node of this branch.
    pub fn shown(self, var: Var, node: NodeId) -> Var {
        self.cursor.place.aliases.shown(var, self.tree[node].depth)
    }

    /// A clause's variable is named after the depth of its step. One that a built-in made, or that a condition or
    /// a library predicate left unbound, is `_G` and a number.
    pub fn first_name(self, var: Var) -> String {
        let tree = self.tree;
        let branch = self.cursor.place.branch();
        let own_names = &self.cursor.own_names;
        let depth = branch.partition_point(|&node| tree[node].vars <= var.0);
        if let Some(name) = branch.get(depth).and_then(|node| own_names.get(node)?.names.get(&var)) {
            return name.clone();
        }
        let mut name = match branch.get(depth).map(|&node| tree[node].edge).or(self.trial.map(Edge::Clause)) {
            _ if depth == 0 => return tree.query.names[var.0 as usize].clone(),
            Some(Edge::Clause(clause)) if self.renaming != Renaming::Generated => {
                let index = var.0 - tree[branch[depth - 1]].vars;
                self.renaming.rename(&tree.clause(clause).names[index as usize], depth as u32)
            }
            _ => format!("_G{}", var.0 + 1 - tree.query.names.len() as u32),
        };
        let is_a_student_s = |name: &String| {
            let on_branch = own_names.iter().filter(|(node, _)| branch.get(tree[**node].depth as usize) == Some(node));
            on_branch.flat_map(|(_, own)| own.names.values()).any(|own| own == name)
        };
        // No name made above ends in `_`, so this cannot run into another.
        while tree.query.taken.contains(&name) || is_a_student_s(&name) {
            name.push('_');
        }
        name
    }

    pub fn print(self, term: Term, style: Style) -> Printed {
        Printer { env: self.env(), operators: &self.tree.operators, name: &|var| self.name(var), style }.print(term)
    }

    pub fn text(self, term: Term, style: Style) -> String {
        self.print(term, style).text
    }

    /// The text, and the unbound variables that it shows.
    pub fn text_with_variables(self, term: Term, style: Style) -> (String, Vec<Var>) {
        let shown = std::cell::RefCell::new(Vec::new());
        let name = |var| {
            shown.borrow_mut().push(var);
            self.name(var)
        };
        let text = Printer { env: self.env(), operators: &self.tree.operators, name: &name, style }.text(term);
        (text, shown.into_inner())
    }

    /// Text that is the same for two lists of terms if and only if they are variants. `None` if it is too long.
    pub fn canonical(self, terms: &[Term], style: Style) -> Option<String> {
        let seen = std::cell::RefCell::new(Vec::new());
        let name = |var| {
            let mut seen = seen.borrow_mut();
            seen.push(var);
            format!("_{}", seen.iter().position(|&other| other == var).unwrap_or(0))
        };
        let printer = Printer { env: self.env(), operators: &self.tree.operators, name: &name, style };
        terms
            .iter()
            .map(|&term| {
                Some(printer.print(term)).filter(|printed| !printed.shortened).map(|printed| printed.text + "\n")
            })
            .collect()
    }

    pub fn goal(self, style: Style) -> Vec<Printed> {
        self.goal_with_selection(style).0
    }

    /// The goal's literals, and the position of the selected one. Once the literals on one side of it have used up
    /// the style's length, the rest of that side becomes a single `…`.
    pub fn goal_with_selection(self, style: Style) -> (Vec<Printed>, Option<usize>) {
        let goals = &self.tree.goals;
        let node = &self.tree[self.node];
        let mut literals = self.side(goals.left(node.goal), style);
        literals.reverse();
        let selected = node.has_selection().then_some(literals.len());
        literals.extend(self.side(goals.right(node.goal), style));
        (literals, selected)
    }

    fn side(self, occurrences: impl Iterator<Item = Occurrence>, style: Style) -> Vec<Printed> {
        let mut room = Some(style.max_length);
        let print = |occurrence: Occurrence| {
            let literal = self.print(occurrence.literal, style.within(room?));
            room = room.filter(|&room| room > 0).map(|room| room.saturating_sub(literal.text.len()));
            Some(literal)
        };
        occurrences.map_while(print).collect()
    }

    /// The clause that made this node, and its frame.
    pub fn clause(self) -> Option<(&'a Clause, u32)> {
        let node = &self.tree[self.node];
        let Edge::Clause(clause) = node.edge else { return None };
        Some((self.tree.clause(clause), self.tree[node.parent()?].vars))
    }

    /// The head and the body's literals of the clause renamed apart, before the MGU is applied.
    pub fn variant_parts(self, style: Style) -> Option<(String, Vec<String>)> {
        let (clause, frame) = self.clause()?;
        let unbound = Bindings::default();
        let env = Env::new(&self.tree.terms, &unbound);
        let printer = Printer { env, operators: &self.tree.operators, name: &|var| self.name(var), style };
        let body = clause.body.iter().map(|literal| printer.text(literal.term.in_frame(frame)));
        Some((printer.text(clause.head.in_frame(frame)), body.collect()))
    }

    pub fn variant(self, style: Style) -> Option<String> {
        let (head, body) = self.variant_parts(style)?;
        Some(if body.is_empty() { head } else { format!("{head} :- {}", body.join(", ")) })
    }

    /// The variables that this node's step bound. The MGU maps each to its value here, so it is idempotent.
    pub fn bound(self) -> impl Iterator<Item = Var> + 'a {
        let tree = self.tree;
        let store = &self.cursor.place.store;
        let node = &self.tree[self.node];
        let parent = node.parent().unwrap_or(self.node);
        // The working variables of a built-in are no part of the step.
        let known = if matches!(node.edge, Edge::Clause(_)) { node.vars } else { tree[parent].vars };
        store.since(tree, parent).map(|binding| binding.var).filter(move |var| var.0 < known)
    }

    /// The variables that the MGU replaces, as it is shown: where a newer name survives, the older is among them.
    pub fn replaced(self) -> impl Iterator<Item = Var> + 'a {
        let parent = self.tree[self.node].parent().unwrap_or(self.node);
        self.bound().map(move |var| self.in_place_of(var, parent))
    }

    /// The variables of an ancestor's goal that the steps from there to here replaced. With their values here, they are
    /// the composition of those steps' MGUs, restricted to that goal.
    pub fn replaced_since(self, ancestor: NodeId) -> impl Iterator<Item = Var> + 'a {
        let known = self.tree[ancestor].vars;
        let bindings = self.cursor.place.store.since(self.tree, ancestor);
        bindings.map(move |binding| self.in_place_of(binding.var, ancestor)).filter(move |var| var.0 < known)
    }

    /// The variable that has gone by the name of `bound` since a node, or else `bound` itself.
    fn in_place_of(self, bound: Var, since: NodeId) -> Var {
        let View::Var(older) = self.env().view(Term::var(bound)) else { return bound };
        let alias = self.cursor.place.aliases.last(older);
        if alias.is_some_and(|alias| alias.survivor == bound && alias.depth > self.tree[since].depth) {
            older
        } else {
            bound
        }
    }

    /// As [`Self::equations`], with each variable called what it was at an ancestor.
    pub fn equations_since(self, ancestor: NodeId, vars: impl IntoIterator<Item = Var>, style: Style) -> Vec<Equation> {
        let as_it_was = |equation: Equation| match self.shown(equation.var, ancestor) {
            then if then == self.shown(equation.var, self.node) => equation,
            then => Equation { name: self.first_name(then), ..equation },
        };
        self.equations(vars, style).into_iter().map(as_it_was).collect()
    }

    /// The MGU as it is shown, copied into other terms. Each variable in it is to be written with its first name.
    pub fn mgu_in(self, terms: &mut Terms) -> Result<Substitution, TooLarge> {
        let parent = self.tree[self.node].parent().unwrap_or(self.node);
        let binding = |var| {
            let held = self.env().variables([Term::var(var)]).into_iter();
            let aliased = held.map(|var| (var, self.shown(var, self.node))).filter(|(var, shown)| var != shown);
            let renaming = Substitution(aliased.map(|(var, shown)| Binding { var, value: Term::var(shown) }).collect());
            let value = terms.import(self.env(), Term::var(var))?;
            Ok(Binding { var: self.shown(var, parent), value: renaming.apply(terms, value)? })
        };
        self.replaced().map(binding).collect::<Result<_, _>>().map(Substitution)
    }

    pub fn mgu(self, style: Style) -> Vec<Equation> {
        self.equations(self.bound(), style)
    }

    /// The query's variables keep their own names.
    pub fn as_an_answer(self) -> Self {
        Self { is_an_answer: true, ..self }
    }

    /// The composition of the branch's MGUs, restricted to the query's variables.
    pub fn answer(mut self, style: Style) -> Vec<Equation> {
        self.is_an_answer = true;
        let vars = self.tree.query.named.iter().map(|&index| Var(index));
        let mut answer = self.equations(vars.filter(|&var| self.env().bindings.value(var).is_some()), style);
        // A cycle through a clause's variable needs that variable's equation too.
        let mut next = 0;
        while let Some(cycles) = answer.get(next).map(|equation| equation.value.cycles.clone()) {
            for var in cycles {
                if answer.len() < self.tree.query.named.len() + MAX_CYCLES
                    && answer.iter().all(|known| known.var != var)
                {
                    answer.extend(self.equations([var], style));
                }
            }
            next += 1;
        }
        answer
    }

    /// The values share the style's length, but each gets a little of it.
    pub fn equations(self, vars: impl IntoIterator<Item = Var>, style: Style) -> Vec<Equation> {
        let mut room = style.max_length;
        let equation = |var| {
            let value = self.print(Term::var(var), style.within(room.max(style.max_length.min(LEAST_ROOM))));
            room = room.saturating_sub(value.text.len());
            Equation { var, name: self.name(var), value }
        };
        vars.into_iter().map(equation).collect()
    }
}

const MAX_CYCLES: usize = 32;
const LEAST_ROOM: usize = 40;
