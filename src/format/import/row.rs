//! One line of a calculation in columns.

use super::prose::is_rule;
use crate::format::cell::Words;
use crate::format::error::{Place, ReadError};
use crate::format::limits::MAX_WORD;
use crate::format::source::{Span, is_blank};
use crate::puzzle::{Operator, Word, is_symbol};

/// In bytes. No longer line is taken apart.
const LONGEST_LINE: usize = 16 * MAX_WORD;

/// A word, and the column of each of its symbols.
#[derive(Clone)]
pub(super) struct Placed {
    pub text: String,
    pub place: Place,
    pub columns: Vec<usize>,
}

impl Placed {
    /// `None` unless the span is one word, perhaps with spaces between all its symbols.
    pub fn new(span: Span<'_>) -> Option<Self> {
        let span = span.trimmed();
        let is_word = span.text.len() <= LONGEST_LINE && span.text.chars().all(|c| is_symbol(c) || is_blank(c));
        let is_in_one_piece = span.tokens().count() == 1 || span.tokens().all(|token| token.text.chars().count() == 1);
        (is_word && is_in_one_piece && !span.text.is_empty()).then(|| {
            let (text, columns) = span.text.chars().zip(span.place.column..).filter(|pair| !is_blank(pair.0)).unzip();
            Self { text, place: span.place, columns }
        })
    }

    pub fn word(&self, words: &mut Words) -> Result<Word, ReadError> {
        words.word(Span { text: &self.text, place: self.place })
    }

    pub fn length(&self) -> usize {
        self.columns.len()
    }

    pub fn end(&self) -> usize {
        self.columns[self.length() - 1]
    }

    /// How many symbols of the other word stand to the right of this one's last, if that is under one of them.
    pub fn shift_under(&self, other: &Self) -> Option<usize> {
        other.columns.iter().rev().position(|&column| column == self.end())
    }
}

pub(super) enum Item {
    Word(Placed),
    Sign(Operator, Place),
    /// A line that is drawn, or `=`.
    Rule,
}

/// `None` if the line has anything but words and signs, or is a whole equation.
pub(super) fn items(line: Span<'_>) -> Option<Vec<Item>> {
    if is_rule(line.text) && (line.text.chars().count() > 1 || line.text == "=") {
        return Some(vec![Item::Rule]);
    }
    if line.text.len() > LONGEST_LINE || line.text.trim_matches('=').contains('=') {
        return None;
    }
    // Dots only fill the empty places of a partial product, and underscores draw the rule.
    let is_underlined = line.text.contains('_');
    let text = with_times(&line.text.replace('_', " ").replace("+)", "+ ").replace("-)", "- ").replace("×)", "× "));
    let mut rest = Span { text: text.trim_end_matches(['.', '?', ' ']), ..line };
    let mut items = Vec::new();
    while !rest.text.is_empty() {
        let is_sign = |c: char| !c.is_alphabetic() && Operator::from_char(c).is_some();
        let (word, from_sign) = rest.split_at(rest.text.find(is_sign).unwrap_or(rest.text.len()));
        if !word.trimmed().text.is_empty() {
            items.push(Item::Word(Placed::new(word)?));
        }
        let Some(sign) = from_sign.text.chars().next() else { break };
        items.push(match Operator::from_char(sign)? {
            Operator::Equals => Item::Rule,
            operator => Item::Sign(operator, from_sign.place),
        });
        rest = from_sign.split_at(sign.len_utf8()).1;
    }
    items.extend(is_underlined.then_some(Item::Rule));
    Some(items)
}

/// With `×` for each x that stands apart from the letters, by its case or by the room round it.
fn with_times(line: &str) -> String {
    let chars: Vec<char> = line.chars().collect();
    let has_capitals = chars.iter().any(|c| c.is_uppercase() && *c != 'X');
    let is_spaced = line.split_whitespace().all(|token| token.chars().count() == 1);
    let is_free = |at: usize| chars.get(at).is_none_or(|&c| is_blank(c));
    let is_apart = |at: usize| {
        let is_far = at == 0 && chars.len() > 2 && is_free(2);
        is_free(at.wrapping_sub(1)) && is_free(at + 1) && (!is_spaced || is_far)
    };
    let shown = |(at, &c): (usize, &char)| match c {
        // After a partial product it marks an empty place.
        'x' if has_capitals && at > 0 && chars[at..].iter().all(|&c| c == 'x' || is_blank(c)) && !is_apart(at) => ' ',
        'x' if has_capitals => '×',
        'x' | 'X' if is_apart(at) => '×',
        _ => c,
    };
    chars.iter().enumerate().map(shown).collect()
}
