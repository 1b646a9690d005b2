//! A student's record. It is worked out from the library, so a backup holds it.

use std::collections::BTreeMap;

use super::date::Date;
use super::library::{Library, Origin, SavedSet, SeriesName};
use super::play::{Series, Standing};
use crate::deduce::{LESSONS, Level};

/// So many of a lesson's puzzles show that it is learned.
const ENOUGH_PRACTICE: usize = 3;

pub struct StudentRecord {
    pub days: BTreeMap<Date, Standing>,
    /// In the order of [`Level::EACH`].
    pub solved: [usize; 4],
    pub lessons: Vec<Series>,
    /// Those that were received.
    pub sets: Vec<Series>,
}

impl StudentRecord {
    pub fn read(library: &Library) -> Self {
        let (mut days, mut solved) = (BTreeMap::new(), [0; Level::EACH.len()]);
        let stored: Vec<_> = library.puzzles().collect();
        for (_, saved) in &stored {
            let standing = Standing::of(saved);
            if let Origin::Daily(date) = saved.origin {
                let best = days.entry(date).or_insert(standing);
                *best = standing.max(*best);
            }
            if let (Some(level), Standing::Solved) = (saved.level, standing) {
                solved[level as usize] += 1;
            }
        }
        let lessons = LESSONS.iter().filter_map(|technique| Series::lesson(technique.name(), &stored, library));
        let sets =
            library.all::<SavedSet>().filter(|(_, set)| set.content.is_received).map(|(key, _)| SeriesName::Set(key));
        Self {
            days,
            solved,
            lessons: lessons.collect(),
            sets: sets.filter_map(|name| Series::load(&name, library)).collect(),
        }
    }

    pub fn next_lesson(&self) -> Option<&Series> {
        self.lessons.iter().find(|lesson| lesson.solved() < ENOUGH_PRACTICE.min(lesson.puzzles.len()))
    }
}
