//! Dense polynomials in one unknown over a prime field.

use std::ops::{Add, Mul, Rem, Sub};

use super::Field;
use crate::algebra::Int;

/// The constant coefficient comes first, and the last is not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dense {
    field: Field,
    coefficients: Vec<u32>,
}

impl Dense {
    pub fn new(field: Field, mut coefficients: Vec<u32>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self { field, coefficients }
    }

    pub fn constant(field: Field, value: u32) -> Self {
        Self::new(field, vec![value])
    }

    pub fn reduce(field: Field, coefficients: &[Int]) -> Self {
        Self::new(field, coefficients.iter().map(|value| field.reduce(value)).collect())
    }

    /// The unknown minus `root`.
    pub fn with_root(field: Field, root: u32) -> Self {
        Self::new(field, vec![field.sub(0, root), 1])
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn coefficients(&self) -> &[u32] {
        &self.coefficients
    }

    pub fn coefficient(&self, power: usize) -> u32 {
        self.coefficients.get(power).copied().unwrap_or(0)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Zero counts as degree 0.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn leading(&self) -> u32 {
        self.coefficient(self.degree())
    }

    pub fn evaluate(&self, at: u32) -> u32 {
        self.coefficients.iter().rev().fold(0, |value, &coefficient| self.field.mul_add(value, at, coefficient))
    }

    pub fn scaled(&self, factor: u32) -> Self {
        Self::new(self.field, self.coefficients.iter().map(|&value| self.field.mul(value, factor)).collect())
    }

    /// The multiple with this leading coefficient.
    pub fn with_leading(&self, leading: u32) -> Self {
        self.scaled(self.field.mul(leading, self.field.inverse(self.leading())))
    }

    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().zip(0..).skip(1);
        Self::new(self.field, terms.map(|(&value, power)| self.field.mul(value, power)).collect())
    }

    /// This polynomial at the unknown plus `offset`.
    pub fn shifted(&self, offset: u32) -> Self {
        let mut coefficients = self.coefficients.clone();
        for done in 0..self.degree() {
            for power in (done..self.degree()).rev() {
                coefficients[power] = self.field.mul_add(coefficients[power + 1], offset, coefficients[power]);
            }
        }
        Self::new(self.field, coefficients)
    }

    /// Quotient and remainder by a non-zero divisor.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let field = self.field;
        let inverse = field.inverse(divisor.leading());
        let mut remainder = self.coefficients.clone();
        let mut quotient = vec![0; remainder.len().saturating_sub(divisor.degree())];
        for power in (0..quotient.len()).rev() {
            quotient[power] = field.mul(remainder[power + divisor.degree()], inverse);
            let negated = field.sub(0, quotient[power]);
            for (target, &value) in remainder[power..].iter_mut().zip(&divisor.coefficients) {
                *target = field.mul_add(negated, value, *target);
            }
        }
        (Self::new(field, quotient), Self::new(field, remainder))
    }

    pub fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let (quotient, remainder) = (!divisor.is_zero()).then(|| self.div_rem(divisor))?;
        remainder.is_zero().then_some(quotient)
    }

    /// The monic gcd.
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut left, mut right) = (self.clone(), other.clone());
        while !right.is_zero() {
            let remainder = &left % &right;
            (left, right) = (right, remainder);
        }
        left.with_leading(1)
    }

    pub fn is_square_free(&self) -> bool {
        self.gcd(&self.derivative()).degree() == 0
    }

    /// The inverse modulo `modulus`, if the two are coprime.
    pub fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        let mut remainders = (modulus.clone(), self % modulus);
        let mut cofactors = (Self::constant(self.field, 0), Self::constant(self.field, 1));
        while !remainders.1.is_zero() {
            let (quotient, remainder) = remainders.0.div_rem(&remainders.1);
            let cofactor = &cofactors.0 - &(&quotient * &cofactors.1);
            remainders = (remainders.1, remainder);
            cofactors = (cofactors.1, cofactor);
        }
        (remainders.0.degree() == 0).then(|| cofactors.0.scaled(self.field.inverse(remainders.0.leading())))
    }

    pub fn pow_mod(&self, exponent: u64, modulus: &Self) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::constant(self.field, 1), |power, bit| {
            let square = &(&power * &power) % modulus;
            if exponent >> bit & 1 == 1 { &(&square * self) % modulus } else { square }
        })
    }

    fn zip_with(&self, other: &Self, combine: fn(Field, u32, u32) -> u32) -> Self {
        let powers = 0..self.coefficients.len().max(other.coefficients.len());
        Self::new(self.field, powers.map(|n| combine(self.field, self.coefficient(n), other.coefficient(n))).collect())
    }
}

impl Add for &Dense {
    type Output = Dense;

    fn add(self, other: &Dense) -> Dense {
        self.zip_with(other, Field::add)
    }
}

impl Sub for &Dense {
    type Output = Dense;

    fn sub(self, other: &Dense) -> Dense {
        self.zip_with(other, Field::sub)
    }
}

impl Mul for &Dense {
    type Output = Dense;

    fn mul(self, other: &Dense) -> Dense {
        let mut product = vec![0; self.coefficients.len().saturating_add(other.coefficients.len())];
        for (power, &left) in self.coefficients.iter().enumerate().filter(|&(_, &left)| left != 0) {
            for (target, &right) in product[power..].iter_mut().zip(&other.coefficients) {
                *target = self.field.mul_add(left, right, *target);
            }
        }
        Dense::new(self.field, product)
    }
}

impl Rem for &Dense {
    type Output = Dense;

    fn rem(self, divisor: &Dense) -> Dense {
        self.div_rem(divisor).1
    }
}
