//! The requests and reports that the command line, the web worker and other programs share.

mod events;
mod factor;
#[doc(hidden)]
pub mod job;
mod solve;

pub use events::{AssumptionReport, EventReport, Excerpt, SplittingDetails, SubcaseReport, What};
pub use factor::{FactorError, FactorReport, factor};
pub use solve::{FamilyReport, SolveReport, SplittingReport, UnfinishedReport, solve};
