//! Changes xᵢ = sʷⁱ·yᵢ, which give each term a power of s: its weight.
//!
//! If all terms of each equation have the same weight, s drops out. If they have two weights that differ by 1, the
//! equation is linear in s. So x² + y³ = z⁵ becomes linear for the weights 12, 8 and 5.

use itertools::Itertools;

use crate::algebra::{Budget, Lattice, Overrun, Poly, Var};
use crate::geometry::change::{Change, Formula, Scope};

const MOST_UNKNOWNS: usize = 24;
const LARGEST_WEIGHT: i64 = 200;

/// For each term but the first, how its exponents differ from the first's.
fn differences(poly: &Poly, vars: &[Var]) -> Vec<Vec<(usize, i64)>> {
    let gap = |index, var| i64::from(poly.term(index).exponent(var)) - i64::from(poly.term(0).exponent(var));
    (1..poly.term_count()).map(|index| vars.iter().map(|&var| gap(index, var)).enumerate().collect()).collect()
}

fn modest(vars: &[Var], weights: &[i64]) -> Option<Vec<(Var, i64)>> {
    weights
        .iter()
        .all(|weight| weight.abs() <= LARGEST_WEIGHT)
        .then(|| vars.iter().copied().zip(weights.iter().copied()).collect())
}

/// Weights of `vars` under which each polynomial is homogeneous; all 1 if that will do.
pub fn scaling_weights(polys: &[Poly], vars: &[Var], budget: &Budget) -> Result<Option<Vec<(Var, i64)>>, Overrun> {
    if vars.len() > MOST_UNKNOWNS {
        return Ok(None);
    }
    budget.spend_loops(&[polys.iter().map(Poly::term_count).sum(), vars.len() + 4, 4])?;
    let rows = polys.iter().flat_map(|poly| differences(poly, vars)).collect_vec();
    if rows.iter().all(|row| row.iter().map(|entry| entry.1).sum::<i64>() == 0) {
        return Ok(modest(vars, &vec![1; vars.len()]));
    }
    let mut lattice = Lattice::whole(vars.len());
    if rows.iter().any(|row| lattice.constrain(row, 0).is_err()) || lattice.reduce(&mut 0).is_err() {
        return Ok(None);
    }
    Ok(lattice.basis().first().and_then(|weights| modest(vars, weights)))
}

/// A change after which one unknown is s, and all others have the weight 0. Of the unknowns of least weight, the last
/// becomes s. It is Euclid's algorithm on the weights, as x = y·zᵠ gives y the weight of x less q times that of z.
pub fn scaling(weights: &[(Var, i64)], scope: Scope<'_>) -> Change {
    // The present unknown, the one that it has replaced, and its weight.
    let mut open = weights.iter().map(|&(var, weight)| (var, var, weight)).collect_vec();
    let mut change = Change::default();
    let power = |var, exponent: i64| Poly::power_of(var, exponent.max(0) as u16);
    let times =
        |var, other, exponent: i64| Poly::from_terms([(1.into(), vec![(var, 1), (other, exponent.max(0) as u16)])]);
    loop {
        open.retain(|entry| entry.2 != 0);
        let Some(&(pivot, original, least)) = open.iter().rev().min_by_key(|entry| entry.2.abs()) else {
            return change;
        };
        change.linear = Some(pivot);
        if open.len() == 1 {
            return change;
        }
        if !change.exceptions.contains(&vec![Poly::var(original)]) {
            change.exceptions.push(vec![Poly::var(original)]);
        }
        for (var, _, weight) in open.iter_mut().filter(|entry| entry.0 != pivot) {
            let (new, quotient) = (scope.new_var(change.new.len()), *weight / least);
            change.new.push(Formula::new(new, times(*var, pivot, -quotient), power(pivot, quotient)));
            change.old.push(Formula::new(*var, times(new, pivot, quotient), power(pivot, -quotient)));
            (*var, *weight) = (new, *weight % least);
        }
    }
}

/// A change that makes the equation linear in s, if there is one.
pub fn by_monomials(poly: &Poly, scope: Scope<'_>, budget: &Budget) -> Result<Vec<Change>, Overrun> {
    let vars = scope.unknowns(poly);
    let rows = differences(poly, &vars);
    // Each term lies on the level of the first or on the next. Most choices are forced by those before them.
    let mut open = Vec::from_iter((vars.len() <= MOST_UNKNOWNS).then(|| (Lattice::whole(vars.len()), 0, false)));
    let mut found = Vec::new();
    while let Some((mut lattice, done, has_step)) = open.pop().filter(|_| found.len() < 8) {
        budget.spend_loops(&[vars.len() + 4, vars.len() + 4])?;
        let Some(row) = rows.get(done) else {
            if has_step && lattice.reduce(&mut 0).is_ok() && lattice.approach(&vec![0; vars.len()]).is_ok() {
                found.extend(modest(&vars, lattice.point()));
            }
            continue;
        };
        for level in [1, 0] {
            let mut narrower = lattice.clone();
            if narrower.constrain(row, level).is_ok() {
                open.push((narrower, done + 1, has_step || level == 1));
            }
        }
    }
    let smallest = found.iter().min_by_key(|weights| weights.iter().map(|weight| weight.1.abs()).sum::<i64>());
    Ok(smallest.map(|weights| scaling(weights, scope)).into_iter().filter(|change| !change.new.is_empty()).collect())
}
