//! Links and storage.

use super::*;

#[test]
fn a_link_reopens_at_its_step() {
    let mut session = visit(&Memory::default(), "");
    act(&mut session, Action::set("search", "bfs"));
    act(&mut session, Action::Move(Move::To(4)));
    let reopened = visit(&Memory::default(), &session.link());
    assert_eq!((&reopened.document, run(&reopened).step()), (&session.document, 4));
}

#[test]
fn neither_a_link_nor_an_example_overwrites_the_user_s_work() {
    let memory = Memory::default();
    type_program(&mut visit(&memory, ""), "mine.");
    let mut linked = visit(&memory, "program=theirs.&query=theirs");
    type_program(&mut linked, "edited.");
    assert_eq!(visit(&memory, "").document.program, "mine.");
    assert_eq!(visit(&memory, &linked.work.address()).document.program, "edited.");
    act(&mut linked, Action::OpenLesson(Lesson::first()));
    type_program(&mut linked, "example.");
    assert_eq!(
        linked.work.shelf.list().iter().map(|kept| &kept.document.program).collect::<Vec<_>>(),
        ["example.", "edited.", "mine."]
    );
}

#[test]
fn two_tabs_do_not_overwrite_each_other() {
    let memory = Memory::default();
    type_program(&mut visit(&memory, ""), "start.");
    let (mut first, mut second) = (visit(&memory, ""), visit(&memory, ""));
    for round in ["a", "b"] {
        type_program(&mut first, &format!("first({round})."));
        type_program(&mut second, &format!("second({round})."));
    }
    let mut kept: Vec<_> = first.work.shelf.list().into_iter().map(|kept| kept.document.program).collect();
    kept.sort();
    assert_eq!(kept, ["first(b).", "second(b)."]);
}

#[test]
fn full_storage_and_a_damaged_link_are_reported() {
    let mut session = visit(&Memory { is_full: true, ..Memory::default() }, "v=1&d=eNqr");
    assert_eq!((session.notices[0].code.as_ref(), session.state()), ("link-damaged", State::Ready));
    type_program(&mut session, "p.");
    assert!(session.work.is_unsaved);
}
