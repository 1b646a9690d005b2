//! Puzzles as JSON.

use itertools::Itertools;
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::board_writer::token_rows;
use super::error::{Place, ReadError};
use super::header::Header;
use super::matrix::{self, Row};
use super::source::{Span, check_size, is_blank, place_of};
use crate::puzzle::{Board, Diagonals, Puzzle, Solution};

const FORMAT: &str = "calcrostic-puzzle";
const VERSION: u32 = 1;

/// Read first, so that a newer file is refused for its version and not for what changed in it.
#[derive(Deserialize)]
struct Envelope {
    format: Option<String>,
    version: Option<u32>,
}

#[derive(Deserialize)]
struct Document<'a> {
    #[serde(default)]
    title: String,
    #[serde(default)]
    author: String,
    diagonals: Option<Diagonals>,
    #[serde(borrow)]
    rows: Vec<Vec<&'a RawValue>>,
}

/// The puzzle, and its solution if one is given.
pub fn write_json(puzzle: &Puzzle, solution: Option<&Solution>) -> String {
    let frame = puzzle.board().frame();
    let field = |(name, value): (&str, Value)| format!("  \"{name}\": {value}");
    let head = [
        ("format", json!(FORMAT)),
        ("version", json!(VERSION)),
        ("title", json!(puzzle.title)),
        ("author", json!(puzzle.author)),
        ("size", json!(frame.size())),
        ("form", json!(frame.form())),
        ("diagonals", json!(frame.diagonals())),
    ];
    // A row to a line keeps the board readable.
    let rows = token_rows(puzzle.board()).iter().map(|row| format!("    {}", json!(row))).join(",\n");
    let tail = solution.map(|solution| field(("solution", json!(solution))));
    format!(
        "{{\n{}\n}}\n",
        head.into_iter().map(field).chain([format!("  \"rows\": [\n{rows}\n  ]")]).chain(tail).join(",\n")
    )
}

pub(super) fn is_json(text: &str) -> bool {
    text.trim_start_matches(is_blank).starts_with('{')
}

pub(super) fn read<T>(
    text: &str,
    finish: impl Fn(Header, &Board<Span<'_>>) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    check_size(text.len())?;
    let text = text.trim_start_matches('\u{feff}');
    let envelope: Envelope = parse(text)?;
    if envelope.format.as_deref() != Some(FORMAT) {
        return Err(Place::START.error(format!("this JSON is not a puzzle: it lacks \"format\": \"{FORMAT}\"")));
    }
    if envelope.version != Some(VERSION) {
        let given = envelope.version.map_or_else(|| "no version".to_owned(), |version| format!("version {version}"));
        return Err(Place::START.error(format!("the file has {given}; this release reads version {VERSION}")));
    }
    let Document { title, author, diagonals, rows } = parse(text)?;
    let most = 2 * crate::puzzle::Frame::SIZES.end();
    if rows.len() > most || rows.iter().any(|row| row.is_empty() || row.len() > most) {
        return Err(place_of(text, text.find("\"rows\"").unwrap_or(0))
            .error("\"rows\" must hold 5 to 17 lists of as many strings"));
    }
    let token = |raw: &&RawValue| {
        let place = place_of(text, raw.get().as_ptr().addr() - text.as_ptr().addr());
        let token: String =
            serde_json::from_str(raw.get()).map_err(|_| place.error("each entry of \"rows\" must be a string"))?;
        Ok::<_, ReadError>((token, place.right(1)))
    };
    let tokens: Vec<Vec<_>> = rows.iter().map(|row| row.iter().map(token).try_collect()).try_collect()?;
    let rows: Vec<Row<'_>> =
        tokens.iter().map(|row| row.iter().map(|(text, place)| Span { text, place: *place }).collect()).collect();
    finish(Header { title, author, diagonals }, &matrix::read(&rows, diagonals, place_of(text, text.trim_end().len()))?)
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, ReadError> {
    serde_json::from_str(text).map_err(|error| {
        // serde_json counts bytes, and appends the place to its message.
        let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
        let column = line.char_indices().take_while(|&(offset, _)| offset < error.column()).count().max(1);
        let message = error.to_string().replace(char::is_control, " ");
        let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
        Place { line: error.line().max(1), column }.error(format!("bad JSON: {cause}"))
    })
}
