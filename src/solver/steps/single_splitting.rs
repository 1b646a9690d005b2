//! Step 91, method 3 of the paper: writes the equation as 0 = L + u²·Q with L = A₀ + A₁·u, and makes the
//! cases L = 0 and L ≠ 0. The first is 0 = Q unless u may be 0; to lose nothing it has 0 = u·Q.

use super::context::Context;
use super::progress::{Progress, StepResult, narrowed, subcase};
use super::splitting::{first_that_works, linear_part};
use crate::algebra::Poly;
use crate::solver::case::Case;
use crate::solver::event::{Assumption, Happening, Splitting};

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    first_that_works(case, context, 3, split)
}

fn split(case: &mut Case, mut splitting: Splitting, &Context { budget, .. }: &Context<'_>) -> StepResult {
    if splitting.coefficients.len() < 3 || splitting.coefficients[1].is_zero() {
        return Ok(None);
    }
    let unknown = Poly::var(splitting.var);
    let linear = linear_part(&splitting, budget)?;
    let weak = (&*splitting.equation - &linear).without_factor(&unknown, budget)?;
    let higher = weak.without_factor(&unknown, budget)?;
    let vanishing = if case.inequalities.prove_nonzero(&unknown, budget)? { higher.clone() } else { weak };
    let first = [vanishing, linear.clone()];
    // With L among the equations already, the second case would be empty and the first no news.
    let is_known = case.find(&case.inequalities.strip(&linear, budget)?).is_some();
    if is_known || narrowed(case, &splitting.equation, &first, budget)?.is_none() {
        return Ok(None);
    }
    let mut rest = case.clone();
    rest.remove(&splitting.equation);
    let subcases = vec![
        subcase(rest, first.map(Assumption::Zero).into()),
        subcase(case.clone(), vec![Assumption::NonZero(linear.clone())]),
    ];
    splitting.equations = vec![higher, linear];
    Ok(Some(Progress::Divided(subcases, Happening::Split(splitting))))
}
