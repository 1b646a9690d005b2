//! Families of solutions, kept as the chain of substitutions that found them.

use std::rc::Rc;

use num_traits::Zero;

use super::substitution::Substitution;
use crate::algebra::{Poly, Rational, Var};

/// Solutions with free parameters. Each substitution uses only parameters and the unknowns of later
/// ones, so numbers are put in from last to first and the long formulas are never needed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub(super) free: Vec<Var>,
    pub(super) chain: Vec<Rc<Substitution>>,
    pub(super) nonzero: Vec<Poly>,
}

/// Why values of the parameters give no member of a family.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Excluded {
    /// The denominator in this formula is zero.
    Denominator(Rc<Substitution>),
    /// This must not be zero, but is.
    Inequality(Poly),
}

impl Family {
    /// `None` unless the chain is triangular and everything lies within the first `unknowns` unknowns.
    pub(crate) fn new(unknowns: usize, chain: Vec<Rc<Substitution>>, nonzero: Vec<Poly>) -> Option<Self> {
        let mut is_free = vec![true; unknowns];
        for substitution in &chain {
            let was_free = std::mem::take(is_free.get_mut(substitution.var.index())?);
            let mut used = substitution.numerator.vars().iter().chain(substitution.denominator.vars());
            if !was_free || !used.all(|var| is_free.get(var.index()) == Some(&true)) {
                return None;
            }
        }
        let free = (0..=u16::MAX).zip(is_free).filter(|&(_, is_free)| is_free).map(|(index, _)| Var(index)).collect();
        let is_within = nonzero.iter().flat_map(Poly::vars).all(|var| var.index() < unknowns);
        is_within.then_some(Self { free, chain, nonzero })
    }

    /// The free parameters, in ascending order.
    pub fn free(&self) -> &[Var] {
        &self.free
    }

    /// The system's unknowns and any new parameters.
    pub(crate) fn unknowns(&self) -> usize {
        self.free.len() + self.chain.len()
    }

    /// The work of computing one member.
    pub(crate) fn evaluation_work(&self) -> u64 {
        self.chain.iter().map(|link| 50 * (link.numerator.term_count() + link.denominator.term_count()) as u64).sum()
    }

    pub(super) fn with_nonzero(&self, nonzero: Vec<Poly>) -> Self {
        Self { free: self.free.clone(), chain: self.chain.clone(), nonzero }
    }

    pub(crate) fn chain(&self) -> &[Rc<Substitution>] {
        &self.chain
    }

    /// The inequalities, in any of the unknowns.
    pub(crate) fn nonzero(&self) -> &[Poly] {
        &self.nonzero
    }

    /// The value of every unknown, given one for each [free parameter](Self::free).
    ///
    /// # Panics
    /// If there are fewer values than parameters.
    pub fn member(&self, parameters: &[Rational]) -> Result<Vec<Rational>, Excluded> {
        let (values, excluded) = self.partial_member(&parameters.iter().cloned().map(Some).collect::<Vec<_>>());
        match excluded {
            Some(excluded) => Err(excluded),
            None => Ok(values.into_iter().map(|value| value.expect("a value for each parameter")).collect()),
        }
    }

    /// The values that follow from those parameters that are given, and the first objection to them.
    pub(crate) fn partial_member(&self, parameters: &[Option<Rational>]) -> (Vec<Option<Rational>>, Option<Excluded>) {
        let mut values = vec![None; self.unknowns()];
        for (var, value) in self.free.iter().zip(parameters) {
            values[var.index()].clone_from(value);
        }
        let mut excluded = None;
        for substitution in self.chain.iter().rev() {
            let Some(denominator) = value_at(&substitution.denominator, &values) else { continue };
            if denominator.is_zero() {
                excluded.get_or_insert_with(|| Excluded::Denominator(substitution.clone()));
            } else {
                values[substitution.var.index()] =
                    value_at(&substitution.numerator, &values).map(|value| value / denominator);
            }
        }
        let broken = || self.nonzero.iter().find(|poly| value_at(poly, &values).is_some_and(|value| value.is_zero()));
        let excluded = excluded.or_else(|| broken().cloned().map(Excluded::Inequality));
        (values, excluded)
    }
}

fn value_at(poly: &Poly, values: &[Option<Rational>]) -> Option<Rational> {
    let is_known = poly.vars().iter().all(|var| values[var.index()].is_some());
    is_known.then(|| poly.evaluate(|var| values[var.index()].clone().unwrap_or_default()))
}
