//! What the tree shows of constraints and waiting goals. `differential/` and `properties/` check their answers.

mod support;

use serde_json::{Value, json};
use support::{resolvent, summary, tree, tree_as, warning_codes};

const CLPFD: &str = ":- use_module(library(clpfd)).\n";

fn why(program: &str, query: &str) -> Value {
    serde_json::from_str(&resolvent(&["why", "-", "--query", query, "--format", "json"], program).stdout).unwrap()
}

#[test]
fn edges_show_what_narrowed_and_a_failure_names_its_variable() {
    let query = "[X,Y,Z] ins 1..3, X #< Y, all_different([X,Y,Z]), X + Z #\\= 4, label([X,Y])";
    insta::assert_snapshot!("labelling", tree_as("text", CLPFD, query, &[]));
    insta::assert_snapshot!(
        "unifying",
        tree_as("text", &format!("{CLPFD}d(1).\nd(2).\nd(7)."), "X in 1..5, Y #= X + 1, X #\\= 1, d(X)", &[])
    );
}

#[test]
fn an_answer_lists_what_is_left_and_a_node_its_domains() {
    let report = tree(CLPFD, "X #> 2, X #< 6, Y #> X, Z = 1, freeze(W, true)", &[]);
    assert_eq!(report["answers"], json!([{ "Z": "1" }]));
    assert_eq!(report["residuals"], json!([["X in 3..5", "Y in 4..sup", "Y #> X", "freeze(W,true)"]]));
    let domains = Vec::from_iter(report["nodes"].as_array().unwrap().iter().take(3).map(|node| node.get("domains")));
    assert_eq!(domains, [None, Some(&json!({ "X": "3..sup" })), Some(&json!({ "X": "3..5" }))]);
    assert_eq!(summary(CLPFD, "X #= 1 + 2", &[]).get("residuals"), None);
    assert_eq!(summary(CLPFD, "X in -5.. -3 \\/ -1", &[])["residuals"], json!([["X in -5.. -3\\/ -1"]]));
}

#[test]
fn propagation_that_does_not_end_stops_at_its_limit() {
    let endless = [
        "X #> Y, Y #> X, X #> 0",
        "X #> Y, Y #> X, X #> Z, Z = 0",
        "X #= Y * Z, Y #> X, Z #> X, X #> 1",
        "X #= 2 * Y, Y #= 2 * X + 1, X #> 0",
    ];
    for query in endless {
        assert_eq!(summary(CLPFD, query, &[])["limit"], "propagation", "{query}");
    }
    assert_eq!(summary(CLPFD, "X #= 2^(10^9)", &[])["limit"], "integer-size");
    // A clause that a cut prunes stops nothing.
    let pruned = summary(&format!("{CLPFD}p(_) :- !.\np(0)."), "X #> Y, Y #> X, X #> Z, p(Z)", &[]);
    assert_eq!(pruned["outcome"], "complete");
}

#[test]
fn cyclic_and_long_constraints_end() {
    for query in [
        "E = E + 1, X #= E",
        "F = (F #\\/ F), F",
        "D = D \\/ D, X in D",
        "L = [_|L], L ins 1..2",
        "C = (C, C), when(C, true)",
    ] {
        assert_ne!(summary(CLPFD, query, &[])["outcome"], "complete", "{query}");
    }
    let long =
        summary(CLPFD, "length(_L, 3000), _L ins 0..1, foldl([X,A,A+X]>>true, _L, 0, _E), _E #= 3000, _L = [F|_]", &[]);
    assert_eq!(long["answers"][0]["F"], "1");
}

#[test]
fn calls_that_differ_only_in_their_constraints_prove_no_loop() {
    let program = format!("{CLPFD}down(0).\ndown(N) :- N #> 0, M #= N - 1, down(M).");
    let text = tree_as("text", &program, "X in 0..900, down(X), X = 900", &["--max-nodes", "300"]);
    assert!(!text.contains("infinite") && !text.contains("repeats"), "{text}");
}

#[test]
fn the_signs_work_without_the_directive_and_the_words_do_not() {
    let report = summary("p(X) :- X #> 1, X #< 3.", "p(X)", &[]);
    assert_eq!((&report["answers"], warning_codes(&report)), (&json!([{ "X": "2" }]), vec!["constraints-not-loaded"]));
    assert!(resolvent(&["check", "-"], "p(X) :- X in 1..3.").stderr.contains("operator-not-loaded"));
    assert_eq!(warning_codes(&summary("", "sum([1], =, 1)", &[])), ["library-not-loaded"]);
}

#[test]
fn a_program_keeps_its_own_names_and_operators() {
    let own = summary(
        &format!("{CLPFD}label(mine).\nsum(A, B, C) :- C is A + B.\nwhen(now, here)."),
        "label(L), sum(1, 2, S), when(now, W)",
        &[],
    );
    assert_eq!((&own["answers"], warning_codes(&own)), (&json!([{ "L": "mine", "S": "3", "W": "here" }]), vec![]));
    let plain = summary("in(ins, '#='(a, b)).", "in(X, Y), assertz(freeze(a, b)), freeze(a, Z)", &[]);
    assert_eq!(plain["answers"], json!([{ "X": "ins", "Y": "#=(a,b)", "Z": "b" }]));
    let implication = summary(":- op(1100, xfy, =>).\nrain => wet.", "(rain => X)", &[]);
    assert_eq!(implication["answers"], json!([{ "X": "wet" }]));
    assert_eq!(summary("p :- \\+ rule(_, _), assertz(rule(a, b)).", "p", &[])["answers"], json!([{}]));
}

#[test]
fn what_swi_prolog_has_is_named_and_never_just_fails() {
    for query in ["rb_new(_)", "top_sort([], _)", "term_hash(a, _)", "nb_setarg(1, f(a), b)"] {
        let report = summary("", query, &[]);
        assert_eq!((&report["outcome"], warning_codes(&report)), (&json!("error"), vec!["unsupported"]), "{query}");
    }
}

#[test]
fn why_names_the_constraint_and_its_fragment_runs_elsewhere() {
    let program = format!("{CLPFD}p(X, Y) :- X in 1..3, Y in 5..9, Z #= X + 1, X #> Y, Z #> 0.");
    let report = why(&program, "p(X, Y)");
    assert!(report["leads"].to_string().contains("empty-domain"), "{report:#}");
    let fragment = &report["fragment"];
    let text = fragment["program"].as_str().unwrap();
    assert!(text.ends_with("p(X, Y) :- X in 1..3, Y in 5..9, X #> Y.\n"), "{text}");
    assert_eq!(
        support::swipl(&format!("{text}main :- \\+ {}, write(fails).", fragment["query"].as_str().unwrap())),
        "fails"
    );

    let plain = why(&format!("{CLPFD}p(X) :- X in 1..3, X > 2, label([X])."), "p(X)");
    assert_eq!(plain["causes"][0]["fix"], "p(X) :- X in 1..3, X #> 2, label([X]).");
    let unguarded = why(&format!("{CLPFD}d(0).\nd(N) :- M #= N - 1, d(M)."), "d(2)");
    assert_eq!(unguarded["causes"][0]["code"], "missing-guard");
}
