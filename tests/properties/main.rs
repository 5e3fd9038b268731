//! Seeded property tests of the engine, through the command line's JSON.

mod checker;
mod constraints;
mod logic;
mod programs;
#[path = "../support/mod.rs"]
mod support;
mod term;

use checker::{Checker, substitution};
use programs::{Problem, problem};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use term::{Term, app};

const COMPUTATION_RULES: &[&str] = &["leftmost", "rightmost", "fair", "fewest-clauses", "random"];
const SEARCH_RULES: &[&str] = &["dfs", "bfs", "iddfs", "unused-first"];

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` give a longer or another run.
fn config(cases: u32) -> Config {
    let from_environment = Config::default();
    let cases = if std::env::var_os("PROPTEST_CASES").is_some() { from_environment.cases } else { cases };
    let rng_seed =
        if from_environment.rng_seed == RngSeed::Random { RngSeed::Fixed(1974) } else { from_environment.rng_seed };
    Config { cases, rng_seed, failure_persistence: None, max_global_rejects: cases, ..from_environment }
}

/// The tree, if it is finite and small. A test fails if half of its trees are not.
fn finite_tree(problem: &Problem, flags: &[&str]) -> Result<Value, TestCaseError> {
    let report = support::tree(
        &problem.program(),
        &problem.query.to_string(),
        &[&["--max-nodes", "300", "--max-depth", "24"], flags].concat(),
    );
    if report["outcome"] == "complete" { Ok(report) } else { Err(TestCaseError::reject("not finite")) }
}

/// The query's variables under each answer, up to renaming.
fn answers(problem: &Problem, report: &Value) -> Vec<Term> {
    report["answers"]
        .as_array()
        .unwrap()
        .iter()
        .map(|answer| template(problem).apply(&substitution(answer)).canonical())
        .collect()
}

fn template(problem: &Problem) -> Term {
    app("answer", problem.query.variables().into_iter().map(Term::Var).collect::<Vec<_>>())
}

/// The main tree without its ids and steps.
fn main_tree(report: &Value, node: &Value) -> Value {
    let children = report["nodes"].as_array().unwrap().iter().filter(|child| child["parent"] == node["id"]);
    json!([
        node["status"],
        node["goals"],
        node["selected"],
        node["clause"],
        node["mgu"],
        children.map(|child| main_tree(report, child)).collect::<Value>()
    ])
}

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn the_checker_replays_every_edge(problem in problem(true), rule in select(COMPUTATION_RULES), search in select(SEARCH_RULES), is_safe: bool) {
        let negation = if is_safe { "safe" } else { "prolog" };
        let report = finite_tree(&problem, &["--occurs-check", "--select", rule, "--search", search, "--negation", negation])?;
        Checker { problem: &problem, report: &report, select: rule, is_safe, seen: 0 }.check();
    }

    #[test]
    fn every_computation_rule_gives_the_same_answers_to_a_definite_program(problem in problem(false), rule in select(&COMPUTATION_RULES[1..]), seed in 0..9u8) {
        let sorted = |rule| {
            let mut answers = answers(&problem, &finite_tree(&problem, &["--occurs-check", "--select", rule, "--seed", &seed.to_string()])?);
            answers.sort();
            Ok::<_, TestCaseError>(answers)
        };
        prop_assert_eq!(sorted("leftmost")?, sorted(rule)?);
    }

    #[test]
    fn negation_as_cut_and_fail_gives_the_same_answers(problem in problem(true)) {
        let [first, second] = ["prolog", "cut-fail"].map(|negation| finite_tree(&problem, &["--occurs-check", "--negation", negation]));
        prop_assert_eq!(answers(&problem, &first?), answers(&problem, &second?));
    }

    #[test]
    fn every_search_rule_gives_the_same_finite_main_tree(problem in problem(true), rule in select(COMPUTATION_RULES), search in select(&SEARCH_RULES[1..])) {
        let [first, second] = ["dfs", search].map(|search| finite_tree(&problem, &["--occurs-check", "--select", rule, "--search", search]));
        let first = first?;
        let second = second?;
        prop_assert_eq!(main_tree(&first, &first["nodes"][0]), main_tree(&second, &second["nodes"][0]));
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn the_answers_are_those_of_swi_prolog(problem in problem(true), occurs_check: bool) {
        let report = finite_tree(&problem, if occurs_check { &["--occurs-check"] } else { &[] })?;
        prop_assume!(!support::warning_codes(&report).contains(&"cyclic-binding"));
        // The compiler's own unification does not always heed the flag.
        let written = support::swipl(&format!(
            ":- style_check(-singleton), set_prolog_flag(optimise_unify, false).\n{}\nmain :- set_prolog_flag(occurs_check, {occurs_check}), G = {}, forall(G, (writeq({}), nl)).",
            problem.program(), app("call", [problem.query.clone()]), template(&problem),
        ));
        prop_assert_eq!(answers(&problem, &report), written.lines().map(|line| Term::parse(line).canonical()).collect::<Vec<_>>());
    }
}

#[test]
fn the_checker_notices_a_wrong_tree() {
    let clauses = ["p(X) :- q(X), !", "p(c)", "q(a)", "q(b)"].map(Term::parse).to_vec();
    let problem = Problem { clauses, query: Term::parse("p(Y)") };
    let right = finite_tree(&problem, &["--occurs-check"]).unwrap().to_string();
    let passes = |text: &str| {
        let report = serde_json::from_str(text).unwrap();
        std::panic::catch_unwind(|| {
            Checker { problem: &problem, report: &report, select: "leftmost", is_safe: false, seen: 0 }.check()
        })
        .is_ok()
    };
    assert!(passes(&right));
    for (from, to) in [
        ("X_1", "Y"),
        (r#"{"X_1":"Y"}"#, r#"{"X_1":"a","Y":"a"}"#),
        ("q(Y)", "q(X_1)"),
        (r#""pruned_by":3"#, r#""pruned_by":1"#),
        (r#""clause":4"#, r#""clause":3"#),
    ] {
        assert!(right.contains(from) && !passes(&right.replace(from, to)), "{from} to {to}");
    }
}

#[test]
fn the_checker_notices_another_rule() {
    let clauses = ["p :- q(X), r", "q(a)", "q(b)", "r", "s", "s"].map(Term::parse).to_vec();
    let problem = Problem { clauses, query: Term::parse("p, s") };
    let rules = &COMPUTATION_RULES[..4];
    for made_by in rules {
        let report = finite_tree(&problem, &["--occurs-check", "--select", made_by]).unwrap();
        for select in rules {
            let checker = Checker { problem: &problem, report: &report, select, is_safe: false, seen: 0 };
            assert_eq!(
                std::panic::catch_unwind(|| checker.check()).is_ok(),
                select == made_by,
                "{made_by} as {select}"
            );
        }
    }
}
