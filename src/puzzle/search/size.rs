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

    /// `unused` has a bit for each digit that an open letter may take, if there is one.
    pub fn passes(&self, digits: &Digits, unused: u16) -> bool {
        let open = ends(unused.max(1));
        let known = |letter: usize| (digits[letter].into(), digits[letter].into());
        can_be_zero(&self.formula, &|letter| if self.assigned >> letter & 1 == 1 { known(letter) } else { open })
    }
}

/// The least and the greatest of some digits.
pub(super) fn ends(digits: u16) -> Bounds {
    (digits.trailing_zeros().into(), digits.ilog2().into())
}

/// With each letter between the bounds that `range` gives it.
pub(super) fn can_be_zero(formula: &Formula<i64>, range: &impl Fn(usize) -> Bounds) -> bool {
    bounds(formula, range).is_none_or(|(low, high)| low <= 0 && 0 <= high)
}

/// `None` where nothing can be said: on overflow, or when a divisor may be near zero.
fn bounds(formula: &Formula<i64>, range: &impl Fn(usize) -> Bounds) -> Option<Bounds> {
    let of = |part| bounds(part, range);
    match formula {
        Formula::Linear(linear) => {
            linear.weights.iter().try_fold((linear.constant, linear.constant), |sum, &(letter, weight)| {
                let (low, high) = range(letter);
                let ends = (low.checked_mul(weight)?, high.checked_mul(weight)?);
                add(sum, if weight < 0 { (ends.1, ends.0) } else { ends })
            })
        }
        Formula::Sum(terms) => terms.iter().try_fold((0, 0), |sum, term| add(sum, of(term)?)),
        Formula::Product(factors, divisors) => {
            let product = factors.iter().try_fold((1, 1), |product, factor| multiply(product, of(factor)?))?;
            divisors.iter().try_fold(product, |quotient, divisor| divide(quotient, of(divisor)?))
        }
        Formula::Power(base, exponent) => {
            std::iter::repeat_n(of(base)?, usize::from(*exponent)).try_fold((1, 1), multiply)
        }
        Formula::Raised(base, exponent) => {
            let known =
                |letter: usize| Some(range(letter)).filter(|(low, high)| low == high).map(|(digit, _)| digit as u32);
            let terms = exponent.weights.iter().map(|&(letter, weight)| Some(weight * known(letter)?));
            let exponent = exponent.constant + terms.sum::<Option<u32>>()?;
            std::iter::repeat_n(of(base)?, exponent as usize).try_fold((1, 1), multiply)
        }
        Formula::Opaque(_) => None,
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
