//! Row spaces and kernels of dense integer matrices, and linear relations between polynomials.

use std::collections::BTreeMap;

use itertools::Itertools;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::echelon::{Matrix, Row};
use super::lll::dot;
use crate::algebra::{Budget, Int, Overrun, Poly, Rational};

/// The reduced echelon form, with each row scaled to integers.
pub fn row_space(rows: &[Vec<Int>], width: usize, budget: &Budget) -> Result<Vec<Vec<Int>>, Overrun> {
    budget.spend_loops(&[rows.len(), width + 20])?;
    let entries = |row: &Vec<Int>| (0..).zip(row.iter().cloned()).filter(|(_, value)| !value.is_zero()).unzip();
    let (columns, values): (Vec<Vec<u32>>, Vec<Vec<Int>>) =
        rows.iter().filter(|row| !row.iter().all(Int::is_zero)).map(entries).unzip();
    let rows = columns.into_iter().enumerate().map(|(source, columns)| Row { source, columns }).collect();
    let matrix = Matrix { width, sources: values.iter().map(Vec::as_slice).collect(), pivots: Vec::new(), rows };
    let dense = |(columns, values): (Vec<u32>, Vec<Int>)| {
        let mut row = vec![Int::zero(); width];
        for (column, value) in columns.into_iter().zip(values) {
            row[column as usize] = value;
        }
        row
    };
    Ok(matrix.echelon(budget)?.into_iter().map(dense).collect())
}

/// A basis of the vectors at right angles to all rows. Each ends in a later column than the one before it, with a
/// positive entry, and the others have 0 there.
pub fn kernel(rows: &[Vec<Int>], width: usize, budget: &Budget) -> Result<Vec<Vec<Int>>, Overrun> {
    let echelon = row_space(rows, width, budget)?;
    let starts = echelon.iter().filter_map(|row| row.iter().position(|value| !value.is_zero())).collect_vec();
    let mut basis = Vec::new();
    for free in (0..width).filter(|column| !starts.contains(column)) {
        let mut vector = vec![Rational::zero(); width];
        vector[free] = Rational::one();
        for (row, &start) in echelon.iter().zip(&starts) {
            budget.spend(10 + 8 * row[free].bits())?;
            vector[start] = Rational::new(-&row[free], row[start].clone());
        }
        basis.push(primitive_vector(&vector));
    }
    Ok(basis)
}

/// The least positive multiple that has integer entries.
pub fn primitive_vector(vector: &[Rational]) -> Vec<Int> {
    let scale = vector.iter().fold(Int::one(), |scale, value| scale.lcm(value.denom()));
    let scaled = vector.iter().map(|value| &scale / value.denom() * value.numer()).collect_vec();
    let common = scaled.iter().fold(Int::zero(), |common, value| common.gcd(value)).max(Int::one());
    scaled.into_iter().map(|value| value / &common).collect()
}

/// The weights that make a sum of the polynomials 0, as a [`kernel`].
pub fn relations(polys: &[Poly], budget: &Budget) -> Result<Vec<Vec<Int>>, Overrun> {
    let mut rows: BTreeMap<Vec<_>, Vec<Int>> = BTreeMap::new();
    for (place, poly) in polys.iter().enumerate() {
        budget.spend_loops(&[poly.term_count(), 15])?;
        for term in poly.terms() {
            let row = rows.entry(term.powers().collect()).or_insert_with(|| vec![Int::zero(); polys.len()]);
            row[place] = term.coefficient.clone();
        }
    }
    kernel(&rows.into_values().collect_vec(), polys.len(), budget)
}

/// Another basis of the same lattice, in two parts. The second spans the vectors at right angles to all rows.
pub fn split_lattice(
    mut basis: Vec<Vec<Int>>,
    rows: &[Vec<Int>],
    budget: &Budget,
) -> Result<[Vec<Vec<Int>>; 2], Overrun> {
    let mut others = Vec::new();
    for row in rows {
        // Euclid's algorithm on the products with the row, until one vector is left that has any.
        let mut effects = basis.iter().map(|vector| dot(vector, row)).collect_vec();
        loop {
            let active = effects.iter().positions(|effect| !effect.is_zero()).collect_vec();
            let Some(&least) = active.iter().min_by_key(|&&place| effects[place].bits()) else { break };
            if active.len() == 1 {
                others.push(basis.remove(least));
                break;
            }
            let (vector, effect) = (basis[least].clone(), effects[least].clone());
            budget.spend_loops(&[active.len(), row.len(), 10 + effect.bits() as usize / 32])?;
            for place in active.into_iter().filter(|&place| place != least) {
                let times = super::lll::nearest(&effects[place], &effect);
                effects[place].subtract_product(&times, &effect);
                super::lll::subtract(&mut basis[place], &times, &vector);
            }
        }
    }
    Ok([others, basis])
}
