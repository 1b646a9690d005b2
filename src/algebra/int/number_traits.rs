//! The traits that `Ratio` asks of its integers.

use ibig::IBig;
use ibig::ops::DivRem;
use num_integer::Integer;
use num_traits::{Num, One, Signed, Zero};

use super::{Int, ParseIntError, Repr};

impl Zero for Int {
    fn zero() -> Self {
        0.into()
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0))
    }
}

impl One for Int {
    fn one() -> Self {
        1.into()
    }

    fn is_one(&self) -> bool {
        matches!(self.0, Repr::Small(1))
    }
}

impl Num for Int {
    type FromStrRadixErr = ParseIntError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseIntError> {
        if !(2..=36).contains(&radix) {
            return Err(ParseIntError);
        }
        IBig::from_str_radix(text, radix).map(Self::from_big).map_err(|_| ParseIntError)
    }
}

impl Signed for Int {
    fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::zero())
    }

    fn signum(&self) -> Self {
        (self.cmp(&Self::zero()) as i32).into()
    }

    fn is_positive(&self) -> bool {
        *self > Self::zero()
    }

    fn is_negative(&self) -> bool {
        *self < Self::zero()
    }
}

impl Integer for Int {
    fn div_floor(&self, other: &Self) -> Self {
        (self - &self.mod_floor(other)) / other
    }

    fn mod_floor(&self, other: &Self) -> Self {
        let remainder = self % other;
        if !remainder.is_zero() && remainder.is_negative() != other.is_negative() {
            remainder + other
        } else {
            remainder
        }
    }

    /// Euclid's steps until both numbers fit a word. This also avoids ibig's panic on (0, 0).
    fn gcd(&self, other: &Self) -> Self {
        if self.is_one() || other.is_one() {
            return Self::one();
        }
        let (mut left, mut right) = (self.abs(), other.abs());
        loop {
            if let (Some(left), Some(right)) = (left.to_i64(), right.to_i64()) {
                return left.gcd(&right).into();
            }
            if right.is_zero() {
                return left;
            }
            left %= &right;
            std::mem::swap(&mut left, &mut right);
        }
    }

    fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() { Self::zero() } else { (self / &self.gcd(other) * other).abs() }
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        if other.is_zero() { self.is_zero() } else { (self % other).is_zero() }
    }

    fn is_even(&self) -> bool {
        self.residue(2) == 0
    }

    fn is_odd(&self) -> bool {
        !self.is_even()
    }

    fn div_rem(&self, other: &Self) -> (Self, Self) {
        if self.to_i64().is_some() {
            return (self / other, self % other);
        }
        let (quotient, remainder) = self.big().as_ref().div_rem(other.big().as_ref());
        (Self::from_big(quotient), Self::from_big(remainder))
    }
}
