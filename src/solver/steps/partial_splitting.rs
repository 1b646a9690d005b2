//! Step 90, method 2 of the paper: replaces 0 = Σ Aₙ·uⁿ by 0 = Aₙ for each n ≥ 2 and 0 = A₀ + A₁·u.

use super::context::Context;
use super::progress::StepResult;
use super::splitting::{first_that_works, linear_part, separate};
use crate::solver::case::Case;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    first_that_works(case, context, 2, |case, splitting, context| {
        let linear = linear_part(&splitting, context.budget)?;
        separate(case, splitting, 2, linear, context)
    })
}
