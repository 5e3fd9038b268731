use super::*;
use crate::document::{Document, lessons};
use crate::explain::Viewer;
use crate::message::{Catalogue, Language};
use crate::runtime::Engine;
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
    let catalogue = Catalogue::new(Language::default());
    for_each_outline(|engine, outline, step| {
        let tree = engine.tree();
        let mut cursor = Cursor::default();
        let mut viewer = Viewer::new(engine, &mut cursor, Default::default());
        let mut analysis = Analysis::new(&mut viewer);
        let folder = analysis.folder(tree);
        let chosen = folder.context(tree.steps[step]).into_iter().chain(tree.answers.iter().copied().take(3));
        let folded = folder.outline(crate::tree::NodeId::ROOT, chosen, &Folding::default());
        for (outline, room) in
            [(outline, Room::PICTURE), (outline, Room::WRAPPED), (&folded, Room::FOLDED), (&folded, Room::NARROW)]
        {
            assert_nothing_touches(&analysis.figure(&mut viewer, &catalogue, outline.clone(), room, true));
        }
    });
}

fn assert_nothing_touches(figure: &Figure) {
    let places = Layout::new(figure).places;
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
}

#[test]
fn a_figure_does_not_depend_on_those_made_before_it() {
    let catalogue = Catalogue::new(Language::default());
    for engine in samples().iter().map(engine) {
        let tree = engine.tree();
        let mut cursor = Cursor::default();
        let mut viewer = Viewer::new(&engine, &mut cursor, Default::default());
        let mut used = Analysis::new(&mut viewer);
        for (third, room) in [(0, Room::PICTURE), (1, Room::PICTURE), (2, Room::LISTING), (0, Room::LISTING)] {
            let window = Outline::window(tree, tree.steps.len() * third / 3);
            let outline = Outline::around(tree, &used.totals, &Folding::default(), window);
            let fresh = Analysis::new(&mut viewer).figure(&mut viewer, &catalogue, outline.clone(), room, false);
            assert_eq!(used.figure(&mut viewer, &catalogue, outline, room, false), fresh);
        }
    }
}

#[test]
fn ranks_are_places_in_preorder() {
    let program = "p(X) :- (member(X,[1,2]) *-> ! ; true), catch(findall(Y, throw(Y-a), _), _, true). p(3) :- \\+ fail, (true -> fail ; true).";
    let with_ghosts = Document::from_fields([("program", program), ("query", "p(X)"), ("ghosts", "true")]).0;
    for mut engine in samples().iter().chain([&with_ghosts]).map(engine) {
        engine.grow_ghosts();
        let tree = engine.tree();
        let totals = Totals::new(engine.tree());
        let ranks = tree.preorder(crate::tree::NodeId::ROOT).map(|node| totals.ranks(tree)[node.index()]);
        assert!(ranks.eq(0..tree.len() as u32));
    }
}

#[test]
fn the_wanted_paths_are_those_from_the_root_to_the_chosen_nodes() {
    for engine in samples().iter().map(engine) {
        let tree = engine.tree();
        let totals = Totals::new(engine.tree());
        let chosen: Vec<_> = tree.ids().skip(tree.len() / 9).step_by(tree.len() / 7 + 1).collect();
        let wanted = wanted::Wanted::new(tree, &totals, chosen.iter().copied());
        let on_paths: rustc_hash::FxHashSet<_> = chosen.iter().flat_map(|&node| tree.upwards(node)).collect();
        for node in tree.ids() {
            assert_eq!(wanted.is_on_a_path(node), on_paths.contains(&node));
        }
        for &node in &on_paths {
            let below: Vec<_> = tree.below(node).filter(|child| on_paths.contains(child)).collect();
            let (next, distance) = wanted.next(node);
            if distance > 0 {
                assert!(below.len() == 1 && !chosen.contains(&node));
                assert_eq!(wanted.next(below[0]), (next, distance - 1));
            }
        }
    }
}
