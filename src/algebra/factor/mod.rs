//! Complete factorisation over ℚ.
//!
//! Every answer is proven: a factor by exact division, irreducibility by an image in one unknown that
//! keeps the degree and does not split.

mod deflation;
mod degrees;
mod factorisation;
mod hensel;
mod knapsack;
mod multivariate;
mod roots;
mod univariate;

use std::collections::BTreeMap;

use super::modular::{DegreeSplit, Field, Point};
use super::{Budget, Overrun, Poly, Random, Var};
use degrees::PossibleDegrees;
pub use factorisation::Factorisation;
pub(crate) use roots::SquareParts;

/// Modular images to look at before the dearer image over ℤ. An irreducible quadratic passes each with chance ½.
const IRREDUCIBILITY_PROBES: usize = 6;

impl Poly {
    /// The complete factorisation over ℚ.
    pub fn factor(&self, budget: &Budget) -> Result<Factorisation, Overrun> {
        let (powers, rest) = self.primitive().split_monomial();
        let mut found: BTreeMap<Self, u32> =
            powers.into_iter().map(|(var, power)| (Self::var(var), power.into())).collect();
        let mut open = vec![rest];
        while let Some(poly) = open.pop() {
            let Some(main) = main_unknown(&poly) else { continue };
            match split(&poly, main, budget)? {
                Split::Irreducible(factors) => {
                    for factor in factors {
                        *found.entry(factor).or_default() += 1;
                    }
                }
                Split::Parts(parts) => open.extend(parts.iter().map(Poly::primitive)),
                Split::Repeated { radical } => {
                    let mut rest = poly;
                    for (factor, _) in radical.factor(budget)?.factors {
                        let power = rest.remove_powers_of(&factor, budget)?;
                        *found.entry(factor).or_default() += power;
                    }
                }
            }
        }
        let mut factors: Vec<_> = found.into_iter().collect();
        factors.sort_by_key(|(factor, _)| factor.term_count());
        Ok(Factorisation { content: self.content(), factors })
    }
}

enum Split {
    Irreducible(Vec<Poly>),
    Parts(Vec<Poly>),
    /// Some factor is repeated; `radical` has each once.
    Repeated {
        radical: Poly,
    },
}

/// A low degree makes images cheap to factor, and a short leading coefficient is cheap to share out.
fn main_unknown(poly: &Poly) -> Option<Var> {
    let lowest = poly.degrees().map(|(_, degree)| degree).min()?;
    let candidates = poly.degrees().filter(|&(_, degree)| degree == lowest);
    candidates.map(|(var, _)| var).min_by_key(|&var| poly.terms_with(var, lowest))
}

fn split(poly: &Poly, main: Var, budget: &Budget) -> Result<Split, Overrun> {
    let irreducible = || Ok(Split::Irreducible(vec![poly.clone()]));
    budget.spend_loops(&[poly.term_count(), 4 + poly.vars().len() / 2])?;
    let (content, rest) = poly.split_content_in(main, budget)?;
    if !content.is_constant() {
        return Ok(Split::Parts(vec![content, rest]));
    }
    let degree = usize::from(poly.degree(main));
    if degree == 1 {
        return irreducible();
    }
    if let Some(parts) = deflation::parts(poly, main, budget)? {
        return Ok(Split::Parts(parts));
    }

    let mut random = Random::new(0);
    let mut possible = PossibleDegrees::all(degree);
    let mut known_square_free = false;
    for field in Field::descending().take(IRREDUCIBILITY_PROBES) {
        let image = Point::random(field, poly.vars(), &mut random).univariate(poly, main, budget)?;
        budget.spend_loops(&[degree, degree])?;
        if image.degree() < degree || !image.is_square_free() {
            break;
        }
        known_square_free = true;
        if poly.vars().len() == 1 {
            break;
        }
        possible.restrict(DegreeSplit::new(&image, budget)?.degrees());
        if possible.proves_irreducible() {
            return irreducible();
        }
    }
    if !known_square_free {
        let repeated = poly.gcd(&poly.derivative(main), budget)?;
        if !repeated.is_constant() {
            return Ok(Split::Repeated { radical: poly.without_factor(&repeated, budget)? });
        }
    }
    if poly.vars().len() == 1 {
        return univariate::factor(poly, main, &mut random, budget).map(Split::Irreducible);
    }
    match multivariate::find_factor(poly, main, &mut random, budget)? {
        Some(factor) => Ok(Split::Parts(vec![poly.without_factor(&factor, budget)?, factor])),
        None => irreducible(),
    }
}
