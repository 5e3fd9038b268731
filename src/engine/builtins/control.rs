//! Control constructs and meta-calls.

use super::Order::{Dependent, Disjunction, Free, Negation};
use super::{Builtin, Exception, Machine, Outcome, Step, builtin, solutions};
use crate::engine::grammar;
use crate::term::{Args, ListEnd, Term, Var, View, symbol};

pub const TABLE: &[Builtin] = &[
    builtin("true", 0, Free, |_, _| Ok(Step::Succeed)),
    builtin("fail", 0, Free, |_, _| Ok(Step::Fail)),
    builtin("false", 0, Free, |_, _| Ok(Step::Fail)),
    builtin("!", 0, Dependent, |_, _| Ok(Step::Cut)),
    builtin(";", 2, Disjunction, disjunction),
    builtin("|", 2, Disjunction, disjunction),
    builtin("->", 2, Dependent, |_, args| {
        Ok(Step::Condition { test: args.get(0), then: Some(args.get(1)), otherwise: None })
    }),
    builtin("once", 1, Dependent, |m, args| {
        Ok(Step::Condition { test: m.goal(args.get(0))?, then: None, otherwise: None })
    }),
    builtin("\\+", 1, Negation, negation),
    builtin("not", 1, Negation, negation),
    builtin("¬", 1, Negation, negation),
    builtin("*->", 2, Dependent, |m, args| soft_cut(m, args.array(), None)),
    builtin("ignore", 1, Dependent, |m, args| {
        Ok(Step::Condition { test: m.goal(args.get(0))?, then: None, otherwise: Some(Term::TRUE) })
    }),
    builtin("forall", 2, Dependent, |m, args| {
        Ok(Step::NoCounterexample([m.goal(args.get(0))?, m.tree.terms.compound(symbol::NOT_PROVABLE, &[args.get(1)])]))
    }),
    builtin("catch", 3, Dependent, |m, args| Ok(Step::Catch(m.deferred_goal(args.get(0))))),
    builtin("throw", 1, Dependent, |m, args| m.bound(args.get(0)).and(Err(Exception::Ball(args.get(0))))),
    builtin("halt", 0, Dependent, |_, _| Err(Exception::Halt)),
    builtin("halt", 1, Dependent, |_, _| Err(Exception::Halt)),
    builtin("repeat", 0, Free, |_, _| solutions(|_, _| Ok(Some(true)))),
    builtin("otherwise", 0, Free, |_, _| Ok(Step::Succeed)),
    // The page is the tracer.
    builtin("trace", 0, Free, |_, _| Ok(Step::Succeed)),
    builtin("notrace", 0, Free, |_, _| Ok(Step::Succeed)),
    builtin("nodebug", 0, Free, |_, _| Ok(Step::Succeed)),
    builtin("time", 1, Free, call),
    // There is one module, and outside `bagof/3` a quantifier means nothing.
    builtin(":", 2, Free, |m, args| Ok(Step::Call(m.goal(args.get(1))?))),
    builtin("^", 2, Free, |m, args| Ok(Step::Call(m.goal(args.get(1))?))),
    builtin("apply", 2, Free, |m, args| m.call_with(args.get(0), &m.list(args.get(1))?)),
    builtin("phrase", 2, Free, |m, args| phrase(m, args.get(0), args.get(1), Term::NIL)),
    builtin("phrase", 3, Free, |m, args| phrase(m, args.get(0), args.get(1), args.get(2))),
    builtin(">>", 2, Dependent, lambda),
    builtin(">>", 3, Dependent, lambda),
    builtin(">>", 4, Dependent, lambda),
    builtin(">>", 5, Dependent, lambda),
    builtin(">>", 6, Dependent, lambda),
    builtin(">>", 7, Dependent, lambda),
    builtin("call", 1, Free, call),
    builtin("call", 2, Free, call),
    builtin("call", 3, Free, call),
    builtin("call", 4, Free, call),
    builtin("call", 5, Free, call),
    builtin("call", 6, Free, call),
    builtin("call", 7, Free, call),
    builtin("call", 8, Free, call),
];

fn disjunction(m: &mut Machine, args: Args) -> Outcome {
    let [left, right] = args.array();
    if let Some(condition) = m.view(left).args_of(symbol::SOFT_ARROW) {
        return soft_cut(m, condition, Some(right));
    }
    Ok(match m.view(left).args_of(symbol::ARROW) {
        Some([test, then]) => Step::Condition { test, then: Some(then), otherwise: Some(right) },
        None => Step::Either(left, right),
    })
}

fn negation(m: &mut Machine, args: Args) -> Outcome {
    Ok(Step::Negation(m.goal(args.get(0))?))
}

/// `(C *-> T ; E)` is `(C -> C, T ; E)` with the bindings of the first `C` undone.
fn soft_cut(m: &mut Machine, [test, then]: [Term; 2], otherwise: Option<Term>) -> Outcome {
    let terms = &mut m.tree.terms;
    let [negated, called] = [symbol::NOT_PROVABLE, symbol::CALL].map(|name| terms.compound(name, &[test]));
    let test = terms.compound(symbol::NOT_PROVABLE, &[negated]);
    Ok(Step::Condition { test, then: Some(terms.compound(symbol::COMMA, &[called, then])), otherwise })
}

fn call(m: &mut Machine, args: Args) -> Outcome {
    m.call_with(args.get(0), &args.iter().skip(1).collect::<Vec<_>>())
}

fn phrase(m: &mut Machine, body: Term, list: Term, rest: Term) -> Outcome {
    m.callable(body).map(drop).or_else(|fault| if let View::Str(_) = m.view(body) { Ok(()) } else { Err(fault) })?;
    for list in [list, rest] {
        if !matches!(m.view(list), View::Var(_) | View::Atom(symbol::NIL) | View::Compound(symbol::CONS, _)) {
            return Err(Exception::Type("list", list));
        }
    }
    let vars = &mut m.vars;
    let mut fresh = |_: &mut _| Term::var(Var(std::mem::replace(vars, *vars + 1)));
    let goal =
        grammar::Translator { terms: &mut m.tree.terms, bindings: &m.store.bindings, spans: None, fresh: &mut fresh }
            .body(body, list, rest)?;
    Ok(Step::Call(m.goal(goal)?))
}

/// `Free/[X1,…]>>Goal` of library(yall). It is copied for each call, apart from `Free`.
fn lambda(m: &mut Machine, args: Args) -> Outcome {
    let free_of = |m: &Machine, head| m.view(head).args_of(symbol::SLASH).unwrap_or([Term::NIL, head]);
    let whole = m.tree.terms.compound(symbol::MINUS, &[args.get(0), args.get(1)]);
    let copy = m.copy(whole)?;
    let copy = m.instantiate(copy);
    let [head, body] = m.view(copy).args_of(symbol::MINUS).unwrap_or(args.array());
    let ([shared, _], [copied, parameters]) = (free_of(m, args.get(0)), free_of(m, head));
    let given: Vec<Term> = args.iter().skip(2).collect();
    let (parameters, ListEnd::Nil) = m.env().list(parameters) else { return Err(Exception::Type("list", parameters)) };
    if parameters.len() > given.len() {
        return Err(Exception::Domain("lambda_parameters", args.get(0)));
    }
    let matches =
        m.unify(shared, copied) && parameters.iter().zip(&given).all(|(&parameter, &value)| m.unify(parameter, value));
    if matches { m.call_with(body, &given[parameters.len()..]) } else { Ok(Step::Fail) }
}

impl Machine {
    /// Calls a term with more arguments after its own.
    fn call_with(&mut self, closure: Term, extra: &[Term]) -> Outcome {
        let mut goal = closure;
        if !extra.is_empty() {
            let closure = self.view(closure).args_of(symbol::COLON).map_or(closure, |[_module, closure]| closure);
            let (functor, own) = self.callable(closure)?;
            let all: Vec<Term> = own.iter().chain(extra.iter().copied()).collect();
            self.store.bindings.charge(all.len());
            goal = self.tree.terms.compound(functor.name, &all);
        }
        Ok(Step::Call(self.goal(goal)?))
    }
}
