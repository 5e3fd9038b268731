//! The questions about an edge of the tree: the renamed clause, the MGU and the resolvent.

use super::drills::{self, TERM};
use super::judge::{Judge, ResolutionStep, Typed};
use super::tree_questions::Examiner;
use super::{Field, Question, Reply};
use crate::document::Level;
use crate::explain;
use crate::message::msg;
use crate::term::{Term, Var};
use crate::tree::{ClauseId, Edge, Equation, NodeId};

const MOST_BINDINGS: usize = 60;

impl Examiner<'_, '_> {
    /// The step that made a node. It is not asked for if its terms are cyclic, or too large to show.
    pub fn arrive(&mut self, node: NodeId) {
        let tree = self.viewer.tree;
        let question =
            tree[node].parent().filter(|_| self.level != Level::Choose).and_then(|parent| match tree[node].edge {
                Edge::Clause(clause) => self.resolution(parent, node, clause),
                Edge::Cut | Edge::Negation | Edge::Builtin if self.level == Level::Resolvents => {
                    self.remainder(parent, node)
                }
                _ => None,
            });
        self.schedule.announce(node, self.now());
        if let Some(question) = question {
            self.ask(tree[node].parent().unwrap_or(node), question);
        }
        self.schedule.appears[node.index()] = self.now();
    }

    fn resolution(&mut self, parent: NodeId, node: NodeId, id: ClauseId) -> Option<Question> {
        let notation = self.viewer.notation;
        let mut context = self.context();
        let given = self.goal(parent, true);
        let selected = self.literals(parent).1?;
        let written = self.clause_text(id);
        let goal = context.import_goal(self.viewer.at(parent))?;
        let so_far = drills::answers(self.viewer, &mut context, &[parent], 1).ok()?.0;
        let older = so_far
            .variables
            .iter()
            .copied()
            .map(Term::var)
            .chain(so_far.answers[0].0.iter().map(|binding| binding.value));
        let in_use = context.space.env().variables(goal.iter().copied().chain(older));
        let recorded = self.step_variables(parent, node);
        let resolvent = self.goal(node, false).1.text();
        let reading = self.viewer.at(node);
        let variant = notation.variant(reading, TERM)?;
        let mgu = notation.mgu_pieces(reading, TERM, MOST_BINDINGS).concat();
        let head = reading.variant_parts(TERM)?.0;
        let clause = context.import_variant(reading)?;
        let bindings = reading.mgu(notation.value_style(TERM));
        let is_whole = |binding: &Equation| !binding.value.shortened && binding.value.cycles.is_empty();
        let asks_resolvent = self.level == Level::Resolvents;
        if bindings.len() > MOST_BINDINGS
            || !bindings.iter().all(is_whole)
            || (asks_resolvent && context.clone().import_goal(reading).is_none())
        {
            return None;
        }
        let is_success = reading.tree[node].goal.is_empty();
        let has_variables = !context.space.env().variables(clause.iter().copied()).is_empty();
        let fields = [
            (has_variables, Field { start: written, ..Field::new(msg!("field-variant"), false) }, variant),
            (true, Field::new(msg!("field-mgu"), bindings.is_empty()), mgu.clone()),
            (asks_resolvent, Field::new(msg!("field-resolvent"), is_success), resolvent),
        ];
        let (fields, texts): (_, Vec<_>) =
            fields.into_iter().filter(|(is_asked, ..)| *is_asked).map(|(_, field, text)| (field, text)).unzip();
        let mut hints = vec![msg!("hint-step"), msg!("hint-pair", literal = self.viewer.literal(parent), head = head)];
        hints.extend(asks_resolvent.then(|| msg!("hint-resolvent", mgu = mgu)));
        let recorded = recorded
            .into_iter()
            .map(|(name, var, is_unbound)| (context.space.variable(&name), var, is_unbound))
            .collect();
        let context = context.allowing_fresh_names(self.viewer.tree, &[&texts[..], &[given.1.text()]].concat());
        let judge = Judge::Typed(
            context.into(),
            Typed::Step(ResolutionStep { goal, selected, clause, in_use, node, recorded }),
        );
        let prompt = msg!("ask-step", clause = explain::clause_label(self.viewer.tree.clause(id)));
        Some(Question {
            givens: vec![given, (msg!("column-clause"), self.clause_line(id))],
            fields,
            hints,
            ..Question::new(prompt, judge, Reply { chosen: Vec::new(), texts })
        })
    }

    /// The variables of the selected literal and the clause: the name of each, and whether the step leaves it unbound.
    fn step_variables(&mut self, parent: NodeId, node: NodeId) -> Vec<(String, Var, bool)> {
        let tree = self.viewer.tree;
        let older = self.viewer.at(parent).env().variables(tree.selected(parent).map(|selected| selected.literal));
        let reading = self.viewer.at(node);
        let described =
            |var| (reading.first_name(reading.shown(var, parent)), var, reading.env().bindings.value(var).is_none());
        older.into_iter().chain((tree[parent].vars..tree[node].vars).map(Var)).map(described).collect()
    }

    fn remainder(&mut self, parent: NodeId, node: NodeId) -> Option<Question> {
        let tree = self.viewer.tree;
        // Which solution is meant, and what a built-in calls a new variable, cannot be guessed.
        if tree.children(parent).count() > 1
            || (tree[node].edge == Edge::Builtin && tree[node].vars > tree[parent].vars)
        {
            return None;
        }
        let mut context = self.context();
        let given = self.goal(parent, true);
        let text = self.goal(node, false).1.text();
        context.import_goal(self.viewer.at(parent))?;
        let goal = context.import_goal(self.viewer.at(node))?;
        let prompt = msg!("ask-remainder", literal = self.viewer.literal(parent));
        let key = Reply { chosen: Vec::new(), texts: vec![text] };
        let fields = vec![Field::new(msg!("field-resolvent"), goal.is_empty())];
        let hints = vec![msg!("hint-remainder")];
        Some(Question {
            givens: vec![given],
            fields,
            hints,
            ..Question::new(prompt, Judge::Typed(context.into(), Typed::Goal(goal)), key)
        })
    }
}
