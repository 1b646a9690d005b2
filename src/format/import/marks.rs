//! The marks that stand for hidden digits: `3?8`, `5*3`, `□7`, `BA#`, `.9.A`.
//!
//! Each has another meaning too. Where its place leaves no doubt, it is a hidden digit at once. Otherwise the text is
//! read as it stands first, and with the mark as a hidden digit only if that gives no puzzle with a solution.

use itertools::Itertools;

use super::prose::{is_rule, is_sentence};
use crate::format::cell::too_many_hidden;
use crate::format::equation_list::{is_operator, is_relation};
use crate::format::error::{Place, ReadError};
use crate::format::header;
use crate::format::source::{Span, Token, is_blank};
use crate::puzzle::{hidden_symbols, is_letter, is_picture, is_symbol};

pub(super) const BOXES: [char; 8] = ['□', '☐', '▢', '◻', '◽', '⬜', '▫', '■'];
const SIGNS: [char; 8] = ['_', '?', '#', '*', '∗', '.', '•', '·'];
/// In bytes. No longer line has its marks looked at.
const LONGEST_LINE: usize = 4000;

fn is_in_word(c: char) -> bool {
    is_symbol(c) || SIGNS.contains(&c)
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Equation,
    /// Of a calculation in columns.
    Row,
    Other,
}

/// One mark that may be a hidden digit.
struct Mark {
    symbol: char,
    line: usize,
    /// In characters.
    offset: usize,
    is_sure: bool,
}

/// The lines of one puzzle, and the marks in them in reading order.
pub(super) struct Marked<'a> {
    lines: &'a [Span<'a>],
    marks: Vec<Mark>,
    pub has_letters: bool,
    pub has_digits: bool,
}

/// Whether a line that starts with `#` may start with a hidden digit rather than be a comment.
pub(in crate::format) fn may_start_with_hidden_digit(line: &str) -> bool {
    let is_in_formula =
        |c: char| (is_in_word(c) && !c.is_lowercase()) || is_blank(c) || is_operator(c) || "=)x".contains(c);
    let is_spaced = line.split_whitespace().all(|token| token.chars().count() == 1);
    line.chars().all(is_in_formula)
        && (is_spaced || !line.trim_start_matches('#').starts_with(is_blank) || !line.contains(is_letter))
}

/// A word, perhaps after a sign or a divisor, or with spaces between all its symbols.
fn is_row(line: &str) -> bool {
    let unsigned = line.trim_start_matches(['+', '-', '−', '–', '×', ')']).trim_start();
    let unsigned = unsigned.strip_prefix(['*', 'x', 'X']).filter(|rest| rest.starts_with(is_blank)).unwrap_or(unsigned);
    let is_word = |part: &str| {
        let is_in_one_piece =
            part.split_whitespace().count() == 1 || part.split_whitespace().all(|token| token.chars().count() == 1);
        is_in_one_piece && part.chars().all(|c| is_in_word(c) || is_blank(c))
    };
    let has_both_cases = line.contains(|c: char| c.is_lowercase() && c != 'x') && line.contains(char::is_uppercase);
    !has_both_cases && unsigned.split([')', '⟌', '|']).all(is_word)
}

impl<'a> Marked<'a> {
    pub fn new(lines: &'a [Span<'a>]) -> Self {
        let has_dashes = lines.iter().any(|line| is_rule(line.text) && !line.text.contains('_'));
        let is_drawn = |line: &Span<'_>| is_rule(line.text) && (!has_dashes || !line.text.contains('_'));
        let is_written = lines.iter().any(|line| is_drawn(line) || line.text.contains([')', '⟌']))
            && lines.iter().filter(|line| is_row(line.text)).count() >= 3
            && lines.iter().filter(|line| line.text.contains('=') && !is_rule(line.text)).count() < 3;
        let kind = |(index, line): (usize, &Span<'_>)| {
            let is_over_dividend =
                is_rule(line.text) && lines.get(index + 1).is_some_and(|next| next.text.contains(')'));
            match line.text {
                text if text.len() > LONGEST_LINE
                    || header::field(*line).is_some()
                    || is_drawn(line)
                    || is_over_dividend =>
                {
                    Kind::Other
                }
                text if text.contains(is_relation) => Kind::Equation,
                text if is_written && is_row(text) => Kind::Row,
                _ => Kind::Other,
            }
        };
        let kinds = lines.iter().enumerate().map(kind).collect_vec();
        let formulas = || lines.iter().zip(&kinds).filter(|(_, kind)| **kind != Kind::Other).map(|(line, _)| *line);
        let symbols = formulas().flat_map(|line| {
            let is_prose = is_sentence(line);
            line.text.chars().filter(move |&c| is_symbol(c) && !(is_prose && c.is_lowercase()))
        });
        let symbols = symbols.unique().collect_vec();
        let pictures = symbols.iter().filter(|&&symbol| is_picture(symbol)).count();
        let letters =
            symbols.iter().filter(|&&symbol| is_letter(symbol) && !BOXES.contains(&symbol) && symbol != 'x').count();
        let page = Page {
            has_dashes,
            has_letters: letters > 0,
            is_sole_box: pictures == 1,
            is_sole_equation: formulas().count() == 1,
            is_spaced: formulas().any(|line| {
                line.tokens()
                    .tuple_windows()
                    .any(|(a, b)| [a, b].iter().all(|token| token.text.chars().exactly_one().is_ok_and(is_symbol)))
            }),
            has_other_sign: formulas()
                .any(|line| line.text.starts_with(['+', '-', '−', '×', 'x', 'X']) || line.text.contains(')')),
        };
        let marks = (0..lines.len()).flat_map(|index| page.marks_in(lines[index], index, kinds[index])).collect();
        Self { lines, marks, has_letters: page.has_letters, has_digits: symbols.iter().any(char::is_ascii_digit) }
    }

    pub fn sure(&self) -> Vec<char> {
        self.marks.iter().filter(|mark| mark.is_sure).map(|mark| mark.symbol).unique().collect()
    }

    pub fn doubtful(&self) -> Vec<char> {
        let sure = self.sure();
        self.marks.iter().map(|mark| mark.symbol).unique().filter(|symbol| !sure.contains(symbol)).collect()
    }

    /// Where the mark stands.
    pub fn places(&self, symbol: char) -> impl Iterator<Item = Place> {
        self.marks
            .iter()
            .filter(move |mark| mark.symbol == symbol)
            .map(|mark| self.lines[mark.line].place.right(mark.offset))
    }

    /// The lines with a name for each hidden digit that these marks stand for, and without lines that are comments.
    pub fn with_hidden(&self, symbols: &[char]) -> Result<Vec<Token>, ReadError> {
        let mut lines = self.lines.iter().map(|&line| Token::from(line)).collect_vec();
        let mut names = hidden_symbols().filter(|name| !self.lines.iter().any(|line| line.text.contains(*name)));
        for mark in self.marks.iter().filter(|mark| symbols.contains(&mark.symbol)) {
            let line = &mut lines[mark.line];
            let name = names.next().ok_or_else(|| line.place.right(mark.offset).error(too_many_hidden()))?;
            line.text =
                line.text.chars().enumerate().map(|(offset, c)| if offset == mark.offset { name } else { c }).collect();
        }
        lines.retain(|line| !line.text.starts_with('#'));
        Ok(lines)
    }
}

/// What the lines of a puzzle have in common.
struct Page {
    /// Whether a rule is drawn with anything but underscores.
    has_dashes: bool,
    has_letters: bool,
    /// Beside other shapes, a box is a shape.
    is_sole_box: bool,
    is_sole_equation: bool,
    /// Whether symbols have spaces between them.
    is_spaced: bool,
    /// Whether a calculation in columns has an operator that is no star.
    has_other_sign: bool,
}

impl Page {
    fn marks_in(&self, line: Span<'_>, index: usize, kind: Kind) -> Vec<Mark> {
        let mut marks = Vec::new();
        let is_prose = kind == Kind::Equation && (is_sentence(line) || line.text.contains(char::is_uppercase));
        for (offset, (at, symbol)) in line.text.char_indices().enumerate().filter(|_| kind != Kind::Other) {
            let is_mark = SIGNS.contains(&symbol)
                || (BOXES.contains(&symbol) && self.is_sole_box)
                || (symbol == 'x' && !self.has_letters);
            let (before, after) = (&line.text[..at], &line.text[at + symbol.len_utf8()..]);
            let judged = match kind {
                _ if !is_mark => continue,
                Kind::Row => self.in_row(symbol, before, after),
                _ => self.in_equation(symbol, before, after, is_prose),
            };
            match judged {
                Some(is_sure) => marks.push(Mark { symbol, line: index, offset, is_sure }),
                // The rest is a comment.
                None if symbol == '#' => break,
                None => {}
            }
        }
        marks
    }

    /// Whether the mark is surely a hidden digit. `None` if it is surely none.
    fn in_row(&self, symbol: char, before: &str, after: &str) -> Option<bool> {
        let is_set_off =
            after.starts_with("  ") || (after.starts_with(' ') && !self.is_spaced && !after.trim().contains(' '));
        let is_inside = before.contains(is_in_word) && after.contains(is_symbol);
        match symbol {
            '*' | '∗' | '·' | 'x' if before.is_empty() && is_set_off => None,
            '*' | '∗' => Some(is_inside || after.starts_with(symbol) || (self.has_other_sign && !after.is_empty())),
            '?' => Some(after.contains(is_symbol) || before.ends_with('?')),
            '#' => Some(before.contains(is_symbol) || !self.has_letters),
            '_' => Some(
                self.has_dashes && before.ends_with(is_symbol) && after.trim_start_matches('_').starts_with(is_symbol),
            ),
            _ => Some(false),
        }
    }

    /// The same within an equation.
    fn in_equation(&self, symbol: char, before: &str, after: &str, is_prose: bool) -> Option<bool> {
        let start = &before[before.trim_end_matches(is_in_word).len()..];
        let end = &after[..after.len() - after.trim_start_matches(is_in_word).len()];
        let is_in_prose =
            is_prose && [start, end].iter().any(|part| part.contains(|c: char| c.is_lowercase() && c != 'x'));
        let is_joint = |c: char| (is_operator(c) && !SIGNS.contains(&c)) || is_relation(c) || matches!(c, '(' | ')');
        let is_attached = !start.is_empty() || !end.is_empty();
        let follows_joint = before.trim_end().ends_with(is_joint);
        let goes_on = end.contains(is_symbol) || after[end.len()..].trim_start().starts_with(is_joint);
        let is_operand = is_attached || follows_joint || (before.is_empty() && goes_on);
        let is_question =
            symbol == '?' && !is_attached && before.trim_end().ends_with('=') && !goes_on && !self.is_sole_equation;
        if is_in_prose || !is_operand || is_question {
            return None;
        }
        match symbol {
            '_' => Some(true),
            '?' => Some(goes_on),
            '#' if end.chars().filter(|c| c.is_lowercase()).count() > 2
                || (!goes_on && after[end.len()..].contains(is_symbol)) =>
            {
                None
            }
            '#' => Some(!before.is_empty() || !self.has_letters || self.is_sole_equation),
            _ => Some(false),
        }
    }
}
