//! Writing. There is one output, which the record keeps; `user_output` and `user_error` both name it.

use super::Order::{Dependent, Effect};
use super::arguments::Form;
use super::{Builtin, Exception, Machine, Outcome, Step, builtin, format, holds};
use crate::limits;
use crate::syntax::{self, Printer, Style};
use crate::term::{Args, Term, Var, View, symbol};
use crate::tree::Limit;

pub const WRITEQ: Style = Style { numbered_variables: true, max_length: limits::OUTPUT_BYTES, ..Style::QUOTED };
pub const WRITE: Style = Style { quoted: false, ..WRITEQ };

pub const TABLE: &[Builtin] = &[
    builtin("write", 1, Effect, |m, args| write(m, args, WRITE, "")),
    builtin("write", 2, Effect, |m, args| write(m, args, WRITE, "")),
    builtin("writeln", 1, Effect, |m, args| write(m, args, WRITE, "\n")),
    builtin("writeln", 2, Effect, |m, args| write(m, args, WRITE, "\n")),
    builtin("writeq", 1, Effect, |m, args| write(m, args, WRITEQ, "")),
    builtin("writeq", 2, Effect, |m, args| write(m, args, WRITEQ, "")),
    builtin("print", 1, Effect, |m, args| write(m, args, WRITEQ, "")),
    builtin("display", 1, Effect, |m, args| write(m, args, Style { ignore_operators: true, ..WRITEQ }, "")),
    builtin("write_canonical", 1, Effect, |m, args| {
        let (name, style) = (
            syntax::lettering(m.env(), &[args.get(0)]),
            Style { ignore_operators: true, numbered_variables: false, ..WRITEQ },
        );
        m.write(&Printer { env: m.env(), operators: &m.tree.operators, name: &name, style }.text(args.get(0)))
    }),
    builtin("write_term", 2, Effect, write_term),
    builtin("portray_clause", 1, Effect, portray_clause),
    builtin("nl", 0, Effect, |m, _| m.write("\n")),
    builtin("nl", 1, Effect, |m, args| check_stream(m, args.get(0)).and_then(|()| m.write("\n"))),
    builtin("tab", 1, Effect, tab),
    builtin("tab", 2, Effect, tab),
    builtin("put_char", 1, Effect, |m, args| m.write(&m.character(args.get(0))?.to_string())),
    builtin("put_code", 1, Effect, |m, args| m.write(&m.code(args.get(0))?.to_string())),
    builtin("put", 1, Effect, |m, args| m.write(&m.character(args.get(0)).or(m.code(args.get(0)))?.to_string())),
    builtin("flush_output", 0, Effect, |_, _| holds(true)),
    builtin("flush_output", 1, Effect, |m, args| check_stream(m, args.get(0)).and(holds(true))),
    builtin("ttyflush", 0, Effect, |_, _| holds(true)),
    builtin("current_output", 1, Dependent, |m, args| holds(m.unify_text(args.get(0), "user_output", Form::Atom)?)),
    builtin("format", 1, Effect, |m, args| format::to_output(m, args.get(0), Term::NIL)),
    builtin("format", 2, Effect, |m, args| format::to_output(m, args.get(0), args.get(1))),
    builtin("format", 3, Effect, format_to),
    builtin("writef", 1, Effect, |m, args| format::writef(m, args.get(0), Term::NIL)),
    builtin("writef", 2, Effect, |m, args| format::writef(m, args.get(0), args.get(1))),
];

impl Machine {
    pub(super) fn write(&mut self, text: &str) -> Outcome {
        if self.tree.effects.output().len() + text.len() > limits::OUTPUT_BYTES {
            return Err(Exception::Limit(Limit::Output));
        }
        self.store.bindings.charge(text.len());
        self.tree.effects.write(self.tree.steps.len(), text);
        Ok(Step::Succeed)
    }

    pub(super) fn written(&self, term: Term, style: Style) -> Result<String, Exception> {
        let name = |var: Var| format!("_{}", var.0);
        let printed = Printer { env: self.env(), operators: &self.tree.operators, name: &name, style }.print(term);
        if printed.text.len() >= style.max_length { Err(Exception::Limit(Limit::Output)) } else { Ok(printed.text) }
    }
}

fn check_stream(m: &Machine, stream: Term) -> Result<(), Exception> {
    m.bound(stream)?;
    if matches!(m.atom_name(stream), Ok("user_output" | "user_error" | "user" | "current_output")) {
        Ok(())
    } else {
        Err(Exception::Existence("stream", stream))
    }
}

/// The only argument, or the one after the stream.
fn subject(m: &Machine, args: Args) -> Result<Term, Exception> {
    if args.len() == 2 {
        check_stream(m, args.get(0))?;
    }
    Ok(args.get(args.len() - 1))
}

fn write(m: &mut Machine, args: Args, style: Style, ending: &str) -> Outcome {
    m.write(&(m.written(subject(m, args)?, style)? + ending))
}

fn write_term(m: &mut Machine, args: Args) -> Outcome {
    let mut style = Style { numbered_variables: false, ..WRITE };
    for option in m.list(args.get(1))? {
        let (functor, values) = m.callable(option)?;
        let value = values.iter().next().ok_or(Exception::Domain("write_option", option))?;
        let is = |name| matches!(m.atom_name(value), Ok(given) if given == name);
        match m.tree.terms.name(functor.name) {
            "quoted" => style.quoted = is("true"),
            "ignore_ops" => style.ignore_operators = is("true"),
            "numbervars" => style.numbered_variables = is("true"),
            "spacing" => style.spaced_arguments = is("next_argument"),
            "priority" => style.priority = m.natural(value)?.min(1200) as u16,
            _ => {}
        }
    }
    m.write(&m.written(args.get(0), style)?)
}

fn portray_clause(m: &mut Machine, args: Args) -> Outcome {
    if m.env().is_cyclic(args.get(0)) {
        return write(m, args, WRITEQ, ".\n");
    }
    let [head, body] = m.view(args.get(0)).args_of(symbol::NECK).unwrap_or([args.get(0), Term::TRUE]);
    let body = if m.view(body) == View::Atom(symbol::TRUE) { &[][..] } else { &[body] };
    m.write(&syntax::portray(m.env(), &m.tree.operators, head, body, None))
}

fn tab(m: &mut Machine, args: Args) -> Outcome {
    let count = m.evaluate(subject(m, args)?)?;
    let count = m.tree.terms.number(count);
    m.write(&" ".repeat(m.integer(count)?.clamp(0, limits::OUTPUT_BYTES as i64 + 1) as usize))
}

/// `format(atom(A), …)` and its kin, or a stream.
fn format_to(m: &mut Machine, args: Args) -> Outcome {
    let [sink, template, values] = args.array();
    let View::Compound(name, target) = m.view(sink) else {
        return check_stream(m, sink).and_then(|()| format::to_output(m, template, values));
    };
    let form = match (m.tree.terms.name(name), target.len()) {
        ("atom", 1) => Form::Atom,
        ("string", 1) => Form::Str,
        ("codes", 1) => Form::Codes,
        ("chars", 1) => Form::Chars,
        _ => return Err(Exception::Domain("output_sink", sink)),
    };
    let (text, result) = format::render(m, template, values, 0);
    result?;
    holds(m.unify_text(target.get(0), &text, form)?)
}
