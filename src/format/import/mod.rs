//! From the many ways in which a board is typed or saved to rows of tokens.

mod compact;
mod delimited;
pub(super) mod latex;

use super::error::{Place, ReadError};
use super::header::{self, Header};
use super::matrix::{self, Row, is_sign};
use super::source::{Span, Token};
use crate::puzzle::Board;

/// A line, and its fields if it comes from a spreadsheet.
pub(super) struct Record<'a> {
    line: Span<'a>,
    fields: Vec<Token>,
}

impl Record<'_> {
    /// What it says as one text, if it has no more than a field, or a name and a value.
    fn sole_text(&self) -> Option<Token> {
        match &self.fields[..] {
            [] => Some(self.line.into()),
            [only] => Some(only.clone()),
            [name, value] if name.text.ends_with(':') => {
                Some(Token { text: format!("{} {}", name.text, value.text), place: name.place })
            }
            _ => None,
        }
    }

    fn is_header(&self) -> bool {
        self.sole_text().is_some_and(|text| header::field(text.span()).is_some())
    }

    fn tokens(&self) -> Row {
        // More than this is too many for any board, and a message need not count them all.
        const MOST: usize = 100;
        match &self.fields[..] {
            [] => self.line.without_comment().tokens().take(MOST).map(Token::from).collect(),
            [only] => only.span().tokens().take(MOST).map(Token::from).collect(),
            fields => fields.iter().take(MOST).cloned().collect(),
        }
    }

    /// The row's signs, with or without spaces between them, if it has nothing else.
    fn signs(&self) -> Option<Row> {
        let tokens = self.tokens();
        tokens
            .iter()
            .all(|token| token.text.len() < 100 && token.text.chars().all(is_sign))
            .then(|| tokens.iter().flat_map(compact::signs).collect())
    }

    /// Whether it is as long as that row of cells, with an operator as every other token.
    fn is_like_cells(&self, row: &Self) -> bool {
        let tokens = self.tokens();
        tokens.len() > 1
            && tokens.len() == row.tokens().len()
            && tokens.iter().skip(1).step_by(2).all(|token| token.text.chars().all(is_sign))
    }

    /// "x - x" may be a row of operators, a row of cells or an equation.
    fn is_surely_operators(&self) -> bool {
        let is_x = |token: &Token| token.text.eq_ignore_ascii_case("x");
        let is_sum_of_xs = |signs: &Row| signs.split(|sign| !is_x(sign)).all(|word| !word.is_empty());
        self.signs().is_some_and(|signs| signs.len() >= 3 && !is_sum_of_xs(&signs))
    }
}

pub(super) fn records<'a>(lines: &[Span<'a>]) -> Vec<Record<'a>> {
    let delimiter = delimited::delimiter(lines);
    let record = |&line: &Span<'a>| match delimiter {
        Some(delimiter) => delimited::fields(line, delimiter).map(|fields| Record { line, fields }),
        None => Some(Record { line, fields: Vec::new() }),
    };
    lines.iter().filter_map(record).collect()
}

pub(super) fn is_board(records: &[Record<'_>]) -> bool {
    records.iter().any(|record| record.is_header() || record.line.text.starts_with('?') || record.is_surely_operators())
        || (records.len() >= 5 && records.iter().skip(1).step_by(2).all(|record| record.signs().is_some()))
}

/// Splits a file of several boards, each of which starts with its `name: value` lines.
pub(super) fn documents<'a, 'text>(records: &'a [Record<'text>]) -> Vec<&'a [Record<'text>]> {
    let mut has_board = false;
    let last_operators = records.iter().rposition(|record| record.signs().is_some()).unwrap_or(0);
    let starts = records.iter().enumerate().filter(|&(index, record)| {
        let is_start = has_board && record.is_header() && index < last_operators;
        has_board = !is_start && (has_board || record.signs().is_some());
        is_start
    });
    let bounds: Vec<usize> = [0].into_iter().chain(starts.map(|start| start.0)).chain([records.len()]).collect();
    bounds.windows(2).map(|bounds| &records[bounds[0]..bounds[1]]).collect()
}

/// One board with what stands above it.
pub(super) fn read(records: &[Record<'_>]) -> Result<(Header, Board<Token>), ReadError> {
    // What stands before the first row of cells is header or title.
    let first_cells = records.iter().position(Record::is_surely_operators).map(|operators| operators.saturating_sub(1));
    let after_header = records.iter().rposition(Record::is_header).map_or(0, |last| last + 1);
    if let Some(late) =
        records[..after_header].last().filter(|_| first_cells.is_some_and(|first| first + 1 < after_header))
    {
        return Err(late.line.place.error("this line belongs above the board"));
    }
    let (before, start) = (&records[after_header..], first_cells.unwrap_or(0).max(after_header));
    let titles = before[..start - after_header]
        .iter()
        .take_while(|record| record.signs().is_none() && !record.is_like_cells(&records[start]));
    let (above, board) = records.split_at(after_header + titles.count());
    check_alternation(board)?;
    let above: Vec<Token> =
        above.iter().map(|record| record.sole_text().unwrap_or_else(|| record.line.into())).collect();
    let header = Header::read(&above)?;

    // The number of rows says how many cells a row typed without spaces must have.
    let size = board.len().div_ceil(2);
    let row = |(index, record): (usize, &Record<'_>)| match index % 2 {
        1 => Ok(record.signs().unwrap_or_else(|| record.tokens())),
        _ => compact::cells(record.tokens(), size),
    };
    let rows = board
        .iter()
        .enumerate()
        .take(2 * crate::puzzle::Frame::SIZES.end())
        .map(row)
        .collect::<Result<Vec<Row>, ReadError>>()?;
    let tokens = matrix::read(rows, header.diagonals, records.last().map_or(Place::START, |last| last.line.end()))?;
    Ok((header, tokens))
}

/// Points at the place where a row is missing, which the rows' lengths alone would not.
fn check_alternation(board: &[Record<'_>]) -> Result<(), ReadError> {
    if !is_board(board) {
        return board
            .first()
            .map_or(Ok(()), |first| Err(first.line.place.error("this is not a board: it has no row of operators")));
    }
    for (index, record) in board.iter().enumerate() {
        let missing = match index % 2 {
            0 if record.is_surely_operators() => "cells",
            1 if record.signs().is_none() && record.is_like_cells(&board[index - 1]) => "operators",
            _ => continue,
        };
        return Err(record.line.place.error(format!("a row of {missing} is missing before this one")));
    }
    Ok(())
}
