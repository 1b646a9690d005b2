//! The table of the solver's steps.

use std::str::FromStr;

use itertools::Itertools;

/// Hands every step to the macro `$then`: its variant, its file in `steps/`, and its [`Facts`].
///
/// This file makes [`Step`] of the rows, and `steps` the match that runs one. So events can name a step without
/// importing its code, and a program that only lists the steps links no solver.
///
/// Saved runs hold the numbers and priority lists the names, so neither may ever change. A new step goes last.
macro_rules! step_table {
    ($then:ident) => {
        $then! {
            /// 1: does what other steps have put on the to-do list.
            ToDo in to_do {
                number: 1, name: "to-do", title: "Work off the to-do list", is_lossy: false,
                need: "a task on the list",
            }
            /// 89: closes a case that has an equation in one unknown without a rational root.
            Rationality in rationality {
                number: 89, name: "rationality", title: "Test for rational roots", is_lossy: false,
                need: "a non-linear equation in one unknown",
            }
            /// 20: eliminates an unknown whose coefficient is known not to be zero.
            Substitution in substitution {
                number: 20, name: "substitute", title: "Substitute", is_lossy: false,
                need: "a linear unknown whose coefficient is known not to be 0",
            }
            /// 77: factorises an equation.
            Factorise in factorise {
                number: 77, name: "factorise", title: "Factorise", is_lossy: false,
                need: "an equation that has not been factorised yet",
            }
            /// 47: makes one case for each factor of an equation.
            FactorCases in factor_cases {
                number: 47, name: "factor-cases", title: "One case for each factor", is_lossy: false,
                need: "an equation that has been factorised into several factors",
            }
            /// 21: eliminates an unknown in the case that its coefficient is not zero.
            CaseSubstitution in case_substitution {
                number: 21, name: "case-substitute", title: "Substitute, in two cases", is_lossy: false,
                need: "an unknown that an equation is linear in",
            }
            /// 90: splits an equation by method 2, which may lose solutions.
            PartialSplitting in partial_splitting {
                number: 90, name: "split-2", title: "Split an equation", is_lossy: true,
                need: "higher coefficients that can all be 0",
            }
            /// 91: splits an equation by method 3, and keeps the other solutions in a second case.
            SingleSplitting in single_splitting {
                number: 91, name: "split-3", title: "Split once, in two cases", is_lossy: false,
                need: "a linear part and a rest that can both be 0",
            }
            /// 92: splits an equation by method 1, which may lose solutions.
            CompleteSplitting in complete_splitting {
                number: 92, name: "split-1", title: "Split completely", is_lossy: true,
                need: "coefficients that can all be 0",
            }
            /// 93: decides a quadratic equation, and parametrises it from a rational point. The new parameters have
            /// the names of [`System::names_with_parameters`](crate::solver::System::names_with_parameters).
            Quadratic in quadratic {
                number: 93, name: "quadratic", title: "Decide a quadratic equation", is_lossy: false,
                need: "an equation of total degree 2",
            }
            /// 94: gives an unknown of a large system a value, which may lose solutions.
            Specialise in specialise {
                number: 94, name: "specialise", title: "Put in a number", is_lossy: true,
                need: "a large system with unknowns to spare",
            }
            /// 38: stops for the user.
            Stop in stop {
                number: 38, name: "stop", title: "Stop for you", is_lossy: false,
                need: "an equation",
            }
            /// 44: makes two cases of an expression of the user's.
            Distinguish in distinguish {
                number: 44, name: "distinguish", title: "Two cases of your own", is_lossy: false,
                need: "an expression that is not yet known to be 0 or not 0",
            }
            /// 11: shortens an equation with a multiple of another.
            Shorten in shorten {
                number: 11, name: "shorten", title: "Shorten an equation", is_lossy: false,
                need: "two equations with many terms in the same proportion",
            }
            /// 27: replaces an equation by its remainder, if that is no longer.
            Reduce in reduce {
                number: 27, name: "reduce", title: "Reduce an equation", is_lossy: false,
                need: "an equation whose remainder by another is no longer than itself",
            }
            /// 30: adds one reduced S-polynomial.
            SPolynomial in s_polynomial {
                number: 30, name: "s-polynomial", title: "Add an S-polynomial", is_lossy: false,
                need: "two equations whose S-polynomial does not reduce to 0",
            }
            /// 59: replaces the equations by their Gröbner basis, if that is found within a budget.
            Groebner in groebner {
                number: 59, name: "groebner", title: "Find a Gröbner basis", is_lossy: false,
                need: "equations that are not a basis yet",
            }
        }
    };
}
pub(super) use step_table;

/// What is known of a step without running it.
struct Facts {
    number: u16,
    name: &'static str,
    title: &'static str,
    is_lossy: bool,
    need: &'static str,
}

macro_rules! define_step {
    ($($(#[$doc:meta])* $variant:ident in $file:ident { $($facts:tt)* })*) => {
        /// One way of making progress. Up to 91, its number is that of the module in Wolf's package CRACK.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Step {
            $($(#[$doc])* $variant,)*
        }

        impl Step {
            /// Every step.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            fn facts(self) -> &'static Facts {
                match self {
                    $(Self::$variant => &Facts { $($facts)* },)*
                }
            }
        }
    };
}
step_table!(define_step);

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

    /// The step with this number.
    pub fn from_number(number: u16) -> Option<Self> {
        Self::ALL.iter().copied().find(|step| step.number() == number)
    }

    /// The step's number.
    pub fn number(self) -> u16 {
        self.facts().number
    }

    /// The word for it on a priority list, such as `split-2`.
    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// What the step does, in a few words.
    pub fn title(self) -> &'static str {
        self.facts().title
    }

    /// What it takes for the step to apply.
    pub(crate) fn need(self) -> &'static str {
        self.facts().need
    }

    /// Whether it may lose solutions.
    pub fn is_lossy(self) -> bool {
        self.facts().is_lossy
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
