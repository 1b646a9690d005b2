//! Puzzles in the library. A board has one record, so that it resumes however it is reached.

use std::fmt;
use std::hash::Hasher;

use itertools::Itertools;

use super::{Content, Library, Record, SavedPuzzle, Slot};
use crate::deduce::Level;
use crate::format::write_board;
use crate::puzzle::Puzzle;
use crate::ui::state::words::{counted, shape};

/// How many puzzles the browser has stored, and how many it had no room for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Added {
    pub saved: usize,
    pub unsaved: usize,
}

impl fmt::Display for Added {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let saved = counted(self.saved, "puzzle is", "puzzles are");
        if self.unsaved == 0 {
            return write!(f, "{saved} now in your library.");
        }
        let unsaved = counted(self.unsaved, "puzzle", "puzzles");
        write!(f, "Only {saved} stored. The browser did not take the other {unsaved}: download them, or make room.")
    }
}

impl Library {
    /// Adds a puzzle unless it is there, and returns its key.
    pub fn add_puzzle(&mut self, puzzle: Puzzle, level: Option<Level>) -> String {
        let name = usual_name(&puzzle);
        self.add_saved_puzzle(SavedPuzzle::new(puzzle, level), name)
    }

    /// Those without a title are numbered, as in "Batch 7, no. 12".
    pub fn add_puzzles(&mut self, puzzles: impl Iterator<Item = (Puzzle, Option<Level>)>, set: &str) -> Added {
        let mut added = Added::default();
        for ((puzzle, level), number) in puzzles.zip(1_usize..) {
            let name = if puzzle.title.is_empty() { format!("{set}, no. {number}") } else { puzzle.title.clone() };
            let key = self.add_saved_puzzle(SavedPuzzle::new(puzzle, level), name);
            if self.is_unsaved(&key) { added.unsaved += 1 } else { added.saved += 1 }
        }
        added
    }

    /// Adds it under this name, unless its board is there. A title or an author that it has replaces the stored one.
    pub fn add_saved_puzzle(&mut self, saved: SavedPuzzle, name: String) -> String {
        let key = self.key_for(&saved.puzzle);
        let Some(stored) = self.puzzle(&key) else { return self.add(&key, name, Content::Puzzle(saved)) };
        let mut puzzle = saved.puzzle;
        if puzzle.title.is_empty() {
            puzzle.title = stored.puzzle.title;
        }
        if puzzle.author.is_empty() {
            puzzle.author = stored.puzzle.author;
        }
        self.retitle(&puzzle);
        key
    }

    /// Gives this board's record, if there is one, this title and author. A name that the user chose stays.
    pub fn retitle(&mut self, puzzle: &Puzzle) {
        let key = self.key_for(puzzle);
        let Some(stored) = self.puzzle(&key).filter(|stored| stored.puzzle != *puzzle) else { return };
        self.update(&key, |record| {
            if record.name == usual_name(&stored.puzzle) {
                record.name = usual_name(puzzle);
            }
            record.content = Content::Puzzle(SavedPuzzle { puzzle: puzzle.clone(), ..stored });
        });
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
