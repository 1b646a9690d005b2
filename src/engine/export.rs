//! Documents with an answer key that the search has proven.

use crate::deduce::{Level, Unexplained, demand};
use crate::format::{Format, export_graded};
use crate::puzzle::{AnyPuzzle, Puzzle};

/// A puzzle has no answer to print.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no answer to print for puzzle {number}: {cause}")]
pub struct NoAnswer {
    number: usize,
    cause: Unexplained,
}

/// The document of these puzzles. `site` is the address of a hosted studio, which only links use.
pub fn export(puzzles: Vec<Puzzle>, format: Format, with_answers: bool, site: &str) -> Result<String, NoAnswer> {
    export_any(puzzles.into_iter().map(AnyPuzzle::Board).collect(), format, with_answers, site)
}

/// The same for puzzles of either kind.
#[doc(hidden)]
pub fn export_any(puzzles: Vec<AnyPuzzle>, format: Format, with_answers: bool, site: &str) -> Result<String, NoAnswer> {
    let entry = |(puzzle, number): (AnyPuzzle, usize)| {
        let mut solutions =
            if with_answers { puzzle.cryptarithm().some_solutions(2) } else { return Ok((puzzle, None)) };
        match solutions.len() {
            0 => Err(NoAnswer { number, cause: Unexplained::NoSolution }),
            1 => Ok((puzzle, solutions.pop())),
            _ => Err(NoAnswer { number, cause: Unexplained::SeveralSolutions }),
        }
    };
    let entries = puzzles.into_iter().zip(1..).map(entry).collect::<Result<Vec<_>, _>>()?;
    let in_key = entries.iter().filter(|_| with_answers && format.shows_levels());
    let levels: Vec<&str> = in_key.map(|entry| demand(&entry.0.cryptarithm(), Level::Hard).level.name()).collect();
    Ok(export_graded(&entries, &levels, format, site))
}

/// Where the README's command serves the studio. Links point there unless told otherwise.
pub const LOCAL_SITE: &str = "http://localhost:8080/";
