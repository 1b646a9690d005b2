//! Step 47: one case for each factor of an equation.

use super::{Attempt, Progress, Subcase};
use crate::solver::case::{Case, Equation};
use crate::solver::event::Assumption;

pub(super) fn apply(case: &Case) -> Attempt {
    case.equations()
        .iter()
        .find(|equation| equation.is_known_product())
        .map_or(Ok(None), |equation| apply_to(case, equation))
}

/// Each case takes the factors before its own as non-zero, so that the cases do not overlap.
pub(super) fn apply_to(case: &Case, equation: &Equation) -> Attempt {
    let Some(factors) = equation.factors.as_deref().filter(|_| equation.is_known_product()) else { return Ok(None) };
    let mut rest = case.clone();
    rest.remove(&equation.poly);
    let subcases = factors.iter().enumerate().map(|(index, factor)| {
        let earlier = factors[..index].iter().cloned().map(Assumption::NonZero);
        Subcase { case: rest.clone(), assumptions: earlier.chain([Assumption::Zero(factor.clone())]).collect() }
    });
    Ok(Some(Progress::Divided(subcases.collect())))
}
