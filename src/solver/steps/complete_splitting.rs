//! Step 92, method 1 of the paper: replaces 0 = Σ Aₙ·uⁿ by 0 = Aₙ for every n, which leaves u free.

use super::context::Context;
use super::progress::StepResult;
use super::splitting::{first_that_works, separate};
use crate::algebra::Poly;
use crate::solver::case::Case;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    first_that_works(case, context, 1, |case, splitting, context| separate(case, splitting, 0, Poly::zero(), context))
}
