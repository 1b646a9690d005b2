//! The order in which the techniques are taught, and what a puzzle has to be like to practise one.

use super::attempt::Attempt;
use super::clues::Clues;
use super::deduction::Deduction;
use super::explain::walk_through;
use super::hint::{Hint, hint};
use super::route::Planner;
use super::technique::{Level, Technique};
use crate::language::Language;
use crate::puzzle::Cryptarithm;

/// The techniques that have a lesson, from the first on.
pub const LESSONS: [Technique; 15] = [
    Technique::FewOpenLetters,
    Technique::Carries,
    Technique::SizesAndSigns,
    Technique::Cancelling,
    Technique::ProductSize,
    Technique::LastDigits,
    Technique::ZeroAndOne,
    Technique::TwoLines,
    Technique::Remainders,
    Technique::Cases,
    Technique::OnlyPlace,
    Technique::SharedDigits,
    Technique::Order,
    Technique::Parity,
    Technique::Supposition,
];

/// The index of the lesson that covers a step. `None` for a search.
fn lesson_of(step: &Deduction) -> Option<usize> {
    let technique = if step.technique == Technique::Simplifying { Technique::Cancelling } else { step.technique };
    LESSONS.iter().position(|&other| other == technique)
}

/// What a puzzle is practice for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Practice {
    /// The explanation uses this technique, and none that is taught later.
    pub technique: Technique,
    /// Whether the techniques that are taught earlier fail to solve it, at the explanation's level. Some techniques
    /// are never needed in this sense, as they are short cuts: trying each digit finds what divisibility shows.
    pub is_needed: bool,
}

/// `None` if it has no explanation without a search.
pub fn practised_by(puzzle: &Cryptarithm) -> Option<Practice> {
    let steps = walk_through(puzzle, &Language::default()).ok()?;
    let lesson = last_lesson(&steps)?;
    let level = steps.iter().map(|step| step.level).max().unwrap_or(Level::Easy);
    let clues = Clues::new(puzzle).without(&LESSONS[lesson..]);
    Some(Practice { technique: LESSONS[lesson], is_needed: !Planner::new(&clues).first(level).end.is_solved() })
}

/// The last technique in the order of the lessons that a student meets who takes hint after hint.
///
/// Each hint plans anew, so it need not be that of the explanation.
pub fn named_by_hints(puzzle: &Cryptarithm) -> Option<Technique> {
    let (mut attempt, mut steps) = (Attempt::default(), Vec::new());
    while let Hint::Step(step) = hint(puzzle, &attempt).ok()? {
        attempt.take(&step);
        steps.push(*step);
    }
    steps.retain(|step| step.technique != Technique::OnlyDigit);
    Some(LESSONS[last_lesson(&steps)?])
}

fn last_lesson(steps: &[Deduction]) -> Option<usize> {
    steps.iter().map(lesson_of).collect::<Option<Vec<_>>>()?.into_iter().max()
}
