//! Boards saved from a spreadsheet, as CSV or TSV.

use crate::format::source::{Span, Token};

/// The separator that at least five lines have twice or more. Tabs count only where splitting at white
/// space would not do: in a table that has quotes or a crossing left empty.
pub(super) fn delimiter(lines: &[Span<'_>]) -> Option<char> {
    let content = || lines.iter().map(|line| line.without_comment().text);
    let is_frequent =
        |delimiter: char| content().filter(|line| line.matches(delimiter).nth(1).is_some()).nth(4).is_some();
    let is_table = || {
        let is_plain = |line: &str| line.split('\t').all(|field| !field.trim().contains(' '));
        let widths =
            content().filter(|line| line.contains('\t') && is_plain(line)).map(|line| line.matches('\t').count());
        let widths: Vec<usize> = widths.filter(|&tabs| tabs > 1).collect();
        content().any(|line| line.starts_with('"'))
            || (widths.len() >= 5 && widths.iter().all(|&tabs| tabs == widths[0]))
    };
    [',', ';']
        .into_iter()
        .find(|&delimiter| is_frequent(delimiter))
        .or_else(|| (is_frequent('\t') && is_table()).then_some('\t'))
}

/// The fields of a line, from the first to the last that is not empty. They are split off anew whenever they are
/// needed, since a list of them could be forty times the size of the line.
#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    from_first: Span<'a>,
    delimiter: char,
    count: usize,
}

impl<'a> Fields<'a> {
    /// `None` for an empty row, a comment, or Excel's `sep=` line.
    pub fn new(line: Span<'a>, delimiter: char) -> Option<Self> {
        if line.text.starts_with("sep=") {
            return None;
        }
        let contents = split(line, delimiter).map(|(field, onwards)| (unquoted(field).text, onwards));
        let mut filled = contents
            .take_while(|(text, _)| !text.starts_with('#'))
            .enumerate()
            .filter(|(_, (text, _))| !text.is_empty());
        let (first, (_, from_first)) = filled.next()?;
        let last = filled.last().map_or(first, |(index, _)| index);
        Some(Self { from_first, delimiter, count: last - first + 1 })
    }

    pub fn count(self) -> usize {
        self.count
    }

    pub fn tokens(self) -> impl Iterator<Item = Token> {
        split(self.from_first, self.delimiter).take(self.count).map(|(field, _)| {
            let Span { text, place } = unquoted(field);
            let text = if within_quotes(field).is_some() { text.replace("\"\"", "\"") } else { text.to_owned() };
            Token { text, place }
        })
    }
}

/// Each field, and the line from that field on.
fn split(line: Span<'_>, delimiter: char) -> impl Iterator<Item = (Span<'_>, Span<'_>)> {
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let onwards = rest?;
        let mut is_quoted = false;
        let end = onwards.text.find(|c| {
            is_quoted ^= c == '"';
            c == delimiter && !is_quoted
        });
        let (field, after) = onwards.split_at(end.unwrap_or(onwards.text.len()));
        rest = end.map(|_| after.split_at(delimiter.len_utf8()).1);
        Some((field.trimmed(), onwards))
    })
}

fn within_quotes(field: Span<'_>) -> Option<&str> {
    field.text.strip_prefix('"')?.strip_suffix('"')
}

/// Quotes within the field are still doubled.
fn unquoted(field: Span<'_>) -> Span<'_> {
    let inner = within_quotes(field);
    let text = inner.unwrap_or(field.text);
    // An apostrophe keeps a spreadsheet from taking "=" or "-ab" for a formula.
    let bare = text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-']));
    Span {
        place: field.place.right(usize::from(inner.is_some()) + usize::from(bare.is_some())),
        text: bare.unwrap_or(text).trim(),
    }
}
