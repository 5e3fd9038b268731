use super::*;
use crate::document::Document;
use crate::draw::outline::Entry;
use crate::draw::{Analysis, Folding, Key, Outline, Point, Room, line};
use crate::explain::{Calls, Viewer, leap};
use crate::message::{Catalogue, Language};
use crate::syntax::{Printer, Style};
use crate::term::{Bindings, Env, Substitution};
use crate::tree::{Cursor, Edge, Status};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

fn atom() -> impl Strategy<Value = String> + Clone {
    let leaf = select(&["X", "Y", "Z", "W", "a", "b"][..]).prop_map(String::from);
    let term = prop_oneof![5 => leaf.clone(), 1 => leaf.prop_map(|inner| format!("f({inner})"))];
    (select(&["p", "q", "r"][..]), term.clone(), term).prop_map(|(name, a, b)| format!("{name}({a},{b})"))
}

fn body() -> impl Strategy<Value = String> {
    let literal = prop_oneof![
        14 => atom(),
        2 => select(&["!", "X = Y", "member(Z,[a,b])", "dif(X,Z)", "catch(throw(a),a,true)"][..]).prop_map(String::from),
        1 => atom().prop_map(|goal| format!("\\+ {goal}")),
        1 => atom().prop_map(|goal| format!("findall(X,{goal},W)")),
        1 => [atom(), atom()].prop_map(|[left, right]| format!("({left} ; {right})")),
        1 => [atom(), atom(), atom()].prop_map(|[test, then, other]| format!("({test} -> {then} ; {other})")),
    ];
    prop::collection::vec(literal, 1..4).prop_map(|literals| literals.join(", "))
}

/// A random program and query, under any of `selects` and any search rule.
fn problem(selects: &'static [&'static str]) -> impl Strategy<Value = Document> {
    let clause = prop_oneof![3 => atom(), 2 => (atom(), body()).prop_map(|(head, body)| format!("{head} :- {body}"))];
    let rules =
        (select(selects), select(&["dfs", "bfs", "iddfs", "unused-first"][..]), select(&["goal", "clause"][..]));
    (prop::collection::vec(clause, 5..11), body(), rules).prop_map(|(clauses, query, (select, search, survivor))| {
        let program = clauses.join(".\n") + ".";
        let limits = [("occurs-check", "true"), ("max-nodes", "150"), ("max-depth", "12"), ("survivor", survivor)];
        let fields = [("program", &*program), ("query", &query), ("select", select), ("search", search)];
        Document::from_fields(fields.into_iter().chain(limits)).0
    })
}

const EVERY_RULE: &[&str] = &["leftmost", "leftmost", "rightmost", "fair", "fewest-clauses", "random"];

fn with_tree(document: &Document, check: impl FnOnce(&mut Viewer, &mut Analysis)) {
    let mut engine = document.engine().unwrap();
    let mut cursor = Cursor::default();
    engine.finish();
    let mut viewer = Viewer::new(&engine, &mut cursor, document.look.notation);
    let mut analysis = Analysis::new(&mut viewer);
    check(&mut viewer, &mut analysis);
}

/// As fitted to a window, as chosen at random, and as drawn around a node.
fn outlines(viewer: &mut Viewer, analysis: &mut Analysis, picks: &[Index]) -> Vec<Outline> {
    let tree = viewer.tree;
    let catalogue = Catalogue::new(Language::default());
    let open = Folding::default();
    let picked = Vec::from_iter(picks.iter().map(|pick| NodeId::shown(pick.index(tree.len()))));
    let folder = analysis.folder(tree);
    let space = Space::Window { size: Point { x: 700.0, y: 300.0 }, spare: 0.0 };
    let fitted =
        Fitter::new(space, folder, NodeId::ROOT, folder.destination(NodeId::ROOT)).finish(viewer, analysis, &catalogue);
    let folder = analysis.folder(tree);
    let closed = Folding { folded: picked.iter().take(1).copied().collect(), ..Folding::default() };
    vec![
        folder.outline(NodeId::ROOT, fitted.nodes.unwrap_or_default(), &open),
        folder.outline(NodeId::ROOT, picked.clone(), &open),
        folder.outline(NodeId::ROOT, picked.clone(), &closed),
        folder.outline(NodeId::ROOT, folder.context(picked[0]), &open),
    ]
}

/// Checked against a walk up from each node, which uses no ranks.
fn assert_counts_each_node_once(tree: &Tree, preorder: &[NodeId], outline: &Outline) {
    let drawn = FxHashSet::from_iter(outline.nodes());
    assert_eq!(drawn.len(), outline.nodes().count());
    let holder = |node| tree.upwards(node).skip(1).find(|above| drawn.contains(above));
    let root = |node| tree.upwards(node).find(|&above| tree[above].edge == Edge::Root);
    let tally = |from: NodeId, nodes: &[NodeId]| {
        let own = || nodes.iter().filter(|&&node| root(node) == root(from));
        let count = |status| own().filter(|&&node| tree[node].status == status).count() as u32;
        (nodes.len() as u32, count(Status::Success), count(Status::Pruned))
    };
    let mut hidden: FxHashMap<NodeId, Vec<NodeId>> = FxHashMap::default();
    for node in tree.ids().filter(|node| !drawn.contains(node)) {
        hidden.entry(holder(node).unwrap()).or_default().push(node);
    }
    let mut in_stretches: FxHashMap<NodeId, Tally> = FxHashMap::default();
    for entry in &outline.0[1..] {
        let above = outline.0[entry.above.unwrap()].key.node();
        match entry.fold {
            Some(Fold::Mark(mark)) => {
                let held = &preorder[mark.start as usize..][..mark.tally.nodes as usize];
                let rest = hidden.get_mut(&above).unwrap();
                let before = rest.len();
                rest.retain(|node| !held.contains(node));
                assert_eq!((mark.from, before - rest.len()), (above, held.len()));
                assert_eq!(tally(above, held), (mark.tally.nodes, mark.tally.successes, mark.tally.pruned));
            }
            Some(Fold::Stretch(stretch)) => {
                assert_eq!((stretch.from, holder(entry.key.node())), (above, Some(above)));
                assert_eq!((stretch.tally.successes, stretch.tally.undecided), (0, 0), "only a mark may hide these");
                *in_stretches.entry(above).or_default() += stretch.tally;
            }
            None => assert_eq!(tree[entry.key.node()].above(), Some(above)),
        }
    }
    for node in drawn.iter().copied() {
        let counted = in_stretches.get(&node).copied().unwrap_or_default();
        assert_eq!(tally(node, hidden.get(&node).map_or(&[], Vec::as_slice)), (counted.nodes, 0, counted.pruned));
    }
}

/// θ₁…θₙ of the steps from one node down to another, by the textbook's composition, on the variables of the first's goal.
fn composition(viewer: &mut Viewer, from: NodeId, to: NodeId) -> BTreeSet<String> {
    let tree = viewer.tree;
    let mut terms = viewer.tree.terms.with_same_symbols();
    let goal = tree.goals.literals(tree[from].goal).into_iter().map(|occurrence| occurrence.literal);
    let start = viewer.at(from);
    let variables = Vec::from_iter(start.env().variables(goal).into_iter().map(|var| start.shown(var, from)));
    let mut composed = Substitution::default();
    for node in Vec::from_iter(tree.upwards(to).take_while(|&node| node != from)).into_iter().rev() {
        let mgu = viewer.at(node).mgu_in(&mut terms).unwrap();
        composed = composed.compose(&mut terms, &mgu).unwrap().result;
    }
    let reading = viewer.at(to);
    let unbound = Bindings::default();
    let name = |var| reading.first_name(var);
    let printer =
        Printer { env: Env::new(&terms, &unbound), operators: &tree.operators, name: &name, style: Style::VALUE };
    let restricted = composed.restricted(|var| variables.contains(&var));
    restricted.0.iter().map(|binding| format!("{}/{}", name(binding.var), printer.text(binding.value))).collect()
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn every_node_is_drawn_or_counted_exactly_once(document in problem(EVERY_RULE), picks in prop::collection::vec(any::<Index>(), 1..6)) {
        with_tree(&document, |viewer, analysis| {
            let preorder = Vec::from_iter(viewer.tree.preorder(NodeId::ROOT));
            for outline in outlines(viewer, analysis, &picks) {
                assert_counts_each_node_once(viewer.tree, &preorder, &outline);
            }
        });
    }

    #[test]
    fn a_folded_edge_shows_the_composition_of_its_steps(document in problem(EVERY_RULE), picks in prop::collection::vec(any::<Index>(), 1..4)) {
        with_tree(&document, |viewer, analysis| {
            let catalogue = Catalogue::new(Language::default());
            for outline in outlines(viewer, analysis, &picks) {
                let figure = analysis.figure(viewer, &catalogue, outline.clone(), Room { term: 3000, bindings: 100, ..Room::LISTING }, false);
                for (entry, item) in outline.0.iter().zip(&figure.items) {
                    let Some(Fold::Stretch(Stretch { from, .. })) = entry.fold else { continue };
                    let label = line::joined(&item.label).text();
                    let bindings = label.split_once('{').and_then(|(_, rest)| rest.rsplit_once('}')).map(|(bindings, _)| bindings);
                    let shown = BTreeSet::from_iter(bindings.into_iter().flat_map(|bindings| bindings.split(", ")).map(String::from));
                    assert_eq!(shown, composition(viewer, from, entry.key.node()), "{label}");
                }
            }
        });
    }

    #[test]
    fn opening_folds_comes_to_every_node(document in problem(EVERY_RULE)) {
        with_tree(&document, |viewer, analysis| {
            let folder = analysis.folder(viewer.tree);
            let open = Folding::default();
            let mut outline = folder.outline(NodeId::ROOT, [], &open);
            while let Some(fold) = outline.0.iter().find(|entry| entry.fold.is_some()) {
                let opened = folder.outline(NodeId::ROOT, outline.nodes().chain(folder.opening(fold, 3)), &open);
                assert!(opened.nodes().count() > outline.nodes().count());
                outline = opened;
            }
            assert!(outline.nodes().eq(viewer.tree.preorder(NodeId::ROOT)));
        });
    }

    /// Three ways to the same node: by levels, by counting a branch's literals, and by following the search.
    #[test]
    fn the_fold_the_outline_and_stepping_over_agree_on_where_a_call_exits(document in problem(&["leftmost"])) {
        // A `dif/2` that waits belongs to its call, though the calls after it go first.
        prop_assume!(!(document.program.clone() + &document.query).contains("dif"));
        with_tree(&document, |viewer, analysis| {
            let tree = viewer.tree;
            let folder = analysis.folder(viewer.tree);
            for &answer in tree.answers.iter().take(3) {
                for call in Calls::to(viewer, answer).calls.into_iter().filter(|call| folder.is_under(answer, call.node)) {
                    assert_eq!(call.exit, folder.exit_towards(call.node, answer));
                    let step = tree[call.exit.unwrap()].step().unwrap() as usize;
                    let leap = leap(viewer.engine, call.node, step - 1);
                    assert_eq!((leap.step, leap.is_solved), (Some(step), true));
                }
            }
        });
    }
}

#[test]
fn a_long_branch_is_searched_from_above_with_the_same_result() {
    let program = "down(0). down(N) :- N > 0, M is N - 1, down(M). two(X) :- member(X, [1,2]), down(400).";
    let document = Document::from_fields([("program", program), ("query", "two(X), two(Y), X > Y")]).0;
    with_tree(&document, |viewer, analysis| {
        let tree = viewer.tree;
        let folder = analysis.folder(viewer.tree);
        let calls = Calls::to(viewer, tree.answers[0]).calls;
        assert!(calls.iter().all(|call| call.exit == folder.exit_towards(call.node, tree.answers[0])));
        let outline =
            folder.outline(NodeId::ROOT, folder.context(tree.steps[tree.steps.len() / 2]), &Folding::default());
        assert!(outline.0.len() < 40 && tree[tree.answers[0]].depth > 4 * SHORT);
        assert_counts_each_node_once(tree, &Vec::from_iter(tree.preorder(NodeId::ROOT)), &outline);
    });
}

#[test]
fn a_call_with_several_solutions_branches_and_a_failed_one_says_why() {
    let program = "n(X) :- m(X). m(1). m(2). m(3). big(X) :- Y is X * X, Y > 1.";
    with_tree(&Document::from_fields([("program", program), ("query", "n(X), big(X)")]).0, |viewer, analysis| {
        let folder = analysis.folder(viewer.tree);
        let exits = Vec::from_iter(folder.exits(NodeId::ROOT, 1..viewer.tree.len() as u32));
        let outline = folder.outline(NodeId::ROOT, exits[1..].to_vec(), &Folding::default());
        let under_the_root = |entry: &&Entry| entry.above == Some(0);
        let keys = Vec::from_iter(outline.0.iter().filter(under_the_root).map(|entry| entry.key));
        assert_eq!(keys, [Key::Siblings(exits[0]), Key::Node(exits[1]), Key::Node(exits[2])]);
        let figure = analysis.figure(viewer, &Catalogue::new(Language::default()), outline, Room::LISTING, false);
        let spoken = Vec::from_iter(figure.items[1..4].iter().map(|item| item.spoken(u32::MAX)));
        assert_eq!(spoken, ["▸ 3 nodes; ✗ 1 > 1 is false", "▸ 2 steps {X/2}; big(2)", "▸ 3 nodes, 1 answer"]);
    });
}
