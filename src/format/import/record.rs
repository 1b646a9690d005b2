//! One line of a file, and what it looks like.

use itertools::{Either, Itertools};

use super::compact;
use super::delimited::{self, Fields};
use crate::format::header;
use crate::format::matrix::{Row, TOO_MANY_TOKENS, is_sign};
use crate::format::source::{Span, Token};

/// A line, and its fields if it comes from a spreadsheet.
pub(super) struct Record<'a> {
    pub(super) line: Span<'a>,
    fields: Option<Fields<'a>>,
    /// Whether it is a `name: value` line.
    pub(super) is_header: bool,
    /// Whether it has only signs, with or without spaces between them.
    pub(super) is_signs: bool,
    /// Having only signs is not enough, as "x - x" may be a row of operators, a row of cells or an equation.
    pub(super) is_surely_operators: bool,
}

pub(super) fn records<'a>(lines: &[Span<'a>]) -> Vec<Record<'a>> {
    let delimiter = delimited::delimiter(lines);
    let record = |&line: &Span<'a>| match delimiter {
        Some(delimiter) => Fields::new(line, delimiter).map(|fields| Record::new(line, Some(fields))),
        None => Some(Record::new(line, None)),
    };
    lines.iter().filter_map(record).collect()
}

impl<'a> Record<'a> {
    fn new(line: Span<'a>, fields: Option<Fields<'a>>) -> Self {
        let mut record = Self { line, fields, is_header: false, is_signs: false, is_surely_operators: false };
        record.is_header = match fields {
            Some(_) => record.sole_text().is_some_and(|text| header::field(text.span()).is_some()),
            None => header::field(line).is_some(),
        };
        if let Some(signs) = record.sign_text() {
            let is_sum_of_xs = signs.split(|sign| !matches!(sign, 'x' | 'X')).all(|word| !word.is_empty());
            // So may "? + ?" be a row of open cells.
            let is_open_cells = signs.contains('?') && signs.chars().step_by(2).all(|sign| sign == '?');
            record.is_signs = true;
            record.is_surely_operators = signs.chars().count() >= 3 && !is_sum_of_xs && !is_open_cells;
        }
        record
    }

    /// What it says as one text, if it has no more than a field, or a name and a value.
    pub(super) fn sole_text(&self) -> Option<Token> {
        let Some(fields) = self.fields else { return Some(self.line.into()) };
        if fields.count() == 1 {
            return fields.tokens().next();
        }
        let (name, value) = fields.tokens().collect_tuple()?;
        name.text.ends_with(':').then(|| Token { text: format!("{} {}", name.text, value.text), place: name.place })
    }

    pub(super) fn tokens(&self) -> impl Iterator<Item = Token> {
        let tokens = match self.fields {
            None => Either::Left(self.line.without_comment().tokens().map(Token::from)),
            Some(fields) if fields.count() > 1 => Either::Right(Either::Left(fields.tokens())),
            Some(fields) => Either::Right(Either::Right(fields.tokens().flat_map(|only| words(&only)))),
        };
        tokens.take(TOO_MANY_TOKENS)
    }

    /// The tokens, or each sign as one if it has only signs.
    pub(super) fn operators(&self) -> Row {
        if self.is_signs {
            self.tokens().flat_map(|token| compact::signs(&token)).collect()
        } else {
            self.tokens().collect()
        }
    }

    /// Whether it is as long as a row of cells with this many tokens, with an operator as every other token.
    pub(super) fn is_like_cells(&self, width: usize) -> bool {
        width > 1
            && self.tokens().count() == width
            && self.tokens().skip(1).step_by(2).all(|token| token.text.chars().all(is_sign))
    }

    /// Its signs, with a dot for an empty field. `None` if it has anything else, or too many for a board.
    fn sign_text(&self) -> Option<String> {
        let mut signs = String::new();
        let mut count = 0;
        for token in self.tokens() {
            let text = if token.text.is_empty() { "." } else { &token.text };
            count += text.chars().count();
            if count >= TOO_MANY_TOKENS || !text.chars().all(is_sign) {
                return None;
            }
            signs += text;
        }
        Some(signs)
    }
}

fn words(field: &Token) -> Row {
    field.span().tokens().take(TOO_MANY_TOKENS).map(Token::from).collect()
}
