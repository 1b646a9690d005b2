//! Step 47: one case for each factor of an equation, chosen and ordered as the CRACK manual advises.

use std::cmp::Reverse;

use itertools::Itertools;

use super::context::Context;
use super::progress::{StepResult, branch, subcase};
use crate::algebra::{Budget, Poly};
use crate::solver::case::{Case, Equation};
use crate::solver::event::{Assumption, Contradiction};
use crate::solver::inequalities::Halt;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let rank = |equation: &Equation| {
        let factors = equation.factors.as_deref().unwrap_or_default();
        (factors.iter().map(|factor| rank(factor, case)).min(), factors.len())
    };
    let products = context.equations(case).into_iter().filter(Equation::is_known_product);
    products.min_by_key(rank).map_or(Ok(None), |equation| apply_to(case, &equation, context.budget))
}

/// How early a factor gets its case: the least goes first, and the fields count in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// The equations that have it as a factor.
    sharing: Reverse<usize>,
    /// The inequality of a factor without the linear unknowns helps to solve for those.
    has_linear: bool,
    /// For a lone unknown, the terms that it occurs in.
    occurrences: Reverse<usize>,
    degree: u32,
    terms: usize,
}

fn rank(factor: &Poly, case: &Case) -> Rank {
    let has_factor = |equation: &&Equation| equation.factors.as_ref().is_some_and(|factors| factors.contains(factor));
    let sharing = case.equations.iter().filter(has_factor).count();
    let has_linear = !case.parameters.is_empty() && !factor.vars().iter().all(|var| case.parameters.contains(var));
    let occurrences = match factor.vars() {
        &[var] if factor.term_count() == 1 => {
            case.polys().iter().map(|poly| poly.term_count() - poly.terms_with(var, 0)).sum()
        }
        _ => 0,
    };
    Rank {
        sharing: Reverse(sharing),
        has_linear,
        occurrences: Reverse(occurrences),
        degree: factor.total_degree(),
        terms: factor.term_count(),
    }
}

/// Each case takes the factors before its own as non-zero, so that the cases do not overlap.
pub(super) fn apply_to(case: &Case, equation: &Equation, budget: &Budget) -> StepResult {
    let mut rest = case.clone();
    rest.remove(&equation.poly);
    let factors = equation.factors.as_deref().unwrap_or_default();
    let mut earlier = Vec::new();
    let mut subcases = Vec::new();
    for factor in factors.iter().sorted_by_cached_key(|factor| rank(factor, case)) {
        if !case.rules_out(&[factor], budget)? {
            subcases.push(subcase(rest.clone(), [&earlier[..], &[Assumption::Zero(factor.clone())]].concat()));
        }
        earlier.push(Assumption::NonZero(factor.clone()));
    }
    if subcases.is_empty() {
        return Err(Halt::Contradiction(Contradiction::CannotVanish(Poly::clone(&equation.poly))));
    }
    branch(subcases)
}
