//! Step 7: f_xxy = 0 says that f = a(y) + x·b(y) + c(x).

use super::progress::{Progress, not_applicable, without};
use crate::algebra::Poly;
use crate::differential::expression::{Calculator, Done, number};
use crate::differential::solver::case::Case;

pub(super) fn apply(calc: &Calculator, mut case: Case, equation: &Poly) -> Done<Progress> {
    let [(var, jet)] = &case.jets(calc, equation)[..] else { return not_applicable() };
    if *equation != Poly::var(*var) {
        return not_applicable();
    }
    let variables = &calc.function(jet.function).variables;
    let mut value = number(0);
    for (&variable, &order) in variables.iter().zip(&jet.orders) {
        for power in 0..order {
            let coefficient = case.new_function(calc, without(variables, variable))?;
            value = calc.add_product(&value, &coefficient, &Poly::power_of(variable, power).into())?;
        }
    }
    case.substitute(calc, jet.function, &value)?;
    Ok(vec![case])
}
