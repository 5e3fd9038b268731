//! What the library cannot do in Prolog: memory that survives backtracking, capturing output, and reading the system.

use super::Order::{Dependent, Effect};
use super::{Context, Definition, Exception, Outcome, builtin, holds, output};
use crate::program::grammar;
use crate::term::{Args, Flat, Term, Var, symbol};
use crate::tree::Limit;
use rustc_hash::FxHashSet;

/// The units of work that count as a millisecond. There is no clock, so that a link always gives the same tree.
const WORK_PER_MILLISECOND: u64 = 300_000;

/// What one call of `call_nth/2` or `distinct/2` has seen so far.
#[derive(Default)]
pub(super) struct Tally {
    count: i64,
    seen: FxHashSet<Flat>,
}

pub const TABLE: &[Definition] = &[
    builtin("tally_", 1, Effect, |cx, args| {
        cx.tallies.push(Tally::default());
        holds(cx.unify_integer(args.get(0), cx.tallies.len() as i64 - 1))
    }),
    builtin("count_", 2, Effect, |cx, args| {
        let index = cx.natural(args.get(0))?;
        cx.tallies[index].count += 1;
        holds(cx.unify_integer(args.get(1), cx.tallies[index].count))
    }),
    builtin("is_new_", 2, Effect, |cx, args| {
        let index = cx.natural(args.get(0))?;
        let variant = Flat::of(cx.env(), args.get(1)).ok_or(Exception::Limit(Limit::TermSize))?;
        cx.resolver.store.bindings.charge(16 * variant.len());
        holds(cx.tallies[index].seen.insert(variant))
    }),
    builtin("capture_", 1, Effect, |cx, args| {
        output::sink(cx, args.get(0))?;
        cx.captures.push(String::new());
        holds(true)
    }),
    builtin("release_", 1, Effect, |cx, args| {
        let text = cx.captures.pop().unwrap_or_default();
        let (target, form) = output::sink(cx, args.get(0))?;
        holds(cx.unify_text(target, &text, form)?)
    }),
    builtin("statistics", 2, Effect, statistics),
    builtin("expand_term", 2, Dependent, |cx, args| {
        let clause = translation(cx, args.get(0))?.unwrap_or(args.get(0));
        holds(cx.unify(args.get(1), clause))
    }),
    builtin("dcg_translate_rule", 2, Dependent, |cx, args| {
        holds(translation(cx, args.get(0))?.is_some_and(|clause| cx.unify(args.get(1), clause)))
    }),
];

fn statistics(cx: &mut Context, args: Args) -> Outcome {
    let [key, value] = args.array();
    let milliseconds = (cx.resolver.store.bindings.work() / WORK_PER_MILLISECOND) as i64;
    holds(match cx.atom_name(key)? {
        "runtime" | "walltime" | "real_time" => {
            let since = milliseconds - std::mem::replace(&mut cx.last_timed, milliseconds);
            let times = [milliseconds, since].map(|time| cx.resolver.tree.terms.int(time));
            cx.unify_list(value, &times)
        }
        "cputime" | "process_cputime" => {
            cx.unify_number(value, crate::term::Number::Float(milliseconds as f64 / 1000.0))
        }
        "inferences" => cx.unify_integer(value, (cx.resolver.tree.steps.len() + cx.resolver.tree.hidden_len()) as i64),
        _ => return Err(Exception::Domain("key", key)),
    })
}

/// `None` unless the term is a grammar rule.
fn translation(cx: &mut Context, rule: Term) -> Result<Option<Term>, Exception> {
    let Some([head, body]) = cx.view(rule).args_of(symbol::GRAMMAR_ARROW) else { return Ok(None) };
    let vars = &mut cx.resolver.vars;
    let mut fresh = |_: &mut _| Term::var(Var(std::mem::replace(vars, *vars + 1)));
    let terms = &mut cx.resolver.tree.terms;
    let mut translator =
        grammar::Translator { terms, bindings: &cx.resolver.store.bindings, spans: None, fresh: &mut fresh };
    let (head, body) = translator.rule(head, body)?;
    Ok(Some(terms.compound(symbol::NECK, &[head, body])))
}
