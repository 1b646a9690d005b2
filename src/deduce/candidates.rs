//! The digits that each letter may still have.

use crate::puzzle::{Digits, Letters, MAX_LETTERS};

/// One bit for each digit.
pub(super) type DigitSet = u16;

pub(super) const ALL_DIGITS: DigitSet = 0b11_1111_1111;

/// The digit of each letter that has only one left.
pub(super) type Known = [Option<u8>; MAX_LETTERS];

/// The positions of the bits that are set: the digits of a set, or the letters of one.
pub(super) fn members(set: u16) -> impl DoubleEndedIterator<Item = usize> + Clone {
    (0..10).filter(move |member| set >> member & 1 == 1)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Candidates {
    sets: [DigitSet; MAX_LETTERS],
    letter_count: usize,
    /// Set when a line is false outright, which need not be the fault of any one letter.
    is_refuted: bool,
}

impl Candidates {
    pub fn new(sets: &[DigitSet]) -> Self {
        Self {
            sets: std::array::from_fn(|letter| sets.get(letter).copied().unwrap_or(0)),
            letter_count: sets.len(),
            is_refuted: false,
        }
    }

    pub fn sets(&self) -> &[DigitSet] {
        &self.sets[..self.letter_count]
    }

    pub fn of(&self, letter: usize) -> DigitSet {
        self.sets[letter]
    }

    pub fn count(&self, letter: usize) -> u32 {
        self.sets[letter].count_ones()
    }

    /// The digits left, summed over the letters.
    pub fn total(&self) -> u32 {
        self.sets.iter().map(|set| set.count_ones()).sum()
    }

    /// With this letter held to these digits.
    pub fn within(mut self, letter: usize, digits: DigitSet) -> Self {
        self.sets[letter] &= digits;
        self
    }

    pub fn refuted(self) -> Self {
        Self { is_refuted: true, ..self }
    }

    /// What both allow.
    pub fn meet(self, other: &Self) -> Self {
        let sets = std::array::from_fn(|letter| self.sets[letter] & other.sets[letter]);
        Self { sets, is_refuted: self.is_refuted || other.is_refuted, ..self }
    }

    pub fn is_refuted(&self) -> bool {
        self.is_refuted
    }

    pub fn is_impossible(&self) -> bool {
        self.is_refuted || self.sets().contains(&0)
    }

    pub fn is_solved(&self) -> bool {
        !self.is_refuted && self.sets().iter().all(|set| set.is_power_of_two())
    }

    pub fn known(&self) -> Known {
        self.sets.map(|set| set.is_power_of_two().then(|| set.trailing_zeros() as u8))
    }

    pub fn open(&self) -> Letters {
        (0..self.letter_count).filter(|&letter| self.count(letter) > 1).map(|letter| 1 << letter).sum()
    }

    pub fn lowest(&self) -> Digits {
        self.sets.map(|set| set.trailing_zeros().min(9) as u8)
    }

    pub fn highest(&self) -> Digits {
        self.sets.map(|set| set.checked_ilog2().unwrap_or(0) as u8)
    }

    /// Strikes each known digit from the other letters, once.
    pub fn struck(mut self) -> Self {
        for (letter, digit) in self.known().into_iter().enumerate().filter_map(|(letter, digit)| Some((letter, digit?)))
        {
            (0..self.letter_count).filter(|&other| other != letter).for_each(|other| self.sets[other] &= !(1 << digit));
        }
        self
    }

    /// Strikes known digits until no more letters become known.
    pub fn settled(self) -> Self {
        let struck = self.struck();
        if struck == self || struck.is_impossible() { struck } else { struck.settled() }
    }
}
