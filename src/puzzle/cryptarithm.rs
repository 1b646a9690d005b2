//! Calculations in words, whether from a board or from a list of equations.

use std::collections::BTreeMap;

use itertools::Itertools;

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
        Self { letters, conditions, names }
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
