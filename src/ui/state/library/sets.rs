//! Sets in the library.

use super::puzzles::hash;
use super::{GradedPuzzle, Library, Playable, Record, SavedSet};
use crate::format::{PuzzleSet, write_any_puzzle};

/// With which the key of a set starts that was made here.
pub(super) const OWN_SET: &str = "set-";

impl Library {
    /// With its title.
    pub fn set(&self, key: &str) -> Option<(String, SavedSet)> {
        let Record { name, content: Playable::Set(set), .. } = self.playable(key)? else { return None };
        Some((name, set))
    }

    /// With their keys and titles, the latest first.
    pub fn sets(&self) -> impl Iterator<Item = (String, String, SavedSet)> {
        self.playables().filter_map(|(key, record)| match record.content {
            Playable::Set(set) => Some((key, record.name, set)),
            Playable::Puzzle(_) => None,
        })
    }

    /// Returns the key that it is under, which is another if that record cannot be read.
    pub fn put_set(&mut self, key: &str, title: String, set: SavedSet) -> String {
        let key = self.key_after(key, |key| self.set(key).is_some());
        self.put_playable(&key, title, Playable::Set(set));
        key
    }

    /// Returns its key.
    pub fn add_set(&mut self, title: String, set: SavedSet) -> String {
        self.put_set(&self.vacant_key(&format!("{OWN_SET}{:x}", self.now())), title, set)
    }

    /// The same link or file gives the same record.
    pub fn receive_set(&mut self, PuzzleSet { title, allows_hints, puzzles }: PuzzleSet) -> String {
        let texts: String = puzzles.iter().map(write_any_puzzle).collect();
        let stem = format!("given-{}", hash(&format!("{title} {allows_hints} {texts}")));
        let puzzles = puzzles.into_iter().map(|puzzle| GradedPuzzle { puzzle, level: None }).collect();
        let set = SavedSet { puzzles, hides_hints: !allows_hints, is_received: true };
        let key = self.key_after(&stem, |key| self.set(key).is_some_and(|(_, stored)| stored == set));
        let title = self.set(&key).map_or(title, |(name, _)| name);
        self.put_set(&key, title, set)
    }
}
