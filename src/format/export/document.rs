//! What the formats have in common: their input, their facts, and the wording of a sheet.

use itertools::Itertools;

use crate::puzzle::{AnyPuzzle, Diagonals, Form, Frame, Puzzle, Solution};

/// A puzzle, with its solution if the document is to show it.
pub type Entry = (Puzzle, Option<Solution>);
pub(crate) type AnyEntry = (AnyPuzzle, Option<Solution>);

/// What a document is written from.
pub(super) struct Contents<'a> {
    pub entries: &'a [AnyEntry],
    /// One for each entry, or none.
    pub levels: &'a [&'a str],
    /// The address of a hosted studio.
    pub site: &'a str,
}

/// What is known of a format without writing a document.
pub(super) struct Facts {
    pub title: &'static str,
    pub extension: &'static str,
    pub media_type: &'static str,
    pub shows_levels: bool,
}

/// "a=1 b=2", with these joints.
#[doc(hidden)]
pub fn digits(solution: &Solution, equals: &str, separator: &str) -> String {
    solution.iter().map(|(letter, digit)| format!("{letter}{equals}{digit}")).join(separator)
}

/// A name for a download, without its extension, that is harmless on any system.
#[doc(hidden)]
pub fn file_stem(title: &str) -> String {
    const LONGEST: usize = 50;
    let short: String = title.chars().take(LONGEST).collect();
    std::iter::once("calcrostic")
        .chain(short.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()))
        .join("-")
}

/// The title, numbered if there are several puzzles.
pub(super) fn heading(entries: &[AnyEntry], index: usize) -> String {
    match (entries[index].0.title(), entries.len()) {
        ("", 1) if entries[index].0.as_board().is_none() => "Cryptarithm".to_owned(),
        ("", 1) => "Calcrostic".to_owned(),
        ("", _) => format!("Puzzle {}", index + 1),
        (title, 1) => title.to_owned(),
        (title, _) => format!("{}. {title}", index + 1),
    }
}

pub(super) fn key_heading(entries: &[AnyEntry], levels: &[&str], index: usize) -> String {
    heading(entries, index) + &levels.get(index).map(|level| format!(" ({level})")).unwrap_or_default()
}

const RULES: &str = "Each letter stands for a digit, and different letters for different digits. \
    No number of two or more digits starts with 0.";
const BOARD_RULES: &str = "Rows are read from left to right, columns and diagonals from top to bottom. Do × and ÷ before + and −. \
    An operator in the middle of four cells belongs to both diagonals that cross there.";

pub(super) fn rules(entries: &[AnyEntry]) -> String {
    let has_board = entries.iter().any(|entry| entry.0.as_board().is_some());
    if has_board { format!("{RULES} {BOARD_RULES}") } else { RULES.to_owned() }
}

/// What this puzzle asks for, as a sentence.
#[doc(hidden)]
pub fn task_of(puzzle: &AnyPuzzle) -> String {
    match puzzle {
        AnyPuzzle::Board(puzzle) => task(puzzle.board().frame()),
        AnyPuzzle::List(list) if list.equations.condition_count() == 1 => "Make the calculation true.".to_owned(),
        AnyPuzzle::List(_) => "Make every line true.".to_owned(),
    }
}

/// What this board asks for, as a sentence.
#[doc(hidden)]
pub fn task(frame: &Frame) -> String {
    let lines = match frame.diagonals() {
        Diagonals::All => "Every row, column and diagonal",
        Diagonals::Main => "Every row, column and long diagonal",
        Diagonals::None => "Every row and column",
    };
    format!("{lines} {}.", if frame.form() == Form::Zero { "comes to 0" } else { "is a true calculation" })
}

/// Two of these go on a page; other puzzles get a page each.
pub(super) fn is_small(puzzle: &AnyPuzzle) -> bool {
    match puzzle {
        AnyPuzzle::Board(puzzle) => puzzle.board().frame().size() <= 4,
        AnyPuzzle::List(list) => {
            list.equations.sheet().map_or(list.equations.condition_count(), |sheet| sheet.rows.len()) <= 7
        }
    }
}

/// The indices of the puzzles on each page of a worksheet.
pub(super) fn pages(entries: &[AnyEntry]) -> Vec<std::ops::Range<usize>> {
    let mut pages = Vec::new();
    let mut start = 0;
    while start < entries.len() {
        let end = start + entries[start..].iter().take(2).take_while(|entry| is_small(&entry.0)).count().max(1);
        pages.push(start..end);
        start = end;
    }
    pages
}
