//! Puzzles as JSON.

use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::board_writer::token_rows;
use super::error::{Place, ReadError};
use super::header::Header;
use super::limits::MAX_PUZZLES;
use super::matrix;
use super::source::{Token, check_size, is_blank, place_of};
use crate::puzzle::{Board, Diagonals, Frame, Puzzle, Solution};

const FORMAT: &str = "calcrostic-puzzle";
const VERSION: u32 = 1;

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
    rows: Vec<Vec<&'a RawValue>>,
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
    let fields = fields.into_iter().chain(solution.map(|solution| ("solution", compact(solution))));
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
    let mut boards = Vec::new();
    for value in serde_json::Deserializer::from_str(file.0).into_iter::<&RawValue>() {
        let value = value.map_err(|error| file.refusal(file.0, &error))?.get();
        let objects = if value.starts_with('[') {
            file.parse::<Vec<&RawValue>>(value)?.into_iter().map(RawValue::get).collect()
        } else {
            vec![value]
        };
        for object in objects {
            if boards.len() == MAX_PUZZLES {
                return Err(file.place(object).error(format!("a file may hold {MAX_PUZZLES} puzzles, no more")));
            }
            boards.push(file.board(object, read_text)?);
        }
    }
    Ok(boards)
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

    /// Where a part of the file starts.
    fn place(&self, part: &str) -> Place {
        place_of(self.0, part.as_ptr().addr() - self.0.as_ptr().addr())
    }

    fn board(&self, object: &'a str, read_text: fn(&str) -> Reading) -> Reading {
        let start = self.place(object);
        match self.parse(object)? {
            Envelope { format: None, puzzle: Some(text), .. } => {
                return read_text(&text).map_err(|error| start.error(format!("in \"puzzle\", {error}")));
            }
            Envelope { format, .. } if format.as_deref() != Some(FORMAT) => {
                return Err(start.error(format!("this JSON is not a puzzle: it lacks \"format\": \"{FORMAT}\"")));
            }
            envelope => envelope.check_version(VERSION, start)?,
        }
        let Document { title, author, diagonals, rows } = self.parse(object)?;
        let most = 2 * Frame::SIZES.end();
        if rows.len() > most || rows.iter().any(|row| row.is_empty() || row.len() > most) {
            return Err(start.error("\"rows\" must hold 5 to 17 lists of as many strings"));
        }
        let token = |raw: &&RawValue| {
            let within = File(object).place(raw.get());
            let place = if within.line == 1 {
                start.right(within.column - 1)
            } else {
                Place { line: start.line + within.line - 1, ..within }
            };
            let text =
                serde_json::from_str(raw.get()).map_err(|_| place.error("each entry of \"rows\" must be a string"))?;
            Ok::<_, ReadError>(Token { text, place: place.right(1) })
        };
        let rows = rows.iter().map(|row| row.iter().map(token).try_collect()).try_collect()?;
        Ok((Header { title, author, diagonals }, matrix::read(rows, diagonals, start)?))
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
        let message = error.to_string().replace(char::is_control, " ");
        self.place(&line[offset..]).error(format!(
            "bad JSON: {}",
            message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause)
        ))
    }
}
