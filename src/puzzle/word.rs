//! Numbers written in letters.

use std::fmt;

use num_traits::{One, Signed, Zero};

use crate::algebra::{Int, Rational};

/// A whole number written with the letters `a` to `z` and with given digits.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word(String);

impl Word {
    /// The word in lower case. `None` unless the text is one or more ASCII letters and digits.
    pub fn new(text: &str) -> Option<Self> {
        (!text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric()))
            .then(|| Self(text.to_ascii_lowercase()))
    }

    /// The letters and digits.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The letters, with repeats.
    pub fn letters(&self) -> impl Iterator<Item = char> + '_ {
        self.0.chars().filter(char::is_ascii_lowercase)
    }

    /// The first symbol of a word of two or more, which cannot stand for 0.
    pub fn leading(&self) -> Option<char> {
        self.0.chars().next().filter(|_| self.0.len() > 1)
    }

    fn replace(&self, change: &impl Fn(char) -> char) -> Self {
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
