//! Puzzles as JSON.

use itertools::Itertools;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::board_writer::token_rows;
use super::document::Document;
use super::error::{Place, ReadError};
use super::header::Header;
use super::limits::MAX_LIST_FACTORS;
use super::list_writer::{has_rules, write_conditions};
use super::matrix::{self, Row, TOO_MANY_ROWS};
use super::source::{Span, Token, check_size, is_blank, place_of};
use crate::puzzle::{AnyPuzzle, Diagonals, Solution};

const FORMAT: &str = "calcrostic-puzzle";
const LIST_FORMAT: &str = "calcrostic-cryptarithm";
const VERSION: u32 = 1;
/// That of a cryptarithm which has rules or hidden digits.
const RULES_VERSION: u32 = 2;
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
            Some(version) if (1..=known).contains(&version) => return Ok(()),
            Some(version) => format!("version {version}"),
            None => "no version".to_owned(),
        };
        Err(place.error(format!("the file has {given}; this release reads up to version {known}")))
    }
}

#[derive(Deserialize)]
struct BoardObject<'a> {
    #[serde(default)]
    title: String,
    #[serde(default)]
    author: String,
    diagonals: Option<Diagonals>,
    #[serde(borrow)]
    rows: &'a RawValue,
}

#[derive(Deserialize)]
struct ListObject<'a> {
    #[serde(default)]
    title: String,
    #[serde(default)]
    author: String,
    #[serde(borrow)]
    equations: &'a RawValue,
    #[serde(borrow)]
    rules: Option<&'a RawValue>,
}

/// The puzzle, and its solution if one is given.
pub(super) fn write_json(puzzle: &AnyPuzzle, solution: Option<&Solution>) -> String {
    // An entry to a line keeps the puzzle readable.
    let listed = |entries: Vec<String>| format!("[\n    {}\n  ]", entries.join(",\n    "));
    let (format, version, body) = match puzzle {
        AnyPuzzle::Board(puzzle) => {
            let frame = puzzle.board().frame();
            let body = vec![
                ("size", frame.size().to_string()),
                ("form", compact(&frame.form())),
                ("diagonals", compact(&frame.diagonals())),
                ("rows", listed(token_rows(puzzle.board()).iter().map(compact).collect())),
            ];
            (FORMAT, VERSION, body)
        }
        AnyPuzzle::List(list) => {
            let equations = ("equations", listed(write_conditions(&list.equations).iter().map(compact).collect()));
            match has_rules(&list.equations) {
                true => (LIST_FORMAT, RULES_VERSION, vec![("rules", compact(&list.equations.rule_lines())), equations]),
                false => (LIST_FORMAT, VERSION, vec![equations]),
            }
        }
    };
    let head = [
        ("format", compact(format)),
        ("version", version.to_string()),
        ("title", compact(puzzle.title())),
        ("author", compact(puzzle.author())),
    ];
    let key = solution.and_then(|solution| puzzle.key_word(solution)).map(|word| ("key", compact(&word)));
    let fields =
        head.into_iter().chain(body).chain(solution.map(|solution| ("solution", compact(solution)))).chain(key);
    format!("{{\n{}\n}}\n", fields.map(|(name, value)| format!("  \"{name}\": {value}")).join(",\n"))
}

pub(crate) fn compact(value: &(impl Serialize + ?Sized)) -> String {
    serde_json::to_string(value).expect("text and digits can always be written")
}

/// Without the comments above it, and without a code fence round it.
fn body(text: &str) -> &str {
    let mut rest = text.trim_start_matches(is_blank);
    while ["```", "#", "//"].iter().any(|mark| rest.starts_with(mark)) {
        rest = rest.split_once(['\n', '\r']).map_or("", |(_, rest)| rest).trim_start_matches(is_blank);
    }
    rest.trim_end().strip_suffix("```").unwrap_or(rest)
}

pub(super) fn is_json(text: &str) -> bool {
    let start = body(text);
    let inner = start.strip_prefix('[').map_or(start, str::trim_start);
    inner.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

/// An object, a list of them, or one to a line. An object may also be a line that `generate` prints.
pub(super) fn read(text: &str) -> Result<Vec<Document>, ReadError> {
    check_size(text.len())?;
    let file = File::new(text);
    let mut places = Places { rest: file.0, place: Place::START };
    let mut boards = Vec::new();
    for value in serde_json::Deserializer::from_str(file.body()).into_iter::<&RawValue>() {
        let value = value.map_err(|error| file.refusal(file.body(), &error))?;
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
            boards.push(file.document(object, &mut places)?);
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

/// An entry of the list with this name.
fn token(entry: &RawValue, list: &str, places: &mut Places<'_>) -> Result<Token, ReadError> {
    let place = places.advance_to(entry);
    let refusal = |_| place.error(format!("each entry of \"{list}\" must be a string"));
    Ok(Token { text: serde_json::from_str(entry.get()).map_err(refusal)?, place: place.right(1) })
}

fn offset_of(part: &str, whole: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

pub(super) struct File<'a>(&'a str);

impl<'a> File<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.trim_start_matches('\u{feff}'))
    }

    /// Always a part of the file, so that places in it can be found.
    fn body(&self) -> &'a str {
        Some(body(self.0)).filter(|body| !body.is_empty()).unwrap_or(self.0)
    }

    /// The file as one value.
    pub fn whole<T: Deserialize<'a>>(&self) -> Result<T, ReadError> {
        self.parse(self.body())
    }

    fn document(&self, object: &'a RawValue, places: &mut Places<'_>) -> Result<Document, ReadError> {
        let start = places.advance_to(object);
        match self.parse(object.get())? {
            Envelope { format: None, puzzle: Some(text), .. } => {
                return Document::plain(&text).map_err(|error| start.error(format!("in \"puzzle\", {error}")));
            }
            envelope if envelope.format.as_deref() == Some(LIST_FORMAT) => {
                return envelope.check_version(RULES_VERSION, start).and_then(|()| self.list(object, start, places));
            }
            Envelope { format, .. } if format.as_deref() != Some(FORMAT) => {
                return Err(start.error(format!("this JSON is not a puzzle: it lacks \"format\": \"{FORMAT}\"")));
            }
            envelope => envelope.check_version(VERSION, start)?,
        }
        let BoardObject { title, author, diagonals, rows } = self.parse(object.get())?;
        let rows = self.entries(rows, start)?.into_iter().map(|row| self.row(row, start, places)).try_collect()?;
        let header = Header { title, author, diagonals, ..Header::default() };
        Ok(Document::of_board(header, matrix::read(rows, diagonals, start)?))
    }

    fn list(&self, object: &'a RawValue, start: Place, places: &mut Places<'_>) -> Result<Document, ReadError> {
        let ListObject { title, author, equations, rules } = self.parse(object.get())?;
        let mut lines = Vec::new();
        let lists = [("equations", equations)].into_iter().chain(rules.map(|rules| ("rules", rules)));
        for (name, list) in lists.sorted_by_key(|(_, list)| list.get().as_ptr()) {
            if self.parse::<Counted>(list.get())?.len() > MAX_LIST_FACTORS / 2 {
                return Err(start.error(format!("\"{name}\" may have {} entries, no more", MAX_LIST_FACTORS / 2)));
            }
            for entry in self.parse::<Vec<&RawValue>>(list.get())? {
                lines.push(token(entry, name, places)?);
            }
        }
        let lines: Vec<Span<'_>> = lines.iter().map(Token::span).collect();
        Document::of_list(Header { title, author, ..Header::default() }, &lines, start)
    }

    /// The rows of the board at `start`, or the entries of one of them.
    fn entries(&self, list: &'a RawValue, start: Place) -> Result<Vec<&'a RawValue>, ReadError> {
        if !(1..=TOO_MANY_ROWS).contains(&self.parse::<Counted>(list.get())?.len()) {
            return Err(start.error("\"rows\" must hold 5 to 17 lists of as many strings"));
        }
        self.parse(list.get())
    }

    fn row(&self, row: &'a RawValue, start: Place, places: &mut Places<'_>) -> Result<Row, ReadError> {
        self.entries(row, start)?.into_iter().map(|entry| token(entry, "rows", places)).collect()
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
