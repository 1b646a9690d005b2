//! Step 1: the to-do list.

use super::context::Context;
use super::progress::StepResult;
use super::{factor_cases, factorise, substitution};
use crate::solver::case::{Case, Task};

pub(super) fn apply(case: &mut Case, &Context { budget, .. }: &Context<'_>) -> StepResult {
    let Some(task) = case.to_do.pop_front() else { return Ok(None) };
    let (Task::Factorise(poly) | Task::DistinguishFactors(poly) | Task::Substitute(poly, _)) = &task;
    let Some(equation) = case.find(poly) else { return Ok(None) };
    match task {
        Task::Factorise(_) => factorise::apply_to(case, &equation, budget),
        Task::DistinguishFactors(_) => factor_cases::apply_to(case, &equation, budget),
        Task::Substitute(poly, var) => substitution::apply_to(case, &poly, var, budget),
    }
}
