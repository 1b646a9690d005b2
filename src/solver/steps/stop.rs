//! Step 38: hands the case to the user, as the steps before it on the list can do no more.

use super::context::Context;
use super::progress::{Progress, StepResult};
use crate::solver::case::Case;
use crate::solver::event::{Happening, Unfinished};

pub(super) fn apply(_: &mut Case, _: &Context<'_>) -> StepResult {
    Ok(Some(Progress::Made(Happening::Unfinished(Unfinished::Stopped))))
}
