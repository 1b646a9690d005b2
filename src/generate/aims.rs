//! The sizes of the numbers and the count of `×` and `÷` that a walk aims at.

use std::ops::RangeInclusive;

use num_integer::Integer;

use super::fitting::{Aim, Arithmetic, Tally};
use super::request::{NumberKind, Request};
use crate::algebra::Random;
use crate::deduce::Level;
use crate::puzzle::{Diagonals, Form, Grid};

/// These keep every product within 64 bits.
const MOST_DIGITS: u32 = 6;
const MOST_PARTS: i64 = 100;
/// A product may be this large, even where the cells are smaller.
const PENCIL_PRODUCT: i64 = 999;

/// The numbers that suit a level.
struct Sizes {
    digits: u32,
    /// This many in a hundred cells have at least `long_digits`.
    percent_long: usize,
    long_digits: u32,
    thrift: i64,
}

/// `setbacks` counts the earlier walks that found no board; each makes this one less ambitious.
/// `None` if the pins are too long for a walk.
pub(super) fn aim(
    grid: &Grid,
    request: &Request,
    allows_negative: bool,
    setbacks: usize,
    random: &mut Random,
) -> Option<Aim> {
    let frame = grid.frame();
    let parts = parts(grid, request.numbers, random)?;
    let tallies = nonlinear(grid, request, setbacks);
    let Sizes { digits, percent_long, long_digits, thrift } = sizes(grid, request, random);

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
        fewest_long: open_cells * percent_long / 100,
        thrift: if crowding > 0 { 12 } else { thrift },
        fewest_fractions: if parts > 1 { (open_cells / 5).max(1) } else { 0 },
        fewest_different_digits: request.fewest_digits() as u32,
        tally: Tally::Nonlinear,
        tallies,
    })
}

fn sizes(grid: &Grid, request: &Request, random: &mut Random) -> Sizes {
    let frame = grid.frame();
    let mut thrift = |least: i64| least + random.below(5) as i64;
    match request.level {
        _ if frame.diagonals() == Diagonals::All => {
            Sizes { digits: 2, percent_long: 42, long_digits: 2, thrift: thrift(7) }
        }
        Some(Level::Expert) => Sizes { digits: 4, percent_long: 75, long_digits: 3, thrift: thrift(1) },
        Some(Level::Hard) => Sizes { digits: 3, percent_long: 85, long_digits: 2, thrift: thrift(0) },
        // Few cells need longer numbers to pin their letters down.
        _ if frame.size() == 3 => Sizes { digits: 3, percent_long: 60, long_digits: 2, thrift: thrift(3) },
        _ => Sizes { digits: 2, percent_long: 50, long_digits: 2, thrift: thrift(3) },
    }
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
fn nonlinear(grid: &Grid, request: &Request, setbacks: usize) -> RangeInclusive<usize> {
    let frame = grid.frame();
    let places = frame.undecided().len();
    match request.nonlinear.filter(|_| places > 0) {
        Some(count) => {
            let left = count.saturating_sub(frame.nonlinear_count());
            left..=left
        }
        None => {
            let is_cramped = frame.diagonals() == Diagonals::All && frame.size() < 6;
            let fewest = places / if is_cramped || request.level >= Some(Level::Hard) { 8 } else { 5 };
            let least_ambition = usize::from(request.grid.is_none());
            (2 * fewest / (2 + setbacks)).max(least_ambition)..=if request.grid.is_some() { places } else { places / 3 }
        }
    }
}
