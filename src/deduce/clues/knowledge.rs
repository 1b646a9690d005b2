//! The values that each letter and each carry may still have.

use crate::puzzle::MAX_LETTERS;

/// A letter, or from [`MAX_LETTERS`] on a carry.
pub type Var = usize;
/// One bit for each [`Var`].
pub type Vars = u64;
/// One bit for each digit, or for each value of a carry.
pub type DigitSet = u16;
/// A value for each [`Var`].
pub type Values = [u8; MOST_VARS];

pub const MOST_VARS: usize = 48;
pub const LETTERS: Vars = (1 << MAX_LETTERS) - 1;
pub const ALL_DIGITS: DigitSet = 0b11_1111_1111;
pub const EVEN: DigitSet = 0b01_0101_0101;

/// 16 × log₂ of the size of a set, and 16 more unless it has one member: settling a letter is worth extra.
const DOUBT: [u32; 17] = [0, 0, 32, 41, 48, 53, 57, 61, 64, 67, 69, 71, 73, 75, 77, 79, 80];
/// A carry is only a means to an end, so it counts less than a letter.
const LETTERS_OVER_CARRIES: u32 = 4;

/// The positions of the bits that are set, from the lowest.
pub fn members(set: impl Into<u64>) -> impl Iterator<Item = usize> + Clone {
    let rests = std::iter::successors(Some(set.into()), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

pub fn is_letter(var: Var) -> bool {
    var < MAX_LETTERS
}

pub fn lowest(set: DigitSet) -> u8 {
    set.trailing_zeros() as u8
}

pub fn highest(set: DigitSet) -> u8 {
    set.checked_ilog2().unwrap_or(0) as u8
}

/// The values from `low` to `high`.
pub fn between(low: i64, high: i64) -> DigitSet {
    (low.max(0)..=high.min(15)).map(|value| 1 << value).sum()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Knowledge {
    /// A place that stands for nothing holds a single value, so it is never open.
    sets: [DigitSet; MOST_VARS],
    letter_count: usize,
    /// Set when a line is false, which need not be the fault of any one letter.
    is_refuted: bool,
}

impl Knowledge {
    /// Every digit for every letter, and no carries.
    pub fn new(letter_count: usize) -> Self {
        let sets = std::array::from_fn(|var| if var < letter_count { ALL_DIGITS } else { 1 });
        Self { sets, letter_count, is_refuted: false }
    }

    pub fn letter_sets(&self) -> &[DigitSet] {
        &self.sets[..self.letter_count]
    }

    pub fn of(&self, var: Var) -> DigitSet {
        self.sets[var]
    }

    pub fn count(&self, var: Var) -> u32 {
        self.sets[var].count_ones()
    }

    /// The ways to give these variables values, even if two letters then share a digit.
    pub fn choices(&self, vars: Vars) -> u32 {
        members(vars).map(|var| self.count(var)).fold(1, u32::saturating_mul)
    }

    pub fn allows(&self, var: Var, value: i64) -> bool {
        (0..16).contains(&value) && self.sets[var] >> value & 1 == 1
    }

    pub fn value(&self, var: Var) -> Option<u8> {
        self.sets[var].is_power_of_two().then(|| lowest(self.sets[var]))
    }

    /// The letter that is known to have this digit.
    pub fn owner(&self, digit: u8) -> Option<Var> {
        self.letter_sets().iter().position(|&set| set == 1 << digit)
    }

    pub fn set(&mut self, var: Var, values: DigitSet) {
        self.sets[var] = values;
    }

    /// With this letter or carry held to these values.
    pub fn within(mut self, var: Var, values: DigitSet) -> Self {
        self.sets[var] &= values;
        self
    }

    pub fn refuted(self) -> Self {
        Self { is_refuted: true, ..self }
    }

    /// With what the other says of these letters and carries added.
    pub fn learning(mut self, other: &Self, vars: Vars) -> Self {
        members(vars).for_each(|var| self.sets[var] &= other.sets[var]);
        self.is_refuted |= other.is_refuted;
        self
    }

    pub fn is_refuted(&self) -> bool {
        self.is_refuted
    }

    pub fn is_impossible(&self) -> bool {
        self.is_refuted || self.sets.contains(&0)
    }

    pub fn is_solved(&self) -> bool {
        !self.is_refuted && self.letter_sets().iter().all(|set| set.is_power_of_two())
    }

    /// Those with more than one value.
    pub fn open(&self) -> Vars {
        self.sets.iter().rev().fold(0, |vars, set| vars << 1 | Vars::from(set & set.wrapping_sub(1) != 0))
    }

    /// Those of which this allows a value that the other does not.
    pub fn wider_than(&self, other: &Self) -> Vars {
        let pairs = self.sets.iter().zip(&other.sets).rev();
        pairs.fold(0, |vars, (own, others)| vars << 1 | Vars::from(own & !others != 0))
    }

    /// The lowest value of each. For those that are known, that is the value.
    pub fn lowest_values(&self) -> Values {
        self.sets.map(lowest)
    }

    /// How far this is from a solution.
    pub fn doubt(&self) -> u32 {
        let sum = |sets: &[DigitSet]| sets.iter().map(|set| DOUBT[set.count_ones() as usize]).sum::<u32>();
        sum(self.letter_sets()) + sum(&self.sets[MAX_LETTERS..]) / LETTERS_OVER_CARRIES
    }

    /// Strikes each known digit from the other letters, once.
    pub fn struck(mut self) -> Self {
        let before = self.sets;
        for letter in (0..self.letter_count).filter(|&letter| before[letter].is_power_of_two()) {
            for other in (0..self.letter_count).filter(|&other| other != letter) {
                self.sets[other] &= !before[letter];
            }
        }
        self
    }

    /// Strikes known digits until no more letters become known.
    pub fn fully_struck(self) -> Self {
        let struck = self.struck();
        if struck.letter_sets() == self.letter_sets() || struck.is_impossible() {
            struck
        } else {
            struck.fully_struck()
        }
    }
}
