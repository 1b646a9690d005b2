//! An unknown expressed in the others.

use num_integer::Integer;
use num_traits::Signed;

use crate::algebra::{Budget, Overrun, Poly, Var};

/// `var = numerator / denominator`, where neither polynomial contains `var`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Substitution {
    /// The unknown that is eliminated.
    pub var: Var,
    /// Above the line.
    pub numerator: Poly,
    /// Below the line; not zero in the case where the substitution is made.
    pub denominator: Poly,
}

impl Substitution {
    /// Without a common number above and below the line, and with a denominator that starts positive.
    pub(super) fn new(var: Var, numerator: &Poly, denominator: &Poly) -> Self {
        let common = numerator.content().gcd(&denominator.content()) * denominator.content().signum();
        let reduced = |poly: &Poly| poly.map_coefficients(|coefficient| coefficient / &common);
        Self { var, numerator: reduced(numerator), denominator: reduced(denominator) }
    }

    /// Solves an equation that has degree 1 in `var`.
    pub(crate) fn solving(equation: &Poly, var: Var) -> Self {
        let mut coefficients = equation.coefficients_of(var);
        let slope = coefficients.swap_remove(1);
        let offset = coefficients.swap_remove(0);
        Self::new(var, &-&offset, &slope)
    }

    /// What it says, as a polynomial that is 0.
    pub(super) fn equation(&self, budget: &Budget) -> Result<Poly, Overrun> {
        Ok(&self.denominator.times(&Poly::var(self.var), budget)? - &self.numerator)
    }

    /// The numerator of `poly` after the substitution.
    pub(crate) fn apply(&self, poly: &Poly, budget: &Budget) -> Result<Poly, Overrun> {
        if poly.degree(self.var) == 0 {
            return Ok(poly.clone());
        }
        poly.substitute(self.var, &self.numerator, &self.denominator, budget)
    }

    /// About how many terms `poly` would have afterwards, if none cancelled.
    pub(crate) fn growth(&self, poly: &Poly) -> u64 {
        let width = self.numerator.term_count().max(self.denominator.term_count()) as u64;
        width.saturating_pow(poly.degree(self.var).into()).saturating_mul(poly.term_count() as u64)
    }
}
