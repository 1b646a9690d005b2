//! The whole solution, step by step.

use super::candidates::{Candidates, members};
use super::reasoner::Reasoner;
use super::supposition::{Inference, trim};
use super::technique::Level;
use super::wording::{Deduction, describe_all};
use crate::puzzle::Cryptarithm;

/// The rules that may be tried for one explanation: some ten seconds of work.
const MOST_RULES_TRIED: u64 = 30_000_000;

/// Trimming replays the rest of the solution for each step, so it is skipped for very long ones.
const LONGEST_TRIMMED: usize = 3000;

/// Why a puzzle has no explanation or grade.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unexplained {
    /// There is nothing to arrive at.
    #[error("the puzzle has no solution")]
    NoSolution,
    /// No reasoning can decide between solutions.
    #[error("the puzzle has more than one solution")]
    SeveralSolutions,
    /// The search for an explanation was cut short.
    #[error("the puzzle needs so many suppositions that the search for an explanation was cut short")]
    TooLong,
}

/// The steps from nothing known to the solution. Steps that lead nowhere are left out.
pub fn explain(puzzle: &Cryptarithm) -> Result<Vec<Deduction>, Unexplained> {
    let reasoner = Reasoner::new(puzzle);
    let solution = sole_solution(puzzle, &reasoner)?;
    steps_from(&reasoner, reasoner.start(), &solution)
}

pub(super) fn steps_from(
    reasoner: &Reasoner,
    start: Candidates,
    solution: &Candidates,
) -> Result<Vec<Deduction>, Unexplained> {
    let mut inferences = Vec::new();
    let mut candidates = start;
    loop {
        candidates = reasoner.propagate(candidates, Level::Hard, |rule, _| inferences.push(Inference::Apply(rule)));
        if candidates.is_solved() {
            break;
        }
        let nested = || {
            let letter = reasoner.most_telling_letter(&candidates)?;
            let digit = members(candidates.of(letter) & !solution.of(letter)).next()?;
            reasoner.refutation(&candidates, letter, digit, Some(MOST_RULES_TRIED))
        };
        let refutation =
            reasoner.shortest_refutation(&candidates, solution).or_else(nested).ok_or(Unexplained::TooLong)?;
        candidates = refutation.apply(&reasoner.facts, &candidates).ok_or(Unexplained::TooLong)?.settled();
        inferences.push(refutation);
    }
    if inferences.iter().map(Inference::length).sum::<usize>() <= LONGEST_TRIMMED {
        inferences = trim(&reasoner.facts, start, inferences, Candidates::is_solved);
    }
    Ok(describe_all(&reasoner.facts, start, &inferences))
}

pub(super) fn sole_solution(puzzle: &Cryptarithm, reasoner: &Reasoner) -> Result<Candidates, Unexplained> {
    match &puzzle.some_solutions(2)[..] {
        [] => Err(Unexplained::NoSolution),
        [solution] => {
            Ok(Candidates::new(&reasoner.facts.letters.iter().map(|letter| 1 << solution[letter]).collect::<Vec<_>>()))
        }
        _ => Err(Unexplained::SeveralSolutions),
    }
}
