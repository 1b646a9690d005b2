//! The puzzles as one set, in one link.

use super::document::{Contents, Facts};

pub(super) const FACTS: Facts = Facts { extension: "txt", media_type: "text/plain", is_worksheet: false };

pub(super) fn write(contents: &Contents) -> String {
    contents.set(contents.entries).write_link(&contents.options.site) + "\n"
}
