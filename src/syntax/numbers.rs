//! Reading a number.

use super::quoted;
use crate::limits;
use crate::message::{Message, msg};
use crate::term::Number;
use num_bigint::BigInt;

/// Reads the number that `text` starts with, and gives its length. The first character is a digit.
pub fn scan(text: &str) -> (usize, Result<Number, Message>) {
    if let Some((length, code)) = text.strip_prefix("0'").and_then(character_code) {
        return (length + 2, Ok(Number::Int(code as i64)));
    }
    let whole = digits(text, 10);
    let rest = &text[whole.len()..];
    let radix = match (whole, rest.as_bytes().first()) {
        ("0", Some(b'x')) => Some(16),
        ("0", Some(b'o')) => Some(8),
        ("0", Some(b'b')) => Some(2),
        (_, Some(b'\'')) => whole.parse().ok().filter(|radix| (2..=36).contains(radix)),
        _ => None,
    };
    if let Some((radix, body)) =
        radix.map(|radix| (radix, digits(&rest[1..], radix))).filter(|(_, body)| !body.is_empty())
    {
        return (whole.len() + 1 + body.len(), integer(body, radix));
    }
    let fraction = rest.strip_prefix('.').map(|after| digits(after, 10).len()).filter(|&count| count > 0);
    let mantissa = whole.len() + fraction.map_or(0, |count| count + 1);
    for (suffix, value) in [("Inf", f64::INFINITY), ("NaN", f64::NAN)] {
        if fraction.is_some() && text[mantissa..].starts_with(suffix) {
            return (mantissa + suffix.len(), Ok(Number::Float(value)));
        }
    }
    let length = mantissa + exponent_length(&text[mantissa..]);
    if length == whole.len() {
        return (length, integer(whole, 10));
    }
    let value = text[..length].replace('_', "").parse().ok().filter(|value: &f64| value.is_finite());
    (length, value.map(Number::Float).ok_or_else(|| msg!("float-too-large")))
}

/// A whole text as a number, with an optional sign.
pub fn read_number(text: &str) -> Option<Number> {
    let unsigned = Some(text.strip_prefix(['-', '+']).unwrap_or(text))
        .filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))?;
    let (length, number) = scan(unsigned);
    number
        .ok()
        .filter(|_| length == unsigned.len())
        .map(|number| if text.starts_with('-') { number.negated() } else { number })
}

/// Digits, with `_` allowed between groups.
fn digits(text: &str, radix: u32) -> &str {
    let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(|&byte| (byte as char).is_digit(radix));
    let mut end = 0;
    while is_digit(end) || (end > 0 && text[end..].starts_with('_') && is_digit(end + 1)) {
        end += 1;
    }
    &text[..end]
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match digits(unsigned, 10).len() {
        0 => 0,
        count => text.len() - unsigned.len() + count,
    }
}

fn integer(digits: &str, radix: u32) -> Result<Number, Message> {
    let fits = (digits.len() as f64 - 1.0) * f64::from(radix).log2() < limits::INTEGER_BITS as f64;
    let value = fits.then(|| BigInt::parse_bytes(digits.as_bytes(), radix)).flatten();
    value.map(Number::from).ok_or_else(|| msg!("integer-too-large", bits = limits::INTEGER_BITS))
}

/// What follows `0'`.
fn character_code(text: &str) -> Option<(usize, char)> {
    match text.chars().next()? {
        '\\' => quoted::escape(&text[1..]).and_then(|(length, code)| Some((length + 1, code?))),
        '\'' if text.starts_with("''") => Some((2, '\'')),
        c => Some((c.len_utf8(), c)),
    }
}
