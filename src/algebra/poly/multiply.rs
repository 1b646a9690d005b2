//! Sums of products. A hash table on the packed monomials tells where each pair of terms is added. The new
//! monomials of one row of pairs come in order, so the result is sorted by merging the rows.

use itertools::Itertools;
use num_traits::Zero;

use super::packing::{Monomial, Packing, with_words};
use super::sums::Sums;
use super::{Poly, Var, term_bytes};
use crate::algebra::{Budget, Overrun};

impl Poly {
    /// The product with `other`.
    pub fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Overrun> {
        for (constant, poly) in [(self, other), (other, self)] {
            if constant.is_constant() {
                budget.spend_loops(&[poly.term_count(), 1 + constant.height_bits() as usize / 32])?;
                return Ok(if constant.is_one() { poly.clone() } else { poly.scaled(&constant.content()) });
            }
        }
        Self::sum_of_products(&[[self, other]], budget)
    }

    /// This polynomial to the given power.
    pub fn pow(&self, exponent: u16, budget: &Budget) -> Result<Self, Overrun> {
        // For sparse polynomials, repeated products beat squaring.
        (0..exponent).try_fold(Self::one(), |power, _| power.times(self, budget))
    }

    pub(super) fn sum_of_products(pairs: &[[&Self; 2]], budget: &Budget) -> Result<Self, Overrun> {
        let vars: Vec<Var> = pairs.iter().flatten().flat_map(|poly| &poly.vars).copied().sorted().dedup().collect();
        let degree = |var| pairs.iter().map(|[a, b]| u32::from(a.degree(var)) + u32::from(b.degree(var))).max();
        let packing = Packing::new(vars, 0, |var| degree(var).unwrap_or(0))?;
        with_words!(packing, products(pairs, &packing, budget))
    }
}

fn products<const WORDS: usize>(pairs: &[[&Poly; 2]], packing: &Packing, budget: &Budget) -> Result<Poly, Overrun> {
    let mut sums = Sums::new(pairs);
    let mut table = Table::<WORDS>::default();
    // Two lists to merge between, the hash table, and the term itself both as a sum and as a result.
    let bytes = 24 * WORDS as u64 + 32 + 2 * term_bytes(packing.width(), sums.bits());
    let (mut places, mut run_ends) = (Vec::new(), Vec::new());
    for &[left, right] in pairs {
        let (short, long) = if left.term_count() <= right.term_count() { (left, right) } else { (right, left) };
        budget.admit_terms(long.term_count(), bytes)?;
        let row = packing.pack::<WORDS>(long);
        sums.set_row(&long.coefficients);
        for (&monomial, coefficient) in packing.pack(short).iter().zip(&short.coefficients) {
            budget.spend(sums.effort().saturating_mul(row.len() as u64) + 2)?;
            table.place_row(monomial, &row, &mut places);
            budget.admit_terms(table.terms.len(), bytes)?;
            sums.add_row(coefficient, &places, table.terms.len());
            if table.terms.len() > run_ends.last().copied().unwrap_or(0) {
                run_ends.push(table.terms.len());
            }
        }
    }
    budget.spend_loops(&[table.terms.len(), 8])?;
    drop(table.slots);
    let (mut monomials, mut coefficients) =
        (Vec::with_capacity(table.terms.len()), Vec::with_capacity(table.terms.len()));
    for &(monomial, place) in &merged(table.terms, run_ends) {
        let coefficient = sums.take(place as usize);
        if !coefficient.is_zero() {
            monomials.push(monomial);
            coefficients.push(coefficient);
        }
    }
    Ok(packing.unpack(&monomials, coefficients))
}

/// A monomial and the place of its sum.
type Placed<const WORDS: usize> = (Monomial<WORDS>, u32);

#[derive(Default)]
struct Table<const WORDS: usize> {
    /// In the order in which they first came.
    terms: Vec<Placed<WORDS>>,
    /// Open addressing. A slot holds a term's place plus 1, or 0.
    slots: Vec<u32>,
}

impl<const WORDS: usize> Table<WORDS> {
    /// Finds the place of `factor` times each of `row`.
    fn place_row(&mut self, factor: Monomial<WORDS>, row: &[Monomial<WORDS>], places: &mut Vec<u32>) {
        let room = 2 * (self.terms.len() + row.len());
        if room > self.slots.len() {
            self.grow((2 * room).next_power_of_two());
        }
        places.resize(row.len(), 0);
        let slots = &mut self.slots[..];
        let mask = slots.len().saturating_sub(1);
        for (found, &other) in places.iter_mut().zip(row) {
            let monomial = factor.times(other);
            let mut slot = monomial.hash() & mask;
            *found = loop {
                let place = slots[slot].wrapping_sub(1);
                match self.terms.get(place as usize) {
                    Some(term) if term.0.equals(monomial) => break place,
                    Some(_) => slot = slot.wrapping_add(1) & mask,
                    None => {
                        let place = self.terms.len() as u32;
                        self.terms.push((monomial, place));
                        slots[slot] = place.wrapping_add(1);
                        break place;
                    }
                }
            };
        }
    }

    fn grow(&mut self, size: usize) {
        self.slots = vec![0; size];
        let slots = &mut self.slots[..];
        for &(monomial, place) in &self.terms {
            let mut slot = monomial.hash() & (size - 1);
            while slots[slot] != 0 {
                slot = (slot + 1) & (size - 1);
            }
            slots[slot] = place + 1;
        }
    }
}

/// Merges descending runs in pairs until one is left.
fn merged<const WORDS: usize>(mut terms: Vec<Placed<WORDS>>, mut run_ends: Vec<usize>) -> Vec<Placed<WORDS>> {
    let mut spare = if run_ends.len() > 1 { terms.clone() } else { Vec::new() };
    while run_ends.len() > 1 {
        let mut start = 0;
        let mut merged_ends = Vec::with_capacity(run_ends.len().div_ceil(2));
        for ends in run_ends.chunks(2) {
            let end = ends[ends.len() - 1];
            merge(&terms[start..ends[0]], &terms[ends[0]..end], &mut spare[start..end]);
            merged_ends.push(end);
            start = end;
        }
        run_ends = merged_ends;
        std::mem::swap(&mut terms, &mut spare);
    }
    terms
}

fn merge<const WORDS: usize>(left: &[Placed<WORDS>], right: &[Placed<WORDS>], out: &mut [Placed<WORDS>]) {
    let (mut i, mut j) = (0, 0);
    while i < left.len() && j < right.len() {
        let takes_left = left[i].0.exceeds(right[j].0);
        out[i.wrapping_add(j)] = *if takes_left { &left[i] } else { &right[j] };
        // Without a branch, which would be mispredicted half of the time.
        i = i.wrapping_add(takes_left.into());
        j = j.wrapping_add((!takes_left).into());
    }
    out[i + j..].copy_from_slice(if i < left.len() { &left[i..] } else { &right[j..] });
}
