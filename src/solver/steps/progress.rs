//! What a step gives back, and the usual ways to get there.

use std::rc::Rc;

use crate::algebra::{Budget, Poly, Rational, Var};
use crate::solver::case::Case;
use crate::solver::event::{Assumption, Happening, Origin};
use crate::solver::inequalities::Halt;
use crate::solver::substitution::Substitution;

/// `None` when the step does not apply.
pub(in crate::solver) type StepResult = Result<Option<Progress>, Halt>;

pub(in crate::solver) enum Progress {
    Made(Happening),
    /// The happening gets its list of subcases once these are numbered.
    Divided(Vec<Subcase>, Happening),
}

/// A case to be opened later, and what sets it apart from its parent.
pub(in crate::solver) struct Subcase {
    pub case: Case,
    pub assumptions: Vec<Assumption>,
    /// Made after the assumptions, which keep their denominators from being zero.
    pub substitutions: Vec<Rc<Substitution>>,
}

pub(super) fn subcase(case: Case, assumptions: Vec<Assumption>) -> Subcase {
    Subcase { case, assumptions, substitutions: Vec::new() }
}

/// The subcase in which `vars` have these values.
pub(super) fn at_point(case: &Case, vars: &[Var], values: &[Rational]) -> Subcase {
    let zero = |(&var, value): (&Var, &Rational)| {
        &Poly::var(var).scaled(value.denom()) - &Poly::constant(value.numer().clone())
    };
    let zeros: Vec<Poly> = vars.iter().zip(values).map(zero).collect();
    let substitutions = zeros.iter().zip(vars).map(|(zero, &var)| Rc::new(Substitution::solving(zero, var))).collect();
    Subcase { case: case.clone(), assumptions: zeros.into_iter().map(Assumption::Zero).collect(), substitutions }
}

pub(super) fn branch(subcases: Vec<Subcase>) -> StepResult {
    Ok(Some(Progress::Divided(subcases, Happening::Branched(Vec::new()))))
}

/// Replaces equations by others with the same solutions.
pub(super) fn rewrite(case: &mut Case, removed: Vec<Rc<Poly>>, mut added: Vec<Poly>, budget: &Budget) -> StepResult {
    for poly in &removed {
        case.remove(poly);
    }
    added.retain(|poly| !poly.is_zero());
    for poly in &added {
        case.add(poly, None, budget)?;
    }
    Ok(Some(Progress::Made(Happening::Rewritten { removed, added })))
}

/// The case with `equations` in place of `replaced`, unless that is seen at once to have no solution. A step
/// that may lose solutions must not close a case, as that would pass for a proof.
pub(super) fn narrowed(
    case: &Case,
    replaced: &Poly,
    equations: &[Poly],
    budget: &Budget,
) -> Result<Option<Case>, Halt> {
    let mut trial = case.clone();
    trial.remove(replaced);
    trial.origin = trial.origin.map(|origin| Origin { is_split: true, ..origin });
    let assume = |poly: &Poly| trial.assume(&Assumption::Zero(poly.clone()), budget);
    match equations.iter().try_for_each(assume).and_then(|()| trial.tidy(budget)) {
        Ok(()) => Ok(Some(trial)),
        Err(Halt::Contradiction(_)) => Ok(None),
        Err(overrun) => Err(overrun),
    }
}
