//! Reading a node: its goal, its renamed clause, its MGU and the bindings so far.

use super::{Clause, ClauseId, Edge, NodeId, Occurrence, Renaming, Store, Tree};
use crate::syntax::{Printed, Printer, Style};
use crate::term::{Bindings, Env, Term, Var};

/// A picture holds the top of a tree as well as the current node. Nodes up to this depth are read with a store of their
/// own, so that the other can stay a million steps down.
const SHALLOW: u32 = 4096;

/// A binding store for reading. Moving it costs the distance moved, so read nearby nodes one after another.
#[derive(Default)]
pub struct Cursor {
    store: Store,
    /// The nodes from the root to the current one, by depth.
    branch: Vec<NodeId>,
    /// The same two for the other side of [`SHALLOW`].
    other: (Store, Vec<NodeId>),
    is_deep: bool,
}

impl Cursor {
    pub fn at<'a>(&'a mut self, tree: &'a Tree, node: NodeId, renaming: Renaming) -> Reading<'a> {
        self.experiment(tree, node);
        Reading { tree, node, cursor: self, renaming, trial: None }
    }

    /// Reads with the bindings of an experiment in place, and with a clause renamed apart for the next step.
    pub fn trying<'a>(&'a self, tree: &'a Tree, node: NodeId, clause: ClauseId, renaming: Renaming) -> Reading<'a> {
        Reading { tree, node, cursor: self, renaming, trial: Some(clause) }
    }

    /// The bindings at a node, to try something on. The next move undoes it.
    pub fn experiment(&mut self, tree: &Tree, node: NodeId) -> &mut Bindings {
        if std::mem::replace(&mut self.is_deep, tree[node].depth > SHALLOW) != self.is_deep {
            std::mem::swap(&mut self.store, &mut self.other.0);
            std::mem::swap(&mut self.branch, &mut self.other.1);
        }
        self.store.move_to(tree, node);
        self.branch.resize(tree[node].depth as usize + 1, NodeId::NONE);
        for above in tree.upwards(node) {
            if std::mem::replace(&mut self.branch[tree[above].depth as usize], above) == above {
                break;
            }
        }
        &mut self.store.bindings
    }
}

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
    cursor: &'a Cursor,
    renaming: Renaming,
    trial: Option<ClauseId>,
}

impl<'a> Reading<'a> {
    pub fn env(self) -> Env<'a> {
        Env::new(&self.tree.terms, &self.cursor.store.bindings)
    }

    /// A clause's variable is named after the depth of its step. One that a built-in made, or that a condition or
    /// a library predicate left unbound, is `_G` and a number.
    pub fn name(self, var: Var) -> String {
        let (tree, branch) = (self.tree, &self.cursor.branch);
        let depth = branch.partition_point(|&node| tree[node].vars <= var.0);
        let mut name = match branch.get(depth).map(|&node| tree[node].edge).or(self.trial.map(Edge::Clause)) {
            _ if depth == 0 => return tree.query.names[var.0 as usize].clone(),
            Some(Edge::Clause(clause)) => {
                let index = var.0 - tree[branch[depth - 1]].vars;
                self.renaming.rename(&tree.clause(clause).names[index as usize], depth as u32)
            }
            _ => format!("_G{}", var.0 + 1 - tree.query.names.len() as u32),
        };
        // No name made above ends in `_`, so this cannot run into another.
        while tree.query.taken.contains(&name) {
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
        let (goals, node) = (&self.tree.goals, &self.tree[self.node]);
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
        let (tree, store, node) = (self.tree, &self.cursor.store, &self.tree[self.node]);
        let parent = node.parent().unwrap_or(self.node);
        // The working variables of a built-in are no part of the step.
        let known = if matches!(node.edge, Edge::Clause(_)) { node.vars } else { tree[parent].vars };
        store.since(tree, parent).map(|binding| binding.var).filter(move |var| var.0 < known)
    }

    /// The variables of an ancestor's goal that the steps from there to here bound. With their values here, they are
    /// the composition of those steps' MGUs, restricted to that goal.
    pub fn bound_since(self, ancestor: NodeId) -> impl Iterator<Item = Var> + 'a {
        let known = self.tree[ancestor].vars;
        self.cursor.store.since(self.tree, ancestor).map(|binding| binding.var).filter(move |var| var.0 < known)
    }

    pub fn mgu(self, style: Style) -> Vec<Equation> {
        self.equations(self.bound(), style)
    }

    /// The composition of the branch's MGUs, restricted to the query's variables.
    pub fn answer(self, style: Style) -> Vec<Equation> {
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

    /// What an answer still requires: the `dif/2` literals that are waiting at a success leaf.
    pub fn constraints(self, style: Style) -> Vec<String> {
        self.goal(style).into_iter().map(|literal| literal.text).collect()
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
