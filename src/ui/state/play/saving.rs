//! Puzzles out of the library, and progress into it.

use std::rc::Rc;

use super::{Date, OpenPuzzle, Play, Purpose, Series, Snapshot, Standing, TUTORIAL, stock, tutorial};
use crate::deduce::Level;
use crate::ui::state::history::History;
use crate::ui::state::language::say;
use crate::ui::state::library::{GradedPuzzle, Library, Origin, Page, Record, SavedPuzzle, SeriesName};
use crate::ui::state::route::Source;

impl OpenPuzzle {
    fn load(key: &str, library: &Library) -> Option<Self> {
        let Record { name, content: saved, .. } = library.get::<SavedPuzzle>(key)?;
        let day = if let Origin::Daily(date) = saved.origin { Some(date) } else { None };
        Some(Self { name, letters: saved.puzzle.letters(), puzzle: saved.puzzle, level: saved.level, day })
    }
}

/// A daily puzzle that is stored stays that day's, whatever the stock has by now.
fn daily(date: Date, library: &mut Library) -> String {
    if let Some((key, _)) = library.puzzles().find(|(_, saved)| saved.origin == Origin::Daily(date)) {
        return key;
    }
    let GradedPuzzle { puzzle, level } = stock::daily(date);
    let key = library.add_puzzle(puzzle, level);
    library.update_puzzle(&key, |saved| saved.origin = Origin::Daily(date));
    key
}

impl Play {
    pub(super) fn open(&mut self, source: Source, today: Date, library: &mut Library) {
        let is_tutorial = source == Source::Tutorial;
        let key = match source {
            Source::Stored(key) => Some(key),
            Source::Latest => library.puzzles().next().map(|(key, _)| key).or_else(|| Some(daily(today, library))),
            Source::Daily => Some(daily(today, library)),
            Source::Day(date) if date <= today => Some(daily(date, library)),
            Source::Day(_) => {
                self.message = Some(say!("day-to-come"));
                None
            }
            Source::Tutorial => Some(library.add_puzzle(tutorial::puzzle(), Some(Level::Easy))),
            Source::Series(name, number) => self.enter(name, number, library),
            Source::Link(link) => self.follow(link, library),
        };
        self.refresh_heading(library);
        self.pending = None;
        self.is_lesson_closed = false;
        if key.is_some_and(|key| !self.switch(&key, library)) {
            self.message = Some(say!("not-in-library"));
        }
        self.tutorial = None;
        if is_tutorial {
            self.resume_tutorial(library);
        }
    }

    /// Returns the key of the series' puzzle with this number, or else of its first unsolved one.
    pub(super) fn enter(&mut self, name: SeriesName, number: Option<usize>, library: &mut Library) -> Option<String> {
        let Some(series) = Series::load(&name, library) else {
            self.message = Some(say!("set-missing"));
            return None;
        };
        let index = number.and_then(|number| number.checked_sub(1)).filter(|&index| index < series.puzzles.len());
        let GradedPuzzle { puzzle, level } = &series.puzzles[index.or(series.unsolved_from(0)).unwrap_or(0)];
        let key = library.add_puzzle(puzzle.clone(), *level);
        library.update_puzzle(&key, |saved| saved.series = Some(name));
        if series.technique().is_none() {
            self.examine(&key, None, library);
        }
        Some(key)
    }

    /// Finds the series that the puzzle at hand was opened in.
    pub(super) fn load_series(&mut self, library: &Library) {
        let saved = self.snapshot().and_then(|snapshot| library.puzzle(&snapshot.key));
        self.series = saved.and_then(|saved| {
            let series = Series::load(&saved.series?, library)?;
            series.index_of(&saved.puzzle).map(|index| (Rc::new(series), index))
        });
    }

    /// Notes how far the puzzle at hand has come, in its record and in its series.
    pub(super) fn keep_standing(&mut self, library: &mut Library) {
        let Some(key) = self.snapshot().map(|snapshot| snapshot.key.clone()) else { return };
        if self.is_solved() && library.puzzle(&key).is_some_and(|saved| !saved.was_solved) {
            library.update_puzzle(&key, |saved| saved.was_solved = true);
        }
        if let Some((series, index)) = &mut self.series
            && let Some(standing) = library.puzzle(&key).as_ref().map(Standing::of)
            && standing != series.standings[*index]
        {
            Rc::make_mut(series).standings[*index] = standing;
        }
    }

    /// The tutorial goes on where it was left. Whoever asks for it again from the play page gets it anew.
    fn resume_tutorial(&mut self, library: &Library) {
        let last = TUTORIAL.len() - 1;
        let place = library.settings().lesson.map(|place| place.min(last));
        self.tutorial = place.or(Some(0));
        // A backup may bring the digits, but no place.
        let is_filled =
            self.snapshot().is_some_and(|now| now.attempt.entries.len() == tutorial::puzzle().letters().len());
        if (place.is_none() && is_filled) || (place == Some(last) && self.current.is_some()) {
            self.restart();
        }
    }

    /// Skips the steps whose digits are in, and stores the place.
    pub(super) fn keep_tutorial(&mut self, library: &mut Library) {
        let Some((step, snapshot)) = self.tutorial.zip(self.snapshot()) else { return };
        self.tutorial = Some(tutorial::first_unmet(step, &snapshot.attempt.entries));
        if self.tutorial != self.settings.lesson {
            self.settings.lesson = self.tutorial;
            library.set_settings(self.settings);
        }
    }

    pub(super) fn switch(&mut self, key: &str, library: &mut Library) -> bool {
        let Some(saved) = library.puzzle(key) else { return false };
        if self.history.is_none() {
            self.history = History::resumed(Page::Play, library);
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
            self.message = Some(say!("deleted-from-library"));
            return;
        };
        if !is_fresh {
            history.amend().attempt = saved.attempt;
            self.tutorial = None;
        }
        self.selected = current.letters.first().copied();
        self.line = None;
        self.walkthrough = None;
        self.pending.take_if(|(purpose, _)| *purpose == Purpose::Walkthrough);
        self.is_pencil = false;
        self.is_supposing = false;
        self.is_zoomed = false;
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
