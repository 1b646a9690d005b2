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
    pub fn new(grid: &Grid, lines: &[Line], request: &Request, digits: u32) -> Self {
        let is_classic = grid.frame().form() == Form::Classic;
        let picky = !request.allow_dull;
        let mut cells =
            vec![
                CellRequirements { nonzero: picky || is_classic, not_unit: picky && is_classic, positive: is_classic };
                grid.cells().len()
            ];
        for term in lines.iter().flat_map(Line::terms).filter(|term| term.factors.len() + term.divisors.len() > 1) {
            term.factors.iter().chain(&term.divisors).for_each(|&cell| cells[cell].not_unit = picky);
            term.divisors.iter().for_each(|&cell| cells[cell].nonzero = true);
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
            match () {
                () if is_dull => Some(Obstacle::DullCell(cell)),
                () if self.kind == NumberKind::Integer && !number.is_integer() => Some(Obstacle::NotWhole),
                () => (word_lengths(number).max() > Some(self.digits)).then_some(Obstacle::TooManyDigits),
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

/// The longest word, then all digits together: the less the better.
pub(super) fn lengths(numbers: &[Rational]) -> (u32, u32) {
    numbers.iter().flat_map(word_lengths).fold((0, 0), |(longest, total), length| (longest.max(length), total + length))
}
