//! Puzzles as documents: to print, to put on a page, or to pass on.

mod drawing;
mod html;
mod latex;
mod svg;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::board_writer::write_puzzle;
use super::json::write_json;
use super::link::write_link;
use crate::puzzle::{Diagonals, Form, Frame, Puzzle, Solution};

/// The kinds of document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    /// The text format.
    Text,
    /// An object, or a list of them for several puzzles.
    Json,
    /// One picture.
    Svg,
    /// A worksheet that compiles with pdflatex.
    Latex,
    /// A worksheet to print from a browser.
    Html,
    /// A share link for each puzzle. It never holds the solution.
    Link,
}

/// A puzzle, with its solution if the document is to show it.
pub type Entry = (Puzzle, Option<Solution>);

/// The document. `site` is the address of a hosted studio, which only links use.
pub fn export(entries: &[Entry], format: Format, site: &str) -> String {
    export_graded(entries, &[], format, site)
}

/// The same, with a level for each puzzle in a worksheet's answer key.
pub(crate) fn export_graded(entries: &[Entry], levels: &[&str], format: Format, site: &str) -> String {
    let json = |(puzzle, solution): &Entry| write_json(puzzle, solution.as_ref());
    match (format, entries) {
        (Format::Text, _) => entries.iter().map(text).join("\n"),
        (Format::Json, [only]) => json(only),
        (Format::Json, _) => {
            format!("[\n{}\n]\n", entries.iter().map(|entry| json(entry).trim_end().to_owned()).join(",\n"))
        }
        (Format::Svg, _) => svg::document(entries),
        (Format::Latex, _) => latex::document(entries, levels),
        (Format::Html, _) => html::document(entries, levels),
        (Format::Link, _) => entries.iter().map(|entry| write_link(&entry.0, site) + "\n").collect(),
    }
}

fn text((puzzle, solution): &Entry) -> String {
    let answer = solution.iter().map(|solution| format!("# solution: {}\n", digits(solution, "=", " ")));
    write_puzzle(puzzle) + &answer.collect::<String>()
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
fn heading(entries: &[Entry], index: usize) -> String {
    match (entries[index].0.title.as_str(), entries.len()) {
        ("", 1) => "Calcrostic".to_owned(),
        ("", _) => format!("Puzzle {}", index + 1),
        (title, 1) => title.to_owned(),
        (title, _) => format!("{}. {title}", index + 1),
    }
}

fn key_heading(entries: &[Entry], levels: &[&str], index: usize) -> String {
    heading(entries, index) + &levels.get(index).map(|level| format!(" ({level})")).unwrap_or_default()
}

const RULES: &str = "Each letter stands for a digit, and different letters for different digits. No number of two or more digits starts with 0. \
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
fn is_small(puzzle: &Puzzle) -> bool {
    puzzle.board().frame().size() <= 4
}

/// The indices of the puzzles on each page of a worksheet.
fn pages(entries: &[Entry]) -> Vec<std::ops::Range<usize>> {
    let mut pages = Vec::new();
    let mut start = 0;
    while start < entries.len() {
        let end = start + entries[start..].iter().take(2).take_while(|entry| is_small(&entry.0)).count().max(1);
        pages.push(std::mem::replace(&mut start, end)..end);
    }
    pages
}
