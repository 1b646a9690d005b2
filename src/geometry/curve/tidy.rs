//! Small coefficients for a parametrisation, which is only fixed up to t ↦ (a·t + b)/(c·t + d).

use itertools::Itertools;
use num_integer::Integer;
use num_traits::Zero;

use crate::algebra::{Budget, Int, Overrun, Poly, Rational, Var, primitive_vector};
use crate::geometry::form::length;

/// The numerator and the denominator of each coordinate.
type Quotients = [[Poly; 2]; 2];

const MOST_MARKS: usize = 5;
const MOST_ROUNDS: usize = 60;

/// `marks` are the parameters of small points, as numerator and denominator. Three of them are moved to 0, 1 and ∞,
/// and then small changes are made for as long as they help.
pub(super) fn tidied(
    quotients: Quotients,
    marks: impl Iterator<Item = [Rational; 2]>,
    t: Var,
    budget: &Budget,
) -> Result<Quotients, Overrun> {
    let marks = marks.filter(|mark| !mark.iter().all(Rational::is_zero)).map(|mark| primitive_vector(&mark));
    let cross = |p: &[Int], q: &[Int]| &p[0] * &q[1] - &p[1] * &q[0];
    let through = |(p, q, r): (Vec<Int>, Vec<Int>, Vec<Int>)| {
        let (far, near) = (cross(&r, &q), cross(&p, &r));
        [&p[0] * &far, &q[0] * &near, &p[1] * &far, &q[1] * &near]
    };
    let mut maps = marks.take(MOST_MARKS).collect_vec().into_iter().tuple_combinations().map(through).collect_vec();
    maps.retain(|[a, b, c, d]| a * d != b * c);
    let mut small = vec![[1, 1, 0, 1], [1, -1, 0, 1], [1, 0, 1, 1], [1, 0, -1, 1], [1, 1, 1, -1]];
    for prime in [2, 3, 5, 7] {
        small.extend((0..prime).map(|residue| [prime, residue - prime / 2, 0, 1]).chain([[1, 0, 0, prime]]));
    }
    let mut best = quotients;
    maps.push([1, 0, 0, 1].map(Int::from));
    for round in 0..MOST_ROUNDS {
        let tried: Vec<Quotients> = maps.iter().map(|map| mapped(&best, map, t, budget)).try_collect()?;
        match tried.into_iter().min_by_key(|one| length(one.as_flattened())) {
            Some(next) if round == 0 || length(next.as_flattened()) < length(best.as_flattened()) => best = next,
            _ => break,
        }
        maps = small.iter().map(|map| map.map(Int::from)).collect();
    }
    Ok(best)
}

fn mapped(quotients: &Quotients, [a, b, c, d]: &[Int; 4], t: Var, budget: &Budget) -> Result<Quotients, Overrun> {
    let [above, below] = [[b, a], [d, c]].map(|line| Poly::univariate(t, &line.map(Int::clone)));
    let quotient = |parts: &[Poly; 2]| {
        let degree = parts[0].degree(t).max(parts[1].degree(t));
        budget.spend(400 * u64::from(degree))?;
        let part = |poly: &Poly| {
            poly.substitute(t, &above, &below, budget)?.times(&below.pow(degree - poly.degree(t), budget)?, budget)
        };
        let parts = [part(&parts[0])?, part(&parts[1])?];
        let common = parts[0].content().gcd(&parts[1].content());
        Ok::<_, Overrun>(parts.map(|poly| poly.map_coefficients(|value| value / &common)))
    };
    Ok([quotient(&quotients[0])?, quotient(&quotients[1])?])
}
