//! Sums, by merging the sorted terms, and changes to coefficients alone.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::{Add, Neg, Sub};

use num_traits::Zero;

use super::{Int, Poly, Var, term_bytes};
use crate::algebra::{Budget, Overrun};

impl Poly {
    /// This polynomial times an integer.
    pub fn scaled(&self, factor: &Int) -> Self {
        self.map_coefficients(|coefficient| coefficient * factor)
    }

    /// The sum, if it fits. It can be far larger than its parts, as each term gets a column for every unknown of both.
    pub(crate) fn plus(&self, other: &Self, budget: &Budget) -> Result<Self, Overrun> {
        let terms = (self.term_count() + other.term_count()) as u64;
        budget.admit_bytes(terms * term_bytes(self.joint_vars(other).len(), 0))?;
        Ok(self + other)
    }

    pub(crate) fn map_coefficients(&self, mut change: impl FnMut(&Int) -> Int) -> Self {
        let mut exponents = Vec::with_capacity(self.exponents.len());
        let mut coefficients = Vec::with_capacity(self.term_count());
        for (index, coefficient) in self.coefficients.iter().enumerate() {
            let changed = change(coefficient);
            if !changed.is_zero() {
                exponents.extend_from_slice(self.row(index));
                coefficients.push(changed);
            }
        }
        Self::from_sorted(self.vars.clone(), exponents, coefficients)
    }

    /// The exponent rows, with a column for each of `vars`, which include this polynomial's own.
    fn rows_over(&self, vars: &[Var]) -> Cow<'_, [u16]> {
        if vars.len() == self.vars.len() {
            return Cow::Borrowed(&self.exponents);
        }
        let columns: Vec<usize> = self.vars.iter().map(|var| vars.partition_point(|other| other < var)).collect();
        let mut rows = vec![0; vars.len() * self.term_count()];
        for (index, wide) in rows.chunks_exact_mut(vars.len()).enumerate() {
            for (&column, &exponent) in columns.iter().zip(self.row(index)) {
                wide[column] = exponent;
            }
        }
        Cow::Owned(rows)
    }

    fn merge(&self, other: &Self, signed: fn(&Int) -> Int) -> Self {
        let vars = self.joint_vars(other);
        let width = vars.len();
        let (left_rows, right_rows) = (self.rows_over(&vars), other.rows_over(&vars));
        let mut exponents = Vec::with_capacity(left_rows.len() + right_rows.len());
        let mut coefficients = Vec::with_capacity(self.term_count() + other.term_count());
        let (mut left, mut right) = (0, 0);
        loop {
            let left_row = (left < self.term_count()).then(|| &left_rows[left * width..][..width]);
            let right_row = (right < other.term_count()).then(|| &right_rows[right * width..][..width]);
            let order = left_row.cmp(&right_row);
            let Some(row) = (if order.is_ge() { left_row } else { right_row }) else { break };
            let coefficient = match order {
                Ordering::Greater => self.coefficients[left].clone(),
                Ordering::Less => signed(&other.coefficients[right]),
                Ordering::Equal => signed(&other.coefficients[right]) + &self.coefficients[left],
            };
            left += usize::from(order.is_ge());
            right += usize::from(order.is_le());
            if !coefficient.is_zero() {
                exponents.extend_from_slice(row);
                coefficients.push(coefficient);
            }
        }
        Self::from_sorted(vars, exponents, coefficients)
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: &Poly) -> Poly {
        self.merge(other, Int::clone)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: &Poly) -> Poly {
        self.merge(other, |coefficient| -coefficient)
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.map_coefficients(|coefficient| -coefficient)
    }
}
