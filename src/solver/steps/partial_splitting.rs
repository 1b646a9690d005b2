//! Step 90, method 2 of the paper: replaces 0 = Σ Aₙ·uⁿ by 0 = Aₙ for each n ≥ 2 and 0 = A₀ + A₁·u.

use std::rc::Rc;

use itertools::Itertools;

use super::{Attempt, Progress};
use crate::algebra::{Budget, Overrun, Poly, Var};
use crate::order::{Order, Ordered};
use crate::solver::case::Case;
use crate::solver::event::{Happening, Splitting};

pub(super) fn apply(case: &mut Case, budget: &Budget) -> Attempt {
    if case.equations().iter().any(|equation| has_linear_unknown(&equation.poly)) {
        return Ok(None);
    }
    for (equation, var) in ranked_pairs(case, budget)? {
        let coefficients = equation.coefficients_of(var);
        if !can_vanish(&coefficients[2..], case, budget)? {
            continue;
        }
        let linear_part = &coefficients[0] + &coefficients[1].times(&Poly::var(var), budget)?;
        let higher = coefficients[2..].iter().rev().cloned();
        let equations = higher.chain([linear_part]).filter(|poly| !poly.is_zero()).collect_vec();
        if equations
            .iter()
            .map(|poly| case.inequalities.prove_nonzero(poly, budget))
            .process_results(|mut all| all.contains(&true))?
        {
            continue;
        }
        case.remove(&equation);
        equations.iter().try_for_each(|poly| case.add(poly, None, budget))?;
        return Ok(Some(Progress::Made(Happening::Split(Splitting {
            method: 2,
            equation,
            var,
            coefficients,
            equations,
        }))));
    }
    Ok(None)
}

fn has_linear_unknown(poly: &Poly) -> bool {
    poly.degrees().any(|(_, degree)| degree == 1)
}

/// The order of section 4 B: the equation with fewest unknowns, then the shortest; the unknown of
/// lowest degree, then with short A₁ and A₀, then with few unknowns in those.
fn ranked_pairs(case: &Case, budget: &Budget) -> Result<Vec<(Rc<Poly>, Var)>, Overrun> {
    let mut pairs = Vec::new();
    for poly in case.equations().iter().map(|equation| &equation.poly) {
        for (var, degree) in poly.degrees() {
            budget.spend_loops(&[poly.term_count(), 4])?;
            let coefficients = poly.coefficients_of(var);
            let (offset, slope) = (&coefficients[0], &coefficients[1]);
            let unknowns = offset.vars().iter().merge(slope.vars()).dedup().count();
            let rank =
                (poly.vars().len(), poly.term_count(), degree, slope.term_count(), offset.term_count(), unknowns);
            pairs.push((rank, poly.clone(), var));
        }
    }
    pairs.order_by_key(|pair| pair.0);
    Ok(pairs.into_iter().map(|(_, poly, var)| (poly, var)).collect())
}

/// The filters of section 5.3: each higher coefficient needs a factor that may be zero and that is
/// linear in some unknown.
fn can_vanish(higher: &[Poly], case: &Case, budget: &Budget) -> Result<bool, Overrun> {
    for coefficient in higher.iter().filter(|poly| !poly.is_zero()).ordered_by_key(|poly| poly.term_count()) {
        let doubtful = case.inequalities.strip(coefficient, budget)?;
        if !has_linear_unknown(&doubtful)
            && !doubtful.factor(budget)?.factors.iter().any(|(factor, _)| has_linear_unknown(factor))
        {
            return Ok(false);
        }
    }
    Ok(true)
}
