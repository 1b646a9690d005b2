//! Operator settings: the paper's, and random ones.

use itertools::Itertools;

use crate::algebra::Random;
use crate::format::read_grid;
use crate::puzzle::{Frame, Grid, Operator};

/// There is no room for that many `×` and `÷`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("only {placed} of the {wanted} × and ÷ fit on this board with a +, − or = left in every line; ask for fewer")]
pub struct TooManyOperators {
    wanted: usize,
    placed: usize,
}

/// Setting (7) of Wolf and Amadi.
pub fn paper_grid() -> Grid {
    read_grid(include_str!("../../puzzles/paper-7x7.grid")).expect("the built-in grid is well-formed")
}

/// The frame with random operators in its undecided places, this many of them `×` or `÷`.
pub(super) fn decide_at_random(frame: &Frame, nonlinear: usize, random: &mut Random) -> Frame {
    let (mut decided, mut places) = (frame.clone(), frame.undecided().to_vec());
    random.shuffle(&mut places);
    for (index, place) in places.into_iter().enumerate() {
        let pair =
            if index < nonlinear { [Operator::Times, Operator::Divide] } else { [Operator::Plus, Operator::Minus] };
        decided.set(place, pair[random.index(2)]);
    }
    decided
}

/// The frame with random operators, among them this many `×` and `÷`, and with a `+`, `−` or `=` in every line.
pub fn draw_operators(
    frame: &Frame,
    times: usize,
    divides: usize,
    random: &mut Random,
) -> Result<Frame, TooManyOperators> {
    const TRIES: usize = 20;
    let lines = frame.lines();
    let wanted = times.saturating_add(divides);
    let mut most = 0;
    for _ in 0..TRIES {
        let mut drawn = frame.clone();
        let mut places = frame.positions().filter(|&position| frame.is_open(position)).collect_vec();
        random.shuffle(&mut places);
        let mut linear_left = lines.iter().map(|line| line.operators.len()).collect_vec();
        let mut placed = 0;
        for place in places {
            let through = lines.iter().positions(|line| line.positions.contains(&place)).collect_vec();
            let operator = if placed < wanted && through.iter().all(|&line| linear_left[line] > 1) {
                for &line in &through {
                    linear_left[line] -= 1;
                }
                placed += 1;
                if placed <= times { Operator::Times } else { Operator::Divide }
            } else if random.coin() {
                Operator::Plus
            } else {
                Operator::Minus
            };
            drawn.set(place, operator);
        }
        if placed == wanted {
            return Ok(drawn);
        }
        most = most.max(placed);
    }
    Err(TooManyOperators { wanted, placed: most })
}
