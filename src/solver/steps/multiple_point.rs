//! Step 101: a line through a point of multiplicity m meets an equation of degree d in only d − m further points.

use super::context::Context;
use super::lines_through::change;
use super::progress::StepResult;
use crate::geometry::Centre;
use crate::solver::case::Case;
use crate::solver::step::Step;

const ARGUMENT: &str = "This has a multiple point, perhaps at infinity. Along the lines or power curves through it, \
                        the equation has a lower degree.";

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    change(Step::MultiplePoint, Centre::Singular, ARGUMENT, case, context)
}
