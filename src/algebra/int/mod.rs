//! Integers of any size that cost no more than an `i64` while they are small.

mod arithmetic;
mod number_traits;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use ibig::IBig;
use ibig::ops::UnsignedAbs;
use num_traits::{Signed, Zero};

/// An integer that never overflows.
///
/// # Panics
/// Division and remainder panic if the divisor is 0, as they do for the built-in integers.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Repr);

/// `Big` never holds what fits `Small`, so equal numbers have equal representations.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Big(Box<IBig>),
}

/// The text is not an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not an integer")]
pub struct ParseIntError;

impl Int {
    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(value) => Some(value),
            Repr::Big(_) => None,
        }
    }

    /// The number of binary digits of the absolute value.
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(value) => u64::from(64 - value.unsigned_abs().leading_zeros()),
            Repr::Big(value) => value.as_ref().unsigned_abs().bit_len() as u64,
        }
    }

    /// This number to the given power.
    pub fn pow(&self, exponent: u32) -> Self {
        match self.to_i64().and_then(|value| value.checked_pow(exponent)) {
            Some(power) => power.into(),
            None => Self::from_big(self.big().pow(exponent as usize)),
        }
    }

    /// This number times 2^`bits`.
    pub(crate) fn shifted_up(&self, bits: usize) -> Self {
        Self::from_big(self.big().as_ref() << bits)
    }

    /// This number over 2^`bits`, rounded down.
    pub(crate) fn shifted_down(&self, bits: usize) -> Self {
        Self::from_big(self.big().as_ref() >> bits)
    }

    /// How often `base` divides this non-zero number, and what is left.
    pub(crate) fn without_powers_of(&self, base: &Self) -> (u32, Self) {
        let (mut count, mut rest) = (0, self.clone());
        while (&rest % base).is_zero() {
            count += 1;
            rest /= base;
        }
        (count, rest)
    }

    /// The root of a positive square, by Newton's iteration from above.
    pub(crate) fn square_root(&self) -> Option<Self> {
        if !self.is_positive() {
            return None;
        }
        if let Some(small) = self.to_i64() {
            return Some(small.isqrt()).filter(|root| root * root == small).map(Self::from);
        }
        let mut root = Self::from(2).pow(self.bits().div_ceil(2) as u32);
        loop {
            let next = (self / &root + &root) / Self::from(2);
            if next >= root {
                return (&root * &root == *self).then_some(root);
            }
            root = next;
        }
    }

    /// The remainder from 0 to `modulus - 1`.
    #[inline]
    pub(crate) fn residue(&self, modulus: u32) -> u32 {
        match &self.0 {
            Repr::Small(value) if value.unsigned_abs() < modulus as u64 => {
                (*value + (modulus as i64 & (*value >> 63))) as u32
            }
            Repr::Small(value) => value.rem_euclid(i64::from(modulus)) as u32,
            Repr::Big(value) => (value.as_ref() % i64::from(modulus)).rem_euclid(i64::from(modulus)) as u32,
        }
    }

    /// The remainder modulo 2⁶⁴.
    pub(crate) fn low_word(&self) -> u64 {
        match &self.0 {
            Repr::Small(value) => *value as u64,
            Repr::Big(value) => value.as_ref() & u64::MAX,
        }
    }

    #[inline]
    pub(crate) fn from_i128(value: i128) -> Self {
        i64::try_from(value).map_or_else(|_| Self::from_big(value.into()), Self::from)
    }

    #[inline]
    pub(crate) fn subtract_product(&mut self, left: &Self, right: &Self) {
        if let (Repr::Small(sum), Repr::Small(left), Repr::Small(right)) = (&mut self.0, &left.0, &right.0)
            && let Some(product) = checked_product(*left, *right)
            && let Some(difference) = sum.checked_sub(product)
        {
            *sum = difference;
        } else {
            *self -= left * right;
        }
    }

    pub(super) fn from_big(value: IBig) -> Self {
        Self(i64::try_from(&value).map_or_else(|_| Repr::Big(Box::new(value)), Repr::Small))
    }

    pub(super) fn big(&self) -> Cow<'_, IBig> {
        match &self.0 {
            Repr::Small(value) => Cow::Owned(IBig::from(*value)),
            Repr::Big(value) => Cow::Borrowed(value),
        }
    }
}

/// Wasm has no cheap test for an overflowing product, so small factors go without.
#[inline]
pub(crate) fn checked_product(left: i64, right: i64) -> Option<i64> {
    if cfg!(target_arch = "wasm32") && left as i32 as i64 == left && right as i32 as i64 == right {
        Some(left.wrapping_mul(right))
    } else {
        left.checked_mul(right)
    }
}

macro_rules! from_small {
    ($($source:ty),*) => {$(
        impl From<$source> for Int {
            #[inline]
            fn from(value: $source) -> Self {
                Self(Repr::Small(i64::from(value)))
            }
        }
    )*};
}
from_small!(u8, u16, u32, i32, i64);

impl Default for Int {
    fn default() -> Self {
        0.into()
    }
}

impl Ord for Int {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(left), Repr::Small(right)) => left.cmp(right),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Int {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        num_traits::Num::from_str_radix(text, 10)
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Small(value) => value.fmt(f),
            Repr::Big(value) => value.fmt(f),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
