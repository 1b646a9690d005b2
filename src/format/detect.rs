//! Input that may be a board or a list of equations.

use super::board_reader::{is_board, read_placed_grid, read_puzzle};
use super::equation_list;
use super::error::ReadError;
use super::source::lines;
use super::system::read_system;
use crate::puzzle::{Cryptarithm, Grid, Puzzle};
use crate::solver::System;

/// What the solver can be given.
#[derive(Clone, Debug)]
pub enum Problem {
    /// An operator grid.
    Grid(Grid),
    /// Equations and inequalities.
    System(System),
}

/// The conditions of a puzzle or of an equation list.
pub fn read_cryptarithm(text: &str) -> Result<Cryptarithm, ReadError> {
    Ok(read_conditions(text)?.0)
}

/// The conditions, and the puzzle if they come from a board.
pub(crate) fn read_conditions(text: &str) -> Result<(Cryptarithm, Option<Puzzle>), ReadError> {
    if is_board(text)? {
        read_puzzle(text).map(|puzzle| (puzzle.cryptarithm(), Some(puzzle)))
    } else {
        Ok((equation_list::read(&lines(text)?)?, None))
    }
}

/// An operator grid or a system.
pub fn read_problem(text: &str) -> Result<Problem, ReadError> {
    if is_board(text)? { read_placed_grid(text).map(Problem::Grid) } else { read_system(text).map(Problem::System) }
}
