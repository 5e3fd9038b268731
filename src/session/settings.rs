//! Changing the settings: rules, limits, the view, choices by hand, and what the tree is compared with.

use super::{Run, Session};
use crate::document::{Document, View};
use crate::message::Message;
use crate::runtime::{Budget, Choice};
use crate::sld::{ComputationRule, Negation, SearchRule};
use crate::tree::{Edge, Limit, Outcome, Purpose};

impl Session {
    pub(super) fn set(&mut self, name: &str, value: &str) {
        let before = self.document.look.notation;
        self.change(|document| document.set(name, value));
        if name == "style" || self.document.look.notation != before {
            self.remember_notation();
        }
    }

    /// Applies a change, and does no more to the trees than it needs.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Document) -> Result<(), Message>) {
        let before = self.document.clone();
        self.notices.extend(change(&mut self.document).err());
        let view = self.document.look.view;
        if view == View::Compare && self.document.versus.is_empty() && before.look.view != view {
            self.document.versus = self.run.iter().map(telling_contrast).collect();
        }
        self.work.save_if_kept(&self.document);
        let (old, new) = (before.budget, self.document.budget);
        let can_go_on = !self.document.rules.ghosts
            && new.nodes >= old.nodes
            && new.answers.unwrap_or(usize::MAX) >= old.answers.unwrap_or(usize::MAX);
        if self.fresh_run().is_none() || !self.document.has_the_tree_of(&before) || (old != new && !can_go_on) {
            // Showing what was pruned is no reason to lose one's place.
            self.document.step = self
                .run
                .as_ref()
                .filter(|run| before.rules.ghosts != self.document.rules.ghosts && !run.is_at_end())
                .map(Run::step);
            if self.document.bench == before.bench && self.bench.is_some() && !self.is_at_end() {
                self.document.step = Some(self.steps().0);
            }
            return self.rebuild();
        }
        if (view, &self.document.versus) != (before.look.view, &before.versus) {
            self.start_second_run(self.run.as_ref().filter(|run| !run.is_at_end()).map(Run::step));
        }
        let (look, catalogue) = (self.document.look, self.catalogue.clone());
        for run in self.runs() {
            run.set_look(look, catalogue.clone());
            if old != new {
                run.extend(new);
            }
        }
        self.grow();
    }

    /// Raises the limit at which the search stopped.
    pub(super) fn go_further(&mut self) {
        const DEEPER: u32 = 4;
        let outcome =
            self.runs().map(|run| run.tree().outcome).find(|outcome| *outcome != Some(Outcome::Complete)).flatten();
        let budget = self.document.budget;
        self.runs().for_each(|run| run.extend(budget));
        self.change(|Document { budget, .. }| {
            match outcome {
                Some(Outcome::Limit(Limit::Depth)) => {
                    budget.depth = budget.depth.map(|depth| depth.saturating_add(DEEPER))
                }
                Some(Outcome::Limit(Limit::Answers)) => {
                    budget.answers = budget.answers.map(|answers| answers.saturating_mul(2))
                }
                Some(Outcome::Limit(Limit::Work)) => {
                    budget.nodes = budget.nodes.max(Budget::default().nodes).saturating_mul(2)
                }
                Some(_) => budget.nodes = budget.nodes.saturating_mul(2),
                None => {}
            }
            Ok(())
        });
    }

    pub(super) fn limit_depth(&mut self) {
        let depth = self.runs().find(|run| run.tree().outcome != Some(Outcome::Complete)).map(|run| run.useful_depth());
        self.change(|Document { budget, .. }| {
            *budget = Budget { depth, nodes: budget.nodes.max(Budget::default().nodes), ..*budget };
            Ok(())
        });
    }

    /// Makes the first of the choices on offer that fits. False if none does.
    pub(super) fn choose(&mut self, fits: impl Fn(crate::tree::NodeId, Choice) -> bool) -> bool {
        let options = self.fresh_run().map_or(&[][..], |run| run.engine.options());
        let Some(&(_, choice)) = options.iter().find(|(node, choice)| fits(*node, *choice)) else { return false };
        self.change(|document| {
            document.choices.0.push(choice);
            Ok(())
        });
        true
    }

    /// Takes back the last choice, and hands that decision to the user again if a rule has taken over.
    pub(super) fn undo_choice(&mut self) {
        self.change(|Document { choices, rules, .. }| {
            match choices.0.pop() {
                Some(Choice::Literal(..)) => rules.select = ComputationRule::ByHand,
                Some(Choice::Node(_)) => rules.search = SearchRule::ByHand,
                None => {}
            }
            Ok(())
        });
    }
}

/// The one setting whose change is most likely to teach something about this tree.
fn telling_contrast(run: &Run) -> (String, String) {
    let (tree, rules) = (run.tree(), run.document.rules);
    let (name, value) = match rules.select {
        _ if rules.search != SearchRule::DepthFirst => ("search", "dfs"),
        _ if rules.negation != Negation::Prolog => ("negation", "prolog"),
        ComputationRule::Leftmost if tree.ids().any(|node| tree[node].edge == Edge::Cut) => ("cuts", "false"),
        ComputationRule::Leftmost if tree.ids().any(|node| tree[node].is_cyclic()) => ("occurs-check", "true"),
        ComputationRule::Leftmost if tree.subsidiaries.iter().any(|inner| inner.purpose == Purpose::Negation) => {
            ("negation", "safe")
        }
        ComputationRule::Leftmost if tree.outcome == Some(Outcome::Limit(Limit::Nodes)) => ("search", "bfs"),
        ComputationRule::Leftmost => ("select", "rightmost"),
        _ => ("select", "leftmost"),
    };
    (name.into(), value.into())
}
