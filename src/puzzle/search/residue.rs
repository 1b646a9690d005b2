//! Tests of a condition modulo a power of the base or modulo 2⁶⁴.
//!
//! A value of 0 means that its numerator, with all denominators multiplied out, is 0 modulo anything.
//! Nothing is inverted, so a denominator that vanishes only modulo the modulus loses no solution.

use super::formula::{Formula, Letters};
use crate::algebra::Int;

pub(super) struct ResidueTest {
    formula: Formula<u64>,
    /// `None` for 2⁶⁴.
    modulus: Option<u32>,
}

impl ResidueTest {
    /// `None` if a part of the formula is opaque.
    pub fn new(formula: &Formula<Int>, modulus: Option<u32>) -> Option<Self> {
        let reduce =
            |number: &Int| Some(modulus.map_or_else(|| number.low_word(), |modulus| number.residue(modulus).into()));
        Some(Self { formula: formula.convert(&reduce)?, modulus })
    }

    pub fn letters(&self) -> Letters {
        self.formula.letters()
    }

    #[inline]
    pub fn passes(&self, digits: &[u8]) -> bool {
        match self.modulus {
            None => fraction(&self.formula, digits, &|value| value).0 == 0,
            Some(10) => fraction(&self.formula, digits, &|value| value % 10).0 == 0,
            Some(modulus) => fraction(&self.formula, digits, &|value| value % u64::from(modulus)).0 == 0,
        }
    }
}

/// With a modulus below 2³¹ nothing wraps.
fn fraction(formula: &Formula<u64>, digits: &[u8], reduce: &impl Fn(u64) -> u64) -> (u64, u64) {
    let times = |left: (u64, u64), right: (u64, u64)| {
        (reduce(left.0.wrapping_mul(right.0)), reduce(left.1.wrapping_mul(right.1)))
    };
    let power = |base, exponent: u32| {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold((1, 1), |power, bit| {
            let squared = times(power, power);
            if exponent >> bit & 1 == 1 { times(squared, base) } else { squared }
        })
    };
    let value = |part| fraction(part, digits, reduce);
    match formula {
        Formula::Linear(linear) => {
            let terms = linear.weights.iter().map(|&(letter, weight)| weight.wrapping_mul(digits[letter].into()));
            (reduce(terms.fold(linear.constant, u64::wrapping_add)), 1)
        }
        Formula::Sum(terms) => terms.iter().map(value).fold((0, 1), |sum, term| {
            (
                reduce(sum.0.wrapping_mul(term.1).wrapping_add(term.0.wrapping_mul(sum.1))),
                reduce(sum.1.wrapping_mul(term.1)),
            )
        }),
        Formula::Product(factors, divisors) => {
            factors.iter().map(value).chain(divisors.iter().map(value).map(|pair| (pair.1, pair.0))).fold((1, 1), times)
        }
        Formula::Power(base, exponent) => power(value(base), (*exponent).into()),
        Formula::Raised(base, exponent) => power(value(base), exponent.at(digits)),
        // 0 over 0 makes every numerator above it 0, so it rejects nothing.
        Formula::Opaque(_) => (0, 0),
    }
}
