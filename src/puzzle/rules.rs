//! What a puzzle may say besides its conditions: how numbers are written, which solutions count, and what is asked.

use std::ops::RangeInclusive;

use super::expression::Expression;

pub(crate) const BASES: RangeInclusive<u8> = 2..=16;

/// One bit for each digit.
pub(crate) type DigitSet = u16;

/// How a word is read as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Numerals {
    pub base: u8,
    pub allows_leading_zeros: bool,
}

impl Default for Numerals {
    fn default() -> Self {
        Self { base: 10, allows_leading_zeros: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Best {
    Largest,
    Smallest,
}

impl Best {
    pub fn name(self) -> &'static str {
        match self {
            Self::Largest => "largest",
            Self::Smallest => "smallest",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rules {
    pub numerals: Numerals,
    /// The digits that letters may have, if not all. Hidden digits may have any.
    pub digits: Option<RangeInclusive<u8>>,
    /// Only the solutions with the best value of this count.
    pub best: Option<(Best, Expression)>,
    /// What the solver is asked for.
    pub ask: Option<Expression>,
}

impl Rules {
    pub fn all_digits(&self) -> DigitSet {
        (0..self.numerals.base).map(|digit| 1 << digit).sum()
    }

    pub fn digits_of_letters(&self) -> DigitSet {
        self.digits.clone().map_or(self.all_digits(), |digits| digits.map(|digit| 1 << digit).sum())
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub(super) fn replace(&self, change: &dyn Fn(char) -> char) -> Self {
        Self {
            best: self.best.as_ref().map(|(best, value)| (*best, value.replace(change))),
            ask: self.ask.as_ref().map(|value| value.replace(change)),
            ..self.clone()
        }
    }
}
