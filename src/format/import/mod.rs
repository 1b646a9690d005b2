//! From the many ways in which a puzzle is typed, saved or pasted to documents.

mod board;
pub(super) mod characters;
mod columns;
mod compact;
mod delimited;
mod html;
pub(super) mod latex;
mod long_division;
mod marks;
mod markup;
mod number_square;
mod pasted_board;
mod pasted_list;
mod phrase_table;
mod phrases;
mod prose;
mod readings;
mod record;
mod row;
mod sentences;
mod subscripts;
mod table;

use super::document::Document;
use super::equation_list::is_relation;
use super::error::ReadError;
use super::limits::MAX_LINK_TEXT;
use super::source::{Span, Token, is_blank};
use super::warning::Warnings;
use super::{header, matrix};
pub(super) use marks::may_start_with_hidden_digit;
pub(super) use markup::is_fence;
pub(super) use phrases::doubt_title;
pub(super) use readings::is_like_rule;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    Board,
    Any,
}

/// Boards with nothing round them but their headers.
pub(super) fn read_boards(lines: &[Span<'_>]) -> Result<Vec<Document>, ReadError> {
    board::read(&record::records(lines))
}

/// Whether the lines are a board, or are meant as one.
pub(super) fn is_board(lines: &[Span<'_>]) -> bool {
    let bare = || markup::without_markup(lines);
    read_boards(lines).is_ok() || pasted_board::is_board(&bare().iter().map(Token::span).collect::<Vec<_>>())
}

/// Puzzles with markup, rules and text round them. Each but the first starts with its `name: value` lines.
pub(super) fn read_leniently(
    lines: &[Span<'_>],
    wanted: Wanted,
    warnings: &mut Warnings,
) -> Result<Vec<Document>, ReadError> {
    let bare = markup::without_markup(lines);
    let bare: Vec<Span<'_>> = bare.iter().map(Token::span).collect();
    let mut documents = Vec::new();
    let mut rest = &bare[..];
    while let Some(first) = rest.first() {
        matrix::check_room(documents.len(), first.place)?;
        let section;
        (section, rest) = rest.split_at(end_of_first_puzzle(rest));
        documents.extend(match wanted {
            Wanted::Board => pasted_board::read(section, warnings)?,
            Wanted::Any => readings::read(section, warnings)?,
        });
    }
    Ok(documents)
}

/// A calculation that is typeset as a LaTeX array. `None` if it is meant as a board, or is neither.
pub(super) fn read_latex_list(lines: &[Span<'_>], warnings: &mut Warnings) -> Option<Document> {
    if lines.iter().map(|line| line.text.len()).sum::<usize>() > MAX_LINK_TEXT {
        return None;
    }
    let rows = markup::without_latex(lines.iter().map(|&line| line.into()).collect());
    let rows: Vec<Span<'_>> = rows.iter().map(Token::span).collect();
    if rows.is_empty() || pasted_board::is_board(&rows) { None } else { readings::read(&rows, warnings).ok()?.pop() }
}

fn end_of_first_puzzle(lines: &[Span<'_>]) -> usize {
    let is_header = |line: &Span<'_>| header::field(*line).is_some();
    let is_puzzle = |line: &Span<'_>| {
        let is_signs = line.text.chars().all(|c| matrix::is_sign(c) || is_blank(c));
        let has_sign =
            line.text.contains(is_relation) || (line.text.contains(['+', '×', '*', ')']) && !prose::is_sentence(*line));
        !is_header(line) && (is_signs || has_sign)
    };
    let start = lines.iter().position(is_puzzle).unwrap_or(lines.len());
    let next = lines[start..].iter().position(is_header).map(|offset| start + offset);
    next.filter(|&next| lines[next..].iter().any(is_puzzle)).unwrap_or(lines.len())
}
