//! Reading and writing text in quotes.

use super::{Diagnostic, Span, chars};
use crate::message::msg;
use std::fmt::Write;

/// Line ends that quoted text may hold before it is taken for a quote that was never closed.
const MAX_LINE_ENDS: usize = 5;

#[derive(Clone, Copy)]
pub struct Quote {
    pub plain: char,
    opener: char,
}

impl Quote {
    pub fn opened_by(opener: char) -> Option<Self> {
        let plain = match opener {
            '\'' | '‘' | '’' | '´' => '\'',
            '"' | '“' | '”' | '„' => '"',
            '`' => '`',
            _ => return None,
        };
        Some(Self { plain, opener })
    }

    fn is_typographic(self) -> bool {
        self.opener != self.plain
    }

    /// Inside plain quotes, a typographic one is only a character.
    fn is_closed_by(self, c: char) -> bool {
        c == self.plain || (self.is_typographic() && Self::opened_by(c).is_some_and(|other| other.plain == self.plain))
    }
}

pub struct Scanned {
    pub end: usize,
    pub text: Result<String, Box<Diagnostic>>,
    pub warning: Option<Diagnostic>,
}

pub fn scan(source: &str, start: usize, quote: Quote) -> Scanned {
    let inside = start + quote.opener.len_utf8();
    let mut text = String::new();
    let mut fault = None;
    let mut line_ends = 0;
    let mut at = inside;
    while let Some(c) = source[at..].chars().next() {
        let next = at + c.len_utf8();
        if c == '\\' {
            let Some((length, escaped)) = escape(&source[next..]) else {
                let span = Span::new(at, next + source[next..].chars().next().map_or(0, char::len_utf8));
                fault.get_or_insert(Diagnostic::error(span, msg!("unknown-escape", escape = span.of(source))));
                at = next;
                continue;
            };
            text.extend(escaped);
            at = next + length;
        } else if c == quote.plain && source[next..].starts_with(c) {
            text.push(c);
            at = next + 1;
        } else if quote.is_closed_by(c) {
            if line_ends > 0 && !could_follow_a_term(&source[next..]) {
                break;
            }
            let span = Span::new(start, next);
            let warning = quote.is_typographic().then(|| {
                let plain = format!("{0}{1}{0}", quote.plain, &source[inside..at]);
                Diagnostic::warning(span, msg!("typographic-quote", plain = quote.plain.to_string()))
                    .with_clean_up(span, plain)
            });
            return Scanned { end: next, text: fault.map_or(Ok(text), |fault| Err(Box::new(fault))), warning };
        } else {
            line_ends += usize::from(c == '\n');
            if line_ends > MAX_LINE_ENDS {
                break;
            }
            text.push(if chars::is_odd_space(c) && c.is_whitespace() { ' ' } else { c });
            at = next;
        }
    }
    // The full stop that ends the line is left, so that the next clause is still read.
    let line = source[inside..].lines().next().unwrap_or_default().trim_end();
    let error = Diagnostic::error(Span::new(start, inside), msg!("unclosed-quote", quote = quote.opener.to_string()));
    Scanned { end: inside + line.strip_suffix('.').unwrap_or(line).len(), text: Err(Box::new(error)), warning: None }
}

/// Tells the end of a text of several lines from the opening quote of a later clause.
fn could_follow_a_term(rest: &str) -> bool {
    rest.trim_start().chars().next().is_none_or(|c| ",)]}|.;=".contains(c))
}

/// Reads what follows a backslash: its length, and the character it stands for, if any.
pub fn escape(text: &str) -> Option<(usize, Option<char>)> {
    let code = |digits: &str, radix| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
    let numeric = |skip: usize, radix| {
        let end = skip + text[skip..].find(|c: char| !c.is_digit(radix)).unwrap_or(text.len() - skip);
        Some((end + usize::from(text[end..].starts_with('\\')), Some(code(&text[skip..end], radix)?)))
    };
    let fixed = |count: usize| Some((count + 1, Some(code(text.get(1..=count)?, 16)?)));
    let plain = match text.chars().next()? {
        'a' => '\x07',
        'b' => '\x08',
        'e' => '\x1b',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        's' => ' ',
        't' => '\t',
        'v' => '\x0b',
        c @ ('\\' | '\'' | '"' | '`') => c,
        '\n' => return Some((1, None)),
        'c' => return Some((text.len() - text[1..].trim_start().len(), None)),
        'x' => return numeric(1, 16),
        '0'..='7' => return numeric(0, 8),
        'u' => return fixed(4),
        'U' => return fixed(8),
        _ => return None,
    };
    Some((1, Some(plain)))
}

/// Puts `text` between two `quote`s so that it reads back the same.
pub fn enquote(text: &str, quote: char) -> String {
    let mut out = String::from(quote);
    for c in text.chars() {
        match c {
            '\n' => out.push_str("\\n"),
            '\t' => out.push_str("\\t"),
            '\r' => out.push_str("\\r"),
            '\x07' => out.push_str("\\a"),
            '\x08' => out.push_str("\\b"),
            '\x0b' => out.push_str("\\v"),
            '\x0c' => out.push_str("\\f"),
            _ if c == quote || c == '\\' => out.extend(['\\', c]),
            _ if c.is_control() || chars::is_odd_space(c) || matches!(c, '\u{FFFE}' | '\u{FFFF}') => {
                let _ = write!(out, "\\x{:X}\\", c as u32);
            }
            _ => out.push(c),
        }
    }
    out.push(quote);
    out
}
