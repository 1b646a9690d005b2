//! Equations, letters and digits as they appear inside a sentence.

use std::fmt::Display;

use itertools::Itertools;

use super::candidates::{DigitSet, Known, members};
use super::relation::{Balance, Symbol, WordTerm};
use super::tally::{Product, Tally};
use crate::puzzle::Letters;

/// "a", "a or b", "a, b or c".
pub(super) fn list(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let mut items = items.into_iter().map(|item| item.to_string()).collect_vec();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}

pub(super) fn any_of(digits: DigitSet) -> String {
    list(members(digits), "or")
}

pub(super) fn signed(number: i64) -> String {
    number.to_string().replace('-', "−")
}

/// "row 1", but "the down-left diagonal".
pub(super) fn with_article(line: &str) -> String {
    if line.ends_with(|c: char| c.is_ascii_digit()) { line.to_owned() } else { format!("the {line}") }
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(chars).collect()
}

/// Writes with the known digits in place of their letters. A product always has its `×`, since `3a` is a word.
#[derive(Clone, Copy)]
pub(super) struct Notation<'a> {
    pub names: &'a [char],
    pub known: Known,
}

impl Notation<'_> {
    pub fn letters(&self, letters: Letters) -> String {
        list(members(letters).map(|letter| self.names[letter]).sorted(), "and")
    }

    /// The left and the right side.
    pub fn balance(&self, balance: &Balance) -> [String; 2] {
        let symbol = |symbol: &Symbol| match symbol.resolved(&self.known) {
            Symbol::Letter(letter) => self.names[letter],
            Symbol::Digit(digit) => char::from(b'0' + digit),
        };
        let term = |term: &WordTerm| {
            let number =
                (term.coefficient.abs() != 1 || term.words.is_empty()).then(|| term.coefficient.abs().to_string());
            number.into_iter().chain(term.words.iter().map(|word| word.iter().map(symbol).collect())).join(" × ")
        };
        [true, false].map(|is_left| {
            let side = balance.0.iter().filter(|term| (term.coefficient > 0) == is_left).map(term).join(" + ");
            if side.is_empty() { "0".to_owned() } else { side }
        })
    }

    pub fn tally(&self, tally: &Tally) -> [String; 2] {
        let terms =
            tally.terms().iter().sorted_by_key(|term| (term.0 == Product::default(), std::cmp::Reverse(term.1.abs())));
        let as_words = |&(product, coefficient): &(Product, i64)| WordTerm {
            coefficient,
            words: product.factors().map(|letter| vec![Symbol::Letter(letter)]).collect(),
        };
        self.balance(&Balance(terms.map(as_words).collect()))
    }
}
