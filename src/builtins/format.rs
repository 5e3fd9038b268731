//! The templates of `format/2` and `writef/2`.

use super::output::{WRITE, WRITEQ};
use super::output::{emit, so_far, written};
use super::{Context, Exception, Outcome};
use crate::limits;
use crate::term::{ListEnd, Number, Term};
use crate::tree::Limit;
use num_traits::Signed;

/// What was formatted before an error is still written.
pub fn to_output(cx: &mut Context, template: Term, values: Term) -> Outcome {
    // No column stop is set further right than this, so a longer line need not be measured.
    const LONGEST_LINE: usize = 1000;
    let column = so_far(cx).chars().rev().take_while(|&c| c != '\n').take(LONGEST_LINE).count();
    let (text, result) = render(cx, template, values, column);
    let written = emit(cx, &text);
    result.and(written)
}

pub fn render(cx: &mut Context, template: Term, values: Term, column: usize) -> (String, Result<(), Exception>) {
    let values = if let (items, ListEnd::Nil) = cx.env().list(values) { items } else { vec![values] };
    let mut formatter =
        Formatter { cx, values: values.into_iter(), text: String::new(), column, last_stop: column, fills: Vec::new() };
    let result = formatter.run(template);
    (formatter.text, result)
}

struct Formatter<'a> {
    cx: &'a mut Context,
    values: std::vec::IntoIter<Term>,
    text: String,
    column: usize,
    last_stop: usize,
    /// Where `~t` stood since the last column stop, and its character.
    fills: Vec<(usize, char)>,
}

impl Formatter<'_> {
    fn run(&mut self, template: Term) -> Result<(), Exception> {
        let template = self.cx.text(template)?;
        let mut chars = template.chars().peekable();
        while let Some(c) = chars.next() {
            if c != '~' {
                self.push(c.encode_utf8(&mut [0; 4]))?;
                continue;
            }
            let count = match chars.next_if(|&c| c == '*' || c == '`') {
                Some('*') => Some(self.value().and_then(|count| self.cx.natural(count))?),
                Some(_) => chars.next().map(|c| c as usize),
                None => std::iter::from_fn(|| chars.next_if(char::is_ascii_digit)).collect::<String>().parse().ok(),
            };
            if count.is_some_and(|count| count > limits::OUTPUT_BYTES) {
                return Err(Exception::Limit(Limit::Output));
            }
            self.directive(chars.next().ok_or(Exception::Format("truncated format specification"))?, count)?;
        }
        if self.values.len() == 0 { Ok(()) } else { Err(Exception::Format("too many arguments")) }
    }

    fn directive(&mut self, letter: char, count: Option<usize>) -> Result<(), Exception> {
        let text = match letter {
            'w' => self.value().and_then(|value| written(self.cx, value, WRITE))?,
            'p' | 'q' => self.value().and_then(|value| written(self.cx, value, WRITEQ))?,
            'a' => self.value().and_then(|value| self.cx.atomic_text(value))?,
            's' => self.value().and_then(|value| self.cx.text(value))?,
            'c' => self.value().and_then(|value| self.cx.code(value))?.to_string().repeat(count.unwrap_or(1)),
            'd' | 'D' => decimal(&self.integer()?, count.unwrap_or(0), letter == 'D'),
            'r' | 'R' => {
                let radix =
                    count.filter(|radix| (2..=36).contains(radix)).ok_or(Exception::Format("no default radix"))?;
                let digits = self.integer()?.to_str_radix(radix as u32);
                if letter == 'R' { digits.to_ascii_uppercase() } else { digits }
            }
            'f' | 'e' | 'g' => real(&self.number()?, letter, count.unwrap_or(6).min(1000)),
            'n' => "\n".repeat(count.unwrap_or(1)),
            'N' => "\n".repeat(self.column.min(1)),
            '~' => "~".into(),
            'i' => self.value().map(|_| String::new())?,
            't' => {
                self.fills.push((self.text.len(), count.and_then(|code| char::from_u32(code as u32)).unwrap_or(' ')));
                String::new()
            }
            '|' => self.stop_at(count.unwrap_or(self.column)),
            '+' => self.stop_at(self.last_stop + count.unwrap_or(8)),
            _ => {
                return Err(Exception::Existence(
                    "format_character",
                    self.cx.resolver.tree.terms.named(&letter.to_string()),
                ));
            }
        };
        self.push(&text)
    }

    /// Shares the padding among the fill points, or puts it on the right if there is none.
    fn stop_at(&mut self, column: usize) -> String {
        let padding = column.saturating_sub(self.column);
        let mut fills = std::mem::take(&mut self.fills);
        if fills.is_empty() {
            fills.push((self.text.len(), ' '));
        }
        for (from_last, &(at, fill)) in fills.iter().rev().enumerate() {
            let share = padding / fills.len() + usize::from(from_last < padding % fills.len());
            self.text.insert_str(at, &fill.to_string().repeat(share));
        }
        self.column += padding;
        self.last_stop = self.column;
        String::new()
    }

    fn push(&mut self, text: &str) -> Result<(), Exception> {
        if self.text.len() + text.len() > limits::OUTPUT_BYTES {
            return Err(Exception::Limit(Limit::Output));
        }
        self.text.push_str(text);
        if text.contains('\n') {
            self.column = 0;
            self.last_stop = 0;
            self.fills = Vec::new();
        }
        self.column += text.chars().rev().take_while(|&c| c != '\n').count();
        Ok(())
    }

    fn value(&mut self) -> Result<Term, Exception> {
        self.values.next().ok_or(Exception::Format("not enough arguments"))
    }

    fn number(&mut self) -> Result<Number, Exception> {
        self.value().and_then(|value| self.cx.evaluate(value))
    }

    fn integer(&mut self) -> Result<num_bigint::BigInt, Exception> {
        let value = self.value()?;
        self.cx.evaluate(value)?.to_integer().ok_or(Exception::FormatArgument(value))
    }
}

/// With a point before the last `decimals` digits.
fn decimal(value: &num_bigint::BigInt, decimals: usize, is_grouped: bool) -> String {
    let digits = value.abs().to_string();
    let digits = "0".repeat((decimals + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    let sign = if value.is_negative() { "-" } else { "" };
    let point = if decimals > 0 { "." } else { "" };
    format!("{sign}{}{point}{fraction}", groups.join(if is_grouped { "," } else { "" }))
}

/// As C's `printf`, except that `~f` writes an integer exactly.
fn real(number: &Number, letter: char, precision: usize) -> String {
    let value = number.to_float();
    let scientific = |precision: usize| {
        let text = format!("{value:.precision$e}");
        text.split_once('e')
            .map_or((text.clone(), 0), |(digits, exponent)| (digits.to_owned(), exponent.parse::<i32>().unwrap_or(0)))
    };
    let trimmed = |text: String| {
        if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
    };
    match (letter, scientific(precision.max(1) - 1)) {
        ('f', _) if !number.is_float() => {
            format!("{number}{}{}", if precision > 0 { "." } else { "" }, "0".repeat(precision))
        }
        ('f', _) => format!("{value:.precision$}"),
        ('g', (_, exponent)) if (-4..precision as i32).contains(&exponent) => {
            trimmed(format!("{value:.*}", (precision as i32 - 1 - exponent) as usize))
        }
        ('g', (digits, exponent)) => format!("{}e{exponent:+03}", trimmed(digits)),
        _ => format!("{}e{:+03}", scientific(precision).0, scientific(precision).1),
    }
}

/// `%w`, `%d` and `%p` take a value, and `\n` and `\l` end a line.
pub fn writef(cx: &mut Context, template: Term, values: Term) -> Outcome {
    let template = cx.text(template)?.replace("\\n", "\n").replace("\\l", "\n").replace("\\t", "\t");
    let mut values = cx.list(values)?.into_iter();
    let mut pieces = template.split('%');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.strip_prefix(['w', 'd', 'p']).and_then(|rest| Some((values.next()?, rest))) {
            Some((value, rest)) if text.len() <= limits::OUTPUT_BYTES => text += &(written(cx, value, WRITE)? + rest),
            _ => text.extend(["%", piece]),
        }
    }
    emit(cx, &text)
}
