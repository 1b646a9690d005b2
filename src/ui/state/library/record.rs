//! The stored form of records. A new kind of content, or a new field with a default, needs a fixture.
//! Any other change to these types needs a new version and a migration too.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::deduce::{Attempt, Level};
use crate::format::SavedRun;
use crate::puzzle::AnyPuzzle;
use crate::ui::state::date::Date;
use crate::ui::state::draft::Draft;

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record<Held = Content> {
    pub name: String,
    /// Milliseconds since 1970.
    pub updated: u64,
    pub content: Held,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Content {
    Puzzle(Box<SavedPuzzle>),
    Draft(Box<Draft>),
    Run(Box<SavedRun>),
    Set(SavedSet),
    Differential(Box<crate::differential::SavedRun>),
}

/// The part of [`Content`] that is played. Reading only this keeps drafts and runs out of the students' module.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Playable {
    Puzzle(Box<SavedPuzzle>),
    Set(SavedSet),
}

/// Its title is its record's name. The work on each puzzle is in that puzzle's own record.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedSet {
    pub puzzles: Vec<GradedPuzzle>,
    pub hides_hints: bool,
    /// Whether it came from someone else, to be solved.
    pub is_received: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GradedPuzzle {
    pub puzzle: AnyPuzzle,
    pub level: Option<Level>,
}

/// Puzzles that are played in turn.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SeriesName {
    /// With its record's key.
    Set(String),
    /// With its technique's name.
    Lesson(String),
}

/// A puzzle and the work on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedPuzzle {
    pub puzzle: AnyPuzzle,
    pub level: Option<Level>,
    pub attempt: Attempt,
    pub notes: String,
    pub seconds: u32,
    #[serde(default)]
    pub origin: Origin,
    /// It stays so after a restart.
    #[serde(default)]
    pub was_solved: bool,
    /// The one in which it was last opened.
    #[serde(default)]
    pub series: Option<SeriesName>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// The first release stored none. [`SavedPuzzle::migrate`] fills it in.
    #[default]
    Unrecorded,
    Daily(Date),
    Other,
}

impl SavedPuzzle {
    pub fn new(puzzle: AnyPuzzle, level: Option<Level>) -> Self {
        let (attempt, notes) = Default::default();
        Self { puzzle, level, attempt, notes, seconds: 0, origin: Origin::Other, was_solved: false, series: None }
    }

    /// Brings a record of an earlier release up to date.
    fn migrate(&mut self) {
        if self.origin == Origin::Unrecorded {
            let date = self.puzzle.title().strip_prefix("Daily puzzle, ").and_then(Date::from_words);
            self.origin = date.map_or(Origin::Other, Origin::Daily);
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub hide_timer: bool,
    pub hide_errors: bool,
    /// The place in the tutorial, once that is begun.
    pub lesson: Option<usize>,
    /// When a backup was last downloaded or declined.
    pub backup_considered: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Slot<T> {
    Vacant,
    Holds(T),
    Unreadable(Unreadable),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    Damaged,
    Newer,
}

impl<T> Slot<T> {
    pub fn as_ref(&self) -> Option<&T> {
        if let Self::Holds(value) = self { Some(value) } else { None }
    }
}

#[derive(Serialize, Deserialize)]
struct Envelope<Data> {
    version: u32,
    data: Data,
}

pub(super) fn encode(data: &impl Serialize) -> String {
    serde_json::to_string(&Envelope { version: VERSION, data }).expect("records have only strings as map keys")
}

pub(super) fn decode_record(text: &str) -> Slot<Record> {
    let mut slot = decode::<Record>(text);
    if let Slot::Holds(Record { content: Content::Puzzle(saved), .. }) = &mut slot {
        saved.migrate();
    }
    slot
}

pub(super) fn decode_playable(text: &str) -> Option<Record<Playable>> {
    let Slot::Holds(mut record) = decode::<Record<Playable>>(text) else { return None };
    if let Playable::Puzzle(saved) = &mut record.content {
        saved.migrate();
    }
    Some(record)
}

pub(super) fn decode<T: DeserializeOwned>(text: &str) -> Slot<T> {
    match serde_json::from_str::<Envelope<Option<&RawValue>>>(text) {
        Ok(Envelope { version: VERSION, data: Some(data) }) => {
            serde_json::from_str(data.get()).map_or(Slot::Unreadable(Unreadable::Damaged), Slot::Holds)
        }
        Ok(Envelope { version, .. }) if version > VERSION => Slot::Unreadable(Unreadable::Newer),
        _ => Slot::Unreadable(Unreadable::Damaged),
    }
}
