//! Numbers written in letters.

use std::fmt;

use num_traits::{One, Signed, Zero};

use super::symbol::{digit_of, is_letter, is_wide, lower_case};
use crate::algebra::{Int, Rational};

/// A whole number written with letters and with given digits. Shapes and emoji count as letters.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word(String);

impl Word {
    /// The word in lower case. `None` unless the text is one or more letters and digits.
    pub fn new(text: &str) -> Option<Self> {
        let is_plain = |symbol: char| symbol.is_ascii_digit() || is_letter(symbol);
        (!text.is_empty() && text.chars().all(is_plain)).then(|| Self::of_symbols(text))
    }

    /// The same for one or more symbols, among which may be hidden digits.
    pub(crate) fn of_symbols(text: &str) -> Self {
        Self(text.chars().map(lower_case).collect())
    }

    /// The letters and digits.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The letters and the hidden digits, with repeats.
    pub fn letters(&self) -> impl Iterator<Item = char> + '_ {
        self.0.chars().filter(|&symbol| digit_of(symbol).is_none())
    }

    /// The first symbol of a word of two or more, which cannot stand for 0.
    pub fn leading(&self) -> Option<char> {
        self.0.chars().next().filter(|first| self.0.len() > first.len_utf8())
    }

    /// The word for a whole number that is not negative.
    pub(crate) fn of(number: impl ToString) -> Self {
        Self(number.to_string())
    }

    /// Each symbol as a word of its own.
    pub(crate) fn symbols(&self) -> Vec<Self> {
        self.0.chars().map(|symbol| Self(symbol.into())).collect()
    }

    /// `None` if nothing is left.
    pub(crate) fn without_last(&self, count: usize) -> Option<Self> {
        let (start, symbol) = self.0.char_indices().nth_back(count)?;
        Some(Self(self.0[..start + symbol.len_utf8()].to_owned()))
    }

    /// The number of letters and digits.
    pub(crate) fn length(&self) -> usize {
        self.0.chars().count()
    }

    /// Whether a symbol of it needs the room of two digits.
    pub(crate) fn is_wide(&self) -> bool {
        self.0.chars().any(is_wide)
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub(crate) fn replace(&self, change: &impl Fn(char) -> char) -> Self {
        Self(self.0.chars().map(change).collect())
    }
}

/// A puzzle's cell: a word or a fraction of words, perhaps negative.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Numeral {
    /// Whether a minus sign stands in front.
    pub is_negative: bool,
    /// The word, or the one above the line.
    pub numerator: Word,
    /// The word below the line.
    pub denominator: Option<Word>,
}

impl Numeral {
    /// The one or two words.
    pub fn words(&self) -> impl Iterator<Item = &Word> {
        std::iter::once(&self.numerator).chain(&self.denominator)
    }

    /// The value, if it is written in digits alone and its denominator is not 0.
    pub fn value(&self) -> Option<Rational> {
        let numerator: Int = self.numerator.0.parse().ok()?;
        let denominator = self.denominator.as_ref().map_or(Ok(Int::one()), |word| word.0.parse()).ok()?;
        (!denominator.is_zero())
            .then(|| Rational::new(if self.is_negative { -numerator } else { numerator }, denominator))
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub(crate) fn replace(&self, change: impl Fn(char) -> char) -> Self {
        Self {
            is_negative: self.is_negative,
            numerator: self.numerator.replace(&change),
            denominator: self.denominator.as_ref().map(|word| word.replace(&change)),
        }
    }
}

impl From<&Rational> for Numeral {
    fn from(value: &Rational) -> Self {
        Self {
            is_negative: value.is_negative(),
            numerator: Word(value.numer().abs().to_string()),
            denominator: (!value.is_integer()).then(|| Word(value.denom().to_string())),
        }
    }
}

impl fmt::Display for Numeral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.is_negative { "-" } else { "" }, self.numerator.0)?;
        self.denominator.iter().try_for_each(|word| write!(f, "/{}", word.0))
    }
}
