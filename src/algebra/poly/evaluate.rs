//! Values at rational points, computed over one common denominator.

use std::ops::Range;

use num_traits::One;

use super::{Int, Poly, Var};
use crate::algebra::Rational;

impl Poly {
    /// The value when each unknown is given by `value_of`.
    pub fn evaluate(&self, value_of: impl Fn(Var) -> Rational) -> Rational {
        if self.is_zero() {
            return Int::default().into();
        }
        let values: Vec<Rational> = self.vars.iter().map(|&var| value_of(var)).collect();
        let denominator = values.iter().zip(&self.degrees).map(|(value, &degree)| value.denom().pow(degree.into()));
        Rational::new(self.sum_of_terms(0..self.term_count(), 0, &values), denominator.product())
    }

    /// Sums terms that agree before `column`, so a shared power is multiplied in only once.
    fn sum_of_terms(&self, terms: Range<usize>, column: usize, values: &[Rational]) -> Int {
        let Some(value) = values.get(column) else { return self.coefficients[terms.start].clone() };
        let mut sum = Int::default();
        let mut start = terms.start;
        while start < terms.end {
            let exponent = self.row(start)[column];
            let end = (start..terms.end).find(|&index| self.row(index)[column] != exponent).unwrap_or(terms.end);
            let mut part = self.sum_of_terms(start..end, column + 1, values);
            if exponent > 0 {
                part *= value.numer().pow(exponent.into());
            }
            if !value.denom().is_one() {
                part *= value.denom().pow((self.degrees[column] - exponent).into());
            }
            sum += part;
            start = end;
        }
        sum
    }
}
