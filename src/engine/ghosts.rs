//! Growing the branches that cuts pruned, to show what would have been there.

use super::agenda::{Agenda, Kind, Task};
use super::subsidiary::{Aim, Search};
use super::{Budget, Engine, SearchRule};
use crate::tree::NodeId;

const MOST_BRANCHES: usize = 24;
const NODES_PER_BRANCH: usize = 24;
const FUEL_PER_BRANCH: u64 = 100_000;

impl Engine {
    /// Whether a task that a cut takes is kept for [`Self::grow_ghosts`].
    pub(super) fn keeps_for_ghosts(&self, task: Task) -> bool {
        let is_real = !task.node.is_hidden() && self.machine.haunting.is_none();
        self.machine.rules.ghosts && is_real && task.kind != Kind::Resume && self.cut_tasks.len() < MOST_BRANCHES
    }

    /// Ghosts take no steps, give no answers and have no effects. The search cannot go on afterwards.
    pub fn grow_ghosts(&mut self) {
        // A ghost would see the database as it is at the end, not as it was at the cut.
        if !self.tree().effects.changes.is_empty() {
            return;
        }
        let (outcome, budget) = (self.machine.tree.outcome, self.budget);
        for task in std::mem::take(&mut self.cut_tasks) {
            let Some(step) = self.tree()[task.node].pruned_at() else { continue };
            self.machine.tree[task.node].haunt(step);
            let mut agenda = Agenda::new(SearchRule::BreadthFirst, task.depth, false);
            agenda.push(task);
            self.searches = vec![Search::new(Aim::Answers, NodeId::NONE, agenda)];
            self.budget =
                Budget { nodes: self.tree().len() + self.reserved + NODES_PER_BRANCH, depth: None, answers: None };
            (self.machine.haunting, self.machine.tree.outcome) = (Some(step), None);
            self.ghost_depth = task.depth;
            self.run(FUEL_PER_BRANCH);
        }
        (self.machine.tree.outcome, self.budget) = (outcome, budget);
    }
}
