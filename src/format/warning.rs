//! Notes on input that may have been meant otherwise.

use std::fmt::Display;

use serde::Serialize;

use super::error::{Place, quoted};

/// Further ones are only counted.
const MOST_WARNINGS: usize = 12;
const UNREAD: &str = "is taken for text, and is no part of the puzzle";

/// Whether the warning is about text that might be a rule.
pub(crate) fn is_of_unread_text(warning: &str) -> bool {
    warning.strip_suffix('.').is_some_and(|sentence| sentence.ends_with(UNREAD))
}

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

    /// Text may hold a condition, such as "A is odd", so nobody should think that it was read.
    pub fn add_unread(&mut self, place: Place, text: &str) {
        // The verdict goes by this warning, so the first is never left out.
        if self.kept.len() == MOST_WARNINGS && !self.kept.iter().any(|(_, warning)| is_of_unread_text(warning)) {
            self.kept.pop();
            self.left_out += 1;
        }
        self.add(place, format_args!("{} {UNREAD}", quoted(text)));
    }

    pub fn append(&mut self, other: Self) {
        for warning in other.kept {
            if self.kept.len() < MOST_WARNINGS { self.kept.push(warning) } else { self.left_out += 1 }
        }
        self.left_out += other.left_out;
    }

    pub fn on<T>(mut self, value: T) -> Warned<T> {
        self.kept.sort_by_key(|warning| warning.0);
        self.kept.dedup();
        let more = (self.left_out > 0).then(|| format!("Further warnings are left out: {}.", self.left_out));
        Warned { value, warnings: self.kept.into_iter().map(|warning| warning.1).chain(more).collect() }
    }
}
