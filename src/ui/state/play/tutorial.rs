//! The first puzzle, and what the coach says along the way.

use crate::format::read_plain_puzzle;
use crate::puzzle::{AnyPuzzle, Solution};

pub struct CoachStep {
    /// The name of its text. That of its title ends in `-title`.
    pub message: &'static str,
    /// The indices of the lines to mark.
    pub lines: &'static [usize],
    /// The digits to enter. Without any, it is only read.
    pub digits: &'static [(char, u8)],
}

pub const TUTORIAL: [CoachStep; 7] = [
    CoachStep { message: "tutorial-digits", lines: &[0, 3], digits: &[] },
    CoachStep { message: "tutorial-sizes", lines: &[0], digits: &[('c', 1)] },
    CoachStep { message: "tutorial-everywhere", lines: &[2], digits: &[('f', 2)] },
    CoachStep { message: "tutorial-tick", lines: &[4], digits: &[('e', 4)] },
    CoachStep { message: "tutorial-diagonals", lines: &[6], digits: &[] },
    CoachStep { message: "tutorial-you", lines: &[1], digits: &[('d', 6), ('b', 8), ('a', 0)] },
    CoachStep { message: "tutorial-end", lines: &[], digits: &[] },
];

pub(super) fn puzzle() -> AnyPuzzle {
    read_plain_puzzle(include_str!("../../../../puzzles/first.puzzle")).expect("the built-in puzzle is well-formed")
}

/// Skips the steps whose digits are in already.
pub(super) fn first_unmet(from: usize, entries: &Solution) -> usize {
    let is_in = |(letter, digit): &(char, u8)| entries.get(letter) == Some(digit);
    let is_met = |step: &&CoachStep| !step.digits.is_empty() && step.digits.iter().all(is_in);
    from + TUTORIAL[from..].iter().take_while(is_met).count()
}
