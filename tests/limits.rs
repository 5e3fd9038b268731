//! Programs that are meant to exhaust something, run with 2 GB of address space.

mod support;

use serde_json::Value;
use std::process::Command;
use support::{Finished, execute};

fn capped(program: &str, query: &str, format: &str) -> Finished {
    let script = r#"ulimit -v 2097152 2>/dev/null; exec "$@""#;
    let arguments =
        ["-c", script, "sh", env!("CARGO_BIN_EXE_resolvent"), "tree", "-", "--query", query, "--format", format];
    execute(Command::new("sh").args(arguments), program)
}

#[test]
fn each_hostile_program_ends_with_a_result_or_a_named_limit() {
    let cases: Vec<[String; 3]> = serde_json::from_str(include_str!("data/hostile.json")).unwrap();
    let mut endings = String::new();
    for [name, program, query] in &cases {
        let done = capped(program, query, "summary");
        let report: Value = serde_json::from_str(&done.stdout).unwrap_or_default();
        let ending = report["limit"].as_str().or(report["outcome"].as_str()).unwrap_or("refused");
        endings += &format!("{name}: {ending}\n");
        assert!(done.status <= 1, "{name}: {}", done.stderr);
        assert_eq!(capped(program, query, "svg").status, done.status, "{name}");
    }
    insta::assert_snapshot!(endings);
}

#[test]
fn long_and_deep_text_is_read_and_too_much_is_refused_by_name() {
    let deep = format!("p({}a{}).", "f(".repeat(300_000), ")".repeat(300_000));
    let long = format!("p([{}0]).", "1,".repeat(100_000));
    for program in [deep, long] {
        assert!(capped(&program, "p(X), p(Y), X = Y", "summary").stdout.contains(r#""success":1"#));
    }
    let refused = capped(&"p. ".repeat(1 << 20), "p", "summary");
    assert!(refused.status == 1 && refused.stderr.contains("2 MB"), "{}", refused.stderr);
}

#[test]
fn text_stops_at_its_limit_and_says_so() {
    let runaways = [("down(0). down(N) :- down(N-1).", "down(3)"), ("nat(0). nat(s(X)) :- nat(X).", "nat(N)")];
    for ((program, query), format) in runaways.into_iter().flat_map(|runaway| [(runaway, "text"), (runaway, "trace")]) {
        let done = capped(program, query, format);
        assert!(
            done.status == 0 && (1_000_000..2_200_000).contains(&done.stdout.len()),
            "{query} {}",
            done.stdout.len()
        );
        assert!(
            done.stdout.contains("⋮ The text stops here, at the limit of 1 MB.")
                && done.stderr.contains("--detail fit")
        );
    }
}

/// The limit on work is in proportion to the nodes, so a quadratic search would stop at it.
#[test]
fn going_round_several_deep_branches_takes_linear_work() {
    let program = "down(0). down(N) :- N > 0, M is N - 1, down(M).
        fan(Stem, Width, Length, X) :- down(Stem), between(1, Width, X), down(Length).";
    for search in ["bfs", "iddfs"] {
        for (query, width) in [("fan(0, 2, 16000, X)", 2), ("fan(10000, 20, 1000, X)", 20)] {
            let report = support::summary(program, query, &["--search", search]);
            assert_eq!(report["outcome"], "complete", "{query}");
            let answers = (1..=width).map(|x| serde_json::json!({ "X": x.to_string() }));
            assert_eq!(report["answers"], answers.collect::<Value>());
        }
    }
}

#[test]
fn many_answers_on_alternate_branches_keep_their_order() {
    let program = "from(N, N). from(N, X) :- M is N + 2, from(M, X).";
    let report = support::summary(program, "from(0, X) ; from(1, X)", &["--search", "bfs", "--max-answers", "3000"]);
    assert_eq!(report["answers"], (0..3000).map(|x| serde_json::json!({ "X": x.to_string() })).collect::<Value>());
}

#[test]
fn deep_branches_side_by_side_keep_their_own_bindings() {
    let program = "walk(0, Seen, Seen).
        walk(N, Seen, All) :- N > 0, M is N - 1, \\+ member(stop, [N]), pick(N, Seen, X), walk(M, [X|Seen], All).
        pick(N, [Last|_], X) :- N mod 15 =:= 0, !, member(D, [1, 2]), X is Last * D.
        pick(N, [Last|_], X) :- catch((N mod 2 =:= 0 -> throw(Last) ; findall(Last, true, [Y])), Y, true), X is Y + N.";
    let answers = |search| {
        let report = support::summary(program, "between(1, 3, S), walk(60, [S], All)", &["--search", search]);
        let answers = report["answers"].as_array().unwrap().iter().map(Value::to_string);
        answers.collect::<std::collections::BTreeSet<_>>()
    };
    let expected = answers("dfs");
    assert_eq!(expected.len(), 3 << 4);
    assert!(answers("bfs") == expected && answers("iddfs") == expected);
}
