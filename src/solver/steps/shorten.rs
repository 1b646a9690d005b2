//! Step 11: replaces an equation by a shorter combination with another.

use super::context::Context;
use super::progress::{StepResult, rewrite};
use crate::algebra::Var;
use crate::solver::case::Case;

/// Pairs of terms beyond which two equations are not compared.
const MOST_QUOTIENTS: usize = 1_000_000;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let unknowns = case.inequalities.factors().filter(|factor| factor.term_count() == 1);
    let nonzero: Vec<Var> = unknowns.flat_map(|factor| factor.vars()).copied().collect();
    for equation in context.equations(case) {
        let terms = equation.poly.term_count();
        for other in case.polys().into_iter().filter(|&other| *other != *equation.poly) {
            // More than half of the other's terms have to cancel.
            if other.term_count() < 2 * terms
                && terms.saturating_mul(other.term_count()) <= MOST_QUOTIENTS
                && let Some(shorter) = equation.poly.shortened_by(other, &nonzero, context.budget)?
            {
                return rewrite(case, vec![equation.poly], vec![shorter], context.budget);
            }
        }
    }
    Ok(None)
}
