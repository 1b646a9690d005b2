//! Which numbers make a good puzzle.

use num_traits::{One, Signed, Zero};

use super::obstacle::Obstacle;
use super::request::{NumberKind, Request};
use crate::algebra::Rational;
use crate::puzzle::{Form, Grid, Line, Numbers, Numeral};

/// What is asked of the numbers in one grid. Pinned cells are the author's business.
pub(super) struct Requirements {
    pub kind: NumberKind,
    pub digits: u32,
    pub cells: Vec<CellRequirements>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct CellRequirements {
    pub nonzero: bool,
    pub not_unit: bool,
    pub positive: bool,
}

impl Requirements {
    pub fn new(grid: &Grid, lines: &[Line], request: &Request, digits: u32, positive: bool) -> Self {
        let is_classic = grid.frame().form() == Form::Classic;
        let picky = !request.allow_dull;
        let usual = CellRequirements { nonzero: picky || is_classic, not_unit: picky && is_classic, positive };
        let mut cells = vec![usual; grid.cells().len()];
        for term in lines.iter().flat_map(Line::terms).filter(|term| term.factors.len() + term.divisors.len() > 1) {
            for &cell in term.factors.iter().chain(&term.divisors) {
                cells[cell].not_unit = picky;
            }
            for &cell in &term.divisors {
                cells[cell].nonzero = true;
            }
        }
        for (cell, _) in cells.iter_mut().zip(grid.cells()).filter(|(_, pin)| pin.is_some()) {
            *cell = CellRequirements::default();
        }
        Self { kind: request.numbers, digits, cells }
    }

    pub fn accept(&self, numbers: Numbers) -> Result<Numbers, Obstacle> {
        let objection = self.objections(numbers.cells()).min();
        objection.map_or(Ok(numbers), Err)
    }

    /// The objections to these numbers, one for each cell at most.
    pub fn objections<'a>(&'a self, numbers: &'a [Rational]) -> impl Iterator<Item = Obstacle> + 'a {
        let of_cell = |(cell, (number, wanted)): (usize, (&Rational, &CellRequirements))| {
            let is_dull = (wanted.nonzero && number.is_zero())
                || (wanted.not_unit && number.abs().is_one())
                || (wanted.positive && number.is_negative());
            if is_dull {
                Some(Obstacle::DullCell(cell))
            } else if self.kind == NumberKind::Integer && !number.is_integer() {
                Some(Obstacle::NotWhole)
            } else {
                word_lengths(number).any(|length| length > self.digits).then_some(Obstacle::TooManyDigits)
            }
        };
        let lacks_fraction = self.kind == NumberKind::Rational && numbers.iter().all(Rational::is_integer);
        numbers
            .iter()
            .zip(&self.cells)
            .enumerate()
            .filter_map(of_cell)
            .chain(lacks_fraction.then_some(Obstacle::NoFraction))
    }
}

/// The digits of the numerator and, for a fraction, of the denominator.
pub(super) fn word_lengths(number: &Rational) -> impl Iterator<Item = u32> + use<> {
    let numeral = Numeral::from(number);
    [Some(numeral.numerator), numeral.denominator].into_iter().flatten().map(|word| word.as_str().len() as u32)
}

/// How long some numbers are. The less the better, and the longest word counts first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Lengths {
    pub longest: u32,
    total: u32,
}

pub(super) fn lengths(numbers: &[Rational]) -> Lengths {
    let mut lengths = Lengths::default();
    for length in numbers.iter().flat_map(word_lengths) {
        lengths.longest = lengths.longest.max(length);
        lengths.total += length;
    }
    lengths
}
