//! Grammar rules as clauses: each nonterminal gets two more arguments, the list before it and the list after.

use super::exception::Exception;
use crate::limits;
use crate::syntax::Spans;
use crate::term::{Bindings, Env, ListEnd, Symbol, Term, Terms, View, symbol};
use crate::tree::Limit;

pub struct Translator<'a> {
    pub terms: &'a mut Terms,
    pub bindings: &'a Bindings,
    /// A goal is given the place of what it translates.
    pub spans: Option<&'a mut Spans>,
    pub fresh: &'a mut dyn FnMut(&mut Terms) -> Term,
}

enum Task {
    /// A body, and the lists before and after it.
    Translate(Term, Term, Term),
    Join(Term, Symbol),
    Negate(Term),
    Done(Term),
}

impl Translator<'_> {
    /// The head and the body of the clause for `head --> body`.
    pub fn rule(&mut self, head: Term, body: Term) -> Result<(Term, Term), Exception> {
        let before = self.variable();
        let after = self.variable();
        let Some([head, pushed_back]) = self.view(head).args_of(symbol::COMMA) else {
            return Ok((self.nonterminal(head, before, after)?, self.body(body, before, after)?));
        };
        let middle = self.variable();
        let goals = [self.body(body, before, middle)?, self.terminals(pushed_back, after, middle)?];
        Ok((self.nonterminal(head, before, after)?, self.build(symbol::COMMA, &goals, body)))
    }

    pub fn body(&mut self, body: Term, before: Term, after: Term) -> Result<Term, Exception> {
        let mut tasks = vec![Task::Translate(body, before, after)];
        let mut done = Vec::new();
        for _ in 0..limits::TERM_SIZE {
            self.bindings.charge(4);
            match tasks.pop() {
                None => return Ok(done[0]),
                Some(Task::Translate(body, before, after)) => self.translate(body, before, after, &mut tasks)?,
                Some(Task::Done(goal)) => done.push(goal),
                Some(Task::Join(like, name)) => {
                    let parts = done.split_off(done.len() - 2);
                    done.push(self.build(name, &parts, like));
                }
                Some(Task::Negate(like)) => {
                    let part = done.split_off(done.len() - 1);
                    done.push(self.build(symbol::NOT_PROVABLE, &part, like));
                }
            }
        }
        Err(Exception::Limit(Limit::TermSize))
    }

    fn translate(&mut self, body: Term, before: Term, after: Term, tasks: &mut Vec<Task>) -> Result<(), Exception> {
        let view = self.view(body);
        if self.consumes_nothing(body) {
            tasks.extend([
                Task::Join(body, symbol::COMMA),
                Task::Done(self.build(symbol::EQUALS, &[before, after], body)),
            ]);
            self.test(body, before, tasks);
        } else if let View::Compound(name @ (symbol::COMMA | symbol::ARROW), parts) = view
            && parts.len() == 2
        {
            let first = parts.get(0);
            let is_test = self.consumes_nothing(parts.get(0));
            let middle = if is_test { before } else { self.variable() };
            tasks.extend([Task::Join(body, name), Task::Translate(parts.get(1), middle, after)]);
            if is_test { self.test(first, before, tasks) } else { tasks.push(Task::Translate(first, before, middle)) }
        } else if let Some([left, right]) = view.args_of(symbol::SEMICOLON).or(view.args_of(symbol::BAR)) {
            tasks.extend([
                Task::Join(body, symbol::SEMICOLON),
                Task::Translate(right, before, after),
                Task::Translate(left, before, after),
            ]);
        } else {
            tasks.push(Task::Done(match view {
                View::Var(_) => {
                    let phrase = self.terms.symbol("phrase");
                    self.build(phrase, &[body, before, after], body)
                }
                View::Atom(symbol::NIL) | View::Compound(symbol::CONS, _) | View::Str(_) => {
                    self.terminals(body, before, after)?
                }
                _ => self.nonterminal(body, before, after)?,
            }));
        }
        Ok(())
    }

    fn consumes_nothing(&self, body: Term) -> bool {
        let view = self.view(body);
        view == View::Atom(symbol::CUT)
            || view.args_of::<1>(symbol::CURLY).or(view.args_of(symbol::NOT_PROVABLE)).is_some()
    }

    /// The goal of a cut, a `{…}` or a negation, none of which needs a list after it.
    fn test(&mut self, body: Term, before: Term, tasks: &mut Vec<Task>) {
        match self.view(body) {
            View::Compound(symbol::CURLY, goal) => tasks.push(Task::Done(goal.get(0))),
            View::Compound(_, negated) => {
                tasks.extend([Task::Negate(body), Task::Translate(negated.get(0), before, self.variable())])
            }
            _ => tasks.push(Task::Done(body)),
        }
    }

    fn terminals(&mut self, list: Term, before: Term, after: Term) -> Result<Term, Exception> {
        let items = match (self.view(list), Env::new(self.terms, self.bindings).list(list)) {
            (View::Str(text), _) => {
                self.terms.name(text).to_owned().chars().map(|c| self.terms.int(c as i64)).collect()
            }
            (_, (items, ListEnd::Nil)) => items,
            _ => return Err(Exception::Type("list", list)),
        };
        let whole = self.terms.list_onto(&items, after);
        Ok(self.build(symbol::EQUALS, &[before, whole], list))
    }

    fn nonterminal(&mut self, term: Term, before: Term, after: Term) -> Result<Term, Exception> {
        let (functor, own) = self.view(term).callable().ok_or(Exception::Type("callable", term))?;
        Ok(self.build(functor.name, &own.iter().chain([before, after]).collect::<Vec<_>>(), term))
    }

    fn build(&mut self, name: Symbol, args: &[Term], like: Term) -> Term {
        super::body::build(self.terms, self.spans.as_deref_mut(), name, args, like)
    }

    fn variable(&mut self) -> Term {
        (self.fresh)(self.terms)
    }

    fn view(&self, term: Term) -> View {
        Env::new(self.terms, self.bindings).view(term)
    }
}
