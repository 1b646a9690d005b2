//! The search for a puzzle that meets a request.

use serde::{Deserialize, Serialize};

use super::numbers::BoardSupply;
use super::obstacle::{Obstacle, diagnose};
use super::request::Request;
use super::requirements::lengths;
use super::shortfall::Shortfall;
use super::taste::lines_that_undo_themselves;
use crate::deduce::{Level, demand};
use crate::puzzle::{Numbers, Puzzle, Solution};

/// All the work for one puzzle: some seconds.
const BUDGET: u64 = 400_000_000;
/// For how long numbers are improved once there are any.
const POLISHING: u64 = 8_000_000;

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
    let mut best: Option<Candidate> = None;
    let mut deadline = BUDGET;
    while supply.work < deadline {
        match supply.next()?.and_then(|numbers| examine(&numbers, request, seed, &mut supply)) {
            Ok(candidate) if best.as_ref().is_none_or(|best| candidate.blemishes < best.blemishes) => {
                deadline = supply.work + candidate.blemishes.patience();
                best = Some(candidate);
            }
            Ok(_) => {}
            Err(obstacle) => obstacles.push(obstacle),
        }
    }
    best.map(|best| best.made).ok_or_else(|| diagnose(&obstacles, request))
}

/// A puzzle that meets the request.
struct Candidate {
    made: Made,
    blemishes: Blemishes,
}

/// Reasons to look for a better puzzle, the weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Blemishes {
    /// It needs suppositions unasked, or nested ones.
    is_inhumane: bool,
    /// An author's operators may force some.
    lines_that_undo_themselves: usize,
}

impl Blemishes {
    /// For how much more work a better puzzle is hoped for.
    fn patience(self) -> u64 {
        match self {
            Self { is_inhumane: true, .. } => 20_000_000,
            Self { lines_that_undo_themselves: 1.., .. } => 2_000_000,
            Self { .. } => 0,
        }
    }
}

/// The puzzle of these numbers. The supply is told how near they came.
fn examine(
    numbers: &Numbers,
    request: &Request,
    seed: u64,
    supply: &mut BoardSupply<'_>,
) -> Result<Candidate, Obstacle> {
    let (puzzle, solution) = Puzzle::encode(numbers, &mut supply.random);
    if solution.len() < request.fewest_digits() {
        return Err(Obstacle::FewLetters);
    }
    let cryptarithm = puzzle.cryptarithm();
    supply.work += 40_000;
    // Comparing with the hidden digits also checks the numbers by a route of their own.
    if cryptarithm.some_solutions(2) != std::slice::from_ref(&solution) {
        supply.steer(u64::MAX);
        return Err(Obstacle::NotUnique);
    }
    let demand = demand(&cryptarithm, request.level.unwrap_or(Level::Hard));
    supply.work += 80 * demand.rules_tried;
    supply.steer(request.level.map_or(0, |wanted| (wanted as u64).abs_diff(demand.level as u64)));
    if request.level.is_some_and(|wanted| wanted != demand.level) {
        return Err(Obstacle::Level(demand.level));
    }
    let lines_that_undo_themselves = if request.allow_dull { 0 } else { lines_that_undo_themselves(numbers) };
    let blemishes = Blemishes { is_inhumane: demand.needs_nesting, lines_that_undo_themselves };
    Ok(Candidate { made: Made { puzzle, solution, seed, level: demand.level }, blemishes })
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
                let is_poor = puzzle.letters().len() < request.fewest_digits()
                    || puzzle.cryptarithm().some_solutions(2).len() != 1;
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
