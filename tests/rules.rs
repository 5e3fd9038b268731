//! The corners of the definitions in `src/sld/`: what a rule may select, what a cut reaches, and what a negation comes to.

mod support;

use serde_json::json;
use support::{summary, tree};

const FACTS: &str = "a(1).\na(2).\none(1).\nthree(1).\nthree(2).\nthree(3).\n";

/// The index of the literal that a rule selects in the query.
fn selected(query: &str, flags: &[&str]) -> u64 {
    tree(FACTS, query, flags)["nodes"][0]["selected"].as_u64().unwrap()
}

fn values(program: &str, query: &str, flags: &[&str]) -> String {
    let report = summary(program, query, flags);
    assert_eq!(report["outcome"], "complete", "{query}");
    String::from_iter(report["answers"].as_array().unwrap().iter().map(|answer| answer["X"].as_str().unwrap()))
}

#[test]
fn no_rule_selects_past_a_literal_that_depends_on_its_turn() {
    let walls = [
        "var(X)",
        "write(x)",
        "!",
        "memberchk(X, [1])",
        "(a(X) -> true ; true)",
        "(a(X) *-> true ; true)",
        "(a(X), ! ; true)",
    ];
    for wall in walls {
        assert_eq!(selected(&format!("a(Y), a(Z), {wall}, a(W)"), &["--select", "rightmost"]), 1, "{wall}");
    }
    for free in ["member(X, [1])", "(a(X) ; true)"] {
        assert_eq!(selected(&format!("a(Y), {free}"), &["--select", "rightmost"]), 1, "{free}");
    }
    // A cut further on, or a `catch/3` around it, does not make a wall of a disjunction.
    assert_eq!(selected("a(Y), (a(X) ; true), !", &["--select", "rightmost"]), 1);
    assert_eq!(
        tree(FACTS, "catch((a(Y), (a(X) ; true)), _, true)", &["--select", "rightmost"])["nodes"][1]["selected"],
        1
    );
    assert_eq!(selected("a(Y), memberchk(X, [1])", &["--select", "rightmost", "--step-into-library"]), 1);
}

#[test]
fn only_waiting_literals_may_stand_before_a_wall() {
    assert_eq!(selected("dif(X, 1), var(X)", &[]), 1);
    assert_eq!(selected("dif(X, 1), a(Y), var(X)", &["--select", "rightmost"]), 1);
    assert_eq!(selected("a(Y), dif(X, 1), var(X)", &["--select", "rightmost"]), 0);
}

#[test]
fn fewest_clauses_counts_a_built_in_as_one_a_disjunction_as_two_and_fail_as_none() {
    let cases = [
        ("a(X), true", 1),
        ("one(X), true", 0),
        ("one(X), fail", 1),
        ("a(X), (true ; true)", 0),
        ("three(X), (true ; true)", 1),
    ];
    for (query, index) in cases {
        assert_eq!(selected(query, &["--select", "fewest-clauses"]), index, "{query}");
    }
}

#[test]
fn a_waiting_dif_holds_inside_a_test() {
    assert_eq!(values(FACTS, "dif(X, 1), \\+ X = 1, X \\= 1, a(X)", &[]), "2");
    // The two pairs cannot both unify, so it is decided at once.
    assert_eq!(summary("", "dif(f(X, X), f(1, 2))", &[]).get("constraints"), None);
}

#[test]
fn a_cut_prunes_the_same_under_every_search_rule() {
    let program = format!(
        "{FACTS}p(X) :- three(X), q(X).\np(4).\nq(X) :- a(Y), a(Z), Y + Z > X, !.\nr(X) :- a(_), first(X).\nfirst(X) :- three(X), X > 1, !."
    );
    for search in ["dfs", "bfs", "iddfs", "unused-first"] {
        let mut found = Vec::from_iter(values(&program, "p(X)", &["--search", search]).chars());
        found.sort_unstable();
        assert_eq!(String::from_iter(found), "1234", "{search}");
        assert_eq!(values(&program, "r(X)", &["--search", search]), "22", "{search}");
    }
}

#[test]
fn a_pending_cut_holds_back_only_what_it_could_prune() {
    let program = "p(X) :- loop, !, X = 1.\nloop :- loop.\nq(X) :- p(X).\nq(2) :- true, true, true.";
    let report = summary(program, "q(X)", &["--search", "bfs", "--max-nodes", "200"]);
    assert_eq!(report["answers"], json!([{ "X": "2" }]));
}

#[test]
fn a_cut_in_a_negated_goal_stays_there_when_negation_is_cut_and_fail() {
    assert_eq!(values(FACTS, "a(X), \\+ (three(Y), !, Y > 1)", &["--negation", "cut-fail"]), "12");
}

#[test]
fn a_subsidiary_tree_without_a_success_passes_on_why() {
    let status = |query: &str, flags: &[&str]| {
        tree("f :- \\+ a(_).\na(1).\nl :- l.", query, flags)["nodes"][0]["status"].clone()
    };
    assert_eq!(status("(a(2) -> true)", &[]), "failure");
    assert_eq!(status("\\+ f", &["--negation", "safe"]), "floundered");
    assert_eq!(status("\\+ l", &["--max-depth", "5"]), "open");
}

#[test]
fn unused_first_forgets_the_clauses_of_a_branch_that_it_has_left() {
    let program = "p(X) :- q(X).\np(X) :- true, q(X).\nq(1).\nq(2).";
    assert_eq!(
        values(
            &format!("{program}\nr(X) :- q(_), !, fail, X = 0.\ns(X) :- (r(X) ; p(X))."),
            "s(X)",
            &["--search", "unused-first"]
        ),
        "1212"
    );
    assert_eq!(
        values(
            "q(1) :- z.\nq(2).\nz.\nt(X) :- q(1), z, fail, X = 0.\nt(X) :- q(X).",
            "t(X)",
            &["--search", "unused-first"]
        ),
        "12"
    );
}

#[test]
fn a_variable_unifies_with_itself_and_binds_nothing() {
    assert_eq!(tree("", "X = X", &["--max-nodes", "9"])["nodes"][1]["mgu"], json!({}));
}
