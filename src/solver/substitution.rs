//! An unknown expressed in the others.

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
    /// Solves an equation that has degree 1 in `var`.
    pub(crate) fn solving(equation: &Poly, var: Var) -> Self {
        let mut coefficients = equation.coefficients_of(var);
        let (slope, offset) = (coefficients.swap_remove(1), coefficients.swap_remove(0));
        if slope.starts_negative() {
            Self { var, numerator: offset, denominator: -&slope }
        } else {
            Self { var, numerator: -&offset, denominator: slope }
        }
    }

    /// The numerator of `poly` after the substitution.
    pub(crate) fn apply(&self, poly: &Poly, budget: &Budget) -> Result<Poly, Overrun> {
        poly.substitute(self.var, &self.numerator, &self.denominator, budget)
    }

    /// About how many terms `poly` would have afterwards, if none cancelled.
    pub(crate) fn growth(&self, poly: &Poly) -> u64 {
        let width = self.numerator.term_count().max(self.denominator.term_count()) as u64;
        width.saturating_pow(poly.degree(self.var).into()).saturating_mul(poly.term_count() as u64)
    }
}
