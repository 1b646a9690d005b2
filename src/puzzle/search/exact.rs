//! The exact test of a choice of digits, in machine integers where they will do.

use super::formula::Digits;
use crate::puzzle::cryptarithm::Cryptarithm;
use crate::puzzle::expression::{Expression, Property};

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
        None => condition.holds(puzzle.rules().numerals, &|letter| values[letter as usize]),
    })
}

/// What it costs to work a condition out exactly, in tries of a digit. Long numbers cost with the square of their length.
pub(super) fn cost(condition: &Expression) -> u64 {
    let words = condition.longest_number() as u64 / 19;
    let of_primes = if matches!(condition, Expression::Property(Property::Prime, _)) { 200 } else { 0 };
    condition.words().len() as u64 + words * words / 25 + of_primes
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
        _ => None,
    }
}
