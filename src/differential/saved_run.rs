//! Saved runs: the problem, and which step was taken where.

use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::reading::Goal;
use super::solver::Step;
use crate::format::{Move, ReadError, compact, read_versioned};

const FORMAT: &str = "calcrostic-differential-run";
const VERSION: u32 = 1;
const MOST_BYTES: usize = 8 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedRun {
    pub goal: Goal,
    /// As it was written.
    pub problem: Rc<str>,
    /// The priority list to go on with.
    pub steps: Vec<u16>,
    pub moves: Vec<Move>,
}

impl SavedRun {
    /// A run that has not begun, with the usual priority list.
    pub fn new(goal: Goal, problem: &str) -> Self {
        Self {
            goal,
            problem: problem.into(),
            steps: Step::ALL.iter().map(|step| step.number()).collect(),
            moves: Vec::new(),
        }
    }

    /// `None` for text that does not claim to be such a run.
    pub fn read(text: &str) -> Result<Option<Self>, ReadError> {
        read_versioned(text, FORMAT, VERSION, MOST_BYTES)
    }

    /// A move to a line.
    pub fn write(&self) -> String {
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"goal\": {},\n  \"problem\": {},\n  \
             \"steps\": {},\n  \"moves\": [\n    {}\n  ]\n}}\n",
            compact(&self.goal),
            compact(&self.problem),
            compact(&self.steps),
            self.moves.iter().map(compact).join(",\n    "),
        )
    }
}
