//! The next step from where a student stands.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::candidates::{ALL_DIGITS, Candidates, members};
use super::explain::{Unexplained, sole_solution, steps_from};
use super::reasoner::Reasoner;
use super::technique::{Level, Technique};
use super::wording::{Deduction, by_name};
use crate::puzzle::{Cryptarithm, Solution};

/// What a student has written down so far, right or wrong.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    /// The digits given to letters.
    pub entries: Solution,
    /// The digits ruled out for each letter.
    pub struck: BTreeMap<char, BTreeSet<u8>>,
}

impl Attempt {
    /// Whether this digit is ruled out for this letter.
    pub fn is_struck(&self, letter: char, digit: u8) -> bool {
        self.struck.get(&letter).is_some_and(|digits| digits.contains(&digit))
    }

    /// Writes down what a step has shown.
    pub fn take(&mut self, step: &Deduction) {
        self.entries.extend(
            step.candidates.iter().filter(|(_, digits)| digits.len() == 1).map(|(&letter, digits)| (letter, digits[0])),
        );
        for (&letter, digits) in step.candidates.iter().filter(|(_, digits)| digits.len() > 1) {
            let is_lost = |digit: &u8| !digits.contains(digit) && !self.entries.values().any(|taken| taken == digit);
            self.struck.entry(letter).or_default().extend((0..10).filter(is_lost));
        }
    }
}

/// What to tell the student.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Hint {
    /// These letters have wrong digits.
    WrongEntries(Vec<char>),
    /// The entries are right, but this letter's true digit is struck out.
    WrongMark(char, u8),
    /// All is right so far, and this is the next step.
    Step(Box<Deduction>),
    /// The puzzle is solved.
    Done,
}

/// A mistake if there is one, and else the first step of a solution that starts from the attempt.
pub fn hint(puzzle: &Cryptarithm, attempt: &Attempt) -> Result<Hint, Unexplained> {
    let reasoner = Reasoner::new(puzzle);
    let solution = sole_solution(puzzle, &reasoner)?;
    let truth: Solution = reasoner.facts.letters.iter().copied().zip(solution.lowest()).collect();
    let wrong: Vec<char> = truth
        .keys()
        .copied()
        .filter(|letter| attempt.entries.get(letter).is_some_and(|digit| *digit != truth[letter]))
        .collect();
    if !wrong.is_empty() {
        return Ok(Hint::WrongEntries(wrong));
    }
    let is_open = |letter: char| !attempt.entries.contains_key(&letter);
    if let Some((&letter, &digit)) =
        truth.iter().find(|&(&letter, &digit)| is_open(letter) && attempt.is_struck(letter, digit))
    {
        return Ok(Hint::WrongMark(letter, digit));
    }

    let is_taken = |digit: usize| truth.iter().any(|(&letter, &other)| !is_open(letter) && usize::from(other) == digit);
    let left_for = |&letter: &char| {
        let is_left = |&digit: &usize| !is_taken(digit) && !attempt.is_struck(letter, digit as u8);
        if is_open(letter) {
            members(ALL_DIGITS).filter(is_left).map(|digit| 1 << digit).sum()
        } else {
            1 << truth[&letter]
        }
    };
    let start = Candidates::new(&reasoner.facts.letters.iter().map(left_for).collect::<Vec<u16>>());
    let mut letters = reasoner.facts.letters.iter().zip(start.sets());
    let step = match letters.find(|&(&letter, digits)| is_open(letter) && digits.is_power_of_two()) {
        Some((letter, _)) => Some(only_digit(*letter, truth[letter], by_name(&reasoner.facts, &start))),
        None => steps_from(&reasoner, start, &solution)?.into_iter().next(),
    };
    Ok(step.map_or(Hint::Done, |step| Hint::Step(Box::new(step))))
}

fn only_digit(letter: char, digit: u8, candidates: BTreeMap<char, Vec<u8>>) -> Deduction {
    let reason = format!("For {letter}, all digits but one are struck out or belong to other letters.");
    let conclusion = format!("So {letter} = {digit}.");
    let text = format!("{reason} {conclusion}");
    Deduction {
        technique: Technique::OnlyDigit,
        level: Level::Easy,
        lines: Vec::new(),
        line_indices: Vec::new(),
        text,
        reason,
        chain: Vec::new(),
        conclusion,
        candidates,
    }
}
