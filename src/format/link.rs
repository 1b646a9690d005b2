//! Share links. The fragment holds the puzzle itself: a version, then its text, deflated and in base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use itertools::Itertools;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::error::ReadError;
use super::header;
use super::list_writer::write_any_puzzle;
use super::source::{Span, all_lines, is_blank};
use crate::puzzle::AnyPuzzle;

const MARKER: &str = "#/p/";
const VERSION: &str = "1";

/// A link that opens the puzzle in the studio hosted at `site`. It never holds the solution.
pub(super) fn write_link(puzzle: &AnyPuzzle, site: &str) -> String {
    pack(&unpadded_text(puzzle), site, MARKER)
}

/// The text format without the spaces that line a board up.
pub(super) fn unpadded_text(puzzle: &AnyPuzzle) -> String {
    let unpadded = |line: &str| {
        if header::field(Span::whole(line)).is_some() { line.to_owned() } else { line.split_whitespace().join(" ") }
    };
    write_any_puzzle(puzzle).lines().map(unpadded).join("\n")
}

/// The `marker` says what kind of text it is.
pub(super) fn pack(text: &str, site: &str, marker: &str) -> String {
    let packed = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 10));
    format!("{}{marker}{VERSION}.{packed}", site.split('#').next().unwrap_or_default())
}

/// The [`payload`] of each line that is a link.
pub(super) fn payloads(text: &str) -> Result<impl Iterator<Item = Span<'_>>, ReadError> {
    // One search of the whole text is much quicker than one in each of its lines.
    Ok(all_lines(if text.contains(MARKER) { text } else { "" })?.filter_map(payload))
}

/// The part after the marker, if the line is a link.
pub(super) fn payload(line: Span<'_>) -> Option<Span<'_>> {
    after(line, MARKER)
}

pub(super) fn after<'a>(line: Span<'a>, marker: &str) -> Option<Span<'a>> {
    let start = line.text.find(marker).filter(|&start| !line.text[..start].contains(is_blank))?;
    Some(line.split_at(start + marker.len()).1)
}

/// The text, of at most `limit` bytes. Its checksum comes last, so a link that is cut short cannot pass for another.
pub(super) fn unpack(payload: Span<'_>, limit: usize) -> Result<String, ReadError> {
    let cut_short = || payload.end().error("this link is cut short or damaged; copy the whole of it");
    // A link at the end of a sentence often takes the punctuation along.
    let (version, packed) =
        payload.text.trim_end_matches(['.', ',', ')', '>', '!']).split_once('.').ok_or_else(cut_short)?;
    if version != VERSION {
        let newer = version.parse::<u32>().map_err(|_| cut_short())?;
        return Err(payload
            .place
            .error(format!("this link has version {newer}; this release reads version {VERSION}")));
    }
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| cut_short())?;
    let text = decompress_to_vec_zlib_with_limit(&bytes, limit).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => {
            payload.place.error(format!("this link unpacks to more than the limit of {} kB", limit >> 10))
        }
        _ => cut_short(),
    })?;
    String::from_utf8(text).map_err(|_| cut_short())
}
