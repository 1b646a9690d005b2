//! The solution, step by step on the board. The student's own work is not touched.

use std::rc::Rc;

use super::progress::Progress;
use crate::deduce::{Attempt, Deduction};
use crate::puzzle::AnyPuzzle;

#[derive(Clone)]
pub struct Walkthrough {
    pub steps: Rc<[Deduction]>,
    pub at: usize,
    /// All that is known after that step.
    pub attempt: Attempt,
    pub progress: Rc<Progress>,
}

impl Walkthrough {
    /// `None` if there is no such step.
    pub(super) fn new(puzzle: &AnyPuzzle, steps: Rc<[Deduction]>, at: usize) -> Option<Self> {
        let mut attempt = Attempt::default();
        steps.get(..=at)?.iter().for_each(|step| attempt.take(step));
        let progress = Rc::new(Progress::new(puzzle, &attempt.entries));
        Some(Self { steps, at, attempt, progress })
    }

    pub(super) fn moved(&self, puzzle: &AnyPuzzle, by: isize) -> Option<Self> {
        Self::new(puzzle, self.steps.clone(), self.at.checked_add_signed(by)?)
    }
}
