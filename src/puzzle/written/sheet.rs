//! Squared paper with a symbol in each square.

use std::ops::Range;

use crate::puzzle::word::Word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sheet {
    pub width: usize,
    pub rows: Vec<SheetRow>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SheetRow {
    /// For each column a letter, a digit, one of `+ − × )`, or a space.
    pub symbols: Vec<char>,
    /// The columns that have a line above them.
    pub rule_above: Range<usize>,
}

impl Sheet {
    pub(super) fn new(width: usize) -> Self {
        Self { width, rows: Vec::new() }
    }

    /// Adds a row with the word, which ends this many columns from the right.
    pub(super) fn push(&mut self, word: &Word, shift: usize) -> &mut SheetRow {
        let mut symbols = vec![' '; self.width];
        for (square, symbol) in symbols.iter_mut().rev().skip(shift).zip(word.as_str().chars().rev()) {
            *square = symbol;
        }
        let index = self.rows.len();
        self.rows.push(SheetRow { symbols, rule_above: 0..0 });
        &mut self.rows[index]
    }
}
