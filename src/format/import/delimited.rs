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

/// The fields from the first to the last that is not empty.
/// `None` for an empty row, a comment, or Excel's `sep=` line.
pub(super) fn fields(line: Span<'_>, delimiter: char) -> Option<Vec<Token>> {
    let mut is_quoted = false;
    let ends = line.text.char_indices().filter(|&(_, c)| {
        is_quoted ^= c == '"';
        c == delimiter && !is_quoted
    });
    let (mut rest, mut taken, mut fields) = (line, 0, Vec::new());
    for end in ends.map(|(offset, _)| offset).chain([line.text.len()]) {
        let (field, after) = rest.split_at(end - taken);
        fields.push(unquoted(field.trimmed()));
        (rest, taken) = (after.split_at(after.text.len().min(1)).1, end + 1);
    }
    fields.truncate(fields.iter().position(|field| field.text.starts_with('#')).unwrap_or(fields.len()));
    let (first, last) = (
        fields.iter().position(|field| !field.text.is_empty())?,
        fields.iter().rposition(|field| !field.text.is_empty())?,
    );
    (!line.text.starts_with("sep=")).then(|| fields.drain(first..=last).collect())
}

fn unquoted(field: Span<'_>) -> Token {
    let inner = field.text.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
    let text = inner.map_or_else(|| field.text.to_owned(), |inner| inner.replace("\"\"", "\""));
    // An apostrophe keeps a spreadsheet from taking "=" or "-ab" for a formula.
    let bare = text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-']));
    Token {
        place: field.place.right(usize::from(inner.is_some()) + usize::from(bare.is_some())),
        text: bare.unwrap_or(&text).trim().to_owned(),
    }
}
