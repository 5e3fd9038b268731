//! The order in which the page shows nodes. It is the order of the steps, except under iterative deepening, where
//! each round passes again through what earlier rounds found. The record does not repeat that, so it is added here.

use crate::tree::{NodeId, Tree};

/// Repeated visits are quadratic in the depth, so they are shown for the first rounds only.
const MOST_REVISITS: usize = 20_000;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Visit {
    pub node: NodeId,
    /// The last step that has been taken.
    pub step: usize,
    pub is_revisit: bool,
    /// The depth bound of its round, and the visit at which that round starts.
    pub round: Option<(u32, usize)>,
}

#[derive(Default)]
pub struct Timeline {
    /// The visits of the rounds that are shown in full. The remaining steps follow, one visit each.
    rounds: Vec<Visit>,
}

impl Timeline {
    pub fn new(tree: &Tree) -> Self {
        let mut visits = Vec::new();
        let mut next_step = 0;
        for (index, &(bound, first)) in tree.rounds.iter().enumerate() {
            if visits.len() - next_step + first > MOST_REVISITS {
                break;
            }
            let end = tree.rounds.get(index + 1).map_or(tree.steps.len(), |next| next.1);
            let round = Some((bound, visits.len()));
            let mut catch_up = |visits: &mut Vec<Visit>, until: usize| {
                visits.extend((next_step..until).map(|step| Visit {
                    node: tree.steps[step],
                    step,
                    is_revisit: false,
                    round,
                }));
                next_step = next_step.max(until);
                next_step
            };
            let mut pending = vec![NodeId::ROOT];
            while let Some(node) = pending.pop() {
                let Some(step) = tree[node].step().map(|step| step as usize).filter(|&step| step < end) else {
                    continue;
                };
                if step < first {
                    let step = catch_up(&mut visits, 0).max(1) - 1;
                    visits.push(Visit { node, step, is_revisit: true, round });
                } else {
                    let last = tree
                        .subsidiary(node)
                        .map_or(step, |inner| inner.verdict.map_or(end - 1, |(_, last)| last as usize));
                    catch_up(&mut visits, last + 1);
                }
                let at = pending.len();
                pending.extend(tree.children(node));
                pending[at..].reverse();
            }
            catch_up(&mut visits, end);
        }
        // A round that the budget ended has no more to show after its last new node.
        while visits.pop_if(|visit| visit.is_revisit && tree.outcome != Some(crate::tree::Outcome::Complete)).is_some()
        {
        }
        Self { rounds: visits }
    }

    fn steps_in_rounds(&self) -> usize {
        self.rounds.last().map_or(0, |visit| visit.step + 1)
    }

    pub fn len(&self, tree: &Tree) -> usize {
        self.rounds.len() + tree.steps.len() - self.steps_in_rounds()
    }

    pub fn visit(&self, tree: &Tree, index: usize) -> Visit {
        self.rounds.get(index).copied().unwrap_or_else(|| {
            let step = index - self.rounds.len() + self.steps_in_rounds();
            Visit { node: tree.steps.get(step).copied().unwrap_or(NodeId::ROOT), step, is_revisit: false, round: None }
        })
    }

    /// The visit at which a step is taken.
    pub fn visit_of(&self, step: usize) -> usize {
        match step.checked_sub(self.steps_in_rounds()) {
            Some(later) => self.rounds.len() + later,
            None => self.rounds.partition_point(|visit| visit.step < step),
        }
    }

    /// The nodes that a visit's round has come to so far, if it is in a round.
    pub fn reached(&self, index: usize) -> Option<impl Iterator<Item = NodeId>> {
        self.rounds.get(index)?.round.map(|(_, start)| self.rounds[start..=index].iter().map(|visit| visit.node))
    }
}
