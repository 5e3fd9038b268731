use super::*;
use crate::document::{Document, lessons};
use crate::engine::Engine;
use crate::explain::Viewer;
use crate::message::{Catalogue, Language};
use crate::tree::{Cursor, Totals};

fn engine(document: &Document) -> Engine {
    let mut engine = document.engine().unwrap();
    engine.finish();
    engine
}

fn samples() -> Vec<Document> {
    let problem = |program: &str, query: &str, search| {
        Document::from_fields([("program", program), ("query", query), ("search", search)]).0
    };
    let queens = include_str!("../../bench/queens.pl");
    let others = [
        problem(queens, "queens(4,Qs)", "dfs"),
        problem(queens, "queens(8,Qs)", "dfs"),
        problem(queens, "queens(6,Qs)", "bfs"),
        problem(include_str!("../../bench/primes.pl"), "prime(12,P)", "dfs"),
        problem("p :- \\+ p.\np.", "p", "dfs"),
        problem("w(X) :- w(s(X)), v(X).\nw(zero).", "w(zero)", "dfs"),
        problem("", "between(1,inf,X), (\\+ \\+ X > 2 -> Y = 日本語の長い名前 ; fail)", "dfs"),
    ];
    lessons::of_trees().map(|lesson| lesson.document(&Catalogue::new(Language::default()))).chain(others).collect()
}

/// The outline at the start, in the middle and at the end of each sample.
fn for_each_outline(check: impl Fn(&Engine, &Outline, usize)) {
    for engine in samples().iter().map(engine) {
        let tree = engine.tree();
        for step in [0, tree.steps.len() / 2, tree.steps.len() - 1] {
            check(
                &engine,
                &Outline::around(tree, &Totals::new(tree), &Folding::default(), Outline::window(tree, step)),
                step,
            );
        }
    }
}

#[test]
fn an_outline_is_small_shows_the_current_node_and_accounts_for_every_other() {
    for_each_outline(|engine, Outline(entries), step| {
        let tree = engine.tree();
        assert!(entries.len() <= 800, "{}", entries.len());
        assert!(entries.iter().any(|entry| entry.key == Key::Node(tree.steps[step])));
        let counted: u32 =
            entries.iter().map(|entry| if let Key::Node(_) = entry.key { 1 } else { entry.holds.nodes }).sum();
        assert_eq!(counted as usize, tree.len());
    });
}

#[test]
fn no_box_label_or_caption_touches_another_and_frames_hold_only_their_own() {
    for_each_outline(|engine, outline, _| {
        let mut cursor = Cursor::default();
        let mut viewer = Viewer::new(engine, &mut cursor, Default::default());
        let outline =
            &outline.clone().with_attempts(engine.tree(), |node| crate::explain::failed_clauses(&viewer, node));
        let extras = Extras {
            loops: &mut Default::default(),
            unreachable: &Default::default(),
            past_cutoff: &Default::default(),
        };
        let figure = tree_figure(&mut viewer, &Catalogue::new(Language::default()), outline, Room::PICTURE, extras);
        let places = Layout::new(&figure).places;
        let parts = places
            .iter()
            .enumerate()
            .flat_map(|(index, place)| [place.body, place.label, place.caption].map(|rect| (index, rect)));
        let parts: Vec<_> = parts.filter(|(_, rect)| rect.height() > 0.0).collect();
        for (at, (_, first)) in parts.iter().enumerate() {
            assert!(parts[..at].iter().all(|(_, second)| !first.grown(2.0).overlaps(*second)));
        }
        for (root, frame) in places.iter().enumerate().filter_map(|(root, place)| Some((root, place.frame?))) {
            for &(index, rect) in &parts {
                let is_inside =
                    std::iter::successors(Some(index), |&index| figure.items[index].above).any(|above| above == root);
                assert!(if is_inside { frame.union(rect) == frame } else { !frame.overlaps(rect) });
            }
        }
    });
}
