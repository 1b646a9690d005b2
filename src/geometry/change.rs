//! Changes of variables that can be undone, so that they keep rational points rational in both directions.

use itertools::Itertools;
use num_traits::Zero;

use crate::algebra::{Budget, Int, Overrun, Poly, RationalFunction, Var, kernel};

/// `var = numerator / denominator`.
#[derive(Clone)]
pub struct Formula {
    pub var: Var,
    pub numerator: Poly,
    pub denominator: Poly,
}

impl Formula {
    pub fn new(var: Var, numerator: Poly, denominator: Poly) -> Self {
        Self { var, numerator, denominator }
    }

    pub fn of(var: Var, value: &RationalFunction) -> Self {
        Self::new(var, value.numerator().clone(), value.denominator().clone())
    }

    pub fn in_lowest_terms(var: Var, numerator: &Poly, denominator: &Poly, budget: &Budget) -> Result<Self, Overrun> {
        Ok(Self::of(var, &RationalFunction::new(numerator, denominator, budget)?))
    }
}

/// The names that a change may use.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    /// These are never replaced.
    pub parameters: &'a [Var],
    /// The index of the first new unknown.
    pub first_new: usize,
}

impl Scope<'_> {
    pub fn new_var(&self, number: usize) -> Var {
        Var((self.first_new + number) as u16)
    }

    /// The unknowns of `poly` that may be replaced.
    pub fn unknowns(&self, poly: &Poly) -> Vec<Var> {
        poly.vars().iter().copied().filter(|var| !self.parameters.contains(var)).collect()
    }
}

#[derive(Clone, Default)]
pub struct Change {
    /// What each new unknown stands for.
    pub new: Vec<Formula>,
    /// The substitutions, in order. Outside the exceptions no denominator is 0 at a solution.
    pub old: Vec<Formula>,
    /// Where it cannot be undone: the first of a list is 0, and then the others are too.
    pub exceptions: Vec<Vec<Poly>>,
    /// The unknown in which it makes an equation linear.
    pub linear: Option<Var>,
}

impl Change {
    /// `poly` in the new unknowns, without the factors that are 0 only at the exceptions.
    pub(super) fn applied(&self, poly: &Poly, budget: &Budget) -> Result<Poly, Overrun> {
        let image = |poly: &Poly| {
            self.old
                .iter()
                .try_fold(poly.clone(), |poly, one| poly.substitute(one.var, &one.numerator, &one.denominator, budget))
        };
        let mut rest = image(poly)?.primitive();
        let exceptions = self.exceptions.iter().map(|zeros| &zeros[0]);
        for nonzero in
            exceptions.chain(self.old.iter().map(|one| &one.denominator)).filter(|poly| !poly.is_constant()).unique()
        {
            budget.spend(1000)?;
            for (factor, _) in image(nonzero)?.factor(budget)?.factors {
                rest.remove_powers_of(&factor, budget)?;
            }
        }
        Ok(rest)
    }

    /// The substitutions that put the linear `forms` in the proportion of `values`. There is one more of each than of
    /// `vars`. `None` if the forms are dependent.
    pub(super) fn solving(
        vars: &[Var],
        forms: &[Poly],
        values: &[Poly],
        budget: &Budget,
    ) -> Result<Option<Vec<Formula>>, Overrun> {
        // The relations between the forms and the coordinates give each coordinate in terms of the forms.
        let size = forms.len();
        let coordinates = vars.iter().map(|&var| Poly::var(var)).chain([Poly::one()]);
        let all = forms.iter().cloned().chain(coordinates).collect_vec();
        let constant = |poly: &Poly| vars.iter().fold(poly.clone(), |rest, &var| rest.coefficient_of(var, 0)).content();
        let mut rows: Vec<Vec<Int>> =
            vars.iter().map(|&var| all.iter().map(|poly| poly.coefficient_of(var, 1).content()).collect()).collect();
        rows.push(all.iter().map(constant).collect());
        let relations = kernel(&rows, 2 * size, budget)?;
        if relations[0][size].is_zero() {
            return Ok(None);
        }
        let value = |place: usize| Poly::combination(&relations[place][..size], values);
        let scale = |place: usize| &relations[place][size + place];
        let formula = |(place, &var): (usize, &Var)| {
            Formula::new(var, value(place).scaled(scale(size - 1)), value(size - 1).scaled(scale(place)))
        };
        Ok(Some(vars.iter().enumerate().map(formula).collect()))
    }
}
