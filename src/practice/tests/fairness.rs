//! A right answer is marked right, in every notation and under any fresh names.

use super::*;
use crate::explain::{CourseStyle, Indices, Survivor};
use crate::tree::NamesByStep;

/// Programs with `_`, with shared variables and in textbook notation, beside the generated ones.
fn programs() -> impl Strategy<Value = Document> {
    let written = select(
        &[
            ("in(X, [X|_]).\nin(X, [_|T]) :- in(X, T).", "in(A, [a, B, _])"),
            ("app([], Y, Y).\napp([H|X], Y, [H|Z]) :- app(X, Y, Z).", "app(X, Y, [a, W]), app(Y, [], V)"),
            ("same(X, X).\np(X, Y, f(Z)) :- same(X, Y), same(Y, _), \\+ same(a, b).", "p(A, B, C), same(C, D)"),
            ("P(x, z) ← Q(x, y) ∧ P(y, z)\nP(x, x) ←\nQ(a, b) ←", "P(x, y)"),
            ("suma(0, y, y) ←\nsuma(s(x), y, s(z)) ← suma(x, y, z)", "suma(s(0), v, w)"),
        ][..],
    );
    let written = written
        .prop_map(|(program, query)| Document::from_fields([("program", program), ("query", query), ("level", "3")]).0);
    prop_oneof![3 => written, 1 => generated()]
}

fn notations() -> impl Strategy<Value = crate::explain::Notation> {
    (select(Goals::ALL), select(Substitutions::ALL), select(Indices::ALL), select(Survivor::ALL)).prop_map(
        |(goals, substitutions, indices, survivor)| crate::explain::Notation {
            goals: goals.0,
            substitutions: substitutions.0,
            indices: indices.0,
            survivor: survivor.0,
            ..Default::default()
        },
    )
}

fn in_notation(document: &Document, notation: crate::explain::Notation, names: &NamesByStep) -> Exercise {
    let mut document = document.clone();
    document.look.notation = notation;
    Exercise::with_names(&document, &Catalogue::new(Language::default()), names, Pace::default()).unwrap()
}

fn rewritten(text: &str, rewrite: impl Fn(&str) -> String) -> String {
    let ends = |c| !crate::syntax::scan::is_of_a_name(c);
    let piece = |piece: &str| rewrite(piece.trim_end_matches(ends)) + &piece[piece.trim_end_matches(ends).len()..];
    text.split_inclusive(ends).map(piece).collect()
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    /// The student answers each step in a notation of their own, with new names, and the tree goes on in those.
    #[test]
    fn every_notation_under_any_fresh_renaming_is_marked_right(
        document in programs(),
        shown in notations(),
        typed in notations(),
        stem in select(&["T", "Xs", "N_", "_V", "t", "X"][..]),
        label in select(&["", "θ1 = ", "σ: ", "1. "][..]),
    ) {
        // Whether `X/Y` binds `X` is the one thing that the two have to agree on.
        let is_reversed = |notation: crate::explain::Notation| notation.substitutions == Substitutions::Reversed;
        let is_slash = is_reversed(typed) || typed.substitutions == Substitutions::Slash;
        let shown = crate::explain::Notation { substitutions: if is_slash { typed.substitutions } else { shown.substitutions }, ..shown };
        let stem = if stem == "t" && !document.program.contains('←') { "T" } else { stem };
        let mut names = NamesByStep::default();
        let count = in_notation(&document, shown, &NamesByStep::default()).questions.len();
        let steps = exercise(&document).questions.len();
        prop_assert_eq!(count, steps);
        for index in 0..count {
            let asked = in_notation(&document, shown, &names);
            let answered = in_notation(&document, typed, &names);
            prop_assert_eq!((asked.questions.len(), answered.questions.len()), (count, count));
            let question = &asked.questions[index];
            let mut reply = answered.questions[index].key.clone();
            if question.prompt.code != "ask-step" {
                prop_assert_eq!(question.mark(&reply), Ok(()), "{:?}", reply);
                continue;
            }
            if reply.texts.len() == 3 {
                let words = crate::syntax::scan::words(&reply.texts[0]);
                let is_renamed = |word: &str| word.starts_with("_G") || word.ends_with(['\'', '_']) || word.ends_with(|c| ('₀'..='₉').contains(&c));
                let own = Vec::from_iter(words.map(|word| word.text.to_owned()).filter(|word| is_renamed(word)));
                let fresh = |word: &str| own.iter().position(|name| name == word).map_or(word.into(), |place| format!("{stem}{index}0{place}"));
                reply.texts = reply.texts.iter().map(|text| rewritten(text, fresh)).collect();
            }
            let mgu = reply.texts.len() - 2;
            reply.texts[mgu].insert_str(0, label);
            prop_assert_eq!(question.mark(&reply), Ok(()), "{:?} for {:?}", reply, question.key);
            names.extend(question.own_names(&reply));
        }
    }
}

#[test]
fn an_anonymous_variable_may_stay_anonymous() {
    let exercise = at_level_3("in(X, [X|_]).\nin(X, [_|T]) :- in(X, T).", "in(A, [a|L]), in(b, L)");
    let question = asking(&exercise, "ask-step");
    assert_eq!(question.fields[0].start, "in(X,[X|_])");
    for (mgu, resolvent, expected) in [
        ("{A/a, Y/a}", "in(b, L)", "right"),
        ("{A/a, Y/a, _/L}", "in(b, L)", "right"),
        ("A = a, Y = a, L = _", "in(b, _)", "right"),
        ("{A/a, Y/a, _/b}", "in(b, L)", "anonymous"),
        ("{A/a, Y/a}", "in(_, L)", "resolvent"),
        ("{A/a}", "in(b, L)", "no-unifier"),
        ("", "in(b, L)", "empty"),
    ] {
        assert_eq!(verdict(question, &[], &["in(Y, [Y|_])", mgu, resolvent]), expected, "{mgu}");
    }
}

#[test]
fn a_constant_of_the_program_is_no_fresh_name() {
    let exercise = at_level_3("p(x) ← q(x)\nq(a) ←", "p(x)");
    let step = |name: &str| {
        let texts = [format!("C1: p({name}) ∨ ¬q({name})"), format!("{{x ↦ {name}}}"), format!("G1 = ← q({name})")];
        verdict(asking(&exercise, "ask-step"), &[], &texts.each_ref().map(String::as_str))
    };
    assert_eq!(["t", "X1", "x'", "a", "x"].map(step), ["right", "right", "right", "not-a-variant", "not-renamed"]);
}

#[test]
fn answers_may_be_written_as_any_top_level_prints_them() {
    let fields = [("task", "predict"), ("program", "p(a, b). p(c, c). p(f(Z), Z)."), ("query", "p(X, Y)")];
    let exercise = exercise(&Document::from_fields(fields).0);
    for (text, expected) in [
        ("?- p(X, Y).\nX = a,\nY = b ;\nX = Y, Y = c ;\nX = f(Y).", "right"),
        ("X = a\nY = b ? ;\n\nX = c\nY = c ? ;\n\nX = f(_A)\nY = _A\n\nyes", "right"),
        ("1. X = a, Y = b\n2. X = c, Y = c\n3) X = f(_G1), Y = _G1", "right"),
        ("θ1 = {X/a, Y/b}, θ2 = {X/c, Y/c}, {f(Y)/X}", "right"),
        ("X = a,\nY = b ;\nX = c,\nY = c ;\nfalse.", "answer-missed"),
        ("X = a,\nY = c", "answer-extra"),
    ] {
        assert_eq!(verdict(&exercise.questions[0], &[0], &[text]), expected, "{text}");
    }
}

#[test]
fn the_tree_goes_on_in_the_student_s_names() {
    let document = Document::from_fields([
        ("program", "p(X) :- q(X, Y), r(Y). q(Z, Z). r(a)."),
        ("query", "p(A)"),
        ("level", "3"),
    ])
    .0;
    let first = exercise(&document);
    let reply = Reply {
        chosen: Vec::new(),
        texts: ["p(M) :- q(M, Z₂), r(Z₂)", "{A/M}", "q(M, Z₂), r(Z₂)"].map(String::from).into(),
    };
    let names = NamesByStep::from_iter(asking(&first, "ask-step").own_names(&reply));
    let renamed = in_notation(&document, CourseStyle::Standard.notation(), &names);
    let keys = renamed
        .questions
        .iter()
        .filter(|question| question.prompt.code == "ask-step")
        .map(|question| question.key.texts.join(" | "));
    assert_eq!(
        keys.collect::<Vec<_>>(),
        ["p(M) :- q(M,Z₂), r(Z₂) | {A/M} | q(M,Z₂), r(Z₂)", "q(Z₂_,Z₂_) | {Z₂_/M, Z₂/M} | r(M)", "{M/a} | □"]
    );
    assert_eq!(asking(&renamed, "ask-answer").key.texts, ["A = a"]);
}

#[test]
fn floundering_is_offered_only_where_it_can_happen() {
    let options = |program, negation| {
        let document = Document::from_fields([("program", program), ("query", "p"), ("negation", negation)]).0;
        asking(&exercise(&document), "ask-leaf").options.len()
    };
    assert_eq!(
        [options("p.", "safe"), options("p :- \\+ q. q :- fail.", "prolog"), options("p :- \\+ q. q :- fail.", "safe")],
        [2, 2, 3]
    );
}
