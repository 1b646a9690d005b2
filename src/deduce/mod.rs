//! Solving a puzzle as a good teacher would: named techniques, the route of least effort, and the level that follows.
//!
//! Imports point down this list:
//! - `explain`, `hint`, `level` and `grade` are what is asked for.
//! - `telling` makes steps of a route.
//! - `route` chooses among findings.
//! - `methods` find what can be learned from one or a few equations.
//! - `wording` has the notation and the message catalogue.
//! - `clues` has the equations that a puzzle gives, and what is known of its letters and carries.

mod attempt;
mod clues;
mod deduction;
mod explain;
mod grade;
mod hint;
pub mod inoue;
mod level;
mod methods;
mod route;
mod technique;
mod telling;
mod wording;

pub use attempt::Attempt;
pub use deduction::Deduction;
#[cfg(feature = "web")]
pub(crate) use deduction::{Fact, Table, WrittenSum};
pub use explain::{Unexplained, explain};
pub use grade::{Grade, grade};
pub use hint::{Hint, hint};
pub(crate) use level::{Demand, demand};
pub use technique::{Level, Technique};
