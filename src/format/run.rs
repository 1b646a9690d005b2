//! Saved runs of the solver: the problem, and what was done in which case.
//!
//! A run records decisions, not budgets or the clock, so it replays alike on every machine.

#![allow(missing_docs)]

use std::rc::Rc;

use itertools::Itertools;
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use super::error::{Place, ReadError};
use super::json::{Counted, Envelope, File, compact, is_json};
use super::limits::{MAX_MOVES, MAX_SETTINGS};
use super::source::check_size;
use super::system::{self, Notation};
use crate::solver::Strategy;

const FORMAT: &str = "calcrostic-run";
/// Version 2 added `notation`. A run is written with it only if version 1 would read its problem otherwise.
const VERSION: u32 = 2;

/// What a run starts from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setup {
    /// A grid or a system, as it was written.
    pub problem: Rc<str>,
    pub strategy: Strategy,
    pub allow_zero: bool,
    /// The expressions for step 44.
    pub distinguish: Vec<String>,
    #[serde(default)]
    pub notation: Notation,
}

impl Setup {
    /// Whether the problem is the same in the notation of version 1.
    fn fits_first_version(&self) -> bool {
        let read = |notation| system::read(&self.problem, notation).map(|read| read.value.system).ok();
        self.notation == Notation::Literal || read(Notation::Literal) == read(Notation::Lenient)
    }
}

/// The cause of one event. Without a step it opens or finishes the case, or gives it up.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default)]
pub struct Move {
    pub case: String,
    pub step: Option<u16>,
    /// Counted from 1, the shortest first.
    pub equation: Option<usize>,
    pub unknown: Option<String>,
    pub expression: Option<String>,
    /// The reason.
    pub gave_up: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedRun {
    pub setup: Setup,
    /// The priority list to go on with.
    pub steps: Vec<u16>,
    pub moves: Vec<Move>,
}

/// A run's lists, counted before they are read: in memory an entry can be forty times the size of its text.
#[derive(Deserialize)]
struct Lengths {
    setup: SetupLengths,
    steps: Counted,
    moves: Counted,
}

#[derive(Deserialize)]
struct SetupLengths {
    distinguish: Counted,
}

impl Lengths {
    fn check(&self) -> Result<(), ReadError> {
        for (name, list, most) in [
            ("distinguish", &self.setup.distinguish, MAX_SETTINGS),
            ("steps", &self.steps, MAX_SETTINGS),
            ("moves", &self.moves, MAX_MOVES),
        ] {
            if list.len() > most {
                return Err(Place::START.error(format!("\"{name}\" may have {most} entries, no more")));
            }
        }
        Ok(())
    }
}

impl Move {
    pub fn new(case: String, step: Option<u16>) -> Self {
        Self { case, step, ..Self::default() }
    }

    pub fn giving_up(case: String, reason: String) -> Self {
        Self { case, gave_up: Some(reason), ..Self::default() }
    }
}

/// Text leaves out what is not set. Bytes cannot, as they have no names to tell by.
impl Serialize for Move {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let needs_all = !serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("Move", 6)?;
        fields.serialize_field("case", &self.case)?;
        macro_rules! optional {
            ($($field:ident)*) => {$(
                if needs_all || self.$field.is_some() {
                    fields.serialize_field(stringify!($field), &self.$field)?;
                }
            )*};
        }
        optional!(step equation unknown expression gave_up);
        fields.end()
    }
}

impl SavedRun {
    /// `None` for text that does not claim to be a run.
    pub fn read(text: &str) -> Result<Option<Self>, ReadError> {
        check_size(text.len())?;
        if !is_json(text) || !text.contains(FORMAT) {
            return Ok(None);
        }
        let file = File::new(text);
        let envelope: Envelope = file.whole()?;
        if envelope.format.as_deref() != Some(FORMAT) {
            return Ok(None);
        }
        envelope.check_version(VERSION, Place::START)?;
        file.whole::<Lengths>()?.check()?;
        file.whole().map(Some)
    }

    /// A move to a line.
    pub fn write(&self) -> String {
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {},\n  \"setup\": {},\n  \
             \"steps\": {},\n  \"moves\": [\n    {}\n  ]\n}}\n",
            if self.setup.fits_first_version() { 1 } else { VERSION },
            compact(&self.setup),
            compact(&self.steps),
            self.moves.iter().map(compact).join(",\n    "),
        )
    }
}
