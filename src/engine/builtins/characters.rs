//! Single characters: their codes and their classes.

use super::Order::Needs;
use super::arguments::Form;
use super::{Builtin, Exception, Machine, Outcome, builtin, each, holds};
use crate::syntax::unicode::{converted, lowercase, uppercase};
use crate::term::{Args, Term};

pub const TABLE: &[Builtin] = &[
    builtin("char_code", 2, Needs(&[&[0], &[1]]), char_code),
    builtin("char_type", 2, Needs(&[&[0]]), |m, args| classify(m, args, false)),
    builtin("code_type", 2, Needs(&[&[0]]), |m, args| classify(m, args, true)),
];

fn char_code(m: &mut Machine, args: Args) -> Outcome {
    let [character, code] = args.array();
    if m.view(character).is_var() {
        return holds(m.unify_text(character, &m.code(code)?.to_string(), Form::Atom)?);
    }
    let known = m.character(character)?;
    m.optional_integer(code)?;
    holds(m.unify_integer(code, known as i64))
}

#[derive(Clone, Copy)]
enum Class {
    Plain(fn(char) -> bool),
    /// Its argument is another character.
    Related(fn(char) -> Option<char>),
    Digit(u32),
}

fn class(name: &str, arity: u32) -> Option<Class> {
    Some(match (name, arity) {
        ("alpha" | "csym", 0) => Class::Plain(|c| c.is_alphanumeric() || c == '_'),
        ("csymf", 0) => Class::Plain(|c| c.is_alphabetic() || c == '_'),
        ("alnum", 0) => Class::Plain(char::is_alphanumeric),
        ("digit", 0) => Class::Plain(|c| c.is_ascii_digit()),
        ("space", 0) => Class::Plain(char::is_whitespace),
        ("white", 0) => Class::Plain(|c| c == ' ' || c == '\t'),
        ("upper", 0) => Class::Plain(char::is_uppercase),
        ("lower", 0) => Class::Plain(char::is_lowercase),
        ("punct", 0) => Class::Plain(|c| c.is_ascii_punctuation()),
        ("graph", 0) => Class::Plain(|c| !c.is_whitespace() && !c.is_control()),
        ("cntrl", 0) => Class::Plain(char::is_control),
        ("ascii", 0) => Class::Plain(|c| c.is_ascii()),
        ("end_of_line", 0) => Class::Plain(|c| c == '\n' || c == '\r'),
        ("newline", 0) => Class::Plain(|c| c == '\n'),
        ("period", 0) => Class::Plain(|c| ".?!".contains(c)),
        ("quote", 0) => Class::Plain(|c| "'\"`".contains(c)),
        ("paren", 0) => Class::Plain(|c| "()[]{}".contains(c)),
        ("upper", 1) => Class::Related(|c| converted(c, lowercase).filter(|_| c.is_uppercase())),
        ("lower", 1) => Class::Related(|c| converted(c, uppercase).filter(|_| c.is_lowercase())),
        ("to_lower", 1) => Class::Related(|c| converted(c, uppercase)),
        ("to_upper", 1) => Class::Related(|c| converted(c, lowercase)),
        ("digit", 1) => Class::Digit(10),
        ("xdigit", 1) => Class::Digit(16),
        _ => return None,
    })
}

/// An unbound character runs through Latin-1.
fn classify(m: &mut Machine, args: Args, as_codes: bool) -> Outcome {
    let [subject, kind] = args.array();
    let (functor, detail) = m.callable(kind)?;
    let class = class(m.tree.terms.name(functor.name), functor.arity).ok_or(Exception::Domain("char_type", kind))?;
    let given = |m: &Machine, term| if m.view(term).is_number() { m.code(term) } else { m.character(term) };
    // Asked for the character, these two convert the one that they are given.
    let argument = detail.iter().next().and_then(|other| given(m, other).ok()).filter(|_| m.view(subject).is_var());
    let (class, only) = match (m.tree.terms.name(functor.name), argument) {
        ("to_lower", Some(other)) => (Class::Plain(|_| true), converted(other, lowercase)),
        ("to_upper", Some(other)) => (Class::Plain(|_| true), converted(other, uppercase)),
        _ => (class, None),
    };
    let candidates = if let Some(c) = only {
        vec![c]
    } else if m.view(subject).is_var() {
        ('\0'..='\u{FF}').collect()
    } else {
        vec![given(m, subject)?]
    };
    let is = move |m: &mut Machine, term: Term, c: char| match given(m, term) {
        Ok(known) => known == c,
        Err(_) if as_codes => m.unify_integer(term, c as i64),
        Err(_) => matches!(m.unify_text(term, &c.to_string(), Form::Atom), Ok(true)),
    };
    each(candidates, move |m, &c| {
        let belongs = match class {
            Class::Plain(test) => test(c),
            Class::Related(other) => other(c).is_some_and(|other| is(m, detail.get(0), other)),
            Class::Digit(radix) => {
                c.to_digit(radix).is_some_and(|weight| m.unify_integer(detail.get(0), weight.into()))
            }
        };
        belongs && is(m, subject, c)
    })
}
