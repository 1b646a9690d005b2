//! From a true board to a puzzle that is proven and graded.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::obstacle::Obstacle;
use super::request::Request;
use super::starter;
use super::taste::{lines_that_undo_themselves, repeated_calculations};
use crate::algebra::Random;
use crate::deduce::{Demand, Level, demand};
use crate::puzzle::{Lettering, Numbers, Puzzle, Solution};

/// A flat charge for a uniqueness search, which has no budget of its own, in units of a
/// [`Budget`](crate::algebra::Budget). It allows a puzzle 10,000 of them.
pub(super) const PROOF_WORK: u64 = 40_000;

/// A puzzle that the complete search has proven unique.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Made {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// Its one solution.
    pub solution: Solution,
    /// With the same request and function, this seed gives this puzzle again.
    pub seed: u64,
    /// How hard it is.
    pub level: Level,
    /// The finer mark of [`Grade::effort`](crate::deduce::Grade::effort). It is 0 where an earlier release stored none.
    #[serde(default)]
    pub effort: u32,
}

/// A puzzle that meets the request.
pub(super) struct Candidate {
    pub made: Made,
    pub blemishes: Blemishes,
}

/// Reasons to look for a better puzzle, the weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Blemishes {
    /// Its smallest table is too large to be told.
    is_inhumane: bool,
    /// An author's operators may force some, and so may a starter's small numbers.
    repeated_calculations: usize,
    /// An author's operators may force some.
    lines_that_undo_themselves: usize,
    /// Left to chance, five puzzles in six give away 0 or 1 first. So every second seed looks for another opening.
    opens_as_usual: bool,
}

impl Blemishes {
    /// For how much more work a better puzzle is hoped for.
    pub fn patience(self) -> u64 {
        match self {
            Self { is_inhumane: true, .. } => 20_000_000,
            Self { repeated_calculations: 1.., .. } => 10_000_000,
            Self { lines_that_undo_themselves: 1.., .. } => 2_000_000,
            Self { opens_as_usual: true, .. } => 3_000_000,
            Self { .. } => 0,
        }
    }
}

pub(super) struct Examination {
    pub outcome: Result<Candidate, Obstacle>,
    pub miss: Miss,
}

/// How a board stands to the level that is wanted.
#[derive(Clone, Copy)]
pub(super) struct Miss {
    pub distance: u64,
    /// `Less` if it is too easy.
    pub side: Ordering,
}

impl Miss {
    /// For a board that is no puzzle at all.
    const WIDE: Self = Self { distance: u64::MAX, side: Ordering::Equal };

    /// The level counts first, and then the effort, which changes by finer steps.
    fn new(demand: &Demand, wanted: Option<Level>) -> Self {
        let wanted = wanted.unwrap_or(demand.level);
        let side = demand.level.cmp(&wanted);
        let finer = match side {
            Ordering::Less => u32::MAX - demand.effort,
            // The effort of a route that has got stuck says nothing.
            _ if demand.needs_search => u32::MAX,
            _ => demand.effort,
        };
        Self { distance: (wanted as u64).abs_diff(demand.level as u64) << 32 | u64::from(finer), side }
    }
}

/// The puzzle of these numbers, or why they will not do.
pub(super) fn examine(
    numbers: &Numbers,
    request: &Request,
    seed: u64,
    random: &mut Random,
    work: &mut u64,
) -> Examination {
    let refusal = |obstacle| Examination { outcome: Err(obstacle), miss: Miss::WIDE };
    let repeated_calculations = if request.allow_dull { 0 } else { repeated_calculations(numbers) };
    if repeated_calculations > 0 && request.grid.is_none() && !request.starter {
        return refusal(Obstacle::Repeats);
    }
    let (puzzle, solution) = Puzzle::encode(numbers, random);
    if solution.len() < request.fewest_digits() {
        return refusal(Obstacle::FewLetters);
    }
    let written =
        if request.starter { starter::give_away(&puzzle, &solution, random) } else { Some((puzzle, solution)) };
    let Some((puzzle, solution)) = written else { return refusal(Obstacle::Level(Level::Medium)) };
    let cryptarithm = puzzle.cryptarithm();
    *work += PROOF_WORK;
    // Comparing with the hidden digits also checks the numbers by a route of their own.
    if cryptarithm.some_solutions(2) != std::slice::from_ref(&solution) {
        return refusal(Obstacle::NotUnique);
    }
    let demand = demand(&cryptarithm, request.level);
    *work += 80 * demand.work;
    let miss = Miss::new(&demand, request.level);
    if request.level.is_some_and(|wanted| wanted != demand.level) {
        return Examination { outcome: Err(Obstacle::Level(demand.level)), miss };
    }
    let lines_that_undo_themselves = if request.allow_dull { 0 } else { lines_that_undo_themselves(numbers) };
    let opens_as_usual = seed.is_multiple_of(2) && !request.starter && matches!(demand.first_digit, Some(0 | 1));
    let blemishes = Blemishes {
        is_inhumane: demand.needs_search,
        repeated_calculations,
        lines_that_undo_themselves,
        opens_as_usual,
    };
    // A request whose lettering is bad has been refused before any search.
    let (puzzle, solution) = match Lettering::new(request.key.as_deref(), request.symbols) {
        Ok(lettering) => lettering.apply(&puzzle, &solution, random),
        Err(_) => (puzzle, solution),
    };
    Examination {
        outcome: Ok(Candidate { made: Made { puzzle, solution, seed, level: demand.level, effort: 0 }, blemishes }),
        miss,
    }
}
