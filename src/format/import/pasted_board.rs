//! A board with text round it, with a rule in place of `= = =`, or with spaced letters.

use itertools::Itertools;

use super::prose::{closed_up, is_rule, is_sentence};
use super::record::{Record, records};
use super::{board, phrases};
use crate::format::document::Document;
use crate::format::error::ReadError;
use crate::format::header;
use crate::format::source::{Span, Token};
use crate::format::warning::Warnings;
use crate::puzzle::{Operator, is_symbol};

/// Whether the lines are meant as a board, even if there is a slip in it.
pub(super) fn is_board(lines: &[Span<'_>]) -> bool {
    let records = records(lines);
    let says_so = |record: &Record<'_>| {
        (record.line.text.starts_with('?') && records.len() > 2)
            || header::field(record.line).is_some_and(|field| field.0 == "diagonals")
    };
    let rows_of_cells = records.iter().filter(|record| is_like_cells(record)).count();
    records.iter().any(says_so)
        || (rows_of_cells > 0 && records.iter().any(|record| is_operators(record) && !is_rule(record.line.text)))
        || (rows_of_cells > 2 && records.iter().filter(|record| is_operators(record)).count() > 1)
        || (records.len() >= 5 && rows_of_cells > 2 && records.iter().skip(1).step_by(2).all(|record| record.is_signs))
}

/// A long unbroken rule is none, as a board typed without spaces is small.
fn is_operators(record: &Record<'_>) -> bool {
    let is_long_rule =
        is_rule(record.line.text) && record.line.tokens().any(|token| token.text.chars().nth(5).is_some());
    record.is_surely_operators && !is_long_rule
}

/// Whether it has at least two operators between cells.
fn is_like_cells(record: &Record<'_>) -> bool {
    let line = record.line.without_comment();
    let inner = line.text.trim_matches(|c| !is_symbol(c) && c != '?');
    let operators = inner.matches(|c| Operator::from_char(c).is_some());
    !record.is_header && !record.is_surely_operators && operators.count() >= 2 && !is_sentence(line)
}

pub(super) fn read(lines: &[Span<'_>], warnings: &mut Warnings) -> Result<Vec<Document>, ReadError> {
    let all = records(lines);
    let is_inside = |record: &Record<'_>| is_like_cells(record) || (is_operators(record) && !is_rule(record.line.text));
    let Some((mut first, mut last)) = all.iter().positions(is_inside).minmax().into_option() else {
        return board::read(&all);
    };
    // A row of cells with a slip in it still belongs to the board.
    if is_operators(&all[first]) || (first > 1 && is_operators(&all[first - 1]) && !is_rule(all[first - 1].line.text)) {
        first = first.saturating_sub(1);
    }
    if is_operators(&all[last]) {
        last += 1;
    } else if all.get(last + 1).is_some_and(|next| is_operators(next) && (last - first) < 4) {
        last += 2;
    }
    let (above, rest) = all.split_at(first);
    let (inside, below) = rest.split_at((last + 1 - first).min(rest.len()));
    let mut kept = kept_above(above, warnings);
    kept.extend(rows(inside));
    for record in below.iter().filter(|record| !is_rule(record.line.text)) {
        if record.is_header { kept.push(record.line.into()) } else { phrases::skip(record.line, warnings) }
    }
    board::read(&records(&kept.iter().map(Token::span).collect_vec()))
}

/// The header, and the title if there is just one line that can be it.
fn kept_above(above: &[Record<'_>], warnings: &mut Warnings) -> Vec<Token> {
    let lines = || above.iter().filter(|record| !is_rule(record.line.text));
    let is_title =
        |record: &&Record<'_>| header::field(record.line).map_or(!record.is_header, |field| field.0 == "title");
    let has_one_title = lines().filter(is_title).count() == 1;
    let mut kept = Vec::new();
    for record in lines() {
        if record.is_header || has_one_title || header::is_misspelt(record.line.text) {
            kept.push(record.line.into());
        } else {
            phrases::skip(record.line, warnings);
        }
    }
    kept
}

/// A rule before the last row stands for `=` in each column, unless that row is there too. Other rules only adorn.
fn rows(inside: &[Record<'_>]) -> Vec<Token> {
    let is_classic = inside.first().is_some_and(|first| first.line.without_comment().text.contains('='));
    let width = inside.iter().find(|record| is_operators(record) && !is_rule(record.line.text)).map(Record::operators);
    let mut rows = Vec::new();
    for (index, record) in inside.iter().enumerate() {
        let is_beside_operators = |other: usize| inside.get(other).is_some_and(is_operators);
        let is_drawn = is_rule(record.line.text) && !is_operators(record);
        let is_last = index + 2 == inside.len() && !is_beside_operators(index.wrapping_sub(1));
        if is_classic && is_last && is_rule(record.line.text) && (is_drawn || !record.line.text.contains('=')) {
            let count = width.as_ref().map_or(inside.len().div_ceil(2), Vec::len);
            rows.push(Token { text: vec!["="; count].join(" "), place: record.line.place });
        } else if record.is_header || (record.is_signs && !is_drawn) {
            rows.push(record.line.into());
        } else if !is_drawn {
            let text =
                if index + 1 == inside.len() { record.line.text.trim_end_matches('.') } else { record.line.text };
            rows.push(closed_up(Span { text, ..record.line }));
        }
    }
    rows
}
