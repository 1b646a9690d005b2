//! Words, cells and numbers.

use super::error::{Place, ReadError, quoted};
use super::limits::MAX_WORD;
use super::source::Span;
use crate::algebra::Rational;
use crate::puzzle::{MAX_LETTERS, Numeral, Operator, Word, is_letter, is_symbol, lower_case};

/// Reads the words of one puzzle, and keeps count of their letters.
#[derive(Default)]
pub(super) struct Words {
    /// In the case in which each was first written.
    letters: Vec<char>,
    first_x: Option<Place>,
}

impl Words {
    pub fn word(&mut self, span: Span<'_>) -> Result<Word, ReadError> {
        for (offset, symbol) in span.text.chars().enumerate() {
            self.first_x = self.first_x.or((symbol == 'x').then(|| span.place.right(offset)));
            // The two small sigmas are no two cases.
            self.note(if symbol == 'ς' { 'σ' } else { symbol })
                .map_err(|cause| span.place.right(offset).error(cause))?;
        }
        let length = span.text.chars().count();
        if length > MAX_WORD {
            return Err(span.place.error(format!("a word may have {MAX_WORD} letters, and this one has {length}")));
        }
        match Word::new(span.text) {
            Some(word) if word.leading() == Some('0') => {
                Err(span.place.error(format!("{} starts with 0", quoted(span.text))))
            }
            Some(word) => Ok(word),
            None => Err(span.place.error("a word is missing here")),
        }
    }

    /// The letters so far, as they were written.
    pub fn letters(&self) -> &[char] {
        &self.letters
    }

    /// Where `x` first stands, if it is the only small letter among capitals.
    pub fn lone_x(&self) -> Option<Place> {
        self.first_x.filter(|_| {
            self.letters.len() > 1 && self.letters.iter().all(|&letter| letter == 'x' || lower_case(letter) != letter)
        })
    }

    fn note(&mut self, symbol: char) -> Result<(), String> {
        if !is_symbol(symbol) {
            return Err(format!("{} is neither a letter, a shape, an emoji nor a digit", quoted(&symbol.to_string())));
        }
        match self.letters.iter().find(|&&letter| lower_case(letter) == lower_case(symbol)) {
            Some(&other) if other != symbol => Err(format!(
                "both “{other}” and “{symbol}” occur, and could be one letter or two; write them in one case"
            )),
            None if is_letter(symbol) && self.letters.len() == MAX_LETTERS => {
                Err(format!("“{symbol}” is an eleventh letter, but there are only ten digits"))
            }
            None if is_letter(symbol) => {
                self.letters.push(symbol);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    pub fn numeral(&mut self, span: Span<'_>) -> Result<Numeral, ReadError> {
        let minus = span.text.chars().next().filter(|&sign| Operator::from_char(sign) == Some(Operator::Minus));
        let unsigned = span.split_at(minus.map_or(0, char::len_utf8)).1;
        let (above, below) = unsigned.split_at(unsigned.text.find('/').unwrap_or(unsigned.text.len()));
        let numerator = self.word(above)?;
        let denominator = (!below.text.is_empty()).then(|| self.word(below.split_at(1).1)).transpose()?;
        if denominator.as_ref().is_some_and(|word| word.as_str() == "0") {
            return Err(below.place.right(1).error("a denominator cannot be 0"));
        }
        Ok(Numeral { is_negative: minus.is_some(), numerator, denominator })
    }
}

/// An integer or a fraction such as `-3/4`.
pub fn read_number(text: &str) -> Result<Rational, ReadError> {
    number(Span::whole(text).trimmed())
}

fn number(span: Span<'_>) -> Result<Rational, ReadError> {
    let is_fitting = |c: char| c.is_ascii_digit() || c == '/' || Operator::from_char(c) == Some(Operator::Minus);
    let refusal =
        || span.place.error(format!("{} is neither an integer nor a fraction such as -3/4", quoted(span.text)));
    if !span.text.chars().all(is_fitting) || !span.text.ends_with(|c: char| c.is_ascii_digit()) {
        return Err(refusal());
    }
    Words::default().numeral(span)?.value().ok_or_else(refusal)
}

/// A cell of an operator grid: open, or pinned to a number.
pub(super) fn pin(span: Span<'_>, cell: usize) -> Result<Option<Rational>, ReadError> {
    let index = span.text.strip_prefix(['u', 'U']).map(|rest| rest.strip_prefix('_').unwrap_or(rest));
    match index.and_then(|index| index.parse::<usize>().ok()) {
        Some(number) if number != cell + 1 => {
            return Err(span.place.error(format!("cells are named in reading order, so this one is u{}", cell + 1)));
        }
        None if span.text != "?" => {}
        _ => return Ok(None),
    }
    if span.text.contains(char::is_alphabetic) {
        return Err(span.place.error(format!(
            "a cell of an operator grid is “?”, a name like u1, or a number, not {}",
            quoted(span.text)
        )));
    }
    number(span).map(Some)
}
