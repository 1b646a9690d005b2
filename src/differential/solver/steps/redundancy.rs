//! Step 40: new functions that the solution does not need.
//!
//! In a(x) + x·b, putting a(x) − x·b for a(x) drops b. Such a shift can be undone, so it loses nothing. It is kept if it
//! makes the case shorter. A function that only occurs differentiated makes way for its derivative.

use itertools::Itertools;

use super::progress::{Progress, has_all, not_applicable};
use crate::algebra::{Poly, Var};
use crate::differential::expression::{Calculator, Derivative, Done, Expr, FunctionId, grouped, monomial};
use crate::differential::solver::case::Case;

pub(super) fn apply(calc: &Calculator, case: Case, _: &Poly) -> Done<Progress> {
    let expressions = case.expressions();
    let atoms = expressions.iter().flat_map(|expr| calc.atoms_of(expr)).unique();
    let jets = atoms.filter_map(|var| Some((var, calc.derivative_of(var)?))).collect_vec();
    let new = case.free.iter().copied().filter(|function| !case.originals.contains(function));
    for function in new.sorted_by_key(|&function| std::cmp::Reverse(calc.function(function).variables.len())) {
        let own = jets.iter().filter(|(_, jet)| jet.function == function).collect_vec();
        let lowest = own.iter().map(|(_, jet)| jet.orders.clone());
        let Some(lowest) = lowest.reduce(|one, other| one.iter().zip(other).map(|(&a, b)| a.min(b)).collect()) else {
            continue;
        };
        if lowest.iter().any(|&order| order > 0) {
            return lowered(calc, case, function, &lowest);
        }
        for shift in shifts(calc, &case, function)? {
            let (mut trial, inner) = (case.clone(), Calculator::new(&calc.table(), calc.budget));
            let fresh = trial.new_function(&inner, calc.function(function).variables.clone())?;
            trial.substitute(&inner, function, &inner.subtract(&fresh, &shift)?)?;
            if length(&inner, &trial) < length(calc, &case) {
                calc.adopt(inner.table());
                return Ok(vec![trial]);
            }
        }
    }
    not_applicable()
}

/// The functions that occur, and then the terms.
fn length(calc: &Calculator, case: &Case) -> (usize, usize) {
    let expressions = case.expressions();
    let functions = expressions.iter().flat_map(|expr| calc.unknowns_of(expr)).unique().count();
    (functions, expressions.iter().map(|expr| expr.numerator().term_count()).sum())
}

/// Where the function stands with a known factor, the terms beside it that it could take in: all that have one other
/// function, or all that have none.
fn shifts(calc: &Calculator, case: &Case, function: FunctionId) -> Done<Vec<Expr>> {
    let own = calc.plain(function)?;
    let fits = |var: Var| has_all(calc, function, &calc.entry(var).variables);
    let mut found = Vec::new();
    for expr in case.expressions() {
        let factor = expr.numerator().derivative(own);
        if factor.is_zero() || !calc.is_known(&factor) || calc.has_given(&factor) {
            continue;
        }
        // The parts of both that go with one function of the other variables.
        let Some((key, factor)) = grouped(&factor, |var| !fits(var)).pop_last() else { continue };
        let beside = grouped(expr.numerator(), |var| !fits(var)).remove(&key).unwrap_or_default();
        let owner = |powers: &[(Var, u16)]| {
            powers.iter().filter_map(|&(var, _)| Some(calc.derivative_of(var)?.function)).collect_vec()
        };
        let terms = grouped(&beside, |var| calc.has_unknown(var));
        let by_owner = terms.iter().map(|(powers, weight)| (owner(powers), (powers, weight))).into_group_map();
        for (owners, terms) in by_owner.into_iter().sorted_by(|one, other| other.0.cmp(&one.0)) {
            if !owners.contains(&function) && calc.nonzero_given(&factor)?.is_some() {
                let (powers, weights): (Vec<Poly>, Vec<Poly>) =
                    terms.into_iter().map(|(own, weight)| (monomial(own), weight.clone())).unzip();
                found.push(calc.quotient(&Poly::dot(&powers, &weights, calc.budget)?, &factor)?);
            }
        }
    }
    Ok(found.into_iter().unique().collect())
}

/// With a new function for the derivative of these orders.
fn lowered(calc: &Calculator, mut case: Case, function: FunctionId, lowest: &[u16]) -> Done<Progress> {
    let new = case.declare(calc, calc.function(function).variables.clone());
    let rule = |var: Var| {
        let Some(jet) = calc.derivative_of(var).filter(|jet| jet.function == function) else { return Ok(None) };
        let orders = jet.orders.iter().zip(lowest).map(|(own, lowest)| own - lowest).collect();
        calc.applied(new, orders, calc.arguments(&Derivative { function: new, ..jet })).map(Some)
    };
    let rewrite = |poly: &Poly| Done::Ok(calc.replace(&poly.clone().into(), &rule)?.into_numerator().primitive());
    case.nonzero = case.nonzero.iter().map(rewrite).try_collect()?;
    for equation in std::mem::take(&mut case.equations) {
        case.add(calc, &rewrite(&equation)?)?;
    }
    for (_, value) in &mut case.values {
        *value = calc.replace(value, &rule)?;
    }
    case.free.retain(|&other| other != function);
    Ok(vec![case])
}
