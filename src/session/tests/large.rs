//! Trees that are too large to draw whole, or have no end.

use super::*;

#[test]
fn continuing_gives_the_tree_that_a_larger_budget_would_have() {
    for search in ["dfs", "bfs"] {
        let link = |nodes| {
            format!(
                "program=n(z).%0An(s(X)) :- n(X).&query=n(A), append(_,[B|_],[A,z]), %5C%2B B = z, between(1,2,C)&search={search}&max-nodes={nodes}"
            )
        };
        let mut session = visit(&Memory::default(), &link(3));
        for nodes in [6, 12, 24, 48, 96, 192] {
            act(&mut session, Action::Continue);
            assert_eq!(
                run(&session).shown.picture.scene.groups.len(),
                run(&visit(&Memory::default(), &link(nodes))).shown.picture.scene.groups.len()
            );
            assert_eq!(run(&session).tree().steps, run(&visit(&Memory::default(), &link(nodes))).tree().steps);
        }
    }
}

#[test]
fn limiting_the_depth_shows_the_branches_that_an_infinite_one_hid() {
    let mut session = visit(&Memory::default(), "program=w(X) :- w(s(X)).%0Aw(zero).&query=w(zero)");
    assert_eq!((run(&session).tree().outcome, run(&session).answers_so_far()), (Some(Outcome::Limit(Limit::Nodes)), 0));
    act(&mut session, Action::LimitDepth);
    assert_eq!((run(&session).tree().outcome, run(&session).answers_so_far()), (Some(Outcome::Limit(Limit::Depth)), 1));
}

#[test]
fn steps_are_found_by_predicate_and_clause_and_failures_can_be_passed_over() {
    let mut session = visit(&Memory::default(), "program=p(X):-q(X),r(X).%0Aq(a).%0Aq(b).%0Ar(b).&query=p(X)");
    let steps = [
        Sought::Call("r/1".into()),
        Sought::Call("r".into()),
        Sought::Clause(2),
        Sought::Answer(1),
        Sought::Call("r/2".into()),
    ]
    .map(|sought| {
        act(&mut session, Action::Find(sought));
        (session.steps().0, session.notices.len())
    });
    assert_eq!(steps, [(2, 0), (3, 0), (2, 0), (4, 0), (4, 1)]);
    [Action::set("successes-only", true), Action::Move(Move::To(1)), Action::Move(Move::Forward)]
        .into_iter()
        .for_each(|action| act(&mut session, action));
    assert_eq!(session.steps().0, 3);
}

#[test]
fn the_overview_is_evenly_spaced_and_marks_the_answers() {
    let session = visit(&Memory::default(), "program=&query=between(1,3000,X),X=:=1500");
    let tree = run(&session).tree();
    let columns = &run(&session).summary.overview;
    let preorder: Vec<_> = tree.preorder(NodeId::ROOT).collect();
    assert_eq!(
        columns.iter().map(|column| column.node).collect::<Vec<_>>(),
        (0..300).map(|x| preorder[(x * tree.len()).div_ceil(300)]).collect::<Vec<_>>()
    );
    assert_eq!((0..300).filter(|&x| columns[x].has_answer).collect::<Vec<_>>(), [150]);
}

#[test]
fn the_old_picture_stays_and_takes_no_clicks_until_a_slow_tree_is_first_drawn() {
    let mut session = visit(&Memory::default(), "lesson=cut-and-negation&max-nodes=5000000");
    let old = boxes(&session);
    session.update(Action::Ask("repeat, fail".into()));
    session.update(Action::Click(Pick::Item(old[5].0)));
    assert!(boxes(&session) == old && run(&session).shown.details.is_none());
    (0..12).for_each(|_| session.update(Action::Grow));
    assert!(boxes(&session) != old && session.state() == State::Running);
}
