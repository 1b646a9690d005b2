//! Replacing an unknown by a quotient of polynomials.

use super::{Poly, Var};
use crate::algebra::{Budget, Overrun};

impl Poly {
    /// This polynomial at `var = numerator / denominator`, multiplied by `denominator` to the degree in `var`.
    pub fn substitute(&self, var: Var, numerator: &Self, denominator: &Self, budget: &Budget) -> Result<Self, Overrun> {
        budget.spend_loops(&[self.term_count(), 4])?;
        let mut coefficients = self.coefficients_of(var).into_iter().rev();
        let mut result = coefficients.next().unwrap_or_default();
        let mut denominator_power = Self::one();
        // Horner's rule.
        for coefficient in coefficients {
            denominator_power = denominator_power.times(denominator, budget)?;
            result = Self::sum_of_products(&[[&result, numerator], [&coefficient, &denominator_power]], budget)?;
        }
        Ok(result)
    }
}
