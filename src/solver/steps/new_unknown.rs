//! Step 110: an expression A·u + B of the user's becomes a new unknown, in place of u. The case A = 0 keeps u.

use super::attempt::{change_variables, scope};
use super::context::Context;
use super::progress::StepResult;
use crate::algebra::{Poly, Var};
use crate::geometry::{Change, Formula};
use crate::solver::case::Case;

const ARGUMENT: &str = "Your expression becomes a new unknown, in place of one in which it is linear.";

pub(super) fn apply(case: &mut Case, &Context { system, choice, budget }: &Context<'_>) -> StepResult {
    let Some(expression) = &choice.expression else { return Ok(None) };
    let is_eliminated = |var: &Var| case.chain.iter().any(|link| link.var == *var);
    if expression.vars().iter().any(is_eliminated) || case.unknowns >= system.most_unknowns() {
        return Ok(None);
    }
    let is_fit = |&var: &Var| expression.degree(var) == 1 && choice.var.is_none_or(|chosen| chosen == var);
    let linear = scope(case).unknowns(expression).into_iter().filter(is_fit);
    let Some(var) = linear.min_by_key(|&var| expression.coefficient_of(var, 1).total_degree()) else { return Ok(None) };
    let (new, slope) = (scope(case).new_var(0), expression.coefficient_of(var, 1));
    let change = Change {
        new: vec![Formula::new(new, expression.clone(), Poly::one())],
        old: vec![Formula::new(var, &Poly::var(new) - &expression.coefficient_of(var, 0), slope.clone())],
        exceptions: vec![vec![slope]],
        linear: None,
    };
    change_variables(case, Vec::new(), &change, ARGUMENT, budget)
}
