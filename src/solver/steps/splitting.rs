//! The choice of an equation 0 = Σ Aₙ·uⁿ and an unknown u to split it by, shared by the three methods.

use std::rc::Rc;

use itertools::Itertools;

use super::context::Context;
use super::progress::{Progress, StepResult, narrowed};
use crate::algebra::{Budget, Overrun, Poly, Var};
use crate::solver::case::Case;
use crate::solver::event::{Happening, Splitting};

/// An equation and one of its unknowns.
pub(crate) struct SplittingPair {
    /// The equation's place in the case.
    pub equation: usize,
    pub var: Var,
    pub degree: u16,
    /// The terms of A₀ and A₁.
    pub low_terms: [usize; 2],
}

/// The order of section 4 B: the equation with fewest unknowns, then the shortest; the unknown of
/// lowest degree, then with short A₁ and A₀, then with few unknowns in those.
pub(super) fn ranked_pairs(case: &Case, budget: &Budget) -> Result<Vec<SplittingPair>, Overrun> {
    let mut ranked = Vec::new();
    for (equation, poly) in case.polys().into_iter().enumerate() {
        for (var, degree) in poly.degrees() {
            budget.spend_loops(&[poly.term_count(), 4])?;
            let coefficients = poly.coefficients_of(var);
            let (offset, slope) = (&coefficients[0], &coefficients[1]);
            let unknowns = offset.vars().iter().merge(slope.vars()).dedup().count();
            let low_terms = [offset.term_count(), slope.term_count()];
            let rank = [poly.vars().len(), poly.term_count(), degree.into(), low_terms[1], low_terms[0], unknowns];
            ranked.push((rank, SplittingPair { equation, var, degree, low_terms }));
        }
    }
    ranked.sort_by_key(|pair| pair.0);
    Ok(ranked.into_iter().map(|pair| pair.1).collect())
}

/// Offers `method` the pairs in turn, as splittings that have no equations yet. Unless the user has picked
/// one, nothing is split while a substitution is possible.
pub(super) fn first_that_works(
    case: &mut Case,
    context: &Context<'_>,
    number: u8,
    method: fn(&mut Case, Splitting, &Context<'_>) -> StepResult,
) -> StepResult {
    if !is_picked(context) && case.polys().into_iter().any(|poly| has_linear_unknown(poly, case)) {
        return Ok(None);
    }
    for SplittingPair { equation, var, .. } in ranked_pairs(case, context.budget)? {
        let equation: Rc<Poly> = case.equations[equation].poly.clone();
        if context.admits(case, &equation, var) {
            let coefficients = equation.coefficients_of(var);
            let splitting =
                Splitting { method: number, equation, var, coefficients, equations: Vec::new(), subcases: Vec::new() };
            if let Some(progress) = method(case, splitting, context)? {
                return Ok(Some(progress));
            }
        }
    }
    Ok(None)
}

fn is_picked(context: &Context<'_>) -> bool {
    context.choice.equation.is_some() && context.choice.var.is_some()
}

fn has_linear_unknown(poly: &Poly, case: &Case) -> bool {
    poly.degrees().any(|(var, degree)| degree == 1 && !case.fixed.contains(&var))
}

/// A₀ + A₁·u.
pub(super) fn linear_part(splitting: &Splitting, budget: &Budget) -> Result<Poly, Overrun> {
    Ok(&splitting.coefficients[0] + &splitting.coefficients[1].times(&Poly::var(splitting.var), budget)?)
}

/// Replaces the equation by its coefficients from the power `lowest` up, and by `rest`.
pub(super) fn separate(
    case: &mut Case,
    mut splitting: Splitting,
    lowest: usize,
    rest: Poly,
    context: &Context<'_>,
) -> StepResult {
    let separated = &splitting.coefficients[lowest..];
    if separated.is_empty() || (!is_picked(context) && !look_solvable(separated, case, context.budget)?) {
        return Ok(None);
    }
    splitting.equations = separated.iter().rev().cloned().chain([rest]).filter(|poly| !poly.is_zero()).collect();
    let Some(split) = narrowed(case, &splitting.equation, &splitting.equations, context.budget)? else {
        return Ok(None);
    };
    *case = split;
    Ok(Some(Progress::Made(Happening::Split(splitting))))
}

/// The filters of section 5.3: each needs a factor that may be zero and that is linear in some unknown.
fn look_solvable(coefficients: &[Poly], case: &Case, budget: &Budget) -> Result<bool, Overrun> {
    for coefficient in coefficients.iter().filter(|poly| !poly.is_zero()).sorted_by_key(|poly| poly.term_count()) {
        let doubtful = case.inequalities.strip(coefficient, budget)?;
        if !has_linear_unknown(&doubtful, case)
            && !doubtful.factor(budget)?.factors.iter().any(|(factor, _)| has_linear_unknown(factor, case))
        {
            return Ok(false);
        }
    }
    Ok(true)
}
