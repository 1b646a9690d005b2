//! Small polynomials in the open letters: a line written out by place value.

use num_integer::Integer;

use super::candidates::members;
use crate::algebra::checked_product;
use crate::puzzle::{Digits, Letters};

const EXPONENT_BITS: usize = 6;

/// A product of letters, with the exponents packed side by side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Product(u64);

impl Product {
    pub fn times(self, letter: usize) -> Self {
        Self(self.0 + (1 << (letter * EXPONENT_BITS)))
    }

    /// The letters, with repeats.
    pub fn factors(self) -> impl Iterator<Item = usize> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let letter = (rest != 0).then(|| rest.trailing_zeros() as usize / EXPONENT_BITS)?;
            rest -= 1 << (letter * EXPONENT_BITS);
            Some(letter)
        })
    }
}

/// A sum that must be 0. No coefficient is zero, and no value at any digits overflows.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Tally {
    terms: Vec<(Product, i64)>,
}

impl Tally {
    /// Leaves room for combining two tallies.
    const LARGEST_VALUE: i64 = 1 << 56;

    /// `None` if the numbers are too large.
    pub fn new(terms: impl IntoIterator<Item = (Product, i64)>) -> Option<Self> {
        let mut largest = 0_i64;
        let mut tally = Self { terms: Vec::with_capacity(12) };
        for (product, coefficient) in terms {
            let size = product.factors().try_fold(coefficient.checked_abs()?, |size, _| checked_product(size, 9))?;
            largest = largest.checked_add(size).filter(|&largest| largest < Self::LARGEST_VALUE)?;
            tally.add(product, coefficient);
        }
        Some(tally)
    }

    fn add(&mut self, product: Product, coefficient: i64) {
        match self.terms.iter().position(|term| term.0 == product) {
            Some(index) if self.terms[index].1 == -coefficient => drop(self.terms.remove(index)),
            Some(index) => self.terms[index].1 += coefficient,
            None if coefficient != 0 => self.terms.push((product, coefficient)),
            None => {}
        }
    }

    pub fn terms(&self) -> &[(Product, i64)] {
        &self.terms
    }

    pub fn coefficient(&self, product: Product) -> i64 {
        self.terms.iter().find(|term| term.0 == product).map_or(0, |term| term.1)
    }

    pub fn letters(&self) -> Letters {
        self.terms.iter().flat_map(|term| term.0.factors()).fold(0, |letters, letter| letters | 1 << letter)
    }

    /// How many times one letter is multiplied by another.
    pub fn products(&self) -> usize {
        self.terms.iter().map(|term| term.0.factors().skip(1).count()).sum()
    }

    pub fn is_linear(&self) -> bool {
        self.products() == 0
    }

    pub fn is_linear_in(&self, letter: usize) -> bool {
        self.terms.iter().all(|term| term.0.factors().filter(|&factor| factor == letter).count() <= 1)
    }

    pub fn value(&self, digits: &Digits) -> i64 {
        self.term_values(digits).sum()
    }

    pub fn term_values<'a>(&'a self, digits: &'a Digits) -> impl Iterator<Item = i64> + 'a {
        self.terms.iter().map(|&(product, coefficient)| {
            let times = |value, letter: usize| checked_product(value, digits[letter].into());
            product.factors().try_fold(coefficient, times).expect("no value of a tally overflows")
        })
    }

    /// Without the terms that are multiples of `modulus` whatever the letters are.
    pub fn without_multiples_of(&self, modulus: i64) -> Self {
        Self { terms: self.terms.iter().copied().filter(|term| term.1 % modulus != 0).collect() }
    }

    /// Divided by the gcd of its coefficients, and that gcd.
    pub fn in_lowest_terms(mut self) -> (Self, i64) {
        let divisor = self.terms.iter().fold(0, |divisor, term| term.1.gcd(&divisor)).max(1);
        self.terms.iter_mut().for_each(|term| term.1 /= divisor);
        (self, divisor)
    }

    /// `own · self + others · other`.
    pub fn combined(&self, own: i64, other: &Self, others: i64) -> Option<Self> {
        let scaled = |factor: i64| move |term: &(Product, i64)| (term.0, term.1.saturating_mul(factor));
        Self::new(self.terms.iter().map(scaled(own)).chain(other.terms.iter().map(scaled(others))))
    }

    /// With a digit in place of a letter.
    pub fn with_digit(&self, letter: usize, digit: u8) -> Self {
        let mut tally = Self::default();
        for &(product, coefficient) in &self.terms {
            let (rest, value) = product.factors().fold((Product::default(), coefficient), |(rest, value), factor| {
                if factor == letter { (rest, value * i64::from(digit)) } else { (rest.times(factor), value) }
            });
            tally.add(rest, value);
        }
        tally
    }

    /// The letters, if the tally is just one of them, or the difference of two.
    pub fn as_bare_letters(&self) -> Option<Vec<usize>> {
        let is_bare = self.terms.iter().all(|term| term.1.abs() == 1 && term.0.factors().count() == 1);
        let has_form =
            matches!(self.terms[..], [_]) || matches!(self.terms[..], [(_, first), (_, second)] if first != second);
        (is_bare && has_form).then(|| members(self.letters()).collect())
    }
}
