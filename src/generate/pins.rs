//! Pins that the linear lines alone rule out. Finding that at once saves a search, and says more than one.

use itertools::Itertools;

use super::request::NumberKind;
use crate::algebra::{Lattice, Miss};
use crate::puzzle::{Grid, LineTerm};

/// Why some pin cannot hold, as sentences.
pub(super) fn conflict(grid: &Grid, kind: NumberKind) -> Option<String> {
    let mut lattice = Lattice::whole(grid.cells().len());
    for line in grid
        .frame()
        .decided_lines()
        .iter()
        .filter(|line| !line.operators.iter().any(|operator| operator.is_nonlinear()))
    {
        let weight = |term: &LineTerm| (term.factors[0], if term.is_negative { -1 } else { 1 });
        lattice.constrain(&line.terms().iter().map(weight).collect_vec(), 0).ok()?;
    }
    let whole_pins = grid
        .cells()
        .iter()
        .enumerate()
        .filter_map(|(cell, pin)| Some((cell, pin.as_ref().filter(|pin| pin.is_integer())?.numer().to_i64()?)));
    for (cell, pin) in whole_pins {
        let (name, forced, spacing) = (Grid::cell_name(cell), lattice.point()[cell], lattice.spacing(cell));
        match lattice.constrain(&[(cell, 1)], pin) {
            Ok(()) => {}
            Err(Miss::Contradiction) => {
                return Some(format!(
                    "Cell {name} is pinned to {pin}, but the lines and the other pins make it {forced}."
                ));
            }
            Err(Miss::Fractions(_)) if kind == NumberKind::Integer => {
                let below = pin - (pin - forced).rem_euclid(spacing);
                let above = below + spacing;
                return Some(format!(
                    "With whole numbers, the lines let {name} be {below} or {above}, but not {pin}. Change the pin, \
                     or allow fractions."
                ));
            }
            Err(_) => break,
        }
    }
    None
}
