//! A ladder of kinds of board, from those that tend to be easy to those that tend to be hard.
//!
//! A search starts on the rung that suits its level, and climbs or descends when its boards keep missing that.

use super::fitting::Slope;
use crate::deduce::Level;

#[derive(Clone, Copy)]
pub(super) struct Rung {
    pub digits: u32,
    /// This many in a hundred cells have at least `long_digits`.
    pub percent_long: usize,
    pub long_digits: u32,
    /// One operator in this many is to be `×` or `÷`, unless a number is asked for.
    pub sparseness: usize,
    pub thrift: i64,
    pub slope: Slope,
}

#[rustfmt::skip]
const RUNGS: [Rung; 8] = [
    Rung { digits: 2, percent_long: 25, long_digits: 2, sparseness: 5, thrift: 10, slope: Slope::Gentle { first: 2, next: 1 } },
    Rung { digits: 2, percent_long: 40, long_digits: 2, sparseness: 5, thrift: 7, slope: Slope::Gentle { first: 3, next: 1 } },
    Rung { digits: 2, percent_long: 50, long_digits: 2, sparseness: 5, thrift: 4, slope: Slope::Any },
    Rung { digits: 2, percent_long: 70, long_digits: 2, sparseness: 7, thrift: 2, slope: Slope::Steep { fewest: 6 } },
    Rung { digits: 3, percent_long: 40, long_digits: 3, sparseness: 8, thrift: 1, slope: Slope::Steep { fewest: 6 } },
    Rung { digits: 3, percent_long: 70, long_digits: 3, sparseness: 10, thrift: 1, slope: Slope::Steep { fewest: 7 } },
    Rung { digits: 3, percent_long: 90, long_digits: 3, sparseness: 25, thrift: 0, slope: Slope::Steep { fewest: 8 } },
    Rung { digits: 4, percent_long: 90, long_digits: 3, sparseness: 50, thrift: 0, slope: Slope::Steep { fewest: 8 } },
];

/// The rung this many above the usual one for the level. Beyond either end, the last two take turns.
pub(super) fn rung(level: Option<Level>, climbed: isize) -> Rung {
    let usual = match level {
        Some(Level::Easy) => 1,
        None | Some(Level::Medium) => 2,
        Some(Level::Hard) => 3,
        Some(Level::Expert) => 5,
    };
    let (index, top) = (usual + climbed, RUNGS.len() as isize - 1);
    let within = index.clamp(0, top);
    RUNGS[(within - (index - within) % 2) as usize]
}
