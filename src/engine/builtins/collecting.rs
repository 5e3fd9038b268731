//! The all-solutions predicates.

use super::Order::Dependent;
use super::numbers::sum;
use super::{Builtin, Exception, Finish, Machine, Outcome, Step, builtin, each, holds};
use crate::limits;
use crate::term::{Args, Number, Skeleton, Term, symbol};
use crate::tree::Limit;
use rustc_hash::FxHashSet;
use std::cmp::Ordering;

pub const TABLE: &[Builtin] = &[
    builtin("findall", 3, Dependent, |m, args| collect(m, args.get(0), args.get(1), findall)),
    builtin("findall", 4, Dependent, |m, args| collect(m, args.get(0), args.get(1), findall)),
    builtin("bagof", 3, Dependent, |m, args| {
        by_free_variables(m, args, |m, args, found| groups(m, args, found, false))
    }),
    builtin("setof", 3, Dependent, |m, args| by_free_variables(m, args, |m, args, found| groups(m, args, found, true))),
    builtin("aggregate_all", 3, Dependent, aggregate_all),
];

fn collect(m: &mut Machine, template: Term, goal: Term, finish: Finish) -> Outcome {
    Ok(Step::Collect { template, shown: template, goal: m.goal(goal)?, finish })
}

fn instances(m: &mut Machine, found: &[Skeleton]) -> Vec<Term> {
    m.store.bindings.charge(4 * found.len());
    found.iter().map(|&skeleton| m.instantiate(skeleton)).collect()
}

fn findall(m: &mut Machine, args: Args, found: &[Skeleton]) -> Outcome {
    let items = instances(m, found);
    let list = m.tree.terms.list_onto(&items, args.iter().nth(3).unwrap_or(Term::NIL));
    holds(m.unify(args.get(2), list))
}

/// The goal without its `Var^` prefixes, and the list of its free variables.
fn quantified(m: &mut Machine, args: Args) -> Result<(Term, Term), Exception> {
    let (mut goal, mut local) = (args.get(1), vec![args.get(0)]);
    while let Some([variables, inner]) = m.view(goal).args_of(symbol::CARET) {
        if local.len() > limits::TERM_SIZE {
            return Err(Exception::Limit(Limit::TermSize));
        }
        local.push(variables);
        goal = inner;
    }
    let local: FxHashSet<_> = m.env().variables(local).into_iter().collect();
    let free: Vec<_> =
        m.env().variables([goal]).into_iter().filter(|var| !local.contains(var)).map(Term::var).collect();
    Ok((goal, m.tree.terms.list(&free)))
}

fn by_free_variables(m: &mut Machine, args: Args, finish: Finish) -> Outcome {
    let (goal, witness) = quantified(m, args)?;
    let template = m.tree.terms.compound(symbol::MINUS, &[witness, args.get(0)]);
    Ok(Step::Collect { template, shown: args.get(0), goal: m.goal(goal)?, finish })
}

/// One solution for each value of the free variables, in standard order.
fn groups(m: &mut Machine, args: Args, found: &[Skeleton], as_set: bool) -> Outcome {
    let (_, witness) = quantified(m, args)?;
    let halves = |m: &Machine, pair: Term| m.view(pair).args_of(symbol::MINUS).unwrap_or([pair; 2]);
    // Copies number their variables from the left, so in one frame, witnesses that are variants are identical.
    let key = |skeleton: &Skeleton| halves(m, skeleton.term.in_frame(m.vars))[0];
    let mut sorted = found.to_vec();
    super::sorting::merge_sort(&mut sorted, |a, b| m.env().compare(key(a), key(b)));
    let groups: Vec<_> = sorted.chunk_by(|a, b| m.env().identical(key(a), key(b))).map(<[_]>::to_vec).collect();
    each(groups, move |m, group| {
        let pairs: Vec<_> = instances(m, group).into_iter().map(|pair| halves(m, pair)).collect();
        let mut items: Vec<_> = pairs.iter().map(|[_, item]| *item).collect();
        pairs.iter().all(|[value, _]| m.unify(witness, *value)) && {
            if as_set {
                m.sort_distinct(&mut items);
            }
            m.unify_list(args.get(2), &items)
        }
    })
}

fn aggregate_all(m: &mut Machine, args: Args) -> Outcome {
    let (kind, parts) = m.callable(args.get(0))?;
    let finish: Finish = match (m.tree.terms.name(kind.name), kind.arity) {
        ("count", 0) => |m, args, found| holds(m.unify_integer(args.get(2), found.len() as i64)),
        ("bag", 1) => findall,
        ("set", 1) => |m, args, found| {
            let mut items = instances(m, found);
            m.sort_distinct(&mut items);
            holds(m.unify_list(args.get(2), &items))
        },
        ("sum", 1) => |m, args, found| {
            let mut total = Number::Int(0);
            for item in instances(m, found) {
                let value = m.evaluate(item)?;
                total = sum(m, &total, &value)?;
            }
            holds(m.unify_number(args.get(2), total))
        },
        ("max", 1 | 2) => |m, args, found| extreme(m, args, found, Ordering::Greater),
        ("min", 1 | 2) => |m, args, found| extreme(m, args, found, Ordering::Less),
        _ => return Err(Exception::Domain("aggregate_template", args.get(0))),
    };
    collect(m, if parts.len() == 1 { parts.get(0) } else { args.get(0) }, args.get(1), finish)
}

/// `max(Value)` gives the value, and `max(Value, Witness)` the whole term.
fn extreme(m: &mut Machine, args: Args, found: &[Skeleton], wanted: Ordering) -> Outcome {
    let (kind, _) = m.callable(args.get(0))?;
    let mut best: Option<(Number, Option<Term>)> = None;
    for item in instances(m, found) {
        let pair = m.view(item).args_of::<2>(kind.name).filter(|_| kind.arity == 2);
        let value = m.evaluate(pair.map_or(item, |[value, _]| value))?;
        if best.as_ref().is_none_or(|(so_far, _)| value.compare(so_far) == Some(wanted)) {
            best = Some((value, pair.map(|[_, witness]| witness)));
        }
    }
    let Some((value, witness)) = best else { return holds(false) };
    let value = m.tree.terms.number(value);
    let result = witness.map_or(value, |witness| m.tree.terms.compound(kind.name, &[value, witness]));
    holds(m.unify(args.get(2), result))
}
