//! The jobs that a student waits for.

use serde::{Deserialize, Serialize};

use super::job::{Context, Failure, Job};
use crate::deduce::{self, Attempt, Deduction, Rating, Unexplained};
use crate::language::{Language, Sentence};
use crate::puzzle::search::TRIES_TO_DECIDE;
use crate::puzzle::{AnyPuzzle, Solution, Verdict};

/// Two solutions are enough to say "not unique", so counting more gets only about half a second.
const TRIES_TO_COUNT: u64 = 15_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verify(pub AnyPuzzle);

impl Job for Verify {
    type Reply = Verdict;

    fn run(self, _: &mut Context<'_>) -> Result<Verdict, Failure> {
        Ok(self
            .0
            .cryptarithm()
            .verify_while(&mut |tries, count| tries < if count > 1 { TRIES_TO_COUNT } else { TRIES_TO_DECIDE }))
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Grade(pub AnyPuzzle);

impl Job for Grade {
    type Reply = deduce::Grade;

    fn run(self, _: &mut Context<'_>) -> Result<deduce::Grade, Failure> {
        deduce::grade(&self.0.cryptarithm()).map_err(|cause| unexplained("failure-no-grade", cause))
    }
}

/// The rating of each puzzle that is unique.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Rate(pub Vec<AnyPuzzle>);

impl Job for Rate {
    type Reply = Vec<Option<Rating>>;

    fn run(self, _: &mut Context<'_>) -> Result<Self::Reply, Failure> {
        let conditions = self.0.iter().map(AnyPuzzle::cryptarithm);
        Ok(conditions
            .map(|one| one.up_to_two_solutions().is_some_and(|found| found.len() == 1).then(|| deduce::rate(&one)))
            .collect())
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Hint {
    pub puzzle: AnyPuzzle,
    pub attempt: Attempt,
    pub language: Language,
}

impl Job for Hint {
    type Reply = deduce::Hint;

    fn run(self, _: &mut Context<'_>) -> Result<deduce::Hint, Failure> {
        deduce::hint_in(&self.puzzle.cryptarithm(), &self.attempt, &self.language)
            .map_err(|cause| unexplained("failure-no-hint", cause))
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Explain {
    pub puzzle: AnyPuzzle,
    pub language: Language,
}

impl Job for Explain {
    type Reply = Vec<Deduction>;

    fn run(self, _: &mut Context<'_>) -> Result<Vec<Deduction>, Failure> {
        deduce::walk_through(&self.puzzle.cryptarithm(), &self.language)
            .map_err(|cause| unexplained("failure-no-walkthrough", cause))
    }
}

/// Whether another solution has a better value than this one, where the puzzle asks for the best.
#[derive(Debug, Serialize, Deserialize)]
pub struct FindBetter(pub AnyPuzzle, pub Solution);

impl Job for FindBetter {
    type Reply = bool;

    fn run(self, _: &mut Context<'_>) -> Result<bool, Failure> {
        self.0.cryptarithm().has_better_than(&self.1).ok_or_else(|| Failure(Sentence::new("best-unknown")))
    }
}

/// This message, with the cause as its `$cause`.
pub(super) fn unexplained(message: &'static str, cause: Unexplained) -> Failure {
    let cause = match cause {
        Unexplained::NoSolution => Sentence::new("cause-no-solution"),
        Unexplained::TooLong => Sentence::new("cause-cut-short"),
        Unexplained::SeveralSolutions => Sentence::new("cause-several-solutions"),
    };
    Failure(Sentence::new(message).with("cause", cause))
}
