//! Sparse multivariate polynomials over ℤ.

mod add;
mod coefficients;
mod divide;
mod evaluate;
mod multiply;
mod packing;
mod substitute;

use std::fmt;

use itertools::Itertools;
use num_traits::{One, Zero};

use super::Int;
use crate::order::{Order, Ordered};

/// An unknown. Names belong to whoever prints it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
pub struct Var(pub u16);

impl Var {
    /// The unknown's place in a list of names or values.
    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// A polynomial with integer coefficients.
///
/// The form is canonical: only unknowns that occur are listed, no coefficient is zero, and terms
/// descend in lexicographic order. So equal polynomials compare and hash as equal.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Poly {
    vars: Vec<Var>,
    degrees: Vec<u16>,
    /// One row of `vars.len()` exponents for each term.
    exponents: Vec<u16>,
    coefficients: Vec<Int>,
}

/// One term of a [`Poly`].
#[derive(Clone, Copy)]
pub struct Term<'a> {
    /// Never zero.
    pub coefficient: &'a Int,
    vars: &'a [Var],
    exponents: &'a [u16],
}

impl<'a> Term<'a> {
    /// The unknowns that occur in the term, with their exponents.
    pub fn powers(&self) -> impl Iterator<Item = (Var, u16)> + use<'a> {
        self.vars.iter().copied().zip(self.exponents.iter().copied()).filter(|&(_, exponent)| exponent > 0)
    }
}

impl Poly {
    /// The zero polynomial.
    pub fn zero() -> Self {
        Self::default()
    }

    /// The polynomial 1.
    pub fn one() -> Self {
        Self::constant(1)
    }

    /// A polynomial without unknowns.
    pub fn constant(value: impl Into<Int>) -> Self {
        Self::from_terms([(value.into(), Vec::new())])
    }

    /// The polynomial that is this unknown.
    pub fn var(var: Var) -> Self {
        Self::from_sorted(vec![var], vec![1], vec![Int::one()])
    }

    /// The sum of these terms. Each is a coefficient and powers of distinct unknowns.
    pub fn from_terms(terms: impl IntoIterator<Item = (Int, Vec<(Var, u16)>)>) -> Self {
        let terms = terms.into_iter().collect_vec();
        let vars =
            terms.iter().flat_map(|(_, powers)| powers.iter().map(|&(var, _)| var)).ordered().dedup().collect_vec();
        let mut rows = terms
            .into_iter()
            .map(|(coefficient, powers)| {
                let mut row = vec![0; vars.len()];
                for (var, exponent) in powers {
                    row[vars.partition_point(|&other| other < var)] = exponent;
                }
                (row, coefficient)
            })
            .collect_vec();
        rows.order_by(|left, right| right.0.cmp(&left.0));
        let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
        for like_terms in rows.chunk_by(|left, right| left.0 == right.0) {
            let coefficient: Int = like_terms.iter().map(|(_, coefficient)| coefficient.clone()).sum();
            if !coefficient.is_zero() {
                exponents.extend_from_slice(&like_terms[0].0);
                coefficients.push(coefficient);
            }
        }
        Self::from_sorted(vars, exponents, coefficients)
    }

    /// Takes non-zero terms in descending order, and drops the unknowns that none of them has.
    fn from_sorted(mut vars: Vec<Var>, mut exponents: Vec<u16>, coefficients: Vec<Int>) -> Self {
        let mut degrees = vec![0; vars.len()];
        for row in exponents.chunks_exact(vars.len().max(1)) {
            for (degree, &exponent) in degrees.iter_mut().zip(row) {
                *degree = exponent.max(*degree);
            }
        }
        if degrees.contains(&0) {
            let kept = degrees.iter().positions(|&degree| degree > 0).collect_vec();
            let mut narrow = Vec::with_capacity(kept.len() * coefficients.len());
            for row in exponents.chunks_exact(vars.len()) {
                narrow.extend(kept.iter().map(|&column| row[column]));
            }
            exponents = narrow;
            vars = kept.iter().map(|&column| vars[column]).collect();
            degrees.retain(|&degree| degree > 0);
        }
        Self { vars, degrees, exponents, coefficients }
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether this is the polynomial 1.
    pub fn is_one(&self) -> bool {
        self.is_constant() && self.coefficients.first().is_some_and(Int::is_one)
    }

    /// Whether no unknown occurs.
    pub fn is_constant(&self) -> bool {
        self.vars.is_empty()
    }

    /// The number of terms.
    pub fn term_count(&self) -> usize {
        self.coefficients.len()
    }

    /// The terms, in descending lexicographic order.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = Term<'_>> {
        (0..self.term_count()).map(|index| Term {
            coefficient: &self.coefficients[index],
            vars: &self.vars,
            exponents: self.row(index),
        })
    }

    /// The unknowns that occur, in ascending order.
    pub fn vars(&self) -> &[Var] {
        &self.vars
    }

    /// The highest exponent of `var`.
    pub fn degree(&self, var: Var) -> u16 {
        self.column(var).map_or(0, |column| self.degrees[column])
    }

    /// Each unknown that occurs, with its highest exponent.
    pub(crate) fn degrees(&self) -> impl Iterator<Item = (Var, u16)> + '_ {
        self.vars.iter().copied().zip(self.degrees.iter().copied())
    }

    /// The size in bits of the largest coefficient.
    pub(crate) fn height_bits(&self) -> u64 {
        self.coefficients.iter().map(Int::bits).max().unwrap_or(0)
    }

    /// The unknowns of either polynomial.
    fn joint_vars(&self, other: &Self) -> Vec<Var> {
        self.vars.iter().merge(&other.vars).dedup().copied().collect()
    }

    fn column(&self, var: Var) -> Option<usize> {
        self.vars.binary_search(&var).ok()
    }

    #[inline]
    fn row(&self, index: usize) -> &[u16] {
        &self.exponents[index * self.vars.len()..][..self.vars.len()]
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = self.terms().format_with(" + ", |term, write| {
            write(term.coefficient)?;
            term.powers().try_for_each(|(var, exponent)| write(&format_args!("*x{}^{exponent}", var.0)))
        });
        write!(f, "({terms})")
    }
}
