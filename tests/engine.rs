//! The tree's finer points, as program, query and expected text.

mod support;

use insta::assert_snapshot;
use serde_json::json;
use support::{summary, tree, warning_codes};

fn text(program: &str, query: &str, flags: &[&str]) -> String {
    support::tree_as("text", program, query, flags)
}

#[test]
fn negation_and_cut() {
    assert_snapshot!(text(
        "s(X) :- p(X), not(r(X)), !.\ns(z).\np(a).\np(b).\np(c).\nr(X) :- q(X).\nq(a).\n",
        "s(X)",
        &[]
    ));
}

#[test]
fn a_condition_passes_its_bindings_on() {
    assert_snapshot!(text("q(f(_)).\nq(b).\nr(_, _).\n", "(q(X) -> r(X, Y) ; Y = none)", &[]));
}

#[test]
fn the_rightmost_rule_marks_its_selection() {
    assert_snapshot!(text(
        "len([],0).\nlen([_|T],N) :- len(T,M), N is M+1.\np(a).\n",
        "p(X), len([X],N)",
        &["--select", "rightmost"]
    ));
}

#[test]
fn untried_solutions_become_one_pruned_node_only_if_there_are_any() {
    let cases = [
        ("between(1,inf,X)", 1),
        ("between(1,1,X)", 0),
        ("member(X,[a,b,c])", 1),
        ("member(X,[a])", 0),
        ("member(a,[a,b,c])", 0),
        ("member(a,[a,b,a])", 1),
        ("append(X,Y,Z)", 1),
        ("append([a],Y,Z)", 0),
        ("length(L,N)", 1),
        ("length([a],N)", 0),
    ];
    for (goal, pruned) in cases {
        let report = summary("", &format!("{goal}, !"), &[]);
        assert_eq!((&report["outcome"], &report["counts"]["pruned"]), (&json!("complete"), &json!(pruned)), "{goal}");
    }
}

#[test]
fn a_library_call_that_would_loop_for_its_next_solution_can_still_be_cut() {
    let report = summary("", "L = [b|L], member(a, [a|L]), !", &[]);
    assert_eq!((&report["outcome"], &report["counts"]["pruned"]), (&json!("complete"), &json!(1)));
    assert_eq!(summary("", "L = [b|L], member(a, [a|L])", &[])["limit"], "work");
}

#[test]
fn the_node_budget_is_exact() {
    let (program, query) =
        ("p(X) :- member(X,[1,2,3]), \\+ q(X), between(1,2,Y), (Y > 1 -> true ; fail).\nq(2).\n", "p(X)");
    let whole = tree(program, query, &[]);
    let size = whole["counts"]["nodes"].as_u64().unwrap();
    for budget in 1..size {
        let report = summary(program, query, &["--max-nodes", &budget.to_string()]);
        assert!(report["limit"] == "nodes" && report["counts"]["nodes"].as_u64().unwrap() <= budget, "{budget}");
        assert_ne!(report["counts"]["open"], 0, "{budget}");
    }
    assert_eq!(tree(program, query, &["--max-nodes", &size.to_string()]), whole);
}

#[test]
fn the_last_answer_allowed_completes_a_tree_with_nothing_left() {
    assert_eq!(summary("p(a).\np(b).\n", "p(X)", &["--max-answers", "2"])["outcome"], "complete");
    assert_eq!(summary("p(a).\np(b).\n", "p(X)", &["--max-answers", "1"])["limit"], "answers");
}

#[test]
fn answers_right_of_a_cutoff_are_flagged_under_every_search_rule() {
    for search in ["dfs", "bfs"] {
        let flags = ["--max-depth", "4", "--search", search];
        assert_eq!(warning_codes(&summary("p :- p.\np.\n", "p", &flags)), ["past-cutoff"]);
        assert_eq!(warning_codes(&summary("p.\np :- p.\n", "p", &flags)), [""; 0]);
    }
}

#[test]
fn breadth_first_search_goes_level_by_level_and_past_an_endless_generator() {
    let report = tree("p(X) :- q(X).\nq(_).\n", "member(X,[a,b,c]), p(X)", &["--search", "bfs"]);
    let nodes = report["nodes"].as_array().unwrap();
    let mut visited: Vec<_> = nodes.iter().map(|node| (node["step"].as_u64(), node["goals"].to_string())).collect();
    visited.sort();
    let order: Vec<_> = visited[1..7].iter().map(|(_, goals)| &goals[2..6]).collect();
    assert_eq!(order, ["p(a)", "p(b)", "p(c)", "q(a)", "q(b)", "q(c)"]);
    assert_eq!(
        summary("", "between(1,inf,X), X > 2", &["--search", "bfs", "--max-answers", "1"])["answers"],
        json!([{"X": "3"}])
    );
}

#[test]
fn cyclic_terms_unify_compare_and_print() {
    assert_eq!(
        summary("", "X = f(X), Y = f(f(Y)), X = Y, X == Y", &[])["answers"],
        json!([{"X": "f(X)", "Y": "f(f(Y))"}])
    );
    assert_eq!(summary("", "L = [a,b|L]", &[])["answers"], json!([{"L": "[a,b|L]"}]));
    assert_eq!(summary("p(g(Z)) :- Z = f(Z).\n", "p(X)", &[])["answers"], json!([{"X": "g(f(Z_1))", "Z_1": "f(Z_1)"}]));
}

#[test]
fn the_occurs_check_sees_cycles_made_through_the_clause_s_own_variables() {
    for (program, query) in [
        ("p(f(H), f(g(H))).", "p(V,V)"),
        ("p(X, f(X)).", "p(Y,Y)"),
        ("p(X, X).", "p(Y,f(Y))"),
        ("p(f(X), f(Y), X, g(Y)).", "p(A,A,B,B)"),
    ] {
        assert_eq!(summary(program, query, &["--occurs-check"])["answers"], json!([]), "{program}");
        assert_eq!(warning_codes(&summary(program, query, &[])), ["cyclic-binding"], "{program}");
    }
}

#[test]
fn no_two_variables_of_a_branch_share_a_name() {
    let report = tree("p(_, _, _A, X, X₁) :- q(_A, X, X₁).\nq(_, _, _).\n", "p(_, _, _A_1, X_1, _B)", &[]);
    assert_eq!(report["nodes"][0]["goals"], json!(["p(_A,_C,_A_1,X_1,_B)"]));
    assert_eq!(report["nodes"][1]["variant"], "p(_B_1,_C_1,_A_1_,X_1_,X1_1) :- q(_A_1_,X_1_,X1_1)");
}

#[test]
fn a_missing_predicate_fails_with_a_warning_unless_the_flag_says_error() {
    let report = summary("p :- q.\n", "p", &[]);
    assert_eq!(
        (&report["outcome"], &report["warnings"][0]["code"], &report["warnings"][0]["line"]),
        (&json!("complete"), &json!("unknown-predicate"), &json!(1))
    );
    assert_eq!(
        summary(":- set_prolog_flag(unknown, error).\np :- q.\n", "p", &[])["error"],
        "error(existence_error(procedure,q/0),_)"
    );
}

#[test]
fn an_error_inside_a_negation_ends_the_search() {
    let report = summary("p :- \\+ X is foo + 1, X = 1.\np.\n", "p", &[]);
    assert_eq!((&report["error"], &report["answers"]), (&json!("error(type_error(evaluable,foo/0),_)"), &json!([])));
}

#[test]
fn eight_queens_is_recorded_whole() {
    let report = summary(include_str!("../bench/queens.pl"), "queens(8,Qs)", &[]);
    assert_eq!((&report["outcome"], &report["counts"]["success"]), (&json!("complete"), &json!(92)));
    assert_eq!(report["answers"][0], json!({"Qs": "[4,2,7,3,6,8,5,1]"}));
}
