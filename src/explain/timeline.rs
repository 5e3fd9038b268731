//! The order in which the page shows nodes. It is the order of the steps, except under iterative deepening, where
//! each round passes again through what earlier rounds found. The record does not repeat that, so it is added here.

use crate::tree::{NodeId, Tree};

/// Repeated visits are quadratic in the depth, so they are shown for the first rounds only.
const MOST_REVISITS: usize = 20_000;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Beat {
    pub node: NodeId,
    /// The last step that has been taken.
    pub step: usize,
    pub is_revisit: bool,
    /// The depth bound of its round, and the beat at which that round starts.
    pub round: Option<(u32, usize)>,
}

#[derive(Default)]
pub struct Timeline {
    /// The beats of the rounds that are shown in full. The remaining steps follow, one beat each.
    rounds: Vec<Beat>,
}

impl Timeline {
    pub fn new(tree: &Tree) -> Self {
        let (mut beats, mut next_step) = (Vec::new(), 0);
        for (index, &(bound, first)) in tree.rounds.iter().enumerate() {
            if beats.len() - next_step + first > MOST_REVISITS {
                break;
            }
            let (end, round) =
                (tree.rounds.get(index + 1).map_or(tree.steps.len(), |next| next.1), Some((bound, beats.len())));
            let mut catch_up = |beats: &mut Vec<Beat>, until: usize| {
                beats.extend((next_step..until).map(|step| Beat {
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
                    let step = catch_up(&mut beats, 0).max(1) - 1;
                    beats.push(Beat { node, step, is_revisit: true, round });
                } else {
                    let last = tree
                        .subsidiary(node)
                        .map_or(step, |inner| inner.verdict.map_or(end - 1, |(_, last)| last as usize));
                    catch_up(&mut beats, last + 1);
                }
                let at = pending.len();
                pending.extend(tree.children(node));
                pending[at..].reverse();
            }
            catch_up(&mut beats, end);
        }
        // A round that the budget ended has no more to show after its last new node.
        while beats.pop_if(|beat| beat.is_revisit && tree.outcome != Some(crate::tree::Outcome::Complete)).is_some() {}
        Self { rounds: beats }
    }

    fn steps_in_rounds(&self) -> usize {
        self.rounds.last().map_or(0, |beat| beat.step + 1)
    }

    pub fn len(&self, tree: &Tree) -> usize {
        self.rounds.len() + tree.steps.len() - self.steps_in_rounds()
    }

    pub fn beat(&self, tree: &Tree, index: usize) -> Beat {
        self.rounds.get(index).copied().unwrap_or_else(|| {
            let step = index - self.rounds.len() + self.steps_in_rounds();
            Beat { node: tree.steps.get(step).copied().unwrap_or(NodeId::ROOT), step, is_revisit: false, round: None }
        })
    }

    /// The beat at which a step is taken.
    pub fn beat_of(&self, step: usize) -> usize {
        match step.checked_sub(self.steps_in_rounds()) {
            Some(later) => self.rounds.len() + later,
            None => self.rounds.partition_point(|beat| beat.step < step),
        }
    }

    /// The nodes that a beat's round has come to so far, if it is in a round.
    pub fn reached(&self, index: usize) -> Option<impl Iterator<Item = NodeId>> {
        self.rounds.get(index)?.round.map(|(_, start)| self.rounds[start..=index].iter().map(|beat| beat.node))
    }
}
