//! Polynomials in a power of an unknown, such as xⁿ − 1. They split into very many factors modulo every
//! prime, which makes recombination hopeless, unless they are taken apart at a lower degree first.

use num_integer::Integer;

use crate::algebra::{Budget, Overrun, Poly, Var};

/// Below this degree, recombination is quick whatever happens.
const LEAST_DEGREE: u16 = 16;

/// Two or more parts whose product is `poly`, if it is g(varᵏ) for a g that has them.
pub(super) fn parts(poly: &Poly, var: Var, budget: &Budget) -> Result<Option<Vec<Poly>>, Overrun> {
    if poly.degree(var) < LEAST_DEGREE {
        return Ok(None);
    }
    let exponents = poly.terms().flat_map(|term| term.powers()).filter(|power| power.0 == var);
    let common = exponents.fold(0, |common, power| power.1.gcd(&common));
    let Some(prime) = (2..=common).find(|divisor| common % divisor == 0) else { return Ok(None) };
    let factors = with_exponents(poly, var, |exponent| exponent / prime).factor(budget)?.factors;
    let repeated = factors.iter().flat_map(|(factor, power)| std::iter::repeat_n(factor, *power as usize));
    let parts: Vec<Poly> = repeated.map(|factor| with_exponents(factor, var, |exponent| exponent * prime)).collect();
    Ok((parts.len() > 1).then_some(parts))
}

fn with_exponents(poly: &Poly, var: Var, change: impl Fn(u16) -> u16) -> Poly {
    let changed = |(other, exponent)| (other, if other == var { change(exponent) } else { exponent });
    Poly::from_terms(poly.terms().map(|term| (term.coefficient.clone(), term.powers().map(changed).collect())))
}
