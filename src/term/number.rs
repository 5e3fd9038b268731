//! Prolog's numbers: unbounded integers and floats.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::cmp::Ordering;
use std::fmt;

/// `Big` only holds what `Int` cannot, so each integer has one form.
#[derive(Clone, PartialEq, Debug)]
pub enum Number {
    Int(i64),
    Big(BigInt),
    Float(f64),
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or(Number::Big(value), Number::Int)
    }
}

impl Number {
    pub fn to_float(&self) -> f64 {
        match self {
            Number::Int(value) => *value as f64,
            Number::Big(value) => value.to_f64().unwrap_or(f64::INFINITY),
            Number::Float(value) => *value,
        }
    }

    pub fn to_integer(&self) -> Option<BigInt> {
        match self {
            Number::Int(value) => Some((*value).into()),
            Number::Big(value) => Some(value.clone()),
            Number::Float(_) => None,
        }
    }

    pub fn is_float(&self) -> bool {
        matches!(self, Number::Float(_))
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Number::Int(value) => *value < 0,
            Number::Big(value) => value.is_negative(),
            Number::Float(value) => value.is_sign_negative() && !value.is_nan(),
        }
    }

    pub fn negated(self) -> Number {
        match self {
            Number::Int(value) => value.checked_neg().map_or_else(|| (-BigInt::from(value)).into(), Number::Int),
            Number::Big(value) => (-value).into(),
            Number::Float(value) => Number::Float(-value),
        }
    }

    /// Compares by value, as floats if either is one. `None` if either is not a number (NaN).
    pub fn compare(&self, other: &Number) -> Option<Ordering> {
        match (self, other) {
            (Number::Int(a), Number::Int(b)) => Some(a.cmp(b)),
            (Number::Float(_), _) | (_, Number::Float(_)) => self.to_float().partial_cmp(&other.to_float()),
            _ => Some(self.to_integer()?.cmp(&other.to_integer()?)),
        }
    }
}

/// As SWI-Prolog writes it: a float has the fewest digits that read back the same, and always a fraction.
impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let value = match self {
            Number::Int(value) => return write!(out, "{value}"),
            Number::Big(value) => return write!(out, "{value}"),
            Number::Float(value) => *value,
        };
        let fraction = |digits: &str| if digits.contains('.') { "" } else { ".0" };
        if value.is_nan() {
            out.write_str("1.5NaN")
        } else if value.is_infinite() {
            out.write_str(if value < 0.0 { "-1.0Inf" } else { "1.0Inf" })
        } else if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
            let digits = value.to_string();
            write!(out, "{digits}{}", fraction(&digits))
        } else {
            let text = format!("{value:e}");
            let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            write!(out, "{digits}{}e{:+}", fraction(digits), exponent.parse::<i32>().unwrap_or(0))
        }
    }
}
