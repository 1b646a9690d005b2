//! Input that may be an operator grid or a system.

use super::error::ReadError;
use super::import::latex;
use super::puzzle_reader::{is_board, read_placed_grid};
use super::source::lines;
use super::system::read_system;
use crate::puzzle::Grid;
use crate::solver::System;

/// What the solver can be given.
#[derive(Clone, Debug)]
pub enum Problem {
    /// An operator grid.
    Grid(Grid),
    /// Equations and inequalities.
    System(System),
}

/// An operator grid or a system.
pub fn read_problem(text: &str) -> Result<Problem, ReadError> {
    let is_grid = is_board(text)? || latex::is_latex(&lines(text)?);
    if is_grid {
        read_placed_grid(text).map(|grid| Problem::Grid(grid.value))
    } else {
        read_system(text).map(Problem::System)
    }
}
