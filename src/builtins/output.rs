//! Writing. There is one output, which the record keeps; `user_output` and `user_error` both name it.

use super::Order::{Dependent, Effect};
use super::context::Form;
use super::{Context, Definition, Exception, Outcome, Request, builtin, format, holds};
use crate::limits;
use crate::syntax::{self, Printer, Style};
use crate::term::{Args, Term, Var, View, symbol};
use crate::tree::Limit;

pub const WRITEQ: Style = Style { numbered_variables: true, max_length: limits::OUTPUT_BYTES, ..Style::QUOTED };
pub const WRITE: Style = Style { quoted: false, ..WRITEQ };

pub const TABLE: &[Definition] = &[
    builtin("write", 1, Effect, |cx, args| write(cx, args, WRITE, "")),
    builtin("write", 2, Effect, |cx, args| write(cx, args, WRITE, "")),
    builtin("writeln", 1, Effect, |cx, args| write(cx, args, WRITE, "\n")),
    builtin("writeln", 2, Effect, |cx, args| write(cx, args, WRITE, "\n")),
    builtin("writeq", 1, Effect, |cx, args| write(cx, args, WRITEQ, "")),
    builtin("writeq", 2, Effect, |cx, args| write(cx, args, WRITEQ, "")),
    builtin("print", 1, Effect, |cx, args| write(cx, args, WRITEQ, "")),
    builtin("display", 1, Effect, |cx, args| write(cx, args, Style { ignore_operators: true, ..WRITEQ }, "")),
    builtin("write_canonical", 1, Effect, |cx, args| {
        let name = syntax::lettering(cx.env(), &[args.get(0)]);
        let style = Style { ignore_operators: true, numbered_variables: false, ..WRITEQ };
        emit(
            cx,
            &Printer { env: cx.env(), operators: &cx.resolver.tree.operators, name: &name, style }.text(args.get(0)),
        )
    }),
    builtin("write_term", 2, Effect, write_term),
    builtin("portray_clause", 1, Effect, portray_clause),
    builtin("nl", 0, Effect, |cx, _| emit(cx, "\n")),
    builtin("nl", 1, Effect, |cx, args| check_stream(cx, args.get(0)).and_then(|()| emit(cx, "\n"))),
    builtin("tab", 1, Effect, tab),
    builtin("tab", 2, Effect, tab),
    builtin("put_char", 1, Effect, |cx, args| emit(cx, &cx.character(args.get(0))?.to_string())),
    builtin("put_code", 1, Effect, |cx, args| emit(cx, &cx.code(args.get(0))?.to_string())),
    builtin("put", 1, Effect, |cx, args| emit(cx, &cx.character(args.get(0)).or(cx.code(args.get(0)))?.to_string())),
    builtin("flush_output", 0, Effect, |_, _| holds(true)),
    builtin("flush_output", 1, Effect, |cx, args| check_stream(cx, args.get(0)).and(holds(true))),
    builtin("ttyflush", 0, Effect, |_, _| holds(true)),
    builtin("current_output", 1, Dependent, |cx, args| holds(cx.unify_text(args.get(0), "user_output", Form::Atom)?)),
    builtin("format", 1, Effect, |cx, args| format::to_output(cx, args.get(0), Term::NIL)),
    builtin("format", 2, Effect, |cx, args| format::to_output(cx, args.get(0), args.get(1))),
    builtin("format", 3, Effect, format_to),
    builtin("writef", 1, Effect, |cx, args| format::writef(cx, args.get(0), Term::NIL)),
    builtin("writef", 2, Effect, |cx, args| format::writef(cx, args.get(0), args.get(1))),
];

pub(super) fn emit(cx: &mut Context, text: &str) -> Outcome {
    if so_far(cx).len() + text.len() > limits::OUTPUT_BYTES {
        return Err(Exception::Limit(Limit::Output));
    }
    cx.resolver.store.bindings.charge(text.len());
    match cx.captures.last_mut() {
        Some(capture) => capture.push_str(text),
        None => cx.resolver.tree.effects.write(cx.resolver.tree.steps.len(), text),
    }
    Ok(Request::Succeed)
}

/// What has been written where the output now goes.
pub(super) fn so_far(cx: &Context) -> &str {
    cx.captures.last().map_or(cx.resolver.tree.effects.output(), String::as_str)
}

/// What `atom(A)` and its kin are to bind, and to which form of text.
pub(super) fn sink(cx: &Context, term: Term) -> Result<(Term, Form), Exception> {
    let (functor, target) = cx.callable(term)?;
    let form = match (cx.resolver.tree.terms.name(functor.name), functor.arity) {
        ("atom", 1) => Form::Atom,
        ("string", 1) => Form::Str,
        ("codes", 1) => Form::Codes,
        ("chars", 1) => Form::Chars,
        _ => return Err(Exception::Domain("output_sink", term)),
    };
    Ok((target.get(0), form))
}

pub(super) fn written(cx: &Context, term: Term, style: Style) -> Result<String, Exception> {
    let name = |var: Var| format!("_{}", var.0);
    let printed = Printer { env: cx.env(), operators: &cx.resolver.tree.operators, name: &name, style }.print(term);
    if printed.text.len() >= style.max_length { Err(Exception::Limit(Limit::Output)) } else { Ok(printed.text) }
}

fn check_stream(cx: &Context, stream: Term) -> Result<(), Exception> {
    cx.bound(stream)?;
    if matches!(cx.atom_name(stream), Ok("user_output" | "user_error" | "user" | "current_output")) {
        Ok(())
    } else {
        Err(Exception::Existence("stream", stream))
    }
}

/// The only argument, or the one after the stream.
fn subject(cx: &Context, args: Args) -> Result<Term, Exception> {
    if args.len() == 2 {
        check_stream(cx, args.get(0))?;
    }
    Ok(args.get(args.len() - 1))
}

fn write(cx: &mut Context, args: Args, style: Style, ending: &str) -> Outcome {
    emit(cx, &(written(cx, subject(cx, args)?, style)? + ending))
}

fn write_term(cx: &mut Context, args: Args) -> Outcome {
    let mut style = Style { numbered_variables: false, ..WRITE };
    for option in cx.list(args.get(1))? {
        let (functor, values) = cx.callable(option)?;
        let value = values.iter().next().ok_or(Exception::Domain("write_option", option))?;
        let is = |name| matches!(cx.atom_name(value), Ok(given) if given == name);
        match cx.resolver.tree.terms.name(functor.name) {
            "quoted" => style.quoted = is("true"),
            "ignore_ops" => style.ignore_operators = is("true"),
            "numbervars" => style.numbered_variables = is("true"),
            "spacing" => style.spaced_arguments = is("next_argument"),
            "priority" => style.priority = cx.natural(value)?.min(1200) as u16,
            _ => {}
        }
    }
    emit(cx, &written(cx, args.get(0), style)?)
}

fn portray_clause(cx: &mut Context, args: Args) -> Outcome {
    if cx.env().is_cyclic(args.get(0)) {
        return write(cx, args, WRITEQ, ".\n");
    }
    let [head, body] = cx.view(args.get(0)).args_of(symbol::NECK).unwrap_or([args.get(0), Term::TRUE]);
    let body = if cx.view(body) == View::Atom(symbol::TRUE) { &[][..] } else { &[body] };
    emit(cx, &syntax::portray(cx.env(), &cx.resolver.tree.operators, head, body, None))
}

fn tab(cx: &mut Context, args: Args) -> Outcome {
    let count = cx.evaluate(subject(cx, args)?)?;
    let count = cx.resolver.tree.terms.number(count);
    emit(cx, &" ".repeat(cx.integer(count)?.clamp(0, limits::OUTPUT_BYTES as i64 + 1) as usize))
}

/// `format(atom(A), …)` and its kin, or a stream.
fn format_to(cx: &mut Context, args: Args) -> Outcome {
    let [sink, template, values] = args.array();
    if !matches!(cx.view(sink), View::Compound(..)) {
        return check_stream(cx, sink).and_then(|()| format::to_output(cx, template, values));
    }
    let (target, form) = self::sink(cx, sink)?;
    let (text, result) = format::render(cx, template, values, 0);
    result?;
    holds(cx.unify_text(target, &text, form)?)
}
