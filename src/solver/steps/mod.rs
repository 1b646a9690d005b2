//! The steps of the priority list, one to a file. Each has a row in the table of [`super::step`].

mod attempt;
mod candidates;
mod case_substitution;
mod complete_splitting;
mod context;
mod cubic_tangents;
mod curve;
mod distinguish;
mod eliminate;
mod factor_cases;
mod factorise;
mod finite;
mod groebner;
mod linear;
mod lines_through;
mod multiple_point;
mod new_unknown;
mod own_equation;
mod partial_splitting;
mod partly_quadratic;
mod primes;
mod progress;
mod quadratic;
mod quadric_pair;
mod rationality;
mod reduce;
mod reduced_quadratic;
mod s_polynomial;
mod scale;
mod search;
mod sections;
mod shorten;
mod signs;
mod single_splitting;
mod skew_lines;
mod slices;
mod specialise;
mod splitting;
mod stop;
mod sub_system;
mod substitution;
mod to_do;

use super::case::Case;
use super::step::{Step, step_table};
pub(crate) use candidates::candidates;
pub(crate) use context::Choice;
pub(super) use context::Context;
use progress::StepResult;
pub(super) use progress::{Progress, Subcase};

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
