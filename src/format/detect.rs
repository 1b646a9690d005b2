//! Tells boards from lists of equations.

use super::board_reader::{read_grid, read_puzzle};
use super::error::ReadError;
use super::matrix::operator;
use super::source::{Span, lines};
use super::system::read_system;
use super::{equation_list, header, json};
use crate::puzzle::{Cryptarithm, Grid};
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
    let lines = lines(text)?;
    if json::is_json(text) || is_board(&lines) {
        Ok(read_puzzle(text)?.cryptarithm())
    } else {
        equation_list::read(&lines)
    }
}

/// An operator grid or a system.
pub fn read_problem(text: &str) -> Result<Problem, ReadError> {
    if is_board(&lines(text)?) { read_grid(text).map(Problem::Grid) } else { read_system(text).map(Problem::System) }
}

fn is_board(lines: &[Span<'_>]) -> bool {
    let is_sign = |token: Span<'_>| token.text == "." || operator(token.text).is_some();
    let has_only_signs = |line: &Span<'_>| line.without_comment().tokens().all(is_sign);
    // "x - x" may be a row of operators or an equation, but only a board has such a row in every other line.
    let is_surely_operators = |line: &Span<'_>| {
        let tokens: Vec<_> = line.without_comment().tokens().take(3).collect();
        tokens.len() == 3
            && !tokens[0].text.eq_ignore_ascii_case("x")
            && !tokens[2].text.eq_ignore_ascii_case("x")
            && has_only_signs(line)
    };
    lines.iter().any(|line| header::field(*line).is_some() || line.text.starts_with('?') || is_surely_operators(line))
        || (lines.len() >= 5 && lines.iter().skip(1).step_by(2).all(has_only_signs))
}
