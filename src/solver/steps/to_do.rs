//! Step 1: the to-do list.

use super::{Attempt, factor_cases, factorise, substitution};
use crate::algebra::Budget;
use crate::solver::case::{Case, Task};

pub(super) fn apply(case: &mut Case, budget: &Budget) -> Attempt {
    // Steps that stand earlier on the priority list may have made a task needless.
    while let Some(task) = case.to_do.pop_front() {
        let progress = match task {
            Task::Factorise(poly) => case.find(&poly).map(|equation| factorise::apply_to(case, &equation, budget)),
            Task::DistinguishFactors(poly) => case.find(&poly).map(|equation| factor_cases::apply_to(case, &equation)),
            Task::Substitute(poly, var) => case.find(&poly).map(|_| substitution::apply_to(case, &poly, var, budget)),
        };
        if let Some(progress) = progress.transpose()?.flatten() {
            return Ok(Some(progress));
        }
    }
    Ok(None)
}
