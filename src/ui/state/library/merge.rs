//! Two versions of one record, as one.

use super::kind::Content;
use super::record::{Origin, Record, SavedPuzzle};
use crate::format::{RunSetup, SavedRunOf};

/// The record that has the work of both; `None` if each has work that the other lacks. Times and names are no work.
pub(super) fn merged(ours: &Record<Content>, theirs: &Record<Content>) -> Option<Record<Content>> {
    let content = match (&ours.content, &theirs.content) {
        (Content::Puzzle(ours), Content::Puzzle(theirs)) => Content::Puzzle(merged_puzzle(ours, theirs)?.into()),
        (Content::Run(ours), Content::Run(theirs)) => Content::Run(longer_run(ours, theirs)?.into()),
        (Content::Differential(ours), Content::Differential(theirs)) => {
            Content::Differential(longer_run(ours, theirs)?.into())
        }
        (ours, theirs) => (ours == theirs).then(|| ours.clone())?,
    };
    Some(Record { content, ..ours.clone() })
}

fn longer_run<S: RunSetup>(ours: &SavedRunOf<S>, theirs: &SavedRunOf<S>) -> Option<SavedRunOf<S>> {
    let longer = further(ours, theirs, ours.moves.starts_with(&theirs.moves), theirs.moves.starts_with(&ours.moves))?;
    (ours.setup == theirs.setup).then(|| longer.clone())
}

fn merged_puzzle(ours: &SavedPuzzle, theirs: &SavedPuzzle) -> Option<SavedPuzzle> {
    if !ours.puzzle.is_same_as(&theirs.puzzle) {
        return None;
    }
    let further = further(ours, theirs, has_work_of(ours, theirs), has_work_of(theirs, ours))?;
    Some(SavedPuzzle {
        puzzle: ours.puzzle.clone(),
        level: ours.level.or(theirs.level),
        seconds: ours.seconds.max(theirs.seconds),
        origin: if ours.origin == Origin::Other { theirs.origin } else { ours.origin },
        was_solved: ours.was_solved || theirs.was_solved,
        ..further.clone()
    })
}

fn further<T>(ours: T, theirs: T, ours_has_all: bool, theirs_has_all: bool) -> Option<T> {
    if ours_has_all { Some(ours) } else { theirs_has_all.then_some(theirs) }
}

fn has_work_of(one: &SavedPuzzle, other: &SavedPuzzle) -> bool {
    let has_entry = |(letter, digit)| one.attempt.entries.get(letter) == Some(digit);
    let mut marks =
        other.attempt.struck.iter().flat_map(|(&letter, digits)| digits.iter().map(move |&digit| (letter, digit)));
    other.attempt.entries.iter().all(has_entry)
        && marks.all(|(letter, digit)| one.attempt.is_struck(letter, digit))
        && other.attempt.known.iter().all(|known| one.attempt.knows(known))
        && (other.attempt.cases.is_none() || one.attempt.cases == other.attempt.cases)
        && one.attempt.trials.starts_with(&other.attempt.trials)
        && one.notes.contains(&other.notes)
}
