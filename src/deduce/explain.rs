//! The whole solution, step by step.

use super::clues::{Clues, Knowledge};
use super::deduction::Deduction;
use super::level::graded_route;
use super::plain::{self, Reasoner};
use super::route::{Planner, Route};
use super::sole_solution::{Unexplained, sole_solution};
use super::telling::{Audience, tell};
use crate::language::Language;
use crate::puzzle::Cryptarithm;

/// The steps from nothing known to the solution, by the route of least effort that a bounded search finds.
pub fn explain(puzzle: &Cryptarithm) -> Result<Vec<Deduction>, Unexplained> {
    explain_in(puzzle, &Language::default())
}

/// The same in another language.
pub fn explain_in(puzzle: &Cryptarithm, language: &Language) -> Result<Vec<Deduction>, Unexplained> {
    explain_to(Audience::Reader, puzzle, language)
}

/// The same for a screen that shows one step at a time.
pub(crate) fn walk_through(puzzle: &Cryptarithm, language: &Language) -> Result<Vec<Deduction>, Unexplained> {
    explain_to(Audience::Viewer, puzzle, language)
}

fn explain_to(audience: Audience, puzzle: &Cryptarithm, language: &Language) -> Result<Vec<Deduction>, Unexplained> {
    let solution = sole_solution(puzzle)?;
    if plain::is_needed(puzzle) {
        return Ok(Reasoner::new(puzzle).explain(&solution, language));
    }
    let clues = Clues::new(puzzle);
    let (planner, solution) = (Planner::new(&clues), clues.solved_by(&solution));
    Ok(tell(&planner, &best_route(&planner, &solution), &solution, audience, language))
}

pub(super) fn best_route(planner: &Planner, solution: &Knowledge) -> Route {
    planner.shortest(&graded_route(planner), solution)
}
