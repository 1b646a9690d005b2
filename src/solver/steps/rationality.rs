//! Step 89: a non-linear equation in one unknown either factorises or has no rational root.

use super::context::Context;
use super::progress::{Progress, StepResult};
use crate::algebra::Poly;
use crate::solver::case::{Case, Equation, Task};
use crate::solver::event::{Contradiction, Happening};
use crate::solver::inequalities::Halt;
use crate::solver::step::Step;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let is_nonlinear = |poly: &Poly| matches!(poly.vars(), &[var] if poly.degree(var) > 1);
    let Some(Equation { poly, factors, .. }) =
        context.equations(case).into_iter().find(|equation| is_nonlinear(&equation.poly))
    else {
        return Ok(None);
    };
    let (step, task) = match factors.as_deref() {
        Some([irreducible]) => return Err(Halt::Contradiction(Contradiction::Irrational(irreducible.clone()))),
        Some(_) => (Step::FactorCases, Task::DistinguishFactors(poly.clone())),
        None => (Step::Factorise, Task::Factorise(poly.clone())),
    };
    // With a task waiting, queueing again would go round in circles when step 1 stands later or is left out.
    if !case.to_do.is_empty() {
        return Ok(None);
    }
    case.to_do.push_back(task);
    Ok(Some(Progress::Made(Happening::Queued(step, poly))))
}
