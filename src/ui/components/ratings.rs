//! The levels and efforts of several puzzles, which a worker finds while they are shown.

use yew::prelude::*;

use crate::deduce::Rating;
use crate::format::MAX_SET_PUZZLES;
use crate::jobs::tutoring::Rate;
use crate::puzzle::AnyPuzzle;
use crate::ui::platform::workers::use_reply;

/// One for each puzzle, once they are known. A list that is longer than a set may be gets none.
#[hook]
pub fn use_ratings(puzzles: Vec<AnyPuzzle>) -> Option<Vec<Option<Rating>>> {
    let count = puzzles.len();
    let rated = if count <= MAX_SET_PUZZLES { puzzles } else { Vec::new() };
    use_reply(Rate(rated))?.ok().filter(|ratings| ratings.len() == count)
}
