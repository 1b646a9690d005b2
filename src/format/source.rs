//! From bytes to lines and tokens that know where they stand.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::{Place, ReadError};
use super::limits::MAX_FILE_BYTES;

/// The text of a file in UTF-8, UTF-16 or Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    check_size(bytes.len())?;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess_encoding(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    match text.find(|c| c == '\0' || (is_damaged && c == char::REPLACEMENT_CHARACTER)) {
        Some(offset) => Err(place_of(&text, offset).error(format!("this is not text in {}", encoding.name()))),
        None => Ok(text.into_owned()),
    }
}

/// Our formats are mostly ASCII, which in UTF-16 has a zero in every other byte.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let mostly_zero = |start| 4 * bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len();
    match () {
        () if mostly_zero(1) => UTF_16LE,
        () if mostly_zero(0) => UTF_16BE,
        () if std::str::from_utf8(bytes).is_ok() => UTF_8,
        () => WINDOWS_1252,
    }
}

pub(super) fn check_size(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_FILE_BYTES {
        return Err(Place::START.error(format!("the input is larger than the limit of {} MB", MAX_FILE_BYTES >> 20)));
    }
    Ok(())
}

/// Where the byte at this offset stands.
pub(super) fn place_of(text: &str, offset: usize) -> Place {
    let (index, last) = raw_lines(&text[..offset]).enumerate().last().unwrap_or_default();
    Place { line: index + 1, column: last.chars().count() + 1 }
}

fn raw_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']))
}

/// White space, and the invisible marks that editors leave behind.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{1a}')
}

/// A piece of one line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span<'a> {
    pub text: &'a str,
    pub place: Place,
}

impl<'a> Span<'a> {
    /// The parts before and from this byte offset.
    pub fn split_at(self, offset: usize) -> (Self, Self) {
        let (before, after) = self.text.split_at(offset);
        (Self { text: before, ..self }, Self { text: after, place: self.place.right(before.chars().count()) })
    }

    pub fn trimmed(self) -> Self {
        let rest = self.split_at(self.text.len() - self.text.trim_start_matches(is_blank).len()).1;
        Self { text: rest.text.trim_end_matches(is_blank), ..rest }
    }

    pub fn without_comment(self) -> Self {
        self.split_at(self.text.find('#').unwrap_or(self.text.len())).0.trimmed()
    }

    /// The parts between white space.
    pub fn tokens(self) -> impl Iterator<Item = Span<'a>> {
        let mut rest = self;
        std::iter::from_fn(move || {
            let start = rest.trimmed();
            let token;
            (token, rest) = start.split_at(start.text.find(is_blank).unwrap_or(start.text.len()));
            (!token.text.is_empty()).then_some(token)
        })
    }

    pub fn end(self) -> Place {
        self.split_at(self.text.len()).1.place
    }
}

/// The lines that hold more than a comment. The comment is still on them.
pub(super) fn lines(text: &str) -> Result<Vec<Span<'_>>, ReadError> {
    check_size(text.len())?;
    let text = text.trim_start_matches('\u{feff}');
    let spans = raw_lines(text).zip(1..).map(|(text, line)| Span { text, place: Place { line, column: 1 } }.trimmed());
    let lines: Vec<Span<'_>> = spans.filter(|line| !line.without_comment().text.is_empty()).collect();
    if lines.is_empty() { Err(Place::START.error("there is nothing to read")) } else { Ok(lines) }
}
