//! The choice of an equation and an unknown to solve it for, shared by the two substitution steps.

use std::rc::Rc;

use super::context::Context;
use crate::algebra::{Overrun, Poly, Var};
use crate::solver::case::Case;

/// Each equation with each unknown in which it is linear. The shortest equation comes first, then the
/// shortest coefficient, then the unknown that fewest equations contain.
pub(super) fn choices(case: &Case, context: &Context<'_>) -> Result<Vec<(Rc<Poly>, Var)>, Overrun> {
    let polys = || case.equations.iter().map(|equation| &equation.poly);
    // The general strategy first takes the unknowns that stand in no product, which raises no degree.
    let in_products: Vec<Var> = if case.parameters.is_empty() {
        Vec::new()
    } else {
        let in_product =
            |poly: &Poly, var| poly.terms().any(|term| term.exponent(var) > 0 && term.powers().nth(1).is_some());
        polys().flat_map(|poly| poly.vars().iter().copied().filter(|&var| in_product(poly, var))).collect()
    };
    let mut choices = Vec::new();
    for poly in polys() {
        context.budget.spend_loops(&[poly.term_count(), poly.vars().len()])?;
        for (var, _) in poly.degrees().filter(|&(var, degree)| degree == 1 && context.admits(case, poly, var)) {
            let occurrences = polys().filter(|other| other.degree(var) > 0).count();
            let rank = (in_products.contains(&var), poly.term_count(), poly.terms_with(var, 1), occurrences);
            choices.push((rank, poly.clone(), var));
        }
    }
    // A parameter is eliminated only by an equation in parameters alone, or when nothing else can be.
    let is_parameter = |var: &Var| case.parameters.contains(var);
    let keeps_linear = |(_, poly, var): &(_, Rc<Poly>, Var)| !is_parameter(var) || poly.vars().iter().all(is_parameter);
    if choices.iter().any(keeps_linear) {
        choices.retain(keeps_linear);
    }
    choices.sort_by_key(|choice| choice.0);
    Ok(choices.into_iter().map(|(_, poly, var)| (poly, var)).collect())
}
