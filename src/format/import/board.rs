//! From the lines of boards, as they are typed or saved, to rows of tokens.

use super::compact;
use super::record::Record;
use crate::format::document::{Document, NO_BOARD};
use crate::format::error::{Place, ReadError};
use crate::format::header::Header;
use crate::format::matrix::{self, Row, TOO_MANY_ROWS};

fn has_operators(records: &[Record<'_>]) -> bool {
    records.iter().any(|record| record.is_header || record.line.text.starts_with('?') || record.is_surely_operators)
        || (records.len() >= 5 && records.iter().skip(1).step_by(2).all(|record| record.is_signs))
}

/// Every board. Each but the first starts with its `name: value` lines.
pub(super) fn read(records: &[Record<'_>]) -> Result<Vec<Document>, ReadError> {
    let last_operators = records.iter().rposition(|record| record.is_signs).unwrap_or(0);
    let mut boards = Vec::new();
    let (mut start, mut has_board) = (0, false);
    for (index, record) in records.iter().enumerate() {
        if has_board && record.is_header && index < last_operators {
            boards.push(read_one(&records[start..index])?);
            matrix::check_room(boards.len(), record.line.place)?;
            (start, has_board) = (index, false);
        } else {
            has_board |= record.is_signs;
        }
    }
    boards.push(read_one(&records[start..])?);
    Ok(boards)
}

/// One board with what stands above it.
fn read_one(records: &[Record<'_>]) -> Result<Document, ReadError> {
    let (above, board) = records.split_at(start_of_board(records)?);
    check_alternation(board)?;
    let header = Header::read(above.iter().map(|record| record.sole_text().unwrap_or_else(|| record.line.into())))?;

    // The number of rows says how many cells a row typed without spaces must have.
    let size = board.len().div_ceil(2);
    let row = |(index, record): (usize, &Record<'_>)| match index % 2 {
        1 => Ok(record.operators()),
        _ => compact::cells(record.tokens().collect(), size),
    };
    let rows = board.iter().enumerate().take(TOO_MANY_ROWS).map(row).collect::<Result<Vec<Row>, ReadError>>()?;
    let tokens = matrix::read(rows, header.diagonals, records.last().map_or(Place::START, |last| last.line.end()))?;
    Ok(Document::of_board(header, tokens))
}

/// What stands before the first row of cells is header or title.
fn start_of_board(records: &[Record<'_>]) -> Result<usize, ReadError> {
    let after_header = records.iter().rposition(|record| record.is_header).map_or(0, |last| last + 1);
    let Some(operators) = records.iter().position(|record| record.is_surely_operators) else { return Ok(after_header) };
    let first_cells = operators.saturating_sub(1);
    if first_cells + 1 < after_header {
        return Err(records[after_header - 1].line.place.error("this line belongs above the board"));
    }
    let width = records[first_cells].tokens().count();
    let before = records.get(after_header..first_cells).unwrap_or_default();
    Ok(after_header + before.iter().take_while(|record| !record.is_signs && !record.is_like_cells(width)).count())
}

/// Points at the place where a row is missing, which the rows' lengths alone would not.
fn check_alternation(board: &[Record<'_>]) -> Result<(), ReadError> {
    if !has_operators(board) {
        return board.first().map_or(Ok(()), |first| Err(first.line.place.error(NO_BOARD)));
    }
    for (index, record) in board.iter().enumerate() {
        let missing = match index % 2 {
            0 if record.is_surely_operators => "cells",
            1 if !record.is_signs && record.is_like_cells(board[index - 1].tokens().count()) => "operators",
            _ => continue,
        };
        return Err(record.line.place.error(format!("a row of {missing} is missing before this one")));
    }
    Ok(())
}
