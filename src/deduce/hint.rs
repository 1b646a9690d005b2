//! The next step from where a student stands.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::attempt::Attempt;
use super::clues::{Clues, DigitSet, Knowledge, LETTERS, Var, members};
use super::deduction::{Cases, Deduction, Fact};
use super::explain::best_route;
use super::plain::{self, Reasoner};
use super::route::{Planner, Trail};
use super::sole_solution::{Unexplained, sole_solution};
use super::table::{Case, Table};
use super::telling::{Audience, equation_of, tell, tell_only_case, tell_only_digit};
use crate::language::Language;
use crate::puzzle::{Cryptarithm, Solution};

/// What to tell the student.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Hint {
    /// These letters have wrong digits.
    WrongEntries(Vec<char>),
    /// The entries are right, but this letter's true digit is struck out.
    WrongMark(char, u8),
    /// The digits and marks are right, but the true case is struck out of the table. It is the row with this index.
    WrongCase(usize),
    /// All is right so far, and this is the next step.
    Step(Box<Deduction>),
    /// The puzzle is solved.
    Done,
}

/// A mistake if there is one, and else the first step of the best route from the attempt to the solution.
pub fn hint(puzzle: &Cryptarithm, attempt: &Attempt) -> Result<Hint, Unexplained> {
    hint_in(puzzle, attempt, &Language::default())
}

/// The same in another language.
pub fn hint_in(puzzle: &Cryptarithm, attempt: &Attempt, language: &Language) -> Result<Hint, Unexplained> {
    let truth = sole_solution(puzzle)?;
    if let Some(mistake) = mistake(attempt, &truth) {
        return Ok(mistake);
    }
    if plain::is_needed(puzzle) {
        return Ok(Reasoner::new(puzzle)
            .hint(attempt, &truth, language)
            .map_or(Hint::Done, |step| Hint::Step(step.into())));
    }
    let clues = Clues::new(puzzle);
    let solution = clues.solved_by(&truth);
    let facts: Vec<Fact> = attempt.known.iter().map(|known| known.fact.clone()).collect();
    let written = written_down(&clues, attempt, &facts, &solution);
    let start = clues.settled(written);
    let rows = attempt.cases.iter().flat_map(|cases| rows_of(cases, &clues, &start)).collect_vec();
    let is_true = |case: &Case| members(case.chosen).all(|var| solution.value(var) == Some(case.values[var]));
    let true_rows = rows.iter().filter(|(_, case)| is_true(case)).map(|(row, _)| *row).collect_vec();
    let is_struck = |row: &usize| attempt.cases.as_ref().is_some_and(|cases| cases.struck.contains(row));
    if let Some(&row) = true_rows.first().filter(|_| true_rows.iter().all(is_struck)) {
        return Ok(Hint::WrongCase(row));
    }
    // A stored table may have been changed by hand, so one that the solution belies is passed over.
    let open = rows.iter().filter(|(row, _)| !is_struck(row) && !true_rows.is_empty()).map(|(_, case)| *case);
    let open = open.unique_by(|case| case.added_to(&start)).collect_vec();

    let is_overlooked = |&var: &Var| written.count(var) == 1 && !attempt.entries.contains_key(&clues.letters[var]);
    let steps = match ((0..clues.letters.len()).find(is_overlooked), &open[..]) {
        (Some(letter), _) => tell_only_digit(&clues, written, letter, language),
        (None, [case]) if case.chosen & LETTERS != 0 => tell_only_case(&clues, start, case, language),
        (None, _) => {
            let mut trail = Trail::default();
            trail.noted = facts.iter().filter_map(|fact| equation_of(fact, &clues, &start)).collect();
            let planner = Planner { clues: &clues, start, trail };
            let through = (open.len() > 1).then(|| planner.through(Table::new(open))).flatten();
            let route = through.unwrap_or_else(|| best_route(&planner, &solution));
            tell(&planner, &route, &solution, Audience::Student(&facts), language)
        }
    };
    Ok(steps.into_iter().next().map_or(Hint::Done, |step| Hint::Step(Box::new(step))))
}

fn mistake(attempt: &Attempt, truth: &Solution) -> Option<Hint> {
    let is_wrong = |letter: &char| attempt.entries.get(letter).is_some_and(|digit| *digit != truth[letter]);
    let wrong: Vec<char> = truth.keys().copied().filter(is_wrong).collect();
    if !wrong.is_empty() {
        return Some(Hint::WrongEntries(wrong));
    }
    let mut open = truth.iter().filter(|(letter, _)| !attempt.entries.contains_key(letter));
    open.find(|&(&letter, &digit)| attempt.is_struck(letter, digit))
        .map(|(&letter, &digit)| Hint::WrongMark(letter, digit))
}

/// The rules, and an attempt without mistakes. The entries are struck from the other letters.
fn written_down(clues: &Clues, attempt: &Attempt, facts: &[Fact], solution: &Knowledge) -> Knowledge {
    let set = |values: &mut dyn Iterator<Item = u8>| values.fold(0, |set: DigitSet, value| set | 1 << value.min(15));
    let taken = set(&mut clues.letters.iter().filter_map(|letter| attempt.entries.get(letter).copied()));
    let mut knowledge = clues.start;
    for (var, letter) in clues.letters.iter().enumerate() {
        let struck = set(&mut attempt.struck.get(letter).into_iter().flatten().copied());
        let left = if attempt.entries.contains_key(letter) { solution.of(var) } else { !taken & !struck };
        knowledge = knowledge.within(var, left);
    }
    for fact in facts {
        // Stored facts may have been changed by hand, so those that the solution belies are passed over.
        if let Fact::Carry { values, .. } = fact
            && let Some(carry) = var_of(fact, clues)
            && set(&mut values.iter().copied()) & solution.of(carry) != 0
        {
            knowledge = knowledge.within(carry, set(&mut values.iter().copied()));
        }
    }
    knowledge
}

/// The letter or the carry that a fact is about.
fn var_of(fact: &Fact, clues: &Clues) -> Option<Var> {
    match *fact {
        Fact::Digits { letter, .. } => clues.var_of(letter),
        Fact::Carry { line, place, .. } => clues.lines.get(line)?.columns.as_ref()?.carry_out(place),
        _ => None,
    }
}

/// The rows of a table that agree with what is known, each with its index.
fn rows_of(cases: &Cases, clues: &Clues, knowledge: &Knowledge) -> Vec<(usize, Case)> {
    let with = |case: Case, (column, value): (&Fact, &Option<u8>)| {
        let Some((var, value)) = var_of(column, clues).zip(*value) else { return Some(case) };
        let is_left = members(case.left_for(var, knowledge)).contains(&value.into());
        is_left.then(|| if knowledge.count(var) > 1 { case.with(var, value) } else { case })
    };
    let case = |row: &Vec<Option<u8>>| cases.columns.iter().zip(row).try_fold(Case::blank(knowledge), with);
    cases.rows.iter().enumerate().filter_map(|(index, row)| Some((index, case(row)?))).collect()
}
