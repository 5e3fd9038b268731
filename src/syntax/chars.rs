//! The classes of characters that the lexer and the printer must agree on.

use super::unicode::is_combining_mark;

pub fn starts_variable(c: char) -> bool {
    c == '_' || c.is_uppercase()
}

/// Letters without case, as in Chinese or Arabic, start atoms.
pub fn starts_name(c: char) -> bool {
    c.is_alphabetic() && !c.is_uppercase() && !is_combining_mark(c)
}

pub fn is_alphanumeric(c: char) -> bool {
    c == '_' || c.is_alphanumeric() || is_combining_mark(c)
}

/// A character that joins others of its class into one atom, as in `=..`.
pub fn is_symbol(c: char) -> bool {
    "+-*/\\^<>=~:.?@#&$".contains(c)
}

/// A character that is an atom by itself.
pub fn is_solo(c: char) -> bool {
    // Arrows, mathematical operators and other signs, but no invisible character.
    matches!(c, '!' | ';' | '¡'..='¬' | '®'..='¿' | '×' | '÷' | '€' | '…' | '\u{2190}'..='\u{2BFF}')
        && !is_alphanumeric(c)
        && c != '´'
        && plain_sign(c).is_none()
}

/// The sign that a typesetter's dash or star stands for.
pub fn plain_sign(c: char) -> Option<char> {
    match c {
        '−' | '–' | '—' | '‐' | '‑' | '‒' => Some('-'),
        '∗' => Some('*'),
        _ => None,
    }
}

/// The letters that a PDF prints as one.
pub fn ligature(c: char) -> Option<&'static str> {
    ["ff", "fi", "fl", "ffi", "ffl", "st", "st"].get((c as usize).checked_sub(0xFB00)?).copied()
}

/// A space that word processors and slides put in, which looks like the plain one or like nothing.
pub fn is_odd_space(c: char) -> bool {
    !c.is_ascii() && (c.is_whitespace() || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}' | '\u{AD}'))
}

pub fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′' | '″' | '‴')
}
