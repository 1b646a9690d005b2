//! The polynomial system of an operator grid.

use itertools::Itertools;
use num_traits::Zero;

use crate::algebra::{Int, Poly, Var};
use crate::puzzle::{Frame, Grid, Line};
use crate::solver::System;

/// Whether an open cell that is no divisor may be 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ZeroCells {
    /// No, as zeros make dull puzzles.
    #[default]
    Forbidden,
    /// Yes.
    Allowed,
}

/// `u1`, `u2`, … for all cells.
pub fn cell_names(frame: &Frame) -> Vec<String> {
    (0..frame.size() * frame.size()).map(Grid::cell_name).collect()
}

/// One equation for each line and each pinned cell, in one unknown for each cell.
pub fn grid_system(grid: &Grid, zero_cells: ZeroCells) -> System {
    let lines = grid.frame().lines();
    let divisors = lines.iter().flat_map(Line::terms).flat_map(|term| term.divisors).collect_vec();
    let mut system = System::new(cell_names(grid.frame()));
    for (cell, pin) in grid.cells().iter().enumerate() {
        let unknown = Poly::var(var(cell));
        if let Some(value) = pin {
            system.equations.push(&unknown.scaled(value.denom()) - &Poly::constant(value.numer().clone()));
        }
        if divisors.contains(&cell) || (zero_cells == ZeroCells::Forbidden && !pin.as_ref().is_some_and(Zero::is_zero))
        {
            system.nonzero.push(unknown);
        }
    }
    system.equations.extend(lines.iter().map(line_equation));
    system
}

/// The line multiplied by all its divisors. No cell occurs twice in a line, so no exponent exceeds 1.
pub(super) fn line_equation(line: &Line) -> Poly {
    let terms = line.terms();
    Poly::from_terms(terms.iter().map(|term| {
        let other_divisors = terms.iter().filter(|other| *other != term).flat_map(|other| &other.divisors);
        let powers = term.factors.iter().chain(other_divisors).map(|&cell| (var(cell), 1)).collect();
        (Int::from(if term.is_negative { -1 } else { 1 }), powers)
    }))
}

fn var(cell: usize) -> Var {
    Var(cell as u16)
}
