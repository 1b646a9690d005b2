//! What `verify` reports, here and in the npm package.

#![allow(missing_docs)]

use num_traits::Zero;
use serde::Serialize;

use super::diagnosis::{DIAGNOSIS_WORK, diagnose};
use crate::format::{OwnLine, ReadError, Warned};
use crate::puzzle::{AnyPuzzle, Givens, Line, Numbers, Puzzle, Verdict};

/// A collection may have many lines without a solution, so each gets this share of the work.
const SHARE_OF_A_LINE: u64 = 10;

#[derive(Debug, Serialize)]
pub struct Verified {
    #[serde(flatten)]
    pub verdict: Verdict,
    /// For a board of digits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub false_lines: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub givens: Option<Givens>,
}

/// The result for a line that is a puzzle of its own.
#[derive(Debug, Serialize)]
pub struct VerifiedLine {
    pub line: usize,
    #[serde(flatten)]
    pub outcome: Outcome,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub enum Outcome {
    Verified(Warned<Verified>),
    Refused { error: String, column: usize },
}

/// `text` is what the puzzle was read from.
pub fn verify(text: &str, puzzle: Warned<AnyPuzzle>, wants_givens: bool) -> Warned<Verified> {
    verify_within(text, puzzle, wants_givens, DIAGNOSIS_WORK)
}

pub fn verify_line(OwnLine { number, text, puzzle }: OwnLine<'_>, wants_givens: bool) -> VerifiedLine {
    let outcome = match puzzle {
        Err(ReadError { column, cause, .. }) => Outcome::Refused { error: cause, column },
        Ok(puzzle) => {
            let mut verified = verify_within(text, puzzle, wants_givens, DIAGNOSIS_WORK / SHARE_OF_A_LINE);
            for warning in &mut verified.warnings {
                *warning = warning.replace("(line 1, ", &format!("(line {number}, "));
            }
            Outcome::Verified(verified)
        }
    };
    VerifiedLine { line: number, outcome }
}

fn verify_within(text: &str, puzzle: Warned<AnyPuzzle>, wants_givens: bool, work: u64) -> Warned<Verified> {
    let Warned { value: puzzle, mut warnings } = puzzle;
    let conditions = puzzle.cryptarithm();
    let verdict = conditions.verify();
    if verdict.count == 0 {
        warnings.extend(diagnose(text, &puzzle, work));
    }
    let false_lines = puzzle.as_board().and_then(Puzzle::numbers).as_ref().map(false_lines);
    let givens = (wants_givens && verdict.count > 1).then(|| conditions.fewest_givens()).flatten();
    Warned { value: Verified { verdict, false_lines, givens }, warnings }
}

/// Each line that is not true, and how so.
pub fn false_lines(numbers: &Numbers) -> Vec<String> {
    let complaint = |line: &Line| match numbers.value(line) {
        None => Some(format!("{} divides by 0", line.name())),
        Some(value) => (!value.is_zero()).then(|| format!("{} is off by {value}", line.name())),
    };
    numbers.frame().lines().iter().filter_map(complaint).collect()
}
