//! First puzzles, for about age eight.

use itertools::Itertools;

use super::request::{NumberKind, Request, Signs};
use crate::algebra::Random;
use crate::deduce::Level;
use crate::puzzle::{Diagonals, Form, Puzzle, Solution};
use crate::solver::Strategy;

pub(super) const LARGEST: u32 = 29;
const MOST_GIVENS: usize = 2;
const MOST_LETTERS: usize = 5;

/// The request with all that a starter settles. The error names what it asks for beyond that.
pub(super) fn settled(request: &Request) -> Result<Request, String> {
    let conflicts = [
        (request.grid.is_some(), "a grid"),
        (request.size.is_some_and(|size| size != 3), "another size"),
        (request.diagonals.is_some_and(|mode| mode != Diagonals::None), "diagonals"),
        (request.nonlinear.is_some_and(|count| count > 0), "× and ÷"),
        (request.numbers != NumberKind::Integer, "fractions"),
        (request.signs == Some(Signs::Any), "negative numbers"),
        (request.max_digits.is_some_and(|digits| digits < 2), "numbers of one digit only"),
        (request.level.is_some_and(|level| level != Level::Easy), "another level"),
        (request.strategy != Strategy::General, "the paper’s strategy"),
        (request.key.is_some(), "a key word"),
    ];
    if let Some((_, wish)) = conflicts.iter().find(|conflict| conflict.0) {
        return Err(format!("a starter is an easy classic 3 × 3 with + and − only, and does not go with {wish}"));
    }
    let diagonals = Some(Diagonals::None);
    Ok(Request { form: Form::Classic, diagonals, nonlinear: Some(0), level: Some(Level::Easy), ..request.clone() })
}

/// The puzzle with one or two digits written in, and the digits that are left to find. `None` if those are too many.
pub(super) fn give_away(puzzle: &Puzzle, solution: &Solution, random: &mut Random) -> Option<(Puzzle, Solution)> {
    let mut digits = solution.iter().map(|(&letter, &digit)| (letter, digit)).collect_vec();
    random.shuffle(&mut digits);
    let count = digits.len().saturating_sub(MOST_LETTERS - random.index(2)).clamp(1, MOST_GIVENS);
    let (given, left) = digits.split_at(count);
    let puzzle = puzzle.with_givens(&given.iter().copied().collect());
    (left.len() <= MOST_LETTERS).then(|| (puzzle, left.iter().copied().collect()))
}
