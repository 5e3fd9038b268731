//! Reading terms and characters: from the input that the user gave, and from atoms and strings.

use super::Order::{Dependent, Stateful};
use super::arguments::Form;
use super::output::WRITEQ;
use super::{Builtin, Exception, Machine, Outcome, builtin, holds};
use crate::syntax::{self, Sentence};
use crate::term::{Args, Term, symbol};
use crate::tree::NoticeKind;

pub const TABLE: &[Builtin] = &[
    builtin("read", 1, Stateful, |m, args| read(m, args.get(0))),
    builtin("read", 2, Stateful, |m, args| check_stream(m, args.get(0)).and_then(|()| read(m, args.get(1)))),
    builtin("read_term", 2, Stateful, |m, args| read(m, args.get(0))),
    builtin("get_char", 1, Stateful, |m, args| character(m, args.get(0), false, true)),
    builtin("peek_char", 1, Stateful, |m, args| character(m, args.get(0), false, false)),
    builtin("get_code", 1, Stateful, |m, args| character(m, args.get(0), true, true)),
    builtin("peek_code", 1, Stateful, |m, args| character(m, args.get(0), true, false)),
    builtin("get0", 1, Stateful, |m, args| character(m, args.get(0), true, true)),
    builtin("get_single_char", 1, Stateful, visible_code),
    builtin("get", 1, Stateful, visible_code),
    builtin("read_line_to_string", 2, Stateful, |m, args| line(m, args, Form::Str)),
    builtin("read_line_to_codes", 2, Stateful, |m, args| line(m, args, Form::Codes)),
    builtin("current_input", 1, Dependent, |m, args| holds(m.unify_text(args.get(0), "user_input", Form::Atom)?)),
    builtin("term_to_atom", 2, Dependent, |m, args| term_and_text(m, args, Form::Atom)),
    builtin("term_string", 2, Dependent, |m, args| term_and_text(m, args, Form::Str)),
    builtin("atom_to_term", 3, Dependent, atom_to_term),
];

/// Whether a predicate takes from the input, so that the page should offer a box for it.
pub fn reads_input(name: &str) -> bool {
    TABLE.iter().any(|builtin| builtin.name == name && builtin.order == Stateful)
}

fn check_stream(m: &Machine, stream: Term) -> Result<(), Exception> {
    m.bound(stream)?;
    if matches!(m.atom_name(stream), Ok("user_input" | "user" | "current_input")) {
        Ok(())
    } else {
        Err(Exception::Existence("stream", stream))
    }
}

fn rest(m: &Machine) -> &str {
    &m.input.text[m.input.position..]
}

fn end_of_input(m: &mut Machine, target: Term, as_code: bool) -> Outcome {
    m.notice(NoticeKind::EndOfInput, m.node);
    holds(if as_code { m.unify_integer(target, -1) } else { m.unify_text(target, "end_of_file", Form::Atom)? })
}

fn read(m: &mut Machine, target: Term) -> Outcome {
    let (length, read) =
        syntax::read_term(&m.input.text[m.input.position..], &mut m.tree.terms, &m.tree.operators, true);
    m.input.position += length;
    m.store.bindings.charge(8 * length);
    let Some(sentence) = read.map_err(Exception::Syntax)? else { return end_of_input(m, target, false) };
    let term = m.instantiate(sentence.skeleton);
    holds(m.unify(target, term))
}

fn character(m: &mut Machine, target: Term, as_code: bool, consumes: bool) -> Outcome {
    let Some(next) = rest(m).chars().next() else { return end_of_input(m, target, as_code) };
    m.input.position += if consumes { next.len_utf8() } else { 0 };
    holds(if as_code {
        m.unify_integer(target, next as i64)
    } else {
        m.unify_text(target, &next.to_string(), Form::Atom)?
    })
}

fn visible_code(m: &mut Machine, args: Args) -> Outcome {
    m.input.position += rest(m).len() - rest(m).trim_start().len();
    character(m, args.get(0), true, true)
}

fn line(m: &mut Machine, args: Args, form: Form) -> Outcome {
    check_stream(m, args.get(0))?;
    let Some(line) = rest(m).split_inclusive('\n').next().map(str::to_owned) else {
        return end_of_input(m, args.get(1), false);
    };
    m.input.position += line.len();
    holds(m.unify_text(args.get(1), line.trim_end_matches('\n'), form)?)
}

fn parse(m: &mut Machine, text: Term) -> Result<Sentence, Exception> {
    let text = m.text(text)?;
    m.store.bindings.charge(8 * text.len());
    let (_, read) = syntax::read_term(&text, &mut m.tree.terms, &m.tree.operators, false);
    read.and_then(|sentence| sentence.ok_or("end_of_file")).map_err(Exception::Syntax)
}

fn term_and_text(m: &mut Machine, args: Args, form: Form) -> Outcome {
    let [term, text] = args.array();
    if m.view(text).is_var() {
        return holds(m.unify_text(text, &m.written(term, WRITEQ)?, form)?);
    }
    let read = parse(m, text)?;
    let read = m.instantiate(read.skeleton);
    holds(m.unify(term, read))
}

fn atom_to_term(m: &mut Machine, args: Args) -> Outcome {
    let (sentence, frame) = (parse(m, args.get(0))?, m.vars);
    let term = m.instantiate(sentence.skeleton);
    let terms = &mut m.tree.terms;
    let mut names = Vec::new();
    for (index, variable) in (frame..).zip(&sentence.variables) {
        if terms.name(variable.name) != "_" {
            let pair = [terms.atom(variable.name), terms.variable(index)];
            names.push(terms.compound(symbol::EQUALS, &pair));
        }
    }
    holds(m.unify(args.get(1), term) && m.unify_list(args.get(2), &names))
}
