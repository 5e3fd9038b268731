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
    let (deep, long) =
        (format!("p({}a{}).", "f(".repeat(300_000), ")".repeat(300_000)), format!("p([{}0]).", "1,".repeat(100_000)));
    for program in [deep, long] {
        assert!(capped(&program, "p(X), p(Y), X = Y", "summary").stdout.contains(r#""success":1"#));
    }
    let refused = capped(&"p. ".repeat(1 << 20), "p", "summary");
    assert!(refused.status == 1 && refused.stderr.contains("2 MB"), "{}", refused.stderr);
}
