//! A family of homogeneous equations as a scale times polynomials, the way Euclid wrote Pythagorean triples.

use std::rc::Rc;

use super::family::Family;
use super::substitution::Substitution;
use crate::algebra::{Budget, Overrun, Poly, Var};

impl Family {
    /// The same solutions with the free `scale` = k·D, where k is a new parameter and D the common denominator of the first
    /// `given` unknowns. No member has D = 0. `None` if there is no denominator to clear.
    pub(super) fn cleared(&self, scale: Var, given: usize, budget: &Budget) -> Result<Option<Self>, Overrun> {
        let mut values = self.expand(budget)?.values;
        values.retain(|(var, value)| var.index() < given && value.numerator().degree(scale) > 0);
        // A value with a higher power of the scale may need nothing more.
        values.sort_by_key(|(_, value)| value.numerator().degree(scale));
        let mut common = Poly::one();
        for (_, value) in values.iter().filter(|(_, value)| value.denominator().degree(scale) == 0) {
            let covered = common.pow(value.numerator().degree(scale), budget)?.gcd(value.denominator(), budget)?;
            common = common.times(&value.denominator().without_factor(&covered, budget)?, budget)?;
        }
        if common.is_constant() {
            return Ok(None);
        }
        let new = Poly::var(Var(self.unknowns() as u16));
        let link = Rc::new(Substitution::new(scale, &common.times(&new, budget)?, &Poly::one()));
        Ok(Self::new(self.unknowns() + 1, [self.chain(), &[link]].concat(), self.nonzero().to_vec()))
    }
}
