//! `a₁·x₁ + … + aₙ·xₙ + c`, compared with zero.
//!
//! Each variable is kept within what the bounds of the others allow. An equation such as `X = Y + 3` carries holes too.

use super::{Bound, Consistent, Domain, Solver, Variable};

#[derive(Clone, Debug)]
pub struct Sum {
    /// Each with its coefficient.
    pub terms: Vec<(Bound, Variable)>,
    pub constant: Bound,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Relation {
    Equals,
    Differs,
    AtMost,
}

#[derive(Clone, Debug)]
pub struct Linear {
    pub sum: Sum,
    pub relation: Relation,
}

impl From<Bound> for Sum {
    fn from(constant: Bound) -> Self {
        Self { terms: Vec::new(), constant }
    }
}

impl From<Variable> for Sum {
    fn from(variable: Variable) -> Self {
        Self { terms: vec![(Bound::ONE, variable)], constant: Bound::ZERO }
    }
}

impl Sum {
    pub fn plus(mut self, other: impl Into<Sum>) -> Sum {
        let mut other = other.into();
        if self.terms.len() < other.terms.len() {
            std::mem::swap(&mut self, &mut other);
        }
        self.terms.append(&mut other.terms);
        Sum { constant: &self.constant + &other.constant, ..self }
    }

    pub fn minus(self, other: impl Into<Sum>) -> Sum {
        self.plus(other.into().negated())
    }

    pub fn negated(self) -> Sum {
        self.times(&Bound::Small(-1))
    }

    pub fn times(mut self, factor: &Bound) -> Sum {
        self.terms.iter_mut().for_each(|(coefficient, _)| *coefficient = &*coefficient * factor);
        Sum { constant: &self.constant * factor, ..self }
    }

    pub fn equals(self, other: impl Into<Sum>) -> Linear {
        Linear { sum: self.minus(other), relation: Relation::Equals }
    }

    pub fn at_most(self, other: impl Into<Sum>) -> Linear {
        Linear { sum: self.minus(other), relation: Relation::AtMost }
    }

    pub fn value(&self) -> Option<&Bound> {
        self.terms.is_empty().then_some(&self.constant)
    }

    pub fn weight(&self) -> usize {
        self.terms.iter().map(|(coefficient, _)| 1 + coefficient.words()).sum::<usize>() + self.constant.words()
    }

    pub(super) fn variables(&self) -> impl DoubleEndedIterator<Item = Variable> {
        self.terms.iter().map(|(_, variable)| *variable)
    }

    /// With the values that are known put in, and each other variable once.
    pub fn reduced(&self, solver: &Solver) -> Sum {
        let mut sum = Sum::from(self.constant.clone());
        for (coefficient, variable) in &self.terms {
            match solver.value(*variable) {
                Some(value) => sum.constant = &sum.constant + &(coefficient * value),
                None => sum.terms.push((coefficient.clone(), solver.root(*variable))),
            }
        }
        sum.terms.sort_unstable_by_key(|(_, variable)| *variable);
        sum.terms.dedup_by(|(coefficient, variable), (total, earlier)| {
            if variable == earlier {
                *total = &*total + coefficient;
            }
            variable == earlier
        });
        sum.terms.retain(|(coefficient, _)| coefficient.sign() != 0);
        sum
    }

    /// The least and the greatest value of each term.
    fn ranges(&self, solver: &Solver) -> Vec<[Bound; 2]> {
        let range = |(coefficient, variable): &(Bound, Variable)| {
            let domain = solver.domain(*variable);
            let [a, b] = [domain.low(), domain.high()].map(|bound| coefficient * bound);
            if coefficient.sign() < 0 { [b, a] } else { [a, b] }
        };
        self.terms.iter().map(range).collect()
    }

    fn bounds(&self, solver: &Solver) -> [Bound; 2] {
        let ranges = self.ranges(solver);
        [0, 1].map(|end| ranges.iter().fold(self.constant.clone(), |total, range| &total + &range[end]))
    }

    /// Narrows each variable so that the sum can be at most zero, and with `is_equation` at least zero too.
    fn confine(&self, solver: &mut Solver, is_equation: bool) -> Consistent {
        let ranges = self.ranges(solver);
        let [least, greatest] = [0, 1].map(|end| Total::new(&self.constant, ranges.iter().map(|range| &range[end])));
        solver.spend(least.finite.words() + greatest.finite.words())?;
        for ((coefficient, variable), [low, high]) in self.terms.iter().zip(&ranges) {
            let upper = least.without(low).map_or(Bound::Sup, |others| -&others);
            let lower = greatest.without(high).filter(|_| is_equation).map_or(Bound::Inf, |others| -&others);
            if lower > *low || upper < *high {
                let [from, to] = if coefficient.sign() < 0 { [upper, lower] } else { [lower, upper] };
                solver.confine(*variable, from.div_ceil(coefficient), to.div_floor(coefficient))?;
            }
        }
        Ok(())
    }

    /// The value of its only variable that makes it zero. `None` if that is no integer.
    fn zero(&self, coefficient: &Bound) -> Option<Bound> {
        (-&self.constant).div_exact(coefficient)
    }
}

/// A sum of bounds, from which one can be taken out again though some are infinite.
struct Total {
    finite: Bound,
    infinities: usize,
}

impl Total {
    fn new<'a>(constant: &Bound, bounds: impl Iterator<Item = &'a Bound>) -> Self {
        let mut total = Self { finite: constant.clone(), infinities: 0 };
        for bound in bounds {
            if bound.is_finite() { total.finite = &total.finite + bound } else { total.infinities += 1 }
        }
        total
    }

    /// `None` if the others add up to an infinity.
    fn without(&self, bound: &Bound) -> Option<Bound> {
        match (self.infinities, bound.is_finite()) {
            (0, _) => Some(&self.finite - bound),
            (1, false) => Some(self.finite.clone()),
            _ => None,
        }
    }
}

impl Linear {
    pub fn negated(self) -> Linear {
        match self.relation {
            Relation::Equals => Linear { relation: Relation::Differs, ..self },
            Relation::Differs => Linear { relation: Relation::Equals, ..self },
            Relation::AtMost => Sum::from(Bound::ONE).at_most(self.sum),
        }
    }

    pub(super) fn enforce(&self, solver: &mut Solver) -> Consistent<bool> {
        // Most runs of `X #\= Y` find both still open.
        if let (Relation::Differs, [(_, x), (_, y)]) = (self.relation, &self.sum.terms[..])
            && solver.value(*x).or(solver.value(*y)).is_none()
            && solver.root(*x) != solver.root(*y)
        {
            return Ok(false);
        }
        let sum = self.sum.reduced(solver);
        solver.spend(4 * self.sum.terms.len() + sum.weight())?;
        let conflict = |solver: &Solver| solver.conflict(sum.variables().chain(self.sum.variables().rev()));
        match (self.relation, &sum.terms[..]) {
            (_, []) if self.truth(&sum, solver) == Some(true) => {}
            (_, []) => return Err(conflict(solver)),
            (Relation::Differs, [(coefficient, variable)]) => {
                sum.zero(coefficient).map_or(Ok(()), |value| solver.exclude(*variable, value))?
            }
            (Relation::Differs, _) => return Ok(false),
            (Relation::AtMost, _) => {
                sum.confine(solver, false)?;
                return Ok(sum.bounds(solver)[1].sign() <= 0);
            }
            (Relation::Equals, [(coefficient, variable)]) => {
                solver.fix(*variable, sum.zero(coefficient).ok_or_else(|| conflict(solver))?)?
            }
            (Relation::Equals, terms) => {
                let divisor = terms.iter().fold(Bound::ZERO, |divisor, (coefficient, _)| divisor.gcd(coefficient));
                sum.zero(&divisor).ok_or_else(|| conflict(solver))?;
                match terms {
                    [a, b] if a.0.abs() == b.0.abs() => {
                        [[a, b], [b, a]].into_iter().try_for_each(|[own, other]| follow(solver, &sum, own, other))?
                    }
                    _ => sum.confine(solver, true)?,
                }
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Makes `truth` say whether it holds, or makes it hold as `truth` says.
    pub(super) fn reflect(&self, solver: &mut Solver, truth: Variable) -> Consistent<bool> {
        match solver.value(truth).map(Bound::sign) {
            Some(0) => return self.clone().negated().enforce(solver),
            Some(_) => return self.enforce(solver),
            None => solver.spend(4 * self.sum.terms.len())?,
        }
        let Some(holds) = self.truth(&self.sum.reduced(solver), solver) else { return Ok(false) };
        solver.fix(truth, usize::from(holds).into()).map(|()| true)
    }

    /// `None` if it is not yet known.
    fn truth(&self, reduced: &Sum, solver: &Solver) -> Option<bool> {
        let [low, high] = reduced.bounds(solver).map(|bound| bound.sign());
        if self.relation == Relation::AtMost {
            return (high <= 0 || low > 0).then_some(high <= 0);
        }
        let can_be_zero = match &reduced.terms[..] {
            [(coefficient, variable)] => {
                reduced.zero(coefficient).is_some_and(|value| solver.domain(*variable).contains(&value))
            }
            _ => low <= 0 && high >= 0,
        };
        (!can_be_zero || reduced.terms.is_empty()).then_some(can_be_zero == (self.relation == Relation::Equals))
    }
}

/// For `a·x ± a·y + c = 0`: gives `x` the domain of `y`, moved and perhaps turned round.
fn follow(solver: &mut Solver, sum: &Sum, (a, x): &(Bound, Variable), (b, y): &(Bound, Variable)) -> Consistent {
    let turned: Domain = if a == b { solver.domain(*y).negated() } else { solver.domain(*y).clone() };
    solver.restrict(*x, &turned.shifted(&(-&sum.constant).div_floor(a)))
}
