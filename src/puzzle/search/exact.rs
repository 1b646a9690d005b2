//! The rules themselves, in exact arithmetic.

use num_traits::{One, Zero};

use super::formula::Digits;
use crate::algebra::Int;
use crate::puzzle::cryptarithm::{Cryptarithm, Expression};

/// Whether every condition holds, nothing is divided by 0, and no word starts with it.
pub(super) fn is_solution(puzzle: &Cryptarithm, digits: &Digits) -> bool {
    let digit = |symbol: char| match puzzle.letters().iter().position(|&letter| letter == symbol) {
        Some(letter) => digits[letter].into(),
        None => symbol.to_digit(10).unwrap_or(0),
    };
    puzzle.conditions().iter().all(|condition| fraction(condition, &digit).is_some_and(|value| value.0.is_zero()))
}

/// Numerator and denominator, not reduced.
fn fraction(expression: &Expression, digit: &impl Fn(char) -> u32) -> Option<(Int, Int)> {
    let value = |part| fraction(part, digit);
    let (mut above, mut below) = (Int::zero(), Int::one());
    match expression {
        Expression::Word(word) => {
            for (place, symbol) in word.as_str().chars().enumerate() {
                if place == 1 && above.is_zero() {
                    return None;
                }
                above = above * Int::from(10) + Int::from(digit(symbol));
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
        Expression::Product(factors, divisors) if factors.len() == 1 && divisors.is_empty() => {
            return value(&factors[0]);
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
