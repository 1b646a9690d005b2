//! From bytes to lines and tokens that know where they stand.

use super::error::{Place, ReadError};
use super::limits::{MAX_FILE_BYTES, MAX_LINES};

/// Windows-1252 differs from Latin-1 only in these characters, from 0x80 on. A crate for it would bring the
/// tables of all other encodings into the page.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file in UTF-8, UTF-16 or Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    check_size(bytes.len())?;
    // Our formats are mostly ASCII, which in UTF-16 has a zero in every other byte.
    let mostly_zero = |start| 4 * bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len();
    let text = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        // A stray byte must not turn a UTF-8 file's × into "Ã—".
        _ if bytes.utf8_chunks().any(|chunk| chunk.valid().contains(['×', '÷', '−'])) => {
            String::from_utf8_lossy(bytes).into_owned()
        }
        _ => std::str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().map(|&byte| windows_1252(byte)).collect(), str::to_owned),
    };
    match text.find(['\0', char::REPLACEMENT_CHARACTER]) {
        Some(offset) => Err(place_of(&text, offset).error("the file is not text here, or its encoding is damaged")),
        None => Ok(text),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units: Vec<u16> = bytes.chunks(2).map(|pair| pair.try_into().map_or(0, unit)).collect();
    String::from_utf16_lossy(&units)
}

fn windows_1252(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.get(usize::from(index)).copied()).unwrap_or(byte.into())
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

/// A span that owns its text, which may have been rewritten.
#[derive(Clone, Debug)]
pub(super) struct Token {
    pub text: String,
    pub place: Place,
}

impl Token {
    pub fn span(&self) -> Span<'_> {
        Span { text: &self.text, place: self.place }
    }
}

impl From<Span<'_>> for Token {
    fn from(span: Span<'_>) -> Self {
        Self { text: span.text.to_owned(), place: span.place }
    }
}

impl<'a> Span<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { text, place: Place::START }
    }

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

/// The lines that are not blank.
pub(super) fn all_lines(text: &str) -> Result<impl Iterator<Item = Span<'_>>, ReadError> {
    check_size(text.len())?;
    let numbered = raw_lines(text.trim_start_matches('\u{feff}')).zip(1..).filter(|(text, _)| !text.is_empty());
    let spans = numbered.map(|(text, line)| Span { text, place: Place { line, column: 1 } });
    Ok(spans.map(Span::trimmed).filter(|line| !line.text.is_empty()))
}

/// The lines that hold more than a comment. The comment is still on them.
pub(super) fn lines(text: &str) -> Result<Vec<Span<'_>>, ReadError> {
    lines_and(text, |_| false)
}

/// The same, and those that start like a comment but may be none.
pub(super) fn lines_and(text: &str, may_be_content: impl Fn(&str) -> bool) -> Result<Vec<Span<'_>>, ReadError> {
    let mut content = all_lines(text)?.filter(|line| !line.text.starts_with('#') || may_be_content(line.text));
    let lines: Vec<_> = content.by_ref().take(MAX_LINES).collect();
    match content.next() {
        Some(extra) => Err(extra.place.error(format!("a file may have {MAX_LINES} lines that are not blank, no more"))),
        None if lines.is_empty() => Err(Place::START.error("there is nothing to read")),
        None => Ok(lines),
    }
}
