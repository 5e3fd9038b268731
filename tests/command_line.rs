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

fn homework() -> impl Iterator<Item = (String, String)> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/homework")).unwrap();
    files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).map(|program| {
        let query = program.lines().next().unwrap().trim_start_matches("% ").to_owned();
        (program, query)
    })
}

#[test]
fn a_fitted_text_has_the_query_and_its_first_answer_in_sixty_lines() {
    let noisy = ("n(N) :- between(1, 500, N), write(N), nl.".to_owned(), "n(N)".to_owned());
    for (program, query) in homework().chain([noisy]) {
        for rules in [&[][..], &["--search", "bfs"], &["--select", "fair", "--failed-attempts"]] {
            let flags = [&["--detail", "fit", "--max-nodes", "5000"], rules].concat();
            let text = support::tree_as("text", &program, &query, &flags);
            assert!(text.lines().count() <= 60 && text.starts_with("?- "), "{text}");
            let (tree, ending) = text.split_once("\n\n").unwrap();
            let first = ending.lines().find_map(|line| line.strip_prefix("1. "));
            assert!(first.is_none_or(|first| tree.contains(first)) && (first.is_some() || !rules.is_empty()), "{text}");
        }
    }
}

#[test]
fn folding_changes_no_json_and_a_pipe_gets_every_step() {
    let program = include_str!("data/homework/fibonacci.pl");
    let [json, text] = ["json", "text"].map(|format| {
        [&[][..], &["--detail", "full"], &["--detail", "fit"]]
            .map(|flags| support::tree_as(format, program, "fib(6,F)", flags))
    });
    assert!(json[0] == json[1] && json[0] == json[2]);
    assert!(text[0] == text[1] && !text[0].contains('▸') && text[2].contains('▸'));
    for format in ["svg", "forest", "dot", "mermaid"] {
        assert!(support::tree_as(format, program, "fib(6,F)", &["--detail", "fit"]).contains("43 steps"), "{format}");
    }
}

/// `script`, from util-linux, gives the command a terminal.
#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_the_fitted_text() {
    let program = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/homework/fibonacci.pl");
    let command = format!("'{}' tree '{program}' --query 'fib(9,F)'", env!("CARGO_BIN_EXE_resolvent"));
    let shown = support::execute(std::process::Command::new("script").args(["-qec", &command, "/dev/null"]), "").stdout;
    assert!(shown.lines().count() <= 60 && shown.contains("1. F = 34"), "{shown}");
}

#[test]
fn a_search_is_written_as_ports_and_an_answer_as_calls() {
    let program = "len([], 0).\nlen([_|T], N) :- len(T, M), N is M + 1.";
    assert_eq!(
        support::tree_as("trace", program, "len([a],N)", &[]),
        "Call: (1) len([a],N)\n  Call: (2) len([],M₁)\n  Exit: (2) len([],0)\n  Call: (2) N is 0+1\n  Exit: (2) 1 is 0+1\nExit: (1) len([a],1)\n"
    );
    assert_eq!(
        support::tree_as("calls", program, "len([a],N)", &[]),
        "len([a],N)  ⇒  len([a],1)\n  len([],M₁)  ⇒  len([],0)\n"
    );
    assert_eq!(support::tree_as("calls", program, "len([a|b],N)", &[]), "len([a|b],N)  …\n  len(b,M₁)  ✗\n");
    let refused = resolvent(&["tree", "-", "--query", "len(L,1)", "--format", "trace", "--search", "bfs"], program);
    assert!(refused.status == 1 && refused.stderr.contains("depth-first"));
}
