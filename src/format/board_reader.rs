//! Puzzles and operator grids from the text format.

use super::cell::{Words, pin};
use super::error::{Place, ReadError};
use super::header::Header;
use super::json;
use super::matrix::{self, Row};
use super::source::{Span, lines};
use crate::puzzle::{Board, Grid, Puzzle};

/// A letter puzzle, in the text format or as JSON.
pub fn read_puzzle(text: &str) -> Result<Puzzle, ReadError> {
    if json::is_json(text) {
        return json::read(text, lettered);
    }
    let (header, tokens) = read_tokens(text)?;
    lettered(header, &tokens)
}

/// An operator grid.
pub fn read_grid(text: &str) -> Result<Grid, ReadError> {
    read_tokens(text)?.1.try_map(|token| pin(*token))
}

fn read_tokens(text: &str) -> Result<(Header, Board<Span<'_>>), ReadError> {
    let lines = lines(text)?;
    let (header, rest) = Header::read(&lines)?;
    let rows: Vec<Row<'_>> = rest.iter().map(|line| line.without_comment().tokens().collect()).collect();
    let tokens = matrix::read(&rows, header.diagonals, lines.last().map_or(Place::START, |line| line.end()))?;
    Ok((header, tokens))
}

fn lettered(header: Header, tokens: &Board<Span<'_>>) -> Result<Puzzle, ReadError> {
    let mut words = Words::default();
    let board = tokens.try_map(|token| match token.text {
        "?" => Err(token.place.error("“?” belongs in an operator grid; a puzzle has a word in each cell")),
        _ => words.numeral(*token),
    })?;
    let mut puzzle = Puzzle::new(board).ok_or_else(|| Place::START.error("there are more than ten letters"))?;
    (puzzle.title, puzzle.author) = (header.title, header.author);
    Ok(puzzle)
}
