//! Linear algebra with expressions as entries.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::calculator::{Calculator, Done, Expr, number};
use super::terms::{Monomial, grouped};
use crate::algebra::Var;

/// A sparse vector.
pub type Vector<Key> = BTreeMap<Key, Expr>;

impl Calculator<'_> {
    /// For each expression, the weights that make it of those before it, if there are any. Weights are free of the
    /// atoms that `varies` picks, and those atoms are taken as independent.
    pub fn dependencies(&self, exprs: &[Expr], varies: impl Fn(Var) -> bool) -> Done<Vec<Option<Vec<Expr>>>> {
        let (numerators, _) = self.over_one_line(exprs)?;
        // Each row is a combination of the expressions, with its weights. Its last entry is 1, and is its key.
        let mut rows: BTreeMap<Monomial, (Vector<Monomial>, Vector<usize>)> = BTreeMap::new();
        let mut found = Vec::new();
        for (index, numerator) in numerators.iter().enumerate() {
            let mut rest: Vector<_> =
                grouped(numerator, &varies).into_iter().map(|(key, poly)| (key, poly.into())).collect();
            let mut weights = Vector::from([(index, number(1))]);
            while let Some((key, entry)) = rest.last_key_value()
                && let Some((row, row_weights)) = rows.get(key)
            {
                let (key, times) = (key.clone(), entry.negated());
                self.add_multiple(&mut rest, &times, row)?;
                self.add_multiple(&mut weights, &times, row_weights)?;
                rest.remove(&key);
            }
            let Some((key, entry)) = rest.last_key_value() else {
                found
                    .push(Some((0..index).map(|place| weights.get(&place).map_or(number(0), Expr::negated)).collect()));
                continue;
            };
            let (inverse, mut row) = (self.divide(&number(1), entry)?, (Vector::new(), Vector::new()));
            self.add_multiple(&mut row.0, &inverse, &rest)?;
            self.add_multiple(&mut row.1, &inverse, &weights)?;
            rows.insert(key.clone(), row);
            found.push(None);
        }
        Ok(found)
    }

    pub fn add_multiple<Key: Ord + Clone>(&self, sum: &mut Vector<Key>, times: &Expr, other: &Vector<Key>) -> Done<()> {
        for (key, entry) in other {
            let new = self.add_product(&sum.remove(key).unwrap_or_else(|| number(0)), times, entry)?;
            if !new.numerator().is_zero() {
                sum.insert(key.clone(), new);
            }
        }
        Ok(())
    }

    /// Σ weightᵢ·exprᵢ.
    pub fn combination(&self, weights: &[Expr], exprs: &[Expr]) -> Done<Expr> {
        let mut pairs = weights.iter().zip(exprs).filter(|(weight, _)| !weight.numerator().is_zero());
        pairs.try_fold(number(0), |sum, (weight, expr)| self.add_product(&sum, weight, expr))
    }

    /// The last column of the inverse of a square matrix, and its determinant up to sign. `None` if that is 0.
    pub fn last_of_inverse(&self, mut rows: Vec<Vec<Expr>>) -> Done<Option<(Vec<Expr>, Expr)>> {
        let size = rows.len();
        for (place, row) in rows.iter_mut().enumerate() {
            row.push(number(i64::from(place + 1 == size)));
        }
        let mut determinant = number(1);
        for column in 0..size {
            let length = |row: usize| rows[row][column].numerator().term_count();
            let Some(best) = (column..size).filter(|&row| length(row) > 0).min_by_key(|&row| length(row)) else {
                return Ok(None);
            };
            rows.swap(column, best);
            let pivot = rows[column][column].clone();
            determinant = self.multiply(&determinant, &pivot)?;
            let unit: Vec<Expr> = rows[column].iter().map(|entry| self.divide(entry, &pivot)).try_collect()?;
            for row in &mut rows {
                let times = row[column].negated();
                for (entry, other) in row.iter_mut().zip(&unit) {
                    *entry = self.add_product(entry, &times, other)?;
                }
            }
            rows[column] = unit;
        }
        Ok(Some((rows.into_iter().filter_map(|mut row| row.pop()).collect(), determinant)))
    }
}
