//! The export formats. `typesetting.rs` gives them to the real tools.

mod support;

use support::{HOSTILE, resolvent, tree_as};

const QUEENS: &str = include_str!("../bench/queens.pl");

fn hostile(format: &str) -> String {
    tree_as(format, HOSTILE, "p(A,B)", &[])
}

#[test]
fn each_format_keeps_a_user_s_text_as_text() {
    let svg = hostile("svg");
    assert!(svg.contains("'&lt;b&gt;&amp;'") && !svg.contains("<b>") && !svg.contains("var("));
    for format in ["forest", "beamer", "derivation", "proof"] {
        let latex = hostile(format);
        assert!(latex.contains(r"\textbackslash{}input\{x\} 50\% \$\#\_") && !latex.contains(r"\input"), "{format}");
    }
    assert!(hostile("typst").contains(r#"'\"]; \\\\N --> ^~|`'"#));
    insta::assert_snapshot!(["dot", "mermaid", "forest"].map(hostile).join("\n"));
}

#[test]
fn a_tree_can_be_exported_as_it_is_at_a_step() {
    let program = "p(a).\np(b).";
    assert_eq!(tree_as("text", program, "p(X)", &["--step", "1"]), "?- p(X)\n↓ C1 {X/a}  □  1. X = a\n");
    let report = support::tree(program, "p(X)", &["--step", "1"]);
    assert_eq!(
        (report["nodes"].as_array().unwrap().len(), report["answers"].to_string()),
        (2, r#"[{"X":"a"}]"#.into())
    );
}

#[test]
fn a_large_tree_is_folded_with_a_warning() {
    let finished = resolvent(&["tree", "-", "--query", "queens(8,Qs)", "--format", "svg"], QUEENS);
    assert!(
        finished.stdout.len() < 300_000 && finished.stdout.contains("badge") && finished.stderr.contains("is folded")
    );
}

#[test]
fn a_link_has_the_base_the_mode_and_the_language() {
    let link = resolvent(
        &["link", "-", "--query", "p", "--base", "https://example.org/r/#old", "--mode", "embed", "--lang", "es"],
        "p.",
    )
    .stdout;
    assert!(link.starts_with("https://example.org/r/#v=1&d=") && link.ends_with("&mode=embed&lang=es\n"), "{link}");
}

#[test]
fn the_command_line_speaks_spanish() {
    assert!(tree_as("text", "p.", "p", &["--lang", "es"]).contains("No hay más respuestas"));
    assert!(resolvent(&["check", "-", "--lang", "es"], "p").stderr.contains("Falta un punto"));
    assert!(resolvent(&["--lang", "es", "tree", "-"], "").stderr.contains("Falta `--query"));
    for command in resolvent(&["--help"], "")
        .stdout
        .lines()
        .skip_while(|line| !line.starts_with("Commands"))
        .skip(1)
        .map_while(|line| line.split_whitespace().next())
    {
        let help = resolvent(&[command, "--help", "--lang", "es"], "").stdout;
        assert!(help.contains("Opciones") && !help.contains("flag-") && !help.contains("command-"), "{help}");
    }
}

#[test]
fn a_tree_that_a_format_cannot_hold_is_folded_by_meaning_and_says_so() {
    let facts: String = (1..=120).map(|number| format!("city(number_{number}).\n")).collect();
    for (format, program, query, warning) in [
        ("forest", facts.as_str(), "city(X)", "for-page"),
        ("beamer", include_str!("data/homework/quicksort.pl"), "qsort([3,1,4,2], S)", "for-slide"),
        ("mermaid", QUEENS, "queens(6,Qs)", "for-mermaid"),
        ("typst", QUEENS, "queens(8,Qs)", "for-page"),
    ] {
        let done = resolvent(&["tree", "-", "--query", query, "--format", format], program);
        assert!(done.stderr.contains(&format!("export-folded-{warning}")), "{format}: {}", done.stderr);
        assert!(
            done.stdout.len() < 50_000 && ["steps", "answers"].iter().any(|word| done.stdout.contains(word)),
            "{format}"
        );
        assert_eq!(resolvent(&["tree", "-", "--query", "city(number_1)", "--format", format], &facts).stderr, "");
    }
}

#[test]
fn every_algorithm_says_why_there_is_no_unifier() {
    for algorithm in ["martelli-montanari", "robinson", "stack"] {
        for format in ["text", "latex"] {
            let said = |terms: [&str; 2]| {
                resolvent(&["unify", terms[0], terms[1], "--algorithm", algorithm, "--format", format], "").stdout
            };
            assert!(said(["p(X,a)", "p(b,c)"]).contains("clashes with") && said(["X", "f(X)"]).contains("occurs in"));
        }
    }
}
