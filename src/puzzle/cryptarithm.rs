//! Calculations in words, whether from a board or from a list of equations.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::expression::Expression;
use super::line_name::LineName;
use super::piece::write_pieces;
use super::rules::{DigitSet, Rules};
use super::symbol::{is_hidden, lower_case};
use super::word::Word;
use crate::algebra::Rational;

/// As many as there are digits in base 10.
pub(crate) const MAX_LETTERS: usize = 10;

/// The digit of each letter.
pub type Solution = BTreeMap<char, u8>;

/// Conditions on letters, which stand for different digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cryptarithm {
    letters: Box<[char]>,
    /// The letters that were written in upper case, as they were written.
    capitals: Box<[char]>,
    /// Each must be zero.
    conditions: Box<[Expression]>,
    /// What each condition is called.
    names: Box<[LineName]>,
    /// A board's lines as they are read. The conditions do not keep the order of `×` and `÷`.
    quotes: Box<[String]>,
    rules: Rules,
}

impl Cryptarithm {
    /// The caller has made sure that there are no more letters than digits.
    pub(crate) fn new(named: impl IntoIterator<Item = (LineName, Expression)>) -> Self {
        let (names, conditions): (Vec<_>, Vec<_>) = named.into_iter().unzip();
        let letters = conditions.iter().flat_map(Expression::words).flat_map(Word::letters).sorted().dedup().collect();
        Self {
            letters,
            capitals: Box::default(),
            conditions: conditions.into(),
            names: names.into(),
            quotes: Box::default(),
            rules: Rules::default(),
        }
    }

    /// With each condition named by its number.
    pub(crate) fn listed(conditions: Vec<Expression>) -> Self {
        let named = |(condition, number): (Expression, usize)| {
            let kind = match condition {
                Expression::Comparison(..) => "comparison",
                Expression::Property(..) => "condition",
                _ => "equation",
            };
            (LineName { kind, number: Some(number) }, condition)
        };
        Self::new(conditions.into_iter().zip(1..).map(named))
    }

    /// Notes the case in which these letters were written.
    pub(crate) fn spelled(mut self, written: &[char]) -> Self {
        let is_capital = |letter: &char| lower_case(*letter) != *letter && self.letters.contains(&lower_case(*letter));
        self.capitals = written.iter().copied().filter(is_capital).sorted().collect();
        self
    }

    /// The caller has made sure that they are about its letters.
    pub(crate) fn under(self, rules: Rules) -> Self {
        Self { rules, ..self }
    }

    /// Other conditions, listed, in the same spelling and under the same rules.
    pub(crate) fn with_conditions(&self, conditions: Vec<Expression>) -> Self {
        Self::listed(conditions).spelled(&self.capitals).under(self.rules.clone())
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
    }

    pub(crate) fn has_hidden_digits(&self) -> bool {
        self.letters.iter().copied().any(is_hidden)
    }

    /// The digits that the rules leave to each of its letters.
    pub(crate) fn allowed_digits(&self) -> Vec<DigitSet> {
        let words = self.conditions.iter().flat_map(Expression::words);
        let leading = words.filter_map(Word::leading).filter(|_| !self.rules.numerals.allows_leading_zeros);
        let leading = leading.sorted().dedup().collect_vec();
        let allowed = |letter: &char| {
            let digits = if is_hidden(*letter) { self.rules.all_digits() } else { self.rules.digits_of_letters() };
            digits & !DigitSet::from(leading.contains(letter))
        };
        self.letters.iter().map(allowed).collect()
    }

    /// Whether the condition with this index is true when each of its letters has this digit.
    pub(crate) fn holds(&self, condition: usize, digit_of: &dyn Fn(char) -> u8) -> bool {
        self.conditions[condition].holds(self.rules.numerals, digit_of)
    }

    /// `None` where it is not defined.
    pub(crate) fn value_of(&self, calculation: &Expression, digit_of: &dyn Fn(char) -> u8) -> Option<Rational> {
        Some(calculation.value(self.rules.numerals, digit_of)?.reduced())
    }

    /// The value that is asked for, if there is one.
    pub(crate) fn asked(&self, solution: &Solution) -> Option<Rational> {
        self.value_of(self.rules.ask.as_ref()?, &|letter| solution.get(&letter).copied().unwrap_or(0))
    }

    pub(super) fn quoted(self, quotes: Box<[String]>) -> Self {
        Self { quotes, ..self }
    }

    /// The condition with this index as it stands in the puzzle.
    pub(crate) fn quote(&self, condition: usize) -> String {
        self.quotes.get(condition).cloned().unwrap_or_else(|| self.written(condition))
    }

    /// The letter as it was written. Solutions have it in lower case.
    pub(crate) fn spelling(&self, letter: char) -> char {
        self.capitals.iter().copied().find(|&capital| lower_case(capital) == letter).unwrap_or(letter)
    }

    /// The condition with this index as text, with its letters as they were written.
    pub(crate) fn written(&self, condition: usize) -> String {
        write_pieces(&self.conditions[condition].pieces(), &|letter| self.spelling(letter))
    }

    /// The conditions with these indices alone, with nothing asked of their solutions.
    pub(crate) fn only(&self, indices: &[usize]) -> Self {
        Self::new(indices.iter().map(|&index| (self.names[index], self.conditions[index].clone()))).under(Rules {
            best: None,
            ask: None,
            ..self.rules.clone()
        })
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub(crate) fn replace(&self, change: impl Fn(char) -> char) -> Self {
        let conditions = self.conditions.iter().map(|condition| condition.replace(&change));
        Self::new(self.names.iter().copied().zip(conditions)).spelled(&self.capitals).under(self.rules.replace(&change))
    }

    /// The letters, in alphabetical order. Hidden digits count among them, as `①`, `②`, ….
    pub fn letters(&self) -> &[char] {
        &self.letters
    }

    /// The number of conditions.
    pub fn condition_count(&self) -> usize {
        self.conditions.len()
    }

    pub(crate) fn names(&self) -> &[LineName] {
        &self.names
    }

    pub(crate) fn conditions(&self) -> &[Expression] {
        &self.conditions
    }
}
