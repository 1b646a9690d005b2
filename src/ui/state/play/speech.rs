//! Results in words, for the page and for screen readers.

use itertools::Itertools;

use super::progress::{Progress, Truth};
use crate::deduce::Attempt;
use crate::puzzle::Form;
use crate::ui::state::words::{capitalised, counted, spoken_letter, spoken_line};

/// More lines than this are summed up rather than read out.
const MOST_READ_OUT: usize = 2;

pub fn verdict_on_line(truth: &Truth, form: Form) -> String {
    match (truth, form) {
        (Truth::Open, _) => "Still open.".to_owned(),
        (Truth::True, Form::Zero) => "True: it comes to exactly 0.".to_owned(),
        (Truth::True, Form::Classic) => "True: both sides are equal.".to_owned(),
        (Truth::False(value), Form::Zero) => format!("False: it comes to {value}, not 0.").replace('-', "−"),
        (Truth::False(value), Form::Classic) => format!("False: the left side comes to {value}.").replace('-', "−"),
        (Truth::DividesByZero, _) => "False: it divides by 0.".to_owned(),
        (Truth::StartsWithZero, _) => "False: a number starts with 0.".to_owned(),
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
    let decided = progress
        .lines
        .iter()
        .zip(&before.progress.lines)
        .filter(|((_, now), (_, earlier))| now != earlier && *now != Truth::Open)
        .map(|(line, _)| line)
        .collect_vec();
    match decided.len() {
        _ if progress.is_solved => sentences.push(format!("Solved! All {} lines are true.", progress.lines.len())),
        _ if !shows_errors => {}
        ..=MOST_READ_OUT => sentences.extend(decided.iter().map(|(line, truth)| {
            format!(
                "{}: {}. {}",
                capitalised(&line.name()),
                spoken_line(&progress.filled, line),
                verdict_on_line(truth, progress.filled.frame().form())
            )
        })),
        count => sentences.push(format!(
            "{} complete, {} false.",
            counted(count, "line", "lines"),
            decided.iter().filter(|(_, truth)| truth.is_false()).count()
        )),
    }
    sentences.join(" ")
}
