//! Solving a puzzle as a good teacher would: named techniques, the route of least effort, and the level that follows.
//!
//! Imports point down this list:
//! - `explain`, `hint`, `level`, `grade` and `lessons` are what is asked for.
//! - `sole_solution` refuses a puzzle that has none or several.
//! - `plain` reasons, with a few techniques only, under rules that the rest does not know.
//! - `telling` makes steps of a route.
//! - `route` chooses among findings and tables.
//! - `table` goes through cases until one is left.
//! - `methods` find what can be learned from one or a few equations.
//! - `notation` writes letters and equations for the sentences of [`crate::language`].
//! - `clues` has the equations that a puzzle gives, and what is known of its letters and carries.

mod attempt;
mod clues;
mod deduction;
mod explain;
mod grade;
mod hint;
pub mod inoue;
pub(crate) mod lessons;
mod level;
mod methods;
mod notation;
mod plain;
mod route;
mod sole_solution;
mod table;
mod technique;
mod telling;

pub use attempt::Attempt;
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use attempt::{Known, Trial};
pub use deduction::Deduction;
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use deduction::Fact;
pub(crate) use deduction::Table;
#[cfg(feature = "web")]
pub(crate) use deduction::{Cases, WrittenSum};
pub(crate) use explain::walk_through;
pub use explain::{explain, explain_in};
pub use grade::{Grade, grade};
pub use hint::{Hint, hint, hint_in};
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use lessons::LESSONS;
pub(crate) use level::{Demand, Rating, demand, rate};
pub use sole_solution::Unexplained;
pub use technique::{Level, Technique};
