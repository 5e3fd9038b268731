//! Labelling: the search for values. Each step splits the domain of one variable in two.

use super::{Context, Exception, Outcome, Request, selected};
use crate::constraint::{Bound, Consistent, Domain, Solver};
use crate::sld::Resolver;
use crate::term::{Args, Term, Var, View, symbol};

/// The options of `labeling/2`, by kind. The first of each is the default.
const SELECTIONS: &[&str] = &["leftmost", "ff", "ffc", "min", "max"];
const DIRECTIONS: &[&str] = &["up", "down"];
const BRANCHINGS: &[&str] = &["step", "enum", "bisect"];

/// One split.
pub struct Labelling {
    /// The call that is being labelled.
    call: Term,
    var: Var,
    /// The relation to `value` that each side adds, in the order in which they are tried.
    sides: [&'static str; 2],
    value: Bound,
    /// All the values of this variable are tried before another is selected.
    keeps_to_it: bool,
}

struct Options {
    selection: &'static str,
    direction: &'static str,
    branching: &'static str,
    /// The first `min(…)` or `max(…)`, and the other options.
    aim: Option<(Term, Vec<Term>)>,
}

pub fn start(cx: &mut Context, args: Args) -> Outcome {
    let call = selected(cx);
    let subject = args.get(args.len() - 1);
    let options = if args.len() == 2 { Options::read(cx, args.get(0))? } else { Options::read(cx, Term::NIL)? };
    let items = if is_indomain(&cx.resolver, call) { vec![subject] } else { cx.list(subject)? };
    let mut open = Vec::new();
    for item in items {
        match cx.view(item) {
            View::Var(var) => {
                let domain = cx.resolver.constraints().domain_of(var).filter(|domain| domain.is_finite());
                open.push((var, domain.ok_or(Exception::Instantiation(Some(var)))?));
            }
            _ => _ = cx.unbounded_integer(item)?,
        }
    }
    let degree = |var: Var| Bound::from(cx.resolver.constraints().degree(var));
    let key = |&(var, domain): &(Var, &Domain)| match options.selection {
        "ff" => (domain.size(), Bound::ZERO),
        "ffc" => (domain.size(), -&degree(var)),
        "min" => (domain.low().clone(), Bound::ZERO),
        "max" => (-domain.high(), Bound::ZERO),
        _ => (Bound::ZERO, Bound::ZERO),
    };
    cx.resolver.store.bindings.charge(4 * open.len());
    let Some((var, domain)) = open.into_iter().min_by_key(key) else { return Ok(Request::Succeed) };
    if let Some((aim, others)) = options.aim {
        return best_first(cx, call, aim, &others, subject);
    }
    let (sides, value) = match (options.branching, options.direction) {
        ("bisect", "up") => (["#=<", "#>"], middle(domain)),
        ("bisect", _) => (["#>", "#=<"], middle(domain)),
        (_, "up") => (["=", "#\\="], domain.low().clone()),
        _ => (["=", "#\\="], domain.high().clone()),
    };
    Ok(Request::Label(Box::new(Labelling { call, var, sides, value, keeps_to_it: options.branching == "enum" })))
}

fn is_indomain(resolver: &Resolver, call: Term) -> bool {
    resolver
        .env()
        .view(call)
        .callable()
        .is_some_and(|(functor, _)| resolver.tree.terms.name(functor.name) == "indomain")
}

/// Rounded towards zero, and below the greatest value.
fn middle(domain: &Domain) -> Bound {
    let total = domain.low() + domain.high();
    let half = if total.sign() < 0 { total.div_ceil(&Bound::Small(2)) } else { total.div_floor(&Bound::Small(2)) };
    half.min(domain.high().plus(-1))
}

/// `fd_optimum(Aim, …, Best), (Expression #= Best, labeling(Others, …) ; Expression #\= Best, Call)`
fn best_first(cx: &mut Context, call: Term, aim: Term, others: &[Term], variables: Term) -> Outcome {
    let expression = cx.callable(aim)?.1.get(0);
    let best = cx.fresh_variables(1)?[0];
    let plain = Vec::from_iter(others.iter().copied().filter(|&option| matches!(cx.view(option), View::Atom(_))));
    let terms = &mut cx.resolver.tree.terms;
    let [plain, others] = [&plain[..], others].map(|options| terms.list(options));
    let optimum = terms.structure("fd_optimum", &[aim, plain, variables, best]);
    let among_the_best = terms.structure("labeling", &[others, variables]);
    let sides = [("#=", among_the_best), ("#\\=", call)].map(|(relation, then)| {
        let constraint = terms.structure(relation, &[expression, best]);
        terms.compound(symbol::COMMA, &[constraint, then])
    });
    let either = terms.compound(symbol::SEMICOLON, &sides);
    Ok(Request::Call(terms.compound(symbol::COMMA, &[optimum, either])))
}

impl Options {
    fn read(cx: &Context, list: Term) -> Result<Self, Exception> {
        let all = cx.list(list)?;
        let kinds = [SELECTIONS, DIRECTIONS, BRANCHINGS];
        let mut chosen = [None; 3];
        let mut aim = None;
        for (index, &option) in all.iter().enumerate() {
            let named = cx
                .bound(option)?
                .callable()
                .map(|(functor, _)| (cx.resolver.tree.terms.name(functor.name), functor.arity));
            if let Some(("min" | "max", 1)) = named {
                aim.get_or_insert_with(|| (option, [&all[..index], &all[index + 1..]].concat()));
                continue;
            }
            let among = |kind: usize| Some((kind, *kinds[kind].iter().find(|&&name| named == Some((name, 0)))?));
            let (kind, name) = (0..kinds.len()).find_map(among).ok_or(Exception::Domain("labeling_option", option))?;
            if let Some(earlier) = chosen[kind].replace(name) {
                let wanted =
                    if earlier == name { "nonrepeating_labeling_options" } else { "consistent_labeling_options" };
                return Err(Exception::Domain(wanted, list));
            }
        }
        let [selection, direction, branching] = [0, 1, 2].map(|kind| chosen[kind].unwrap_or(kinds[kind][0]));
        Ok(Self { selection, direction, branching, aim })
    }
}

impl Labelling {
    /// Adds the constraint of side 0 or 1 to the store. Gives that constraint, and the body that labels what is left.
    pub fn choose(&self, resolver: &mut Resolver, side: usize) -> (Term, Consistent<Option<Term>>) {
        let value = self.value.clone();
        let terms = &mut resolver.tree.terms;
        let operands = [Term::var(self.var), value.to_term(terms)];
        let choice = terms.structure(self.sides[side], &operands);
        let allowed = match self.sides[side] {
            "=" => Domain::single(value),
            "#\\=" => Domain::single(value).complement(),
            "#=<" => Domain::range(Bound::Inf, value),
            _ => Domain::range(value.plus(1), Bound::Sup),
        };
        let tell = |solver: &mut Solver| {
            let variable = solver.variable(self.var);
            solver.restrict(variable, &allowed)
        };
        (choice, resolver.constrain(Some(choice), tell).map(|()| self.rest(resolver)))
    }

    /// The call again, without the variables at the front that now have values. `None` if all have.
    fn rest(&self, resolver: &mut Resolver) -> Option<Term> {
        let env = resolver.env();
        let is_open = env.view(Term::var(self.var)).is_var();
        if is_indomain(resolver, self.call) {
            return is_open.then_some(self.call);
        }
        let (functor, args) = env.view(self.call).callable()?;
        let mut args = Vec::from_iter(args.iter());
        let mut list = args.pop()?;
        loop {
            let [first, later] = env.view(list).args_of(symbol::CONS)?;
            if env.view(first).is_var() {
                break;
            }
            list = later;
        }
        let terms = &mut resolver.tree.terms;
        let alone = terms.list(&[Term::var(self.var)]);
        let mut call_on = |list: Term| terms.compound(functor.name, &[&args[..], &[list]].concat());
        let rest = call_on(list);
        let first = (self.keeps_to_it && is_open).then(|| call_on(alone));
        Some(first.map_or(rest, |first| terms.compound(symbol::COMMA, &[first, rest])))
    }
}
