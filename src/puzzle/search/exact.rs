//! The rules themselves, in exact arithmetic.

use num_traits::{One, Zero};

use super::formula::Digits;
use crate::algebra::Int;
use crate::puzzle::cryptarithm::{Cryptarithm, Expression};

/// Whether every condition holds, nothing is divided by 0, and no word starts with it.
pub(super) fn is_solution(puzzle: &Cryptarithm, digits: &Digits) -> bool {
    let mut values: Values = [0; 256];
    (0..10).for_each(|digit| values[usize::from(b'0' + digit)] = digit);
    puzzle.letters().iter().zip(digits).for_each(|(&letter, &digit)| values[letter as usize] = digit);
    puzzle.conditions().iter().all(|condition| match whole(condition, &values) {
        Some(value) => value == 0,
        None => fraction(condition, &values).is_some_and(|value| value.0.is_zero()),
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

/// Numerator and denominator, not reduced.
fn fraction(expression: &Expression, values: &Values) -> Option<(Int, Int)> {
    let value = |part| fraction(part, values);
    let (mut above, mut below) = (Int::zero(), Int::one());
    match expression {
        Expression::Word(word) => {
            for (place, symbol) in word.as_str().bytes().enumerate() {
                if place == 1 && above.is_zero() {
                    return None;
                }
                above = above * Int::from(10) + Int::from(values[usize::from(symbol)]);
            }
        }
        Expression::Negative(inner) => return value(inner).map(|(above, below)| (-above, below)),
        Expression::Sum(terms) => {
            for term in terms {
                let term = value(term)?;
                if term.1 == below {
                    above += term.0;
                } else {
                    (above, below) = (above * &term.1 + term.0 * &below, below * term.1);
                }
            }
        }
        Expression::Product(factors, divisors) => {
            let inverse = |divisor| value(divisor).filter(|pair| !pair.0.is_zero()).map(|pair| (pair.1, pair.0));
            above = Int::one();
            for factor in factors.iter().map(value).chain(divisors.iter().map(inverse)) {
                let factor = factor?;
                (above, below) = (above * factor.0, below * factor.1);
            }
        }
        Expression::Power(base, exponent) => {
            return value(base).map(|base| (base.0.pow((*exponent).into()), base.1.pow((*exponent).into())));
        }
    }
    Some((above, below))
}
