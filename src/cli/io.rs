//! Files, standard streams and exit statuses.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::{ErrorKind, Read, Write, stderr, stdin, stdout};
use std::path::Path;

use serde::Serialize;

use crate::algebra::Random;
use crate::format::{MAX_FILE_BYTES, ReadError, Warned, decode};

pub(super) enum Failure {
    /// Exit status 1. Without a message, the output has said it all.
    Negative(Option<String>),
    /// Exit status 2.
    BadInput(String),
}

impl Failure {
    pub fn negative(reason: impl ToString) -> Self {
        Self::Negative(Some(reason.to_string()))
    }

    pub fn unless(is_positive: bool) -> Result<(), Self> {
        if is_positive { Ok(()) } else { Err(Self::Negative(None)) }
    }
}

/// What a message calls the file.
pub(super) fn input_name(path: &Path) -> String {
    if path == Path::new("-") {
        "standard input".to_owned()
    } else {
        path.display().to_string().replace(char::is_control, "?")
    }
}

/// Reads the file, or standard input for `-`, with this reader.
pub(super) fn read<T>(path: &Path, reader: impl FnOnce(&str) -> Result<T, ReadError>) -> Result<T, Failure> {
    let is_stdin = path == Path::new("-");
    let name = input_name(path);
    let failure = |cause: &dyn std::fmt::Display| Failure::BadInput(format!("{name}: {cause}"));
    let source: Box<dyn Read> =
        if is_stdin { Box::new(stdin()) } else { Box::new(File::open(path).map_err(|error| failure(&error))?) };
    let mut bytes = Vec::new();
    // One byte over the limit is enough for the decoder to refuse it.
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|error| failure(&error))?;
    let text = decode(&bytes);
    drop(bytes);
    text.and_then(|text| reader(&text)).map_err(|error| failure(&error))
}

/// A message on standard error. There is nowhere to report a failure to write it.
pub(super) fn say(message: &str) {
    writeln!(stderr(), "{message}").ok();
}

/// Whether anyone still reads standard output. One who leaves early, as `head` does, changes no exit status.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reader {
    Present,
    Left,
}

#[derive(Clone, Copy)]
pub(super) struct Output<'a> {
    json: bool,
    warnings: &'a [String],
}

impl Output<'_> {
    pub fn new(json: bool) -> Self {
        Self { json, warnings: &[] }
    }

    /// Says these on standard error. The output that it returns adds them to its JSON.
    pub fn warn(self, warnings: &[String]) -> Output<'_> {
        warnings.iter().for_each(|warning| say(&format!("calcrostic: warning: {warning}")));
        Output { json: self.json, warnings }
    }

    /// Prints the result: a line of JSON, or the text for people.
    pub fn print(self, value: &impl Serialize, for_people: impl FnOnce() -> String) -> Result<(), Failure> {
        self.print_next(value, for_people).map(drop)
    }

    /// Prints one of several results. Once the reader has left, the others need not be computed.
    pub fn print_next(self, value: &impl Serialize, for_people: impl FnOnce() -> String) -> Result<Reader, Failure> {
        let text = if self.json {
            serde_json::to_string(&Warned { value, warnings: self.warnings.to_vec() })
                .map_err(|error| Failure::BadInput(error.to_string()))?
        } else {
            for_people()
        };
        deliver(&(text + "\n"))
    }
}

pub(super) fn write(text: &str) -> Result<(), Failure> {
    deliver(text).map(drop)
}

fn deliver(text: &str) -> Result<Reader, Failure> {
    let mut stdout = stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Ok(()) => Ok(Reader::Present),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(Reader::Left),
        Err(error) => Err(Failure::BadInput(format!("cannot write the result: {error}"))),
    }
}

pub(super) fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % Random::FRESH_SEEDS
}
