//! Step 21: for 0 = A·u + B, the case A ≠ 0 with u = −B/A, and the case A = B = 0.

use super::{Attempt, Progress, Subcase, linear, substitution};
use crate::algebra::Budget;
use crate::solver::case::{Case, Task};
use crate::solver::event::Assumption;
use crate::solver::substitution::Substitution;

pub(super) fn apply(case: &mut Case, budget: &Budget) -> Attempt {
    let Some((equation, var)) = linear::choices(case, budget)?.into_iter().next() else { return Ok(None) };
    let planned = Substitution::solving(&equation, var);
    let doubtful = case.inequalities.strip(&planned.denominator, budget)?;
    if doubtful.is_one() {
        return substitution::apply_to(case, &equation, var, budget);
    }

    let mut generic = Subcase { case: case.clone(), assumptions: vec![Assumption::NonZero(doubtful.clone())] };
    generic.case.to_do.push_front(Task::Substitute(equation.clone(), var));
    let mut special = Subcase { case: case.clone(), assumptions: vec![Assumption::Zero(doubtful)] };
    special.case.remove(&equation);
    if !planned.numerator.is_zero() {
        special.assumptions.push(Assumption::Zero(planned.numerator.primitive()));
    }
    Ok(Some(Progress::Divided(vec![generic, special])))
}
