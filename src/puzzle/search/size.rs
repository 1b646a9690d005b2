//! A test of whether a condition can still reach 0 while some letters are open.

use super::formula::{Digits, Formula, Letters};
use crate::algebra::Int;

/// Whole numbers below and above a value.
type Bounds = (i64, i64);

pub(super) struct SizeTest {
    formula: Formula<i64>,
    assigned: Letters,
}

impl SizeTest {
    /// `None` if the words are too long for machine integers, or a part is opaque.
    pub fn new(formula: &Formula<Int>, assigned: Letters) -> Option<Self> {
        Some(Self { formula: formula.convert(&Int::to_i64)?, assigned })
    }

    /// `unused` has a bit for each digit that an open letter may take, and at least one.
    pub fn passes(&self, digits: &Digits, unused: u16) -> bool {
        let open = (unused.trailing_zeros().into(), unused.ilog2().into());
        self.bounds(&self.formula, digits, open).is_none_or(|(low, high)| low <= 0 && 0 <= high)
    }

    /// `None` where nothing can be said: on overflow, or when a divisor may be near zero.
    fn bounds(&self, formula: &Formula<i64>, digits: &Digits, open: Bounds) -> Option<Bounds> {
        let bounds = |part| self.bounds(part, digits, open);
        match formula {
            Formula::Linear(linear) => {
                linear.weights.iter().try_fold((linear.constant, linear.constant), |sum, &(letter, weight)| {
                    let digit = i64::from(digits[letter]);
                    let range = if self.assigned >> letter & 1 == 1 { (digit, digit) } else { open };
                    let ends = (range.0.checked_mul(weight)?, range.1.checked_mul(weight)?);
                    add(sum, if weight < 0 { (ends.1, ends.0) } else { ends })
                })
            }
            Formula::Sum(terms) => terms.iter().try_fold((0, 0), |sum, term| add(sum, bounds(term)?)),
            Formula::Product(factors, divisors) => {
                let product = factors.iter().try_fold((1, 1), |product, factor| multiply(product, bounds(factor)?))?;
                divisors.iter().try_fold(product, |quotient, divisor| divide(quotient, bounds(divisor)?))
            }
            Formula::Power(base, exponent) => {
                std::iter::repeat_n(bounds(base)?, usize::from(*exponent)).try_fold((1, 1), multiply)
            }
            Formula::Raised(base, exponent) if exponent.letters() & !self.assigned == 0 => {
                std::iter::repeat_n(bounds(base)?, exponent.at(digits) as usize).try_fold((1, 1), multiply)
            }
            Formula::Raised(..) | Formula::Opaque(_) => None,
        }
    }
}

fn add(left: Bounds, right: Bounds) -> Option<Bounds> {
    Some((left.0.checked_add(right.0)?, left.1.checked_add(right.1)?))
}

fn multiply(left: Bounds, right: Bounds) -> Option<Bounds> {
    corners(left, right, i64::checked_mul)
}

fn divide(left: Bounds, right: Bounds) -> Option<Bounds> {
    let is_clear_of_zero = right.0 > 0 || right.1 < 0;
    let truncated = corners(left, right, i64::checked_div).filter(|_| is_clear_of_zero)?;
    add(truncated, (-1, 1))
}

fn corners(left: Bounds, right: Bounds, combine: impl Fn(i64, i64) -> Option<i64>) -> Option<Bounds> {
    let values =
        [combine(left.0, right.0)?, combine(left.0, right.1)?, combine(left.1, right.0)?, combine(left.1, right.1)?];
    Some((*values.iter().min()?, *values.iter().max()?))
}
