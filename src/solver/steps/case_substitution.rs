//! Step 21: for 0 = A·u + B, the case A ≠ 0 with u = −B/A, and the case A = B = 0.

use super::context::Context;
use super::progress::{StepResult, branch, subcase};
use super::{linear, substitution};
use crate::solver::case::{Case, Task};
use crate::solver::event::Assumption;
use crate::solver::substitution::Substitution;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let budget = context.budget;
    let Some((equation, var)) = linear::choices(case, context)?.into_iter().next() else { return Ok(None) };
    let planned = Substitution::solving(&equation, var);
    let doubtful = case.inequalities.strip(&planned.denominator, budget)?;
    let offset = planned.numerator.primitive();
    // The inequalities may leave no room for the second case.
    if doubtful.is_one()
        || case.inequalities.prove_nonzero(&offset, budget)?
        || case.rules_out(&[&doubtful, &offset], budget)?
    {
        case.inequalities.assume(&doubtful, budget)?;
        return substitution::apply_to(case, &equation, var, budget);
    }

    let mut generic = case.clone();
    generic.to_do.push_front(Task::Substitute(equation.clone(), var));
    let mut special = case.clone();
    special.remove(&equation);
    let zeros = [doubtful.clone(), offset].into_iter().filter(|poly| !poly.is_zero());
    branch(vec![
        subcase(generic, vec![Assumption::NonZero(doubtful)]),
        subcase(special, zeros.map(Assumption::Zero).collect()),
    ])
}
