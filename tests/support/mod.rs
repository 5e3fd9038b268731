//! Running the command line and SWI-Prolog.

// Each test binary uses its own part of this.
#![allow(dead_code)]

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

/// Its atoms hold the signs that each format gives a meaning to.
pub const HOSTILE: &str =
    "p('<b>&', '\\\\input{x} 50% $#_') :- \\+ q('\"]; \\\\N --> ^~|`', año, 日本), !.\np(_, _).\nq(_, _, _) :- fail.\n";

pub struct Finished {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn execute(command: &mut Command, input: impl AsRef<[u8]>) -> Finished {
    let spawned =
        command.env("LC_ALL", "C.UTF-8").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child =
        spawned.unwrap_or_else(|error| panic!("cannot start {command:?}; `make test` installs it: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    let input = input.as_ref().to_vec();
    // A command that refuses its input stops reading it.
    let feeder = std::thread::spawn(move || drop(stdin.write_all(&input)));
    let output = child.wait_with_output().unwrap();
    feeder.join().unwrap();
    let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
    Finished {
        status: output.status.code().expect("killed by a signal"),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

pub fn resolvent(arguments: &[&str], input: impl AsRef<[u8]>) -> Finished {
    execute(Command::new(env!("CARGO_BIN_EXE_resolvent")).args(arguments), input)
}

pub fn tree_as(format: &str, program: &str, query: &str, flags: &[&str]) -> String {
    let finished = resolvent(&[&["tree", "-", "--query", query, "--format", format], flags].concat(), program);
    assert_eq!(finished.status, 0, "{query}\n{}", finished.stderr);
    finished.stdout
}

pub fn tree(program: &str, query: &str, flags: &[&str]) -> Value {
    serde_json::from_str(&tree_as("json", program, query, flags)).unwrap()
}

pub fn summary(program: &str, query: &str, flags: &[&str]) -> Value {
    serde_json::from_str(&tree_as("summary", program, query, flags)).unwrap()
}

pub fn warning_codes(report: &Value) -> Vec<&str> {
    report["warnings"].as_array().unwrap().iter().map(|warning| warning["code"].as_str().unwrap()).collect()
}

/// Loads a program into SWI-Prolog, runs its `main`, and gives what that wrote.
pub fn swipl(program: &str) -> String {
    let goal = "load_files(program, [stream(user_input), silent(true)]), main";
    let finished =
        execute(Command::new("swipl").args(["-q", "-f", "none", "--no-tty", "-g", goal, "-t", "halt"]), program);
    assert_eq!(finished.status, 0, "{program}\n{}", finished.stderr);
    finished.stdout
}
