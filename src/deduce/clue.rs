//! Small conditions on a few letters, got by looking at a line in one particular way.

use itertools::Itertools;
use num_integer::Integer;

use super::candidates::{ALL_DIGITS, Candidates, DigitSet, Known, members};
use super::relation::Balance;
use super::tally::Tally;
use crate::algebra::solve_congruence;
use crate::puzzle::{Digits, Letters};

/// The most choices of digits that a step may ask a person to try.
pub(super) const MOST_TRIALS: u32 = 30;

/// With more possible carries than this, a column says next to nothing.
const MOST_CARRIES: i64 = 3;

/// The way of looking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Lens {
    Whole,
    LastDigits(usize),
    Remainder(i64),
    /// One column, counted from the right from 0.
    Column(usize),
}

/// The tally, plus a carry, must be 0 or a multiple of the modulus.
#[derive(Clone, Debug)]
pub(super) struct Clue {
    pub tally: Tally,
    pub modulus: Option<i64>,
    pub letters: Letters,
    /// For a column, what stands to the right of it and the column's place value.
    lower: Option<(Tally, i64)>,
}

impl Clue {
    pub fn new(tally: &Tally, modulus: Option<i64>) -> Self {
        let tally = modulus.map_or_else(|| tally.clone(), |modulus| tally.without_multiples_of(modulus));
        Self { letters: tally.letters(), tally, modulus, lower: None }
    }

    pub fn last_digits(balance: &Balance, length: usize, known: &Known) -> Option<Self> {
        Some(Self::new(&balance.endings(length).tally(known)?, Some(10_i64.checked_pow(length as u32)?)))
    }

    pub fn column(balance: &Balance, place: usize, known: &Known) -> Option<Self> {
        let is_leftmost = place + 1 == balance.longest_word();
        // A column that is empty on one side is a matter of sizes.
        let has_both_sides = |column: &Balance| !column.0.iter().map(|term| term.coefficient > 0).all_equal();
        let clue = Self::new(
            &balance.column(place, known).filter(has_both_sides)?.tally(known)?,
            (!is_leftmost).then_some(10),
        );
        Some(Self { lower: Some((balance.endings(place).tally(known)?, 10_i64.checked_pow(place as u32)?)), ..clue })
    }

    /// The least and the greatest carry into the left side, less that into the right.
    pub fn carries(&self, candidates: &Candidates) -> (i64, i64) {
        let Some((lower, place_value)) = &self.lower else { return (0, 0) };
        let (lowest, highest) = (candidates.lowest(), candidates.highest());
        let ends = lower.term_values(&lowest).zip(lower.term_values(&highest));
        let (least, most) = ends.fold((0, 0), |(least, most), (a, b)| (least + a.min(b), most + a.max(b)));
        (Integer::div_ceil(&least, place_value), Integer::div_floor(&most, place_value))
    }

    /// Calls `found` with each choice of different digits that fits. False if that is too much to ask.
    pub fn for_each_fit(&self, candidates: &Candidates, found: &mut dyn FnMut(&Digits)) -> bool {
        let (least, most) = self.carries(candidates);
        let last = members(self.letters).next_back().unwrap_or(0);
        // Without a carry in doubt, a letter that is not multiplied by itself follows from a linear congruence.
        let linear_modulus =
            self.modulus.filter(|_| least == most && self.letters != 0 && self.tally.is_linear_in(last));
        let last_digits = |digits: &Digits| {
            linear_modulus.map_or(ALL_DIGITS, |modulus| self.solve_for(last, *digits, least, modulus))
        };
        let fits = |digits: &Digits| {
            let value = self.tally.value(digits);
            match self.modulus {
                Some(modulus) => (-value - least).rem_euclid(modulus) <= most - least,
                None => (least..=most).contains(&-value),
            }
        };
        // Three open letters are too many beside more than one product.
        let is_simple = self.letters.count_ones() < 3 || self.tally.products() <= 1;
        is_simple
            && most - least < MOST_CARRIES
            && for_each_choice_ending(self.letters, candidates, &last_digits, &mut |digits| {
                if linear_modulus.is_some() || fits(digits) {
                    found(digits);
                }
            })
    }

    /// The digits for `letter` that make the tally and the carry a multiple of the modulus.
    fn solve_for(&self, letter: usize, mut digits: Digits, carry: i64, modulus: i64) -> DigitSet {
        let [at_zero, at_one] = [0, 1].map(|digit| {
            digits[letter] = digit;
            self.tally.value(&digits)
        });
        let Ok(found) = solve_congruence(&(at_one - at_zero).into(), &(-at_zero - carry).into(), &modulus.into())
        else {
            return 0;
        };
        let [first, step] = [found.x, found.modulus].map(|number| number.low_word().min(10) as usize);
        (first..10).step_by(step).fold(0, |digits, digit| digits | 1 << digit)
    }

    pub fn narrow(&self, candidates: &Candidates) -> Option<Candidates> {
        narrow_to(self.letters, candidates, |found| self.for_each_fit(candidates, found))
    }
}

/// Keeps the digits that occur in some choice that `search` finds. `None` if that is all of them.
pub(super) fn narrow_to(
    letters: Letters,
    candidates: &Candidates,
    search: impl FnOnce(&mut dyn FnMut(&Digits)) -> bool,
) -> Option<Candidates> {
    let (mut seen, mut has_any) = ([0; 10], false);
    let was_searched = search(&mut |digits| {
        has_any = true;
        seen.iter_mut().zip(digits).for_each(|(set, digit)| *set |= 1 << digit);
    });
    let narrowed = members(letters).fold(*candidates, |narrowed, letter| narrowed.within(letter, seen[letter]));
    let narrowed = if has_any { narrowed } else { candidates.refuted() };
    (was_searched && narrowed != *candidates).then_some(narrowed)
}

/// Visits each choice of different digits for these letters. False if a person would need too many
/// trials; the letter with most digits left is not tried but worked out.
pub(super) fn for_each_choice(letters: Letters, candidates: &Candidates, visit: &mut dyn FnMut(&Digits)) -> bool {
    for_each_choice_ending(letters, candidates, &|_| ALL_DIGITS, visit)
}

/// `last_digits` says, from the other letters' digits, which the last letter can have.
fn for_each_choice_ending(
    letters: Letters,
    candidates: &Candidates,
    last_digits: &dyn Fn(&Digits) -> DigitSet,
    visit: &mut dyn FnMut(&Digits),
) -> bool {
    fn extend(
        letters: &[usize],
        candidates: &Candidates,
        digits: &mut Digits,
        used: u16,
        last_digits: &dyn Fn(&Digits) -> DigitSet,
        visit: &mut dyn FnMut(&Digits),
    ) {
        let Some((&letter, rest)) = letters.split_first() else { return visit(digits) };
        let possible = if rest.is_empty() { last_digits(digits) } else { ALL_DIGITS };
        for digit in members(candidates.of(letter) & !used & possible) {
            digits[letter] = digit as u8;
            extend(rest, candidates, digits, used | 1 << digit, last_digits, visit);
        }
    }
    let counts = || members(letters).map(|letter| u64::from(candidates.count(letter)));
    let is_feasible = counts().product::<u64>() <= u64::from(MOST_TRIALS) * counts().max().unwrap_or(1);
    if is_feasible {
        extend(&members(letters).collect_vec(), candidates, &mut candidates.lowest(), 0, last_digits, visit);
    }
    is_feasible
}
