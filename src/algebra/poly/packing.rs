//! Monomials packed into machine words, so that one addition multiplies two and one comparison orders them.

use std::hash::{Hash, Hasher};

use super::{Int, Poly, Var};
use crate::algebra::Overrun;

/// The most words that a monomial may take.
pub(super) const MAX_WORDS: usize = 32;

/// Calls a function that is generic in the number of words with the least that `packing` needs.
macro_rules! with_words {
    ($packing:expr, $function:ident $(::<$extra:ty>)? ($($argument:expr),*)) => {
        match $packing.words() {
            1 => $function::<1 $(, $extra)?>($($argument),*),
            2 | 3 => $function::<3 $(, $extra)?>($($argument),*),
            _ => $function::<{ super::packing::MAX_WORDS } $(, $extra)?>($($argument),*),
        }
    };
}
pub(super) use with_words;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Monomial<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Monomial<WORDS> {
    #[inline]
    pub fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word].wrapping_add(other.0[word])))
    }

    /// The quotient, unless an exponent would be negative: that borrows from its guard bit.
    #[inline]
    pub fn over(self, other: Self, guards: Self) -> Option<Self> {
        let quotient: [u64; WORDS] = std::array::from_fn(|word| self.0[word].wrapping_sub(other.0[word]));
        quotient.iter().zip(guards.0).all(|(word, guard)| word & guard == 0).then_some(Self(quotient))
    }
}

impl<const WORDS: usize> Hash for Monomial<WORDS> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.iter().for_each(|&word| state.write_u64(word));
    }
}

#[derive(Clone, Copy)]
struct Slot {
    word: usize,
    shift: u32,
    bits: u32,
}

/// Where each unknown's exponent lies. Above each is one guard bit.
pub(super) struct Packing {
    vars: Vec<Var>,
    slots: Vec<Slot>,
}

impl Packing {
    /// Makes room for exponents up to `max_degree` of each unknown.
    pub fn new(vars: Vec<Var>, max_degree: impl Fn(Var) -> u32) -> Result<Self, Overrun> {
        let (mut word, mut free) = (0, u64::BITS);
        let mut slots = Vec::with_capacity(vars.len());
        for &var in &vars {
            let degree = u16::try_from(max_degree(var)).map_err(|_| Overrun::Degree)?;
            let bits = u16::BITS - degree.leading_zeros();
            if bits >= free {
                (word, free) = (word + 1, u64::BITS);
            }
            free -= bits + 1;
            slots.push(Slot { word, shift: free, bits });
        }
        if word < MAX_WORDS { Ok(Self { vars, slots }) } else { Err(Overrun::Degree) }
    }

    pub fn words(&self) -> usize {
        self.slots.last().map_or(1, |slot| slot.word + 1)
    }

    pub fn guards<const WORDS: usize>(&self) -> Monomial<WORDS> {
        pack_row(self.slots.iter().map(|slot| (slot, 1 << slot.bits)))
    }

    pub fn monomial<const WORDS: usize>(&self, exponent: impl Fn(Var) -> u16) -> Monomial<WORDS> {
        pack_row(self.slots.iter().zip(self.vars.iter().map(|&var| u64::from(exponent(var)))))
    }

    pub fn pack<const WORDS: usize>(&self, poly: &Poly) -> Vec<Monomial<WORDS>> {
        let slots: Vec<Slot> =
            poly.vars.iter().map(|var| self.slots[self.vars.partition_point(|other| other < var)]).collect();
        (0..poly.term_count())
            .map(|index| pack_row(slots.iter().zip(poly.row(index).iter().map(|&exponent| u64::from(exponent)))))
            .collect()
    }

    /// Takes non-zero terms in descending order.
    pub fn unpack<const WORDS: usize>(&self, terms: impl ExactSizeIterator<Item = (Monomial<WORDS>, Int)>) -> Poly {
        let mut exponents = Vec::with_capacity(terms.len() * self.vars.len());
        let mut coefficients = Vec::with_capacity(terms.len());
        for (monomial, coefficient) in terms {
            let exponent = |slot: &Slot| ((monomial.0[slot.word] >> slot.shift) & ((1 << slot.bits) - 1)) as u16;
            exponents.extend(self.slots.iter().map(exponent));
            coefficients.push(coefficient);
        }
        Poly::from_sorted(self.vars.clone(), exponents, coefficients)
    }
}

#[inline]
fn pack_row<'a, const WORDS: usize>(fields: impl Iterator<Item = (&'a Slot, u64)>) -> Monomial<WORDS> {
    let mut words = [0; WORDS];
    for (slot, value) in fields {
        words[slot.word] |= value << slot.shift;
    }
    Monomial(words)
}
