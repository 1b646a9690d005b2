//! The rules themselves, in exact arithmetic.

use num_traits::{One, Zero};

use super::formula::Digits;
use crate::algebra::Int;
use crate::puzzle::cryptarithm::{Cryptarithm, Expression};

/// Whether every condition holds, nothing is divided by 0, and no word starts with it.
pub(super) fn is_solution(puzzle: &Cryptarithm, digits: &Digits) -> bool {
    let mut values: Values = [0; 256];
    for digit in 0..10 {
        values[usize::from(b'0' + digit)] = digit;
    }
    for (&letter, &digit) in puzzle.letters().iter().zip(digits) {
        values[letter as usize] = digit;
    }
    puzzle.conditions().iter().all(|condition| match whole(condition, &values) {
        Some(value) => value == 0,
        None => fraction(condition, &values).is_some_and(|value| value.above.is_zero()),
    })
}

/// The digit that each byte of a word stands for.
type Values = [u8; 256];

/// The value, if all on the way to it is in order, whole and small. That is the usual case, and much quicker.
fn whole(expression: &Expression, values: &Values) -> Option<i64> {
    match expression {
        Expression::Word(word) => {
            let symbols = word.as_str().as_bytes();
            let digit = |symbol: u8| i64::from(values[usize::from(symbol)]);
            let is_plain = symbols.len() == 1 || (symbols.len() <= 18 && digit(symbols[0]) != 0);
            is_plain.then(|| symbols.iter().fold(0, |value, &symbol| 10 * value + digit(symbol)))
        }
        Expression::Negative(inner) => whole(inner, values)?.checked_neg(),
        Expression::Sum(terms) => terms.iter().try_fold(0_i64, |sum, term| sum.checked_add(whole(term, values)?)),
        Expression::Product(factors, divisors) => {
            let product =
                factors.iter().try_fold(1_i64, |product, factor| product.checked_mul(whole(factor, values)?))?;
            divisors.iter().try_fold(product, |quotient, divisor| {
                let divisor = whole(divisor, values)?;
                (quotient.checked_rem(divisor)? == 0).then(|| quotient / divisor)
            })
        }
        Expression::Power(..) => None,
    }
}

/// Not reduced, as only whether it is 0 matters.
struct Fraction {
    above: Int,
    below: Int,
}

impl Fraction {
    fn whole(value: Int) -> Self {
        Self { above: value, below: Int::one() }
    }

    fn plus(self, other: Self) -> Self {
        if self.below == other.below {
            return Self { above: self.above + other.above, below: self.below };
        }
        Self { above: self.above * &other.below + other.above * &self.below, below: self.below * other.below }
    }

    fn times(self, other: Self) -> Self {
        Self { above: self.above * other.above, below: self.below * other.below }
    }

    fn over(self, other: Self) -> Option<Self> {
        (!other.above.is_zero()).then(|| self.times(Self { above: other.below, below: other.above }))
    }
}

/// `None` if something is divided by 0, or a word starts with it.
fn fraction(expression: &Expression, values: &Values) -> Option<Fraction> {
    let value = |part| fraction(part, values);
    match expression {
        Expression::Word(word) => {
            let mut number = Int::zero();
            for (place, symbol) in word.as_str().bytes().enumerate() {
                if place == 1 && number.is_zero() {
                    return None;
                }
                number = number * Int::from(10) + Int::from(values[usize::from(symbol)]);
            }
            Some(Fraction::whole(number))
        }
        Expression::Negative(inner) => value(inner).map(|inner| Fraction { above: -inner.above, ..inner }),
        Expression::Sum(terms) => {
            terms.iter().try_fold(Fraction::whole(Int::zero()), |sum, term| Some(sum.plus(value(term)?)))
        }
        Expression::Product(factors, divisors) => {
            let one = Fraction::whole(Int::one());
            let product = factors.iter().try_fold(one, |product, factor| Some(product.times(value(factor)?)))?;
            divisors.iter().try_fold(product, |quotient, divisor| quotient.over(value(divisor)?))
        }
        Expression::Power(base, exponent) => {
            let Fraction { above, below } = value(base)?;
            Some(Fraction { above: above.pow((*exponent).into()), below: below.pow((*exponent).into()) })
        }
    }
}
