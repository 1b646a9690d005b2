//! From rows of tokens to a frame with a token in each cell.

use super::error::{Place, ReadError, quoted};
use super::limits::MAX_PUZZLES;
use super::source::Token;
use crate::puzzle::{Board, Diagonals, Form, Frame, Operator, Position};

/// The tokens of one row. There is at least one.
pub(super) type Row = Vec<Token>;

/// More than any board has. A reader stops gathering there, and leaves the refusal to [`read`].
pub(super) const TOO_MANY_ROWS: usize = 2 * *Frame::SIZES.end();
pub(super) const TOO_MANY_TOKENS: usize = 100;

/// Refuses the board at this place if as many as a file may hold have been read.
pub(super) fn check_room(boards_read: usize, place: Place) -> Result<(), ReadError> {
    if boards_read >= MAX_PUZZLES {
        return Err(place.error(format!("a file may hold {MAX_PUZZLES} puzzles, no more")));
    }
    Ok(())
}

/// An operator, the `?` of an undecided one, or the dot of an unused crossing.
pub(super) fn is_sign(sign: char) -> bool {
    matches!(sign, '.' | '?') || Operator::from_char(sign).is_some()
}

fn is_unused(token: &Token) -> bool {
    matches!(token.text.as_str(), "." | "")
}

fn operator(token: &str) -> Option<Operator> {
    let mut chars = token.chars();
    chars.next().filter(|_| chars.next().is_none()).and_then(Operator::from_char)
}

/// `end` is where the input ends, for a board without rows.
pub(super) fn read(rows: Vec<Row>, diagonals: Option<Diagonals>, end: Place) -> Result<Board<Token>, ReadError> {
    let size = check_shape(&rows, end)?;
    let token_at = |Position { row, column }| match &rows[row] {
        tokens if tokens.len() > size => Some(&tokens[column]),
        tokens => column.is_multiple_of(2).then(|| &tokens[column / 2]),
    };
    let tokens = || rows.iter().flatten();
    let is_used = |row: &Row| row.len() > size && row.iter().skip(1).step_by(2).any(|crossing| !is_unused(crossing));
    let has_crossings = rows.iter().skip(1).step_by(2).any(is_used);
    let equals = tokens().find(|token| token.text == "=");
    let diagonals = diagonals.unwrap_or(match () {
        () if !has_crossings => Diagonals::None,
        () if equals.is_some() || tokens().any(is_unused) => Diagonals::Main,
        () => Diagonals::All,
    });
    let form = if equals.is_some() { Form::Classic } else { Form::Zero };
    let mut frame =
        Frame::new(size, form, diagonals).map_err(|error| equals.unwrap_or(&rows[0][0]).place.error(error))?;

    for position in frame.positions().filter(|position| !position.is_cell()) {
        match token_at(position) {
            Some(token) => place_operator(&mut frame, position, token)?,
            None if diagonals == Diagonals::None => {}
            None => {
                let cause = format!(
                    "with “diagonals: {}” an operator row has {} tokens, but this one has {size}",
                    diagonals.name(),
                    frame.width()
                );
                return Err(rows[position.row][0].place.error(cause));
            }
        }
    }
    Ok(Board::new(frame, |cell| rows[cell / size * 2][cell % size * 2].clone()))
}

fn place_operator(frame: &mut Frame, position: Position, token: &Token) -> Result<(), ReadError> {
    if token.text == "?" {
        // Where there is no choice, as at an unused crossing, there is nothing to leave open.
        frame.leave_undecided(position);
        return Ok(());
    }
    let cause = match (frame.operator(position), operator(&token.text)) {
        (None, Some(_)) | (Some(Operator::Equals), Some(Operator::Equals)) => return Ok(()),
        (None, None) if is_unused(token) => return Ok(()),
        (Some(_), Some(given)) if frame.set(position, given) => return Ok(()),
        (Some(_), None) if is_unused(token) => "a line passes here, so an operator is missing".to_owned(),
        (Some(Operator::Equals), _) => {
            format!("in the classic form each line’s last operator is “=”, not {}", quoted(&token.text))
        }
        (_, Some(_)) => "“=” can only be the last operator of a line".to_owned(),
        (_, None) => format!("an operator (+ - × ÷) belongs here, not {}", quoted(&token.text)),
    };
    Err(token.place.error(cause))
}

fn token_count(count: usize) -> String {
    if count < TOO_MANY_TOKENS { count.to_string() } else { format!("{TOO_MANY_TOKENS} or more") }
}

/// The number of cells a side.
fn check_shape(rows: &[Row], end: Place) -> Result<usize, ReadError> {
    let Some(first) = rows.first() else { return Err(end.error("the board is missing")) };
    // Where the rows disagree, believe the majority, so that the message points at the odd one out.
    let votes = |width: &usize| {
        rows.iter().step_by(2).filter(|row| row.len() == *width).count() + usize::from(rows.len() == *width)
    };
    let width = rows.iter().step_by(2).take(Frame::SIZES.end() + 1).map(Vec::len).rev().max_by_key(votes).unwrap_or(0);
    let size = width.div_ceil(2);
    if width.is_multiple_of(2) || !Frame::SIZES.contains(&size) {
        let row = rows.iter().find(|row| row.len() == width).unwrap_or(first);
        return Err(row[0].place.error(format!(
            "a row has 3 to 9 cells with operators between them, so 5, 7, … or 17 tokens; this one has {}",
            token_count(width)
        )));
    }
    let operator_rows = || rows.iter().skip(1).step_by(2);
    let has_crossings =
        2 * operator_rows().filter(|row| 2 * row.len() > size + width).count() >= operator_rows().count();
    for (index, row) in rows.iter().enumerate().take(width) {
        let expected = if index % 2 == 1 && !has_crossings { size } else { width };
        if row.len() != expected {
            let place = row.get(expected).map_or_else(|| row[row.len() - 1].span().end(), |extra| extra.place);
            let kind = if index % 2 == 1 { "operators" } else { "cells" };
            return Err(place.error(format!(
                "this row of {kind} has {} tokens, but {expected} are expected",
                token_count(row.len())
            )));
        }
    }
    let shape = format!("a board of {size} × {size} cells has {width} rows");
    match rows.get(width) {
        Some(extra) => Err(extra[0].place.error(format!("{shape}, and this is one more"))),
        None if rows.len() < width => Err(end.error(format!("{shape}, but it ends after {}", rows.len()))),
        None => Ok(size),
    }
}
