//! The starter set, and the generators of the exercises that are worked or written.

use super::*;
use crate::diagnose::Job;
use crate::document::lessons::Lesson;

/// The engine's own replies finish it.
fn check(document: &Document, catalogue: &Catalogue) {
    let about = &document.program;
    if !document.task().unwrap().is_programming() {
        let exercise = Exercise::new(document, catalogue).unwrap_or_else(|why| panic!("{about}: {why:?}"));
        assert!(exercise.questions.iter().all(|question| question.mark(&question.key).is_ok()), "{about}");
        assert!(exercise.working.is_none() || exercise.worked_out(catalogue).questions.is_empty(), "{about}");
        return;
    }
    let (marker, starter) =
        Job::new(programming(document.clone())).finish().unwrap_or_else(|why| panic!("{about}: {why:?}"));
    assert_eq!(marker.left_out, [], "{about}");
    assert_eq!(document.read_program().diagnostics(), [], "{about}");
    let is_right = |program: String| {
        let marker = Job::new(programming(document.clone())).finish().unwrap().0;
        Job::new(async move { marker.mark(&program).await.is_right() }).finish()
    };
    assert!(is_right(document.program.clone()) && !is_right(starter), "{about}");
}

#[test]
fn every_starter_can_be_finished_in_every_language() {
    assert_eq!(lessons::STARTERS.len(), 40);
    for catalogue in Language::all().map(Catalogue::new) {
        for lesson in lessons::STARTERS {
            let document = lesson.document(&catalogue);
            check(&document, &catalogue);
            assert!(!document.practice.statement.starts_with("exercise-"), "{} has no statement", lesson.name);
            // The statement speaks of the predicate by the name that the tests use.
            let query = document.practice.queries.trim_start_matches("phrase(");
            assert!(document.practice.statement.contains(query.split(['(', ',']).next().unwrap()), "{}", lesson.name);
        }
    }
}

#[test]
fn the_starters_of_the_first_release_keep_their_progress() {
    for line in include_str!("../../../tests/data/starters-v1.txt").lines() {
        let [language, name, id] = line.split(' ').collect::<Vec<_>>()[..] else { panic!() };
        let catalogue = Catalogue::new(Language::from_tag(language).unwrap());
        assert_eq!(id_of(&Lesson::named(name).unwrap().document(&catalogue)), id, "{name}");
    }
}

#[test]
fn a_draft_of_version_1_opens_and_a_later_one_is_left_alone() {
    let mut memory = Memory::default();
    memory.set("resolvent.draft.old", include_str!("../../../tests/data/draft-v1.json"));
    memory.set("resolvent.draft.new", r#"{"version":2}"#);
    let mut shelf = Shelf(Box::new(memory.clone()));
    let old = draft::Draft::load(&shelf, "old");
    assert_eq!(old.program.as_deref(), Some("p(a).\n"));
    assert_eq!(old.steps, [Reply { chosen: vec![0, 2], texts: vec!["{x/a}".into(), "Q(a)".into()] }]);
    assert!(!old.save(&mut shelf, "new"));
    assert_eq!(memory.get("resolvent.draft.new").unwrap(), r#"{"version":2}"#);
}

proptest! {
    #![proptest_config(crate::seeded(12))]

    #[test]
    fn what_is_generated_can_be_finished(seed: u64) {
        for topic in [Topic::Write, Topic::Debug, Topic::Rules, Topic::Clausify, Topic::Refute] {
            for &(difficulty, _) in Difficulty::ALL {
                check(&generate(topic, difficulty, seed).unwrap_or_else(|| panic!("{topic:?} {difficulty:?}")), &english());
            }
        }
    }
}
