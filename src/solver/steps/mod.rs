//! The steps of the priority list, one to a file. Each has a row in the table of [`super::step`].

mod case_substitution;
mod complete_splitting;
mod context;
mod distinguish;
mod factor_cases;
mod factorise;
mod groebner;
mod linear;
mod partial_splitting;
mod progress;
mod quadratic;
mod rationality;
mod reduce;
mod s_polynomial;
mod shorten;
mod single_splitting;
mod specialise;
mod splitting;
mod stop;
mod substitution;
mod to_do;

use super::case::Case;
use super::step::{Step, step_table};
pub(crate) use context::Choice;
pub(super) use context::Context;
use progress::StepResult;
pub(super) use progress::{Progress, Subcase};
pub(crate) use splitting::ranked_pairs;

macro_rules! define_apply {
    ($($(#[$doc:meta])* $variant:ident in $file:ident $facts:tt)*) => {
        pub(super) fn apply(step: Step, case: &mut Case, context: &Context<'_>) -> StepResult {
            match step {
                $(Step::$variant => $file::apply(case, context),)*
            }
        }
    };
}
step_table!(define_apply);
