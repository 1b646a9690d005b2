//! What a step gives back, and questions that several steps ask.

use crate::algebra::{Poly, Var};
use crate::differential::expression::{Calculator, Done, FunctionId};
use crate::differential::solver::case::Case;

/// The cases that take the place of the step's own. There are none if the step does not apply.
pub type Progress = Vec<Case>;

pub(super) fn not_applicable() -> Done<Progress> {
    Ok(Vec::new())
}

/// The case in which `poly` is not 0, and the case in which it is.
pub(super) fn distinguish(calc: &Calculator, mut case: Case, poly: &Poly) -> Done<Progress> {
    let doubtful = case.stripped(calc, poly)?;
    // If it is an equation already, the second case would be this one again.
    if calc.is_known(&doubtful) || case.equations.iter().any(|equation| **equation == doubtful) {
        return not_applicable();
    }
    let mut zero = case.clone();
    zero.add(calc, &doubtful)?;
    case.assume_nonzero(calc, &doubtful)?;
    Ok(vec![case, zero])
}

/// Whether the function depends on all of these variables.
pub(super) fn has_all(calc: &Calculator, function: FunctionId, variables: &[Var]) -> bool {
    let own = &calc.function(function).variables;
    variables.iter().all(|variable| own.contains(variable))
}

pub(super) fn without(variables: &[Var], variable: Var) -> Vec<Var> {
    variables.iter().copied().filter(|&other| other != variable).collect()
}

/// Whether no term has more than one unknown.
pub(super) fn is_linear(calc: &Calculator, poly: &Poly) -> bool {
    let unknowns: Vec<Var> = poly.vars().iter().copied().filter(|&var| calc.has_unknown(var)).collect();
    poly.degree_in(&unknowns) <= 1
}
