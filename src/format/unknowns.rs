//! The names of the unknowns, which must be known before anything is multiplied out.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::error::ReadError;
use super::limits::{MAX_UNKNOWNS, MAX_WORD};
use super::source::Span;

#[derive(Default)]
pub(super) struct Unknowns<'a>(BTreeSet<&'a str>);

impl<'a> Unknowns<'a> {
    /// Notes the atom if it is a name.
    pub fn note(&mut self, atom: Span<'a>) -> Result<(), ReadError> {
        if !atom.text.starts_with(char::is_alphabetic) || !self.0.insert(atom.text) {
            return Ok(());
        }
        if self.0.len() > MAX_UNKNOWNS {
            return Err(atom.place.error(format!("there are more than {MAX_UNKNOWNS} unknowns")));
        }
        if atom.text.chars().nth(MAX_WORD).is_some() {
            return Err(atom.place.error(format!("a name may have {MAX_WORD} characters, no more")));
        }
        Ok(())
    }

    /// With `u2` before `u10`.
    pub fn names(self) -> Vec<String> {
        let stem_and_length = |name: &&'a str| (name.trim_end_matches(|c: char| c.is_ascii_digit()), name.len());
        self.0.into_iter().sorted_by_key(stem_and_length).map(str::to_owned).collect()
    }
}
