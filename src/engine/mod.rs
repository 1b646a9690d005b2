//! The requests and reports that the command line, the web worker and other programs share.

mod events;
mod export;
mod factor;
#[doc(hidden)]
pub mod job;
// The page and its worker have entry points of their own.
#[cfg(all(target_arch = "wasm32", not(feature = "worker")))]
mod js;
mod solve;

#[doc(hidden)]
pub use events::{AssumptionReport, EventReport, Excerpt, SplittingDetails, SubcaseReport, What};
pub use export::{LOCAL_SITE, NoAnswer, export};
pub use factor::{FactorError, FactorReport, factor};
pub use solve::{FamilyReport, SolveReport, SplittingReport, UnfinishedReport, solve, system_of};

/// A solution step by step, in the shape that it has as JSON.
#[derive(serde::Serialize)]
#[doc(hidden)]
pub struct Explanation {
    pub steps: Vec<crate::deduce::Deduction>,
}
