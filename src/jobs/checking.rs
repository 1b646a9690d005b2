//! The jobs that look into input which has several solutions, or none.

use serde::{Deserialize, Serialize};

use super::job::{Context, Failure, Job};
use crate::engine::{DIAGNOSIS_WORK, clash_in, diagnose};
use crate::format::Setup;
use crate::puzzle::{AnyPuzzle, Givens};

#[derive(Debug, Serialize, Deserialize)]
pub struct FewestGivens(pub AnyPuzzle);

impl Job for FewestGivens {
    type Reply = Option<Givens>;

    fn run(self, _: &mut Context<'_>) -> Result<Self::Reply, Failure> {
        Ok(self.0.fewest_to_give())
    }
}

/// The indices of the puzzles that are not unique, each with whether it has any solution, if that was found out.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct NotUnique(pub Vec<AnyPuzzle>);

impl Job for NotUnique {
    type Reply = Vec<(usize, Option<bool>)>;

    fn run(self, _: &mut Context<'_>) -> Result<Self::Reply, Failure> {
        let counts =
            self.0.iter().map(|puzzle| puzzle.cryptarithm().up_to_two_solutions().map(|found| found.len())).enumerate();
        Ok(counts
            .filter(|&(_, count)| count != Some(1))
            .map(|(index, count)| (index, count.map(|count| count > 0)))
            .collect())
    }
}

/// What may be mistyped in a puzzle without a solution.
#[derive(Debug, Serialize, Deserialize)]
pub struct Diagnose {
    pub puzzle: AnyPuzzle,
    /// What it was read from.
    pub text: String,
}

impl Job for Diagnose {
    type Reply = Vec<String>;

    fn run(self, _: &mut Context<'_>) -> Result<Self::Reply, Failure> {
        Ok(diagnose(&self.text, &self.puzzle, DIAGNOSIS_WORK))
    }
}

/// The same for a system that is proven to have no solution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clash(pub Setup);

impl Job for Clash {
    type Reply = Vec<String>;

    fn run(self, _: &mut Context<'_>) -> Result<Self::Reply, Failure> {
        Ok(clash_in(&self.0.problem, self.0.notation))
    }
}
