//! Puzzles and operator grids, from any of the forms that are read.

use super::cell::{Words, pin};
use super::error::{Place, ReadError};
use super::header::{self, Header, one_line};
use super::import::{self, latex};
use super::limits::{MAX_CREDITS, MAX_FILE_BYTES};
use super::matrix::{TOO_MANY_ROWS, TOO_MANY_TOKENS};
use super::source::{Span, Token, lines};
use super::{json, link, matrix};
use crate::puzzle::{Board, Grid, Puzzle};

/// A board whose cells are not yet understood.
type Document = (Header, Board<Token>);

/// One letter puzzle, or a board of digits: as text, CSV, TSV, a LaTeX array, JSON or a link.
pub fn read_puzzle(text: &str) -> Result<Puzzle, ReadError> {
    lettered(sole(documents(text)?)?)
}

/// All the puzzles in a file.
pub fn read_puzzles(text: &str) -> Result<Vec<Puzzle>, ReadError> {
    documents(text)?.into_iter().map(lettered).collect()
}

/// An operator grid.
pub fn read_grid(text: &str) -> Result<Grid, ReadError> {
    pinned(sole(documents(text)?)?)
}

/// An operator grid that has equations, as none of its operators is undecided.
pub(super) fn read_placed_grid(text: &str) -> Result<Grid, ReadError> {
    let document = sole(documents(text)?)?;
    require_operators(&document.1, "the solver needs all operators")?;
    pinned(document)
}

/// Points at the cell before the first `?` among the operators.
fn require_operators(tokens: &Board<Token>, rule: &str) -> Result<(), ReadError> {
    let frame = tokens.frame();
    let Some(place) = frame.undecided().first() else { return Ok(()) };
    let cell = &tokens.cells()[place.row / 2 * frame.size() + place.column / 2];
    Err(cell.place.error(format!("next to this cell, a “?” leaves an operator to the generator, but {rule}")))
}

pub(crate) fn read_plain_puzzle(text: &str) -> Result<Puzzle, ReadError> {
    lettered(plain(text)?)
}

pub(super) fn read_plain_grid(text: &str) -> Result<Grid, ReadError> {
    pinned(plain(text)?)
}

fn pinned((_, tokens): Document) -> Result<Grid, ReadError> {
    let mut cells = 0..;
    tokens.try_map(|token| pin(token.span(), cells.next().unwrap_or_default()))
}

/// Only the text format as this program writes it, which is all that links, records and workers get.
fn plain(text: &str) -> Result<Document, ReadError> {
    let lines = lines(text)?;
    let (above, board) = lines.split_at(lines.iter().take_while(|line| header::field(**line).is_some()).count());
    let header = Header::read(above.iter().copied().map(Token::from))?;
    let row = |line: &Span<'_>| line.without_comment().tokens().take(TOO_MANY_TOKENS).map(Token::from).collect();
    let rows = board.iter().take(TOO_MANY_ROWS).map(row).collect();
    let tokens = matrix::read(rows, header.diagonals, lines.last().map_or(Place::START, |last| last.end()))?;
    Ok((header, tokens))
}

/// Whether the text is a board in any form, rather than a list of equations.
pub(super) fn is_board(text: &str) -> Result<bool, ReadError> {
    if json::is_json(text) || link::payloads(text)?.next().is_some() {
        return Ok(true);
    }
    let lines = lines(text)?;
    Ok(latex::is_latex(&lines) || import::is_board(&import::records(&lines)))
}

fn documents(text: &str) -> Result<Vec<Document>, ReadError> {
    if json::is_json(text) {
        return json::read(text, plain);
    }
    let linked = linked_documents(text)?;
    if !linked.is_empty() {
        return Ok(linked);
    }
    let lines = lines(text)?;
    if latex::is_latex(&lines) { latex::read(&lines) } else { import::read(&import::records(&lines)) }
}

fn linked_documents(text: &str) -> Result<Vec<Document>, ReadError> {
    let (mut documents, mut unpacked_bytes) = (Vec::new(), 0);
    for payload in link::payloads(text)? {
        matrix::check_room(documents.len(), payload.place)?;
        let unpacked = link::unpack(payload)?;
        unpacked_bytes += unpacked.len();
        if unpacked_bytes > MAX_FILE_BYTES {
            let cause = format!("together, the links unpack to more than the limit of {} MB", MAX_FILE_BYTES >> 20);
            return Err(payload.place.error(cause));
        }
        documents
            .push(plain(&unpacked).map_err(|error| payload.place.error(format!("in the link’s puzzle, {error}")))?);
    }
    Ok(documents)
}

fn sole(mut documents: Vec<Document>) -> Result<Document, ReadError> {
    match documents.get(1) {
        Some((_, second)) => Err(second.cells()[0]
            .place
            .error(format!("a second board starts here; there are {}, and one is wanted", documents.len()))),
        None => documents.pop().ok_or_else(|| Place::START.error("there is no board")),
    }
}

fn lettered((header, tokens): Document) -> Result<Puzzle, ReadError> {
    if header.title.len() + header.author.len() > MAX_CREDITS {
        let cause = format!("this board’s title and author may have {} kB together, no more", MAX_CREDITS / 1000);
        return Err(tokens.cells()[0].place.error(cause));
    }
    let mut words = Words::default();
    let board = tokens.try_map(|token| match token.text.as_str() {
        "?" => Err(token.place.error("“?” belongs in an operator grid; a puzzle has a word in each cell")),
        _ => words.numeral(token.span()),
    })?;
    require_operators(&tokens, "a puzzle has all its operators")?;
    let mut puzzle = Puzzle::new(board).ok_or_else(|| Place::START.error("there are more than ten letters"))?;
    (puzzle.title, puzzle.author) = (one_line(&header.title), one_line(&header.author));
    Ok(puzzle)
}
