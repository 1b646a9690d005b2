//! The search for a puzzle that meets a request.

use super::candidate::{Candidate, Examination, Made, PROOF_WORK, examine};
use super::numbers::BoardSupply;
use super::obstacle::diagnose;
use super::request::Request;
use super::requirements::lengths;
use super::shortfall::Shortfall;
use super::starter;
use crate::deduce::rate;
use crate::puzzle::{Numbers, Puzzle};

/// All the work for one puzzle: some seconds.
pub(super) const BUDGET: u64 = 400_000_000;
/// For how long numbers are improved once there are any.
const POLISHING: u64 = 8_000_000;

/// Makes a puzzle. The result depends on the request and the seed alone.
pub fn generate(request: &Request, seed: u64) -> Result<Made, Shortfall> {
    if request.starter {
        return search(&starter::settled(request).map_err(Shortfall::BadRequest)?, seed, BUDGET);
    }
    search(request, seed, BUDGET)
}

/// The same, with about this much work.
pub(super) fn search(request: &Request, seed: u64, budget: u64) -> Result<Made, Shortfall> {
    let mut supply = BoardSupply::new(request, seed)?;
    let mut obstacles = Vec::new();
    let mut best: Option<Candidate> = None;
    let mut deadline = budget;
    while supply.work < deadline {
        let outcome = supply.next()?.and_then(|numbers| {
            let Examination { outcome, miss } = examine(&numbers, request, seed, &mut supply.random, &mut supply.work);
            supply.steer(miss);
            outcome
        });
        match outcome {
            Ok(candidate) if best.as_ref().is_none_or(|best| candidate.blemishes < best.blemishes) => {
                deadline = budget.min(supply.work + candidate.blemishes.patience());
                best = Some(candidate);
            }
            Ok(_) => {}
            Err(obstacle) => obstacles.push(obstacle),
        }
    }
    let made = best.ok_or_else(|| diagnose(&obstacles, request))?.made;
    Ok(Made { effort: rate(&made.puzzle.cryptarithm()).effort, ..made })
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
                supply.work += PROOF_WORK;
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
