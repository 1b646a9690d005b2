//! Calculations in words, whether from a board or from a list of equations.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::symbol::lower_case;
use super::word::{Numeral, Word};

/// As many as there are digits.
pub(crate) const MAX_LETTERS: usize = 10;

/// The digit of each letter.
pub type Solution = BTreeMap<char, u8>;

/// A calculation over ℚ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expression {
    Word(Word),
    Negative(Box<Self>),
    Sum(Vec<Self>),
    /// Factors, and divisors that must not be zero.
    Product(Vec<Self>, Vec<Self>),
    Power(Box<Self>, u16),
}

impl Expression {
    pub fn negated_if(self, is_negative: bool) -> Self {
        if is_negative { Self::Negative(Box::new(self)) } else { self }
    }

    /// A lone factor stays as it is, which spares the search two levels of nesting in most cells.
    pub fn product(mut factors: Vec<Self>, divisors: Vec<Self>) -> Self {
        if factors.len() == 1 && divisors.is_empty() { factors.remove(0) } else { Self::Product(factors, divisors) }
    }

    pub fn words(&self) -> Vec<&Word> {
        match self {
            Self::Word(word) => vec![word],
            Self::Negative(inner) | Self::Power(inner, _) => inner.words(),
            Self::Sum(terms) => terms.iter().flat_map(Self::words).collect(),
            Self::Product(factors, divisors) => factors.iter().chain(divisors).flat_map(Self::words).collect(),
        }
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub fn replace(&self, change: &impl Fn(char) -> char) -> Self {
        let all = |parts: &[Self]| parts.iter().map(|part| part.replace(change)).collect();
        match self {
            Self::Word(word) => Self::Word(word.replace(change)),
            Self::Negative(inner) => Self::Negative(Box::new(inner.replace(change))),
            Self::Sum(terms) => Self::Sum(all(terms)),
            Self::Product(factors, divisors) => Self::Product(all(factors), all(divisors)),
            Self::Power(base, exponent) => Self::Power(Box::new(base.replace(change)), *exponent),
        }
    }
}

impl From<&Numeral> for Expression {
    fn from(numeral: &Numeral) -> Self {
        let divisors = numeral.denominator.iter().cloned().map(Self::Word).collect();
        Self::product(vec![Self::Word(numeral.numerator.clone())], divisors).negated_if(numeral.is_negative)
    }
}

/// Conditions on at most ten letters, which stand for different digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cryptarithm {
    letters: Vec<char>,
    /// The letters that were written in upper case, as they were written.
    capitals: Vec<char>,
    /// Each must be zero.
    conditions: Vec<Expression>,
    /// What each condition is called.
    names: Vec<String>,
}

impl Cryptarithm {
    /// The caller has made sure that there are no more than [`MAX_LETTERS`].
    pub(crate) fn new(named: impl IntoIterator<Item = (String, Expression)>) -> Self {
        let (names, conditions): (Vec<_>, Vec<_>) = named.into_iter().unzip();
        let letters = conditions.iter().flat_map(Expression::words).flat_map(Word::letters).sorted().dedup().collect();
        Self { letters, capitals: Vec::new(), conditions, names }
    }

    /// Notes the case in which these letters were written.
    pub(crate) fn spelled(mut self, written: &[char]) -> Self {
        let is_capital = |letter: &char| lower_case(*letter) != *letter && self.letters.contains(&lower_case(*letter));
        self.capitals = written.iter().copied().filter(is_capital).sorted().collect();
        self
    }

    /// The letter as it was written. Solutions have it in lower case.
    #[allow(dead_code)]
    pub(crate) fn spelling(&self, letter: char) -> char {
        self.capitals.iter().copied().find(|&capital| lower_case(capital) == letter).unwrap_or(letter)
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub(crate) fn replace(&self, change: impl Fn(char) -> char) -> Self {
        let conditions = self.conditions.iter().map(|condition| condition.replace(&change));
        Self::new(self.names.iter().cloned().zip(conditions)).spelled(&self.capitals)
    }

    /// The letters, in alphabetical order.
    pub fn letters(&self) -> &[char] {
        &self.letters
    }

    /// The number of conditions.
    pub fn condition_count(&self) -> usize {
        self.conditions.len()
    }

    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn conditions(&self) -> &[Expression] {
        &self.conditions
    }
}
