//! Puzzles out of the library, and progress into it.

use std::rc::Rc;

use super::{Date, OpenPuzzle, Play, Purpose, Snapshot, daily, lessons};
use crate::deduce::{Attempt, Level};
use crate::ui::state::library::{Content, Library, Origin, Record, SavedPuzzle};
use crate::ui::state::route::Source;
use crate::ui::state::task::Task;

impl Play {
    pub(super) fn open(&mut self, source: Source, today: Date, library: &mut Library) {
        let latest = |is_wanted: &dyn Fn(&SavedPuzzle) -> bool| {
            let holds_it = |record: &Record| matches!(&record.content, Content::Puzzle(saved) if is_wanted(saved));
            library.list().into_iter().find(|(_, slot)| slot.as_ref().is_some_and(holds_it)).map(|(key, _)| key)
        };
        let key = match &source {
            Source::Stored(key) => Some(key.clone()),
            Source::Latest => latest(&|_| true),
            Source::Daily => latest(&|saved| saved.origin == Origin::Daily(today)),
            Source::Tutorial => Some(library.add_puzzle(lessons::puzzle(), Some(Level::Easy))),
        };
        self.pending = None;
        match key {
            Some(key) if self.switch(&key, library) => {}
            Some(_) => {
                self.message = Some("That puzzle is not in this browser’s library, or cannot be read.".to_owned())
            }
            None => self.pending = Some((Purpose::Puzzle { daily: Some(today) }, Task::new(daily::job(today)))),
        }
        if source == Source::Tutorial {
            self.write(|attempt| *attempt = Attempt::default());
        }
        self.lesson = (source == Source::Tutorial).then_some(0);
    }

    pub(super) fn switch(&mut self, key: &str, library: &mut Library) -> bool {
        let Some(saved) = library.puzzle(key) else { return false };
        self.push(Snapshot { key: key.to_owned(), attempt: saved.attempt });
        true
    }

    /// Takes over what another tab has stored for this puzzle, so that a move adds to that.
    pub(super) fn catch_up(&mut self, library: &Library) {
        let stored = self.snapshot().and_then(|snapshot| library.puzzle(&snapshot.key));
        if let Some(saved) = stored {
            self.write(|attempt| *attempt = saved.attempt);
        }
    }

    /// Brings out the puzzle of the present position, as it is stored.
    pub(super) fn load_puzzle(&mut self, is_fresh: bool, library: &mut Library) {
        let Some(history) = &mut self.history else { return };
        let slot = library.read(&history.present().key);
        let Some((record, Content::Puzzle(saved))) = slot.as_ref().map(|record| (record, &record.content)) else {
            (self.current, self.progress) = (None, None);
            self.message = Some("That puzzle has been deleted from the library.".to_owned());
            return;
        };
        if !is_fresh {
            history.amend().attempt = saved.attempt.clone();
        }
        let letters = saved.puzzle.letters();
        (self.selected, self.line, self.walkthrough, self.is_pencil) = (letters.first().copied(), None, None, false);
        self.lesson = self.lesson.filter(|_| is_fresh);
        self.current = Some(Rc::new(OpenPuzzle {
            name: record.name.clone(),
            puzzle: saved.puzzle.clone(),
            level: saved.level,
            letters,
        }));
    }

    pub(super) fn save(&mut self, library: &mut Library) {
        let Some((history, current)) = self.history.as_mut().zip(self.current.as_ref()) else { return };
        let attempt = history.present().attempt.clone();
        if !library.update_puzzle(&history.present().key, |saved| saved.attempt = attempt.clone()) {
            // It was deleted, or a newer release has rewritten it.
            history.amend().key = library.add_saved_puzzle(
                SavedPuzzle { attempt, ..SavedPuzzle::new(current.puzzle.clone(), current.level) },
                current.name.clone(),
            );
        }
    }
}
