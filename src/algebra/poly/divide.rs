//! Exact division, by Johnson's heap method.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use num_integer::Integer;
use num_traits::Zero;

use super::packing::{Monomial, Packing, with_words};
use super::{Int, Poly};
use crate::algebra::{Budget, Overrun};

impl Poly {
    /// The quotient over ℤ, or `None` if `divisor` does not divide this polynomial.
    pub fn divided_by(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>, Overrun> {
        if divisor.is_zero() {
            return Ok(None);
        }
        if self.is_zero() || divisor.is_one() {
            return Ok(Some(self.clone()));
        }
        if !self.may_be_multiple_of(divisor) {
            return Ok(None);
        }
        let packing = Packing::new(self.vars.clone(), |var| self.degree(var).into())?;
        with_words!(packing, quotient(self, divisor, &packing, budget))
    }

    /// The quotient by a divisor that is known to divide.
    pub(crate) fn without_factor(&self, factor: &Self, budget: &Budget) -> Result<Self, Overrun> {
        Ok(self.divided_by(factor, budget)?.expect("a factor divides its multiple"))
    }

    /// Divides by the non-constant `factor` as often as possible, and says how often that was.
    pub(crate) fn remove_powers_of(&mut self, factor: &Self, budget: &Budget) -> Result<u32, Overrun> {
        let mut count = 0;
        while !self.is_zero()
            && let Some(quotient) = self.divided_by(factor, budget)?
        {
            *self = quotient;
            count += 1;
        }
        Ok(count)
    }

    /// Tests the degrees and the first and last terms, which rules out most non-divisors at once.
    fn may_be_multiple_of(&self, divisor: &Self) -> bool {
        let term_divides = |own: usize, other: usize| {
            let exponent = |var| self.column(var).map_or(0, |column| self.row(own)[column]);
            self.coefficients[own].is_multiple_of(&divisor.coefficients[other])
                && divisor.vars.iter().zip(divisor.row(other)).all(|(&var, &needed)| needed <= exponent(var))
        };
        divisor.degrees().all(|(var, degree)| degree <= self.degree(var))
            && term_divides(0, 0)
            && term_divides(self.term_count() - 1, divisor.term_count() - 1)
    }
}

fn quotient<const WORDS: usize>(
    dividend: &Poly,
    divisor: &Poly,
    packing: &Packing,
    budget: &Budget,
) -> Result<Option<Poly>, Overrun> {
    budget.spend_loops(&[dividend.term_count(), 2])?;
    let guards = packing.guards::<WORDS>();
    let highest = packing.monomial(|var| dividend.degree(var) - divisor.degree(var));
    let divisor_monomials = packing.pack::<WORDS>(divisor);
    let mut remaining = packing.pack::<WORDS>(dividend).into_iter().zip(&dividend.coefficients).peekable();
    let mut found: Vec<(Monomial<WORDS>, Int)> = Vec::new();
    // For each quotient term, its next product with a divisor term that is still to be subtracted.
    let mut pending = BinaryHeap::<(Monomial<WORDS>, u32, u32)>::new();

    while let Some(monomial) = remaining.peek().map(|term| term.0).max(pending.peek().map(|product| product.0)) {
        let mut coefficient =
            remaining.next_if(|term| term.0 == monomial).map_or_else(Int::zero, |term| term.1.clone());
        while let Some(mut top) = pending.peek_mut().filter(|top| top.0 == monomial) {
            let (found_term, next) = (&found[top.1 as usize], top.2 as usize);
            coefficient -= &found_term.1 * &divisor.coefficients[next];
            match divisor_monomials.get(next + 1) {
                Some(&following) => *top = (found_term.0.times(following), top.1, top.2 + 1),
                None => drop(PeekMut::pop(top)),
            }
        }
        if coefficient.is_zero() {
            continue;
        }
        let (factor, remainder) = coefficient.div_rem(&divisor.coefficients[0]);
        let fits = |monomial: &Monomial<WORDS>| remainder.is_zero() && highest.over(*monomial, guards).is_some();
        let Some(monomial) = monomial.over(divisor_monomials[0], guards).filter(fits) else { return Ok(None) };
        budget.spend_loops(&[divisor.term_count(), 3 + (factor.bits() / 64) as usize])?;
        if let Some(&second) = divisor_monomials.get(1) {
            pending.push((monomial.times(second), found.len() as u32, 1));
        }
        found.push((monomial, factor));
        budget.admit_terms(found.len())?;
    }
    Ok(Some(packing.unpack(found.into_iter())))
}
