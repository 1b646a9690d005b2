//! Notes on input that may have been meant otherwise.

use std::fmt::Display;

use serde::Serialize;

use super::error::Place;

/// Further ones are only counted.
const MOST_WARNINGS: usize = 12;

/// What was read, or a result of it, with a sentence for each doubt about the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Warned<T> {
    /// In JSON, its fields stand beside `warnings`.
    #[serde(flatten)]
    pub value: T,
    /// Each says how the input was read, and how to write it if something else was meant.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

impl<T> Warned<T> {
    /// The same warnings on something that is made of the value.
    pub fn map<Other>(self, change: impl FnOnce(T) -> Other) -> Warned<Other> {
        Warned { value: change(self.value), warnings: self.warnings }
    }
}

#[derive(Default)]
pub(crate) struct Warnings {
    kept: Vec<(usize, String)>,
    left_out: usize,
}

impl Warnings {
    pub fn add(&mut self, place: Place, doubt: impl Display) {
        if self.kept.len() == MOST_WARNINGS {
            self.left_out += 1;
        } else {
            self.kept.push((place.line, format!("Line {}: {doubt}.", place.line)));
        }
    }

    pub fn on<T>(mut self, value: T) -> Warned<T> {
        self.kept.sort_by_key(|warning| warning.0);
        self.kept.dedup();
        let more = (self.left_out > 0).then(|| format!("Further warnings are left out: {}.", self.left_out));
        Warned { value, warnings: self.kept.into_iter().map(|warning| warning.1).chain(more).collect() }
    }
}
