//! The export formats. The ignored tests need TeX Live and Graphviz: `make test-exports` runs them.

mod support;

use std::process::Command;
use support::{execute, resolvent, tree_as};

const HOSTILE: &str =
    "p('<b>&', '\\\\input{x} 50% $#_') :- \\+ q('\"]; \\\\N --> ^~|`', año, 日本), !.\np(_, _).\nq(_, _, _) :- fail.\n";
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

/// The text of the PDF, with a form feed after each page.
fn typeset(name: &str, latex: &str) -> String {
    let folder = env!("CARGO_TARGET_TMPDIR");
    std::fs::write(format!("{folder}/{name}.tex"), latex).unwrap();
    let log =
        execute(Command::new("pdflatex").current_dir(folder).args(["-halt-on-error", "-no-shell-escape", name]), "");
    assert_eq!(log.status, 0, "{}", log.stdout);
    execute(Command::new("pdftotext").current_dir(folder).args(["-raw", &format!("{name}.pdf"), "-"]), "").stdout
}

#[test]
#[ignore = "needs TeX Live"]
fn latex_compiles_and_shows_the_text() {
    for format in ["forest", "beamer", "derivation", "proof"] {
        let text = typeset(format, &hostile(format)).replace([' ', '\n'], "");
        assert!(text.contains("<b>&") && text.contains(r"\input{x}50%$#_") && text.contains("año"), "{format}: {text}");
    }
    let lesson = include_str!("../lessons/cut-and-negation.pl");
    assert_eq!(typeset("slides", &tree_as("beamer", lesson, "s(X)", &["--lang", "es"])).matches('\x0c').count(), 11);
    assert!(
        typeset("sets", &tree_as("forest", lesson, "s(X)", &["--goals", "set", "--failed-attempts"]))
            .contains("pruned")
    );
    assert!(typeset("large", &tree_as("forest", QUEENS, "queens(8,Qs)", &[])).contains("nodes"));
    let fitted = tree_as("forest", QUEENS, "queens(6,Qs)", &["--detail", "fit"]);
    assert!(!fitted.contains("U+") && typeset("fitted", &fitted).contains("dead ends"));
    let typing = tree_as("proof", include_str!("../lessons/type-checker.pl"), "[] ⊢ λ(f, λ(x, v(f) @ v(x))) : T", &[]);
    assert!(typeset("typing", &typing).contains("C3"));
}

#[test]
#[ignore = "needs Graphviz"]
fn dot_compiles_and_shows_the_text() {
    let drawn = execute(Command::new("dot").arg("-Tsvg"), hostile("dot"));
    assert_eq!((drawn.status, drawn.stderr.as_str()), (0, ""));
    assert!(
        drawn.stdout.contains("&lt;b&gt;&amp;")
            && drawn.stdout.contains(r"\\input{x} 50% $#_")
            && drawn.stdout.contains(r"\\N"),
        "{}",
        drawn.stdout
    );
}
