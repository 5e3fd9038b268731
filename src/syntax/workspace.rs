//! Terms and substitutions that are typed one at a time, and share their variables by name.

use super::lexer::{self, Kind, Token};
use super::mistakes::Unread;
use super::parser::{DoubleQuotes, Parser};
use super::textbook::is_lower_case_variable;
use super::{Diagnostic, Dialect, Operators, Origin, Printed, Printer, Span, Spans, Style, Syntax, chars, letter_name};
use crate::message::msg;
use crate::term::{Binding, Bindings, Env, Substitution, Term, Terms, Var, View};
use rustc_hash::FxHashMap;

#[derive(Clone)]
pub struct Workspace {
    pub terms: Terms,
    pub operators: Operators,
    names: Vec<String>,
    by_name: FxHashMap<String, Var>,
    unbound: Bindings,
}

impl Workspace {
    pub fn new(lower_case_variables: bool) -> Self {
        let mut terms = Terms::default();
        let mut operators = Operators::standard(&mut terms);
        operators.dialect = Dialect::Textbook { lower_case_variables };
        operators.capitals_are_constants = lower_case_variables;
        Self::over(terms, operators)
    }

    pub fn over(terms: Terms, operators: Operators) -> Self {
        Self { terms, operators, names: Vec::new(), by_name: FxHashMap::default(), unbound: Bindings::default() }
    }

    /// For terms, which are Prolog's unless they look like `P(x,f(y))`.
    pub fn for_terms(text: &str, syntax: Syntax) -> Self {
        let has_capital = |is_functor| words(text).any(|word| word.is_functor == is_functor && word.is_capital());
        Self::new(syntax == Syntax::Textbook || (syntax == Syntax::Auto && has_capital(true) && !has_capital(false)))
    }

    pub fn has_lower_case_variables(&self) -> bool {
        self.operators.dialect == Dialect::Textbook { lower_case_variables: true }
    }

    pub fn env(&self) -> Env<'_> {
        Env::new(&self.terms, &self.unbound)
    }

    pub fn name(&self, var: Var) -> &str {
        &self.names[var.0 as usize]
    }

    pub fn variable(&mut self, name: &str) -> Var {
        *self.by_name.entry(name.into()).or_insert_with(|| {
            self.names.push(name.into());
            Var(self.names.len() as u32 - 1)
        })
    }

    /// Lets `X₁` be typed as `X1` or `X_1`, where no other variable has that name.
    pub fn allow_plain_indices(&mut self) {
        for (var, name) in (0..).map(Var).zip(&self.names) {
            let digit = |c| ('₀'..='₉').zip('0'..='9').find(|(small, _)| *small == c).map(|(_, digit)| digit);
            let (base, index): (String, String) =
                (name.chars().filter(|&c| digit(c).is_none()).collect(), name.chars().filter_map(digit).collect());
            for plain in [format!("{base}{index}"), format!("{base}_{index}")].into_iter().filter(|_| !index.is_empty())
            {
                self.by_name.entry(plain).or_insert(var);
            }
        }
    }

    /// A new variable, with the first of the names that no other has.
    pub fn fresh(&mut self, name: impl Fn(usize) -> String) -> Var {
        let free = (1..).map(name).find(|name| !self.by_name.contains_key(name));
        self.variable(&free.unwrap_or_default())
    }

    pub fn print(&self, term: Term, style: Style) -> Printed {
        self.print_named(term, style, &|var| self.name(var).to_owned())
    }

    pub fn print_named(&self, term: Term, style: Style, name: &dyn Fn(Var) -> String) -> Printed {
        Printer { env: self.env(), operators: &self.operators, name, style }.print(term)
    }

    pub fn text(&self, term: Term) -> String {
        self.print(term, Style::LITERAL).text
    }

    pub fn term(&mut self, text: &str, span: Span) -> Result<Term, Diagnostic> {
        self.read(text, span, None)
    }

    /// With `bound`, the variables of the quantifiers around it, the term is an atomic formula.
    pub(super) fn read(&mut self, text: &str, span: Span, bound: Option<&[Var]>) -> Result<Term, Diagnostic> {
        let shifted = |inner: Span| Span { start: inner.start + span.start, end: inner.end + span.start };
        let mut tokens = lexer::lex(span.of(text), &mut self.terms, true).tokens;
        tokens.pop_if(|token| token.kind == Kind::End);
        for index in 0..tokens.len() {
            let is_symbol =
                tokens.get(index + 1).is_some_and(Token::opens_arguments) || (bound.is_some() && tokens.len() == 1);
            let token = &mut tokens[index];
            token.span = shifted(token.span);
            match &token.kind {
                Kind::Bad(fault) => return Err(Diagnostic::error(shifted(fault.span), fault.message.clone())),
                &(Kind::Name(name) | Kind::Variable(name)) => {
                    let written = self.terms.name(name);
                    let is_free = match self.has_lower_case_variables() {
                        true => is_lower_case_variable(written) || written.starts_with('_'),
                        false => token.kind == Kind::Variable(name),
                    };
                    let is_bound = bound.unwrap_or_default().iter().any(|&var| self.name(var) == written);
                    token.kind =
                        if !is_symbol && (is_free || is_bound) { Kind::Variable(name) } else { Kind::Name(name) };
                }
                _ => {}
            }
        }
        if tokens.is_empty() {
            return Err(Diagnostic::error(span, msg!("term-expected")));
        }
        let (spans, operators) = (&mut Spans::default(), &self.operators);
        let parsed =
            Parser { terms: &mut self.terms, spans, operators, double_quotes: DoubleQuotes::Str }.parse(&tokens);
        let diagnose = |fault| Unread { text, origin: Origin::Query, tokens: &tokens, fault }.diagnose().diagnostic;
        let sentence = parsed.map_err(|fault| diagnose(fault).within(Origin::Program))?;
        let mut renaming = Substitution::default();
        for (index, variable) in (0..).zip(&sentence.variables) {
            let var = match self.terms.name(variable.name).to_owned().as_str() {
                "_" => self.fresh(|count| format!("_{}", letter_name(count - 1))),
                name => self.variable(name),
            };
            renaming.0.push(Binding { var: Var(index), value: Term::var(var) });
        }
        renaming
            .apply(&mut self.terms, sentence.skeleton.term)
            .map_err(|_| Diagnostic::error(span, msg!("work-too-large")))
    }

    /// Reads any of the usual notations. `is_reversed` decides only whether `X/Y` binds `X` or `Y`.
    pub fn substitution(&mut self, text: &str, span: Span, is_reversed: bool) -> Result<Substitution, Diagnostic> {
        let (written, mut substitution) = (span.of(text), Substitution::default());
        let is_bracketed =
            [('{', '}'), ('[', ']')].iter().any(|&(open, close)| written.starts_with(open) && written.ends_with(close))
                && outermost(written).all(|(at, _)| at == 0 || at + 1 == written.len());
        let inner = if is_bracketed { trimmed(text, Span { start: span.start + 1, end: span.end - 1 }) } else { span };
        if ["", "ε", "∅", "true"].contains(&inner.of(text)) {
            return Ok(substitution);
        }
        for piece in split_at_commas(text, inner) {
            let Binding { var, value } = self.binding(text, piece, is_reversed)?;
            if substitution.get(var).is_some() {
                return Err(Diagnostic::error(piece, msg!("bound-twice", variable = self.name(var))));
            }
            substitution.0.push(Binding { var, value });
        }
        substitution.0.retain(|binding| self.terms.view(binding.value) != View::Var(binding.var));
        Ok(substitution)
    }

    fn binding(&mut self, text: &str, span: Span, is_reversed: bool) -> Result<Binding, Diagnostic> {
        const SIGNS: [&str; 8] = [":=", "↦", "→", "->", "←", "<-", "=", "/"];
        let written = span.of(text);
        let sign_at = |(at, _)| Some((at, *SIGNS.iter().find(|sign| written[at..].starts_with(**sign))?));
        let signs: Vec<(usize, &str)> = outermost(written).filter_map(sign_at).collect();
        let forwards = signs.first().map(|&sign| (sign, false));
        let backwards = signs.last().filter(|(_, sign)| ["/", "="].contains(sign)).map(|&sign| (sign, true));
        let prefers_backwards = is_reversed && signs.iter().all(|(_, sign)| *sign == "/");
        for ((at, sign), is_backwards) in
            if prefers_backwards { [backwards, forwards] } else { [forwards, backwards] }.into_iter().flatten()
        {
            let at = span.start + at as u32;
            let sides = [Span { end: at, ..span }, Span { start: at + sign.len() as u32, ..span }];
            let [name, value] = if is_backwards { [sides[1], sides[0]] } else { sides };
            if let Ok(View::Var(var)) = self.term(text, name).map(|term| self.terms.view(term)) {
                return Ok(Binding { var, value: self.term(text, value)? });
            }
        }
        Err(Diagnostic::error(span, msg!("binding-expected")))
    }
}

/// The lines that hold more than a comment.
pub fn lines(text: &str) -> impl Iterator<Item = Span> {
    let mut start = 0;
    let spans = text.split_inclusive('\n').map(move |line| {
        let length = unquoted(line).find(|&(_, c)| c == '%').map_or(line.len(), |(at, _)| at);
        start += line.len();
        trimmed(text, Span::new(start - line.len(), start - line.len() + length))
    });
    spans.filter(|span| span.start < span.end)
}

pub fn trimmed(text: &str, span: Span) -> Span {
    let start = span.range().end - span.of(text).trim_start().len();
    Span::new(start, start + span.of(text).trim().len())
}

fn split_at_commas(text: &str, span: Span) -> Vec<Span> {
    let commas = outermost(span.of(text)).filter(|&(_, c)| c == ',').map(|(at, _)| span.start + at as u32);
    let mut start = span.start;
    commas
        .chain([span.end])
        .map(|end| trimmed(text, Span { start: std::mem::replace(&mut start, end + 1), end }))
        .collect()
}

/// The characters outside quotes. An apostrophe that follows a name is a prime.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut in_name) = (None, false);
    text.char_indices().filter(move |&(_, c)| {
        let was_outside = quote.is_none();
        match quote {
            Some(open) if open == c => quote = None,
            None if c == '"' || (c == '\'' && !in_name) => quote = Some(c),
            _ => {}
        }
        in_name = was_outside && quote.is_none() && is_of_a_name(c);
        was_outside && quote.is_none()
    })
}

/// The characters outside quotes and brackets, with the outermost brackets themselves.
pub(super) fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    unquoted(text).filter(move |&(_, c)| {
        depth -= i32::from(")]}".contains(c));
        let is_outside = depth <= 0;
        depth += i32::from("([{".contains(c));
        is_outside
    })
}

pub(super) fn is_of_a_name(c: char) -> bool {
    chars::is_alphanumeric(c) || chars::is_prime(c)
}

pub struct Word<'a> {
    pub text: &'a str,
    pub is_functor: bool,
    /// It stands in the brackets of some functor.
    pub is_argument: bool,
}

impl Word<'_> {
    pub fn is_capital(&self) -> bool {
        self.text.starts_with(char::is_uppercase)
    }
}

/// The names of a text, outside its comments and quotes.
pub fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    lines(text).flat_map(move |line| {
        let (line, mut end, mut brackets) = (line.of(text), 0, Vec::new());
        unquoted(line).filter_map(move |(at, c)| {
            match c {
                '(' => brackets.push(brackets.last() == Some(&true) || (at == end && at > 0)),
                ')' => drop(brackets.pop()),
                _ if at >= end && chars::is_alphanumeric(c) => {
                    end = line[at..].find(|c| !is_of_a_name(c)).map_or(line.len(), |length| at + length);
                    let is_argument = brackets.last() == Some(&true);
                    return Some(Word { text: &line[at..end], is_functor: line[end..].starts_with('('), is_argument });
                }
                _ => {}
            }
            None
        })
    })
}
