//! What a case knows not to be zero.

use std::rc::Rc;

use super::event::Contradiction;
use super::substitution::Substitution;
use crate::algebra::{Budget, Overrun, Poly};

/// A known factor that a substitution would blow up beyond about this many terms is forgotten: it is
/// unlikely to divide an equation, and dear to keep. The assumption behind it still holds for the family.
const LARGEST_KEPT: u64 = 20_000;

/// Why work on a case cannot go on.
pub(super) enum Halt {
    Contradiction(Contradiction),
    Overrun(Overrun),
}

impl From<Overrun> for Halt {
    fn from(overrun: Overrun) -> Self {
        Self::Overrun(overrun)
    }
}

#[derive(Clone, Default)]
pub(super) struct Inequalities {
    /// As they were assumed, in the unknowns of that moment.
    assumed: Vec<Rc<Poly>>,
    /// Irreducible consequences in the present unknowns.
    factors: Vec<Known>,
}

#[derive(Clone)]
struct Known {
    factor: Rc<Poly>,
    origin: Rc<Poly>,
}

impl Inequalities {
    pub fn assumed(&self) -> impl Iterator<Item = &Poly> {
        self.assumed.iter().map(Rc::as_ref)
    }

    pub fn assume(&mut self, poly: &Poly, budget: &Budget) -> Result<(), Halt> {
        let origin = Rc::new(poly.primitive());
        if self.learn(poly, &origin, budget)? {
            self.assumed.push(origin);
        }
        Ok(())
    }

    /// Whether `poly` had a factor that was not known yet.
    fn learn(&mut self, poly: &Poly, origin: &Rc<Poly>, budget: &Budget) -> Result<bool, Halt> {
        if poly.is_zero() {
            return Err(Halt::Contradiction(Contradiction::Vanishes(Poly::clone(origin))));
        }
        let factors = self.strip(poly, budget)?.factor(budget)?.factors;
        let is_new = !factors.is_empty();
        self.factors
            .extend(factors.into_iter().map(|(factor, _)| Known { factor: Rc::new(factor), origin: origin.clone() }));
        Ok(is_new)
    }

    /// `poly` without its content and its factors that are known not to be zero.
    pub fn strip(&self, poly: &Poly, budget: &Budget) -> Result<Poly, Overrun> {
        budget.spend((poly.term_count() + self.factors.len()) as u64)?;
        let mut rest = poly.primitive();
        for known in &self.factors {
            rest.remove_powers_of(&known.factor, budget)?;
        }
        Ok(rest)
    }

    pub fn prove_nonzero(&self, poly: &Poly, budget: &Budget) -> Result<bool, Overrun> {
        Ok(self.strip(poly, budget)?.is_one())
    }

    pub fn substitute(&mut self, substitution: &Substitution, budget: &Budget) -> Result<(), Halt> {
        let mut affected: Vec<Known> =
            self.factors.extract_if(.., |known| known.factor.degree(substitution.var) > 0).collect();
        affected.retain(|known| substitution.growth(&known.factor) <= LARGEST_KEPT);
        for known in affected {
            self.learn(&substitution.apply(&known.factor, budget)?, &known.origin, budget)?;
        }
        Ok(())
    }
}
