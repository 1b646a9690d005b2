//! What a case knows not to be zero.

use std::rc::Rc;

use super::event::Contradiction;
use super::substitution::Substitution;
use crate::algebra::{Budget, Overrun, Poly};

/// A known factor that a substitution would blow up beyond about this many terms is forgotten: it is
/// unlikely to divide an equation, and dear to keep. The assumption behind it still holds for the family.
const LARGEST_KEPT: u64 = 20_000;
/// OR-inequalities are collected from factors of up to this many terms. Longer ones hardly ever apply.
const LARGEST_COLLECTED: usize = 8;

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
pub(crate) struct Inequalities {
    /// As they were assumed, in the unknowns of that moment.
    pub(super) assumed: Vec<Rc<Poly>>,
    /// Irreducible consequences in the present unknowns.
    pub(super) factors: Vec<KnownFactor>,
    /// The OR-inequalities that were assumed and are not settled yet.
    pub(super) alternatives: Vec<Rc<Alternatives>>,
}

#[derive(Clone)]
pub(super) struct KnownFactor {
    pub factor: Rc<Poly>,
    pub origin: Rc<Poly>,
    /// As the factor is not zero, neither are all its coefficients by the powers of any one unknown.
    pub collected: Rc<[Vec<Poly>]>,
}

/// Polynomials of which at least one is not zero.
pub(super) struct Alternatives {
    pub members: Vec<Poly>,
    pub origin: Rc<Poly>,
}

/// Over ℚ this is zero exactly when all of the polynomials are.
pub(super) fn sum_of_squares(polys: &[Poly], budget: &Budget) -> Result<Poly, Overrun> {
    polys.iter().try_fold(Poly::zero(), |sum, poly| Ok(&sum + &poly.times(poly, budget)?))
}

fn coefficient_lists(factor: &Poly) -> Rc<[Vec<Poly>]> {
    let is_useful = (2..=LARGEST_COLLECTED).contains(&factor.term_count()) && factor.total_degree() > 1;
    if !is_useful {
        return Rc::default();
    }
    let lists = factor.vars().iter().map(|&var| {
        factor.coefficients_of(var).iter().filter(|poly| !poly.is_zero()).map(Poly::primitive).collect::<Vec<_>>()
    });
    lists.filter(|list| !list.iter().any(Poly::is_constant)).collect()
}

fn vanishes_with(poly: &Poly, zeros: &[&Poly], budget: &Budget) -> Result<bool, Overrun> {
    for zero in zeros {
        if poly.divided_by(zero, budget)?.is_some() {
            return Ok(true);
        }
    }
    Ok(poly.is_zero())
}

impl Inequalities {
    /// Everything that must not be zero, with each OR-inequality as one polynomial.
    pub(super) fn conditions(&self, budget: &Budget) -> Result<Vec<Poly>, Overrun> {
        let joined = self.alternatives.iter().map(|open| sum_of_squares(&open.members, budget));
        self.assumed.iter().map(|poly| Ok(Poly::clone(poly))).chain(joined).collect()
    }

    pub fn factors(&self) -> impl Iterator<Item = &Poly> {
        self.factors.iter().map(|known| known.factor.as_ref())
    }

    /// The OR-inequalities, assumed and collected, each with the inequality that it comes from.
    pub fn alternatives(&self) -> impl Iterator<Item = (&[Poly], &Poly)> {
        let collected =
            self.factors.iter().flat_map(|known| known.collected.iter().map(|list| (&list[..], &*known.origin)));
        self.alternatives.iter().map(|open| (&open.members[..], &*open.origin)).chain(collected)
    }

    pub(super) fn assume(&mut self, poly: &Poly, budget: &Budget) -> Result<(), Halt> {
        let origin = Rc::new(poly.primitive());
        if self.learn(poly, &origin, budget)? {
            self.assumed.push(origin);
        }
        Ok(())
    }

    pub(super) fn assume_one_of(&mut self, members: &[Poly], budget: &Budget) -> Result<(), Overrun> {
        let origin = Rc::new(sum_of_squares(members, budget)?);
        self.alternatives.push(Rc::new(Alternatives { members: members.to_vec(), origin }));
        Ok(())
    }

    /// Whether `poly` had a factor that was not known yet.
    fn learn(&mut self, poly: &Poly, origin: &Rc<Poly>, budget: &Budget) -> Result<bool, Halt> {
        if poly.is_zero() {
            return Err(Halt::Contradiction(Contradiction::Vanishes(Poly::clone(origin))));
        }
        let factors = self.strip(poly, budget)?.factor(budget)?.factors;
        let is_new = !factors.is_empty();
        for (factor, _) in factors {
            self.factors.push(KnownFactor {
                collected: coefficient_lists(&factor),
                factor: Rc::new(factor),
                origin: origin.clone(),
            });
        }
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

    pub(super) fn prove_nonzero(&self, poly: &Poly, budget: &Budget) -> Result<bool, Overrun> {
        Ok(self.strip(poly, budget)?.is_one())
    }

    /// An OR-inequality that would fail if these primitive polynomials were all zero.
    pub(super) fn broken_by(&self, zeros: &[&Poly], budget: &Budget) -> Result<Option<&Poly>, Overrun> {
        'lists: for (members, origin) in self.alternatives() {
            budget.spend(zeros.len() as u64)?;
            for member in members {
                if !vanishes_with(member, zeros, budget)? {
                    continue 'lists;
                }
            }
            return Ok(Some(origin));
        }
        Ok(None)
    }

    /// Simplifies the OR-inequalities, given that `zeros` are zero. True if one became a plain inequality.
    pub(super) fn settle(&mut self, zeros: &[&Poly], budget: &Budget) -> Result<bool, Halt> {
        if let Some(broken) = self.broken_by(zeros, budget)? {
            return Err(Halt::Contradiction(Contradiction::Vanishes(broken.clone())));
        }
        let mut has_learnt = false;
        for open in std::mem::take(&mut self.alternatives) {
            let mut members = Vec::new();
            for member in &open.members {
                let member = self.strip(member, budget)?;
                if !vanishes_with(&member, zeros, budget)? && !members.contains(&member) {
                    members.push(member);
                }
            }
            match &members[..] {
                [] => return Err(Halt::Contradiction(Contradiction::Vanishes(Poly::clone(&open.origin)))),
                _ if members.iter().any(Poly::is_one) => {}
                [last] => {
                    self.assume(last, budget)?;
                    has_learnt = true;
                }
                _ => self.alternatives.push(Rc::new(Alternatives { members, origin: open.origin.clone() })),
            }
        }
        Ok(has_learnt)
    }

    pub(super) fn substitute(&mut self, substitution: &Substitution, budget: &Budget) -> Result<(), Halt> {
        let mut affected: Vec<KnownFactor> =
            self.factors.extract_if(.., |known| known.factor.degree(substitution.var) > 0).collect();
        affected.retain(|known| substitution.growth(&known.factor) <= LARGEST_KEPT);
        for known in affected {
            self.learn(&substitution.apply(&known.factor, budget)?, &known.origin, budget)?;
        }
        for open in &mut self.alternatives {
            let members = open.members.iter().map(|member| substitution.apply(member, budget));
            *open = Rc::new(Alternatives { members: members.collect::<Result<_, _>>()?, origin: open.origin.clone() });
        }
        Ok(())
    }
}
