//! Share links, one to a line.

use super::document::{Contents, Facts};
use crate::format::link::write_link;

pub(super) const FACTS: Facts =
    Facts { title: "Link", extension: "txt", media_type: "text/plain", shows_levels: false };

pub(super) fn write(contents: &Contents) -> String {
    contents.entries.iter().map(|(puzzle, _)| write_link(puzzle, contents.site) + "\n").collect()
}
