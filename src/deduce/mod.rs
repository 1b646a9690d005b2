//! Solving a puzzle as a person would: named techniques, the simplest first, and the difficulty that follows.

mod candidates;
mod clue;
mod digits;
mod explain;
mod grade;
mod hint;
pub mod inoue;
mod notation;
mod prepared;
mod reasoner;
mod reasons;
mod relation;
mod rule;
mod sizes;
mod supposition;
mod tally;
mod technique;
mod wording;

pub use explain::{Unexplained, explain};
pub(crate) use grade::demand;
pub use grade::{Grade, grade};
pub use hint::{Attempt, Hint, hint};
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use notation::capitalised;
pub use technique::{Level, Technique};
pub use wording::Deduction;
