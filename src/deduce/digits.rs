//! Reasoning about digits alone, and about the special digits 0 and 1.

use super::candidates::{Candidates, DigitSet, members};
use super::tally::Tally;
use crate::puzzle::{Letters, MAX_LETTERS};

pub(super) fn without_zero(letters: Letters, candidates: &Candidates) -> Candidates {
    members(letters).fold(*candidates, |narrowed, letter| narrowed.within(letter, !1))
}

/// With ten letters every digit is used, so one that a single letter can take is that letter's.
pub(super) fn only_place(digit: usize, candidates: &Candidates) -> Option<Candidates> {
    let mut takers = (0..MAX_LETTERS).filter(|&letter| candidates.of(letter) >> digit & 1 == 1);
    match (candidates.sets().len(), takers.next(), takers.next()) {
        (MAX_LETTERS, None, _) => Some(candidates.refuted()),
        (MAX_LETTERS, Some(letter), None) => Some(candidates.within(letter, 1 << digit)),
        _ => None,
    }
}

pub(super) fn digits_of(letters: Letters, candidates: &Candidates) -> DigitSet {
    members(letters).fold(0, |digits, letter| digits | candidates.of(letter))
}

/// Letters that have only as many digits between them as they are many use all of those up.
pub(super) fn shared(letters: Letters, candidates: &Candidates) -> Option<Candidates> {
    let digits = digits_of(letters, candidates);
    let others = (0..candidates.sets().len()).filter(|letter| letters >> letter & 1 == 0);
    (digits.count_ones() == letters.count_ones())
        .then(|| others.fold(*candidates, |narrowed, letter| narrowed.within(letter, !digits)))
}

/// Where a letter being 0 or 1 would give two letters the same last digit: the letter, the digit, and the two.
pub(super) fn zero_one_clashes(last_digits: &Tally, candidates: &Candidates) -> Vec<(usize, u8, [usize; 2])> {
    let mut clashes = Vec::new();
    for (letter, digit) in members(last_digits.letters()).flat_map(|letter| [(letter, 0), (letter, 1)]) {
        if candidates.of(letter) >> digit & 1 == 1 {
            match last_digits.with_digit(letter, digit).as_bare_letters().as_deref() {
                Some(&[first, second]) => clashes.push((letter, digit, [first, second])),
                Some(&[other]) if digit == 0 => clashes.push((letter, digit, [letter, other])),
                _ => {}
            }
        }
    }
    clashes
}
