//! Rebuilds a sparse integer polynomial, such as a gcd or a factor, from its modular images.
//!
//! A bad prime or point can give a wrong candidate or none. So the caller checks each candidate by
//! exact division, and starts over with other random choices when `None` comes back.

mod target;
mod vandermonde;
mod zippel;

use super::modular::Field;
use super::{Budget, Int, Overrun, Poly, Random, Var};
pub(super) use target::Target;
use zippel::Zippel;

/// Rebuilds whichever of `targets` turns out cheapest, and returns what that one confirms. A factor
/// and its cofactor determine each other, and one of them may have a thousand times fewer terms.
pub(super) fn rebuild_any(
    targets: &[impl Target],
    main: Var,
    attempt: usize,
    random: &mut Random,
    budget: &Budget,
) -> Result<Option<Poly>, Overrun> {
    let mut targets: Vec<_> = targets.iter().collect();
    let bit_limit = targets.iter().map(|target| coefficient_bits(&target.sources())).max().unwrap_or(0);
    let (mut candidate, mut modulus) = (Poly::zero(), Int::from(1));
    for field in Field::descending().skip(attempt) {
        let Some((winner, image)) = race(&targets, main, field, random, budget)? else { break };
        targets = vec![winner];

        // Chinese remaindering, with coefficients kept nearest to zero.
        let scale = field.inverse(field.reduce(&modulus));
        let correction =
            (&image - &candidate).map_coefficients(|gap| field.balanced(field.mul(field.reduce(gap), scale)));
        candidate = &candidate + &correction.scaled(&modulus);
        modulus *= Int::from(field.prime());

        let looks_complete = candidate.height_bits() + 6 < modulus.bits();
        if looks_complete && let Some(result) = winner.confirm(&candidate, budget)? {
            return Ok(Some(result));
        }
        if correction.is_zero() || modulus.bits() > bit_limit {
            break;
        }
    }
    Ok(None)
}

/// A generous size for the coefficients of products of divisors of these polynomials, after Gelfond.
fn coefficient_bits(sources: &[&Poly]) -> u64 {
    let bits = |poly: &&Poly| poly.height_bits() + poly.degrees().map(|(_, degree)| 2 * u64::from(degree)).sum::<u64>();
    64 + 2 * sources.iter().map(bits).sum::<u64>()
}

/// Always advances the interpolation that has cost least, until one is complete.
fn race<'a, T: Target>(
    targets: &[&'a T],
    main: Var,
    field: Field,
    random: &mut Random,
    budget: &Budget,
) -> Result<Option<(&'a T, Poly)>, Overrun> {
    let mut runners = Vec::new();
    for &target in targets {
        let Some((base, start)) = target.start(field, random, budget)? else { return Ok(None) };
        runners.push(Zippel::new(target, main, base, &start));
    }
    while let Some(runner) = runners.iter_mut().min_by_key(|runner| runner.cost_after_next_stage()) {
        if !runner.advance(random, budget)? {
            break;
        }
        if let Some(image) = runner.finished() {
            return Ok(Some((runner.target, image)));
        }
    }
    Ok(None)
}
