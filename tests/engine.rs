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
    let program = "p(X) :- member(X,[1,2,3]), \\+ q(X), between(1,2,Y), (Y > 1 -> true ; fail).\nq(2).\n";
    let query = "p(X)";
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
        assert!(warning_codes(&summary("p :- p.\np.\n", "p", &flags)).contains(&"past-cutoff"));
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
        assert!(warning_codes(&summary(program, query, &[])).contains(&"cyclic-binding"), "{program}");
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
fn all_solutions_trees_show_what_they_collect() {
    assert_snapshot!(text("p(1).\np(2).\n", "findall(f(X), p(X), L), forall(p(Y), Y < 2)", &[]));
}

#[test]
fn a_caught_exception_prunes_up_to_its_catch() {
    assert_snapshot!(text("q(_) :- throw(oops).\nq(2).\n", "catch(q(X), oops, X = 0)", &[]));
}

#[test]
fn textbook_notation_is_kept_in_the_tree() {
    assert_snapshot!(text("P(x,y') ← Q(x,z) ∧\n  ¬R\nQ(a,b) ←\nR <- ~Q(a,b)\n", "← P(u, 'v')", &[]));
}

#[test]
fn library_predicates_can_be_stepped_into() {
    assert_snapshot!(text("", "append(X, [b], [a,b])", &["--step-into-library"]));
}

#[test]
fn an_answer_shows_the_difs_that_still_wait() {
    let report = summary("", "dif(X, Y), (X = a ; X = 1, Y = 2)", &[]);
    assert_eq!((&report["answers"][0], &report["constraints"]), (&json!({"X": "a"}), &json!([["dif(a,Y)"], []])));
}

#[test]
fn a_library_call_has_no_effect_before_its_turn() {
    let report = summary("p(1).\np(2) :- write(second).\n", "maplist(p, [X]), !", &[]);
    assert_eq!((&report["output"], &report["counts"]["pruned"]), (&json!(""), &json!(1)));
}

#[test]
fn random_numbers_follow_the_seed_and_not_the_search_rule() {
    let draws = |flags: &[&str]| summary("", "between(1, 9, _), X is random(1000000)", flags)["answers"].clone();
    assert_eq!(draws(&[]), draws(&["--search", "bfs"]));
    assert_ne!(draws(&[]), draws(&["--seed", "1"]));
    assert_eq!(
        draws(&[])
            .as_array()
            .unwrap()
            .iter()
            .map(|draw| draw.to_string())
            .collect::<std::collections::BTreeSet<_>>()
            .len(),
        9
    );
}

#[test]
fn changing_the_database_needs_prolog_s_order() {
    for flags in [["--search", "bfs"], ["--select", "rightmost"]] {
        let finished = support::resolvent(&[&["tree", "-", "--query", "assertz(p)"], &flags[..]].concat(), "");
        assert!(finished.status == 1 && finished.stderr.contains("needs the leftmost rule and depth-first search"));
    }
}

#[test]
fn what_is_not_supported_cannot_pass_for_failure() {
    assert_eq!(summary("", "\\+ catch(open(f, read, _), _, fail)", &[])["error"], "error(unsupported(open/3),_)");
}

#[test]
fn each_notation_applies_to_the_whole_tree() {
    let notations = [
        ["arrow", "reversed", "goal", "prime"],
        ["conjunction", "brackets", "whole", "subscript"],
        ["set", "equations", "whole", "prime"],
        ["prolog", "braces", "hidden", "subscript"],
    ];
    let drawn = notations.map(|[goals, substitutions, mgus, renaming]| {
        text(
            "p(f(X)) :- q(X), X \\= c.\nq(a).\nq(b).\n",
            "p(Y)",
            &["--goals", goals, "--substitutions", substitutions, "--mgus", mgus, "--renaming", renaming],
        )
    });
    assert_snapshot!(drawn.concat());
}

#[test]
fn failed_attempts_name_their_clash() {
    assert_snapshot!(text(
        "p(a,[]).\np(b,[_]).\np(X,X).\np(_,f(Y,Y)).\n",
        "p(b,[c]), p(Z,f(Z,g(Z)))",
        &["--failed-attempts", "--occurs-check"]
    ));
}

#[test]
fn infinite_is_said_only_when_it_is_proved() {
    let paths = "p(X,Z) :- q(X,Y), p(Y,Z).\np(X,X).\nq(a,b).\n";
    let cases: &[(&str, &str, &[&str], bool)] = &[
        ("p :- p.", "p", &[], true),
        ("p :- \\+ p.", "p", &[], true),
        ("p :- p, !.", "p", &["--search", "iddfs"], false),
        ("n(0).\nn(s(X)) :- n(X).", "n(X)", &[], true),
        (paths, "p(X,b)", &["--select", "rightmost"], true),
        // Its calls never repeat.
        ("w(X) :- w(s(X)).", "w(0)", &[], false),
        // These repeat a call, and are finite.
        (
            "n(0).\nn(s(X)) :- n(X).\nbig(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(_))))))))))))))))))))).",
            "n(X), big(X), !",
            &[],
            false,
        ),
        (
            "n(0).\nn(s(X)) :- n(X).",
            "once((n(X), X = s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(_))))))))))))))))))))))",
            &[],
            false,
        ),
        ("p :- flag(k, N, N+1), N < 99, p.", "p", &[], false),
        ("p :- 0 < random(999), p.", "p", &[], false),
    ];
    for (program, query, flags, is_proved) in cases {
        let report = text(program, query, &[*flags, &["--max-nodes", "30"]].concat());
        assert!(
            report.contains("Stopped at the limit") && report.contains("repeats depth") != program.starts_with('w'),
            "{report}"
        );
        assert_eq!(report.contains("is infinite"), *is_proved, "{program}");
    }
}

#[test]
fn answers_beyond_an_infinite_branch_are_flagged() {
    let flags = ["--search", "bfs", "--max-nodes", "20"];
    assert_eq!(warning_codes(&summary("p :- p.\np.\n", "p", &flags)), ["unreachable-answers"]);
    assert_eq!(warning_codes(&summary("p.\np :- p.\n", "p", &flags)), [""; 0]);
}

#[test]
fn the_fair_rule_takes_the_oldest_literal_and_a_seed_keeps_its_choices() {
    let selections = |flags: &[&str]| {
        tree("a :- c, d.\nb :- e.\nc. d. e.", "a, b", flags)["nodes"]
            .as_array()
            .unwrap()
            .iter()
            .map(|node| node["selected"].to_string())
            .collect::<String>()
    };
    assert_eq!(selections(&["--select", "fair"]), "02000null");
    // Links hold the seed, so this may never change.
    assert_snapshot!(
        [0, 1, 2, 3].map(|seed| selections(&["--select", "random", "--seed", &seed.to_string()])).join(" ")
    );
}

#[test]
fn eight_queens_is_recorded_whole() {
    let report = summary(include_str!("../bench/queens.pl"), "queens(8,Qs)", &[]);
    assert_eq!((&report["outcome"], &report["counts"]["success"]), (&json!("complete"), &json!(92)));
    assert_eq!(report["answers"][0], json!({"Qs": "[4,2,7,3,6,8,5,1]"}));
}
