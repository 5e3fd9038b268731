//! Text to tokens. It never fails: what cannot be read becomes a [`Kind::Bad`] token.

use super::{Diagnostic, Span, chars, numbers, quoted, unicode};
use crate::message::msg;
use crate::term::{Number, Symbol, Terms, symbol};

#[derive(Clone, PartialEq, Debug)]
pub enum Kind {
    Name(Symbol),
    /// An atom in quotes.
    Quoted(Symbol),
    Variable(Symbol),
    Number(Number),
    Str(Symbol),
    /// Text in backquotes.
    Codes(Symbol),
    Open(Bracket),
    Close(Bracket),
    Comma,
    Bar,
    /// A full stop.
    End,
    Bad(Box<Diagnostic>),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    pub fn closer(self) -> &'static str {
        match self {
            Bracket::Round => ")",
            Bracket::Square => "]",
            Bracket::Curly => "}",
        }
    }
}

#[derive(Clone, PartialEq, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Layout stands before it, which is what tells `f (x)` from `f(x)`.
    pub spaced: bool,
    /// No token stands before it on its line.
    pub starts_line: bool,
}

impl Token {
    /// The `(` that makes the name before it a functor.
    pub fn opens_arguments(&self) -> bool {
        self.kind == Kind::Open(Bracket::Round) && !self.spaced
    }
}

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
    pub warnings: Vec<Diagnostic>,
    /// Some of the clauses were written as a set.
    pub has_sets: bool,
}

/// In `textbook` notation a name may end in primes, and `<-` and `~` never join other signs.
pub fn lex(text: &str, terms: &mut Terms, textbook: bool) -> Lexed {
    Lexer::new(text, terms, textbook).until(|_| false)
}

/// The tokens up to and including the first full stop.
pub fn lex_sentence(text: &str, terms: &mut Terms) -> Vec<Token> {
    Lexer::new(text, terms, false).until(|kind| *kind == Kind::End).tokens
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    terms: &'a mut Terms,
    textbook: bool,
    comments_nest: bool,
    /// The clause has had its neck.
    is_in_body: bool,
    lexed: Lexed,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str, terms: &'a mut Terms, textbook: bool) -> Self {
        Self { text, at: 0, terms, textbook, comments_nest: true, is_in_body: false, lexed: Lexed::default() }
    }

    fn until(mut self, is_last: fn(&Kind) -> bool) -> Lexed {
        let mut last_end = 0;
        while !self.lexed.tokens.last().is_some_and(|last| is_last(&last.kind)) {
            self.skip_layout();
            let start = self.at;
            let Some(kind) = self.token() else { break };
            let starts_line = last_end == 0 || self.text[last_end..start].contains('\n');
            let is_neck = matches!(kind, Kind::Name(symbol::NECK | symbol::QUERY | symbol::GRAMMAR_ARROW));
            self.is_in_body = is_neck || (self.is_in_body && kind != Kind::End);
            self.lexed.tokens.push(Token {
                kind,
                span: Span::new(start, self.at),
                spaced: start > last_end,
                starts_line,
            });
            last_end = self.at;
        }
        self.lexed
    }

    fn token(&mut self) -> Option<Kind> {
        let start = self.at;
        let rest = self.rest();
        let first = rest.chars().next()?;
        if rest.starts_with("/*") {
            self.at = self.text.len();
            return Some(bad(Diagnostic::error(Span::new(start, start + 2), msg!("unclosed-comment"))));
        }
        if first.is_ascii_digit() {
            let (length, number) = numbers::scan(rest);
            self.at += length;
            let span = Span::new(start, self.at);
            return Some(number.map_or_else(|message| bad(Diagnostic::error(span, message)), Kind::Number));
        }
        if let Some(quote) = quoted::Quote::opened_by(first) {
            return Some(self.quoted(quote));
        }
        if chars::starts_variable(first) {
            return Some(Kind::Variable(self.word()));
        }
        if chars::starts_name(first) {
            return Some(Kind::Name(self.word()));
        }
        if is_sign(first) && !is_full_stop(rest) {
            return Some(self.symbols());
        }
        self.at += first.len_utf8();
        Some(match first {
            '(' => Kind::Open(Bracket::Round),
            '[' => Kind::Open(Bracket::Square),
            '{' => Kind::Open(Bracket::Curly),
            ')' => Kind::Close(Bracket::Round),
            ']' => Kind::Close(Bracket::Square),
            '}' => Kind::Close(Bracket::Curly),
            ',' => Kind::Comma,
            '|' => Kind::Bar,
            '.' => Kind::End,
            _ if chars::is_solo(first) => Kind::Name(self.terms.symbol(&self.text[start..self.at])),
            _ => {
                let shown = if first.is_control() { String::new() } else { format!("{first} ") };
                let message = msg!("illegal-character", character = format!("{shown}U+{:04X}", first as u32));
                bad(Diagnostic::error(Span::new(start, self.at), message))
            }
        })
    }

    fn skip_layout(&mut self) {
        loop {
            let start = self.at;
            let rest = self.rest();
            let Some(first) = rest.chars().next() else { return };
            if first == '%' || (start == 0 && (rest.starts_with("#!") || rest.starts_with("# "))) {
                self.take_while(|c| c != '\n');
                self.lexed.comments.push(Span::new(start, self.at));
            } else if let Some(length) = self.comment_length(rest) {
                self.at += length;
                self.lexed.comments.push(Span::new(start, self.at));
            } else if chars::is_odd_space(first) {
                let count = self.take_while(chars::is_odd_space).chars().filter(|c| c.is_whitespace()).count();
                let span = Span::new(start, self.at);
                self.lexed
                    .warnings
                    .push(Diagnostic::warning(span, msg!("odd-space")).with_clean_up(span, " ".repeat(count)));
            } else if first.is_whitespace() {
                self.at += 1;
            } else {
                return;
            }
        }
    }

    /// Comments nest, as in SWI-Prolog, unless that would leave one open: in other systems they do not.
    fn comment_length(&mut self, rest: &str) -> Option<usize> {
        let first_end = rest.strip_prefix("/*")?.find("*/")? + 4;
        let bytes = rest.as_bytes();
        let mut depth = 0;
        let mut at = 0;
        while self.comments_nest && at + 1 < bytes.len() {
            let change = i32::from(&bytes[at..at + 2] == b"/*") - i32::from(&bytes[at..at + 2] == b"*/");
            depth += change;
            at = at + 1 + change.unsigned_abs() as usize;
            if depth == 0 {
                return Some(at);
            }
        }
        self.comments_nest = false;
        Some(first_end)
    }

    fn word(&mut self) -> Symbol {
        let textbook = self.textbook;
        let word = self.take_while(|c| chars::is_alphanumeric(c) || (textbook && chars::is_prime(c)));
        if word.contains(|c| chars::ligature(c).is_some()) {
            let plain: String = word.chars().map(|c| chars::ligature(c).map_or(c.to_string(), String::from)).collect();
            let span = Span::new(self.at - word.len(), self.at);
            let warning = Diagnostic::warning(span, msg!("pasted-ligature", plain = plain.as_str()));
            self.lexed.warnings.push(warning.with_clean_up(span, &plain));
            return self.composed(&plain);
        }
        // Slides set variables in mathematical italics.
        if word.starts_with(|c| ('\u{1D400}'..='\u{1D7FF}').contains(&c)) {
            // Each style has the 52 Latin letters in order. Unicode's own tables for this are large.
            let plain = |c: char| match (c as u32)
                .checked_sub(0x1D400)
                .filter(|_| c <= '\u{1D6A3}')
                .map(|index| (index % 52) as u8)
            {
                Some(letter @ ..26) => char::from(b'A' + letter),
                Some(letter) => char::from(b'a' + letter - 26),
                None if c == 'ℎ' => 'h',
                None => c,
            };
            self.composed(&word.chars().map(plain).collect::<String>())
        } else {
            self.composed(word)
        }
    }

    fn symbols(&mut self) -> Kind {
        let start = self.at;
        // No operator is longer, and a long run that is taken a sign at a time must not be read again for each.
        let rest = self.rest();
        let most = if self.textbook { 8 } else { usize::MAX };
        let mut run = &rest[..rest.chars().take(most).take_while(|&c| is_sign(c)).map(char::len_utf8).sum::<usize>()];
        // TeX's mathematics sets `:-` with a space in it.
        if let Some(sign) = [": −", "? −"].into_iter().find(|sign| rest.starts_with(sign)) {
            run = sign;
        }
        // A comment may follow an operator with no space, as in `p :-/* why */ q`.
        if let Some(comment) = run.find("/*") {
            run = &run[..comment];
        }
        if let Some(sign) =
            ["<--", "<-", "<−", "~", "&"].into_iter().find(|sign| self.textbook && run.starts_with(sign))
        {
            run = sign;
        }
        self.at = start + run.len();
        if run.is_ascii() {
            return Kind::Name(self.terms.symbol(run));
        }
        let plain: String = match run {
            // Typesetters make one dash of two, and only a grammar rule has an arrow for its neck.
            "—>" | "–>" if !self.is_in_body => "-->".into(),
            _ => run.chars().filter(|&c| c != ' ').map(|c| chars::plain_sign(c).unwrap_or(c)).collect(),
        };
        let span = Span::new(start, self.at);
        let warning = Diagnostic::warning(span, msg!("pasted-sign", plain = plain.as_str()));
        self.lexed.warnings.push(warning.with_clean_up(span, &plain));
        Kind::Name(self.terms.symbol(&plain))
    }

    fn quoted(&mut self, quote: quoted::Quote) -> Kind {
        let scanned = quoted::scan(self.text, self.at, quote);
        self.at = scanned.end;
        self.lexed.warnings.extend(scanned.warning);
        match scanned.text.map(|text| self.composed(&text)) {
            Ok(symbol) if quote.plain == '"' => Kind::Str(symbol),
            Ok(symbol) if quote.plain == '`' => Kind::Codes(symbol),
            Ok(symbol) => Kind::Quoted(symbol),
            Err(diagnostic) => Kind::Bad(diagnostic),
        }
    }

    /// `é` is one name whether it was saved as one character or as `e` and an accent.
    fn composed(&mut self, text: &str) -> Symbol {
        if text.is_ascii() { self.terms.symbol(text) } else { self.terms.symbol(&unicode::composed(text)) }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }
}

fn is_sign(c: char) -> bool {
    chars::is_symbol(c) || chars::plain_sign(c).is_some()
}

fn is_full_stop(rest: &str) -> bool {
    rest.strip_prefix('.').is_some_and(|after| {
        after.starts_with("/*")
            || after.chars().next().is_none_or(|c| c.is_whitespace() || c == '%' || chars::is_odd_space(c))
    })
}

fn bad(diagnostic: Diagnostic) -> Kind {
    Kind::Bad(Box::new(diagnostic))
}
