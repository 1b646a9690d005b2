//! Quotients of polynomials.

use super::{Budget, Overrun, Poly, Rational, Var};

/// A quotient of polynomials in lowest terms, whose denominator has a positive first coefficient.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RationalFunction {
    numerator: Poly,
    denominator: Poly,
}

impl RationalFunction {
    /// The quotient in lowest terms. The denominator must not be zero.
    pub(crate) fn new(numerator: &Poly, denominator: &Poly, budget: &Budget) -> Result<Self, Overrun> {
        if denominator.is_one() {
            return Ok(numerator.clone().into());
        }
        let common = numerator.gcd(denominator, budget)?;
        Ok(Self::from_coprime(numerator.without_factor(&common, budget)?, denominator.without_factor(&common, budget)?))
    }

    fn from_coprime(numerator: Poly, denominator: Poly) -> Self {
        if denominator.starts_negative() {
            Self { numerator: -&numerator, denominator: -&denominator }
        } else {
            Self { numerator, denominator }
        }
    }

    /// The polynomial above the line.
    pub fn numerator(&self) -> &Poly {
        &self.numerator
    }

    /// The polynomial below the line; never zero.
    pub fn denominator(&self) -> &Poly {
        &self.denominator
    }

    pub(crate) fn into_numerator(self) -> Poly {
        self.numerator
    }

    pub(crate) fn negated(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    /// `None` for zero.
    pub(crate) fn reciprocal(&self) -> Option<Self> {
        (!self.numerator.is_zero()).then(|| Self::from_coprime(self.denominator.clone(), self.numerator.clone()))
    }

    pub(crate) fn plus(&self, other: &Self, budget: &Budget) -> Result<Self, Overrun> {
        if self.denominator == other.denominator {
            return Self::new(&self.numerator.plus(&other.numerator, budget)?, &self.denominator, budget);
        }
        let left = self.numerator.times(&other.denominator, budget)?;
        let sum = left.plus(&other.numerator.times(&self.denominator, budget)?, budget)?;
        Self::new(&sum, &self.denominator.times(&other.denominator, budget)?, budget)
    }

    pub(crate) fn minus(&self, other: &Self, budget: &Budget) -> Result<Self, Overrun> {
        self.plus(&other.negated(), budget)
    }

    /// `None` if `other` is zero.
    pub(crate) fn over(&self, other: &Self, budget: &Budget) -> Result<Option<Self>, Overrun> {
        other.reciprocal().map(|reciprocal| self.times(&reciprocal, budget)).transpose()
    }

    pub(crate) fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Overrun> {
        let numerator = self.numerator.times(&other.numerator, budget)?;
        Self::new(&numerator, &self.denominator.times(&other.denominator, budget)?, budget)
    }

    pub(crate) fn pow(&self, exponent: u16, budget: &Budget) -> Result<Self, Overrun> {
        Ok(Self::from_coprime(self.numerator.pow(exponent, budget)?, self.denominator.pow(exponent, budget)?))
    }

    /// This function at `var = numerator / denominator`, where its own denominator must not vanish identically.
    pub(crate) fn substitute(
        &self,
        var: Var,
        numerator: &Poly,
        denominator: &Poly,
        budget: &Budget,
    ) -> Result<Self, Overrun> {
        let (upper_degree, lower_degree) = (self.numerator.degree(var), self.denominator.degree(var));
        if upper_degree == 0 && lower_degree == 0 {
            return Ok(self.clone());
        }
        let part = |poly: &Poly, missing: u16| {
            poly.substitute(var, numerator, denominator, budget)?.times(&denominator.pow(missing, budget)?, budget)
        };
        let upper = part(&self.numerator, lower_degree.saturating_sub(upper_degree))?;
        Self::new(&upper, &part(&self.denominator, upper_degree.saturating_sub(lower_degree))?, budget)
    }
}

impl From<Poly> for RationalFunction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: Poly::one() }
    }
}

impl From<&Rational> for RationalFunction {
    fn from(value: &Rational) -> Self {
        Self { numerator: Poly::constant(value.numer().clone()), denominator: Poly::constant(value.denom().clone()) }
    }
}
