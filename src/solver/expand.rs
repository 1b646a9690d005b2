//! A family written out in its free parameters alone.

use std::collections::BTreeSet;

use super::family::Family;
use crate::algebra::{Budget, Int, Overrun, Poly, Random, Rational, RationalFunction, Var};

/// Random points to try before proving, at far greater cost, that a family is empty.
const WITNESS_TRIES: u32 = 4;

/// The formulas of a [`Family`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExpandedFamily {
    /// Each unknown that is not free, in ascending order, with its formula in lowest terms.
    pub values: Vec<(Var, RationalFunction)>,
    /// The parameters give a member exactly when none of these irreducible polynomials is zero.
    pub nonzero: Vec<Poly>,
}

impl Family {
    /// Writes the family out. The formulas can be thousands of times longer than the chain.
    pub fn expand(&self, budget: &Budget) -> Result<ExpandedFamily, Overrun> {
        let mut values = Vec::new();
        for (done, first) in self.chain().iter().enumerate() {
            let mut value = RationalFunction::new(&first.numerator, &first.denominator, budget)?;
            for later in &self.chain()[done + 1..] {
                value = value.substitute(later.var, &later.numerator, &later.denominator, budget)?;
            }
            values.push((first.var, value));
        }
        values.sort_by_key(|value| value.0);
        Ok(ExpandedFamily { values, nonzero: self.conditions(budget)? })
    }

    /// The irreducible polynomials in the parameters that must not be zero, the shortest first.
    pub(crate) fn conditions(&self, budget: &Budget) -> Result<Vec<Poly>, Overrun> {
        let mut nonzero = Vec::from_iter(self.follow(self.nonzero(), budget)?);
        nonzero.sort_by_key(Poly::term_count);
        Ok(nonzero)
    }

    /// A member at random parameters, or an inequality that no parameters meet.
    pub(super) fn witness(&self, budget: &Budget) -> Result<Result<Vec<Rational>, &Poly>, Overrun> {
        let mut random = Random::new(0);
        for tries in 1.. {
            let point: Vec<Rational> =
                self.free().iter().map(|_| Int::from(random.nonzero(999 * tries)).into()).collect();
            budget.spend(1000 + self.evaluation_work())?;
            if let Ok(member) = self.member(&point) {
                return Ok(Ok(member));
            }
            if tries == WITNESS_TRIES {
                for poly in self.nonzero() {
                    if self.follow(std::slice::from_ref(poly), budget)?.contains(&Poly::zero()) {
                        return Ok(Err(poly));
                    }
                }
            }
        }
        Err(Overrun::Work)
    }

    /// The irreducible factors that these inequalities turn into along the chain; zero if one vanishes.
    pub(super) fn follow(&self, inequalities: &[Poly], budget: &Budget) -> Result<BTreeSet<Poly>, Overrun> {
        let mut known = BTreeSet::new();
        for poly in inequalities {
            add_factors(&mut known, poly.clone(), budget)?;
        }
        for substitution in self.chain() {
            let affected: Vec<Poly> = known.extract_if(.., |poly| poly.degree(substitution.var) > 0).collect();
            for poly in affected {
                add_factors(&mut known, substitution.apply(&poly, budget)?, budget)?;
            }
        }
        Ok(known)
    }
}

/// Adds the irreducible factors of `poly`, or zero if it is that. Dividing is cheaper than factorising again.
fn add_factors(known: &mut BTreeSet<Poly>, mut poly: Poly, budget: &Budget) -> Result<(), Overrun> {
    if poly.is_zero() {
        known.insert(poly);
        return Ok(());
    }
    for factor in known.iter() {
        poly.remove_powers_of(factor, budget)?;
    }
    known.extend(poly.factor(budget)?.factors.into_iter().map(|(factor, _)| factor));
    Ok(())
}
