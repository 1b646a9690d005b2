//! Changes of variables in one polynomial, and the sums that linear algebra asks for.

use itertools::Itertools;

use super::{Int, Poly, Term, Var};
use crate::algebra::{Budget, Overrun, Rational};

impl Poly {
    /// The unknowns of any of these polynomials, in ascending order.
    pub(crate) fn vars_of<'a>(polys: impl IntoIterator<Item = &'a Self>) -> Vec<Var> {
        polys.into_iter().flat_map(Self::vars).copied().sorted().dedup().collect()
    }

    /// An unknown beyond all that these polynomials have.
    pub(crate) fn spare_var<'a>(polys: impl IntoIterator<Item = &'a Self>) -> Var {
        Var(polys.into_iter().filter_map(|poly| poly.vars.last()).map(|var| var.0 + 1).max().unwrap_or(0))
    }

    pub(crate) fn power_of(var: Var, exponent: u16) -> Self {
        Self::from_terms([(1.into(), vec![(var, exponent)])])
    }

    /// Σ weightᵢ·polyᵢ.
    pub(crate) fn combination(weights: &[Int], polys: &[Self]) -> Self {
        weights.iter().zip(polys).fold(Self::zero(), |sum, (weight, poly)| &sum + &poly.scaled(weight))
    }

    /// Σ leftᵢ·rightᵢ.
    pub(crate) fn dot(left: &[Self], right: &[Self], budget: &Budget) -> Result<Self, Overrun> {
        let pairs = left.iter().zip(right).filter(|(left, right)| !left.is_zero() && !right.is_zero());
        budget.spend(60)?;
        Self::sum_of_products(&pairs.map(|(left, right)| [left, right]).collect_vec(), budget)
    }

    pub(crate) fn product<'a>(factors: impl IntoIterator<Item = &'a Self>, budget: &Budget) -> Result<Self, Overrun> {
        factors.into_iter().try_fold(Self::one(), |product, factor| product.times(factor, budget))
    }

    /// The total degree in these unknowns alone.
    pub(crate) fn degree_in(&self, vars: &[Var]) -> u32 {
        let degree = |term: Term<'_>| vars.iter().map(|&var| u32::from(term.exponent(var))).sum();
        self.terms().map(degree).max().unwrap_or(0)
    }

    /// Each term filled up with powers of `filler`, which has weight 1, to the greatest weight of any.
    pub(crate) fn homogenised(&self, weights: &[(Var, u16)], filler: Var) -> Result<Self, Overrun> {
        let weight = |term: &Term<'_>| -> u64 {
            weights.iter().map(|&(var, weight)| u64::from(term.exponent(var)) * u64::from(weight)).sum()
        };
        let greatest = self.terms().map(|term| weight(&term)).max().unwrap_or(0);
        let filled = |term: Term<'_>| {
            let gap = u16::try_from(greatest - weight(&term)).map_err(|_| Overrun::Degree)?;
            Ok((term.coefficient.clone(), term.powers().chain([(filler, gap)]).collect()))
        };
        Ok(Self::from_terms(self.terms().map(filled).collect::<Result<Vec<_>, Overrun>>()?))
    }

    /// With all of `vars` replaced by their `values` at once.
    pub(crate) fn composed(&self, vars: &[Var], values: &[Self], budget: &Budget) -> Result<Self, Overrun> {
        let Some(place) = vars.iter().position(|&var| self.degree(var) > 0) else { return Ok(self.clone()) };
        let mut result = Self::zero();
        for coefficient in self.coefficients_of(vars[place]).iter().rev() {
            budget.spend(80 + 4 * (result.term_count() + coefficient.term_count()) as u64)?;
            let inner = coefficient.composed(&vars[place + 1..], &values[place + 1..], budget)?;
            result = &result.times(&values[place], budget)? + &inner;
        }
        Ok(result)
    }

    /// A positive multiple of this polynomial at `var = value`.
    pub(crate) fn at(&self, var: Var, value: &Rational, budget: &Budget) -> Result<Self, Overrun> {
        budget.spend(100 * u64::from(self.degree(var)))?;
        self.substitute(var, &Self::constant(value.numer().clone()), &Self::constant(value.denom().clone()), budget)
    }

    /// The value when `vars`, which include all its unknowns, have these `values`.
    pub(crate) fn value_at(&self, vars: &[Var], values: &[Rational]) -> Rational {
        self.evaluate(|var| {
            vars.iter().position(|&other| other == var).map(|at| values[at].clone()).unwrap_or_default()
        })
    }
}
