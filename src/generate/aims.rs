//! The sizes of the numbers and the count of `×` and `÷` that a walk aims at.

use std::ops::RangeInclusive;

use num_integer::Integer;

use super::fitting::{Aim, Arithmetic, Slope, Tally};
use super::pitch::{Rung, rung};
use super::request::{NumberKind, Request};
use crate::algebra::Random;
use crate::deduce::Level;
use crate::puzzle::{Diagonals, Form, Grid};

/// These keep every product within 64 bits.
const MOST_DIGITS: u32 = 6;
const MOST_PARTS: i64 = 100;
/// A product may be this large, even where the cells are smaller.
const PENCIL_PRODUCT: i64 = 999;

/// How the earlier walks of a search have fared.
#[derive(Clone, Copy, Default)]
pub(super) struct Record {
    /// Those whose boards were too easy, less those whose boards were too hard.
    pub climbed: isize,
    /// Those that found no board. Each makes the next less ambitious.
    pub setbacks: usize,
}

/// `None` if the pins are too long for a walk.
pub(super) fn aim(
    grid: &Grid,
    request: &Request,
    allows_negative: bool,
    record: Record,
    random: &mut Random,
) -> Option<Aim> {
    let (frame, setbacks) = (grid.frame(), record.setbacks);
    let parts = parts(grid, request.numbers, random)?;
    let Rung { digits, percent_long, long_digits, sparseness, thrift, slope } = fitted_rung(grid, request, record);
    let tallies = nonlinear(grid, request, sparseness * (2 + setbacks) / 2);

    let pins = grid.cells().iter().flatten().map(|pin| pin.numer().to_i64()?.checked_abs());
    let pin_digits = pins.collect::<Option<Vec<_>>>()?.into_iter().fold(1, i64::max).ilog10() + 1;
    // A pinned factor needs room for its products.
    let room = pin_digits + u32::from(setbacks % 2 == 1 && grid.cells().iter().any(Option::is_some)) * 2;
    let digits = digits.max(room).min(request.max_digits.unwrap_or(MOST_DIGITS)).min(MOST_DIGITS);
    let largest = 10_i64.pow(digits) - 1;

    // Beyond a third of the operators, each further × or ÷ takes the room of a long number.
    let crowding = (100 * tallies.start() / frame.undecided().len().max(1)).saturating_sub(33);
    let percent_long = if digits > 1 { percent_long.saturating_sub(crowding + 3 * setbacks) } else { 0 };
    let open_cells = grid.cells().iter().filter(|pin| pin.is_none()).count();
    let fewest_short = if digits > 2 { (2 * tallies.start()).div_ceil(3).min(open_cells / 2) } else { 0 };
    (pin_digits <= MOST_DIGITS).then(|| Aim {
        arithmetic: Arithmetic {
            parts,
            largest_product: parts * largest.max(PENCIL_PRODUCT),
            allows_debt: frame.form() == Form::Zero || allows_negative || (request.grid.is_some() && setbacks > 0),
        },
        largest,
        allows_negative,
        allows_dull: request.allow_dull,
        long_from: 10_i64.pow(long_digits.min(digits).max(2) - 1),
        fewest_long: (open_cells * percent_long / 100).min(open_cells - fewest_short),
        fewest_short,
        thrift: if crowding > 0 { 12 } else { thrift + random.below(thrift as u64 / 2 + 2) as i64 },
        fewest_fractions: if parts > 1 { (open_cells / 5).max(1) } else { 0 },
        fewest_different_digits: request.fewest_digits() as u32,
        slope,
        tally: Tally::Nonlinear,
        tallies,
    })
}

/// The level's rung, fitted to the board.
fn fitted_rung(grid: &Grid, request: &Request, Record { climbed, setbacks }: Record) -> Rung {
    let frame = grid.frame();
    let usual = rung(request.level, climbed);
    let usual = Rung { slope: usual.slope.eased(setbacks as u32), ..usual };
    if frame.diagonals() == Diagonals::All {
        // So many lines leave room for small numbers only, and the short ones are a way in by themselves.
        let slope = if request.level > Some(Level::Easy) { usual.slope } else { Slope::Any };
        let sparseness = usual.sparseness.clamp(if frame.size() < 6 { 8 } else { 5 }, 8);
        return Rung {
            digits: 2,
            percent_long: usual.percent_long.min(42),
            long_digits: 2,
            sparseness,
            thrift: 7,
            slope,
        };
    }
    // Few cells need longer numbers to pin their letters down.
    Rung { digits: usual.digits.max(if frame.size() == 3 { 3 } else { 2 }), ..usual }
}

/// The common denominator of all cells.
fn parts(grid: &Grid, kind: NumberKind, random: &mut Random) -> Option<i64> {
    let mut denominators = grid.cells().iter().flatten().map(|pin| pin.denom().to_i64());
    let of_pins = denominators.try_fold(1, |parts: i64, denominator| {
        Some(parts.lcm(&denominator.filter(|&denominator| denominator <= MOST_PARTS)?))
            .filter(|&parts| parts <= MOST_PARTS)
    })?;
    Some(if kind == NumberKind::Rational && of_pins == 1 { [4, 6, 6, 8][random.index(4)] } else { of_pins })
}

/// How many of the undecided operators are to be `×` or `÷`.
fn nonlinear(grid: &Grid, request: &Request, sparseness: usize) -> RangeInclusive<usize> {
    let frame = grid.frame();
    let places = frame.undecided().len();
    match request.nonlinear.filter(|_| places > 0) {
        Some(count) => {
            let left = count.saturating_sub(frame.nonlinear_count());
            left..=left
        }
        None => {
            let (least, most) = if request.grid.is_some() { (0, places) } else { (1, places / 3) };
            (places / sparseness).max(least)..=most
        }
    }
}
