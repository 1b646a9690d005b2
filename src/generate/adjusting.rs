//! The smallest change that makes a puzzle easier, or harder, by a level.
//!
//! Changes are tried from the smallest on, and the first is taken that leaves the puzzle unique and moves its level.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::whole::family_through;
use crate::deduce::{Level, demand};
use crate::puzzle::editing::{Change, Design};
use crate::puzzle::{Diagonals, Frame, Grid, Numbers};

/// In the units of [`Demand::work`](crate::deduce::Demand::work): a few seconds.
const MOST_WORK: u64 = 4_000_000;
/// A flat charge for each proof, in the same units. It allows 400 of them.
const PROOF_WORK: u64 = 10_000;
const MOST_NEIGHBOURS: usize = 150;

/// How a puzzle differs from the one that it was made of.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Difference {
    /// More is told, or less.
    Told(Vec<Change>),
    /// This many cells have other numbers.
    Numbers(usize),
    /// Only these diagonals count.
    Diagonals(Diagonals),
}

/// A unique puzzle of another level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Adjustment {
    /// The new puzzle.
    pub design: Design,
    /// What was changed.
    pub difference: Difference,
    /// Its level.
    pub level: Level,
}

/// Shows a cell, or gives up to three digits away. `None` if a short search finds nothing that does it.
pub fn easier(design: &Design, level: Level) -> Option<Adjustment> {
    let cells = design.puzzle.as_board().into_iter().flat_map(|puzzle| puzzle.board().cells());
    let letters = cells.map(|numeral| numeral.words().flat_map(|word| word.letters()).unique().count());
    // A cell tells the digits of all its letters, so it is as large a change as giving those.
    let shown =
        letters.enumerate().map(|(cell, count)| (count, vec![Change::ShowCell(cell)])).filter(|pair| pair.0 > 0);
    let gives = || design.solution.keys().map(|&letter| Change::Give(letter));
    let given = (1..=3).flat_map(|count| gives().combinations(count).map(move |changes| (count, changes)));
    let changes = given.chain(shown).sorted_by_key(|(count, changes)| (*count, changes.len()));
    first_that(changes.map(|(_, changes)| told(design, changes)), |new| new < level)
}

/// Hides what is given, or else moves the numbers within their family, or else drops diagonals. Pins are kept.
pub fn harder(design: &Design, level: Level, pins: Option<&Grid>) -> Option<Adjustment> {
    let hidden = design.given_digits().into_iter().map(Change::Hide).powerset().skip(1);
    let (numbers, is_harder) = (design.numbers(), |new| new > level);
    let moved = || {
        let near = neighbours(numbers.as_ref()?, pins)?.into_iter();
        first_that(near.map(|(count, near)| (Difference::Numbers(count), design.with_numbers(&near))), is_harder)
    };
    let with_fewer_lines = || {
        let fewer = with_fewer_diagonals(numbers.as_ref()?).into_iter();
        first_that(
            fewer.map(|one| (Difference::Diagonals(one.frame().diagonals()), design.with_numbers(&one))),
            is_harder,
        )
    };
    first_that(hidden.map(|changes| told(design, changes)), is_harder).or_else(moved).or_else(with_fewer_lines)
}

fn told(design: &Design, changes: Vec<Change>) -> (Difference, Design) {
    let changed = changes.iter().fold(design.clone(), |design, &change| design.changed(change));
    (Difference::Told(changes), changed)
}

fn first_that(
    tries: impl Iterator<Item = (Difference, Design)>,
    is_wanted: impl Fn(Level) -> bool,
) -> Option<Adjustment> {
    let mut work = 0;
    for (difference, design) in tries {
        let conditions = design.puzzle.cryptarithm();
        work += PROOF_WORK;
        if !design.solution.is_empty() && conditions.some_solutions(2) == std::slice::from_ref(&design.solution) {
            let demand = demand(&conditions, None);
            if is_wanted(demand.level) {
                return Some(Adjustment { design, difference, level: demand.level });
            }
            work += demand.work;
        }
        if work > MOST_WORK {
            break;
        }
    }
    None
}

/// The boards one or two turns of a parameter away, each with how many cells differ, the fewest first.
fn neighbours(numbers: &Numbers, pins: Option<&Grid>) -> Option<Vec<(usize, Numbers)>> {
    let open = Grid::open(numbers.frame().clone());
    let family = family_through(pins.unwrap_or(&open), numbers, None)?;
    let turns = |from: &Vec<i64>| {
        let turned = |(parameter, is_up)| {
            let mut next = from.clone();
            next[parameter] = family.next_value(from, parameter, is_up)?;
            Some(next)
        };
        (0..from.len()).cartesian_product([true, false]).filter_map(turned).collect_vec()
    };
    let once = turns(&vec![0; family.steps.len()]);
    let members = once.iter().cloned().chain(once.iter().flat_map(turns)).unique();
    let changed =
        |member: &Vec<i64>| family.cells(member).iter().zip(&family.start).filter(|(new, old)| new != old).count();
    let nearest =
        members.map(|member| (changed(&member), member)).filter(|pair| pair.0 > 0).sorted().take(MOST_NEIGHBOURS);
    nearest.map(|(count, member)| Some((count, family.member(numbers.frame(), &member)?))).collect()
}

fn with_fewer_diagonals(numbers: &Numbers) -> Vec<Numbers> {
    let old = numbers.frame();
    let narrowed = |diagonals| {
        let mut frame = Frame::new(old.size(), old.form(), diagonals).ok()?;
        for (place, operator) in old.positions().filter_map(|place| Some((place, old.operator(place)?))) {
            frame.set(place, operator);
        }
        Some(numbers.with_frame(frame))
    };
    Diagonals::EACH.into_iter().skip_while(|&mode| mode != old.diagonals()).skip(1).filter_map(narrowed).collect()
}
