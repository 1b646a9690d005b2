//! A frame with something in each cell.

use num_traits::Zero;

use super::frame::Frame;
use super::line::Line;
use crate::algebra::Rational;

/// Operators and cells.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Board<Cell> {
    frame: Frame,
    cells: Vec<Cell>,
}

/// A board filled with numbers.
pub type Numbers = Board<Rational>;

impl<Cell> Board<Cell> {
    /// Fills each cell, by its index in reading order.
    pub fn new(frame: Frame, cell: impl FnMut(usize) -> Cell) -> Self {
        let cells = (0..frame.size() * frame.size()).map(cell).collect();
        Self { frame, cells }
    }

    /// The shape and the operators.
    pub fn frame(&self) -> &Frame {
        &self.frame
    }

    /// The cells, in reading order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The same cells in another frame of this size.
    pub(crate) fn with_frame(&self, frame: Frame) -> Self
    where
        Cell: Clone,
    {
        Self::new(frame, |cell| self.cells[cell].clone())
    }

    /// The same frame with other cells.
    pub fn map<Other>(&self, change: impl FnMut(&Cell) -> Other) -> Board<Other> {
        Board { frame: self.frame.clone(), cells: self.cells.iter().map(change).collect() }
    }

    /// The same frame with other cells, unless one of them fails.
    pub fn try_map<Other, E>(&self, change: impl FnMut(&Cell) -> Result<Other, E>) -> Result<Board<Other>, E> {
        Ok(Board { frame: self.frame.clone(), cells: self.cells.iter().map(change).collect::<Result<_, E>>()? })
    }
}

impl Numbers {
    /// The line's value, or its left side minus its right. `None` if it divides by zero, or does not lie on
    /// this board.
    pub fn value(&self, line: &Line) -> Option<Rational> {
        if line.cells.is_empty() {
            return None;
        }
        line.value(|cell| self.cells.get(cell).cloned())
    }

    /// Whether every line is true.
    pub fn is_true(&self) -> bool {
        self.frame.lines().iter().all(|line| self.value(line).is_some_and(|value| value.is_zero()))
    }
}

impl Line {
    /// The value with these numbers in the cells. `None` if one is missing or a divisor is zero.
    pub(crate) fn value(&self, number: impl Fn(usize) -> Option<Rational>) -> Option<Rational> {
        let product = |cells: &[usize]| cells.iter().map(|&cell| number(cell)).product::<Option<Rational>>();
        let values = self.terms().into_iter().map(|term| {
            let value = product(&term.factors)? / product(&term.divisors).filter(|divisor| !divisor.is_zero())?;
            Some(if term.is_negative { -value } else { value })
        });
        values.sum()
    }
}
