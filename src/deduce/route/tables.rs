//! The tables that a route may take.

use std::rc::Rc;

use super::Move;
use super::effort::Trail;
use crate::deduce::clues::{Clues, Knowledge};
use crate::deduce::table::{Search, Table};
use crate::deduce::technique::{Level, Technique};

/// How hard a table is looked for.
#[derive(Clone, Copy)]
pub struct Reach {
    pub width: usize,
    pub most_effort: u32,
}

impl Reach {
    /// A table that competes with a single argument.
    pub const SMALL: Self = Self { width: 1, most_effort: 110 };
    /// For levels, of which the generator asks for many.
    pub const QUICK: Self = Self { width: 2, most_effort: 5000 };
    /// For what a person reads.
    pub const THOROUGH: Self = Self { width: 5, ..Self::QUICK };
    /// Only to say how large the table would be.
    pub const ANY_SIZE: Self = Self { width: 1, most_effort: 100_000 };
}

/// The table of least effort that goes on from `start`.
pub fn smallest(
    start: Table,
    clues: &Clues,
    knowledge: &Knowledge,
    trail: &Trail,
    ceiling: Level,
    Reach { width, most_effort }: Reach,
) -> Option<Rc<Table>> {
    if ceiling < Level::Medium || clues.withheld.contains(&Technique::Cases) {
        return None;
    }
    let views = clues.views_up_to(ceiling, knowledge).into_iter();
    let views = views.map(|view| (view.clone(), trail.reading_of_column(clues, &view))).collect();
    Search { clues, knowledge, views, ceiling, width, most_effort }.smallest(start).map(Rc::new)
}

/// Where the largest table stands among the moves.
pub fn largest(moves: &[Move]) -> Option<(usize, &Rc<Table>)> {
    let tables = moves.iter().enumerate().filter_map(|(index, own)| match own {
        Move::Table(table) => Some((index, table)),
        _ => None,
    });
    tables.max_by_key(|(_, table)| table.effort)
}
