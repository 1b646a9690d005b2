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
pub struct Record {
    pub name: String,
    /// Milliseconds since 1970.
    pub updated: u64,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Content {
    Puzzle(Box<SavedPuzzle>),
    Draft(Box<Draft>),
    Run(Box<SavedRun>),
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
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// The first release stored none. [`Record::migrate`] fills it in.
    #[default]
    Unrecorded,
    Daily(Date),
    Other,
}

impl Record {
    /// Brings a record of an earlier release up to date.
    fn migrate(&mut self) {
        if let Content::Puzzle(saved) = &mut self.content
            && saved.origin == Origin::Unrecorded
        {
            let date = saved.puzzle.title().strip_prefix("Daily puzzle, ").and_then(Date::from_words);
            saved.origin = date.map_or(Origin::Other, Origin::Daily);
        }
    }
}

impl SavedPuzzle {
    pub fn new(puzzle: AnyPuzzle, level: Option<Level>) -> Self {
        Self { puzzle, level, attempt: Attempt::default(), notes: String::new(), seconds: 0, origin: Origin::Other }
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
    if let Slot::Holds(record) = &mut slot {
        record.migrate();
    }
    slot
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
