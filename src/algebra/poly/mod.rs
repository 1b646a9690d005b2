//! Sparse multivariate polynomials over ℤ.

mod add;
mod coefficients;
mod compose;
mod divide;
mod evaluate;
mod multiply;
mod packing;
mod substitute;
mod sums;

use std::fmt;

use itertools::Itertools;
use num_traits::{One, Zero};

use super::Int;

/// An unknown. Names belong to whoever prints it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
pub struct Var(pub u16);

impl Var {
    /// The unknown's place in a list of names or values.
    pub fn index(self) -> usize {
        usize::from(self.0)
    }

    /// Its name in the list. Beyond the list it is `_7` or the like, which the readers never give to an unknown.
    pub(crate) fn name(self, names: &[String]) -> String {
        names.get(self.index()).cloned().unwrap_or_else(|| format!("_{}", self.0))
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
#[derive(Clone, Copy, Debug)]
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

    pub(crate) fn exponent(&self, var: Var) -> u16 {
        self.vars.binary_search(&var).map_or(0, |column| self.exponents[column])
    }

    /// The sum of the exponents.
    pub(crate) fn degree(&self) -> u32 {
        self.exponents.iter().map(|&exponent| u32::from(exponent)).sum()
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
            terms.iter().flat_map(|(_, powers)| powers.iter().map(|&(var, _)| var)).sorted().dedup().collect_vec();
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
        rows.sort_by(|left, right| right.0.cmp(&left.0));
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
        raise_to_column_maxima(&mut degrees, &exponents);
        if degrees.contains(&0) {
            let kept = degrees.iter().positions(|&degree| degree > 0).collect_vec();
            let mut narrow = vec![0; kept.len() * coefficients.len()];
            for (row, wide) in narrow.chunks_exact_mut(kept.len().max(1)).zip(exponents.chunks_exact(vars.len())) {
                copy_columns(row, wide, &kept);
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
        (0..self.term_count()).map(|index| self.term(index))
    }

    #[inline]
    pub(crate) fn term(&self, index: usize) -> Term<'_> {
        Term { coefficient: &self.coefficients[index], vars: &self.vars, exponents: self.row(index) }
    }

    pub(crate) fn total_degree(&self) -> u32 {
        self.terms().map(|term| term.degree()).max().unwrap_or(0)
    }

    /// About how much memory it takes, going by the middle term.
    pub(crate) fn bytes(&self) -> u64 {
        let middle = self.coefficients.get(self.term_count() / 2).map_or(0, Int::bits);
        self.term_count() as u64 * term_bytes(self.vars.len(), middle)
    }

    /// How much memory it takes, going by every term.
    pub(crate) fn exact_bytes(&self) -> u64 {
        self.coefficients.iter().map(|coefficient| term_bytes(self.vars.len(), coefficient.bits())).sum()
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
        let (mut small, mut big) = (0, 0);
        for coefficient in &self.coefficients {
            match coefficient.to_i64() {
                Some(value) => small |= value.unsigned_abs(),
                None => big = coefficient.bits().max(big),
            }
        }
        big.max((u64::BITS - small.leading_zeros()).into())
    }

    /// The unknowns of either polynomial.
    fn joint_vars(&self, other: &Self) -> Vec<Var> {
        self.vars.iter().merge(&other.vars).dedup().copied().collect()
    }

    pub(super) fn column(&self, var: Var) -> Option<usize> {
        self.vars.binary_search(&var).ok()
    }

    /// A term's exponent of each unknown that occurs.
    #[inline]
    pub(super) fn row(&self, index: usize) -> &[u16] {
        let width = self.vars.len();
        &self.exponents[index * width..][..width]
    }
}

fn raise_to_column_maxima(maxima: &mut [u16], rows: &[u16]) {
    // Many rows are taken as one, which is wide enough for vector instructions.
    let mut wide = maxima.repeat(if rows.len() > 512 { 16 } else { 1 });
    for row in rows.chunks(wide.len().max(1)) {
        for (maximum, &value) in wide.iter_mut().zip(row) {
            *maximum = value.max(*maximum);
        }
    }
    for (place, &value) in wide.iter().enumerate() {
        maxima[place % maxima.len()] = value.max(maxima[place % maxima.len()]);
    }
}

#[inline]
fn copy_columns(row: &mut [u16], wide: &[u16], columns: &[usize]) {
    for (exponent, &column) in row.iter_mut().zip(columns) {
        *exponent = wide[column];
    }
}

/// The memory for a term in this many unknowns with a coefficient of this many bits. It is that of a 64-bit
/// machine everywhere, so that budgets end at the same place.
fn term_bytes(unknowns: usize, bits: u64) -> u64 {
    2 * unknowns as u64 + if bits < 64 { 16 } else { 96 + bits / 8 }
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
