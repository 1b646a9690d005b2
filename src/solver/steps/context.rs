//! What a step is given beside its case.

use std::rc::Rc;

use crate::algebra::{Budget, Poly, Var};
use crate::solver::case::{Case, Equation};
use crate::solver::system::System;

/// What the user has picked for a step to work on. The step picks the rest.
#[derive(Clone, Default)]
pub(crate) struct Choice {
    /// By its place in the case.
    pub equation: Option<usize>,
    pub var: Option<Var>,
    pub expression: Option<Poly>,
}

pub(in crate::solver) struct Context<'a> {
    pub system: &'a System,
    pub choice: &'a Choice,
    pub budget: &'a Budget,
}

impl Context<'_> {
    /// The equations that the step may work on.
    pub(super) fn equations(&self, case: &Case) -> Vec<Equation> {
        let is_chosen = |place: usize| self.choice.equation.is_none_or(|chosen| chosen == place);
        case.equations.iter().enumerate().filter(|(place, _)| is_chosen(*place)).map(|pair| pair.1.clone()).collect()
    }

    /// Those that no geometric step has worked on yet.
    pub(super) fn untreated(&self, case: &Case) -> Vec<Rc<Poly>> {
        self.equations(case)
            .into_iter()
            .map(|equation| equation.poly)
            .filter(|poly| !case.treated.contains(poly))
            .collect()
    }

    pub(super) fn admits(&self, case: &Case, equation: &Rc<Poly>, var: Var) -> bool {
        let is_at = |place: usize| case.equations.get(place).is_some_and(|other| Rc::ptr_eq(&other.poly, equation));
        !case.fixed.contains(&var)
            && self.choice.equation.is_none_or(is_at)
            && self.choice.var.is_none_or(|chosen| chosen == var)
    }
}
