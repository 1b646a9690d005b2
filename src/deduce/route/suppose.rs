//! Supposing a digit, and following it to a contradiction.

use super::effort::Trail;
use super::greedy::{Goal, simplest_first};
use super::trim::without_detours;
use super::{Move, Planner};
use crate::deduce::clues::{Clues, Knowledge, LETTERS, Var, lowest, members};
use crate::deduce::technique::{Level, Technique};

/// How far a digit is followed. A table does better than a longer chain.
const MOST_MOVES_TRIED: usize = 5;
const MOST_LETTERS_TRIED: usize = 3;

fn refutation(clues: &Clues, knowledge: &Knowledge, letter: Var, digit: u8) -> Option<Move> {
    let inner = Planner { clues, start: clues.supposing(knowledge, letter, digit), trail: Trail::default() };
    let (chain, end, _) = simplest_first(clues, inner.start, Goal::Contradiction, Level::Medium, MOST_MOVES_TRIED);
    let chain = end.is_impossible().then(|| without_detours(&inner, chain, Goal::Contradiction, Level::Hard))?;
    Some(Move::Suppose { letter, digit, chain })
}

/// For each letter that has two digits left, the refutation of the wrong one, if it is short.
pub fn refutations(clues: &Clues, knowledge: &Knowledge, solution: &Knowledge) -> Vec<Move> {
    if clues.withheld.contains(&Technique::Supposition) {
        return Vec::new();
    }
    let letters = members(LETTERS).filter(|&letter| knowledge.count(letter) == 2).take(MOST_LETTERS_TRIED);
    let wrong_digit = |letter: Var| lowest(knowledge.of(letter) & !solution.of(letter));
    letters.filter_map(|letter| refutation(clues, knowledge, letter, wrong_digit(letter))).collect()
}
