//! Step 30: one step of Buchberger's algorithm. The pair of lowest degree goes first.

use itertools::Itertools;

use super::context::Context;
use super::progress::{StepResult, rewrite};
use crate::algebra::pair_degree;
use crate::solver::case::Case;

pub(super) fn apply(case: &mut Case, &Context { choice, budget, .. }: &Context<'_>) -> StepResult {
    let polys = case.polys();
    let mut pairs = Vec::new();
    for (first, second) in (0..polys.len()).tuple_combinations() {
        let is_chosen = choice.equation.is_none_or(|chosen| chosen == first || chosen == second);
        if is_chosen && let Some(degree) = pair_degree(polys[first], polys[second]) {
            pairs.push((degree, first, second));
        }
    }
    pairs.sort();
    for (_, first, second) in pairs {
        let rest = polys[first].s_polynomial(polys[second], budget)?.reduced_by(&polys, budget)?;
        if !rest.is_zero() && !case.derived.iter().any(|earlier| **earlier == rest) {
            case.derived.push(rest.clone().into());
            return rewrite(case, Vec::new(), vec![rest], budget);
        }
    }
    Ok(None)
}
