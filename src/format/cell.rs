//! Words, cells and numbers.

use super::error::{Place, ReadError, quoted};
use super::limits::MAX_WORD;
use super::source::Span;
use crate::algebra::Rational;
use crate::puzzle::{
    BASES, Numeral, Numerals, Operator, Word, digit_of, hidden_symbols, is_hidden, is_letter, lower_case,
};

/// Reads the words of one puzzle, and keeps count of their letters.
#[derive(Default)]
pub(super) struct Words {
    /// In the case in which each was first written, and with where that was.
    letters: Vec<(char, Place)>,
    first_x: Option<Place>,
    /// A list may have hidden digits. Its rules may come last, so what they decide waits for [`Self::check`].
    is_of_list: bool,
    /// The first word that starts with a given 0.
    zero_in_front: Option<ReadError>,
    highest_digit: Option<(u8, Place)>,
    /// How many `_` have got a name, and whether a hidden digit came with one.
    blanks: usize,
    has_named_blank: bool,
}

impl Words {
    pub fn of_list() -> Self {
        Self { is_of_list: true, ..Self::default() }
    }

    pub fn word(&mut self, span: Span<'_>) -> Result<Word, ReadError> {
        let mut symbols = String::new();
        for (offset, symbol) in span.text.chars().enumerate() {
            let place = span.place.right(offset);
            self.first_x = self.first_x.or((symbol == 'x').then_some(place));
            // The two small sigmas are no two cases.
            symbols
                .push(self.note(if symbol == 'ς' { 'σ' } else { symbol }, place).map_err(|cause| place.error(cause))?);
        }
        match span.text.chars().count() {
            0 => return Err(span.place.error("a word is missing here")),
            1..=MAX_WORD => {}
            length => {
                return Err(span.place.error(format!("a word may have {MAX_WORD} letters, and this one has {length}")));
            }
        }
        let word = Word::of_symbols(&symbols);
        if word.leading() == Some('0') {
            self.zero_in_front.get_or_insert_with(|| span.place.error(format!("{} starts with 0", quoted(span.text))));
        }
        if self.is_of_list { Ok(word) } else { self.check(Numerals::default()).map(|()| word) }
    }

    /// Whether the words so far can be numbers of this kind.
    pub fn check(&self, Numerals { base, allows_leading_zeros }: Numerals) -> Result<(), ReadError> {
        if let Some((letter, place)) = self.letters.get(usize::from(base)) {
            return Err(place.error(match base {
                10 => format!("“{letter}” is an eleventh letter, but there are only ten digits"),
                _ => format!("“{letter}” is one letter too many, as base {base} has only {base} digits"),
            }));
        }
        if let Some((digit, place)) = self.highest_digit.filter(|&(digit, _)| digit >= base) {
            return Err(place.error(format!("base {base} has no digit {digit}")));
        }
        self.zero_in_front.clone().filter(|_| !allows_leading_zeros).map_or(Ok(()), Err)
    }

    /// The letters so far, as they were written.
    pub fn letters(&self) -> Vec<char> {
        self.letters.iter().map(|&(letter, _)| letter).collect()
    }

    /// Where `x` first stands, if it is the only small letter among capitals.
    pub fn lone_x(&self) -> Option<Place> {
        let is_x_or_capital = |&(letter, _): &(char, Place)| letter == 'x' || lower_case(letter) != letter;
        self.first_x.filter(|_| self.letters.len() > 1 && self.letters.iter().all(is_x_or_capital))
    }

    /// Gives the symbol as a word holds it.
    fn note(&mut self, symbol: char, place: Place) -> Result<char, String> {
        if let Some(digit) = digit_of(symbol) {
            self.highest_digit = self.highest_digit.filter(|&(highest, _)| highest >= digit).or(Some((digit, place)));
            return Ok(symbol);
        }
        if symbol == '_' || is_hidden(symbol) {
            return self.hidden(symbol);
        }
        if !is_letter(symbol) {
            return Err(format!("{} is neither a letter, a shape, an emoji nor a digit", quoted(&symbol.to_string())));
        }
        match self.letters.iter().find(|(letter, _)| lower_case(*letter) == lower_case(symbol)) {
            Some(&(other, _)) if other != symbol => {
                return Err(format!(
                    "both “{other}” and “{symbol}” occur, and could be one letter or two; write them in one case"
                ));
            }
            // One more than any base has digits is enough to refuse them.
            None if self.letters.len() <= usize::from(*BASES.end()) => self.letters.push((symbol, place)),
            _ => {}
        }
        Ok(symbol)
    }

    fn hidden(&mut self, symbol: char) -> Result<char, String> {
        self.has_named_blank |= symbol != '_';
        self.blanks += usize::from(symbol == '_');
        match symbol {
            _ if !self.is_of_list => Err("a board has no hidden digits; write its lines as equations".to_owned()),
            _ if self.has_named_blank && self.blanks > 0 => {
                Err("write all hidden digits as _, or all as ① ② …".to_owned())
            }
            '_' => hidden_symbols().nth(self.blanks - 1).ok_or_else(too_many_hidden),
            _ => Ok(symbol),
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

pub(super) fn too_many_hidden() -> String {
    format!("a puzzle may have {} hidden digits, no more", hidden_symbols().count())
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
