//! The command line's contract: formats, streams and exit status.

mod support;

use serde_json::{Value, json};
use support::resolvent;

#[test]
fn the_json_tree_has_the_documented_form() {
    let expected = json!({
        "format": 1, "outcome": "complete", "limit": null, "error": null, "output": "",
        "answers": [{"Y": "a"}], "warnings": [],
        "counts": {"nodes": 3, "success": 1, "failure": 0, "pruned": 0, "floundered": 0, "open": 0, "error": 0},
        "nodes": [
            {"id": 0, "parent": null, "step": 0, "status": "inner", "goals": ["p(Y)"], "selected": 0,
             "clause": null, "variant": null, "mgu": null, "subsidiary": null, "pruned_by": null},
            {"id": 1, "parent": 0, "step": 1, "status": "inner", "goals": ["q(Y)"], "selected": 0,
             "clause": 1, "variant": "p(X_1) :- q(X_1)", "mgu": {"X_1": "Y"}, "subsidiary": null, "pruned_by": null},
            {"id": 2, "parent": 1, "step": 2, "status": "success", "goals": [], "selected": null,
             "clause": 2, "variant": "q(a)", "mgu": {"Y": "a"}, "subsidiary": null, "pruned_by": null}
        ]
    });
    for query in ["p(Y)", "?- p(Y).", "p(Y) ."] {
        assert_eq!(support::tree("p(X) :- q(X).\nq(a).", query, &[]), expected);
    }
}

#[test]
fn exit_status_tells_results_from_refusals_and_wrong_usage() {
    let status = |arguments: &[&str], program: &str| {
        let finished = resolvent(arguments, program);
        assert_eq!(finished.stdout.is_empty(), finished.status != 0, "{arguments:?}");
        finished.status
    };
    assert_eq!(status(&["tree", "-", "--query", "fail"], ""), 0);
    assert_eq!(status(&["tree", "-", "--query", "X is Y"], ""), 0);
    assert_eq!(status(&["tree", "-", "--query", "p", "--max-nodes", "9"], "p :- p."), 0);
    assert_eq!(status(&["tree", "-", "--query", "p"], "p(."), 1);
    assert_eq!(status(&["tree", "-", "--query", "p("], "p."), 1);
    assert_eq!(status(&["tree", "-", "--query", ""], "p."), 1);
    assert_eq!(status(&["tree", "no/such/file.pl", "--query", "p"], ""), 1);
    assert_eq!(status(&["tree", "-"], ""), 2);
    assert_eq!(status(&["tree", "-", "--query", "p", "--select", "middle"], ""), 2);
}

#[test]
fn keep_going_runs_without_unreadable_clauses_and_says_so() {
    let report = support::summary("p(a).\np(b c).\np(d).\n", "p(X)", &["--keep-going"]);
    assert_eq!(report["answers"], json!([{"X": "a"}, {"X": "d"}]));
    assert!(support::warning_codes(&report).contains(&"clauses-skipped"));
}

#[test]
fn check_reports_every_error_with_its_line() {
    let finished = resolvent(&["check", "-", "--format", "json"], "p(a)\np(b).\nq :- r(.\nr(a).\nnat (N).\n");
    let report: Value = serde_json::from_str(&finished.stdout).unwrap();
    let errors: Vec<_> =
        report["errors"].as_array().unwrap().iter().map(|error| json!([error["code"], error["line"]])).collect();
    assert_eq!(json!(errors), json!([["missing-full-stop", 1], ["unclosed-bracket", 3], ["space-before-bracket", 5]]));
    assert_eq!(finished.status, 1);
    assert_eq!(resolvent(&["check", "-"], "p(a).").status, 0);
}

#[test]
fn the_result_can_go_to_a_file() {
    let path = format!("{}/tree.txt", env!("CARGO_TARGET_TMPDIR"));
    assert_eq!(resolvent(&["tree", "-", "--query", "p(X)", "-o", &path], "p(a).").stdout, "");
    assert!(std::fs::read_to_string(path).unwrap().contains("1. X = a"));
}
