//! The last look at a case: its solution is put back into the problem, and its new functions get tidy names.

use itertools::Itertools;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::case::{Case, Problem};
use super::steps::{Reducer, reduce};
use crate::algebra::{Int, Poly, Rational};
use crate::differential::expression::{Calculator, Done, Expr, Fault, FunctionId, grouped};

/// Whether the values solve the problem wherever the case's equations hold. What those do not reduce to 0 joins them.
/// `false` if that cannot be 0, which would be a fault of a step.
pub(super) fn confirm(calc: &Calculator, problem: &Problem, case: &mut Case) -> Done<bool> {
    let reducers = case.equations.iter().filter_map(|equation| Reducer::new(calc, case, equation)).collect_vec();
    for equation in &problem.equations {
        let mut rest: Expr = equation.clone().into();
        for (function, value) in &case.values {
            rest = calc.put_in(&rest, *function, value)?;
        }
        let rest = unless_inexpressible(reduce_applied(calc, case, &rest, &reducers))?.unwrap_or(rest);
        let rest = reduce(calc, case, rest.numerator(), &reducers)?;
        if !is_multiple(calc, case, &rest)? {
            case.add(calc, &rest)?;
        }
    }
    Ok(case.contradiction.is_none())
}

fn unless_inexpressible<T>(result: Done<T>) -> Done<Option<T>> {
    if matches!(result, Err(Fault::Inexpressible)) { Ok(None) } else { result.map(Some) }
}

/// Whether an equation divides it, as it stands or at the arguments that `poly` has.
fn is_multiple(calc: &Calculator, case: &Case, poly: &Poly) -> Done<bool> {
    let applied =
        poly.vars().iter().filter_map(|&var| calc.derivative_of(var)).filter(|jet| jet.at.is_some()).collect_vec();
    for equation in &case.equations {
        let mut forms = vec![Expr::from(Poly::clone(equation))];
        for jet in &applied {
            let variables = &calc.function(jet.function).variables;
            forms.extend(unless_inexpressible(calc.compose(&forms[0], variables, &calc.arguments(jet)))?);
        }
        for form in forms.iter().map(|form| form.numerator().primitive()).filter(|form| !form.is_zero()) {
            if poly.divided_by(&form, calc.budget)?.is_some() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// After a change of variables, the conditions on a function also hold where it is taken at other arguments.
fn reduce_applied(calc: &Calculator, case: &Case, expr: &Expr, reducers: &[Reducer]) -> Done<Expr> {
    calc.replace(expr, &|var| {
        let Some(jet) = calc.derivative_of(var).filter(|jet| jet.at.is_some()) else { return Ok(None) };
        let is_fit = |own: &&Reducer| jet.is_above(&own.jet) && own.equation.degree(own.leader) == 1;
        let Some(Reducer { equation, leader, jet: own }) = reducers.iter().find(is_fit) else { return Ok(None) };
        let slope = equation.coefficient_of(*leader, 1);
        if !case.clone().relies_on(calc, &slope)? {
            return Ok(None);
        }
        let variables = &calc.function(jet.function).variables;
        let orders = jet.orders.iter().zip(&own.orders).map(|(wanted, own)| wanted - own).collect_vec();
        let value =
            calc.differentiate_by(&calc.quotient(&-&equation.coefficient_of(*leader, 0), &slope)?, variables, &orders)?;
        reduce_applied(calc, case, &calc.compose(&value, variables, &calc.arguments(&jet))?, reducers).map(Some)
    })
}

/// Drops the new functions that occur nowhere, frees the others of needless numbers, and calls them c1, c2, ….
pub(super) fn tidy(calc: &Calculator, case: &mut Case) -> Done<()> {
    // An inequality in a new function that is used nowhere else can always be met.
    let inequalities = std::mem::take(&mut case.nonzero);
    let used = case.expressions().iter().flat_map(|expr| calc.unknowns_of(expr)).collect_vec();
    case.free.retain(|function| case.originals.contains(function) || used.contains(function));
    let is_needed = |poly: &Poly| calc.unknowns_of(&poly.clone().into()).iter().all(|own| case.free.contains(own));
    case.nonzero = inequalities.into_iter().filter(is_needed).collect();
    let new = case.free.iter().copied().filter(|function| !case.originals.contains(function)).collect_vec();
    let mut renamed = Vec::new();
    for function in
        new.into_iter().sorted_by_key(|&function| std::cmp::Reverse(calc.function(function).variables.len()))
    {
        let scale = scale_of(calc, case, function);
        let fresh = case.declare(calc, calc.function(function).variables.clone());
        case.substitute(calc, function, &calc.divide(&Poly::var(calc.plain(fresh)?).into(), &(&scale).into())?)?;
        renamed.push(fresh);
    }
    for function in calc.table().unknowns().filter(|function| !case.originals.contains(function)) {
        calc.rename(function, String::new());
    }
    for function in renamed {
        calc.rename(function, calc.unused_name("c"));
    }
    Ok(())
}

/// The number that the function's terms have in common in the values, with the sign of the first.
fn scale_of(calc: &Calculator, case: &Case, function: FunctionId) -> Rational {
    let is_own = |var| calc.derivative_of(var).is_some_and(|jet| jet.function == function);
    let (mut above, mut below, mut sign) = (Int::zero(), Int::one(), None);
    for (_, value) in &case.values {
        for (powers, weight) in grouped(value.numerator(), is_own) {
            if let [(_, 1)] = powers[..] {
                let ratio = Rational::new(weight.content(), value.denominator().content());
                sign.get_or_insert(if weight.starts_negative() { -1 } else { 1 });
                (above, below) = (above.gcd(ratio.numer()), below.lcm(ratio.denom()));
            }
        }
    }
    sign.map_or(Rational::one(), |sign: i64| Rational::new(above * Int::from(sign), below))
}
