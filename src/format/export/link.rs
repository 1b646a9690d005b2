//! Share links, one to a line.

use super::document::{Contents, Facts};
use crate::format::link::write_link;

pub(super) const FACTS: Facts = Facts { extension: "txt", media_type: "text/plain", is_worksheet: false };

pub(super) fn write(contents: &Contents) -> String {
    contents.entries.iter().map(|entry| write_link(&entry.puzzle, &contents.options.site) + "\n").collect()
}
