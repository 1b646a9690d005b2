//! Puzzles in the text format, with their solutions as comments.

use itertools::Itertools;

use super::document::{Contents, Facts, Item, digits};
use crate::format::list_writer::write_any_puzzle;

pub(super) const FACTS: Facts = Facts { extension: "txt", media_type: "text/plain", is_worksheet: false };

pub(super) fn write(contents: &Contents) -> String {
    contents.entries.iter().map(|item| entry(contents, item)).join("\n")
}

fn entry(contents: &Contents, item: &Item) -> String {
    let board = write_any_puzzle(&item.puzzle);
    match &item.solution {
        Some(solution) => {
            let key: String = contents.key_sentence(item).lines().map(|sentence| format!("# {sentence}\n")).collect();
            format!("{board}# solution: {}\n{key}", digits(solution, "=", " "))
        }
        None => board,
    }
}
