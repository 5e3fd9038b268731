//! Which literals of a goal a computation rule may choose among.
//!
//! In pure logic, all of them. But the meaning of `var(X)`, `write(X)` or `!` depends on what ran before it, so such a
//! literal is a wall: it is eligible only when it is first, and nothing to its right is. Other literals must wait for
//! their variables: `dif/2` and its kin, a negation under safe negation, and arithmetic, which is the last resort.

use super::{Call, Resolver, waiting};
use crate::program::{Order, Procedure, body};
use crate::term::{Args, ListEnd, symbol};
use crate::tree::{Goal, NO_CUT, Occurrence};

#[derive(Clone, Copy)]
pub struct Eligibility {
    /// Only ground negative literals may be selected.
    pub is_negation_safe: bool,
    /// A library predicate is resolved like the program's, so it is no wall even if its clauses hold one.
    pub resolves_library: bool,
}

/// A literal that no wall stands before.
#[derive(Clone, Copy)]
pub struct Candidate {
    /// Its distance from the goal's focus, which is negative to the left.
    pub offset: isize,
    pub occurrence: Occurrence,
    pub(super) readiness: Readiness,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub(super) enum Readiness {
    Ready,
    /// Arithmetic with unbound inputs.
    LacksInput,
    Delayed,
}

/// What a literal is to those around it.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Free(Readiness),
    Wall,
    /// A wall may be selected in spite of it.
    Waiting,
}

impl Eligibility {
    /// From left to right: the literals that are ready, or if none is, those that lack input.
    pub fn of(self, resolver: &Resolver, goal: Goal) -> Vec<Candidate> {
        let mut all: Vec<_> = self.rightwards(resolver, goal).collect();
        let has_ready = all.iter().any(|candidate| candidate.readiness == Readiness::Ready);
        all.retain(|candidate| candidate.readiness == if has_ready { Readiness::Ready } else { Readiness::LacksInput });
        all
    }

    pub(super) fn rightwards(self, resolver: &Resolver, goal: Goal) -> impl Iterator<Item = Candidate> {
        let left: Vec<_> = self.left_of_focus(resolver, goal).collect();
        left.into_iter().rev().chain(self.focus_onwards(resolver, goal))
    }

    pub(super) fn leftwards(self, resolver: &Resolver, goal: Goal) -> impl Iterator<Item = Candidate> {
        let right: Vec<_> = self.focus_onwards(resolver, goal).collect();
        right.into_iter().rev().chain(self.left_of_focus(resolver, goal))
    }

    /// Nearest first. The focus never moves past a wall, so there is none among these.
    fn left_of_focus(self, resolver: &Resolver, goal: Goal) -> impl Iterator<Item = Candidate> {
        (1..).zip(resolver.tree.goals.left(goal)).map(move |(distance, occurrence): (isize, _)| Candidate {
            offset: -distance,
            occurrence,
            readiness: self.role(resolver, occurrence).readiness(),
        })
    }

    /// The literals up to the first wall, which is included only if nothing but waiting literals stands before it.
    fn focus_onwards(self, resolver: &Resolver, goal: Goal) -> impl Iterator<Item = Candidate> {
        let mut all_wait_so_far = true;
        let mut is_past_a_wall = false;
        (0..).zip(resolver.tree.goals.right(goal)).map_while(move |(offset, occurrence)| {
            if is_past_a_wall {
                return None;
            }
            let role = self.role(resolver, occurrence);
            is_past_a_wall = role == Role::Wall;
            let is_first = || resolver.tree.goals.left(goal).all(|literal| waiting::is_waiting(resolver, literal));
            let is_eligible = role != Role::Wall || (all_wait_so_far && is_first());
            all_wait_so_far &= role == Role::Waiting;
            is_eligible.then_some(Candidate { offset, occurrence, readiness: role.readiness() })
        })
    }

    fn role(self, resolver: &Resolver, occurrence: Occurrence) -> Role {
        resolver.store.bindings.charge(4);
        let Call { args, procedure, .. } = resolver.call(occurrence);
        let is_ground = |index| resolver.env().first_variable(args.get(index)).is_none();
        let is_list = |index| resolver.env().list(args.get(index)).1 == ListEnd::Nil;
        let order = match procedure {
            Procedure::Builtin(builtin) => builtin.order,
            Procedure::Library(id) if !resolver.database.predicate(id).is_pure && !self.resolves_library => {
                Order::Dependent
            }
            _ => Order::Free,
        };
        match order {
            Order::Dependent | Order::Effect | Order::Stateful => Role::Wall,
            Order::Disjunction if is_conditional(resolver, args) || holds_cut(resolver, occurrence) => Role::Wall,
            Order::Waits(_) if waiting::is_waiting(resolver, occurrence) => Role::Waiting,
            Order::Global { lists, ground }
                if !(lists.iter().all(|&index| is_list(index)) && ground.iter().all(|&index| is_ground(index))) =>
            {
                Role::Free(Readiness::LacksInput)
            }
            Order::Negation if self.is_negation_safe && !is_ground(0) => Role::Free(Readiness::Delayed),
            Order::Needs(modes) if !modes.iter().any(|inputs| inputs.iter().all(|&index| is_ground(index))) => {
                Role::Free(Readiness::LacksInput)
            }
            _ => Role::Free(Readiness::Ready),
        }
    }
}

impl Role {
    fn readiness(self) -> Readiness {
        match self {
            Role::Free(readiness) => readiness,
            Role::Wall => Readiness::Ready,
            Role::Waiting => Readiness::Delayed,
        }
    }
}

fn is_conditional(resolver: &Resolver, disjuncts: Args) -> bool {
    let first = resolver.tree.terms.view(disjuncts.get(0));
    first.args_of::<2>(symbol::ARROW).or(first.args_of(symbol::SOFT_ARROW)).is_some()
}

fn holds_cut(resolver: &Resolver, occurrence: Occurrence) -> bool {
    occurrence.reach != NO_CUT && body::literals(resolver.env(), occurrence.literal)[0].cuts
}
