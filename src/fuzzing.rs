//! What `make fuzz` runs. Each function must return, whatever its input.

use crate::builtins;
use crate::document::{Document, link};
use crate::message::{Catalogue, Language};
use crate::practice::Exercise;
use crate::syntax::{Diagnostic, Syntax, encoding, highlight};
use crate::workbench::{Job, Settings, Tool, Wording};

thread_local! {
    static CATALOGUE: Catalogue = Catalogue::new(Language::default());
}

fn check_place(diagnostic: &Diagnostic, text: &str) {
    assert!(text.get(diagnostic.span.range()).is_some(), "{diagnostic:?} is outside its text");
    assert!(diagnostic.fix.as_ref().is_none_or(|fix| fix.applied(text).is_some()), "{diagnostic:?} cannot be applied");
}

pub fn prolog(bytes: &[u8]) {
    let Ok(decoded) = encoding::decode(bytes) else { return };
    let program = builtins::consult(&decoded.text, Syntax::Auto);
    program.diagnostics().iter().for_each(|diagnostic| check_place(diagnostic, &decoded.text));
    program.with_query(decoded.text.lines().last().unwrap_or_default());
    highlight::colours(&decoded.text, Syntax::Auto);
}

/// The readers of formulas, terms and substitutions, and what is worked out from them.
pub fn formulas(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    CATALOGUE.with(|catalogue| {
        let wording = Wording::new(catalogue, Default::default());
        for tool in [Tool::Clausify, Tool::Substitute, Tool::Unify] {
            let (job, warnings) = Job::start(&text, Syntax::Auto, &Settings { tool, ..Settings::default() }, wording);
            job.err().iter().chain(&warnings).for_each(|diagnostic| check_place(diagnostic, &text));
        }
    });
    replies(&text);
}

/// The text as what a student types for a step.
fn replies(text: &str) {
    thread_local! {
        static WORKINGS: Vec<Exercise> = [("refute", "P(x) ∨ Q(x)\n¬P(f(x))\n¬Q(y)"), ("clausify", "∀x (p → ∃y q(y))"), ("rules", "p(X, X)\np(a, Y)")]
            .into_iter()
            .filter_map(|(task, problem)| {
                let document = Document::from_fields([("task", task), ("program", problem)]).0;
                CATALOGUE.with(|catalogue| Exercise::new(&document, catalogue).ok())
            })
            .collect();
    }
    WORKINGS.with(|workings| {
        assert_eq!(workings.len(), 3);
        for question in workings.iter().map(|working| &working.questions[0]) {
            for field in 0..question.fields.len() {
                let mut reply = question.key.clone();
                reply.texts[field] = text.into();
                let _ = question.take(&reply);
            }
        }
    });
}

/// Whatever opens is shared again without loss.
pub fn link(bytes: &[u8]) {
    if let Some((document, _)) = link::decode(&String::from_utf8_lossy(bytes)).ok().and_then(|fields| fields.document())
    {
        let again = link::decode(&link::of(&document))
            .ok()
            .and_then(|fields| fields.document())
            .map(|(again, _)| again.fields());
        assert_eq!(again, Some(document.fields()));
    }
}

#[test]
fn what_the_fuzzer_has_found_stays_mended() {
    const FOUND: &[&[u8]] = &[b"\xb4\xb4\xca)\xb4)\xb4", "{p(X) ← q(X) ∧ é, r(X)}".as_bytes()];
    FOUND.iter().for_each(|bytes| [prolog, formulas, link].iter().for_each(|read| read(bytes)));
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::seeded(4000))]

    #[test]
    fn no_mixture_of_notations_breaks_a_reader(pieces in proptest::collection::vec(proptest::sample::select(PIECES), 0..16)) {
        let text = pieces.concat();
        prolog(text.as_bytes());
        formulas(text.as_bytes());
    }
}

#[cfg(test)]
const PIECES: &[&str] = &[
    "p",
    "q(x)",
    "X",
    "é",
    "σ",
    "θ₁",
    "S",
    "C1",
    "1",
    "2",
    "v",
    "_",
    " ",
    " ",
    "\n",
    "\n",
    ",",
    ",",
    ";",
    ".",
    ". ",
    "{",
    "}",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    "⟨",
    "⟩",
    "←",
    ":-",
    ":−",
    "?-",
    " = ",
    ":",
    "≟",
    "/",
    "↦",
    "→",
    "∨",
    "∧",
    "¬",
    "∀x",
    "⊨",
    "|",
    "∪",
    "∘",
    "ε",
    "□",
    "'",
    "%",
    "```",
    "---",
    "ﬁ",
    "\u{a0}",
    "true",
    "clauses",
    "Goal:",
    "?",
    "{X/a}",
    "σ = {x/y}",
];
