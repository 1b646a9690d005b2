//! What `verify` reports, here and in the npm package.

#![allow(missing_docs)]

use num_traits::Zero;
use serde::Serialize;

use super::diagnosis::{DIAGNOSIS_WORK, diagnose};
use crate::algebra::Interrupt;
use crate::format::{OwnLine, ReadError, Warned, is_of_unread_text};
use crate::puzzle::search::TRIES_TO_DECIDE;
use crate::puzzle::{AnyPuzzle, Cryptarithm, Givens, Line, Numbers, Puzzle, Solution, Verdict, is_hidden};

/// Once a puzzle is known not to be unique, counting goes on until so many tries are used. That is a few seconds.
const TRIES_TO_COUNT: u64 = 100_000_000;
/// The clock is looked at, and progress is told, once in so many tries.
const TRIES_BETWEEN_LOOKS: u64 = 100_000;
/// A collection may have many lines without a solution. Only the first are looked into, each with a share of the work.
const LINES_DIAGNOSED: u64 = 10;

#[derive(Debug, Serialize)]
pub struct Verified {
    pub conditions: usize,
    pub count: u32,
    pub complete: bool,
    /// Without the hidden digits.
    pub solutions: Vec<Solution>,
    /// For each solution, its hidden digits in reading order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hidden: Option<Vec<Vec<u8>>>,
    /// Those that are not the usual ones, as they are written.
    pub rules: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub asked: Option<Asked>,
    /// Whether the input has text that was not read, and might be a rule.
    pub has_unread_text: bool,
    /// For a board of digits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub false_lines: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub givens: Option<Givens>,
    #[serde(skip)]
    pub is_unique: bool,
}

/// A number where JavaScript holds it exactly, and else its text.
#[derive(Debug, Serialize)]
#[serde(untagged)]
pub enum Asked {
    Number(i64),
    Text(String),
}

impl Asked {
    fn new(text: String) -> Self {
        text.parse().ok().filter(|number: &i64| number.unsigned_abs() < 1 << 53).map_or(Self::Text(text), Self::Number)
    }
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

/// How puzzles are verified.
#[derive(Default)]
#[allow(missing_debug_implementations)]
pub struct Verifier<'a> {
    pub wants_givens: bool,
    /// Says when to stop. It replaces the budget.
    pub deadline: Option<Interrupt>,
    /// Is told now and then how many solutions there are so far.
    pub progress: Option<&'a dyn Fn(u32)>,
    pub lines_diagnosed: u64,
}

impl Verifier<'_> {
    /// `text` is what the puzzle was read from.
    pub fn verify(&self, text: &str, puzzle: Warned<AnyPuzzle>) -> Warned<Verified> {
        self.verify_within(text, puzzle, DIAGNOSIS_WORK)
    }

    pub fn verify_line(&mut self, OwnLine { number, text, puzzle }: OwnLine<'_>) -> VerifiedLine {
        let outcome = match puzzle {
            Err(ReadError { column, cause, .. }) => Outcome::Refused { error: cause, column },
            Ok(puzzle) => {
                let work = if self.lines_diagnosed < LINES_DIAGNOSED { DIAGNOSIS_WORK / LINES_DIAGNOSED } else { 0 };
                let mut verified = self.verify_within(text, puzzle, work);
                self.lines_diagnosed += u64::from(verified.value.count == 0);
                for warning in &mut verified.warnings {
                    *warning = warning.replace("(line 1, ", &format!("(line {number}, "));
                }
                Outcome::Verified(verified)
            }
        };
        VerifiedLine { line: number, outcome }
    }

    fn is_overdue(&self) -> bool {
        self.deadline.as_ref().is_some_and(|is_over| is_over())
    }

    fn verdict(&self, conditions: &Cryptarithm) -> Verdict {
        let mut next_look = TRIES_BETWEEN_LOOKS;
        conditions.verify_while(&mut |tries, count| {
            if tries < next_look {
                return true;
            }
            next_look = tries + TRIES_BETWEEN_LOOKS;
            self.progress.iter().for_each(|tell| tell(count));
            if self.deadline.is_some() {
                !self.is_overdue()
            } else {
                tries < if count > 1 { TRIES_TO_COUNT } else { TRIES_TO_DECIDE }
            }
        })
    }

    fn verify_within(&self, text: &str, puzzle: Warned<AnyPuzzle>, work: u64) -> Warned<Verified> {
        let Warned { value: puzzle, mut warnings } = puzzle;
        let conditions = puzzle.cryptarithm();
        let verdict = self.verdict(&conditions);
        if verdict.complete && verdict.count == 0 && work > 0 && !self.is_overdue() {
            warnings.extend(diagnose(text, &puzzle, work));
        }
        let wants_givens = self.wants_givens && verdict.count > 1;
        let givens = (wants_givens && !self.is_overdue()).then(|| conditions.fewest_givens()).flatten();
        if wants_givens && givens.is_none() {
            warnings.push("The search for digits to give away was cut short, and found none.".to_owned());
        }
        let part = |solution: &Solution, hidden: bool| -> Solution {
            solution.clone().into_iter().filter(|&(symbol, _)| is_hidden(symbol) == hidden).collect()
        };
        let hidden = verdict.solutions.iter().map(|solution| part(solution, true).into_values().collect());
        let verified = Verified {
            conditions: verdict.conditions,
            count: verdict.count,
            complete: verdict.complete,
            solutions: verdict.solutions.iter().map(|solution| part(solution, false)).collect(),
            hidden: conditions.has_hidden_digits().then(|| hidden.collect()),
            rules: [conditions.rule_lines(), conditions.property_lines()].concat(),
            is_unique: verdict.is_unique(),
            asked: verdict.asked.map(Asked::new),
            has_unread_text: warnings.iter().any(|warning| is_of_unread_text(warning)),
            false_lines: puzzle.as_board().and_then(Puzzle::numbers).as_ref().map(false_lines),
            givens,
        };
        Warned { value: verified, warnings }
    }
}

/// Each line that is not true, and how so.
pub fn false_lines(numbers: &Numbers) -> Vec<String> {
    let complaint = |line: &Line| match numbers.value(line) {
        None => Some(format!("{} divides by 0", line.name())),
        Some(value) => (!value.is_zero()).then(|| format!("{} is off by {value}", line.name())),
    };
    numbers.frame().lines().iter().filter_map(complaint).collect()
}
