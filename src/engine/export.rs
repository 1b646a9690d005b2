//! Documents with an answer key that the search has proven.

use crate::deduce::{Unexplained, demand, explain_in};
use crate::format::{ExportOptions, Format, Item, MAX_SET_PUZZLES, export_items, has_room};
use crate::puzzle::{AnyPuzzle, Puzzle};

/// Where the README's command serves the studio. Links point there unless told otherwise.
pub const LOCAL_SITE: &str = "http://localhost:8080/";

/// A puzzle has no answer to print.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no answer to print for puzzle {number}: {cause}")]
pub struct NoAnswer {
    pub(crate) number: usize,
    pub(crate) cause: Unexplained,
}

/// Why no document was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// Answers were asked for, and a puzzle is not unique.
    #[error(transparent)]
    NoAnswer(#[from] NoAnswer),
    /// A set cannot have this number of puzzles.
    #[error("a set has 1 to {MAX_SET_PUZZLES} puzzles, not {0}")]
    SetSize(usize),
    /// A link or a set would hold more than can be read back.
    #[error("this is too long for a link or a set; shorten its title, or write a file in the text format")]
    TooLong,
}

/// The document of these puzzles. `site` is the address of a hosted studio, which only links use.
pub fn export(puzzles: Vec<Puzzle>, format: Format, with_answers: bool, site: &str) -> Result<String, NoAnswer> {
    let options = ExportOptions { with_answers, site: site.to_owned(), ..ExportOptions::default() };
    write(puzzles.into_iter().map(AnyPuzzle::Board).collect(), format, &options)
}

/// The same for puzzles of either kind, with all options.
///
/// ```
/// use calcrostic::engine::export_with;
/// use calcrostic::format::{ExportOptions, Format, read_any_puzzles, read_set};
///
/// let puzzles = read_any_puzzles("SEND + MORE = MONEY")?.value;
/// let mut options = ExportOptions::default();
/// options.title = "Round 1".to_owned();
/// let file = export_with(puzzles.clone(), Format::Set, &options)?;
/// assert_eq!(read_set(&file)?.map(|set| set.puzzles), Some(puzzles));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn export_with(puzzles: Vec<AnyPuzzle>, format: Format, options: &ExportOptions) -> Result<String, ExportError> {
    if matches!(format, Format::Set | Format::SetLink) && !(1..=MAX_SET_PUZZLES).contains(&puzzles.len()) {
        return Err(ExportError::SetSize(puzzles.len()));
    }
    if !has_room(&puzzles, format, &options.title) {
        return Err(ExportError::TooLong);
    }
    Ok(write(puzzles, format, options)?)
}

fn write(puzzles: Vec<AnyPuzzle>, format: Format, options: &ExportOptions) -> Result<String, NoAnswer> {
    let numbered = |(puzzle, number)| item(puzzle, format, options).map_err(|cause| NoAnswer { number, cause });
    let items = puzzles.into_iter().zip(1..).map(numbered).collect::<Result<Vec<_>, _>>()?;
    Ok(export_items(&items, format, options))
}

fn item(puzzle: AnyPuzzle, format: Format, options: &ExportOptions) -> Result<Item, Unexplained> {
    if !options.with_answers && !options.with_steps {
        return Ok(Item::new(puzzle, None));
    }
    let conditions = puzzle.cryptarithm();
    let mut solutions = conditions.up_to_two_solutions().ok_or(Unexplained::TooLong)?;
    let mut item = match solutions.len() {
        0 => return Err(Unexplained::NoSolution),
        1 => Item::new(puzzle, solutions.pop()),
        _ => return Err(Unexplained::SeveralSolutions),
    };
    if format.is_worksheet() {
        item.level = Some(demand(&conditions, None).level);
        item.steps = if options.with_steps { explain_in(&conditions, &options.language)? } else { Vec::new() };
    }
    Ok(item)
}
