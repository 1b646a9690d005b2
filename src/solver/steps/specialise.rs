//! Step 94: gives one unknown of a large system a value. Like a splitting, it spends a parameter to buy
//! progress: the equations shrink to a fraction, and no degree grows.

use std::rc::Rc;

use itertools::Itertools;

use super::context::Context;
use super::progress::{Progress, StepResult};
use crate::algebra::{Poly, Random, Var};
use crate::solver::case::Case;
use crate::solver::event::Happening;
use crate::solver::inequalities::Halt;
use crate::solver::substitution::Substitution;

/// Smaller systems are left to the other steps, unless the user names the unknown.
const LARGE_TERMS: usize = 3000;
/// The unknowns to keep beyond one for each equation, for splittings to use.
const SPARE: usize = 4;
const MAGNITUDE: u32 = 9;
const TRIES: usize = 8;

pub(super) fn apply(case: &mut Case, &Context { choice, budget, .. }: &Context<'_>) -> StepResult {
    let polys = case.polys();
    let vars: Vec<Var> =
        polys.iter().flat_map(|poly| poly.vars()).copied().unique().filter(|var| !case.fixed.contains(var)).collect();
    let is_worth_it = case.size().terms > LARGE_TERMS && vars.len() > polys.len() + SPARE;
    // The unknown of highest degree is the least likely to be solved for.
    let weight = |&var: &Var| polys.iter().map(|poly| usize::from(poly.degree(var))).sum::<usize>();
    let is_chosen = |&var: &Var| choice.var.map_or(is_worth_it, |chosen| chosen == var);
    let Some(var) = vars.into_iter().filter(is_chosen).max_by_key(weight) else { return Ok(None) };

    let mut random = Random::new(case.chain.len() as u64);
    for _ in 0..TRIES {
        let substitution = Rc::new(Substitution::new(var, &Poly::constant(random.nonzero(MAGNITUDE)), &Poly::one()));
        let mut trial = case.clone();
        match trial.substitute(&substitution, budget).and_then(|()| trial.tidy(budget)) {
            Ok(()) => {
                *case = trial;
                return Ok(Some(Progress::Made(Happening::Specialised(substitution))));
            }
            Err(Halt::Contradiction(_)) => {}
            Err(overrun) => return Err(overrun),
        }
    }
    Ok(None)
}
