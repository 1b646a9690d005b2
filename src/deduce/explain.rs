//! The whole solution, step by step.

use super::clues::{Clues, Knowledge};
use super::deduction::Deduction;
use super::level::graded_route;
use super::route::{Planner, Route};
use super::technique::Level;
use super::telling::{Audience, tell};
use crate::language::Language;
use crate::puzzle::{Cryptarithm, Solution};

/// How many refutations are compared for each supposition.
const SUPPOSITIONS_COMPARED: usize = 4;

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
    /// Never returned. Where reasoning gives out, an explanation ends with a step of
    /// [`Technique::Search`](super::Technique::Search).
    #[error("the puzzle needs so many suppositions that the search for an explanation was cut short")]
    TooLong,
}

/// The steps from nothing known to the solution, by the route of least effort that a bounded search finds.
pub fn explain(puzzle: &Cryptarithm) -> Result<Vec<Deduction>, Unexplained> {
    explain_in(puzzle, &Language::default())
}

/// The same in another language.
pub fn explain_in(puzzle: &Cryptarithm, language: &Language) -> Result<Vec<Deduction>, Unexplained> {
    let solution = sole_solution(puzzle)?;
    let clues = Clues::new(puzzle);
    let (planner, solution) = (Planner::new(&clues), clues.solved_by(&solution));
    Ok(tell(&clues, planner.start, &best_route(&planner, &solution), &solution, Audience::Reader, language))
}

pub(super) fn best_route(planner: &Planner, solution: &Knowledge) -> Route {
    let route = graded_route(planner, Level::Hard);
    planner.shortest(&planner.with_suppositions(route, solution, SUPPOSITIONS_COMPARED))
}

pub(super) fn sole_solution(puzzle: &Cryptarithm) -> Result<Solution, Unexplained> {
    let mut solutions = puzzle.some_solutions(2);
    let solution = solutions.pop().ok_or(Unexplained::NoSolution)?;
    if solutions.is_empty() { Ok(solution) } else { Err(Unexplained::SeveralSolutions) }
}
