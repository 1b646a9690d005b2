//! What a factorisation tells: rational roots, and squares.

use crate::algebra::{Budget, Int, Overrun, Poly, Rational, Var};

/// A non-zero polynomial as `number · root² · Π odd`.
pub(crate) struct SquareParts {
    pub number: Int,
    pub root: Poly,
    /// Distinct and irreducible.
    pub odd: Vec<Poly>,
}

impl SquareParts {
    /// The polynomial without `root²`.
    pub fn core(&self, budget: &Budget) -> Result<Poly, Overrun> {
        Ok(Poly::product(&self.odd, budget)?.scaled(&self.number))
    }
}

impl Poly {
    /// Those of a non-zero polynomial in `var` alone, each once.
    pub(crate) fn rational_roots(&self, var: Var, budget: &Budget) -> Result<Vec<Rational>, Overrun> {
        let root = |linear: &Self| {
            Rational::new(-linear.coefficient_of(var, 0).content(), linear.coefficient_of(var, 1).content())
        };
        budget.spend(2000)?;
        let factors = self.factor(budget)?.factors;
        Ok(factors.iter().filter(|(factor, _)| factor.degree(var) == 1).map(|(factor, _)| root(factor)).collect())
    }

    pub(crate) fn square_parts(&self, budget: &Budget) -> Result<SquareParts, Overrun> {
        budget.spend(1000)?;
        let found = self.factor(budget)?;
        let mut parts = SquareParts { number: found.content, root: Self::one(), odd: Vec::new() };
        for (factor, power) in found.factors {
            parts.root = parts.root.times(&factor.pow((power / 2) as u16, budget)?, budget)?;
            parts.odd.extend((power % 2 == 1).then_some(factor));
        }
        Ok(parts)
    }

    /// The polynomial whose square this is, if there is one.
    pub(crate) fn square_root(&self, budget: &Budget) -> Result<Option<Self>, Overrun> {
        if self.is_zero() {
            return Ok(Some(Self::zero()));
        }
        let Some(number) = self.content().square_root() else { return Ok(None) };
        if self.degrees().any(|(_, degree)| degree % 2 == 1) {
            return Ok(None);
        }
        let parts = self.square_parts(budget)?;
        Ok(parts.odd.is_empty().then(|| parts.root.scaled(&number)))
    }
}
