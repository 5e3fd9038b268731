//! Computation rules: which literal of a goal is resolved next.

use super::builtins::Order;
use super::database::Procedure;
use super::machine::Machine;
use super::unify;
use super::{ComputationRule, Negation};
use crate::term::{Args, Functor, symbol};
use crate::tree::{Flag, Goal, NO_CUT, NodeId, Occurrence};

/// A literal, and what it calls.
#[derive(Clone, Copy)]
pub struct Call {
    pub occurrence: Occurrence,
    pub functor: Functor,
    pub args: Args,
    pub procedure: Procedure,
}

/// Whether a literal may be selected now.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Readiness {
    Ready,
    /// Its meaning depends on what ran before it: it is eligible only when it is first, and nothing after it is.
    OrderDependent,
    /// Arithmetic with unbound inputs, which is selected only if nothing else can be.
    LacksInput,
    /// A negation with variables, under safe negation.
    NotGround,
    /// A `dif/2` whose terms may yet become identical.
    Waiting,
}

pub enum Selection {
    Literal(Call),
    /// Nothing is left but `dif/2` literals that wait: a success.
    OnlyConstraints,
    /// The user is to choose among the literals with these indices.
    ByHand(Vec<usize>),
    Flounders,
}

impl Machine {
    /// Moves the goal's focus to the selected literal.
    #[inline]
    pub fn select(&mut self, node: NodeId) -> Selection {
        let goal = self.tree[node].goal;
        // Inside a library call everything runs as in Prolog.
        let (rule, is_safe) = match node.is_hidden() {
            true => (ComputationRule::Leftmost, false),
            false => (self.rules.select, self.rules.negation == Negation::Safe),
        };
        let chosen = if node.is_hidden() { None } else { self.choices.literal_at(self.tree[node].position) };
        let is_plain = rule == ComputationRule::Leftmost && chosen.is_none() && !is_safe && !goal.has_left();
        let focus = self.tree.goals.focus(goal).map(|occurrence| self.call(occurrence));
        if let Some(call) =
            focus.filter(|call| self.tree[node].has_selection() || (is_plain && call.functor.name != symbol::DIF))
        {
            self.tree[node].set(Flag::HasSelection);
            return Selection::Literal(call);
        }
        let before = || self.tree.goals.left(goal).count() as isize;
        let chosen = chosen
            .map(|index| index as isize - before())
            .filter(|distance| self.eligible(goal, is_safe).iter().any(|(own, _)| own == distance));
        let distance = match rule {
            _ if chosen.is_some() => chosen,
            ComputationRule::Leftmost => self.leftmost(goal, is_safe),
            ComputationRule::Rightmost => self.rightmost(goal, is_safe),
            _ => {
                let (eligible, before) = (self.eligible(goal, is_safe), before());
                let chosen = match rule {
                    ComputationRule::Fair => eligible.iter().min_by_key(|(_, literal)| self.tree[literal.origin].depth),
                    ComputationRule::FewestClauses => {
                        eligible.iter().min_by_key(|(_, literal)| self.unifying_heads(*literal))
                    }
                    ComputationRule::Random => eligible.get((self.random_fraction() * eligible.len() as f64) as usize),
                    _ if eligible.len() > 1 && self.haunting.is_none() => {
                        return Selection::ByHand(
                            eligible.iter().map(|(distance, _)| (distance + before) as usize).collect(),
                        );
                    }
                    _ => eligible.first(),
                };
                chosen.map(|(distance, _)| *distance)
            }
        };
        let Some(distance) = distance else {
            return if self.has_only_constraints(node) { Selection::OnlyConstraints } else { Selection::Flounders };
        };
        self.tree[node].goal = self.tree.goals.shift(goal, distance);
        self.tree[node].set(Flag::HasSelection);
        self.tree.selected(node).map_or(Selection::Flounders, |occurrence| Selection::Literal(self.call(occurrence)))
    }

    pub fn has_only_constraints(&self, node: NodeId) -> bool {
        let (goals, goal) = (&self.tree.goals, self.tree[node].goal);
        goals.right(goal).chain(goals.left(goal)).all(|literal| self.is_waiting(literal))
    }

    /// The `dif/2` literals that the selection at a node has passed over, from left to right.
    pub fn waiting_difs(&self, node: NodeId) -> Vec<Occurrence> {
        let left = self.tree.goals.left(self.tree[node].goal);
        let mut difs: Vec<_> = left.filter(|&literal| self.is_waiting(literal)).collect();
        difs.reverse();
        difs
    }

    /// Whether two terms are not identical, but could become so.
    pub fn is_undecided(&self, pair: Args) -> bool {
        let [left, right] = pair.array();
        !self.env().identical(left, right) && unify::would_unify(self.env(), left, right)
    }

    fn is_waiting(&self, literal: Occurrence) -> bool {
        self.readiness(literal, false) == Readiness::Waiting
    }

    #[inline(always)]
    pub fn call(&self, occurrence: Occurrence) -> Call {
        // Only callable terms are ever put in a goal.
        let callable = self.tree.terms.view(occurrence.literal).callable();
        let (functor, args) = callable.unwrap_or((Functor::new(symbol::FAIL, 0), Args::NONE));
        Call { occurrence, functor, args, procedure: self.database.procedure(functor, args) }
    }

    /// From left to right, each with its distance from the focus.
    fn eligible(&self, goal: Goal, is_safe: bool) -> Vec<(isize, Occurrence)> {
        let mut all: Vec<_> = self.left_of_focus(goal, is_safe).zip(self.tree.goals.left(goal)).collect();
        all.reverse();
        all.extend(self.focus_onwards(goal, is_safe).zip(self.tree.goals.right(goal)));
        let those = |wanted: &[Readiness]| {
            all.iter()
                .filter(|((_, readiness), _)| wanted.contains(readiness))
                .map(|&((distance, _), literal)| (distance, literal))
                .collect::<Vec<_>>()
        };
        Some(those(&[Readiness::Ready, Readiness::OrderDependent]))
            .filter(|ready| !ready.is_empty())
            .unwrap_or_else(|| those(&[Readiness::LacksInput]))
    }

    /// A built-in counts as one clause, and a disjunction as two.
    fn unifying_heads(&mut self, literal: Occurrence) -> usize {
        let (Procedure::Program(id) | Procedure::Library(id)) = self.call(literal).procedure else {
            return match self.call(literal).procedure {
                Procedure::Builtin(builtin) if builtin.order == Order::Disjunction => 2,
                Procedure::Builtin(builtin) => usize::from(!matches!(builtin.name, "fail" | "false")),
                _ => 0,
            };
        };
        let count = self.database.predicate(id).clauses.len();
        let unifies = |&index: &usize| {
            let (clause, frame) = (self.database.predicate(id).clauses[index].0, self.vars);
            self.tentatively(|m| m.unify_renamed(literal.literal, m.tree.clause(clause).head.in_frame(frame), frame))
        };
        (0..count).filter(unifies).count()
    }

    fn leftmost(&self, goal: Goal, is_safe: bool) -> Option<isize> {
        let mut left: Vec<_> = self.left_of_focus(goal, is_safe).collect();
        left.reverse();
        let mut eligible = left.into_iter().chain(self.focus_onwards(goal, is_safe));
        eligible
            .find(|(_, readiness)| !matches!(readiness, Readiness::NotGround | Readiness::Waiting))
            .map(|(distance, _)| distance)
    }

    fn rightmost(&self, goal: Goal, is_safe: bool) -> Option<isize> {
        let right: Vec<_> = self.focus_onwards(goal, is_safe).collect();
        let mut last_resort = None;
        for (distance, readiness) in right.into_iter().rev().chain(self.left_of_focus(goal, is_safe)) {
            match readiness {
                Readiness::Ready | Readiness::OrderDependent => return Some(distance),
                Readiness::LacksInput => last_resort = last_resort.or(Some(distance)),
                Readiness::NotGround | Readiness::Waiting => {}
            }
        }
        last_resort
    }

    /// Nearest first. The focus never moves past an order-dependent literal, so there is none among these.
    fn left_of_focus(&self, goal: Goal, is_safe: bool) -> impl Iterator<Item = (isize, Readiness)> {
        (1..)
            .zip(self.tree.goals.left(goal))
            .map(move |(distance, literal)| (-distance, self.readiness(literal, is_safe)))
    }

    /// The literals up to the first order-dependent one, which is included only if nothing but waiting `dif/2`
    /// literals stands before it.
    fn focus_onwards(&self, goal: Goal, is_safe: bool) -> impl Iterator<Item = (isize, Readiness)> {
        let (mut is_first, mut is_barred) = (true, false);
        (0..).zip(self.tree.goals.right(goal)).map_while(move |(distance, literal)| {
            let readiness = (!is_barred).then(|| self.readiness(literal, is_safe))?;
            is_barred = readiness == Readiness::OrderDependent;
            let is_eligible =
                !is_barred || (is_first && self.tree.goals.left(goal).all(|literal| self.is_waiting(literal)));
            is_first &= readiness == Readiness::Waiting;
            is_eligible.then_some((distance, readiness))
        })
    }

    fn readiness(&self, occurrence: Occurrence, is_safe: bool) -> Readiness {
        self.store.bindings.charge(4);
        let Call { args, procedure, .. } = self.call(occurrence);
        let is_ground = |index| self.env().first_variable(args.get(index)).is_none();
        let order = match procedure {
            Procedure::Builtin(builtin) => builtin.order,
            Procedure::Library(id) if !self.database.predicate(id).is_pure && !self.rules.step_into_library => {
                Order::Dependent
            }
            _ => Order::Free,
        };
        match order {
            Order::Dependent | Order::Effect | Order::Stateful => Readiness::OrderDependent,
            Order::Dif if self.is_undecided(args) => Readiness::Waiting,
            Order::Negation if is_safe && !is_ground(0) => Readiness::NotGround,
            Order::Needs(modes) if !modes.iter().any(|inputs| inputs.iter().all(|&index| is_ground(index))) => {
                Readiness::LacksInput
            }
            Order::Disjunction if self.is_conditional(args) || self.holds_cut(occurrence) => Readiness::OrderDependent,
            _ => Readiness::Ready,
        }
    }

    fn is_conditional(&self, disjuncts: Args) -> bool {
        let first = self.tree.terms.view(disjuncts.get(0));
        first.args_of::<2>(symbol::ARROW).or(first.args_of(symbol::SOFT_ARROW)).is_some()
    }

    fn holds_cut(&self, occurrence: Occurrence) -> bool {
        occurrence.reach != NO_CUT && super::body::literals(self.env(), occurrence.literal)[0].cuts
    }
}
