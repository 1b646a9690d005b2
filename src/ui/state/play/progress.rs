//! What the digits so far make of the board.

use itertools::Itertools;
use num_traits::Zero;

use crate::algebra::Rational;
use crate::puzzle::{Board, Form, Line, Numeral, Puzzle, Solution, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Truth {
    Open,
    True,
    /// With the line's value, or for the classic form its left side's.
    False(Rational),
    DividesByZero,
    StartsWithZero,
}

impl Truth {
    pub fn is_false(&self) -> bool {
        !matches!(self, Self::Open | Self::True)
    }
}

#[derive(PartialEq, Eq)]
pub struct Progress {
    /// The board with the digits so far.
    pub filled: Board<Numeral>,
    pub lines: Vec<(Line, Truth)>,
    /// The letters that share their digit with another.
    pub clashes: Vec<char>,
    pub is_solved: bool,
}

impl Progress {
    pub fn new(puzzle: &Puzzle, entries: &Solution) -> Self {
        let filled = puzzle.filled(entries);
        let lines = filled
            .frame()
            .lines()
            .into_iter()
            .map(|line| {
                let truth = truth(&filled, &line);
                (line, truth)
            })
            .collect_vec();
        let is_shared = |digit: &u8| entries.values().filter(|other| *other == digit).count() > 1;
        let clashes = entries.iter().filter(|(_, digit)| is_shared(digit)).map(|(letter, _)| *letter).collect_vec();
        let is_solved = clashes.is_empty() && lines.iter().all(|(_, truth)| *truth == Truth::True);
        Self { filled, lines, clashes, is_solved }
    }
}

fn truth(filled: &Board<Numeral>, line: &Line) -> Truth {
    let words = || line.cells.iter().flat_map(|&cell| filled.cells()[cell].words());
    if words().any(|word| word.leading() == Some('0')) {
        return Truth::StartsWithZero;
    }
    if words().flat_map(Word::letters).next().is_some() {
        return Truth::Open;
    }
    let number = |cell: usize| filled.cells()[cell].value();
    let right_side =
        line.cells.last().filter(|_| filled.frame().form() == Form::Classic).and_then(|&cell| number(cell));
    match line.value(number) {
        None => Truth::DividesByZero,
        Some(value) if value.is_zero() => Truth::True,
        Some(value) => Truth::False(value + right_side.unwrap_or_default()),
    }
}
