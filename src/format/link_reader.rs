//! One share link, read without the lenient readers, which the students' page does not load.

use super::board_reader::read_plain_puzzle;
use super::link;
use super::source::Span;
use crate::puzzle::Puzzle;

/// `None` for whatever [`super::read_puzzle`] has to explain or to read in another way.
pub(crate) fn read_link(text: &str) -> Option<Puzzle> {
    let payload = link::payload(Span::whole(text))?;
    read_plain_puzzle(&link::unpack(payload).ok()?).ok()
}
