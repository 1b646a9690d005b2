//! What the digits so far make of the puzzle.

use itertools::Itertools;
use num_traits::Zero;

use crate::algebra::Rational;
use crate::puzzle::{AnyPuzzle, Board, Cryptarithm, Form, Line, Numeral, Numerals, Solution, Word, is_hidden};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Truth {
    Open,
    True,
    /// With the line's value, or for the classic form its left side's.
    False(Rational),
    /// False, in a puzzle without a board.
    Unmet,
    DividesByZero,
    StartsWithZero,
}

impl Truth {
    pub fn is_false(&self) -> bool {
        !matches!(self, Self::Open | Self::True)
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Progress {
    /// The puzzle with the digits so far.
    pub filled: AnyPuzzle,
    /// Empty without a board.
    pub lines: Vec<Line>,
    /// One for each condition.
    pub truths: Vec<Truth>,
    /// The letters that share their digit with another.
    pub clashes: Vec<char>,
    /// Whether all is true, but only a search can tell if the value is the best, as the puzzle asks.
    pub needs_comparing: bool,
    /// Whether that search found a better value.
    pub has_better: bool,
    pub is_solved: bool,
}

impl Progress {
    pub fn new(puzzle: &AnyPuzzle, entries: &Solution) -> Self {
        let filled = puzzle.with_givens(entries);
        let lines = filled.as_board().map(|puzzle| puzzle.board().frame().lines()).unwrap_or_default();
        let truths = match &filled {
            AnyPuzzle::Board(puzzle) => lines.iter().map(|line| truth(puzzle.board(), line)).collect_vec(),
            AnyPuzzle::List(list) => {
                (0..list.equations.condition_count()).map(|index| truth_of_condition(&list.equations, index)).collect()
            }
        };
        let of_letters = || entries.iter().filter(|(letter, _)| !is_hidden(**letter));
        let is_shared = |digit: &u8| of_letters().filter(|(_, other)| *other == digit).count() > 1;
        let clashes = of_letters().filter(|(_, digit)| is_shared(digit)).map(|(letter, _)| *letter).collect_vec();
        let are_allowed = entries.iter().all(|(&letter, &digit)| puzzle.allows(letter, digit));
        let is_true = are_allowed && clashes.is_empty() && truths.iter().all(|truth| *truth == Truth::True);
        let needs_comparing =
            is_true && matches!(puzzle, AnyPuzzle::List(list) if list.equations.rules().best.is_some());
        Self {
            filled,
            lines,
            truths,
            clashes,
            needs_comparing,
            has_better: false,
            is_solved: is_true && !needs_comparing,
        }
    }

    /// With the answer of the search for a better value.
    pub fn compared(&self, has_better: bool) -> Self {
        Self { needs_comparing: false, has_better, is_solved: !has_better, ..self.clone() }
    }

    /// The condition with this index as text, with the digits so far.
    pub fn written(&self, index: usize) -> String {
        match &self.filled {
            AnyPuzzle::Board(puzzle) => puzzle.quote(&self.lines[index]),
            AnyPuzzle::List(list) => list.equations.written(index),
        }
    }

    /// The lines of a board, each with its truth.
    pub fn judged_lines(&self) -> impl Iterator<Item = (&Line, &Truth)> {
        self.lines.iter().zip(&self.truths)
    }
}

/// What can be said without calculating.
fn by_words(words: &[&Word], numerals: Numerals) -> Option<Truth> {
    if !numerals.allows_leading_zeros && words.iter().any(|word| word.leading() == Some('0')) {
        return Some(Truth::StartsWithZero);
    }
    words.iter().flat_map(|word| word.letters()).next().map(|_| Truth::Open)
}

fn truth_of_condition(filled: &Cryptarithm, index: usize) -> Truth {
    by_words(&filled.conditions()[index].words(), filled.rules().numerals)
        .unwrap_or_else(|| if filled.holds(index, &|_| 0) { Truth::True } else { Truth::Unmet })
}

fn truth(filled: &Board<Numeral>, line: &Line) -> Truth {
    if let Some(truth) =
        by_words(&line.cells.iter().flat_map(|&cell| filled.cells()[cell].words()).collect_vec(), Numerals::default())
    {
        return truth;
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
