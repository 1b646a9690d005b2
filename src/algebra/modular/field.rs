//! Prime fields below 2³¹: a product fits 64 bits, which is fast in wasm too.

use crate::algebra::{Int, Random};

/// The integers modulo a prime. Elements are `u32` below the prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    prime: u32,
}

impl Field {
    /// The fields of the primes from 2³¹ − 1 downwards.
    pub fn descending() -> impl Iterator<Item = Self> {
        const LARGEST: u32 = (1 << 31) - 1;
        let smaller = (11..LARGEST - 1).rev().step_by(2).map(|prime| Self { prime }).filter(|field| field.is_prime());
        std::iter::once(Self { prime: LARGEST }).chain(smaller)
    }

    /// Miller–Rabin; these four bases decide every number below 3 215 031 751.
    fn is_prime(self) -> bool {
        let minus_one = self.prime - 1;
        let twos = minus_one.trailing_zeros();
        [2, 3, 5, 7].into_iter().all(|base| {
            let start = self.pow(base, minus_one >> twos);
            let squares = std::iter::successors(Some(start), |&value| Some(self.mul(value, value)));
            start == 1 || squares.take(twos as usize).any(|value| value == minus_one)
        })
    }

    pub fn prime(self) -> u32 {
        self.prime
    }

    #[inline]
    pub fn reduce(self, value: &Int) -> u32 {
        value.residue(self.prime)
    }

    /// The representative nearest to zero.
    pub fn balanced(self, value: u32) -> Int {
        (i64::from(value) - if value > self.prime / 2 { i64::from(self.prime) } else { 0 }).into()
    }

    pub fn random_nonzero(self, random: &mut Random) -> u32 {
        1 + random.below(u64::from(self.prime - 1)) as u32
    }

    #[inline]
    pub fn add(self, left: u32, right: u32) -> u32 {
        let sum = left.wrapping_add(right);
        sum.min(sum.wrapping_sub(self.prime))
    }

    #[inline]
    pub fn sub(self, left: u32, right: u32) -> u32 {
        let difference = left.wrapping_sub(right);
        difference.min(difference.wrapping_add(self.prime))
    }

    #[inline]
    pub fn mul(self, left: u32, right: u32) -> u32 {
        self.mul_add(left, right, 0)
    }

    #[inline]
    pub fn mul_add(self, left: u32, right: u32, addend: u32) -> u32 {
        ((u64::from(left) * u64::from(right) + u64::from(addend)) % u64::from(self.prime)) as u32
    }

    #[inline]
    pub fn pow(self, mut base: u32, mut exponent: u32) -> u32 {
        let mut power = 1;
        while exponent > 1 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        if exponent == 1 { self.mul(power, base) } else { power }
    }

    /// The inverse of a non-zero element, by the extended Euclidean algorithm.
    pub fn inverse(self, value: u32) -> u32 {
        let (mut remainders, mut cofactors) = ((self.prime, value), (0_i64, 1_i64));
        while remainders.1 != 0 {
            let quotient = remainders.0 / remainders.1;
            remainders = (remainders.1, remainders.0 - quotient * remainders.1);
            cofactors = (cofactors.1, cofactors.0 - i64::from(quotient) * cofactors.1);
        }
        cofactors.0.rem_euclid(self.prime.into()) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_those_that_trial_division_finds() {
        let is_prime = |n: &u32| (2..46_341).all(|divisor| !n.is_multiple_of(divisor));
        let expected: Vec<u32> = (0..1 << 31).rev().filter(is_prime).take(20).collect();
        assert_eq!(Field::descending().take(20).map(Field::prime).collect::<Vec<_>>(), expected);
    }
}
