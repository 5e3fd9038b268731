//! Terms to text that reads back the same. It ends on cyclic terms, and shortens what exceeds its budget.

use super::operators::{Fixity, Operator};
use super::{Dialect, Operators, chars, quoted, textbook};
use crate::term::{Args, Env, Symbol, Term, Var, View, symbol};
use rustc_hash::FxHashMap;

const ELLIPSIS: &str = "…";

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub quoted: bool,
    /// Spaces around relations and connectives, as people write goals: `N is M+1, X = a`.
    pub spaced: bool,
    /// A space after the comma between arguments, as `listing/1` writes.
    pub spaced_arguments: bool,
    pub ignore_operators: bool,
    /// Writes `'$VAR'(1)` as `B`.
    pub numbered_variables: bool,
    /// The highest priority that needs no brackets.
    pub priority: u16,
    /// Bytes after which each remaining subterm becomes `…`.
    pub max_length: usize,
    pub max_depth: usize,
    pub max_items: usize,
    /// A subterm whose place in the text is wanted.
    pub mark: Option<Term>,
}

impl Style {
    /// As `writeq/1`.
    pub const QUOTED: Style = Style {
        quoted: true,
        spaced: false,
        spaced_arguments: false,
        ignore_operators: false,
        numbered_variables: false,
        priority: 1200,
        max_length: 1 << 22,
        max_depth: usize::MAX,
        max_items: usize::MAX,
        mark: None,
    };
    /// A literal among others.
    pub const LITERAL: Style = Style { spaced: true, priority: 999, ..Style::QUOTED };
    /// The right side of `X = …`.
    pub const VALUE: Style = Style { priority: 699, ..Style::LITERAL };

    pub const fn within(self, max_length: usize) -> Style {
        Style { max_length, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub env: Env<'a>,
    pub operators: &'a Operators,
    pub name: &'a dyn Fn(Var) -> String,
    pub style: Style,
}

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Printed {
    pub text: String,
    pub shortened: bool,
    pub marked: Option<std::ops::Range<usize>>,
    /// Bound variables that were written by name, to close a cycle.
    pub cycles: Vec<Var>,
}

#[derive(Clone, Copy)]
enum Task {
    Term {
        term: Term,
        max: u16,
        is_operand: bool,
        depth: usize,
    },
    Arguments {
        args: Args,
        next: usize,
        depth: usize,
    },
    Tail {
        tail: Term,
        written: usize,
        depth: usize,
    },
    Infix(Symbol, Operator),
    Name(Symbol),
    Text(&'static str),
    Leave(u64),
    /// The marked subterm, which started here, has been written.
    Marked(usize),
}

struct Run<'a> {
    printer: Printer<'a>,
    out: Printed,
    tasks: Vec<Task>,
    /// The compound terms being written, each with the variable that led to it.
    path: FxHashMap<u64, Option<Var>>,
    after_operator: Option<(Symbol, Fixity)>,
}

impl Printer<'_> {
    pub fn text(self, term: Term) -> String {
        self.print(term).text
    }

    pub fn print(self, term: Term) -> Printed {
        let top = Task::Term { term, max: self.style.priority, is_operand: false, depth: 0 };
        let mut run = Run {
            printer: self,
            out: Printed::default(),
            tasks: vec![top],
            path: FxHashMap::default(),
            after_operator: None,
        };
        while let Some(task) = run.tasks.pop() {
            match task {
                Task::Term { term, max, is_operand, depth } => run.term(term, max, is_operand, depth),
                Task::Arguments { args, next, depth } => run.arguments(args, next, depth),
                Task::Tail { tail, written, depth } => run.tail(tail, written, depth),
                Task::Infix(name, operator) => run.infix(name, operator),
                Task::Name(name) => run.name(name),
                Task::Text(text) => run.token(text),
                Task::Marked(start) => {
                    let start = run.out.text.len() - run.out.text[start..].trim_start().len();
                    run.out.marked.get_or_insert(start..run.out.text.len());
                }
                Task::Leave(identity) => drop(run.path.remove(&identity)),
            }
        }
        self.env.bindings.charge(run.out.text.len());
        run.out
    }
}

impl Run<'_> {
    fn term(&mut self, term: Term, max: u16, is_operand: bool, depth: usize) {
        let Printer { env, operators, style, .. } = self.printer;
        if style.mark == Some(term) {
            self.tasks.push(Task::Marked(self.out.text.len()));
        }
        if self.is_spent() {
            return self.ellipsis();
        }
        match self.resolve(term) {
            (View::Var(var), _) => self.token(&(self.printer.name)(var)),
            (View::Atom(name), _) if is_operand && operators.is_operator(name) => {
                self.tasks.extend([Task::Text(")"), Task::Name(name), Task::Text("(")]);
            }
            (View::Atom(name), _) => {
                let follows_negation =
                    matches!(self.after_operator, Some((symbol::NOT_SIGN | symbol::NOT_PROVABLE, _)));
                self.atom(
                    name,
                    follows_negation
                        || (depth == 0 && (style.priority == Style::LITERAL.priority || style.priority == 0)),
                );
            }
            (View::Str(text), _) => self.constant(env.terms.name(text), style.quoted.then_some('"')),
            (View::Compound(..), _) if depth >= style.max_depth.min(style.max_length) => self.ellipsis(),
            (View::Compound(name, args), through) => match self.path.get(&args.identity()) {
                Some(&entered) => self.close_cycle(entered.or(through)),
                None => {
                    self.enter(args, through);
                    self.compound(name, args, max, depth + 1);
                }
            },
            (number, _) => self.constant(&env.terms.as_number(number).map(|n| n.to_string()).unwrap_or_default(), None),
        }
    }

    fn compound(&mut self, name: Symbol, args: Args, max: u16, depth: usize) {
        let Printer { env, operators, style, .. } = self.printer;
        let operand = |index, max| Task::Term { term: args.get(index), max, is_operand: true, depth };
        let argument = |max| Task::Term { term: args.get(0), max, is_operand: false, depth };
        let as_operator =
            |fixity, arity| operators.get(name, fixity).filter(|_| args.len() == arity && !style.ignore_operators);
        if name == symbol::CONS && args.len() == 2 {
            self.tasks.extend([Task::Tail { tail: args.get(1), written: 1, depth }, argument(999), Task::Text("[")]);
        } else if name == symbol::CURLY && args.len() == 1 && !style.ignore_operators {
            self.tasks.extend([Task::Text("}"), argument(1200), Task::Text("{")]);
        } else if let (symbol::NUMBERED_VAR, 1, true) = (name, args.len(), style.numbered_variables)
            && let View::Int(number @ 0..) = env.view(args.get(0))
        {
            self.token(&letter_name(number as usize));
        } else if let Some(operator) = as_operator(Fixity::Infix, 2) {
            self.bracket(operator, max);
            self.tasks.extend([operand(1, operator.right), Task::Infix(name, operator), operand(0, operator.left)]);
        } else if let Some(operator) = as_operator(Fixity::Prefix, 1) {
            self.bracket(operator, max);
            self.name(name);
            self.after_operator = Some((name, Fixity::Prefix));
            if style.spaced && operator.priority >= 700 && name != symbol::NOT_SIGN {
                self.token(" ");
            }
            self.tasks.push(operand(0, operator.right));
        } else if let Some(operator) = as_operator(Fixity::Postfix, 1) {
            self.bracket(operator, max);
            self.tasks.extend([Task::Name(name), operand(0, operator.left)]);
        } else {
            self.name(name);
            self.out.text.push('(');
            self.tasks.extend([Task::Text(")"), Task::Arguments { args, next: 0, depth }]);
        }
    }

    fn bracket(&mut self, operator: Operator, max: u16) {
        if operator.priority > max {
            self.token("(");
            self.tasks.push(Task::Text(")"));
        }
    }

    fn arguments(&mut self, args: Args, next: usize, depth: usize) {
        if next == args.len() {
            return;
        }
        if next > 0 {
            self.comma();
        }
        if self.is_spent() {
            return self.ellipsis();
        }
        let argument = Task::Term { term: args.get(next), max: 999, is_operand: false, depth };
        self.tasks.extend([Task::Arguments { args, next: next + 1, depth }, argument]);
    }

    fn tail(&mut self, tail: Term, written: usize, depth: usize) {
        let item = |term| Task::Term { term, max: 999, is_operand: false, depth };
        match self.resolve(tail) {
            _ if self.printer.style.mark == Some(tail) => {
                self.tasks.extend([Task::Text("]"), item(tail), Task::Text("|")])
            }
            (View::Atom(symbol::NIL), _) => self.token("]"),
            (View::Compound(symbol::CONS, args), through)
                if args.len() == 2 && !self.path.contains_key(&args.identity()) =>
            {
                if self.is_spent() || written >= self.printer.style.max_items {
                    self.token("|");
                    self.ellipsis();
                    return self.token("]");
                }
                self.comma();
                self.enter(args, through);
                self.tasks.extend([Task::Tail { tail: args.get(1), written: written + 1, depth }, item(args.get(0))]);
            }
            _ => self.tasks.extend([Task::Text("]"), item(tail), Task::Text("|")]),
        }
    }

    fn infix(&mut self, name: Symbol, operator: Operator) {
        let Printer { env, style, .. } = self.printer;
        let text = env.terms.name(name);
        let is_word = text.starts_with(chars::is_alphanumeric);
        let spaced = (style.spaced && (operator.priority >= 700 || is_word))
            || (is_word && self.out.text.ends_with(chars::is_alphanumeric));
        if spaced && name != symbol::COMMA {
            self.token(" ");
        }
        if matches!(name, symbol::COMMA | symbol::BAR) {
            self.token(text)
        } else {
            self.name(name)
        }
        self.after_operator = Some((name, Fixity::Infix));
        if spaced || (name == symbol::COMMA && style.spaced_arguments) {
            self.token(" ");
        }
    }

    /// The top of a term, and the last variable on the way to it.
    fn resolve(&self, mut term: Term) -> (View, Option<Var>) {
        let env = self.printer.env;
        let mut through = None;
        loop {
            let view = env.top(term);
            let View::Var(var) = view else { return (view, through) };
            let Some(value) = env.bindings.value(var) else { return (view, through) };
            term = value;
            through = Some(var);
        }
    }

    fn enter(&mut self, args: Args, through: Option<Var>) {
        self.path.insert(args.identity(), through);
        self.tasks.push(Task::Leave(args.identity()));
    }

    fn close_cycle(&mut self, var: Option<Var>) {
        let Some(var) = var else { return self.ellipsis() };
        self.out.cycles.push(var);
        self.token(&(self.printer.name)(var));
    }

    fn name(&mut self, name: Symbol) {
        self.atom(name, true);
    }

    /// In textbook notation, a functor or a literal is a symbol whatever its case, and other names may be variables.
    fn atom(&mut self, name: Symbol, is_functor: bool) {
        let text = self.printer.env.terms.name(name);
        let is_word = || {
            text.starts_with(char::is_alphabetic)
                && text.chars().all(|c| chars::is_alphanumeric(c) || chars::is_prime(c))
        };
        let needs_quotes = match self.printer.operators.dialect {
            Dialect::Textbook { .. } if is_functor && is_word() => false,
            Dialect::Textbook { lower_case_variables: true } if textbook::is_lower_case_variable(text) => true,
            _ if self.printer.operators.capitals_are_constants && is_word() => false,
            _ => needs_quotes(text),
        };
        self.constant(text, (self.printer.style.quoted && needs_quotes).then_some('\''));
    }

    fn constant(&mut self, text: &str, quote: Option<char>) {
        let (room, shortened);
        let mut text = text;
        if text.len() > self.printer.style.max_length {
            room = (0..=self.printer.style.max_length).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
            shortened = format!("{}{ELLIPSIS}", &text[..room]);
            text = &shortened;
            self.out.shortened = true;
        }
        match quote {
            Some(quote) => self.token(&quoted::enquote(text, quote)),
            None => self.token(text),
        }
    }

    fn comma(&mut self) {
        self.token(if self.printer.style.spaced_arguments { ", " } else { "," });
    }

    fn ellipsis(&mut self) {
        self.out.shortened = true;
        self.token(ELLIPSIS);
    }

    fn is_spent(&self) -> bool {
        self.out.text.len() >= self.printer.style.max_length
    }

    /// Adds a token, after a space if it would otherwise merge with the one before.
    fn token(&mut self, text: &str) {
        let after_operator = self.after_operator.take();
        if let (Some(last), Some(first)) = (self.out.text.chars().next_back(), text.chars().next()) {
            let merges = (chars::is_alphanumeric(last) && chars::is_alphanumeric(first))
                || (chars::is_symbol(last) && chars::is_symbol(first))
                || (first == '\'' && (last == '\'' || last.is_ascii_digit()) && self.printer.style.quoted);
            let changes_operator = match after_operator {
                Some((symbol::MINUS, Fixity::Prefix)) if first.is_ascii_digit() => true,
                Some((_, fixity)) => first == '(' && (fixity == Fixity::Prefix || chars::is_alphanumeric(last)),
                None => false,
            };
            if merges || changes_operator {
                self.out.text.push(' ');
            }
        }
        self.out.text.push_str(text);
    }
}

fn needs_quotes(name: &str) -> bool {
    let mut letters = name.chars();
    match letters.next() {
        Some(first) if chars::starts_name(first) => {
            !letters.all(chars::is_alphanumeric) || name.contains(|c| chars::ligature(c).is_some())
        }
        Some(first) if chars::is_symbol(first) => !letters.all(chars::is_symbol) || name == "." || name.contains("/*"),
        Some(first) if chars::is_solo(first) => letters.next().is_some(),
        _ => !matches!(name, "[]" | "{}"),
    }
}

/// `A` to `Z`, then `A1` and so on.
pub fn letter_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.to_string() } else { format!("{letter}{}", index / 26) }
}
