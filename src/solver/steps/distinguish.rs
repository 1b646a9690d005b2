//! Step 44: the case that an expression of the user's is zero, and the case that it is not.

use super::context::Context;
use super::progress::{StepResult, branch, subcase};
use crate::solver::case::Case;
use crate::solver::event::Assumption;

pub(super) fn apply(case: &mut Case, &Context { system, choice, budget }: &Context<'_>) -> StepResult {
    let expressions = choice.expression.as_ref().map_or(&system.distinctions[..], std::slice::from_ref);
    'expressions: for expression in expressions {
        let present = case.chain.iter().try_fold(expression.clone(), |poly, link| link.apply(&poly, budget))?;
        let doubtful = case.inequalities.strip(&present, budget)?;
        if doubtful.is_constant() {
            continue;
        }
        for equation in case.polys() {
            if doubtful.divided_by(equation, budget)?.is_some() {
                continue 'expressions;
            }
        }
        let assumptions = [Assumption::Zero(doubtful.clone()), Assumption::NonZero(doubtful)];
        return branch(assumptions.map(|assumption| subcase(case.clone(), vec![assumption])).into());
    }
    Ok(None)
}
