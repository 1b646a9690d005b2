//! Problems to begin with.

use crate::format::{SavedRun, Setup};
use crate::solver::Strategy;

const STOPPING: &[u16] = &[1, 89, 20, 77, 47, 21, 93, 38];
const USUAL: &[u16] = &[1, 89, 20, 77, 47, 21, 93, 90];

/// Title, problem and priority list.
pub const EXAMPLES: [(&str, &str, &[u16]); 5] = [
    ("A surface to split by hand", include_str!("../../../../puzzles/surface.system"), STOPPING),
    ("The paper’s grid", include_str!("../../../../puzzles/paper-7x7.grid"), STOPPING),
    ("A sphere", include_str!("../../../../puzzles/sphere.system"), USUAL),
    ("Six points", include_str!("../../../../puzzles/six-points.system"), &[1, 89, 20, 77, 47, 59, 21]),
    ("100,000 terms", include_str!("../../../../puzzles/large.system"), USUAL),
];

pub(super) fn example(index: usize) -> SavedRun {
    let (_, problem, steps) = EXAMPLES[index];
    unstarted(problem, Strategy::Paper, steps)
}

/// A run that stops for the user where the paper's did.
pub(super) fn stopping(problem: &str, strategy: Strategy) -> SavedRun {
    unstarted(problem, strategy, STOPPING)
}

fn unstarted(problem: &str, strategy: Strategy, steps: &[u16]) -> SavedRun {
    let setup = Setup { problem: problem.into(), strategy, allow_zero: false, distinguish: Vec::new() };
    SavedRun { setup, steps: steps.to_vec(), moves: Vec::new() }
}
