//! The steps of the priority list, one to a file.

mod case_substitution;
mod complete_splitting;
mod distinguish;
mod factor_cases;
mod factorise;
mod groebner;
mod linear;
mod partial_splitting;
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

use std::rc::Rc;

use super::case::{Case, Equation};
use super::event::{Assumption, Happening};
use super::inequalities::Halt;
use super::open_case::OpenCase;
use super::system::System;
use crate::algebra::{Budget, Poly, Var};
pub(crate) use splitting::ranked_pairs;
pub use step::{Step, UnknownStep};

/// What the user has picked for a step to work on. The step picks the rest.
#[derive(Clone, Default)]
pub(crate) struct Choice {
    /// By its place in the case.
    pub equation: Option<usize>,
    pub var: Option<Var>,
    pub expression: Option<Poly>,
}

pub(super) struct Context<'a> {
    pub system: &'a System,
    pub choice: &'a Choice,
    pub budget: &'a Budget,
}

impl Context<'_> {
    /// The equations that the step may work on.
    fn equations(&self, case: &Case) -> Vec<Equation> {
        let is_chosen = |place: usize| self.choice.equation.is_none_or(|chosen| chosen == place);
        case.equations.iter().enumerate().filter(|(place, _)| is_chosen(*place)).map(|pair| pair.1.clone()).collect()
    }

    fn admits(&self, case: &Case, equation: &Rc<Poly>, var: Var) -> bool {
        let is_at = |place: usize| case.equations.get(place).is_some_and(|other| Rc::ptr_eq(&other.poly, equation));
        self.choice.equation.is_none_or(is_at) && self.choice.var.is_none_or(|chosen| chosen == var)
    }
}

pub(super) enum Progress {
    Made(Happening),
    /// The happening gets its list of subcases once these are numbered.
    Divided(Vec<OpenCase>, Happening),
}

/// `None` when the step does not apply.
type Attempt = Result<Option<Progress>, Halt>;

fn subcase(case: Case, assumptions: Vec<Assumption>) -> OpenCase {
    OpenCase::subcase(case, assumptions, Vec::new())
}

fn branch(subcases: Vec<OpenCase>) -> Attempt {
    Ok(Some(Progress::Divided(subcases, Happening::Branched(Vec::new()))))
}

/// Replaces equations by others with the same solutions.
fn rewrite(case: &mut Case, removed: Vec<Rc<Poly>>, mut added: Vec<Poly>, budget: &Budget) -> Attempt {
    removed.iter().for_each(|poly| case.remove(poly));
    added.retain(|poly| !poly.is_zero());
    added.iter().try_for_each(|poly| case.add(poly, None, budget))?;
    Ok(Some(Progress::Made(Happening::Rewritten { removed, added })))
}

/// The case with `equations` in place of `replaced`, unless that is seen at once to have no solution. A step
/// that may lose solutions must not close a case, as that would pass for a proof.
fn narrowed(case: &Case, replaced: &Poly, equations: &[Poly], budget: &Budget) -> Result<Option<Case>, Halt> {
    let mut trial = case.clone();
    trial.remove(replaced);
    let assume = |poly: &Poly| trial.assume(&Assumption::Zero(poly.clone()), budget);
    match equations.iter().try_for_each(assume).and_then(|()| trial.tidy(budget)) {
        Ok(()) => Ok(Some(trial)),
        Err(Halt::Contradiction(_)) => Ok(None),
        Err(overrun) => Err(overrun),
    }
}

impl Step {
    pub(super) fn apply(self, case: &mut Case, context: &Context<'_>) -> Attempt {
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
