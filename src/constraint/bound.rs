//! The integers, with an infinity at each end.

use crate::term::{Number, Term, Terms, View};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

/// `Big` only holds what `Small` cannot.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Bound {
    Inf,
    Small(i64),
    Big(Rc<BigInt>),
    Sup,
}

use Bound::{Big, Inf, Small, Sup};

impl From<BigInt> for Bound {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Big(value.into()), Small)
    }
}

impl From<usize> for Bound {
    fn from(value: usize) -> Self {
        Small(value as i64)
    }
}

impl Bound {
    pub const ZERO: Bound = Small(0);
    pub const ONE: Bound = Small(1);

    /// `None` unless the term is an integer.
    pub fn of(terms: &Terms, view: View) -> Option<Self> {
        match view {
            View::Int(value) => Some(Small(value)),
            View::Big(index) => Some(Big(terms.big(index).clone().into())),
            _ => None,
        }
    }

    pub fn to_term(&self, terms: &mut Terms) -> Term {
        match self {
            Inf => terms.named("inf"),
            Small(value) => terms.int(*value),
            Big(value) => terms.number(Number::Big(BigInt::clone(value))),
            Sup => terms.named("sup"),
        }
    }

    pub fn integer(&self) -> Option<BigInt> {
        match self {
            Small(value) => Some((*value).into()),
            Big(value) => Some(BigInt::clone(value)),
            Inf | Sup => None,
        }
    }

    pub fn is_finite(&self) -> bool {
        !matches!(self, Inf | Sup)
    }

    pub fn sign(&self) -> i64 {
        match self {
            Inf => -1,
            Small(value) => value.signum(),
            Big(value) if value.is_negative() => -1,
            Big(_) | Sup => 1,
        }
    }

    pub fn abs(&self) -> Bound {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    pub fn plus(&self, step: i64) -> Bound {
        self + &Small(step)
    }

    /// The machine words that it takes beyond the first.
    pub fn words(&self) -> usize {
        if let Big(value) = self { value.bits() as usize / 64 } else { 0 }
    }

    /// The divisor is not zero. Anything divided by an infinity is zero, which is its limit.
    pub fn div_floor(&self, divisor: &Bound) -> Bound {
        match (self, divisor) {
            (_, Inf | Sup) => Self::ZERO,
            (Small(a), Small(b)) if *a != i64::MIN => Small(Integer::div_floor(a, b)),
            _ => {
                self.exactly(divisor, |a, b| a.div_floor(&b)).unwrap_or_else(|| infinity(self.sign() * divisor.sign()))
            }
        }
    }

    pub fn div_ceil(&self, divisor: &Bound) -> Bound {
        -&(-self).div_floor(divisor)
    }

    /// `None` if it leaves a remainder.
    pub fn div_exact(&self, divisor: &Bound) -> Option<Bound> {
        Some(self.div_floor(divisor)).filter(|quotient| quotient * divisor == *self)
    }

    pub fn gcd(&self, other: &Bound) -> Bound {
        match (self, other) {
            (Small(a), Small(b)) if *a.min(b) != i64::MIN => Small(a.gcd(b)),
            _ => self.exactly(other, |a, b| a.gcd(&b)).unwrap_or(Self::ONE),
        }
    }

    fn exactly(&self, other: &Bound, apply: fn(BigInt, BigInt) -> BigInt) -> Option<Bound> {
        Some(apply(self.integer()?, other.integer()?).into())
    }
}

fn infinity(sign: i64) -> Bound {
    if sign < 0 { Inf } else { Sup }
}

impl Ord for Bound {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let rank = |bound: &Bound| match bound {
            Small(_) => 0,
            Big(_) => bound.sign(),
            Inf | Sup => 2 * bound.sign(),
        };
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            _ => rank(self).cmp(&rank(other)),
        }
    }
}

impl PartialOrd for Bound {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Opposite infinities are never added.
impl Add for &Bound {
    type Output = Bound;

    #[inline]
    fn add(self, other: &Bound) -> Bound {
        match (self, other) {
            (Small(a), Small(b)) => a.checked_add(*b).map_or_else(|| (BigInt::from(*a) + b).into(), Small),
            (Inf | Sup, _) => self.clone(),
            _ => self.exactly(other, |a, b| a + b).unwrap_or_else(|| other.clone()),
        }
    }
}

impl Neg for &Bound {
    type Output = Bound;

    #[inline]
    fn neg(self) -> Bound {
        self * &Small(-1)
    }
}

impl Sub for &Bound {
    type Output = Bound;

    #[inline]
    fn sub(self, other: &Bound) -> Bound {
        self + &-other
    }
}

/// Zero times an infinity is zero, since a bound stands for integers.
impl Mul for &Bound {
    type Output = Bound;

    #[inline]
    fn mul(self, other: &Bound) -> Bound {
        match (self, other) {
            (Small(a), Small(b)) => a.checked_mul(*b).map_or_else(|| (BigInt::from(*a) * b).into(), Small),
            (Small(0), _) | (_, Small(0)) => Bound::ZERO,
            _ => self.exactly(other, |a, b| a * b).unwrap_or_else(|| infinity(self.sign() * other.sign())),
        }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Inf => out.write_str("inf"),
            Small(value) => value.fmt(out),
            Big(value) => value.fmt(out),
            Sup => out.write_str("sup"),
        }
    }
}
