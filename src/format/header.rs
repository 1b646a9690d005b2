//! The `name: value` lines above a board.

use super::error::{Place, ReadError, quoted};
use super::source::{Span, Token, is_blank};
use crate::puzzle::Diagonals;

const NAMES: [&str; 4] = ["title", "author", "diagonals", "version"];

/// The versions of the text format. A file without a `version:` line has the first.
const FIRST_VERSION: &str = "1";
/// It added puzzles without a board, and only those are written with it.
pub(super) const LIST_VERSION: &str = "2";
/// It added rules and hidden digits, and only puzzles that have such are written with it.
pub(super) const RULES_VERSION: &str = "3";

#[derive(Default)]
pub(super) struct Header {
    pub title: String,
    pub author: String,
    pub diagonals: Option<Diagonals>,
    pub has_list_version: bool,
    /// Where the title stands, if no `title:` says that it is one.
    pub bare_title: Option<Place>,
}

impl Header {
    /// Reads the lines above a board. One without a name is the title.
    pub fn read(lines: impl Iterator<Item = Token>) -> Result<Self, ReadError> {
        let mut header = Self::default();
        let mut seen = Vec::new();
        for line in lines {
            let (name, value) = field(line.span()).unwrap_or(("title", line.span()));
            if value.text == line.text && is_misspelt(&line.text) {
                return Err(line.place.error("this looks like “diagonals:”, but is spelt otherwise"));
            }
            if seen.contains(&name) {
                return Err(line.place.error(format!("there is a second “{name}:” here")));
            }
            seen.push(name);
            header.bare_title = header.bare_title.or((value.text == line.text).then_some(line.place));
            let word = value.without_comment();
            match name {
                "title" => header.title = unescape(value.text),
                "author" => header.author = unescape(value.text),
                "diagonals" => header.diagonals = Some(read_diagonals(word)?),
                _ if word.text == FIRST_VERSION => {}
                _ if [LIST_VERSION, RULES_VERSION].contains(&word.text) => header.has_list_version = true,
                _ => {
                    return Err(word.place.error(format!(
                        "this is version {} of the format; this release reads up to version {RULES_VERSION}",
                        quoted(word.text)
                    )));
                }
            }
        }
        Ok(header)
    }

    pub fn is_of_list(&self) -> bool {
        self.has_list_version && self.diagonals.is_none()
    }
}

/// Whether a line that has no name was meant as `diagonals:`.
pub(super) fn is_misspelt(line: &str) -> bool {
    let lower = line.to_ascii_lowercase();
    let names_a_mode = Diagonals::EACH.iter().any(|mode| lower.ends_with(mode.name()));
    lower.starts_with("diag") && (names_a_mode || lower.contains([':', '=']))
}

/// The `title:` and `author:` lines, for those that are not empty.
pub(super) fn credits(title: &str, author: &str) -> String {
    let fields = [("title", escape(title)), ("author", escape(author))];
    fields.iter().filter(|(_, value)| !value.is_empty()).map(|(name, value)| format!("{name}: {value}\n")).collect()
}

fn read_diagonals(word: Span<'_>) -> Result<Diagonals, ReadError> {
    Diagonals::from_name(word.text)
        .ok_or_else(|| word.place.error(format!("diagonals are “all”, “main” or “none”, not {}", quoted(word.text))))
}

/// The name and the value, if this is a header line.
pub(super) fn field(line: Span<'_>) -> Option<(&'static str, Span<'_>)> {
    let colon = line.text.find(':')?;
    let name =
        NAMES.into_iter().find(|name| name.eq_ignore_ascii_case(line.text[..colon].trim_end_matches(is_blank)))?;
    Some((name, line.split_at(colon + 1).1.trimmed()))
}

/// In a title, `#` starts a comment only before white space, so that "Puzzle #3" stays whole.
fn starts_comment(after_hash: &str) -> bool {
    after_hash.chars().next().is_none_or(is_blank)
}

fn unescape(value: &str) -> String {
    let is_comment = |&(at, _): &(usize, &str)| !value[..at].ends_with('\\') && starts_comment(&value[at + 1..]);
    let end = value.match_indices('#').find(is_comment).map_or(value.len(), |(at, _)| at);
    value[..end].trim_end_matches(is_blank).replace("\\#", "#")
}

/// A title or an author as every format can hold it.
pub(super) fn one_line(value: &str) -> String {
    value
        .replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'), " ")
        .trim_matches(is_blank)
        .to_owned()
}

/// On one line, in a form that reads back the same.
pub(super) fn escape(value: &str) -> String {
    let flat = one_line(value);
    let needs_escape = |at: usize| flat[..at].ends_with('\\') || starts_comment(&flat[at + 1..]);
    flat.char_indices()
        .map(|(at, c)| if c == '#' && needs_escape(at) { "\\#".to_owned() } else { c.to_string() })
        .collect()
}
