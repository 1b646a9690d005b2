//! Step 20: a substitution whose denominator is known not to be zero.

use std::rc::Rc;

use super::context::Context;
use super::linear;
use super::progress::{Progress, StepResult};
use crate::algebra::{Budget, Poly, Var};
use crate::solver::case::Case;
use crate::solver::event::Happening;
use crate::solver::substitution::Substitution;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let budget = context.budget;
    for (equation, var) in linear::choices(case, context)? {
        if case.inequalities.prove_nonzero(&equation.leading_coefficient(var), budget)? {
            return apply_to(case, &equation, var, budget);
        }
    }
    Ok(None)
}

pub(super) fn apply_to(case: &mut Case, equation: &Poly, var: Var, budget: &Budget) -> StepResult {
    let substitution = Rc::new(Substitution::solving(equation, var));
    case.remove(equation);
    case.substitute(&substitution, budget)?;
    Ok(Some(Progress::Made(Happening::Substituted(substitution))))
}
