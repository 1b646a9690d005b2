//! One share link, read without the lenient readers, which the students' page does not load.

use super::document::Document;
use super::error::ReadError;
use super::limits::MAX_LINK_TEXT;
use super::link;
use super::source::Span;
use crate::puzzle::AnyPuzzle;

/// A puzzle as this program writes it.
pub(crate) fn read_plain_puzzle(text: &str) -> Result<AnyPuzzle, ReadError> {
    Document::plain(text)?.into_puzzle()
}

/// `None` for whatever [`super::read_puzzle`] has to explain or to read in another way.
pub(crate) fn read_link(text: &str) -> Option<AnyPuzzle> {
    let payload = link::payload(Span::whole(text))?;
    read_plain_puzzle(&link::unpack(payload, MAX_LINK_TEXT).ok()?).ok()
}
