//! Terms as bodies: conjunctions, disjunctions and conditionals of callable terms.

use super::exception::Exception;
use crate::limits;
use crate::syntax::Spans;
use crate::term::{Bindings, Env, Symbol, Term, Terms, View, symbol};
use crate::tree::{Limit, Literal};

fn is_connective(name: Symbol) -> bool {
    matches!(name, symbol::COMMA | symbol::SEMICOLON | symbol::BAR | symbol::ARROW | symbol::SOFT_ARROW)
}

/// Converts a term to a body, as ISO 7.6.2: a variable in the place of a goal becomes `call(Variable)`.
/// The connectives of the result are there to see without following any binding.
pub fn convert(
    terms: &mut Terms,
    bindings: &Bindings,
    mut spans: Option<&mut Spans>,
    whole: Term,
) -> Result<Term, Exception> {
    enum Task {
        Convert(Term),
        Join(Term, Symbol, [Term; 2]),
    }
    let mut tasks = vec![Task::Convert(whole)];
    let mut done = Vec::new();
    let mut visits = 0;
    while let Some(task) = tasks.pop() {
        visits += 1;
        if visits > 4 * limits::TERM_SIZE {
            return Err(Exception::Limit(Limit::TermSize));
        }
        match task {
            Task::Convert(written) => match Env::new(terms, bindings).resolve(written) {
                (_, View::Var(_)) => done.push(build(terms, spans.as_deref_mut(), symbol::CALL, &[written], written)),
                (term, View::Compound(name, args)) if is_connective(name) && args.len() == 2 => {
                    tasks.extend([
                        Task::Join(term, name, args.array()),
                        Task::Convert(args.get(1)),
                        Task::Convert(args.get(0)),
                    ]);
                }
                (term, View::Atom(_) | View::Compound(..)) => done.push(term),
                _ => return Err(Exception::Type("callable", whole)),
            },
            Task::Join(term, name, written) => {
                let parts = done.split_off(done.len() - 2);
                done.push(if parts == written { term } else { build(terms, spans.as_deref_mut(), name, &parts, term) });
            }
        }
    }
    bindings.charge(visits);
    Ok(done[0])
}

/// Builds a compound term that, while a program is being read, has the place of the term it stands for.
pub fn build(terms: &mut Terms, spans: Option<&mut Spans>, name: Symbol, args: &[Term], like: Term) -> Term {
    match spans {
        Some(spans) => spans.compound(terms, name, args, spans.get(like).unwrap_or_default()),
        None => terms.compound(name, args),
    }
}

/// The literals of a converted body.
pub fn literals(env: Env, body: Term) -> Vec<Literal> {
    env.terms.flatten(body, symbol::COMMA).into_iter().map(|term| Literal { term, cuts: cuts(env, term) }).collect()
}

/// Whether a literal is a cut or holds one that passes through it.
fn cuts(env: Env, literal: Term) -> bool {
    let mut pending = Vec::new();
    let mut next = Some(literal);
    while let Some(term) = next.take().or_else(|| pending.pop()) {
        env.bindings.charge(1);
        match env.terms.view(term) {
            View::Atom(symbol::CUT) => return true,
            View::Compound(name, args) if is_connective(name) && args.len() == 2 => {
                next = Some(args.get(1));
                if !matches!(name, symbol::ARROW | symbol::SOFT_ARROW) {
                    pending.push(args.get(0));
                }
            }
            _ => {}
        }
    }
    false
}
