//! The puzzles as one set, in a file.

use super::document::{Contents, Facts};

pub(super) const FACTS: Facts = Facts { extension: "json", media_type: "application/json", is_worksheet: false };

pub(super) fn write(contents: &Contents) -> String {
    contents.set(contents.entries).write()
}
