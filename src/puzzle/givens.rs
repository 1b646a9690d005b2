//! The fewest digits to give away so that a puzzle with several solutions has one.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::any::AnyPuzzle;
use super::cryptarithm::{Cryptarithm, Solution};
use super::lettered::Puzzle;
use super::search::TRIES_TO_DECIDE;
use super::symbol::digit_symbol;

/// With more solutions than this, only a few of them are considered.
const MOST_SOLUTIONS: usize = 2000;
const SOLUTIONS_CONSIDERED: usize = 3;
const MOST_SEARCHES: usize = 20_000;
/// What it costs to look at a solution again, in the search's unit.
const TRIES_TO_SORT: usize = 20;

/// Letters to replace by their digits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Givens {
    /// With these written in, the puzzle is unique.
    pub digits: Solution,
    /// Whether it is proven that fewer cannot do. If not, the search was cut short.
    pub is_fewest: bool,
}

impl Puzzle {
    /// The puzzle with these digits written in as givens.
    pub fn with_givens(&self, digits: &Solution) -> Self {
        self.with_board(self.filled(digits))
    }

    /// Whether a digit stands for itself anywhere.
    #[cfg(any(feature = "web", feature = "fuzz", test))]
    pub(crate) fn has_givens(&self) -> bool {
        let mut words = self.board().cells().iter().flat_map(|cell| cell.words());
        words.any(|word| word.letters().count() < word.length())
    }

    /// The fewest givens that leave one solution; `None` if there is no solution, or if none were found within the budget.
    pub fn fewest_givens(&self) -> Option<Givens> {
        self.cryptarithm().fewest_givens()
    }
}

impl AnyPuzzle {
    /// The fewest digits for [`Self::giving`] that leave one solution.
    pub(crate) fn fewest_to_give(&self) -> Option<Givens> {
        match self {
            Self::Board(puzzle) => puzzle.fewest_givens(),
            Self::List(list) => list.equations.fewest_givens_by(Cryptarithm::stating),
        }
    }
}

impl Cryptarithm {
    pub(crate) fn with_givens(&self, digits: &Solution) -> Self {
        self.replace(|symbol| digits.get(&symbol).copied().and_then(digit_symbol).unwrap_or(symbol))
    }

    /// The fewest givens that leave one solution; `None` if there is no solution, or if none were found within the budget.
    pub fn fewest_givens(&self) -> Option<Givens> {
        self.fewest_givens_by(Self::with_givens)
    }

    fn fewest_givens_by(&self, give: fn(&Self, &Solution) -> Self) -> Option<Givens> {
        let tries = &mut { TRIES_TO_DECIDE };
        let solutions = self.solutions_within(MOST_SOLUTIONS + 1, tries)?;
        let mut is_fewest = solutions.len() <= MOST_SOLUTIONS;
        let mut searches = 0;
        for letters in self.letters().iter().copied().powerset() {
            *tries = tries.checked_sub((solutions.len() * TRIES_TO_SORT) as u64)?;
            let digits_in = |solution: &Solution| letters.iter().map(|letter| solution[letter]).collect_vec();
            let all = solutions.iter().map(digits_in).sorted().collect_vec();
            let is_alone = |digits: &Vec<u8>| all.get(all.partition_point(|other| other < digits) + 1) != Some(digits);
            let considered = solutions.iter().take(if is_fewest { MOST_SOLUTIONS } else { SOLUTIONS_CONSIDERED });
            for digits in considered.map(digits_in).filter(is_alone) {
                // A given frees its digit for the other letters, which can bring new solutions.
                let digits: Solution = letters.iter().copied().zip(digits).collect();
                if give(self, &digits).solutions_within(2, tries)?.len() == 1 {
                    return Some(Givens { digits, is_fewest });
                }
                searches += 1;
            }
            is_fewest &= searches < MOST_SEARCHES;
        }
        None
    }
}
