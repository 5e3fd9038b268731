//! What a run says of its calls, as a tree in which each result follows from those under it.

use crate::diagnose::job::pause;
use crate::diagnose::trial::Trial;
use crate::term::NamedTerm;
use crate::tree::{ClauseId, NodeId, Status, Verdict};
use rustc_hash::FxHashMap;

/// Past this many, a call is looked into by a run of its own.
const MOST_RESULTS: usize = 400;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Kind {
    /// The atom is true. If it is not, the fault is a wrong answer.
    Proved,
    /// The call has no answers but those found. If it has, the fault is a missing answer.
    Exhausted,
}

pub struct CallResult {
    pub kind: Kind,
    pub node: NodeId,
    pub atom: NamedTerm,
    /// The result that this one supports. It comes earlier in the list.
    pub parent: Option<usize>,
    /// The clause that proved it.
    pub clause: Option<ClauseId>,
    /// What it follows from is not all in the list.
    pub is_closed: bool,
}

#[derive(Default)]
struct Collector {
    results: Vec<CallResult>,
    /// For each call so far, the result that it is, or is a part of.
    owners: FxHashMap<NodeId, Option<usize>>,
}

/// The calls in the proof of an answer.
pub async fn of_proof(trial: &Trial, leaf: NodeId) -> Vec<CallResult> {
    let mut collector = Collector::default();
    for (count, pair) in trial.branch(leaf).windows(2).enumerate() {
        if count % 50 == 0 && count < 4 * MOST_RESULTS {
            pause().await;
        }
        collector.add(trial, Kind::Proved, pair[0], leaf, trial.tree()[pair[1]].edge.clause());
    }
    collector.results
}

/// The calls of a whole search.
pub async fn of_search(trial: &Trial) -> Vec<CallResult> {
    let mut collector = Collector::default();
    for (count, node) in trial.tree().main_preorder().filter(|&node| trial.tree()[node].step().is_some()).enumerate() {
        if count % 50 == 0 && count < 4 * MOST_RESULTS {
            pause().await;
        }
        collector.add(trial, Kind::Exhausted, node, node, None);
    }
    collector.results
}

impl Collector {
    /// Notes the call at a node, as it stands at another.
    fn add(&mut self, trial: &Trial, kind: Kind, node: NodeId, at: NodeId, clause: Option<ClauseId>) {
        let parent = trial.tree().caller(node).and_then(|caller| *self.owners.get(&caller)?);
        let own = trial.predicate(node).and_then(|_| self.push(trial, kind, node, at, parent));
        if let Some(own) = own {
            self.results[own].clause = clause;
        }
        self.owners.insert(node, own.or(parent));
        if trial.tree().subsidiary(node).is_some() {
            self.add_enclosed(trial, node, parent);
        }
    }

    /// Under a negation, a condition or `findall/3`, a wrong answer and a missing one can each lead to the other.
    fn add_enclosed(&mut self, trial: &Trial, owner: NodeId, parent: Option<usize>) {
        let tree = trial.tree();
        let Some(inner) = tree.subsidiary(owner) else { return };
        let is_outermost = |node: NodeId| {
            let mut inside = trial.callers(node).take_while(|&caller| caller != owner).take(50);
            trial.predicate(node).is_some() && inside.all(|caller| trial.predicate(caller).is_none())
        };
        for node in tree.preorder(inner.root).take(5 * MOST_RESULTS).filter(|&node| tree[node].step().is_some()) {
            let first = self.results.len();
            if first >= MOST_RESULTS {
                return parent.into_iter().for_each(|parent| self.results[parent].is_closed = true);
            }
            if !is_outermost(node) {
                continue;
            }
            let is_exit = |&below: &NodeId| {
                let next = tree.goals.focus(tree[below].goal).filter(|_| tree[below].status != Status::Success);
                let has_exited = |node: NodeId| next.is_none_or(|next| tree[next.origin].depth <= tree[node].depth);
                tree[below].step().is_some() && has_exited(node)
            };
            let mut last_exit: Option<NodeId> = None;
            for exit in tree.own_preorder(node).skip(1).take(5 * MOST_RESULTS).filter(is_exit) {
                if !last_exit.is_some_and(|last| tree.upwards(exit).take(200).any(|above| above == last)) {
                    self.push(trial, Kind::Proved, node, exit, parent);
                    last_exit = Some(exit);
                }
            }
            // A search that stopped at its first success says nothing of the other answers.
            if last_exit.is_none() || inner.verdict.is_some_and(|(verdict, _)| verdict != Verdict::Succeeds) {
                self.push(trial, Kind::Exhausted, node, node, parent);
            }
            self.results[first..].iter_mut().for_each(|result| result.is_closed = true);
        }
    }

    fn push(&mut self, trial: &Trial, kind: Kind, node: NodeId, at: NodeId, parent: Option<usize>) -> Option<usize> {
        let atom = (self.results.len() < MOST_RESULTS).then(|| trial.named(at, trial.literal(node))).flatten();
        let Some(atom) = atom else {
            self.results[parent?].is_closed = true;
            return None;
        };
        self.results.push(CallResult { kind, node, atom, parent, clause: None, is_closed: false });
        Some(self.results.len() - 1)
    }
}
