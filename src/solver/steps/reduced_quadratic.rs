//! Step 98: as step 93, but in a reduced basis. That decides a tangent plane, whose numbers are large but tame.

use super::attempt::attempt;
use super::context::Context;
use super::progress::{StepResult, rewrite};
use super::quadratic::parametrise;
use crate::algebra::{Poly, Quadric};
use crate::solver::case::Case;
use crate::solver::step::Step;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let found = attempt(Step::ReducedQuadratic, Quadric::WORK, case, context, |case, budget| {
        let is_quadric = |poly: &Poly| poly.total_degree() == 2 && case.may_solve_for_all(poly);
        let Some(equation) = context.equations(case).into_iter().find(|equation| is_quadric(&equation.poly)) else {
            return Ok(None);
        };
        let links = case
            .chain
            .iter()
            .rev()
            .take_while(|link| link.denominator.is_constant() && link.numerator.total_degree() <= 1);
        let planes = links.map(|link| link.equation(budget)).collect::<Result<Vec<_>, _>>()?;
        Ok(Some((Quadric::of_reduced(&equation.poly, &planes, budget)?, equation.poly)))
    })?;
    match found {
        Some((Quadric::Smooth(point), poly)) => Ok(Some(parametrise(case, poly, point, context.budget)?)),
        Some((Quadric::Flat(linear), poly)) => rewrite(case, vec![poly], linear, context.budget),
        Some((Quadric::Empty(_), _)) | None => Ok(None),
    }
}
