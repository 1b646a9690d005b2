//! Puzzles that are played in turn: a set, or the practice of a lesson.

use itertools::Itertools;

use super::progress::Progress;
use super::stock;
use crate::deduce::{Attempt, LESSONS, Technique};
use crate::puzzle::AnyPuzzle;
use crate::ui::state::language::say;
use crate::ui::state::library::{GradedPuzzle, Library, SavedPuzzle, SavedSet, SeriesName};
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::set_title;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    New,
    Begun,
    Solved,
}

impl Standing {
    pub fn of(saved: &SavedPuzzle) -> Self {
        let entries = &saved.attempt.entries;
        // The first release did not note that a puzzle was solved.
        let is_solved =
            || entries.len() == saved.puzzle.letters().len() && Progress::new(&saved.puzzle, entries).is_solved;
        match () {
            () if saved.was_solved || is_solved() => Self::Solved,
            () if saved.attempt == Attempt::default() => Self::New,
            () => Self::Begun,
        }
    }

    /// For classes and messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Begun => "begun",
            Self::Solved => "solved",
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Series {
    pub name: SeriesName,
    /// Empty for a lesson.
    title: String,
    pub hides_hints: bool,
    pub puzzles: Vec<GradedPuzzle>,
    /// One for each puzzle.
    pub standings: Vec<Standing>,
}

impl Series {
    /// `None` if there is none, or it is empty.
    pub fn load(name: &SeriesName, library: &Library) -> Option<Self> {
        match name {
            SeriesName::Lesson(technique) => Self::lesson(technique, &library.puzzles().collect_vec(), library),
            SeriesName::Set(key) => {
                let set = library.get::<SavedSet>(key)?;
                Self::new(name.clone(), set.name, set.content.hides_hints, set.content.puzzles, library)
            }
        }
    }

    /// The stock's practice, and then any that an earlier stock had and that was worked on. `stored` is every puzzle.
    pub fn lesson(technique: &str, stored: &[(String, SavedPuzzle)], library: &Library) -> Option<Self> {
        let (name, mut puzzles) = (SeriesName::Lesson(technique.to_owned()), stock::practice(technique));
        let own = stored.iter().filter(|(_, saved)| saved.series.as_ref() == Some(&name));
        for (_, saved) in own.filter(|(_, saved)| Standing::of(saved) != Standing::New).sorted_by_key(|(key, _)| key) {
            if !puzzles.iter().any(|one| one.puzzle.is_same_as(&saved.puzzle)) {
                puzzles.push(GradedPuzzle { puzzle: saved.puzzle.clone(), level: saved.level });
            }
        }
        Self::new(name, String::new(), false, puzzles, library)
    }

    fn new(
        name: SeriesName,
        title: String,
        hides_hints: bool,
        puzzles: Vec<GradedPuzzle>,
        library: &Library,
    ) -> Option<Self> {
        let stored = puzzles.iter().map(|one| library.puzzle(&library.key_for(&one.puzzle)));
        let standings = stored.map(|saved| saved.as_ref().map_or(Standing::New, Standing::of)).collect();
        (!puzzles.is_empty()).then_some(Self { name, title, hides_hints, puzzles, standings })
    }

    pub fn technique(&self) -> Option<Technique> {
        let SeriesName::Lesson(name) = &self.name else { return None };
        LESSONS.into_iter().find(|technique| technique.name() == name)
    }

    pub fn title(&self) -> String {
        self.technique().map_or_else(|| set_title(&self.title), |technique| say!(&technique.message()))
    }

    pub fn solved(&self) -> usize {
        self.standings.iter().filter(|&&standing| standing == Standing::Solved).count()
    }

    /// "2 of 6 solved".
    pub fn tally(&self) -> String {
        say!("series-solved", number = self.solved(), total = self.puzzles.len())
    }

    /// The first that is unsolved from this index on, and then from the start.
    pub fn unsolved_from(&self, index: usize) -> Option<usize> {
        (index..self.puzzles.len()).chain(0..index).find(|&other| self.standings[other] != Standing::Solved)
    }

    pub(super) fn index_of(&self, puzzle: &AnyPuzzle) -> Option<usize> {
        self.puzzles.iter().position(|one| one.puzzle.is_same_as(puzzle))
    }

    pub fn route(&self, index: Option<usize>) -> Route {
        Route::Play(Source::Series(self.name.clone(), index.map(|index| index + 1)))
    }
}
