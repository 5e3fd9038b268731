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
    let mut first = visit(&memory, "");
    let mut second = visit(&memory, "");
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

#[test]
fn two_tabs_that_write_before_they_hear_of_each_other_keep_both_texts() {
    let programs = |session: &Session| {
        let mut kept = Vec::from_iter(session.work.shelf.list().into_iter().map(|kept| kept.document.program));
        kept.sort();
        kept
    };
    let memory = Memory::default();
    let mut first = visit(&memory, "");
    type_program(&mut first, "start.");
    // The second tab has a copy of the storage, which the first's next write does not reach in time.
    let behind = Memory { entries: Rc::new(memory.entries.borrow().clone().into()), is_full: false };
    let mut second = visit(&behind, "");
    type_program(&mut first, "first.");
    type_program(&mut second, "second.");
    memory.entries.borrow_mut().extend(behind.entries.borrow().clone());
    assert_eq!(programs(&first), ["second."]);
    act(&mut first, Action::CheckSaved);
    assert_eq!(programs(&first), ["first.", "second."]);

    // A tab that goes on from this one's text has replaced it on purpose.
    let mut later = visit(&memory, &first.work.address());
    ["later.", "later still."].iter().for_each(|text| type_program(&mut later, text));
    act(&mut first, Action::CheckSaved);
    type_program(&mut visit(&memory, &first.work.address()), "last.");
    act(&mut first, Action::CheckSaved);
    assert_eq!(programs(&first), ["last.", "second."]);
}
