//! What course notes write and students paste, through the command line.

mod support;

use serde_json::{Value, json};
use support::{resolvent, summary, tree_as, warning_codes};

const LIKES: &str = "likes(rita, tea).\nlikes(teo, jam).\n";

fn solve(arguments: &[&str], input: &str) -> Value {
    let done = resolvent(&[arguments, &["--format", "json"]].concat(), input);
    assert_eq!(done.status, 0, "{arguments:?} {input}: {}", done.stderr);
    serde_json::from_str(&done.stdout).unwrap()
}

fn reading(report: &Value) -> String {
    Vec::from_iter(report["reading"].as_array().unwrap().iter().map(|note| note.as_str().unwrap())).join(" ")
}

/// The codes of all that is reported.
fn complaints(arguments: &[&str], input: &str) -> Vec<String> {
    let stderr = resolvent(arguments, input).stderr;
    let codes = stderr
        .lines()
        .filter_map(|line| line.strip_prefix("error[").or(line.strip_prefix("warning["))?.split(']').next());
    codes.map(String::from).collect()
}

#[test]
fn a_program_reads_the_same_however_it_is_set_out() {
    for program in [
        "P = {q(a) ←, r(a) ←, q(b) ←, p(X) ← q(X), r(X)}",
        "P={q(a) <-, p(X) <- q(X), r(X), r(a) <-}.",
        "Π = { q(a) ←; p(X) ← q(X), r(X); r(a) ← }",
        "{p(X) ← q(X) ∧ r(X), q(a), r(a)}",
        "P =\n{\n  p(X) ← q(X),\n         r(X), % a comment, }\n  q(a),\n  r(a)\n}",
        "P = {\n p(X) ← q(X), r(X)\n q(a) ←\n r(a) ←\n q('b,}') ←\n}",
        "P = {C1: q(a) ←, C2: r(a) ←, C3: p(X) ← q(X), r(X)}",
        "P = {1. q(a) ←, 2. r(a) ←, (3) p(X) ← q(X), r(X)}",
        "P = {q(a). r(a)., p(X) :- q(X), r(X).}",
        "P1 = {q(a) ←, r(a) ←}\nP2 = {p(X) ← q(X), r(X)}",
        "Programa P:\n1. p (X) ← q (X), r (X)\n2) q(a) ←\n(3) r(a)",
        "p(X) ← q(X), r(X)   (1)\nq(a) ←   (2)\nr(a)  (3)",
        "P:\nC1: q(a).\nr2: r(a).\n(3) p(X) :- q(X), r(X).",
    ] {
        let report = summary(program, "p(X)", &[]);
        assert_eq!((&report["answers"], warning_codes(&report)), (&json!([{"X": "a"}]), vec![]), "{program}");
    }
}

#[test]
fn a_comma_that_could_end_a_rule_is_reported() {
    for (program, query, answers) in
        [("{a, b ← a, c}", "b", 0), ("P = {p(X) :- q(X), q(a), q(b)}", "p(X)", 2), ("{b ← a, c, a, c}", "b", 1)]
    {
        let report = summary(program, query, &[]);
        assert_eq!(report["answers"].as_array().unwrap().len(), answers, "{program}");
        assert_eq!(warning_codes(&report)[0], "fact-or-body");
    }
}

#[test]
fn a_query_may_have_a_label_and_any_prompt() {
    for query in [
        "G = ?- likes(X, jam).",
        "G=?-likes(X,jam)",
        "G₀ = ← likes(X, jam)",
        "Q: likes(X, jam)",
        "G = {← likes(X, jam)}",
        "(1) likes(X, jam)",
        "2. :- likes(X, jam).",
        "¿likes(X, jam)?",
        "12 ?- likes(X, jam).",
        "[trace]  ?- likes(X, jam).",
        "?- ?- likes(X, jam).",
        "?- likes(X, jam). X = teo.",
        "`likes(X, jam)`",
        "?− likes(X, jam)",
    ] {
        assert_eq!(summary(LIKES, query, &[])["answers"], json!([{"X": "teo"}]), "{query}");
    }
    let equation = summary(LIKES, "G = likes(X, jam)", &[]);
    assert_eq!(
        (&equation["answers"], warning_codes(&equation)),
        (&json!([{"G": "likes(X,jam)"}]), vec!["query-is-equation"])
    );
}

#[test]
fn valid_prolog_keeps_its_meaning_and_gets_no_warning() {
    for (program, query, answers) in [
        ("p({a,b}).\n{c}.\nq(X) :-\nX = {a,b}.", "p(X), q(X), {Z}", json!([{"X": "{a,b}", "Z": "c"}])),
        ("s -->\n{true},\n[].", "s([], R)", json!([{"R": "[]"}])),
        (":- op(700, xfx, lt).\n1 lt 2.\n2 lt 3.", "X lt 3", json!([{"X": "2"}])),
        ("m([\n1, 2,\n2, 3]).\np(X) :-\n0 is X mod 2,\n1 < X.", "m(X), p(2)", json!([{"X": "[1,2,2,3]"}])),
        ("/* Use:\n```\n?- p(X).\nX = 1.\n```\n*/\np(1).", "p(X)", json!([{"X": "1"}])),
        ("?- dynamic(p/1).\np(a).\nno.\nq(X) :-\nX = a.", "no, q(X), p(X)", json!([{"X": "a"}])),
        ("p('a–b').", "p(X)", json!([{"X": "'a–b'"}])),
        ("clauses\n:- true.\ngoal :-\nclauses\n.", "goal", json!([{}])),
        ("A /\\ B :- A, B.", "true /\\ true", json!([{}])),
        ("", "G = f(a), X = (a :- b)", json!([{"G": "f(a)", "X": "a:-b"}])),
        (LIKES, "setof(X, Y^Z^(likes(X,Y), Z = 1), L)", json!([{"L": "[rita,teo]"}])),
    ] {
        let report = summary(program, query, &[]);
        assert_eq!((&report["answers"], warning_codes(&report)), (&answers, vec![]), "{program}");
    }
}

#[test]
fn each_misleading_mistake_gets_its_own_cause_and_no_other() {
    for (program, query, code) in [
        ("h(X) <= l(X), m(X).", "h(X)", "wrong-neck"),
        ("h <= l\nl ←", "h", "wrong-neck"),
        ("h(X) : l(X), m(X).", "h(X)", "wrong-neck"),
        ("h(X) : X > 0.", "h(X)", "wrong-neck"),
        ("h :\n  l(a).", "h", "wrong-neck"),
        ("h : l\nl ←", "h", "wrong-neck"),
        ("h(X) if l(X).", "h(X)", "wrong-neck"),
        ("l(X) → h(X).", "h(X)", "implication-as-rule"),
        ("h(X) :- X <= 3.", "h(1)", "foreign-operator"),
        ("a /\\ b :- c.\nc.", "a", "several-heads"),
        ("a ∧ b :- c.\nc.", "b", "several-heads"),
        ("P = {c ←, a, b ← c}", "a", "several-heads"),
        ("{{p, ¬q}, {q}}", "p", "clauses-as-disjunctions"),
        ("P = {a ←, b ← a", "b", "unclosed-bracket"),
        ("DOMAINS\n x = symbol\nPREDICATES\n p(x)\nCLAUSES\n p(a).\nGOAL\n p(X).", "p(X)", "turbo-prolog"),
        (LIKES, "happy(X) ← likes(X, tea)", "rule-as-query"),
        ("q(a) ←", "p(x) <- q(x)", "rule-as-query"),
        (LIKES, "findall(X, Y^likes(X,Y), L)", "caret-outside-bagof"),
        ("Parent(a, b).\ng(X) :- parent(X, _).", "g(X)", "capitalised-predicate"),
        ("p('abc).\nq(X) :- p(X).", "q(X)", "unclosed-quote"),
    ] {
        assert_eq!(complaints(&["tree", "-", "--query", query], program), [code], "{program}");
    }
    assert_eq!(complaints(&["check", "-"], "h <= l.\ng :- h, absent."), ["wrong-neck", "unknown-predicate"]);
    let hint = |program| resolvent(&["check", "-"], program).stderr.contains("`%`");
    assert_eq!(["r(X, Y) :- Y is X % 2.\nq.", "p % note\nq.", "p\nq."].map(hint), [true, false, false]);
}

#[test]
fn clauses_read_the_same_in_sets_in_lists_and_on_lines() {
    for text in [
        "{{p,q},{¬p},{¬q}}",
        "{p,q} {¬p}, {¬q}",
        "[[p,q],[¬p],[¬q]]",
        "S = {\n {p, q},\n {¬p}, % a comment\n {¬q}\n}",
        "S = {C1: p ∨ q, C2: ¬p, C3: ¬q}",
        "C1 = {p,q}\nC2 = {¬p}\nC3 = {¬q}\nS = {C1, C2, C3}",
        "{p v q, -p, -q}",
        "{p ∨ q, ¬p} ∪ {¬q}",
        "(p ∨ q, ¬p, ¬q)",
        "p | q, ~p,\n~q",
        "p ∨ q; ¬p; ¬q",
        "p ∨\n q\n¬p. ¬q.",
        "(1) p ∨ q\n2) ¬p\n3.- ¬q",
        "a) p ∨ q\nb) ¬p\nc) ¬q",
        "p ∨ q (1)\n¬p (2)\n¬q (3)",
        "```\n1 p ∨ q\n2 −p\n3 ¬q\n```",
    ] {
        let report = solve(&["refute", "-"], text);
        assert_eq!(
            (&report["verdict"], &*reading(&report)),
            (&json!("refuted"), "3 clauses: p ∨ q;  ¬p;  ¬q."),
            "{text}"
        );
    }
}

#[test]
fn a_conclusion_is_found_wherever_it_is_put() {
    for text in [
        "p → q, p ⊨ q",
        "{p -> q, p} |= q?",
        "p -> q; p |- q",
        "Γ = {p → q, p}\nΓ ⊨ q",
        "F1 = p → q\nF2 = p\nG = q\n{F1, F2} ⊨ G",
        "1. p → q\n2. p\n3. ∴ q",
        "p → q\np\n-----\nq",
        "Premisa 1: p → q\nPremisa 2: p\nConclusión: q",
    ] {
        assert_eq!(reading(&solve(&["refute", "-"], text)), "2 formulas: p → q;  p. Conclusion: q.", "{text}");
    }
    assert_eq!(complaints(&["refute", "-"], "F = p ∧ q\n¬F"), ["name-in-formula"]);
}

#[test]
fn commas_and_letters_mean_what_their_place_says() {
    for (text, clauses) in [
        ("r, s ← p, q", json!([["r", "s", "¬p", "¬q"]])),
        ("r ∧ s ← p", json!([["r", "¬p"], ["s", "¬p"]])),
        ("{r, s ← p, p ←, ← r, s}", json!([["r", "s", "¬p"], ["p"], ["¬r", "¬s"]])),
        ("p, q → r", json!([["¬p", "¬q", "r"]])),
        ("p → q, r", json!([["¬p", "q"], ["r"]])),
        ("{p, ¬q}", json!([["p", "¬q"]])),
        ("S = {p, ¬q}", json!([["p"], ["¬q"]])),
        ("∃x. p(x), q(x)", json!([["p(c)"], ["q(c)"]])),
        ("∀x, y. P(x,y), Q(a)", json!([["P(x,y)"], ["Q(a)"]])),
        ("A = B\n¬(A = B)", json!([["A = B"], ["¬(A = B)"]])),
    ] {
        assert_eq!(solve(&["clausify", text], "")["clauses"], clauses, "{text}");
    }
    assert_eq!(solve(&["refute", "-"], "Human(Socrates)\n¬Human(Plato)")["verdict"], "saturated");
    assert_eq!(solve(&["refute", "-"], "Knows(John, x)\n¬Knows(John, Jane)")["verdict"], "refuted");
}

#[test]
fn terms_and_equations_unify_in_any_layout() {
    let cases: &[(&[&str], Value)] = &[
        (&["{f(x,b), f(a,y)}"], json!({"x": "a", "y": "b"})),
        (&["S = {P(x,b), P(a,y), P(z,y)}"], json!({"x": "a", "y": "b", "z": "a"})),
        (&["f(X), f(a)"], json!({"X": "a"})),
        (&["1. f(X)", "2. f(a)"], json!({"X": "a"})),
        (&["t1 = f(X)", "t2 = f(a)"], json!({"X": "a"})),
        (&["E = {X = a, f(Y) ≐ f(X)}"], json!({"X": "a", "Y": "a"})),
        (&["f(X) =? f(a); Y ≟ b"], json!({"X": "a", "Y": "b"})),
        (&["{(f(X), f(a)), ⟨Y, b⟩}"], json!({"X": "a", "Y": "b"})),
        (&["(1) x = a", "(2) y = f(x)"], json!({"x": "a", "y": "f(a)"})),
        (&["A = f(B)", "B = f(a)"], json!({"A": "f(f(a))", "B": "f(a)"})),
        (&["Knows(John,x)", "Knows(y,Mother(y))"], json!({"x": "Mother(John)", "y": "John"})),
        (&["X = f(Y)", "Y = g(X)"], Value::Null),
        (&["{a,X}", "{Y,b}"], json!({"X": "b", "Y": "a"})),
        (&["(X = a)", "(b = Y)"], json!({"X": "b", "Y": "a"})),
        (&["M:p(X)", "a:p(b)"], json!({"M": "a", "X": "b"})),
    ];
    for algorithm in ["martelli-montanari", "robinson", "stack"] {
        for (terms, mgu) in cases {
            assert_eq!(
                &solve(&[&["unify", "--algorithm", algorithm], *terms].concat(), "")["mgu"],
                mgu,
                "{algorithm} {terms:?}"
            );
        }
    }
    assert_eq!(complaints(&["unify", "X = a", "f(Y)"], ""), ["unify-mixed"]);
}

#[test]
fn substitutions_have_one_direction_and_apply_to_formulas() {
    let cases: &[(&[&str], Value)] = &[
        (&["compose", "{X/Y}", "{a/Z}"], json!({"Y": "X", "Z": "a"})),
        (&["compose", "{X/Y}", "{Z/a}", "--substitutions", "reversed"], json!({"X": "Y", "Z": "a"})),
        (&["compose", "σ = {x/f(y)}, θ = {y/a}"], json!({"x": "f(a)", "y": "a"})),
        (&["compose", "{X/Y} ∘ {Y/a}", "--composition", "right-to-left"], json!({"X": "Y", "Y": "a"})),
        (&["apply", "θσ", "σ = {x/f(y)}", "θ = {y/a}"], json!({"x": "f(y)", "y": "a"})),
        (&["apply", "σ(θ(p(x,y)))", "σ = {x/f(y)}", "θ = {y/a}"], json!("p(f(y),a)")),
        (&["apply", "f(X,Y)", "θ₁ = {X → a}", "2. [Y/b]"], json!("f(a,b)")),
        (&["apply", "E = P(x,y)", "σ: x/A, y/John"], json!("P(A,John)")),
        (&["apply", "p(x) ← q(x,y), r(y)", "{x/a}"], json!("p(a) ← q(a,y), r(y)")),
        (&["apply", "{P(x), ¬Q(x)}", "{x ↦ a}"], json!("{P(a), ¬Q(a)}")),
        (&["apply", "∀x (P(x) → Q(x,y)) ∨ R(x)", "{x/a, y/f(x)}"], json!("∀x' (P(x') → Q(x',f(x))) ∨ R(a)")),
    ];
    for (arguments, result) in cases {
        assert_eq!(&solve(arguments, "")["result"], result, "{arguments:?}");
    }
    assert_eq!(complaints(&["apply", "f(X,Y)", "{X/a, b/Y}"], ""), ["bindings-disagree"]);
    let said = resolvent(&["apply", "f(x,y)", "{x/y}"], "").stdout;
    assert!(said.contains("x and y are variables.") && said.contains("--substitutions reversed"), "{said}");
}

#[test]
fn each_style_writes_the_whole_tree_its_way() {
    let program = "add(0, Y, Y).\nadd(s(X), Y, s(Z)) :- add(X, Y, Z).";
    let styled = |style| format!("━━ {style}\n{}", tree_as("text", program, "add(A, B, s(0))", &["--style", style]));
    insta::assert_snapshot!(
        ["standard", "prolog", "textbook", "blackboard", "functions", "clausal"].map(styled).concat()
    );
    let json = |flags: &[&str]| tree_as("json", program, "add(A, B, s(0))", flags);
    assert_eq!(json(&["--style", "blackboard"]), json(&[]));
    let text = |program, flags: &[&str]| tree_as("text", program, "p", flags);
    assert!(text("p ←", &[]).starts_with("← p") && text("p.", &[]).starts_with("?- p"));
    assert!(text("p ←", &["--goals", "prolog", "--style", "clausal"]).starts_with("?- p"));
}
