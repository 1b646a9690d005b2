//! What it takes to work an equation through for one choice of digits.

use super::finding::Reading;
use crate::deduce::clues::{Clues, Knowledge, Origin, Target, Values, Vars, View, members};
use crate::deduce::technique::Level;

/// No step leaves a reader more digits to try than this, unless it lists them.
pub const MOST_UNLISTED: u32 = 10;
/// A longer equation is not taken in at a glance.
pub(super) const LONGEST_SHOWN: u32 = 7;
/// Noting a case and judging it, on paper or in the head.
const CASE_EFFORT: u32 = 1;

/// A word can be worked out only from a form that has it.
pub fn reading_for(target: Option<&Target>) -> Reading {
    if target.is_some_and(|target| target.word.length() > 1) { Reading::Words } else { Reading::Any }
}

/// The arithmetic of one sum.
pub(super) fn sum_effort(view: &View, clues: &Clues) -> u32 {
    let line = &clues.lines[view.line];
    let multiplying =
        if matches!(view.origin, Origin::Line(_)) { 2 * line.digit_products.saturating_sub(2) } else { 0 };
    let Some(balance) = &view.balance else { return line.length + multiplying };
    let longest = balance.words().map(|word| word.length() as u32).max().unwrap_or(1);
    let has_to_be_rearranged = balance.has_product() && balance.length() > LONGEST_SHOWN;
    balance.length() / 6 + longest + multiplying + 3 * u32::from(has_to_be_rearranged)
}

/// One of several cases. It is the same whether the case is listed or left to the reader.
pub fn case_effort(view: &View, target: Option<&Target>, clues: &Clues) -> u32 {
    // A letter within a long word is only found by taking the line apart by place value.
    let is_buried = |target: &Target| {
        let mut words = view.balance.iter().flat_map(|balance| balance.words());
        target.word.length() == 1 && words.any(|word| word.length() > 1 && word.vars() & target.vars != 0)
    };
    CASE_EFFORT + sum_effort(view, clues) * if target.is_some_and(is_buried) { 2 } else { 1 }
}

/// Long multiplication and long division are not easy, however plain the reasoning.
pub(super) fn level_of_sum(view: &View, clues: &Clues) -> Level {
    let is_long = matches!(view.origin, Origin::Line(_)) && clues.lines[view.line].has_long_product;
    if is_long { Level::Medium } else { Level::Easy }
}

/// With these variables held to the values that they have in some case.
pub(super) fn allowed_by(cases: &[Values], vars: Vars, knowledge: &Knowledge) -> Knowledge {
    if cases.is_empty() {
        return knowledge.refuted();
    }
    members(vars)
        .fold(*knowledge, |after, var| after.within(var, cases.iter().fold(0, |set, case| set | 1 << case[var])))
}
