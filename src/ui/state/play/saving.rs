//! Puzzles out of the library, and progress into it.

use std::rc::Rc;

use super::{Date, OpenPuzzle, Play, Purpose, Snapshot, lessons};
use crate::deduce::{Attempt, Level};
use crate::puzzle::Puzzle;
use crate::ui::state::library::{Content, Library, SavedPuzzle};
use crate::ui::state::route::Source;
use crate::ui::state::task::Task;
use crate::ui::state::words::shape;

impl Play {
    pub(super) fn open(&mut self, source: Source, today: Date, library: &mut Library) {
        let mut sheets =
            std::iter::once_with(|| library.list()).flatten().filter_map(|(key, slot)| match slot.as_ref()?.content {
                Content::Puzzle(ref sheet) => Some((key, sheet.puzzle.title.clone())),
                Content::Draft(_) | Content::Run(_) => None,
            });
        let key = match &source {
            Source::Stored(key) => Some(key.clone()),
            Source::Latest => sheets.next().map(|sheet| sheet.0),
            Source::Daily => sheets.find(|sheet| sheet.1 == today.title()).map(|sheet| sheet.0),
            Source::Tutorial => Some(add_puzzle(lessons::puzzle(), Some(Level::Easy), library)),
        };
        self.pending = None;
        match key {
            Some(key) if self.switch(&key, library) => {}
            Some(_) => {
                self.message = Some("That puzzle is not in this browser’s library, or cannot be read.".to_owned())
            }
            None => self.pending = Some((Purpose::Puzzle { title: today.title() }, Task::new(today.job()))),
        }
        if source == Source::Tutorial {
            self.write(|attempt| *attempt = Attempt::default());
        }
        self.lesson = (source == Source::Tutorial).then_some(0);
    }

    pub(super) fn switch(&mut self, key: &str, library: &mut Library) -> bool {
        let Some(sheet) = library.puzzle(key) else { return false };
        self.push(Snapshot { key: key.to_owned(), attempt: sheet.attempt });
        true
    }

    /// Takes over what another tab has stored for this puzzle, so that a move adds to that.
    pub(super) fn catch_up(&mut self, library: &Library) {
        let stored = self.snapshot().and_then(|snapshot| library.puzzle(&snapshot.key));
        if let Some(sheet) = stored {
            self.write(|attempt| *attempt = sheet.attempt);
        }
    }

    /// Brings out the puzzle of the present position, as it is stored.
    pub(super) fn load_puzzle(&mut self, is_fresh: bool, library: &mut Library) {
        let Some(history) = &mut self.history else { return };
        let slot = library.read(&history.present().key);
        let Some((record, Content::Puzzle(sheet))) = slot.as_ref().map(|record| (record, &record.content)) else {
            (self.current, self.progress) = (None, None);
            self.message = Some("That puzzle has been deleted from the library.".to_owned());
            return;
        };
        if !is_fresh {
            history.amend().attempt = sheet.attempt.clone();
        }
        let letters = sheet.puzzle.letters();
        (self.selected, self.line, self.walkthrough, self.is_pencil) = (letters.first().copied(), None, None, false);
        self.lesson = self.lesson.filter(|_| is_fresh);
        self.current = Some(Rc::new(OpenPuzzle {
            name: record.name.clone(),
            puzzle: sheet.puzzle.clone(),
            level: sheet.level,
            letters,
        }));
    }

    pub(super) fn save(&mut self, library: &mut Library) {
        let Some((history, current)) = self.history.as_mut().zip(self.current.as_ref()) else { return };
        let attempt = history.present().attempt.clone();
        if !library.update_puzzle(&history.present().key, |sheet| sheet.attempt = attempt.clone()) {
            // It was deleted, or a newer release has rewritten it.
            history.amend().key = library.add_saved_puzzle(
                SavedPuzzle { attempt, ..SavedPuzzle::new(current.puzzle.clone(), current.level) },
                current.name.clone(),
            );
        }
    }
}

/// Adds a puzzle to the library unless it is there, and returns its key.
pub fn add_puzzle(puzzle: Puzzle, level: Option<Level>, library: &mut Library) -> String {
    let name = if puzzle.title.is_empty() { shape(puzzle.board().frame()) } else { puzzle.title.clone() };
    library.add_saved_puzzle(SavedPuzzle::new(puzzle, level), name)
}
