//! An author's changes to a puzzle whose solution is known.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::any::{AnyPuzzle, ListPuzzle};
use super::board::{Board, Numbers};
use super::cryptarithm::{Cryptarithm, Solution};
use super::expression::Expression;
use super::lettering::alphabet_of;
use super::symbol::{digit_of, digit_symbol, is_hidden, is_letter, lower_case};
use super::word::{Numeral, Word};

/// A puzzle, and the digits that its letters are meant to have. It may have other solutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Design {
    /// With its title and author.
    pub puzzle: AnyPuzzle,
    /// A digit for each of its letters.
    pub solution: Solution,
}

/// What is told to the solver, or no longer told.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Change {
    /// This letter's digit: in its place on a board, and beside the words of a cryptarithm.
    Give(char),
    /// Takes back a digit that is given. A cryptarithm's own numbers are no givens.
    Hide(u8),
    /// Writes this cell in digits, and leaves the others.
    ShowCell(usize),
    /// Writes this cell in letters.
    HideCell(usize),
}

impl Design {
    /// A board's numbers.
    pub fn numbers(&self) -> Option<Numbers> {
        self.puzzle.as_board()?.with_givens(&self.solution).numbers()
    }

    /// The digits that [`Change::Hide`] can take back.
    pub fn given_digits(&self) -> Vec<u8> {
        let digits = match &self.puzzle {
            AnyPuzzle::Board(puzzle) => puzzle.board().cells().iter().flat_map(digits_in).collect_vec(),
            AnyPuzzle::List(list) => list.equations.stated().into_values().collect(),
        };
        digits.into_iter().sorted().dedup().collect()
    }

    /// A change that does not apply changes nothing.
    pub fn changed(&self, change: Change) -> Self {
        let digits_of = |letter| self.solution.get(&letter).map(|&digit| (letter, digit)).into_iter().collect();
        match (&self.puzzle, change) {
            (_, Change::Give(letter)) => Self::new(self.puzzle.giving(&digits_of(letter)), self.solution.clone()),
            (AnyPuzzle::List(list), Change::Hide(digit)) => {
                let equations = list.equations.without_stated(digit).into();
                Self::new(AnyPuzzle::List(ListPuzzle { equations, ..list.clone() }), self.solution.clone())
            }
            (AnyPuzzle::List(_), _) => self.clone(),
            (AnyPuzzle::Board(puzzle), Change::ShowCell(shown)) => {
                let (board, filled) = (puzzle.board(), puzzle.filled(&self.solution));
                let numeral = |cell: usize| if cell == shown { &filled } else { board }.cells()[cell].clone();
                self.lettered(&Board::new(board.frame().clone(), numeral), |_, _| false)
            }
            (AnyPuzzle::Board(puzzle), Change::Hide(hidden)) => {
                self.lettered(puzzle.board(), |_, digit| digit == hidden)
            }
            (AnyPuzzle::Board(puzzle), Change::HideCell(hidden)) => {
                self.lettered(puzzle.board(), |cell, _| cell == hidden)
            }
        }
    }

    /// With another symbol for this letter. If that is in use, the two change places. The error is a sentence.
    pub fn renamed(&self, letter: char, text: &str) -> Result<Self, String> {
        if is_hidden(letter) {
            return Err("A hidden digit has no letter.".to_owned());
        }
        // An emoji is often typed with a selector after it.
        let symbols = text.trim().chars().filter(|&symbol| symbol != '\u{fe0f}');
        let Some(typed) = symbols.exactly_one().ok().filter(|&symbol| is_letter(symbol)) else {
            return Err(format!("“{}” is not one letter, shape or emoji.", text.trim()));
        };
        let new = lower_case(typed);
        let swapped = |symbol| match symbol {
            _ if symbol == letter => new,
            _ if symbol == new => letter,
            _ => symbol,
        };
        let puzzle = match &self.puzzle {
            AnyPuzzle::Board(puzzle) => {
                puzzle.with_board(puzzle.board().map(|numeral| numeral.replace(swapped))).into()
            }
            AnyPuzzle::List(list) => {
                // The new letter takes the case of the old one.
                let is_capital = |old: &char| list.equations.spelling(*old) != *old;
                let capitals = list.equations.letters().iter().copied().filter(is_capital).map(swapped);
                let capitals = capitals.flat_map(char::to_uppercase).collect_vec();
                let equations = list.equations.replace(swapped).spelled(&capitals).into();
                AnyPuzzle::List(ListPuzzle { equations, ..list.clone() })
            }
        };
        Ok(Self::new(puzzle, self.solution.iter().map(|(&old, &digit)| (swapped(old), digit)).collect()))
    }

    /// A board of other numbers in the same style: a digit keeps its letter or stays given, and a cell whose number
    /// is the same stays as it is.
    pub fn with_numbers(&self, numbers: &Numbers) -> Self {
        let (Some(puzzle), Some(old)) = (self.puzzle.as_board(), self.numbers()) else { return self.clone() };
        let is_same = |cell: usize| old.cells().get(cell) == numbers.cells().get(cell);
        let numeral =
            |cell| if is_same(cell) { puzzle.board().cells()[cell].clone() } else { (&numbers.cells()[cell]).into() };
        let mut given = self.given_digits();
        given.retain(|digit| !self.solution.values().contains(digit));
        self.lettered(&Board::new(numbers.frame().clone(), numeral), |cell, digit| {
            !is_same(cell) && !given.contains(&digit)
        })
    }

    /// The board with letters for the digits that are picked by cell and value. A digit without a letter gets a new one.
    fn lettered(&self, board: &Board<Numeral>, is_picked: impl Fn(usize, u8) -> bool) -> Self {
        let Some(puzzle) = self.puzzle.as_board() else { return self.clone() };
        let mut solution = self.solution.clone();
        let mut unused =
            alphabet_of(&puzzle.letters()).into_iter().filter(|letter| !self.solution.contains_key(letter));
        for (cell, numeral) in board.cells().iter().enumerate() {
            for digit in digits_in(numeral).filter(|&digit| is_picked(cell, digit)) {
                if !solution.values().contains(&digit) {
                    solution.extend(unused.next().map(|letter| (letter, digit)));
                }
            }
        }
        let letter_of = |digit| solution.iter().find(|pair| *pair.1 == digit).map(|pair| *pair.0);
        let written = Board::new(board.frame().clone(), |cell| {
            let letter = |symbol| digit_of(symbol).filter(|&digit| is_picked(cell, digit)).and_then(letter_of);
            board.cells()[cell].replace(|symbol| letter(symbol).unwrap_or(symbol))
        });
        Self::new(puzzle.with_board(written).into(), solution)
    }

    /// Digits for letters that the puzzle lacks are dropped.
    pub fn new(puzzle: AnyPuzzle, mut solution: Solution) -> Self {
        let letters = puzzle.letters();
        solution.retain(|letter, _| letters.contains(letter));
        Self { puzzle, solution }
    }
}

fn digits_in(numeral: &Numeral) -> impl Iterator<Item = u8> {
    numeral.words().flat_map(|word| word.as_str().chars()).filter_map(digit_of)
}

impl AnyPuzzle {
    /// The puzzle with these digits given away as [`Change::Give`] does it.
    pub(crate) fn giving(&self, digits: &Solution) -> Self {
        match self {
            Self::Board(_) => self.with_givens(digits),
            Self::List(list) => {
                Self::List(ListPuzzle { equations: list.equations.stating(digits).into(), ..list.clone() })
            }
        }
    }
}

impl Expression {
    /// The letter and the digit of a condition such as `C = 6`.
    fn stated(&self) -> Option<(char, u8)> {
        let [letter, digit] = self.sides()?.map(Self::lone_symbol);
        Some((letter.filter(|&letter| digit_of(letter).is_none())?, digit_of(digit?)?))
    }
}

impl Cryptarithm {
    /// The digits that conditions such as `C = 6` give away, for letters that other conditions use.
    pub(crate) fn stated(&self) -> Solution {
        let others = self.conditions().iter().filter(|condition| condition.stated().is_none());
        let used = others.flat_map(Expression::words).flat_map(Word::letters).collect_vec();
        self.conditions().iter().filter_map(Expression::stated).filter(|(letter, _)| used.contains(letter)).collect()
    }

    /// With a condition such as `C = 6` for each of these digits, so that the words stay whole.
    pub(super) fn stating(&self, digits: &Solution) -> Self {
        // Each side is a sum, as it is when the puzzle is read back.
        let side = |symbol: char| Expression::Sum(vec![Expression::Word(Word::of(symbol))]);
        let known = self.stated();
        let new = digits.iter().filter(|(letter, _)| !known.contains_key(letter));
        let new =
            new.filter_map(|(&letter, &digit)| Some(Expression::equation(side(letter), side(digit_symbol(digit)?))));
        self.with_conditions(self.conditions().iter().cloned().chain(new).collect())
    }

    fn without_stated(&self, digit: u8) -> Self {
        let stated = self.stated();
        let is_taken_back = |(letter, own): (char, u8)| own == digit && stated.contains_key(&letter);
        self.with_conditions(
            self.conditions().iter().filter(|one| !one.stated().is_some_and(is_taken_back)).cloned().collect(),
        )
    }
}
