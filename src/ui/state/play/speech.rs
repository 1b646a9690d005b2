//! Results in words, for the page and for screen readers.

use itertools::Itertools;

use super::progress::{Progress, Truth};
use crate::deduce::Attempt;
use crate::puzzle::{AnyPuzzle, Form};
use crate::ui::state::language::{said, say, words};
use crate::ui::state::words::{spoken_condition, spoken_letter, spoken_line};

/// More lines than this are summed up rather than read out.
const MOST_READ_OUT: usize = 2;

impl Progress {
    /// On the condition with this index.
    pub fn verdict(&self, index: usize) -> String {
        let form = match self.filled.as_board().map(|puzzle| puzzle.board().frame().form()) {
            Some(Form::Zero) => "zero",
            Some(Form::Classic) => "classic",
            None => "list",
        };
        match &self.truths[index] {
            Truth::Open => say!("verdict-open"),
            Truth::True => say!("verdict-true", form = form),
            Truth::False(value) => say!("verdict-false", form = form, value = value.to_string().replace('-', "−")),
            Truth::Unmet => say!("verdict-false", form = form),
            Truth::DividesByZero => say!("verdict-divides-by-zero"),
            Truth::StartsWithZero => say!("verdict-starts-with-zero"),
        }
    }

    /// "Row 1".
    pub fn heading(&self, index: usize) -> String {
        let name = match &self.filled {
            AnyPuzzle::Board(_) => self.lines[index].line_name(),
            AnyPuzzle::List(list) => list.equations.names()[index],
        };
        said(&name.heading())
    }

    pub fn spoken(&self, index: usize) -> String {
        match &self.filled {
            AnyPuzzle::Board(puzzle) => spoken_line(puzzle.board(), &self.lines[index]),
            AnyPuzzle::List(list) => spoken_condition(&list.equations, index),
        }
    }

    fn read_out(&self, index: usize) -> String {
        format!("{}: {}. {}", self.heading(index), self.spoken(index), self.verdict(index))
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
    let spoken = |letter: &char| spoken_letter(letter.to_ascii_uppercase());
    let mut sentences = Vec::new();
    let letters = before.attempt.entries.keys().merge(attempt.entries.keys()).dedup();
    for letter in letters.filter(|letter| before.attempt.entries.get(letter) != attempt.entries.get(letter)) {
        sentences.push(match attempt.entries.get(letter) {
            Some(&digit) => say!("spoken-entry", letter = spoken(letter), digit = digit),
            None => say!("spoken-erased", letter = spoken(letter)),
        });
    }
    if !progress.clashes.is_empty() {
        sentences.push(say!("spoken-clash", letters = progress.clashes.iter().map(spoken).join(", ")));
    }
    let decided = progress.truths.iter().zip(&before.progress.truths);
    let decided = decided.positions(|(now, earlier)| now != earlier && *now != Truth::Open).collect_vec();
    let wrong = decided.iter().filter(|&&index| progress.truths[index].is_false()).count();
    match decided.len() {
        _ if progress.is_solved => sentences.extend([say!("solved"), say!("all-true", number = progress.truths.len())]),
        _ if !shows_errors => {}
        ..=MOST_READ_OUT => sentences.extend(decided.iter().map(|&index| progress.read_out(index))),
        count => sentences.push(say!("spoken-lines", number = count, wrong = wrong)),
    }
    words().joined(&sentences)
}
