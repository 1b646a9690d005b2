//! The search for a puzzle that meets a request.

use serde::{Deserialize, Serialize};

use super::numbers::BoardSupply;
use super::obstacle::{Obstacle, diagnose};
use super::request::Request;
use super::requirements::lengths;
use super::shortfall::Shortfall;
use crate::deduce::{Level, demand};
use crate::puzzle::{Numbers, Puzzle, Solution};

/// All the work for one puzzle: some seconds.
const BUDGET: u64 = 400_000_000;
/// For how long a puzzle of the right level is passed over in the hope of a more humane one.
const PATIENCE: u64 = 20_000_000;
/// For how long numbers are improved once there are any.
const POLISHING: u64 = 8_000_000;
const FEWEST_LETTERS: usize = 5;

/// A puzzle that the complete search has proven unique.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Made {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// Its one solution.
    pub solution: Solution,
    /// With the same request, this seed gives this puzzle again.
    pub seed: u64,
    /// How hard it is.
    pub level: Level,
}

/// Makes a puzzle. The result depends on the request and the seed alone.
pub fn generate(request: &Request, seed: u64) -> Result<Made, Shortfall> {
    let mut supply = BoardSupply::new(request, seed)?;
    let mut obstacles = Vec::new();
    // The first puzzle that meets the request but needs suppositions unasked, or nested ones.
    let mut reserve = None;
    let mut deadline = BUDGET;
    while supply.work < deadline {
        match supply.next()?.and_then(|numbers| letter(&numbers, request, seed, &mut supply)) {
            Ok(Candidate { made, is_humane: true }) => return Ok(made),
            Ok(Candidate { made, .. }) if reserve.is_none() => {
                reserve = Some(made);
                deadline = supply.work + PATIENCE;
            }
            Ok(_) => {}
            Err(obstacle) => obstacles.push(obstacle),
        }
    }
    reserve.ok_or_else(|| diagnose(&obstacles, request))
}

/// A puzzle that meets the request.
struct Candidate {
    made: Made,
    /// It needs no more suppositions than its level calls for.
    is_humane: bool,
}

/// The puzzle of these numbers.
fn letter(
    numbers: &Numbers,
    request: &Request,
    seed: u64,
    supply: &mut BoardSupply<'_>,
) -> Result<Candidate, Obstacle> {
    let (puzzle, solution) = Puzzle::encode(numbers, &mut supply.random);
    if solution.len() < FEWEST_LETTERS && !request.allow_dull {
        return Err(Obstacle::FewLetters);
    }
    let cryptarithm = puzzle.cryptarithm();
    supply.work += 40_000;
    // Comparing with the hidden digits also checks the numbers by a route of their own.
    if cryptarithm.some_solutions(2) != std::slice::from_ref(&solution) {
        return Err(Obstacle::NotUnique);
    }
    let demand = demand(&cryptarithm, request.level.unwrap_or(Level::Hard));
    supply.work += 80 * demand.rules_tried;
    if request.level.is_some_and(|wanted| wanted != demand.level) {
        return Err(Obstacle::Level(demand.level));
    }
    let made = Made { puzzle, solution, seed, level: demand.level };
    Ok(Candidate { made, is_humane: !demand.needs_nesting })
}

/// The smallest numbers that a short search finds for the request, whose level is not used. It prefers
/// numbers that give a unique puzzle.
pub fn small_numbers(request: &Request, seed: u64) -> Result<Numbers, Shortfall> {
    let mut supply = BoardSupply::new(request, seed)?;
    supply.wants_smallest = true;
    let mut obstacles = Vec::new();
    let mut best = None;
    let mut deadline = BUDGET;
    while supply.work < deadline {
        match supply.next()? {
            Ok(numbers) => {
                let puzzle = Puzzle::encode(&numbers, &mut supply.random).0;
                let is_poor =
                    puzzle.letters().len() < FEWEST_LETTERS || puzzle.cryptarithm().some_solutions(2).len() != 1;
                supply.work += 40_000;
                supply.wants_smallest = !is_poor || supply.random.coin();
                let score = (is_poor, lengths(numbers.cells()));
                if best.as_ref().is_none_or(|(best_score, _)| score < *best_score) {
                    best = Some((score, numbers));
                }
                deadline = deadline.min(supply.work + POLISHING);
            }
            Err(obstacle) => obstacles.push(obstacle),
        }
    }
    best.map(|(_, numbers)| numbers).ok_or_else(|| diagnose(&obstacles, request))
}
