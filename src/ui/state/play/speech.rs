//! Results in words, for the page and for screen readers.

use itertools::Itertools;

use super::progress::{Progress, Truth};
use crate::deduce::Attempt;
use crate::puzzle::{AnyPuzzle, Form};
use crate::ui::state::words::{capitalised, counted, spoken_condition, spoken_letter, spoken_line};

/// More lines than this are summed up rather than read out.
const MOST_READ_OUT: usize = 2;

impl Progress {
    /// On the condition with this index.
    pub fn verdict(&self, index: usize) -> String {
        match (&self.truths[index], self.filled.as_board().map(|puzzle| puzzle.board().frame().form())) {
            (Truth::Open, _) => "Still open.".to_owned(),
            (Truth::True, None) => "True.".to_owned(),
            (Truth::True, Some(Form::Zero)) => "True: it comes to exactly 0.".to_owned(),
            (Truth::True, Some(Form::Classic)) => "True: both sides are equal.".to_owned(),
            (Truth::False(value), Some(Form::Zero)) => format!("False: it comes to {value}, not 0.").replace('-', "−"),
            (Truth::False(value), _) => format!("False: the left side comes to {value}.").replace('-', "−"),
            (Truth::Unmet, _) => "False.".to_owned(),
            (Truth::DividesByZero, _) => "False: it divides by 0.".to_owned(),
            (Truth::StartsWithZero, _) => "False: a number starts with 0.".to_owned(),
        }
    }

    fn read_out(&self, index: usize) -> String {
        let (name, spoken) = match &self.filled {
            AnyPuzzle::Board(puzzle) => (self.lines[index].name(), spoken_line(puzzle.board(), &self.lines[index])),
            AnyPuzzle::List(list) => (list.equations.names()[index].clone(), spoken_condition(&list.equations, index)),
        };
        format!("{}: {spoken}. {}", capitalised(&name), self.verdict(index))
    }
}

/// The puzzle before or after a move.
#[derive(Clone, Copy)]
pub(super) struct Moment<'a> {
    pub attempt: &'a Attempt,
    pub progress: &'a Progress,
}

/// What a move has changed.
pub(super) fn announce(before: Moment, after: Moment, shows_errors: bool) -> String {
    let Moment { attempt, progress } = after;
    let mut sentences = Vec::new();
    let letters = before.attempt.entries.keys().merge(attempt.entries.keys()).dedup();
    for letter in letters.filter(|letter| before.attempt.entries.get(letter) != attempt.entries.get(letter)) {
        let digit = attempt.entries.get(letter).map_or_else(|| "open".to_owned(), ToString::to_string);
        sentences.push(format!("{} is {digit}.", spoken_letter(letter.to_ascii_uppercase())));
    }
    if !progress.clashes.is_empty() {
        sentences.push(format!(
            "Letters share a digit: {}.",
            progress.clashes.iter().map(|letter| spoken_letter(letter.to_ascii_uppercase())).join(", ")
        ));
    }
    let decided = progress.truths.iter().zip(&before.progress.truths);
    let decided = decided.positions(|(now, earlier)| now != earlier && *now != Truth::Open).collect_vec();
    match decided.len() {
        _ if progress.is_solved && progress.truths.len() == 1 => sentences.push("Solved!".to_owned()),
        _ if progress.is_solved => sentences.push(format!("Solved! All {} lines are true.", progress.truths.len())),
        _ if !shows_errors => {}
        ..=MOST_READ_OUT => sentences.extend(decided.iter().map(|&index| progress.read_out(index))),
        count => sentences.push(format!(
            "{} complete, {} false.",
            counted(count, "line", "lines"),
            decided.iter().filter(|&&index| progress.truths[index].is_false()).count()
        )),
    }
    sentences.join(" ")
}
