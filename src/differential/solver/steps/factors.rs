//! Steps 47 and 34: a product of analytic functions is 0 only if one of them is.

use super::progress::{Progress, not_applicable};
use crate::algebra::Poly;
use crate::differential::expression::{Calculator, Done, Fault};
use crate::differential::solver::case::Case;

pub(super) fn apply(calc: &Calculator, case: Case, equation: &Poly) -> Done<Progress> {
    if super::progress::is_linear(calc, equation) {
        return not_applicable();
    }
    let factors = calc.factors(equation)?;
    if factors == [equation.clone()] { not_applicable() } else { one_each(calc, case, equation, &factors) }
}

/// a·u² + b·u + c, with known a, b and c, has the factors 2a·u + b ± √(b² − 4ac).
pub(super) fn quadratic(calc: &Calculator, mut case: Case, equation: &Poly) -> Done<Progress> {
    let [(var, _)] = case.jets(calc, equation)[..] else { return not_applicable() };
    let [c, b, a] = &equation.coefficients_of(var)[..] else { return not_applicable() };
    let discriminant = &b.pow(2, calc.budget)? - &a.times(c, calc.budget)?.scaled(&4.into());
    let root = match calc.square_root(&calc.expr(&discriminant)?) {
        Ok(root) if case.relies_on(calc, a)? => root,
        Ok(_) | Err(Fault::Undefined) => return not_applicable(),
        Err(fault) => return Err(fault),
    };
    let slope = equation.derivative(var).into();
    let factors = [calc.subtract(&slope, &root)?.into_numerator(), calc.add(&slope, &root)?.into_numerator()];
    one_each(calc, case, equation, &factors)
}

/// In each case, the factors before its own are not 0.
fn one_each(calc: &Calculator, mut rest: Case, equation: &Poly, factors: &[Poly]) -> Done<Progress> {
    rest.remove(equation);
    let mut cases = Vec::new();
    for factor in factors {
        let mut case = rest.clone();
        case.add(calc, factor)?;
        cases.push(case);
        rest.assume_nonzero(calc, factor)?;
    }
    Ok(cases)
}
