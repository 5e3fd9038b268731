//! The operations that are not linear.

use super::Bound::{self, Inf, Small, Sup};
use super::{Consistent, Domain, Solver, Stop, Variable};
use crate::limits;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// A power that only serves as a bound is not worked out past this many bits.
const BOUND_BITS: u64 = 1 << 12;

/// One with a single operand ignores the second.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Operation {
    Times,
    Power,
    Min,
    Max,
    Abs,
    Quotient,
    Rem,
    Div,
    Mod,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Msb,
    Lsb,
    Popcount,
}

impl Operation {
    /// `None` where it is not defined.
    pub fn apply(self, x: &Bound, y: &Bound) -> Consistent<Option<Bound>> {
        let Some((a, b)) = x.integer().zip(y.integer()) else { return Ok(None) };
        let value: BigInt = match self {
            Self::Quotient | Self::Rem | Self::Div | Self::Mod if b.is_zero() => return Ok(None),
            Self::Msb | Self::Lsb if !a.is_positive() => return Ok(None),
            Self::Popcount if a.is_negative() => return Ok(None),
            Self::Power if b.is_negative() && !a.abs().is_one() => return Ok(None),
            Self::Power => return power(x, &y.abs(), limits::INTEGER_BITS).map(Some).ok_or(Stop::TooLarge),
            Self::Times => a * b,
            Self::Min => a.min(b),
            Self::Max => a.max(b),
            Self::Abs => a.abs(),
            Self::Quotient => a / b,
            Self::Rem => a % b,
            Self::Div => a.div_floor(&b),
            Self::Mod => a.mod_floor(&b),
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft | Self::ShiftRight => {
                let distance = b.abs().to_u64().unwrap_or(u64::MAX).min(limits::INTEGER_BITS + 1);
                if (self == Self::ShiftLeft) == b.is_positive() { a << distance } else { a >> distance }
            }
            Self::Msb => (a.bits() - 1).into(),
            Self::Lsb => a.trailing_zeros().unwrap_or(0).into(),
            Self::Popcount => a.magnitude().count_ones().into(),
        };
        if value.bits() > limits::INTEGER_BITS { Err(Stop::TooLarge) } else { Ok(Some(value.into())) }
    }
}

/// `result = x ∘ y`
pub struct Function {
    pub operation: Operation,
    pub x: Variable,
    pub y: Variable,
    pub result: Variable,
}

impl Function {
    pub(super) fn enforce(&self, solver: &mut Solver) -> Consistent<bool> {
        let Self { operation, x, y, result } = *self;
        let [a, b] = [x, y].map(|operand| solver.domain(operand).weight());
        solver.spend(12 + a * b / 4)?;
        if let Some((a, b)) = solver.value(x).zip(solver.value(y)) {
            let value = operation.apply(a, b)?.ok_or_else(|| solver.conflict([y, x]))?;
            return solver.fix(result, value).map(|()| true);
        }
        match operation {
            Operation::Times => return self.product(solver),
            Operation::Power => self.power(solver)?,
            Operation::Min => self.minimum(solver)?,
            Operation::Abs => {
                solver.restrict(result, &solver.domain(x).magnitudes())?;
                solver.restrict(x, &solver.domain(result).mirrored())?;
                return Ok(solver.value(result).is_some());
            }
            _ => {}
        }
        Ok(false)
    }

    fn product(&self, solver: &mut Solver) -> Consistent<bool> {
        let Self { x, y, result, .. } = *self;
        let [low, high] = extremes(&solver.bounds(x), &solver.bounds(y), |a, b| [a * b, a * b]);
        solver.confine(result, low, high)?;
        for [own, other] in [[x, y], [y, x]] {
            if !solver.domain(result).contains(&Bound::ZERO) {
                solver.exclude(other, Bound::ZERO)?;
            }
            // With a factor of zero, the other could be anything.
            if !solver.domain(other).contains(&Bound::ZERO) {
                let sides = [Domain::range(Inf, Small(-1)), Domain::range(Bound::ONE, Sup)]
                    .map(|side| side.intersection(solver.domain(other)));
                let quotients = sides.iter().filter(|side| !side.is_empty()).map(|side| {
                    let divisors = [side.low().clone(), side.high().clone()];
                    extremes(&solver.bounds(result), &divisors, |a, b| [a.div_ceil(b), a.div_floor(b)]).into()
                });
                solver.restrict(own, &Domain::union(quotients))?;
            }
        }
        Ok([x, y].into_iter().any(|factor| solver.value(factor) == Some(&Bound::ZERO))
            && solver.value(result) == Some(&Bound::ZERO))
    }

    fn power(&self, solver: &mut Solver) -> Consistent {
        let Self { x, y, result, .. } = *self;
        let [least, most] = solver.bounds(y);
        let units = Domain::single(Bound::ONE).mirrored();
        if most.sign() < 0 {
            return solver.restrict(x, &units).and_then(|()| solver.restrict(result, &units));
        }
        if solver.value(y) == Some(&Bound::ZERO) || solver.value(x) == Some(&Bound::ONE) {
            return solver.fix(result, Bound::ONE);
        }
        if solver.domain(x).intersection(&units).is_empty() {
            solver.confine(y, Bound::ZERO, Sup)?;
        }
        let is_even = least.div_exact(&Small(2)).is_some();
        let bases = if least == most && is_even { solver.domain(x).magnitudes() } else { solver.domain(x).clone() };
        let least = solver.domain(y).low().clone();
        // From here on, the power does not fall as the base or the exponent rises.
        if least != most
            && (bases.low().sign() < 0 || least.sign() < 0 || (bases.low().sign() == 0 && least.sign() == 0))
        {
            return Ok(());
        }
        let low =
            power(bases.low(), &least, BOUND_BITS).unwrap_or(if bases.low().sign() < 0 { Inf } else { Bound::ONE });
        solver.confine(result, low, power(bases.high(), &most, BOUND_BITS).unwrap_or(Sup))?;
        let [low, high] = solver.bounds(result);
        solver.spend(high.words().max(low.words()).pow(2))?;
        if least.sign() > 0 {
            let from = if least == most { -&root(&-&low, &least) } else { Inf };
            let roots = Domain::range(from, root(&high, &least));
            solver.restrict(x, &if least == most && is_even { roots.mirrored() } else { roots })?;
        }
        if least != most && *bases.low() > Bound::ONE {
            let from = if low > Bound::ONE { logarithm(&low.plus(-1), bases.high()).plus(1) } else { Bound::ZERO };
            solver.confine(y, from, logarithm(&high, bases.low()))?;
        }
        Ok(())
    }

    fn minimum(&self, solver: &mut Solver) -> Consistent {
        let Self { x, y, result, .. } = *self;
        let [a, b] = [x, y].map(|operand| solver.bounds(operand));
        solver.confine(result, (&a[0]).min(&b[0]).clone(), (&a[1]).min(&b[1]).clone())?;
        for [own, other] in [[x, y], [y, x]] {
            solver.confine(own, solver.domain(result).low().clone(), Sup)?;
            if solver.domain(other).low() > solver.domain(result).high() {
                solver.restrict(own, &solver.domain(result).clone())?;
                solver.restrict(result, &solver.domain(own).clone())?;
            }
        }
        Ok(())
    }
}

/// What makes `dividend = product + remainder` a division, where the product is a multiple of the divisor.
pub struct Division {
    pub dividend: Variable,
    pub divisor: Variable,
    pub product: Variable,
    pub remainder: Variable,
    /// The remainder has the sign of the divisor, as with `mod`, and not that of the dividend.
    pub rounds_down: bool,
}

impl Division {
    pub(super) fn enforce(&self, solver: &mut Solver) -> Consistent<bool> {
        let Self { dividend, divisor, product, remainder, rounds_down } = *self;
        let signed = if rounds_down { divisor } else { dividend };
        let was_known = [divisor, remainder].into_iter().all(|own| solver.value(own).is_some())
            || [divisor, dividend].into_iter().all(|own| solver.value(own).is_some());
        let largest = solver.domain(divisor).magnitudes().high().plus(-1);
        let [low, high] = solver.bounds(signed);
        let allowed = |is_possible: bool| if is_possible { largest.clone() } else { Bound::ZERO };
        solver.confine(remainder, -&allowed(low.sign() < 0), allowed(high.sign() > 0))?;
        let smallest = solver.domain(remainder).magnitudes().low().clone();
        solver.restrict(divisor, &Domain::range(smallest.plus(1), Sup).mirrored())?;
        match solver.bounds(remainder).map(|bound| bound.sign()) {
            [1, _] => solver.confine(signed, Bound::ONE, Sup)?,
            [_, -1] => solver.confine(signed, Inf, Small(-1))?,
            _ => {}
        }
        // Rounding towards zero splits the dividend into two parts that have its sign.
        let [low, high] = solver.bounds(dividend);
        if !rounds_down || (low.sign() >= 0 && solver.domain(divisor).low().sign() > 0) {
            for part in [product, remainder] {
                solver.confine(part, low.clone().min(Bound::ZERO), high.clone().max(Bound::ZERO))?;
            }
        }
        Ok(was_known)
    }
}

/// Over the four corners, the least of what `ends` gives first and the greatest of what it gives second.
fn extremes(xs: &[Bound; 2], ys: &[Bound; 2], ends: impl Fn(&Bound, &Bound) -> [Bound; 2]) -> [Bound; 2] {
    let corners = xs.iter().flat_map(|x| ys.iter().map(|y| ends(x, y)));
    corners.fold([Sup, Inf], |[least, most], [low, high]| [least.min(low), most.max(high)])
}

/// The exponent is not negative. `None` if the power is infinite, or would have more than about `bits`.
fn power(base: &Bound, exponent: &Bound, bits: u64) -> Option<Bound> {
    let base = base.integer()?;
    if base.abs() <= BigInt::one() && exponent.sign() > 0 {
        let is_even = exponent.integer().is_some_and(|exponent| exponent.is_even());
        return Some(if is_even { base.abs() } else { base }.into());
    }
    let exponent = exponent.integer()?.to_u32()?;
    (base.bits().saturating_sub(1) * u64::from(exponent) <= bits).then(|| base.pow(exponent).into())
}

/// Rounded down. The degree is positive. For an even one, a negative value is taken as the negative of a power.
fn root(value: &Bound, degree: &Bound) -> Bound {
    let Some(integer) = value.integer() else { return value.clone() };
    let degree = degree.integer().and_then(|degree| degree.to_u32()).unwrap_or(u32::MAX).min(integer.bits() as u32 + 1);
    if integer.is_negative() { -(-integer - BigInt::one()).nth_root(degree) - 1 } else { integer.nth_root(degree) }
        .into()
}

/// Rounded down. The value is positive, and the base above 1.
fn logarithm(value: &Bound, base: &Bound) -> Bound {
    let Some(bits) = value.integer().map(|value| value.bits()) else { return Sup };
    let fits = |exponent: usize| power(base, &exponent.into(), bits).is_some_and(|power| power <= *value);
    let mut exponent = 0;
    for bit in (0..=bits.max(1).ilog2()).rev() {
        exponent += if fits(exponent + (1 << bit)) { 1 << bit } else { 0 };
    }
    exponent.into()
}
