//! Problems to begin with.

use crate::format::{Notation, SavedRun, Setup};
use crate::solver::Strategy;

const STOPPING: &[u16] = &[1, 89, 20, 77, 47, 21, 93, 38];
const USUAL: &[u16] = &[1, 89, 20, 77, 47, 21, 93, 90];

pub struct Example {
    pub title: &'static str,
    problem: &'static str,
    /// The priority list.
    steps: &'static [u16],
}

pub const EXAMPLES: [Example; 5] = [
    Example {
        title: "A surface to split by hand",
        problem: include_str!("../../../../puzzles/surface.system"),
        steps: STOPPING,
    },
    Example {
        title: "The paper’s grid", problem: include_str!("../../../../puzzles/paper-7x7.grid"), steps: STOPPING
    },
    Example { title: "A sphere", problem: include_str!("../../../../puzzles/sphere.system"), steps: USUAL },
    Example {
        title: "Six points",
        problem: include_str!("../../../../puzzles/six-points.system"),
        steps: &[1, 89, 20, 77, 47, 59, 21],
    },
    Example { title: "100,000 terms", problem: include_str!("../../../../puzzles/large.system"), steps: USUAL },
];

pub(super) fn example(index: usize) -> SavedRun {
    let Example { problem, steps, .. } = EXAMPLES[index];
    unstarted(problem, Strategy::Paper, steps)
}

/// A run that stops for the user where the paper's did.
pub(super) fn stopping(problem: &str, strategy: Strategy) -> SavedRun {
    unstarted(problem, strategy, STOPPING)
}

fn unstarted(problem: &str, strategy: Strategy, steps: &[u16]) -> SavedRun {
    let setup = Setup {
        problem: problem.into(),
        strategy,
        allow_zero: false,
        distinguish: Vec::new(),
        notation: Notation::Lenient,
    };
    SavedRun { setup, steps: steps.to_vec(), moves: Vec::new() }
}
