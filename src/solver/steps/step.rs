//! The steps' numbers and names.

use std::str::FromStr;

use itertools::Itertools;

/// One way of making progress. Up to 91, its number is that of the module in Wolf's package CRACK.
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
    /// 90: splits an equation by method 2, which may lose solutions.
    PartialSplitting,
    /// 91: splits an equation by method 3, and keeps the other solutions in a second case.
    SingleSplitting,
    /// 92: splits an equation by method 1, which may lose solutions.
    CompleteSplitting,
    /// 93: decides a quadratic equation, and parametrises it from a rational point. The new parameters have
    /// the names of [`System::names_with_parameters`](crate::solver::System::names_with_parameters).
    Quadratic,
    /// 94: gives an unknown of a large system a value, which may lose solutions.
    Specialise,
    /// 38: stops for the user.
    Stop,
    /// 44: makes two cases of an expression of the user's.
    Distinguish,
    /// 11: shortens an equation with a multiple of another.
    Shorten,
    /// 27: replaces an equation by its remainder, if that is no longer.
    Reduce,
    /// 30: adds one reduced S-polynomial.
    SPolynomial,
    /// 59: replaces the equations by their Gröbner basis, if that is found within a budget.
    Groebner,
}

/// Number, name, title, and what the step needs; in the order of the variants.
const FACTS: [(u16, &str, &str, &str); 17] = [
    (1, "to-do", "Work off the to-do list", "a task on the list"),
    (89, "rationality", "Test for rational roots", "a non-linear equation in one unknown"),
    (20, "substitute", "Substitute", "a linear unknown whose coefficient is known not to be 0"),
    (77, "factorise", "Factorise", "an equation that has not been factorised yet"),
    (47, "factor-cases", "One case for each factor", "an equation that has been factorised into several factors"),
    (21, "case-substitute", "Substitute, in two cases", "an unknown that an equation is linear in"),
    (90, "split-2", "Split an equation", "higher coefficients that can all be 0"),
    (91, "split-3", "Split once, in two cases", "a linear part and a rest that can both be 0"),
    (92, "split-1", "Split completely", "coefficients that can all be 0"),
    (93, "quadratic", "Decide a quadratic equation", "an equation of total degree 2"),
    (94, "specialise", "Put in a number", "a large system with unknowns to spare"),
    (38, "stop", "Stop for you", "an equation"),
    (44, "distinguish", "Two cases of your own", "an expression that is not yet known to be 0 or not 0"),
    (11, "shorten", "Shorten an equation", "two equations with many terms in the same proportion"),
    (27, "reduce", "Reduce an equation", "an equation whose remainder by another is no longer than itself"),
    (30, "s-polynomial", "Add an S-polynomial", "two equations whose S-polynomial does not reduce to 0"),
    (59, "groebner", "Find a Gröbner basis", "equations that are not a basis yet"),
];

/// The text is neither the number nor the name of a [`Step`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no step {}; the steps are {}", .0.escape_default(), Step::listed())]
pub struct UnknownStep(String);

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

    /// The paper's list, with quadratic equations decided before anything is split: 1 89 20 77 47 21 93 90.
    pub const USUAL: &[Self] = &[
        Self::ToDo,
        Self::Rationality,
        Self::Substitution,
        Self::Factorise,
        Self::FactorCases,
        Self::CaseSubstitution,
        Self::Quadratic,
        Self::PartialSplitting,
    ];

    /// Every step.
    pub const ALL: &[Self] = &[
        Self::ToDo,
        Self::Rationality,
        Self::Substitution,
        Self::Factorise,
        Self::FactorCases,
        Self::CaseSubstitution,
        Self::PartialSplitting,
        Self::SingleSplitting,
        Self::CompleteSplitting,
        Self::Quadratic,
        Self::Specialise,
        Self::Stop,
        Self::Distinguish,
        Self::Shorten,
        Self::Reduce,
        Self::SPolynomial,
        Self::Groebner,
    ];

    /// The step with this number.
    pub fn from_number(number: u16) -> Option<Self> {
        Self::ALL.iter().copied().find(|step| step.number() == number)
    }

    /// The step's number.
    pub fn number(self) -> u16 {
        FACTS[self as usize].0
    }

    /// The word for it on a priority list, such as `split-2`.
    pub fn name(self) -> &'static str {
        FACTS[self as usize].1
    }

    /// What the step does, in a few words.
    pub fn title(self) -> &'static str {
        FACTS[self as usize].2
    }

    /// What it takes for the step to apply.
    pub(crate) fn need(self) -> &'static str {
        FACTS[self as usize].3
    }

    /// Whether it may lose solutions.
    pub fn is_lossy(self) -> bool {
        matches!(self, Self::PartialSplitting | Self::CompleteSplitting | Self::Specialise)
    }

    pub(crate) fn listed() -> String {
        Self::ALL.iter().map(|step| format!("{} ({})", step.number(), step.name())).join(", ")
    }
}

impl FromStr for Step {
    type Err = UnknownStep;

    /// Reads a number or a name.
    fn from_str(word: &str) -> Result<Self, UnknownStep> {
        let is_meant = |step: &Self| word.parse() == Ok(step.number()) || word.eq_ignore_ascii_case(step.name());
        Self::ALL.iter().copied().find(is_meant).ok_or_else(|| UnknownStep(word.to_owned()))
    }
}
