//! What the formats have in common: their input, their facts, and the wording of a sheet.

use itertools::Itertools;

use crate::puzzle::{Diagonals, Form, Frame, Puzzle, Solution};

/// A puzzle, with its solution if the document is to show it.
pub type Entry = (Puzzle, Option<Solution>);

/// What a document is written from.
pub(super) struct Contents<'a> {
    pub entries: &'a [Entry],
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
pub(super) fn heading(entries: &[Entry], index: usize) -> String {
    match (entries[index].0.title.as_str(), entries.len()) {
        ("", 1) => "Calcrostic".to_owned(),
        ("", _) => format!("Puzzle {}", index + 1),
        (title, 1) => title.to_owned(),
        (title, _) => format!("{}. {title}", index + 1),
    }
}

pub(super) fn key_heading(entries: &[Entry], levels: &[&str], index: usize) -> String {
    heading(entries, index) + &levels.get(index).map(|level| format!(" ({level})")).unwrap_or_default()
}

pub(super) const RULES: &str = "Each letter stands for a digit, and different letters for different digits. \
    No number of two or more digits starts with 0. \
    Rows are read from left to right, columns and diagonals from top to bottom. Do × and ÷ before + and −. \
    An operator in the middle of four cells belongs to both diagonals that cross there.";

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

/// Two of these go on a page; other boards get a page each.
pub(super) fn is_small(puzzle: &Puzzle) -> bool {
    puzzle.board().frame().size() <= 4
}

/// The indices of the puzzles on each page of a worksheet.
pub(super) fn pages(entries: &[Entry]) -> Vec<std::ops::Range<usize>> {
    let mut pages = Vec::new();
    let mut start = 0;
    while start < entries.len() {
        let end = start + entries[start..].iter().take(2).take_while(|entry| is_small(&entry.0)).count().max(1);
        pages.push(start..end);
        start = end;
    }
    pages
}
