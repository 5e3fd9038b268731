//! What each mistake is told, and where.

mod support;

use support::resolvent;

fn checked(programs: &[&str]) -> String {
    programs
        .iter()
        .map(|program| format!("━━ {}\n{}", program.replace('\n', " ⏎ "), resolvent(&["check", "-"], program).stderr))
        .collect()
}

#[test]
fn errors() {
    insta::assert_snapshot!(checked(&[
        "p(a)\np(b).",
        "p(a).\np(b)",
        "p(X) :- q(X) r(X).",
        "p(X) :-\n    q(X)\n    r(X).",
        "p(X) :-",
        "p :- q,.",
        "p :- q,, r.",
        "p :- q(X)).",
        "p([a,b).",
        "p(a, b.\nq(c).",
        "p(a,).",
        "p([a|b,c]).",
        "nat (N).",
        "city(san jose).",
        "p(X Y).",
        "Parent(a,b).",
        "p(X) :- X != 1.\np(X) :- X <= 1.\np(X) :- X => 1.",
        "p(X) :- 0 < X < 9.",
        "ana likes logic.",
        "p(X) q(X).",
        "p :- q,\nq :- r.",
        "p(a).p(b).",
        "p(a)..",
        "p(X), q(X).",
        "p, q :- r.",
        "X :- p.",
        "p :- 1.",
        "p.\n!.",
        "a --> 1.",
        "p.\n/* never closed\nq.",
        "p('never closed).\nq('a').",
        "p('C:\\dir').",
        "p(\u{1}).",
        "p(X) :- X in 1..3.",
        "p(X) : q(X).\np(X) : - q(X), r.\ns -> np, vp.\ndynamic p/1.",
        "p(X,Y) :- Y is 2X.\np(X,Y) :- Y IS X.\np(X,_) :- X=-1.\np(X,Y) :- Y is X – 1.",
        "p :- q and r.\np :- !q.\np :- if q then r.\n// note.",
        "p :- write('l'homme').",
        "q(a) ← q(b) ←",
        "P(x) ← Q(x ∧ R(x)\nQ(a) ←",
    ]));
}

#[test]
fn warnings() {
    insta::assert_snapshot!(checked(&[
        "p(‘a’).",
        "p(a,\u{a0}b).",
        "q(1).\np(X) :- q(X). r(X).",
        "p(Lista) :- p(Lsita).",
        "p(1).\nq(1).\np(2).",
        "parent(a,b).\np :- parnet(a,b), \\+ parent(a,b,c), maplist(lenght,[],[]), nothing_like_it.",
        "write(a).",
        "p(X,Y) :- X is X+1, X+1 is Y.",
        "P(Ana) ←\nQ(x,y) ← P(x)",
        ":- if(fail).\np.\n:- endif.",
        ":- table p/1.\np(1).",
        "p :- open(f, read, _).",
        ":- use_module(library(clpr)).\n:- [other].\n:- use_rendering(chess).\n:- initialization(main).",
        ":- dynamic p.\n:- op(700, fxx, a).\n:- 1.",
    ]));
}

#[test]
fn what_is_fine_gets_no_warning() {
    let programs = [
        "p(X) :- q(X). q(a).",
        "# note\n/* a /* b */ c */ p.\n/* d /* e */ q.\nend_of_file.\nnot a clause",
        "C1: p(𝑥) ⟵ q(𝑥) /\\ 𝑥 ≠ b\n2. q(a) <-- □\n(3) q(b)",
        ":- module(m, [p/1, op(700, xfx, ===>)]).\n:- use_module(library(lists)).\np(a ===> b).",
        ":- dynamic a/1, b/2.\n:- dynamic(c/1).\n:- dynamic([d/0]).\np :- a(_), b(_, _), c(_), d.",
        ":- discontiguous p/1.\np(1).\nq(_Unused).\np(2).",
        "p :- seen(x), assertz(seen(x)).",
        "member(X, [X|_]).\nnot(G) :- G, !, fail.\nnot(_).",
        ":- op(700, xfx, <-).\na <- b.\np(X) :- X < -1.",
        "#!/usr/bin/env swipl\np :- write('two\nlines').",
        include_str!("../bench/queens.pl"),
    ];
    for program in programs {
        assert_eq!(resolvent(&["check", "-"], program).stderr, "", "{program}");
    }
}
