//! Boards, their lines, letter puzzles, and the search that proves a puzzle unique.

mod any;
mod board;
mod cryptarithm;
pub(crate) mod editing;
mod expression;
mod frame;
mod givens;
mod grid;
mod lettered;
mod lettering;
mod line;
mod line_name;
mod operator;
mod piece;
mod rule_words;
mod rules;
pub(crate) mod search;
mod symbol;
mod value;
mod word;
pub(crate) mod written;

pub use any::{AnyPuzzle, ListPuzzle};
pub use board::{Board, Numbers};
pub(crate) use cryptarithm::MAX_LETTERS;
pub use cryptarithm::{Cryptarithm, Solution};
pub(crate) use expression::{Comparison, Expression, Property};
pub use frame::{Diagonals, Form, Frame, FrameError, Position};
pub use givens::Givens;
pub use grid::{Flaw, Grid};
pub use lettered::Puzzle;
#[cfg(feature = "web")]
pub(crate) use lettering::KEY_WORDS;
pub(crate) use lettering::Lettering;
pub use lettering::Symbols;
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use lettering::{may_spell_a_word, picture};
pub(crate) use line::LineTerm;
pub use line::{Direction, Line};
pub(crate) use line_name::LineName;
pub use operator::Operator;
pub(crate) use piece::{Piece, ROOTS, write_pieces};
pub(crate) use rules::{BASES, Best, DigitSet, Numerals, Rules};
pub use search::Verdict;
pub(crate) use symbol::{
    digit_of, digit_symbol, hidden_number, hidden_symbols, is_hidden, is_letter, is_picture, is_symbol, is_wide,
    legible, lower_case,
};
pub use word::{Numeral, Word};
