//! A place in a few lines that belong together, for the parsers of equation lists and of systems.

use super::error::{Place, ReadError, quoted};
use super::source::{Span, is_blank};
use crate::puzzle::Operator;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// What lies between two tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Gap {
    None,
    Space,
    LineBreak,
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    /// The rest of the line. It never starts with white space, and is empty only at the very end.
    pub rest: Span<'a>,
    /// What was skipped before it.
    pub gap: Gap,
    following: &'a [Span<'a>],
}

impl<'a> Cursor<'a> {
    /// The lines have no comments.
    pub fn new(lines: &'a [Span<'a>]) -> Self {
        let mut cursor = Self { rest: Span::whole(""), gap: Gap::None, following: lines };
        cursor.advance(0);
        cursor
    }

    pub fn place(&self) -> Place {
        self.rest.place
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.text.chars().next()
    }

    /// All that is left, without the line breaks.
    pub fn characters(&self) -> impl Iterator<Item = char> + use<'a> {
        self.rest.text.chars().chain(self.following.iter().flat_map(|line| line.text.chars()))
    }

    /// The first of these bytes in the line, if it is near. Looking further at each token would take quadratic time.
    pub fn first_of(&self, wanted: &[u8]) -> Option<u8> {
        const NEAR: usize = 1000;
        self.rest.text.bytes().take(NEAR).find(|byte| wanted.contains(byte))
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.text.is_empty()
    }

    pub fn advance(&mut self, bytes: usize) -> Span<'a> {
        let (taken, rest) = self.rest.split_at(bytes);
        let blanks = rest.text.find(|c| !is_blank(c)).unwrap_or(rest.text.len());
        self.rest = rest.split_at(blanks).1;
        self.gap = if blanks == 0 { Gap::None } else { Gap::Space };
        while let (true, [next, following @ ..]) = (self.is_at_end(), self.following) {
            *self = Self { rest: next.trimmed(), gap: Gap::LineBreak, following };
        }
        taken
    }

    /// The run of such characters that comes next.
    pub fn run(&self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        &self.rest.text[..self.rest.text.find(|c| !is_wanted(c)).unwrap_or(self.rest.text.len())]
    }

    pub fn take(&mut self, spellings: &[&str]) -> Option<Place> {
        let found = spellings.iter().find(|spelling| self.rest.text.starts_with(**spelling))?;
        Some(self.advance(found.len()).place)
    }

    /// Takes one of these words, in either case, unless it is the start of a longer one.
    pub fn take_word(&mut self, words: &[&str]) -> Option<Place> {
        let next = self.run(|c| c.is_alphanumeric() || c == '_');
        words.iter().any(|word| word.eq_ignore_ascii_case(next)).then(|| self.advance(next.len()).place)
    }

    /// Takes one of these two operators, and says whether it was the second. Here `x` is a letter.
    pub fn take_operator(&mut self, pair: [Operator; 2]) -> Option<(bool, Place)> {
        let sign = self.peek().filter(|sign| !sign.is_ascii_alphabetic())?;
        let operator = Operator::from_char(sign).filter(|operator| pair.contains(operator))?;
        Some((operator == pair[1], self.advance(sign.len_utf8()).place))
    }

    /// Takes raised digits, and gives them as plain ones.
    pub fn take_superscript(&mut self) -> Option<String> {
        let digit = |raised: char| SUPERSCRIPTS.iter().zip('0'..).find(|pair| *pair.0 == raised).map(|pair| pair.1);
        let length = self.run(|c| !c.is_ascii() && digit(c).is_some()).len();
        (length > 0).then(|| self.advance(length).text.chars().filter_map(digit).collect())
    }

    pub fn unexpected(&self, expected: &str) -> ReadError {
        self.place().error(match self.rest.tokens().next() {
            Some(token) => format!("{expected} belongs here, not {}", quoted(token.text)),
            None => format!("the line ends where {expected} belongs"),
        })
    }
}
