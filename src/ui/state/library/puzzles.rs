//! Puzzles in the library. A board has one record, so that it resumes however it is reached.

use std::hash::Hasher;

use itertools::Itertools;

use super::{Content, Library, Record, SavedPuzzle, Slot};
use crate::deduce::Level;
use crate::format::write_board;
use crate::puzzle::Puzzle;
use crate::ui::state::words::shape;

impl Library {
    /// Adds a puzzle unless it is there, and returns its key.
    pub fn add_puzzle(&mut self, puzzle: Puzzle, level: Option<Level>) -> String {
        let name = usual_name(&puzzle);
        self.add_saved_puzzle(SavedPuzzle::new(puzzle, level), name)
    }

    /// The same, with work on it and under this name.
    pub fn add_saved_puzzle(&mut self, saved: SavedPuzzle, name: String) -> String {
        let key = self.key_for(&saved.puzzle);
        if self.text(&key).is_none() { self.add(&key, name, Content::Puzzle(saved)) } else { key }
    }

    /// The key that this board is under, whatever its title, or that it would get.
    pub fn key_for(&self, puzzle: &Puzzle) -> String {
        let holds_it = |key: &str| self.puzzle(key).is_some_and(|stored| stored.puzzle.board() == puzzle.board());
        self.key_after(&board_hash(puzzle), holds_it)
    }

    pub fn puzzle(&self, key: &str) -> Option<SavedPuzzle> {
        match self.read(key) {
            Slot::Holds(Record { content: Content::Puzzle(saved), .. }) => Some(saved),
            _ => None,
        }
    }

    pub fn update_puzzle(&mut self, key: &str, change: impl FnOnce(&mut SavedPuzzle)) -> bool {
        self.update(key, |record| {
            if let Content::Puzzle(saved) = &mut record.content {
                change(saved);
            }
        })
    }
}

/// What the library calls a puzzle, unless the user renames it.
fn usual_name(puzzle: &Puzzle) -> String {
    if puzzle.title.is_empty() { shape(puzzle.board().frame()) } else { puzzle.title.clone() }
}

fn board_hash(puzzle: &Puzzle) -> String {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(write_board(puzzle.board()).split_whitespace().join(" ").as_bytes());
    format!("{:016x}", hasher.finish())
}
