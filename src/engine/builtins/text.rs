//! Atoms and strings: converting, joining and splitting.

use super::Order::{self, Needs};
use super::arguments::Form::{self, Atom, Chars, Codes, Str};
use super::{Builtin, Exception, Machine, Outcome, builtin, holds, solutions};
use crate::limits;
use crate::syntax;
use crate::syntax::unicode::{lowercase, uppercase};
use crate::term::{Args, ListEnd, Term, View};
use crate::tree::Limit;

const FIRST: Order = Needs(&[&[0]]);
const EITHER: Order = Needs(&[&[0], &[1]]);
const JOINING: Order = Needs(&[&[0, 1], &[2]]);

pub const TABLE: &[Builtin] = &[
    builtin("atom_chars", 2, EITHER, |m, args| spell_atom(m, args, Chars)),
    builtin("atom_codes", 2, EITHER, |m, args| spell_atom(m, args, Codes)),
    builtin("atom_string", 2, EITHER, |m, args| convert(m, args, Atom, Str)),
    builtin("string_to_atom", 2, EITHER, |m, args| convert(m, args, Str, Atom)),
    builtin("string_chars", 2, EITHER, |m, args| convert(m, args, Str, Chars)),
    builtin("string_codes", 2, EITHER, |m, args| convert(m, args, Str, Codes)),
    builtin("text_to_string", 2, FIRST, |m, args| convert(m, args, Str, Str)),
    builtin("number_chars", 2, EITHER, |m, args| spell_number(m, args, Chars)),
    builtin("number_codes", 2, EITHER, |m, args| spell_number(m, args, Codes)),
    builtin("atom_number", 2, EITHER, |m, args| text_number(m, args.array(), Atom)),
    builtin("number_string", 2, EITHER, |m, args| text_number(m, [args.get(1), args.get(0)], Str)),
    builtin("name", 2, EITHER, name),
    builtin("atom_length", 2, FIRST, length),
    builtin("string_length", 2, FIRST, length),
    builtin("upcase_atom", 2, FIRST, |m, args| mapped(m, args, uppercase, Atom)),
    builtin("downcase_atom", 2, FIRST, |m, args| mapped(m, args, lowercase, Atom)),
    builtin("string_upper", 2, FIRST, |m, args| mapped(m, args, uppercase, Str)),
    builtin("string_lower", 2, FIRST, |m, args| mapped(m, args, lowercase, Str)),
    builtin("atom_concat", 3, JOINING, |m, args| concat(m, args, Atom)),
    builtin("string_concat", 3, JOINING, |m, args| concat(m, args, Str)),
    builtin("sub_atom", 5, FIRST, |m, args| sub_text(m, args, Atom)),
    builtin("sub_string", 5, FIRST, |m, args| sub_text(m, args, Str)),
    builtin("atomic_list_concat", 2, FIRST, |m, args| join(m, args.get(0), "", args.get(1))),
    builtin("atomic_list_concat", 3, Needs(&[&[0, 1], &[1, 2]]), join_or_split),
    builtin("split_string", 4, Needs(&[&[0, 1, 2]]), split_string),
];

fn convert(m: &mut Machine, args: Args, first: Form, second: Form) -> Outcome {
    let (from, to, form) = if m.view(args.get(0)).is_var() { (1, 0, first) } else { (0, 1, second) };
    holds(matches_text(m, args.get(to), &m.text(args.get(from))?, form)?)
}

/// An atom, a string or a number that is given is compared by its text.
fn matches_text(m: &mut Machine, term: Term, text: &str, form: Form) -> Result<bool, Exception> {
    match m.view(term) {
        View::Str(_) => Ok(m.atomic_text(term)? == text),
        view if matches!(form, Atom | Str) && !matches!(view, View::Var(_) | View::Compound(..)) => {
            Ok(m.atomic_text(term)? == text)
        }
        _ => m.unify_text(term, text, form),
    }
}

fn spell_atom(m: &mut Machine, args: Args, form: Form) -> Outcome {
    let [atom, list] = args.array();
    holds(if m.view(atom).is_var() {
        m.unify_text(atom, &m.spelt(list)?, Atom)?
    } else {
        matches_text(m, list, &m.atomic_text(atom)?, form)?
    })
}

fn spell_number(m: &mut Machine, args: Args, form: Form) -> Outcome {
    let [number, list] = args.array();
    let view = m.view(number);
    if !view.is_var() && !view.is_number() {
        return Err(Exception::Type("number", number));
    }
    match m.spelt(list) {
        Ok(text) => holds(
            m.unify_number(number, syntax::read_number(text.trim_start()).ok_or(Exception::Syntax("illegal_number"))?),
        ),
        Err(fault) if view.is_var() => Err(fault),
        Err(_) => holds(m.unify_text(list, &m.atomic_text(number)?, form)?),
    }
}

/// It fails on a text that is no number.
fn text_number(m: &mut Machine, [text, number]: [Term; 2], form: Form) -> Outcome {
    match m.view(text) {
        View::Var(_) => holds(m.unify_text(text, &m.atomic_text(number)?, form)?),
        View::Atom(_) | View::Str(_) => {
            let text = m.atomic_text(text)?;
            holds(
                syntax::read_number(if form == Str { text.trim_start() } else { &text })
                    .is_some_and(|read| m.unify_number(number, read)),
            )
        }
        _ => Err(Exception::Type("atom", text)),
    }
}

fn name(m: &mut Machine, args: Args) -> Outcome {
    let number = m.view(args.get(0)).is_var().then(|| syntax::read_number(&m.spelt(args.get(1)).ok()?)).flatten();
    match number {
        Some(number) => holds(m.unify_number(args.get(0), number)),
        None => spell_atom(m, args, Codes),
    }
}

fn length(m: &mut Machine, args: Args) -> Outcome {
    let count = m.text(args.get(0))?.chars().count();
    m.optional_integer(args.get(1))?;
    holds(m.unify_integer(args.get(1), count as i64))
}

fn mapped(m: &mut Machine, args: Args, map: fn(&str) -> String, form: Form) -> Outcome {
    holds(m.unify_text(args.get(1), &map(&m.text(args.get(0))?), form)?)
}

fn optional_text(m: &Machine, term: Term) -> Result<Option<String>, Exception> {
    if m.view(term).is_var() { Ok(None) } else { m.text(term).map(Some) }
}

fn concat(m: &mut Machine, args: Args, form: Form) -> Outcome {
    let [front, back, whole] = args.array();
    match (optional_text(m, front)?, optional_text(m, back)?, optional_text(m, whole)?) {
        (Some(front), Some(back), _) => holds(matches_text(m, whole, &(front + &back), form)?),
        (None, _, None) => m.bound(front).and(holds(false)),
        (_, None, None) => m.bound(back).and(holds(false)),
        (Some(front), None, Some(whole)) => {
            whole.strip_prefix(&front).map_or(Ok(false), |rest| m.unify_text(back, rest, form)).and_then(holds)
        }
        (None, Some(back), Some(whole)) => {
            whole.strip_suffix(&back).map_or(Ok(false), |rest| m.unify_text(front, rest, form)).and_then(holds)
        }
        (None, None, Some(whole)) => {
            let cuts = boundaries(&whole);
            solutions(move |m, index| {
                let Some(&cut) = cuts.get(index) else { return Ok(None) };
                Ok(Some(m.unify_text(front, &whole[..cut], form)? && m.unify_text(back, &whole[cut..], form)?))
            })
        }
    }
}

/// The byte offset of each character, and of the end.
fn boundaries(text: &str) -> Vec<usize> {
    text.char_indices().map(|(at, _)| at).chain([text.len()]).collect()
}

fn sub_text(m: &mut Machine, args: Args, form: Form) -> Outcome {
    let [whole, before, length, after, part] = args.array();
    let text = if form == Atom { m.atomic_text(whole)? } else { m.text(whole)? };
    let [given_before, given_length, given_after] =
        [m.optional_integer(before)?, m.optional_integer(length)?, m.optional_integer(after)?];
    let wanted = optional_text(m, part)?;
    let cuts = boundaries(&text);
    let total = cuts.len() as i64 - 1;
    let given_length = wanted.as_ref().map(|wanted| wanted.chars().count() as i64).or(given_length);
    if [given_before, given_length, given_after].into_iter().flatten().any(|given| !(0..=total).contains(&given)) {
        return holds(false);
    }
    // The start and length of each candidate, by start and then by length.
    let candidate = move |index: i64| match (given_before, given_length, given_after) {
        (Some(start), Some(size), _) => (index == 0).then_some((start, size)),
        (Some(start), None, Some(rest)) => (index == 0).then_some((start, total - start - rest)),
        (None, Some(size), Some(rest)) => (index == 0).then_some((total - size - rest, size)),
        (Some(start), None, None) => (index <= total - start).then_some((start, index)),
        (None, Some(size), None) => (index <= total - size).then_some((index, size)),
        (None, None, Some(rest)) => (index <= total - rest).then_some((index, total - rest - index)),
        (None, None, None) => (index / (total + 1) <= total).then_some((index / (total + 1), index % (total + 1))),
    };
    solutions(move |m, index| {
        let Some((start, size)) = candidate(index as i64) else { return Ok(None) };
        if start < 0 || size < 0 || start + size > total {
            return Ok(Some(false));
        }
        let found = &text[cuts[start as usize]..cuts[(start + size) as usize]];
        let is_placed = wanted.as_ref().is_none_or(|wanted| wanted == found)
            && m.unify_integer(before, start)
            && m.unify_integer(length, size)
            && m.unify_integer(after, total - start - size);
        Ok(Some(is_placed && (wanted.is_some() || m.unify_text(part, found, form)?)))
    })
}

fn join(m: &mut Machine, list: Term, separator: &str, whole: Term) -> Outcome {
    let mut text = String::new();
    for (index, item) in m.list(list)?.into_iter().enumerate() {
        text.push_str(if index > 0 { separator } else { "" });
        text += &m.atomic_text(item).or_else(|_| m.bound(item).and(Err(Exception::Type("text", item))))?;
        if text.len() > limits::TERM_SIZE {
            return Err(Exception::Limit(Limit::TermSize));
        }
    }
    holds(matches_text(m, whole, &text, Atom)?)
}

fn join_or_split(m: &mut Machine, args: Args) -> Outcome {
    let [list, separator, whole] = args.array();
    let (between, (items, end)) = (m.text(separator)?, m.env().list(list));
    if m.view(whole).is_var() || (end == ListEnd::Nil && items.iter().all(|&item| !m.view(item).is_var())) {
        return join(m, list, &between, whole);
    }
    if between.is_empty() {
        return Err(Exception::Domain("non_empty_atom", separator));
    }
    let parts: Vec<_> = m.text(whole)?.split(&between).map(|part| m.make_text(part, Atom)).collect();
    holds(m.unify_list(list, &parts))
}

/// Padding is skipped before the next separator is looked for, so a character that is both makes no empty fields.
fn split_string(m: &mut Machine, args: Args) -> Outcome {
    let (text, separators, padding) = (m.text(args.get(0))?, m.text(args.get(1))?, m.text(args.get(2))?);
    let [separators, padding] = [separators, padding].map(|set| set.chars().collect::<rustc_hash::FxHashSet<_>>());
    let is_padding = |c| padding.contains(&c);
    let (mut rest, mut fields) = (Some(text.trim_end_matches(is_padding)), Vec::new());
    while let Some(field) = rest.map(|rest| rest.trim_start_matches(is_padding)) {
        let split = field.split_once(|c| separators.contains(&c));
        fields.push(m.make_text(split.map_or(field, |(field, _)| field).trim_end_matches(is_padding), Str));
        rest = split.map(|(_, rest)| rest);
    }
    holds(m.unify_list(args.get(3), &fields))
}
