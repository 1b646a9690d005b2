//! The built-in puzzles: one for each day, and some for each lesson. `examples/stock.rs` makes them.
//!
//! They need no engine, so the front page is playable at once. And they stay the same when the generator changes.

use crate::deduce::Level::{self, Easy, Expert, Hard, Medium};
use crate::format::read_plain_puzzle;
use crate::puzzle::AnyPuzzle;
use crate::ui::state::date::Date;
use crate::ui::state::library::GradedPuzzle;

/// Whole weeks, from a Sunday on.
const DAILY: &str = include_str!("../../../../puzzles/daily.txt");
const PRACTICE: &str = include_str!("../../../../puzzles/practice.txt");
const WEEK: [Level; 7] = [Easy, Easy, Medium, Medium, Hard, Hard, Expert];

fn read(line: &str) -> AnyPuzzle {
    read_plain_puzzle(&line.replace('|', "\n")).expect("the built-in puzzles are well-formed")
}

/// As it is stored.
pub fn daily_title(date: Date) -> String {
    format!("Daily puzzle, {}", date.in_words())
}

/// When the stock comes round again, its letters are in another order.
pub fn daily(date: Date) -> GradedPuzzle {
    let count = DAILY.lines().count();
    let line = DAILY.lines().nth(date.number() % count).unwrap_or_default();
    let letters = read(line).letters();
    let (mut left, mut round) = (letters.clone(), date.number() / count);
    let mut order = Vec::new();
    for choices in (1..=letters.len()).rev() {
        order.push(left.remove(round % choices));
        round /= choices;
    }
    let renamed = |symbol| letters.iter().position(|&letter| letter == symbol).map_or(symbol, |index| order[index]);
    let puzzle = read(&line.chars().map(renamed).collect::<String>()).credited(&daily_title(date), "");
    GradedPuzzle { puzzle, level: Some(WEEK[date.weekday()]) }
}

/// For the technique with this name.
pub fn practice(technique: &str) -> Vec<GradedPuzzle> {
    let own = PRACTICE.lines().filter_map(|line| line.strip_prefix(technique)?.strip_prefix(' '));
    own.map(|line| GradedPuzzle { puzzle: read(line), level: None }).collect()
}
