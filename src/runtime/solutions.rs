//! Built-ins and library predicates with several solutions: one child each, made lazily.
//!
//! The record stays one solution ahead of the search, so that a cut has a node to prune if and only if a solution is
//! left. It looks ahead only while nothing could tell: an exception or a side effect waits for its turn.

use super::exceptions::throw;
use super::search::{Aim, Producer, Search};
use super::state::{State, Stepped};
use super::subsidiary::come_back;
use crate::builtins::Solutions;
use crate::program::Exception;
use crate::sld::cut::{Alternative, Kind};
use crate::tree::{Edge, Limit, NodeId, Status};

/// The work that a library call may spend on a solution that nobody has asked for yet.
const LOOK_AHEAD_WORK: u64 = 100_000;

/// The candidates of one built-in are tried without a pause, so the work on them is bounded.
const MOST_WORK_FOR_A_SOLUTION: u64 = 20_000_000;

/// Makes the solution that the search has asked for. `solutions` is kept, unless it has no more.
pub fn ask(state: &mut State, node: NodeId, mut solutions: Solutions) -> Stepped {
    let stepped = match next_solution(state, node, &mut solutions) {
        Ok(Some(solution)) => {
            state.search.agenda.push(solution);
            Ok(())
        }
        Ok(None) => {
            state.close(node, Status::Failure);
            return Ok(());
        }
        Err(exception) => throw(state, node, exception),
    };
    state.producers.insert(node, Producer::Builtin(solutions));
    stepped
}

/// Makes the sibling after a solution, which is then visited.
pub fn look_ahead(state: &mut State, solution: Alternative) -> Stepped {
    let owner = state.tree()[solution.node].above().unwrap_or(NodeId::ROOT);
    let visit = Alternative::new(state.tree(), solution.node, Kind::Child);
    match state.producers.remove(&owner) {
        Some(Producer::Builtin(mut solutions)) => {
            let next = match next_solution(state, owner, &mut solutions) {
                Err(Exception::Limit(limit)) => Err(limit),
                Err(_) => set_aside(state, owner).map(Some),
                Ok(next) => Ok(next),
            };
            if !matches!(next, Ok(None)) {
                state.producers.insert(owner, Producer::Builtin(solutions));
            }
            if let Some(next) = next? {
                state.search.agenda.push(next);
            }
            state.search.agenda.put_back(visit);
        }
        Some(Producer::Library(searches)) => {
            state.search.agenda.put_back(visit);
            wake(state, searches, Some(state.work() + LOOK_AHEAD_WORK));
        }
        None => state.search.agenda.put_back(visit),
    }
    Ok(())
}

/// Goes on with a call whose next solution could not be made in advance.
pub fn resume(state: &mut State, owner: NodeId) -> Stepped {
    state.reserved -= 1;
    match state.producers.remove(&owner) {
        Some(Producer::Library(searches)) => wake(state, searches, None),
        Some(Producer::Builtin(solutions)) => ask(state, owner, solutions).inspect_err(|_| state.reserved += 1)?,
        None => {}
    }
    Ok(())
}

/// Gives the owner of the innermost search, a library call, the child for a success leaf.
pub fn export_solution(state: &mut State, leaf: NodeId) -> Stepped {
    let owner = state.search.owner;
    state.room(owner, 1)?;
    let Some(search) = state.leave() else { return Ok(()) };
    let child = come_back(state.resolver(), owner, leaf, Edge::Builtin, None);
    state.tree_mut().adopt(owner, child);
    let may_have_more = !search.agenda.frontier.is_empty();
    let solution = Alternative::new(state.tree(), child, if may_have_more { Kind::Solution } else { Kind::Child });
    if search.look_ahead_until.is_some() {
        state.search.agenda.push_second(solution);
    } else {
        state.search.agenda.push(solution);
    }
    if may_have_more {
        let search = Search { success: None, aim: Aim::Library(None), ..search };
        state.producers.insert(owner, Producer::Library(vec![search]));
    }
    Ok(())
}

/// Leaves a step of a library call until its solution is really asked for.
pub fn put_off(state: &mut State, alternative: Alternative) {
    state.search.agenda.put_back(alternative);
    state.search.look_ahead_until = Some(0);
}

/// Suspends the library call that is looking ahead, with the searches inside it.
pub fn stop_looking_ahead(state: &mut State) -> Stepped {
    let ahead = state.outer.iter().rev().take_while(|search| search.look_ahead_until.is_some());
    let owner = ahead.last().unwrap_or(&state.search).owner;
    let more = set_aside(state, owner)?;
    let mut searches: Vec<_> =
        std::iter::from_fn(|| state.search.look_ahead_until.and_then(|_| state.leave())).collect();
    searches.reverse();
    state.producers.insert(owner, Producer::Library(searches));
    state.search.agenda.push_second(more);
    Ok(())
}

/// The alternative for the solutions of `owner` that have not been made.
fn set_aside(state: &mut State, owner: NodeId) -> Result<Alternative, Limit> {
    state.room(owner, 1)?;
    state.reserved += 1;
    Ok(Alternative::new(state.tree(), owner, Kind::MoreSolutions))
}

fn wake(state: &mut State, searches: Vec<Search>, look_ahead_until: Option<u64>) {
    for search in searches {
        state.enter(Search { look_ahead_until, ..search });
    }
}

/// Records the next solution as a child of `node`.
fn next_solution(state: &mut State, node: NodeId, solutions: &mut Solutions) -> Result<Option<Alternative>, Exception> {
    let give_up = state.work() + MOST_WORK_FOR_A_SOLUTION;
    loop {
        state.resolver().start_from(node);
        state.resolver().store.bindings.charge(8);
        state.context.retracts = None;
        match (solutions.attempt)(&mut state.context, solutions.next)? {
            Some(true) => break,
            Some(false) if state.work() > give_up => return Err(Exception::Limit(Limit::Work)),
            Some(false) => solutions.next += 1,
            None => return Ok(None),
        }
    }
    state.room(node, 1).map_err(Exception::Limit)?;
    solutions.next += 1;
    let edge = state.context.retracts.map_or(Edge::Builtin, Edge::Retract);
    let resolver = state.resolver();
    let child = resolver.record(node, edge, resolver.rest(node));
    resolver.tree.adopt(node, child);
    Ok(Some(Alternative::new(&resolver.tree, child, Kind::Solution)))
}

#[cfg(test)]
mod tests {
    use crate::builtins::{Solutions, consult};
    use crate::program::Exception;
    use crate::runtime::{Budget, Choices, Engine, Rules, selection};
    use crate::syntax::Syntax;
    use crate::tree::{NodeId, Outcome};

    /// Runs a query whose first literal is made to have two solutions and then throw.
    fn run(query: &str) -> (Outcome, usize) {
        let loaded = consult("", Syntax::Prolog).with_query(query).0.unwrap();
        let mut engine = Engine::new(loaded, Rules::default(), Budget::default(), "", &Choices::default());
        engine.state.search.agenda.pop();
        engine.state.tree_mut().visit(NodeId::ROOT);
        selection::select(&mut engine.state, NodeId::ROOT);
        let attempt =
            |_: &mut _, index| if index < 2 { Ok(Some(true)) } else { Err(Exception::Evaluation("undefined")) };
        super::ask(&mut engine.state, NodeId::ROOT, Solutions { attempt: Box::new(attempt), next: 0 }).unwrap();
        (engine.finish(), engine.tree().answers.len())
    }

    #[test]
    fn an_exception_in_a_later_solution_is_thrown_when_its_turn_comes() {
        assert!(matches!(run("repeat"), (Outcome::Error(_), 2)));
        assert_eq!(run("repeat, !"), (Outcome::Complete, 1));
    }
}
