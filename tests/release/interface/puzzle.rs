//! The items of `calcrostic::puzzle`.

use std::collections::BTreeMap;
use std::convert::identity;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::RangeInclusive;

use calcrostic::algebra::{Random, Rational};
use calcrostic::puzzle::{
    Board, Cryptarithm, Diagonals, Direction, Flaw, Form, Frame, FrameError, Givens, Grid, Line, Numbers, Numeral,
    Operator, Position, Puzzle, Solution, Verdict, Word,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(Grid) -> Board<Option<Rational>> = identity;
const _: fn(Numbers) -> Board<Rational> = identity;
const _: fn(Solution) -> BTreeMap<char, u8> = identity;

fn board_of_any_cell<Cell, Other, Fault>(
    frame: Frame,
    cell: impl FnMut(usize) -> Cell,
    change: impl FnMut(&Cell) -> Other,
    try_change: impl FnMut(&Cell) -> Result<Other, Fault>,
) {
    let board: Board<Cell> = Board::new(frame, cell);
    let _: fn(&Board<Cell>) -> &Frame = Board::frame;
    let _: fn(&Board<Cell>) -> &[Cell] = Board::cells;
    let _: Board<Other> = board.map::<Other>(change);
    let _: Result<Board<Other>, Fault> = board.try_map::<Other, Fault>(try_change);
}
const _: fn(&Numbers, &Line) -> Option<Rational> = Numbers::value;
const _: fn(&Numbers) -> bool = Numbers::is_true;
const _: fn(Frame) -> Grid = Grid::open;
const _: fn(usize) -> String = Grid::cell_name;
const _: fn(&Grid) -> Vec<Flaw> = Grid::flaws;
implements!(Board<u8>: Clone, Debug, Eq, Hash, Send, Sync);
implements!(Grid: DeserializeOwned, Serialize);
implements!(Numbers: DeserializeOwned, Serialize);

const _: fn(&Cryptarithm) -> &[char] = Cryptarithm::letters;
const _: fn(&Cryptarithm) -> usize = Cryptarithm::condition_count;
const _: fn(&Cryptarithm) -> Verdict = Cryptarithm::verify;
const _: fn(&Cryptarithm, usize) -> Vec<Solution> = Cryptarithm::some_solutions;
implements!(Cryptarithm: Clone, Debug, Eq, Send, Sync);

const _: fn(Diagonals) = |(Diagonals::All | Diagonals::Main | Diagonals::None)| ();
const _: [Diagonals; 3] = Diagonals::EACH;
const _: fn(Diagonals) -> &'static str = Diagonals::name;
const _: fn(&str) -> Option<Diagonals> = Diagonals::from_name;
implements!(Diagonals: Copy, Debug, DeserializeOwned, Eq, Hash, Send, Serialize, Sync);

const _: fn(Direction) = |(Direction::Row | Direction::Column | Direction::DownRight | Direction::DownLeft)| ();
implements!(Direction: Copy, Debug, Eq, Send, Sync);

fields!(Flaw { line: Line, positions: Vec<Position>, reason: String });
implements!(Flaw: Clone, Debug, Eq, Send, Sync);

const _: fn(Form) = |(Form::Zero | Form::Classic)| ();
implements!(Form: Copy, Debug, DeserializeOwned, Eq, Hash, Send, Serialize, Sync);

const _: RangeInclusive<usize> = Frame::SIZES;
const _: fn(usize, Form, Diagonals) -> Result<Frame, FrameError> = Frame::new;
const _: fn(&Frame) -> usize = Frame::size;
const _: fn(&Frame) -> usize = Frame::width;
const _: fn(&Frame) -> Form = Frame::form;
const _: fn(&Frame) -> Diagonals = Frame::diagonals;
fn positions(frame: &Frame) -> impl Iterator<Item = Position> + use<> {
    frame.positions()
}
const _: fn(&Frame, Position) -> Option<usize> = Frame::cell_at;
const _: fn(&Frame, usize) -> Position = Frame::position_of;
const _: fn(&Frame, Position) -> Option<Operator> = Frame::operator;
const _: fn(&Frame, Position) -> bool = Frame::is_open;
const _: fn(&mut Frame, Position, Operator) -> bool = Frame::set;
const _: fn(&Frame, Operator) -> usize = Frame::count;
const _: fn(&Frame) -> Vec<Line> = Frame::lines;
implements!(Frame: Clone, Debug, Eq, Hash, Send, Sync);

const _: &[FrameError] = &[FrameError::ClassicSize, FrameError::ClassicDiagonals];
const _: fn(usize) -> FrameError = FrameError::Size;
implements!(FrameError: Copy, Debug, Display, Eq, Error, Send, Sync);

fields!(Givens { digits: Solution, is_fewest: bool });
implements!(Givens: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

fields!(Line {
    direction: Direction,
    number: Option<usize>,
    positions: Vec<Position>,
    cells: Vec<usize>,
    operators: Vec<Operator>,
});
const _: fn(&Line) -> String = Line::name;
implements!(Line: Clone, Debug, Eq, Send, Sync);

const _: fn(bool, Word, Option<Word>) -> Numeral =
    |is_negative, numerator, denominator| Numeral { is_negative, numerator, denominator };
fn words(numeral: &Numeral) -> impl Iterator<Item = &Word> {
    numeral.words()
}
const _: fn(&Numeral) -> Option<Rational> = Numeral::value;
implements!(Numeral: Clone, Debug, Display, Eq, From<&'static Rational>, Hash, Ord, Send, Sync);

const _: fn(Operator) = |(Operator::Plus | Operator::Minus | Operator::Times | Operator::Divide | Operator::Equals)| ();
const _: [Operator; 4] = Operator::ARITHMETIC;
const _: fn(char) -> Option<Operator> = Operator::from_char;
const _: fn(Operator) -> bool = Operator::is_nonlinear;
const _: fn(Operator) -> char = Operator::glyph;
implements!(Operator: Copy, Debug, Display, Eq, Hash, Ord, Send, Sync);

const _: fn(usize, usize) -> Position = |row, column| Position { row, column };
const _: fn(Position) -> bool = Position::is_cell;
const _: fn(Position) -> bool = Position::is_crossing;
implements!(Position: Copy, Debug, Eq, Hash, Send, Sync);

fields!(Puzzle { title: String, author: String });
const _: fn(&Puzzle, &Solution) -> Puzzle = Puzzle::with_givens;
const _: fn(&Puzzle) -> Option<Givens> = Puzzle::fewest_givens;
const _: fn(Board<Numeral>) -> Option<Puzzle> = Puzzle::new;
const _: fn(&Numbers, &mut Random) -> (Puzzle, Solution) = Puzzle::encode;
const _: fn(&Puzzle) -> Option<Numbers> = Puzzle::numbers;
const _: fn(&Puzzle) -> &Board<Numeral> = Puzzle::board;
const _: fn(&Puzzle) -> Vec<char> = Puzzle::letters;
const _: fn(&Puzzle, &Solution) -> Board<Numeral> = Puzzle::filled;
const _: fn(&Puzzle) -> Cryptarithm = Puzzle::cryptarithm;
implements!(Puzzle: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

fields!(Verdict { conditions: usize, count: u32, solutions: Vec<Solution> });
const _: fn(&Verdict) -> bool = Verdict::is_unique;
implements!(Verdict: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: fn(&str) -> Option<Word> = Word::new;
const _: fn(&Word) -> &str = Word::as_str;
fn letters(word: &Word) -> impl Iterator<Item = char> {
    word.letters()
}
const _: fn(&Word) -> Option<char> = Word::leading;
implements!(Word: Clone, Debug, Eq, Hash, Ord, Send, Sync);
