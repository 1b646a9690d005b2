//! Step 77: factorises the shortest equation that has not been tried.

use super::context::Context;
use super::progress::{Progress, StepResult};
use crate::algebra::{Budget, Poly};
use crate::solver::case::{Case, Equation};
use crate::solver::event::Happening;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    match context.equations(case).iter().find(|equation| equation.factors.is_none()) {
        Some(equation) => apply_to(case, equation, context.budget),
        None => Ok(None),
    }
}

pub(super) fn apply_to(case: &mut Case, equation: &Equation, budget: &Budget) -> StepResult {
    let factors: Vec<Poly> = equation.poly.factor(budget)?.factors.into_iter().map(|(factor, _)| factor).collect();
    // A repeated factor says no more than a single one.
    let product = factors.iter().try_fold(Poly::one(), |product, factor| product.times(factor, budget))?;
    case.remove(&equation.poly);
    case.add(&product, Some(&factors), budget)?;
    Ok(Some(Progress::Made(Happening::Factorised(equation.poly.clone(), factors))))
}
