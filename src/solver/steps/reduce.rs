//! Step 27: replaces an equation by its remainder on division by another, unless that is longer.

use super::context::Context;
use super::progress::{StepResult, rewrite};
use crate::solver::case::Case;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    for equation in context.equations(case) {
        for other in case.polys().into_iter().filter(|&other| *other != *equation.poly) {
            let rest = equation.poly.reduced_by(&[other], context.budget)?;
            if rest != *equation.poly && rest.term_count() <= equation.poly.term_count() {
                return rewrite(case, vec![equation.poly], vec![rest], context.budget);
            }
        }
    }
    Ok(None)
}
