//! Puzzles and operator grids, from any of the forms that are read.

use super::document::Document;
use super::error::{Place, ReadError};
use super::import::{self, Wanted, latex};
use super::limits::{MAX_FILE_BYTES, MAX_LINK_TEXT};
use super::source::{Span, lines, lines_and};
use super::warning::{Warned, Warnings};
use super::{header, json, link, matrix, set};
use crate::puzzle::{AnyPuzzle, Cryptarithm, Grid, Puzzle, lower_case};

/// Each Latin capital, followed by the Cyrillic and Greek ones that look the same.
const LOOKALIKES: &str = "AАΑ BВΒ CС EЕΕ HНΗ IІΙ KКΚ MМΜ NΝ OОΟ PРΡ TТΤ XХΧ YУΥ ZΖ";

/// One letter puzzle on a board, or a board of digits: as text, a table, a LaTeX array, JSON or a link.
pub fn read_puzzle(text: &str) -> Result<Puzzle, ReadError> {
    Ok(sole(read(text, Wanted::Board, Document::into_board_puzzle)?)?.value)
}

/// All the puzzles in a file of boards.
pub fn read_puzzles(text: &str) -> Result<Vec<Puzzle>, ReadError> {
    Ok(all(read(text, Wanted::Board, Document::into_board_puzzle)?).value)
}

/// An operator grid.
pub fn read_grid(text: &str) -> Result<Grid, ReadError> {
    Ok(read_grid_with_warnings(text)?.value)
}

/// The same, with a sentence for each doubt about the input.
pub fn read_grid_with_warnings(text: &str) -> Result<Warned<Grid>, ReadError> {
    sole(read(text, Wanted::Board, Document::into_grid)?)
}

/// An operator grid for the solver, which needs all its operators.
pub(super) fn read_placed_grid(text: &str) -> Result<Warned<Grid>, ReadError> {
    sole(read(text, Wanted::Board, Document::into_placed_grid)?)
}

/// The conditions of a board, of an equation list, or of a calculation in columns.
pub fn read_cryptarithm(text: &str) -> Result<Cryptarithm, ReadError> {
    Ok(read_cryptarithm_with_warnings(text)?.value)
}

/// The same, and what in the text may have been meant otherwise.
pub fn read_cryptarithm_with_warnings(text: &str) -> Result<Warned<Cryptarithm>, ReadError> {
    Ok(read_any_puzzle(text)?.map(|puzzle| puzzle.cryptarithm()))
}

/// One puzzle of either kind.
pub fn read_any_puzzle(text: &str) -> Result<Warned<AnyPuzzle>, ReadError> {
    let mut puzzle = sole(read(text, Wanted::Any, Document::into_puzzle)?)?;
    puzzle.warnings.extend(doubt_on_letters(&puzzle.value));
    Ok(puzzle)
}

/// All the puzzles in a file, of either kind.
pub fn read_any_puzzles(text: &str) -> Result<Warned<Vec<AnyPuzzle>>, ReadError> {
    let mut puzzles = all(read(text, Wanted::Any, Document::into_puzzle)?);
    puzzles.warnings.extend(puzzles.value.iter().find_map(doubt_on_letters));
    Ok(puzzles)
}

/// A line of a file, read as a puzzle of its own.
#[derive(Debug)]
pub struct OwnLine<'a> {
    pub number: usize,
    pub text: &'a str,
    pub puzzle: Result<Warned<AnyPuzzle>, ReadError>,
}

/// Each line but for comments, code fences and `name: value` lines.
pub fn read_each_line(text: &str) -> Result<impl Iterator<Item = OwnLine<'_>>, ReadError> {
    let lines = lines(text)?.into_iter().filter(|line| header::field(*line).is_none() && !import::is_fence(line.text));
    Ok(lines.map(|line| OwnLine { number: line.place.line, text: line.text, puzzle: read_line(line) }))
}

fn read_line(line: Span<'_>) -> Result<Warned<AnyPuzzle>, ReadError> {
    if json::is_json(line.text) || link::payload(line).is_some() {
        return read_any_puzzle(line.text).map_err(|error| ReadError { line: line.place.line, ..error });
    }
    let mut warnings = Warnings::default();
    let documents = import::read_leniently(&[line], Wanted::Any, &mut warnings)?;
    sole(converted(documents, Document::into_puzzle, warnings)?)
}

/// Whether the text is a board in any form but LaTeX, rather than equations.
pub(super) fn is_board(text: &str) -> Result<bool, ReadError> {
    Ok(json::is_json(text) || link::payloads(text)?.next().is_some() || import::is_board(&lines(text)?))
}

/// What a file holds, each with the place where it starts.
type Contents<T> = Warned<Vec<(Place, T)>>;
type Meaning<T> = fn(Document) -> Result<T, ReadError>;

fn read<T>(text: &str, wanted: Wanted, meaning: Meaning<T>) -> Result<Contents<T>, ReadError> {
    let mut warnings = Warnings::default();
    let mut documents = match set::read_documents(text)? {
        Some((_, documents)) => documents,
        None if json::is_json(text) => json::read(text)?,
        None => linked_documents(text)?,
    };
    if documents.is_empty() {
        let is_typed = wanted == Wanted::Any && text.len() <= MAX_LINK_TEXT;
        let is_content = |line: &str| is_typed && import::may_start_with_hidden_digit(line);
        let with_hashes = lines_and(text, is_content)?;
        let lines: Vec<_> = with_hashes.iter().copied().filter(|line| !line.text.starts_with('#')).collect();
        let has_rule = || wanted == Wanted::Any && lines.iter().any(|line| import::is_like_rule(*line));
        if latex::is_latex(&lines) {
            documents = latex::read(&lines).or_else(|error| {
                let list = (wanted == Wanted::Any).then(|| import::read_latex_list(&lines, &mut warnings));
                list.flatten().map(|list| vec![list]).ok_or(error)
            })?;
        } else if let Ok(boards) =
            import::read_boards(&lines).and_then(|boards| converted(boards, meaning, Warnings::default()))
            && !boards.value.is_empty()
            && !has_rule()
        {
            // What is a board as it stands is not touched, so `---` stays a row of operators.
            return Ok(boards);
        } else {
            documents = import::read_leniently(&with_hashes, wanted, &mut warnings)?;
        }
    }
    converted(documents, meaning, warnings)
}

fn converted<T>(
    documents: Vec<Document>,
    meaning: Meaning<T>,
    mut warnings: Warnings,
) -> Result<Contents<T>, ReadError> {
    for Document { header, .. } in &documents {
        if let Some(place) = header.bare_title {
            import::doubt_title(Span { text: &header.title, place }, &mut warnings);
        }
    }
    let placed = documents.into_iter().map(|document| Ok((document.place(), meaning(document)?)));
    Ok(warnings.on(placed.collect::<Result<_, _>>()?))
}

fn linked_documents(text: &str) -> Result<Vec<Document>, ReadError> {
    let (mut documents, mut unpacked_bytes) = (Vec::new(), 0);
    for payload in link::payloads(text)? {
        matrix::check_room(documents.len(), payload.place)?;
        let unpacked = link::unpack(payload, MAX_LINK_TEXT)?;
        unpacked_bytes += unpacked.len();
        if unpacked_bytes > MAX_FILE_BYTES {
            let cause = format!("together, the links unpack to more than the limit of {} MB", MAX_FILE_BYTES >> 20);
            return Err(payload.place.error(cause));
        }
        let refusal = |error| payload.place.error(format!("in the link’s puzzle, {error}"));
        documents.push(Document::plain(&unpacked).map_err(refusal)?);
    }
    Ok(documents)
}

fn all<T>(contents: Contents<T>) -> Warned<Vec<T>> {
    contents.map(|placed| placed.into_iter().map(|(_, value)| value).collect())
}

fn sole<T>(Warned { value: mut placed, warnings }: Contents<T>) -> Result<Warned<T>, ReadError> {
    if let Some((second, _)) = placed.get(1) {
        return Err(second.error(format!("a second puzzle starts here; there are {}, and one is wanted", placed.len())));
    }
    let (_, value) = placed.pop().ok_or_else(|| Place::START.error("there is no puzzle"))?;
    Ok(Warned { value, warnings })
}

fn doubt_on_letters(puzzle: &AnyPuzzle) -> Option<String> {
    let letters = puzzle.letters();
    if letters.iter().all(char::is_ascii) {
        return None;
    }
    // Read as Windows-1252, the Cyrillic and Greek code pages give just these letters.
    if letters.len() > 2 && letters.iter().all(|letter| ('ß'..='ÿ').contains(letter)) {
        return Some("All letters have accents. If they are of another alphabet, save the file as UTF-8.".to_owned());
    }
    LOOKALIKES.split(' ').find_map(|alike| {
        let mut used = alike.chars().filter(|&letter| letters.contains(&lower_case(letter)));
        let (one, other) = (used.next()?, used.next()?);
        Some(format!("“{one}” and “{other}” look alike, but are of different alphabets, and are read as two letters."))
    })
}
