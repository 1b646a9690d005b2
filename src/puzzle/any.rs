//! A puzzle of either kind, as it is played, kept and printed.

use super::cryptarithm::{Cryptarithm, Solution};
use super::frame::Form;
use super::lettered::Puzzle;
use super::lettering::key_word;
use crate::language::Sentence;

/// A board or a cryptarithm, as [`read_any_puzzle`](crate::format::read_any_puzzle) gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyPuzzle {
    /// A Calcrostic.
    Board(Puzzle),
    /// Equations without a board.
    List(ListPuzzle),
}

/// A puzzle without a board, such as SEND + MORE = MONEY.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ListPuzzle {
    /// What must hold.
    pub equations: Box<Cryptarithm>,
    /// It may be empty.
    pub title: String,
    /// It may be empty.
    pub author: String,
}

impl From<Puzzle> for AnyPuzzle {
    fn from(puzzle: Puzzle) -> Self {
        Self::Board(puzzle)
    }
}

impl AnyPuzzle {
    /// The letters for 0 to 9, if they may spell a word. A cryptarithm's letters come from its own words.
    pub(crate) fn key_word(&self, solution: &Solution) -> Option<String> {
        matches!(self, Self::Board(_)).then(|| key_word(solution))?
    }

    /// "From 0 to 9, the letters read PATHFINDER.", or the value that was asked for.
    pub(crate) fn key_sentence(&self, solution: &Solution) -> Option<Sentence> {
        if let Self::List(ListPuzzle { equations, .. }) = self {
            let asked = equations.write_value(equations.rules().ask.as_ref()?);
            let value = equations.asked(solution)?.to_string().replace('-', "−");
            return Some(Sentence::new("rule-condition").with("condition", format!("{asked} = {value}")));
        }
        self.key_word(solution).map(|word| Sentence::new("key-word").with("word", word))
    }

    /// What it asks for.
    pub(crate) fn task(&self) -> Sentence {
        match self {
            Self::Board(puzzle) => {
                let frame = puzzle.board().frame();
                let message = if frame.form() == Form::Zero { "task-zero" } else { "task-classic" };
                Sentence::new(message).with("diagonals", frame.diagonals().name())
            }
            Self::List(list) => Sentence::new("task-list").with("count", list.equations.drawn_count()),
        }
    }

    /// Its own rules, which go with it wherever it is shown.
    pub(crate) fn rules_in_words(&self) -> Vec<Sentence> {
        if let Self::List(list) = self { list.equations.rules_in_words() } else { Vec::new() }
    }

    #[cfg(any(feature = "web", feature = "fuzz", test))]
    pub(crate) fn base(&self) -> u8 {
        if let Self::List(list) = self { list.equations.rules().numerals.base } else { 10 }
    }

    /// Whether the rules let this letter have this digit, wherever it stands.
    #[cfg(any(feature = "web", feature = "fuzz", test))]
    pub(crate) fn allows(&self, letter: char, digit: u8) -> bool {
        let digits = if let Self::List(list) = self { list.equations.rules().digits.as_ref() } else { None };
        digit < self.base() && (super::is_hidden(letter) || digits.is_none_or(|digits| digits.contains(&digit)))
    }

    /// It may be empty.
    pub fn title(&self) -> &str {
        let (Self::Board(Puzzle { title, .. }) | Self::List(ListPuzzle { title, .. })) = self;
        title
    }

    /// It may be empty.
    pub fn author(&self) -> &str {
        let (Self::Board(Puzzle { author, .. }) | Self::List(ListPuzzle { author, .. })) = self;
        author
    }

    /// The same puzzle with this title and author.
    pub fn credited(mut self, new_title: &str, new_author: &str) -> Self {
        let (Self::Board(Puzzle { title, author, .. }) | Self::List(ListPuzzle { title, author, .. })) = &mut self;
        (*title, *author) = (new_title.to_owned(), new_author.to_owned());
        self
    }

    /// `None` for a cryptarithm.
    pub fn as_board(&self) -> Option<&Puzzle> {
        if let Self::Board(puzzle) = self { Some(puzzle) } else { None }
    }

    /// Whether the two differ in no more than title and author.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Board(own), Self::Board(other)) => own.board() == other.board(),
            (Self::List(own), Self::List(other)) => own.equations == other.equations,
            _ => false,
        }
    }

    /// Its letters, in lower case and in order.
    pub fn letters(&self) -> Vec<char> {
        match self {
            Self::Board(puzzle) => puzzle.letters(),
            Self::List(list) => list.equations.letters().to_vec(),
        }
    }

    /// The letter as it is shown.
    pub fn spelling(&self, letter: char) -> char {
        if let Self::List(list) = self { list.equations.spelling(letter) } else { letter }
    }

    /// The solution with its letters as they are shown.
    pub fn spelled(&self, solution: &Solution) -> Solution {
        solution.iter().map(|(&letter, &digit)| (self.spelling(letter), digit)).collect()
    }

    /// Its conditions, to verify, grade or explain.
    pub fn cryptarithm(&self) -> Cryptarithm {
        match self {
            Self::Board(puzzle) => puzzle.cryptarithm(),
            Self::List(list) => Cryptarithm::clone(&list.equations),
        }
    }

    /// The same puzzle with these digits in place of their letters.
    pub fn with_givens(&self, digits: &Solution) -> Self {
        match self {
            Self::Board(puzzle) => Self::Board(puzzle.with_givens(digits)),
            Self::List(list) => {
                Self::List(ListPuzzle { equations: list.equations.with_givens(digits).into(), ..list.clone() })
            }
        }
    }
}
