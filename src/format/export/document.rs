//! What the formats have in common: their input, their facts, and their headings.

use itertools::Itertools;

use super::options::ExportOptions;
use crate::deduce::{Deduction, Level};
use crate::format::set::PuzzleSet;
use crate::language::{Catalogue, Sentence, Words};
use crate::puzzle::{AnyPuzzle, Puzzle, Solution, legible};

/// A puzzle, with its solution if the document is to show it.
pub type Entry = (Puzzle, Option<Solution>);

/// A puzzle of either kind, with all that the document is to show of its solution.
pub(crate) struct Item {
    pub puzzle: AnyPuzzle,
    pub solution: Option<Solution>,
    pub level: Option<Level>,
    pub steps: Vec<Deduction>,
}

impl Item {
    pub fn new(puzzle: AnyPuzzle, solution: Option<Solution>) -> Self {
        Self { puzzle, solution, level: None, steps: Vec::new() }
    }
}

/// What a document is written from.
pub(super) struct Contents<'a> {
    pub entries: &'a [Item],
    pub options: &'a ExportOptions,
    pub words: &'a Catalogue,
}

/// What is known of a format without writing a document.
pub(super) struct Facts {
    pub extension: &'static str,
    pub media_type: &'static str,
    /// Whether its answer key gives levels, and worked solutions if they are wanted.
    pub is_worksheet: bool,
}

/// "a=1 b=2", with these joints.
pub fn digits(solution: &Solution, equals: &str, separator: &str) -> String {
    solution.iter().map(|(letter, digit)| format!("{letter}{equals}{digit}")).join(separator)
}

/// A name for a download, without its extension, that is harmless on any system.
pub fn file_stem(title: &str) -> String {
    const LONGEST: usize = 50;
    let short: String = title.chars().take(LONGEST).collect();
    std::iter::once("calcrostic")
        .chain(short.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()))
        .join("-")
}

impl Contents<'_> {
    /// What the whole document is called.
    pub fn title(&self) -> String {
        match self.entries {
            _ if !self.options.title.is_empty() => self.options.title.clone(),
            [_] => self.heading(0),
            _ => self.words.plain("sheet-calcrostics"),
        }
    }

    /// A puzzle's title, numbered if there are several.
    pub fn heading(&self, index: usize) -> String {
        let puzzle = &self.entries[index].puzzle;
        match (puzzle.title(), self.entries.len()) {
            ("", 1) if puzzle.as_board().is_none() => self.words.plain("cryptarithm"),
            ("", 1) => "Calcrostic".to_owned(),
            ("", _) => self.words.say(&Sentence::new("puzzle-number").with("number", index + 1)),
            (title, 1) => title.to_owned(),
            (title, _) => format!("{}. {title}", index + 1),
        }
    }

    /// What the puzzle asks for, and its own rules.
    pub fn task(&self, puzzle: &AnyPuzzle) -> String {
        legible(&self.words.paragraph(&[vec![puzzle.task()], puzzle.rules_in_words()].concat()))
    }

    /// Empty unless the solution is shown, and spells a word or gives a value that was asked for.
    pub fn key_sentence(&self, entry: &Item) -> String {
        let sentence = entry.solution.as_ref().and_then(|solution| entry.puzzle.key_sentence(solution));
        sentence.map(|sentence| self.words.say(&sentence)).unwrap_or_default()
    }

    pub fn set(&self, entries: &[Item]) -> PuzzleSet {
        let puzzles = entries.iter().map(|entry| entry.puzzle.clone()).collect();
        PuzzleSet { title: self.options.title.clone(), allows_hints: !self.options.hides_hints, puzzles }
    }
}
