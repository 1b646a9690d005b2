//! Puzzles out of the library, and progress into it.

use std::rc::Rc;

use super::{Date, LESSONS, OpenPuzzle, Play, Purpose, Snapshot, daily, lessons};
use crate::deduce::Level;
use crate::ui::state::history::History;
use crate::ui::state::library::{Content, Library, Origin, Page, Record, SavedPuzzle, Slot};
use crate::ui::state::route::Source;
use crate::ui::state::task::Task;

impl OpenPuzzle {
    fn load(key: &str, library: &Library) -> Option<Self> {
        let Slot::Holds(Record { name, content: Content::Puzzle(saved), .. }) = library.read(key) else { return None };
        Some(Self { name, letters: saved.puzzle.letters(), puzzle: saved.puzzle, level: saved.level })
    }
}

impl Play {
    pub(super) fn open(&mut self, source: Source, today: Date, library: &mut Library) {
        let latest = |is_wanted: &dyn Fn(&SavedPuzzle) -> bool| {
            let holds_it = |record: &Record| matches!(&record.content, Content::Puzzle(saved) if is_wanted(saved));
            library.list().into_iter().find(|(_, slot)| slot.as_ref().is_some_and(holds_it)).map(|(key, _)| key)
        };
        let is_tutorial = source == Source::Tutorial;
        let key = match source {
            Source::Stored(key) => Some(key),
            Source::Latest => latest(&|_| true),
            Source::Daily => latest(&|saved| saved.origin == Origin::Daily(today)),
            Source::Tutorial => Some(library.add_puzzle(lessons::puzzle(), Some(Level::Easy))),
            Source::Link(link) => self.follow(link, library),
        };
        self.refresh_heading(library);
        self.pending = None;
        match key {
            Some(key) if self.switch(&key, library) => {}
            Some(_) => {
                self.message = Some("That puzzle is not in this browser’s library, or cannot be read.".to_owned())
            }
            None if self.destination.is_some() => {}
            None => self.pending = Some((Purpose::Puzzle { daily: Some(today) }, Task::new(daily::job(today)))),
        }
        self.lesson = None;
        if is_tutorial {
            self.resume_lesson(library);
        }
    }

    /// The tutorial goes on where it was left. Whoever asks for it again from the play page gets it anew.
    fn resume_lesson(&mut self, library: &Library) {
        let last = LESSONS.len() - 1;
        let place = library.settings().lesson.map(|place| place.min(last));
        self.lesson = place.or(Some(0));
        // The first release kept the digits, but no place.
        let is_filled =
            self.snapshot().is_some_and(|now| now.attempt.entries.len() == lessons::puzzle().letters().len());
        if (place.is_none() && is_filled) || (place == Some(last) && self.current.is_some()) {
            self.restart();
        }
    }

    /// Skips the lessons whose digits are in, and stores the place.
    pub(super) fn keep_lesson(&mut self, library: &mut Library) {
        let Some((lesson, snapshot)) = self.lesson.zip(self.snapshot()) else { return };
        self.lesson = Some(lessons::first_unmet(lesson, &snapshot.attempt.entries));
        if self.lesson != self.settings.lesson {
            self.settings.lesson = self.lesson;
            library.set_settings(self.settings);
        }
    }

    pub(super) fn switch(&mut self, key: &str, library: &mut Library) -> bool {
        let Some(saved) = library.puzzle(key) else { return false };
        if self.history.is_none() {
            self.history = library.bookmarks.read(Page::Play).and_then(|stored| History::restored(stored, Some));
        }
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

    /// Takes over the name, the title and the level, which may change while the puzzle is played.
    pub(super) fn refresh_heading(&mut self, library: &Library) {
        let stored = self.snapshot().and_then(|snapshot| OpenPuzzle::load(&snapshot.key, library));
        if let Some(stored) = stored.filter(|stored| self.current.as_deref().is_some_and(|current| current != stored)) {
            self.current = Some(Rc::new(stored));
        }
    }

    /// Loads the puzzle of the present snapshot, as it is stored.
    pub(super) fn load_puzzle(&mut self, is_fresh: bool, library: &mut Library) {
        let Some(history) = &mut self.history else { return };
        let key = history.present().key.clone();
        self.current = OpenPuzzle::load(&key, library).map(Rc::new);
        let Some((current, saved)) = self.current.as_ref().zip(library.puzzle(&key)) else {
            self.progress = None;
            self.message = Some("That puzzle has been deleted from the library.".to_owned());
            return;
        };
        if !is_fresh {
            history.amend().attempt = saved.attempt;
            self.lesson = None;
        }
        self.selected = current.letters.first().copied();
        self.line = None;
        self.walkthrough = None;
        self.pending.take_if(|(purpose, _)| *purpose == Purpose::Walkthrough);
        self.is_pencil = false;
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
