//! The steps of the priority list, one to a file.

mod case_substitution;
mod factor_cases;
mod factorise;
mod linear;
mod partial_splitting;
mod rationality;
mod substitution;
mod to_do;

use super::case::Case;
use super::event::{Assumption, Happening};
use super::inequalities::Halt;
use crate::algebra::Budget;

/// One way of making progress. Its number is that of the module in Wolf's package CRACK.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// 1: does what other steps have put on the to-do list.
    ToDo,
    /// 89: closes a case that has an equation in one unknown without a rational root.
    Rationality,
    /// 20: eliminates an unknown whose coefficient is known not to be zero.
    Substitution,
    /// 77: factorises an equation.
    Factorise,
    /// 47: makes one case for each factor of an equation.
    FactorCases,
    /// 21: eliminates an unknown in the case that its coefficient is not zero.
    CaseSubstitution,
    /// 90: splits an equation by method 2.
    PartialSplitting,
}

/// A case that is yet to be opened.
pub(super) struct Subcase {
    pub case: Case,
    pub assumptions: Vec<Assumption>,
}

pub(super) enum Progress {
    Made(Happening),
    Divided(Vec<Subcase>),
}

/// `None` when the step does not apply.
type Attempt = Result<Option<Progress>, Halt>;

impl Step {
    /// The paper's priority list: 1 89 20 77 47 21 90.
    pub const PAPER: &[Self] = &[
        Self::ToDo,
        Self::Rationality,
        Self::Substitution,
        Self::Factorise,
        Self::FactorCases,
        Self::CaseSubstitution,
        Self::PartialSplitting,
    ];

    /// Every step.
    pub const ALL: &[Self] = Self::PAPER;

    fn number_and_title(self) -> (u16, &'static str) {
        match self {
            Self::ToDo => (1, "Work off the to-do list"),
            Self::Rationality => (89, "Test for rational roots"),
            Self::Substitution => (20, "Substitute"),
            Self::Factorise => (77, "Factorise"),
            Self::FactorCases => (47, "One case for each factor"),
            Self::CaseSubstitution => (21, "Substitute, in two cases"),
            Self::PartialSplitting => (90, "Split an equation"),
        }
    }

    /// The step with this number.
    pub fn from_number(number: u16) -> Option<Self> {
        Self::ALL.iter().copied().find(|step| step.number() == number)
    }

    /// The step's number.
    pub fn number(self) -> u16 {
        self.number_and_title().0
    }

    /// What the step does, in a few words.
    pub fn title(self) -> &'static str {
        self.number_and_title().1
    }

    pub(super) fn apply(self, case: &mut Case, budget: &Budget) -> Attempt {
        match self {
            Self::ToDo => to_do::apply(case, budget),
            Self::Rationality => rationality::apply(case),
            Self::Substitution => substitution::apply(case, budget),
            Self::Factorise => factorise::apply(case, budget),
            Self::FactorCases => factor_cases::apply(case),
            Self::CaseSubstitution => case_substitution::apply(case, budget),
            Self::PartialSplitting => partial_splitting::apply(case, budget),
        }
    }
}
