//! The steps of the priority list, one to a file.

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
mod step;
mod stop;
mod substitution;
mod to_do;

use super::case::Case;
pub(crate) use context::Choice;
pub(super) use context::Context;
use progress::StepResult;
pub(super) use progress::{Progress, Subcase};
pub(crate) use splitting::ranked_pairs;
pub use step::{Step, UnknownStep};

impl Step {
    pub(super) fn apply(self, case: &mut Case, context: &Context<'_>) -> StepResult {
        let apply = match self {
            Self::ToDo => to_do::apply,
            Self::Rationality => rationality::apply,
            Self::Substitution => substitution::apply,
            Self::Factorise => factorise::apply,
            Self::FactorCases => factor_cases::apply,
            Self::CaseSubstitution => case_substitution::apply,
            Self::PartialSplitting => partial_splitting::apply,
            Self::SingleSplitting => single_splitting::apply,
            Self::CompleteSplitting => complete_splitting::apply,
            Self::Quadratic => quadratic::apply,
            Self::Specialise => specialise::apply,
            Self::Stop => stop::apply,
            Self::Distinguish => distinguish::apply,
            Self::Shorten => shorten::apply,
            Self::Reduce => reduce::apply,
            Self::SPolynomial => s_polynomial::apply,
            Self::Groebner => groebner::apply,
        };
        apply(case, context)
    }
}
