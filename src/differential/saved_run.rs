//! What a run on differential equations starts from.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::reading::Goal;
use super::solver::Step;
use crate::format::{Notation, RunSetup, SavedRunOf};

pub type SavedRun = SavedRunOf<Setup>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setup {
    pub goal: Goal,
    /// As it was written.
    pub problem: Rc<str>,
    /// `Literal` in a run of a release that had a reader of its own for these, and understood some texts otherwise.
    #[serde(default)]
    pub notation: Notation,
}

impl Setup {
    pub fn new(goal: Goal, problem: &str) -> Self {
        Self { goal, problem: problem.into(), notation: Notation::Lenient }
    }
}

impl RunSetup for Setup {
    type Step = Step;
    type Fields = Self;
    const FORMAT: &'static str = "calcrostic-differential-run";
    const VERSION: u32 = 1;
}
