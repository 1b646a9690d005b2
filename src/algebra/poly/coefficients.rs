//! A polynomial taken apart: coefficients of an unknown's powers, content, derivative.

use itertools::Itertools;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Int, Poly, Var, copy_columns};

impl Poly {
    /// The coefficients of `var⁰`, `var¹`, … up to the degree in `var`.
    pub fn coefficients_of(&self, var: Var) -> Vec<Self> {
        let Some(column) = self.column(var) else { return vec![self.clone()] };
        let mut parts = vec![Vec::new(); usize::from(self.degrees[column]) + 1];
        for index in 0..self.term_count() {
            parts[usize::from(self.row(index)[column])].push(index);
        }
        let kept = (0..self.vars.len()).filter(|&other| other != column).collect_vec();
        parts.iter().map(|terms| self.select(terms, &kept)).collect()
    }

    /// The coefficient of the highest power of `var`.
    pub(crate) fn leading_coefficient(&self, var: Var) -> Self {
        self.coefficient_of(var, self.degree(var))
    }

    pub(crate) fn coefficient_of(&self, var: Var, exponent: u16) -> Self {
        let Some(column) = self.column(var) else { return if exponent == 0 { self.clone() } else { Self::zero() } };
        let terms = (0..self.term_count()).filter(|&index| self.row(index)[column] == exponent).collect_vec();
        self.select(&terms, &(0..self.vars.len()).filter(|&other| other != column).collect_vec())
    }

    /// How many terms the coefficient of `var` to this power has.
    pub(crate) fn terms_with(&self, var: Var, exponent: u16) -> usize {
        let Some(column) = self.column(var) else { return if exponent == 0 { self.term_count() } else { 0 } };
        self.exponents.chunks_exact(self.vars.len()).filter(|row| row[column] == exponent).count()
    }

    /// How many terms the coefficient of each power of `var` has.
    pub(crate) fn term_counts_in(&self, var: Var) -> Vec<usize> {
        let Some(column) = self.column(var) else { return vec![self.term_count()] };
        let mut counts = vec![0; usize::from(self.degrees[column]) + 1];
        for index in 0..self.term_count() {
            counts[usize::from(self.row(index)[column])] += 1;
        }
        counts
    }

    /// The non-zero coefficients, as polynomials in `vars`, of the monomials in all other unknowns.
    pub(crate) fn coefficients_in(&self, vars: &[Var]) -> Vec<Self> {
        let (kept, outer): (Vec<_>, Vec<_>) =
            (0..self.vars.len()).partition(|&column| vars.contains(&self.vars[column]));
        let monomial = |&index: &usize| outer.iter().map(move |&column| self.row(index)[column]);
        let mut terms = (0..self.term_count()).collect_vec();
        terms.sort_by(|left, right| monomial(left).cmp(monomial(right)));
        terms
            .chunk_by(|left, right| monomial(left).eq(monomial(right)))
            .map(|terms| self.select(terms, &kept))
            .collect()
    }

    /// Some terms with some of their columns. The terms must agree in the columns left out.
    fn select(&self, terms: &[usize], columns: &[usize]) -> Self {
        let mut exponents = vec![0; terms.len() * columns.len()];
        for (row, &index) in exponents.chunks_exact_mut(columns.len().max(1)).zip(terms) {
            copy_columns(row, self.row(index), columns);
        }
        let coefficients = terms.iter().map(|&index| self.coefficients[index].clone()).collect();
        Self::from_sorted(columns.iter().map(|&column| self.vars[column]).collect(), exponents, coefficients)
    }

    /// The gcd of the coefficients, with the sign of the first.
    pub fn content(&self) -> Int {
        let mut content = Int::zero();
        for coefficient in &self.coefficients {
            content = content.gcd(coefficient);
            if content.is_one() {
                break;
            }
        }
        if self.starts_negative() { -content } else { content }
    }

    /// This polynomial divided by its [content](Self::content).
    pub fn primitive(&self) -> Self {
        let content = self.content();
        if content.is_one() { self.clone() } else { self.map_coefficients(|coefficient| coefficient / &content) }
    }

    pub(crate) fn starts_negative(&self) -> bool {
        self.coefficients.first().is_some_and(Int::is_negative)
    }

    /// The powers of unknowns that divide every term, and what is left without them.
    pub(crate) fn split_monomial(mut self) -> (Vec<(Var, u16)>, Self) {
        let mut lowest = self.degrees.clone();
        for (column, low) in lowest.iter_mut().enumerate() {
            // The last terms have the lowest powers, so most columns end at once.
            let mut index = self.term_count();
            while *low > 0 && index > 0 {
                index -= 1;
                *low = self.row(index)[column].min(*low);
            }
        }
        let powers = self.vars.iter().copied().zip(lowest.iter().copied()).filter(|&(_, low)| low > 0).collect_vec();
        if powers.is_empty() {
            return (powers, self);
        }
        for (exponent, low) in self.exponents.iter_mut().zip(lowest.iter().cycle()) {
            *exponent -= low;
        }
        (powers, Self::from_sorted(self.vars, self.exponents, self.coefficients))
    }

    pub(crate) fn derivative(&self, var: Var) -> Self {
        let Some(column) = self.column(var) else { return Self::zero() };
        let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
        for index in (0..self.term_count()).filter(|&index| self.row(index)[column] > 0) {
            let row = self.row(index);
            exponents.extend(row.iter().enumerate().map(|(place, &exponent)| exponent - u16::from(place == column)));
            coefficients.push(Int::from(row[column]) * &self.coefficients[index]);
        }
        Self::from_sorted(self.vars.clone(), exponents, coefficients)
    }

    /// The polynomial in `var` with these coefficients, the constant one first.
    pub(crate) fn univariate(var: Var, coefficients: &[Int]) -> Self {
        Self::from_terms(
            coefficients.iter().zip(0..=u16::MAX).map(|(value, power)| (value.clone(), vec![(var, power)])),
        )
    }
}
