//! Reading a program or a query: sentence by sentence, recovering at each full stop.

use super::lexer::{self, Kind, Lexed, Token};
use super::mistakes::{self, Unread};
use super::parser::{DoubleQuotes, Expected, Parser};
use super::pasted::{self, Cleaned};
use super::{Diagnostic, Diagnostics, Operators, Origin, Sentence, Span, Spans, Syntax, query, textbook};
use crate::limits;
use crate::message::msg;
use crate::term::{Terms, symbol};
use std::borrow::Cow;

/// Holds what reading one text leaves for the next: terms, operators and flags.
#[derive(Clone)]
pub struct Reader {
    pub terms: Terms,
    pub operators: Operators,
    pub spans: Spans,
    pub diagnostics: Diagnostics,
    pub double_quotes: DoubleQuotes,
    /// The sentences that could not be read.
    pub unread: Vec<Span>,
    pub has_constraint_operators: bool,
    /// Where a directive can be put in front of the program.
    pub(super) program_start: usize,
}

impl Default for Reader {
    fn default() -> Self {
        let mut terms = Terms::default();
        let operators = Operators::standard(&mut terms);
        let (spans, diagnostics, double_quotes, unread) = Default::default();
        Self {
            terms,
            operators,
            spans,
            diagnostics,
            double_quotes,
            unread,
            has_constraint_operators: false,
            program_start: 0,
        }
    }
}

/// A program that is being read. It is read a sentence at a time, since a directive may change how the next reads.
pub struct Sentences<'a> {
    /// Without what pasting brought.
    pub text: Cow<'a, str>,
    tokens: Vec<Token>,
    pub comments: Vec<Span>,
    pub has_sets: bool,
    next: usize,
    /// The index of the full stop that ends the next sentence, or the number of tokens.
    stop: Option<usize>,
}

impl Reader {
    pub fn open<'a>(&mut self, text: &'a str, syntax: Syntax) -> Sentences<'a> {
        let (text, Lexed { tokens, comments, has_sets, .. }) =
            self.lex(text, Origin::Program, pasted::program, |reader, text| {
                let (lexed, dialect) = textbook::lex_program(text, syntax, &mut reader.terms);
                reader.operators.dialect = dialect;
                lexed
            });
        let first = tokens.first().map_or(0, |token| token.span.range().start);
        self.program_start = text.get(..first).and_then(|before| before.rfind('\n')).map_or(0, |end| end + 1);
        Sentences { text, tokens, comments, has_sets, next: 0, stop: None }
    }

    /// The next sentence that can be read. Those before it that cannot are reported.
    pub fn next_sentence(&mut self, sentences: &mut Sentences) -> Option<Sentence> {
        let Sentences { text, tokens, next, stop, .. } = sentences;
        while *next < tokens.len() {
            let start = *next;
            let find_stop = || start + tokens[start..].iter().take_while(|token| token.kind != Kind::End).count();
            let end = stop.take().unwrap_or_else(find_stop);
            *next = end + 1;
            let words = &tokens[start..end];
            let error = match (self.parse_with_extensions(words, Origin::Program), tokens.get(end)) {
                (Ok(sentence), Some(stop)) => return Some(Sentence { span: sentence.span.to(stop.span), ..sentence }),
                (Ok(sentence), None) => mistakes::missing_full_stop(text, sentence.span),
                (Err(_), Some(stop)) if words.is_empty() => {
                    Diagnostic::error(stop.span, msg!("stray-full-stop")).with_fix(stop.span, "")
                }
                (Err(fault), _) => {
                    let mistake = Unread { text, origin: Origin::Program, tokens: words, fault }.diagnose();
                    if let Some(resume) = mistake.resume {
                        *next = start + resume;
                        *stop = Some(end);
                    }
                    mistake.diagnostic
                }
            };
            self.unread.push(tokens[start].span.to(tokens[(*next).min(tokens.len()) - 1].span));
            self.diagnostics.push(error);
        }
        None
    }

    /// A label, the leading `?-` and the final full stop are optional.
    pub fn query(&mut self, text: &str) -> Option<Sentence> {
        let errors_before = self.diagnostics.errors();
        let (text, Lexed { tokens, .. }) = self.lex(text, Origin::Query, query::cleaned, |reader, text| {
            textbook::lex_query(text, &reader.operators, &mut reader.terms)
        });
        let text = &*text;
        let mut tokens = tokens.as_slice();
        if let [Token { kind: Kind::Name(symbol::QUERY | symbol::NECK), .. }, rest @ ..] = tokens {
            tokens = rest;
        }
        if let [rest @ .., Token { kind: Kind::End, .. }] = tokens {
            tokens = rest;
        }
        let stop = tokens.iter().find(|token| token.kind == Kind::End);
        let neck = query::neck(tokens, text, &self.operators);
        let error = match neck.or(stop) {
            _ if self.diagnostics.errors() > errors_before => return None,
            _ if tokens.is_empty() => Diagnostic::error(Span::new(0, text.len()), msg!("empty-query")),
            Some(token) if neck.is_some() => Diagnostic::error(token.span, msg!("rule-as-query")),
            Some(stop) => Diagnostic::error(stop.span, msg!("several-queries")),
            None => match self.parse_with_extensions(tokens, Origin::Query) {
                Ok(sentence) => return Some(sentence),
                Err(fault) => Unread { text, origin: Origin::Query, tokens, fault }.diagnose().diagnostic,
            },
        };
        self.diagnostics.push(error.within(Origin::Query));
        None
    }

    /// Reports nothing.
    pub fn can_read_query(&mut self, text: &str) -> bool {
        let before = (std::mem::take(&mut self.diagnostics), self.operators.clone(), self.has_constraint_operators);
        let is_read = self.query(text).is_some();
        (self.diagnostics, self.operators, self.has_constraint_operators) = before;
        is_read
    }

    fn lex<'a>(
        &mut self,
        text: &'a str,
        origin: Origin,
        clean: fn(&str) -> Cleaned,
        lex: impl FnOnce(&mut Self, &str) -> Lexed,
    ) -> (Cow<'a, str>, Lexed) {
        if text.len() > limits::PROGRAM_BYTES {
            let message = msg!("text-too-long", megabytes = limits::PROGRAM_BYTES >> 20);
            self.diagnostics.push(Diagnostic::error(Span::default(), message).within(origin));
            return (text.into(), Lexed::default());
        }
        let Cleaned { text: cleaned, mut diagnostics } = clean(text);
        let mut lexed = lex(self, &cleaned);
        diagnostics.append(&mut lexed.warnings);
        for diagnostic in pasted::summed_up(text, diagnostics) {
            self.diagnostics.push(diagnostic.within(origin));
        }
        (cleaned, lexed)
    }

    pub(super) fn parser(&mut self) -> Parser<'_> {
        let Self { terms, spans, operators, double_quotes, .. } = self;
        Parser { terms, spans, operators, double_quotes: *double_quotes }
    }
}

/// Reads one term for a running program, and says how many bytes it took. There is no term at the end of the text.
/// With `by_line`, a line that is a term by itself needs no full stop, which beginners leave out.
pub fn read_term(
    text: &str,
    terms: &mut Terms,
    operators: &Operators,
    by_line: bool,
) -> (usize, Result<Option<Sentence>, &'static str>) {
    let first_line = text.len() - text.trim_start().len() + text.trim_start().lines().next().map_or(0, str::len);
    let mut read = |text: &str| {
        let tokens = lexer::lex_sentence(text, terms);
        let Some(last) = tokens.last() else { return (text.len(), Ok(None)) };
        let length = last.span.range().end;
        let words = &tokens[..tokens.len() - usize::from(last.kind == Kind::End)];
        let spans = &mut Spans::ignored();
        let parsed =
            Parser { terms, spans, operators, double_quotes: DoubleQuotes::Str }.parse(words).map_err(|fault| {
                match fault.expected {
                    Expected::Term => "cannot_start_term",
                    Expected::Operator => "operator_expected",
                    Expected::Brackets => "operator_clash",
                }
            });
        (length, parsed.map(Some))
    };
    let alone = by_line.then(|| read(&text[..first_line])).filter(|(_, read)| matches!(read, Ok(Some(_))));
    alone.unwrap_or_else(|| read(text))
}
