//! The steps. Each gets a copy of the case, and the equation to work on.

mod characteristics;
mod decoupling;
mod exact_integration;
mod factors;
mod indirect_separation;
mod integral;
mod linear_ode;
mod progress;
mod reduction;
mod redundancy;
mod separation;
mod short_integration;
mod substitution;
mod underdetermined;

use super::case::Case;
use super::step::{Step, step_table};
use crate::algebra::Poly;
use crate::differential::expression::{Calculator, Done};
pub(super) use progress::Progress;
pub(super) use reduction::{Reducer, reduce};

macro_rules! define_apply {
    ($($variant:ident in $file:ident::$apply:ident, $number:literal, $name:literal, $title:literal, $scope:ident, $why:literal)*) => {
        pub(super) fn apply(step: Step, calc: &Calculator, case: Case, equation: &Poly) -> Done<Progress> {
            match step {
                $(Step::$variant => $file::$apply(calc, case, equation),)*
            }
        }
    };
}
step_table!(define_apply);
