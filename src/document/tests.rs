use super::shelf::{Memory, Shelf};
use super::*;
use crate::engine::{ComputationRule, Negation, SearchRule};

/// What the frozen samples of version 1 hold.
fn sample() -> Document {
    Document {
        program: "año(X) :- X = 'a&b=c#%', \\+ q.\n".into(),
        query: "año(Y), Z is 1+2".into(),
        rules: Rules {
            select: ComputationRule::Rightmost,
            search: SearchRule::BreadthFirst,
            negation: Negation::Safe,
            occurs_check: true,
            ..Rules::default()
        },
        budget: Budget { nodes: 500, depth: Some(7), answers: Some(2) },
        step: Some(3),
        ..Document::default()
    }
}

fn open(fragment: &str) -> Result<Document, String> {
    link::decode(fragment).map(|fields| fields.document().unwrap().0).map_err(|fault| fault.code.into())
}

#[test]
fn a_link_restores_everything() {
    assert_eq!(open(&link::encode(sample().fields())), Ok(sample()));
    assert_eq!(open(&link::encode(Document::default().fields())), Ok(Document::default()));
}

#[test]
fn frozen_links_still_open() {
    for fragment in include_str!("../../tests/data/link-v1.txt").lines() {
        assert_eq!(open(fragment), Ok(sample()));
    }
}

#[test]
fn frozen_storage_still_opens() {
    let memory = Memory::default();
    *memory.entries.borrow_mut() = serde_json::from_str(include_str!("../../tests/data/storage-v1.json")).unwrap();
    let (kept, _) = Shelf(Box::new(memory)).current().unwrap();
    assert_eq!((kept.name.as_str(), kept.document), ("Práctica 1", sample()));
}

#[test]
fn a_link_cut_anywhere_is_reported() {
    let fragment = link::encode(sample().fields());
    for length in 1..fragment.len() {
        assert_eq!(open(&fragment[..length]), Err("link-damaged".into()), "{length}");
    }
    assert_eq!(open("program=p(%C3"), Err("link-damaged".into()));
    assert_eq!(open("program=p%2"), Err("link-damaged".into()));
}

#[test]
fn a_newer_or_an_inflating_link_is_refused_by_name() {
    assert_eq!(open("v=2&d=anything"), Err("link-newer".into()));
    assert_eq!(
        open(&link::encode(vec![("program".into(), " ".repeat(crate::limits::LINK_BYTES))])),
        Err("link-too-large".into())
    );
}

#[test]
fn a_bad_setting_is_reported_and_the_rest_opens() {
    let (document, faults) =
        link::decode("query=p&select=middle&max-nodes=0&search=bfs&later=1").unwrap().document().unwrap();
    assert_eq!((document.query.as_str(), document.rules.search, faults.len()), ("p", SearchRule::BreadthFirst, 2));
}

#[test]
fn what_a_later_release_stored_is_left_alone() {
    let memory = Memory::default();
    let later = r#"{"version":2,"name":"","saved":1,"fields":{}}"#;
    memory.entries.borrow_mut().insert("resolvent.program.1001".into(), later.into());
    let mut shelf = Shelf(Box::new(memory.clone()));
    assert_eq!(shelf.current(), None);
    shelf.save(None, &sample()).unwrap();
    assert_eq!(memory.entries.borrow()["resolvent.program.1001"], later);
}
