//! Step 102: an equation of degree 2 in some unknowns is a quadric over the field of the others.

use super::context::Context;
use super::lines_through::change;
use super::progress::StepResult;
use crate::geometry::Centre;
use crate::solver::case::Case;
use crate::solver::step::Step;

const ARGUMENT: &str = "This has degree 2 in some unknowns, so it is a quadric whose coefficients depend on the \
                        others. A point on it, or a factor of its discriminant, gives new unknowns of lower degree.";

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    change(Step::PartlyQuadratic, Centre::Quadric, ARGUMENT, case, context)
}
