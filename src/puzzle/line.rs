//! The rows, columns and diagonals that must be true calculations.

use super::frame::{Diagonals, Frame, Position};
use super::line_name::LineName;
use super::operator::Operator;

/// The way a line is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Left to right.
    Row,
    /// Top to bottom.
    Column,
    /// Downwards and to the right.
    DownRight,
    /// Downwards and to the left.
    DownLeft,
}

/// One condition of a board.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// The way it is read.
    pub direction: Direction,
    /// Its number among the lines of its direction, from 1 at the left or top; `None` if it is the only one.
    pub number: Option<usize>,
    /// Its places: cells and operators in turn.
    pub positions: Vec<Position>,
    /// The indices of its cells.
    pub cells: Vec<usize>,
    /// The operators between them.
    pub operators: Vec<Operator>,
}

/// A product and quotient of cells. A line says that the sum of its terms is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LineTerm {
    pub is_negative: bool,
    pub factors: Vec<usize>,
    pub divisors: Vec<usize>,
}

impl Line {
    /// A name such as `row 1` or `down-left diagonal 4`.
    pub fn name(&self) -> String {
        self.line_name().to_string()
    }

    pub(crate) fn line_name(&self) -> LineName {
        let kind = match self.direction {
            Direction::Row => "row",
            Direction::Column => "column",
            Direction::DownRight => "down-right",
            Direction::DownLeft => "down-left",
        };
        LineName { kind, number: self.number }
    }

    /// The terms, with what follows `=` brought to the left.
    pub(crate) fn terms(&self) -> Vec<LineTerm> {
        let start = |is_negative, cell| LineTerm { is_negative, factors: vec![cell], divisors: Vec::new() };
        let mut terms = Vec::new();
        let mut term = start(false, self.cells[0]);
        for (&operator, &cell) in self.operators.iter().zip(&self.cells[1..]) {
            match operator {
                Operator::Times => term.factors.push(cell),
                Operator::Divide => term.divisors.push(cell),
                _ => {
                    terms.push(term);
                    term = start(operator != Operator::Plus, cell);
                }
            }
        }
        terms.push(term);
        terms
    }
}

impl Frame {
    /// All conditions: rows, columns, down-right diagonals, down-left diagonals.
    pub fn lines(&self) -> Vec<Line> {
        let last = self.size() - 1;
        let (down_right, down_left): (Vec<_>, Vec<_>) = match self.diagonals() {
            Diagonals::None => Default::default(),
            Diagonals::Main => (vec![(0, 0)], vec![(0, last)]),
            Diagonals::All => (
                (1..last).rev().map(|row| (row, 0)).chain((0..last).map(|column| (0, column))).collect(),
                (1..=last).map(|column| (0, column)).chain((1..last).map(|row| (row, last))).collect(),
            ),
        };
        let groups = [
            (Direction::Row, (0..=last).map(|row| (row, 0)).collect()),
            (Direction::Column, (0..=last).map(|column| (0, column)).collect()),
            (Direction::DownRight, down_right),
            (Direction::DownLeft, down_left),
        ];
        let mut lines = Vec::new();
        for (direction, starts) in groups {
            for (index, &(row, column)) in starts.iter().enumerate() {
                let number = (starts.len() > 1).then_some(index + 1);
                lines.push(self.line(direction, number, Position { row: 2 * row, column: 2 * column }));
            }
        }
        lines
    }

    /// The lines without an undecided operator.
    pub(crate) fn decided_lines(&self) -> Vec<Line> {
        let mut lines = self.lines();
        lines.retain(|line| !line.positions.iter().any(|position| self.undecided().contains(position)));
        lines
    }

    fn line(&self, direction: Direction, number: Option<usize>, start: Position) -> Line {
        let (down, across) = match direction {
            Direction::Row => (0, 1),
            Direction::Column => (1, 0),
            Direction::DownRight => (1, 1),
            Direction::DownLeft => (1, -1),
        };
        let next = |at: &Position| {
            let next = Position { row: at.row + down, column: at.column.checked_add_signed(across)? };
            (next.row < self.width() && next.column < self.width()).then_some(next)
        };
        let positions: Vec<Position> = std::iter::successors(Some(start), next).collect();
        let cells = positions.iter().filter_map(|&position| self.cell_at(position)).collect();
        let operators = positions.iter().filter_map(|&position| self.operator(position)).collect();
        Line { direction, number, positions, cells, operators }
    }
}
