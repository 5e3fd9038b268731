//! Reading terms and characters: from the input that the user gave, and from atoms and strings.

use super::Order::{Dependent, Stateful};
use super::context::Form;
use super::output::WRITEQ;
use super::output::written;
use super::{Context, Definition, Exception, Outcome, builtin, holds};
use crate::syntax::{self, Sentence};
use crate::term::{Args, Term, symbol};
use crate::tree::NoticeKind;

pub const TABLE: &[Definition] = &[
    builtin("read", 1, Stateful, |cx, args| read(cx, args.get(0))),
    builtin("read", 2, Stateful, |cx, args| check_stream(cx, args.get(0)).and_then(|()| read(cx, args.get(1)))),
    builtin("read_term", 2, Stateful, |cx, args| read(cx, args.get(0))),
    builtin("get_char", 1, Stateful, |cx, args| character(cx, args.get(0), false, true)),
    builtin("peek_char", 1, Stateful, |cx, args| character(cx, args.get(0), false, false)),
    builtin("get_code", 1, Stateful, |cx, args| character(cx, args.get(0), true, true)),
    builtin("peek_code", 1, Stateful, |cx, args| character(cx, args.get(0), true, false)),
    builtin("get0", 1, Stateful, |cx, args| character(cx, args.get(0), true, true)),
    builtin("get_single_char", 1, Stateful, visible_code),
    builtin("get", 1, Stateful, visible_code),
    builtin("read_line_to_string", 2, Stateful, |cx, args| line(cx, args, Form::Str)),
    builtin("read_line_to_codes", 2, Stateful, |cx, args| line(cx, args, Form::Codes)),
    builtin("current_input", 1, Dependent, |cx, args| holds(cx.unify_text(args.get(0), "user_input", Form::Atom)?)),
    builtin("term_to_atom", 2, Dependent, |cx, args| term_and_text(cx, args, Form::Atom)),
    builtin("term_string", 2, Dependent, |cx, args| term_and_text(cx, args, Form::Str)),
    builtin("atom_to_term", 3, Dependent, atom_to_term),
];

fn check_stream(cx: &Context, stream: Term) -> Result<(), Exception> {
    cx.bound(stream)?;
    if matches!(cx.atom_name(stream), Ok("user_input" | "user" | "current_input")) {
        Ok(())
    } else {
        Err(Exception::Existence("stream", stream))
    }
}

fn rest(cx: &Context) -> &str {
    &cx.input.text[cx.input.position..]
}

fn end_of_input(cx: &mut Context, target: Term, as_code: bool) -> Outcome {
    cx.resolver.tree.notice(NoticeKind::EndOfInput, cx.resolver.node);
    holds(if as_code { cx.unify_integer(target, -1) } else { cx.unify_text(target, "end_of_file", Form::Atom)? })
}

fn read(cx: &mut Context, target: Term) -> Outcome {
    let (length, read) = syntax::read_term(
        &cx.input.text[cx.input.position..],
        &mut cx.resolver.tree.terms,
        &cx.resolver.tree.operators,
        true,
    );
    cx.input.position += length;
    cx.resolver.store.bindings.charge(8 * length);
    let Some(sentence) = read.map_err(Exception::Syntax)? else { return end_of_input(cx, target, false) };
    let term = cx.resolver.variant(sentence.skeleton);
    holds(cx.unify(target, term))
}

fn character(cx: &mut Context, target: Term, as_code: bool, consumes: bool) -> Outcome {
    let Some(next) = rest(cx).chars().next() else { return end_of_input(cx, target, as_code) };
    cx.input.position += if consumes { next.len_utf8() } else { 0 };
    holds(if as_code {
        cx.unify_integer(target, next as i64)
    } else {
        cx.unify_text(target, &next.to_string(), Form::Atom)?
    })
}

fn visible_code(cx: &mut Context, args: Args) -> Outcome {
    cx.input.position += rest(cx).len() - rest(cx).trim_start().len();
    character(cx, args.get(0), true, true)
}

fn line(cx: &mut Context, args: Args, form: Form) -> Outcome {
    check_stream(cx, args.get(0))?;
    let Some(line) = rest(cx).split_inclusive('\n').next().map(str::to_owned) else {
        return end_of_input(cx, args.get(1), false);
    };
    cx.input.position += line.len();
    holds(cx.unify_text(args.get(1), line.trim_end_matches('\n'), form)?)
}

fn parse(cx: &mut Context, text: Term) -> Result<Sentence, Exception> {
    let text = cx.text(text)?;
    cx.resolver.store.bindings.charge(8 * text.len());
    let (_, read) = syntax::read_term(&text, &mut cx.resolver.tree.terms, &cx.resolver.tree.operators, false);
    read.and_then(|sentence| sentence.ok_or("end_of_file")).map_err(Exception::Syntax)
}

fn term_and_text(cx: &mut Context, args: Args, form: Form) -> Outcome {
    let [term, text] = args.array();
    if cx.view(text).is_var() {
        return holds(cx.unify_text(text, &written(cx, term, WRITEQ)?, form)?);
    }
    let read = parse(cx, text)?;
    let read = cx.resolver.variant(read.skeleton);
    holds(cx.unify(term, read))
}

fn atom_to_term(cx: &mut Context, args: Args) -> Outcome {
    let sentence = parse(cx, args.get(0))?;
    let frame = cx.resolver.vars;
    let term = cx.resolver.variant(sentence.skeleton);
    let terms = &mut cx.resolver.tree.terms;
    let mut names = Vec::new();
    for (index, variable) in (frame..).zip(&sentence.variables) {
        if terms.name(variable.name) != "_" {
            let pair = [terms.atom(variable.name), terms.variable(index)];
            names.push(terms.compound(symbol::EQUALS, &pair));
        }
    }
    holds(cx.unify(args.get(1), term) && cx.unify_list(args.get(2), &names))
}
