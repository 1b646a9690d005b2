//! Steps 20 and 21: A·f + B = 0 gives f, if A and B have no other derivative of f and no variable that f lacks.

use itertools::Itertools;

use super::progress::{Progress, distinguish, has_all, not_applicable};
use crate::algebra::{Poly, Var};
use crate::differential::expression::{Calculator, Done, FunctionId};
use crate::differential::solver::case::Case;

pub(super) fn apply(calc: &Calculator, mut case: Case, equation: &Poly) -> Done<Progress> {
    for (var, function) in candidates(calc, &case, equation) {
        let slope = equation.coefficient_of(var, 1);
        if case.relies_on(calc, &slope)? {
            case.remove(equation);
            case.substitute(calc, function, &calc.quotient(&-&equation.coefficient_of(var, 0), &slope)?)?;
            return Ok(vec![case]);
        }
    }
    not_applicable()
}

pub(super) fn in_cases(calc: &Calculator, case: Case, equation: &Poly) -> Done<Progress> {
    // A quotient of derivatives that is differentiated again is far longer than what decoupling gives.
    let has_derivative = |poly: &Poly, of: Option<FunctionId>| {
        case.jets(calc, poly)
            .iter()
            .any(|(_, jet)| jet.order() > 0 && of.is_none_or(|function| jet.function == function))
    };
    let is_cheap = |&(_, function): &(Var, FunctionId)| {
        !has_derivative(equation, None) || !case.equations.iter().any(|other| has_derivative(other, Some(function)))
    };
    let Some((var, _)) = candidates(calc, &case, equation).into_iter().find(is_cheap) else { return not_applicable() };
    let slope = equation.coefficient_of(var, 1);
    let mut cases = distinguish(calc, case, &slope)?;
    if let [_, zero] = &mut cases[..] {
        zero.replace(calc, equation, &[equation.coefficient_of(var, 0)])?;
    }
    Ok(cases)
}

/// Those with the plainest A first, and among them the oldest functions.
fn candidates(calc: &Calculator, case: &Case, equation: &Poly) -> Vec<(Var, FunctionId)> {
    let (jets, variables) = (case.jets(calc, equation), calc.variables_of(equation.vars()));
    let alone = jets.iter().filter(|(var, jet)| {
        jet.order() == 0
            && equation.degree(*var) == 1
            && has_all(calc, jet.function, &variables)
            && jets.iter().filter(|(_, other)| other.function == jet.function).count() == 1
    });
    let plainness = |&(var, function): &(Var, FunctionId)| {
        let slope = equation.coefficient_of(var, 1);
        (
            !calc.is_known(&slope),
            calc.has_given(&slope),
            !case.originals.contains(&function),
            slope.term_count(),
            slope.total_degree(),
            function,
        )
    };
    alone.map(|(var, jet)| (*var, jet.function)).sorted_by_key(plainness).collect()
}
