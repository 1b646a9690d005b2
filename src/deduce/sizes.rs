//! Digits that would make one side of an equation too large for the other.
//!
//! Each side only adds and multiplies, so it is least at the lowest digits and greatest at the highest.

use super::candidates::{Candidates, DigitSet, members};
use super::relation::Balance;
use super::tally::Tally;
use crate::puzzle::{Digits, Letters};

pub(super) trait Sides {
    /// The left and the right side; `None` on overflow.
    fn sides(&self, digits: &Digits) -> Option<[i64; 2]>;
}

fn split_by_sign(mut values: impl Iterator<Item = Option<i64>>) -> Option<[i64; 2]> {
    values.try_fold([0_i64; 2], |[left, right], value| {
        let value = value?;
        Some(if value >= 0 { [left.checked_add(value)?, right] } else { [left, right.checked_sub(value)?] })
    })
}

impl Sides for Balance {
    fn sides(&self, digits: &Digits) -> Option<[i64; 2]> {
        split_by_sign(self.term_values(digits))
    }
}

impl Sides for Tally {
    fn sides(&self, digits: &Digits) -> Option<[i64; 2]> {
        split_by_sign(self.term_values(digits).map(Some))
    }
}

/// Which side, 0 for the left, is too large whatever the digits are.
pub(super) fn larger_side(equation: &dyn Sides, candidates: &Candidates) -> Option<usize> {
    compare(equation.sides(&candidates.lowest())?, equation.sides(&candidates.highest())?)
}

fn compare(least: [i64; 2], most: [i64; 2]) -> Option<usize> {
    (0..2).find(|&side| least[side] > most[1 - side])
}

/// The longest run of one letter's highest or lowest digits that can be ruled out.
pub(super) fn narrow(equation: &dyn Sides, letters: Letters, candidates: &Candidates) -> Option<Candidates> {
    let (lowest, highest) = (candidates.lowest(), candidates.highest());
    let (least, most) = (equation.sides(&lowest)?, equation.sides(&highest)?);
    if compare(least, most).is_some() {
        return Some(candidates.refuted());
    }
    let mut best: Option<(usize, DigitSet)> = None;
    for letter in members(letters & candidates.open()) {
        let sides_with = |mut digits: Digits, digit: usize| {
            digits[letter] = digit as u8;
            equation.sides(&digits)
        };
        let digits = members(candidates.of(letter));
        let too_high = digits
            .clone()
            .rev()
            .take_while(|&digit| sides_with(lowest, digit).and_then(|least| compare(least, most)).is_some());
        let too_low =
            digits.take_while(|&digit| sides_with(highest, digit).and_then(|most| compare(least, most)).is_some());
        for run in [too_high.map(|digit| 1 << digit).sum::<DigitSet>(), too_low.map(|digit| 1 << digit).sum()] {
            if run.count_ones() > best.map_or(0, |best| best.1.count_ones()) {
                best = Some((letter, run));
            }
        }
    }
    best.map(|(letter, run)| candidates.within(letter, !run))
}
