//! Puzzles in the text format, with their solutions as comments.

use itertools::Itertools;

use super::document::{AnyEntry, Contents, Facts, digits};
use crate::format::list_writer::write_any_puzzle;

pub(super) const FACTS: Facts =
    Facts { title: "Text", extension: "txt", media_type: "text/plain", shows_levels: false };

pub(super) fn write(contents: &Contents) -> String {
    contents.entries.iter().map(entry).join("\n")
}

fn entry((puzzle, solution): &AnyEntry) -> String {
    let board = write_any_puzzle(puzzle);
    match solution {
        Some(solution) => {
            let key = puzzle.key_sentence(solution).map(|sentence| format!("# {sentence}\n")).unwrap_or_default();
            format!("{board}# solution: {}\n{key}", digits(solution, "=", " "))
        }
        None => board,
    }
}
