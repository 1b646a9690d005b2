//! Puzzles as JSON.

use itertools::Itertools;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::board_writer::token_rows;
use super::error::{Place, ReadError};
use super::header::Header;
use super::matrix::{self, Row, TOO_MANY_ROWS};
use super::source::{Token, check_size, is_blank, place_of};
use crate::puzzle::{Board, Diagonals, Puzzle, Solution, key_word};

const FORMAT: &str = "calcrostic-puzzle";
const VERSION: u32 = 1;
/// In characters. serde quotes a string that it did not expect in full.
const LONGEST_CAUSE: usize = 200;

/// A list that is only counted, which takes no memory.
pub(super) type Counted = Vec<IgnoredAny>;

/// Read first, so that a newer file is refused for its version and not for what changed in it.
#[derive(Deserialize)]
pub(super) struct Envelope {
    pub format: Option<String>,
    version: Option<u32>,
    puzzle: Option<String>,
}

impl Envelope {
    pub fn check_version(&self, known: u32, place: Place) -> Result<(), ReadError> {
        let given = match self.version {
            Some(version) if version == known => return Ok(()),
            Some(version) => format!("version {version}"),
            None => "no version".to_owned(),
        };
        Err(place.error(format!("the file has {given}; this release reads version {known}")))
    }
}

#[derive(Deserialize)]
struct Document<'a> {
    #[serde(default)]
    title: String,
    #[serde(default)]
    author: String,
    diagonals: Option<Diagonals>,
    #[serde(borrow)]
    rows: &'a RawValue,
}

/// The puzzle, and its solution if one is given.
pub(super) fn write_json(puzzle: &Puzzle, solution: Option<&Solution>) -> String {
    let frame = puzzle.board().frame();
    // A row to a line keeps the board readable.
    let rows = token_rows(puzzle.board()).iter().map(|row| format!("    {}", compact(row))).join(",\n");
    let fields = [
        ("format", compact(FORMAT)),
        ("version", VERSION.to_string()),
        ("title", compact(&puzzle.title)),
        ("author", compact(&puzzle.author)),
        ("size", frame.size().to_string()),
        ("form", compact(&frame.form())),
        ("diagonals", compact(&frame.diagonals())),
        ("rows", format!("[\n{rows}\n  ]")),
    ];
    let key = solution.and_then(key_word).map(|word| ("key", compact(&word)));
    let fields = fields.into_iter().chain(solution.map(|solution| ("solution", compact(solution)))).chain(key);
    format!("{{\n{}\n}}\n", fields.map(|(name, value)| format!("  \"{name}\": {value}")).join(",\n"))
}

pub(super) fn compact(value: &(impl Serialize + ?Sized)) -> String {
    serde_json::to_string(value).expect("text and digits can always be written")
}

pub(super) fn is_json(text: &str) -> bool {
    let start = text.trim_start_matches(is_blank);
    let inner = start.strip_prefix('[').map_or(start, str::trim_start);
    inner.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

type Reading = Result<(Header, Board<Token>), ReadError>;

/// An object, a list of them, or one to a line. `read_text` serves the lines that `generate` prints.
pub(super) fn read(text: &str, read_text: fn(&str) -> Reading) -> Result<Vec<(Header, Board<Token>)>, ReadError> {
    check_size(text.len())?;
    let file = File::new(text);
    let mut places = Places { rest: file.0, place: Place::START };
    let mut boards = Vec::new();
    for value in serde_json::Deserializer::from_str(file.0).into_iter::<&RawValue>() {
        let value = value.map_err(|error| file.refusal(file.0, &error))?;
        let objects = if value.get().starts_with('[') {
            // A list is counted first, so that one that is too long is not gathered.
            let length = file.parse::<Counted>(value.get())?.len();
            matrix::check_room(length.saturating_sub(1), places.advance_to(value))?;
            file.parse(value.get())?
        } else {
            vec![value]
        };
        for object in objects {
            matrix::check_room(boards.len(), places.advance_to(object))?;
            boards.push(file.board(object, &mut places, read_text)?);
        }
    }
    Ok(boards)
}

/// Finds where values stand. They are asked for in the order of the file, so its lines are counted only once.
struct Places<'a> {
    rest: &'a str,
    /// Where the rest starts.
    place: Place,
}

impl Places<'_> {
    fn advance_to(&mut self, value: &RawValue) -> Place {
        let offset = offset_of(value.get(), self.rest);
        self.place = match place_of(self.rest, offset) {
            Place { line: 1, column } => self.place.right(column - 1),
            Place { line, column } => Place { line: self.place.line + line - 1, column },
        };
        self.rest = &self.rest[offset..];
        self.place
    }
}

fn offset_of(part: &str, whole: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

pub(super) struct File<'a>(&'a str);

impl<'a> File<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.trim_start_matches('\u{feff}'))
    }

    /// The file as one value.
    pub fn whole<T: Deserialize<'a>>(&self) -> Result<T, ReadError> {
        self.parse(self.0)
    }

    fn board(&self, object: &'a RawValue, places: &mut Places<'_>, read_text: fn(&str) -> Reading) -> Reading {
        let start = places.advance_to(object);
        match self.parse(object.get())? {
            Envelope { format: None, puzzle: Some(text), .. } => {
                return read_text(&text).map_err(|error| start.error(format!("in \"puzzle\", {error}")));
            }
            Envelope { format, .. } if format.as_deref() != Some(FORMAT) => {
                return Err(start.error(format!("this JSON is not a puzzle: it lacks \"format\": \"{FORMAT}\"")));
            }
            envelope => envelope.check_version(VERSION, start)?,
        }
        let Document { title, author, diagonals, rows } = self.parse(object.get())?;
        let rows = self.entries(rows, start)?.into_iter().map(|row| self.row(row, start, places)).try_collect()?;
        Ok((Header { title, author, diagonals }, matrix::read(rows, diagonals, start)?))
    }

    /// The rows of the board at `start`, or the entries of one of them.
    fn entries(&self, list: &'a RawValue, start: Place) -> Result<Vec<&'a RawValue>, ReadError> {
        if !(1..=TOO_MANY_ROWS).contains(&self.parse::<Counted>(list.get())?.len()) {
            return Err(start.error("\"rows\" must hold 5 to 17 lists of as many strings"));
        }
        self.parse(list.get())
    }

    fn row(&self, row: &'a RawValue, start: Place, places: &mut Places<'_>) -> Result<Row, ReadError> {
        let token = |entry: &RawValue| {
            let place = places.advance_to(entry);
            let text = serde_json::from_str(entry.get())
                .map_err(|_| place.error("each entry of \"rows\" must be a string"))?;
            Ok(Token { text, place: place.right(1) })
        };
        self.entries(row, start)?.into_iter().map(token).collect()
    }

    fn parse<T: Deserialize<'a>>(&self, part: &'a str) -> Result<T, ReadError> {
        serde_json::from_str(part).map_err(|error| self.refusal(part, &error))
    }

    /// serde_json counts bytes within the part, and appends the place to its message.
    fn refusal(&self, part: &str, error: &serde_json::Error) -> ReadError {
        let line = part.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(part);
        let offset = line
            .char_indices()
            .map(|(offset, _)| offset)
            .take_while(|&offset| offset < error.column())
            .last()
            .unwrap_or(0);
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
        let shown: String = cause.chars().take(LONGEST_CAUSE).collect();
        let ending = if shown.len() < cause.len() { "…" } else { "" };
        let place = place_of(self.0, offset_of(line, self.0) + offset);
        place.error(format!("bad JSON: {}{ending}", shown.replace(char::is_control, " ")))
    }
}
