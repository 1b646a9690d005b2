//! Input that may be an operator grid or a system.

use super::error::ReadError;
use super::import::latex;
use super::limits::MAX_LINK_TEXT;
use super::puzzle_reader::{is_board, read_cryptarithm, read_placed_grid};
use super::source::lines;
use super::system::{self, Notation};
use super::warning::Warned;
use crate::puzzle::{Expression, Grid};
use crate::solver::System;

/// A LaTeX array of 3 × 3 cells has this many `&`.
const FEWEST_JOINTS_OF_A_GRID: usize = 20;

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
    Ok(read_problem_with_warnings(text)?.value)
}

/// The same, and what in the text may have been meant otherwise.
pub fn read_problem_with_warnings(text: &str) -> Result<Warned<Problem>, ReadError> {
    Ok(read_placed_problem(text, Notation::Lenient)?.map(|(problem, _)| problem))
}

/// The problem, and for a system the line on which each equation starts.
pub(crate) fn read_placed_problem(text: &str, notation: Notation) -> Result<Warned<(Problem, Vec<usize>)>, ReadError> {
    let grid = || read_placed_grid(text).map(|grid| grid.map(|grid| (Problem::Grid(grid), Vec::new())));
    let system =
        || system::read(text, notation).map(|read| read.map(|read| (Problem::System(read.system), read.lines)));
    let problem = if is_board(text)? {
        grid()
    } else if latex::is_latex(&lines(text)?) {
        let is_like_grid = text.matches('&').nth(FEWEST_JOINTS_OF_A_GRID - 1).is_some();
        grid().or_else(|of_grid| system().map_err(|of_system| if is_like_grid { of_grid } else { of_system }))
    } else {
        system()
    };
    problem.map_err(|error| with_advice_on_puzzles(error, text))
}

fn with_advice_on_puzzles(error: ReadError, text: &str) -> ReadError {
    let is_puzzle = text.len() <= MAX_LINK_TEXT
        && read_cryptarithm(text).is_ok_and(|puzzle| {
            let words = puzzle.conditions().iter().flat_map(Expression::words);
            words.filter(|word| word.letters().count() > 1).count() > 1
        });
    let advice = "; if each letter stands for a digit, use “verify” and “explain”, or the page “Open”";
    if is_puzzle { ReadError { cause: error.cause + advice, ..error } } else { error }
}
