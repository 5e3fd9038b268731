//! Goals that wait. They are selected only when they are done waiting, and then just run.

use super::Order::{Dependent, Waits};
use super::{Context, Definition, Exception, Outcome, Request, builtin, holds};
use crate::program::Wait;
use crate::sld::waiting;
use crate::term::{Args, Term, symbol};

pub const TABLE: &[Definition] = &[
    builtin("freeze", 2, Waits(Wait::Value), |cx, args| Ok(Request::Call(cx.goal(args.get(1))?))),
    builtin("when", 2, Waits(Wait::Condition), |cx, args| {
        let [condition, goal] = args.array();
        cx.bound(condition)?;
        waiting::condition_holds(cx.env(), condition).ok_or(Exception::Domain("when_condition", condition))?;
        Ok(Request::Call(cx.goal(goal)?))
    }),
    builtin("frozen", 2, Dependent, frozen),
];

fn frozen(cx: &mut Context, args: Args) -> Outcome {
    let variables = cx.env().variables([args.get(0)]);
    let waits_on_one = |&literal: &Term| {
        let condition =
            cx.view(literal).callable().map(|(functor, own)| match cx.resolver.tree.terms.name(functor.name) {
                "freeze" | "when" => own.get(0),
                _ => literal,
            });
        cx.env().variables(condition).iter().any(|var| variables.contains(var))
    };
    let all = waiting::passed_over(&cx.resolver, cx.resolver.node).into_iter().map(|waiting| waiting.literal);
    let goals = Vec::from_iter(all.filter(waits_on_one)).into_iter().rev();
    let conjunction = goals.reduce(|later, goal| cx.resolver.tree.terms.compound(symbol::COMMA, &[goal, later]));
    holds(cx.unify(args.get(1), conjunction.unwrap_or(Term::TRUE)))
}
