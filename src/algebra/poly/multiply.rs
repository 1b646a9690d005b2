//! Products: all pairs of terms, collected in a hash table under their packed monomials.

use rustc_hash::FxHashMap;

use super::packing::{Monomial, Packing, with_words};
use super::{Int, Poly};
use crate::algebra::{Budget, Overrun};
use crate::order::Order;

impl Poly {
    /// The product with `other`.
    pub fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Overrun> {
        let (short, long) = if self.term_count() <= other.term_count() { (self, other) } else { (other, self) };
        if short.is_zero() {
            return Ok(Self::zero());
        }
        let packing =
            Packing::new(self.joint_vars(other), |var| u32::from(self.degree(var)) + u32::from(other.degree(var)))?;
        let (short_bits, long_bits) = (short.height_bits(), long.height_bits());
        // At most one product for each term of the shorter factor lands on a monomial.
        if short_bits + long_bits + u64::from(short.term_count().ilog2() + 1) <= 63 {
            with_words!(packing, product::<i64>(short, long, &packing, 1, budget))
        } else {
            let effort = 4 + (short_bits / 256 + 1) * (long_bits / 256 + 1);
            with_words!(packing, product::<Int>(short, long, &packing, effort, budget))
        }
    }

    /// This polynomial to the given power.
    pub fn pow(&self, exponent: u16, budget: &Budget) -> Result<Self, Overrun> {
        // For sparse polynomials, repeated products beat squaring.
        (0..exponent).try_fold(Self::one(), |power, _| power.times(self, budget))
    }
}

/// What the sums are kept in.
trait Accumulator: Default + PartialEq + Into<Int> {
    fn narrow(value: &Int) -> Self;
    fn add_product(&mut self, left: &Self, right: &Self);
}

/// Only for factors whose sums are known to fit.
impl Accumulator for i64 {
    fn narrow(value: &Int) -> Self {
        value.low_word() as i64
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        *self = self.wrapping_add(left.wrapping_mul(*right));
    }
}

impl Accumulator for Int {
    fn narrow(value: &Int) -> Self {
        value.clone()
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        *self += left * right;
    }
}

fn product<const WORDS: usize, Sum: Accumulator>(
    short: &Poly,
    long: &Poly,
    packing: &Packing,
    effort: u64,
    budget: &Budget,
) -> Result<Poly, Overrun> {
    let packed = |poly: &Poly| -> Vec<(Monomial<WORDS>, Sum)> {
        packing.pack(poly).into_iter().zip(poly.coefficients.iter().map(Sum::narrow)).collect()
    };
    let long = packed(long);
    let mut sums = FxHashMap::<Monomial<WORDS>, Sum>::default();
    sums.reserve(long.len());
    for (monomial, coefficient) in packed(short) {
        budget.spend(effort.saturating_mul(long.len() as u64))?;
        for (other_monomial, other_coefficient) in &long {
            sums.entry(monomial.times(*other_monomial)).or_default().add_product(&coefficient, other_coefficient);
        }
        budget.admit_terms(sums.len())?;
    }
    budget.spend_loops(&[sums.len(), 8])?;
    Ok(in_order(
        sums.into_iter()
            .filter(|(_, sum)| *sum != Sum::default())
            .map(|(monomial, sum)| (monomial, sum.into()))
            .collect(),
        packing,
    ))
}

fn in_order<const WORDS: usize>(mut terms: Vec<(Monomial<WORDS>, Int)>, packing: &Packing) -> Poly {
    // Only the common case is worth a sort of its own.
    if const { WORDS == 1 } {
        terms.sort_unstable_by_key(|&(monomial, _)| std::cmp::Reverse(monomial));
    } else {
        terms.order_by(|left, right| right.0.cmp(&left.0));
    }
    packing.unpack(terms.into_iter())
}
