//! The one solution that explanations, hints and grades lead to.

use crate::puzzle::{Cryptarithm, Solution};

/// Why a puzzle has no explanation or grade.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unexplained {
    /// There is nothing to arrive at.
    #[error("the puzzle has no solution")]
    NoSolution,
    /// No reasoning can decide between solutions.
    #[error("the puzzle has more than one solution")]
    SeveralSolutions,
    /// The search for its solutions was cut short. Where only reasoning gives out, an explanation ends with a step of
    /// [`Technique::Search`](super::Technique::Search).
    #[error("the search for the puzzle’s solutions was cut short")]
    TooLong,
}

pub(super) fn sole_solution(puzzle: &Cryptarithm) -> Result<Solution, Unexplained> {
    let mut solutions = puzzle.up_to_two_solutions().ok_or(Unexplained::TooLong)?;
    let solution = solutions.pop().ok_or(Unexplained::NoSolution)?;
    if solutions.is_empty() { Ok(solution) } else { Err(Unexplained::SeveralSolutions) }
}
