//! The kind of a new puzzle, as students and teachers choose it.

use serde::{Deserialize, Serialize};

use super::language::say;
use crate::deduce::Level;
use crate::generate::Request;
use crate::puzzle::{AnyPuzzle, Form, Frame, Numeral, Symbols, may_spell_a_word, picture};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    Starter,
    Classic(usize),
    Zero(usize),
}

impl Shape {
    /// The usual ones first.
    pub fn each() -> impl Iterator<Item = Self> {
        const USUAL: [Shape; 4] = [Shape::Starter, Shape::Classic(3), Shape::Zero(5), Shape::Zero(7)];
        let all = Frame::SIZES.map(Self::Classic).chain(Frame::SIZES.map(Self::Zero));
        USUAL.into_iter().chain(all.filter(|shape| !USUAL.contains(shape)))
    }

    pub fn of(frame: &Frame) -> Self {
        if frame.form() == Form::Classic { Self::Classic(frame.size()) } else { Self::Zero(frame.size()) }
    }

    pub fn said(self) -> String {
        match self {
            Self::Starter => say!("shape-starter"),
            Self::Classic(size) => say!("shape-classic", size = size),
            Self::Zero(size) => format!("{size} × {size}"),
        }
    }

    /// A starter is always easy.
    pub fn request(self, level: Option<Level>, symbols: Symbols) -> Request {
        let (form, size) = match self {
            Self::Starter => return Request::starter(symbols),
            Self::Classic(size) => (Form::Classic, size),
            Self::Zero(size) => (Form::Zero, size),
        };
        Request { form, size: Some(size), level, symbols, ..Request::default() }
    }
}

/// In the page's language: "Classic 3 × 3", "Cryptarithm".
pub fn said_kind(puzzle: &AnyPuzzle) -> String {
    puzzle.as_board().map_or_else(|| say!("cryptarithm"), |puzzle| Shape::of(puzzle.board().frame()).said())
}

/// For another puzzle like this one.
pub fn request_like(puzzle: &AnyPuzzle, level: Option<Level>) -> Request {
    // Only boards are made, and the classic 3 × 3 is the nearest to a single sum.
    let Some(puzzle) = puzzle.as_board() else { return Shape::Classic(3).request(level, Symbols::Letters) };
    let (board, letters) = (puzzle.board(), puzzle.letters());
    let symbols = letters.iter().find_map(|&letter| picture(letter)).map(|(set, _)| set).unwrap_or_default();
    let shape = Shape::of(board.frame());
    let is_short = board.cells().iter().flat_map(Numeral::words).all(|word| word.length() <= 2);
    let is_simple = shape == Shape::Classic(3) && board.frame().nonlinear_count() == 0;
    if is_simple && is_short && puzzle.has_givens() {
        return Request::starter(symbols);
    }
    let key = may_spell_a_word(&letters).then(|| "any".to_owned());
    // A class that works below 100 stays there.
    let max_digits =
        (is_short && shape == Shape::Classic(3) && level <= Some(Level::Medium) && key.is_none()).then_some(2);
    Request { key, max_digits, ..shape.request(level, symbols) }
}
