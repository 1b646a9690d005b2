//! Prime fields below 2³¹: a product fits 64 bits, which is fast in wasm too.

use crate::algebra::{Int, Random};

const LOW_BITS: u64 = (1 << 31) - 1;

/// The integers modulo a prime. Elements are `u32` below the prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    prime: u32,
}

impl Field {
    pub const TWO: Self = Self { prime: 2 };
    pub const LARGEST: Self = Self { prime: (1 << 31) - 1 };

    /// The fields of the primes from 2 up to `most`.
    pub fn small(most: u32) -> impl Iterator<Item = Self> {
        let is_prime = |number: &u32| (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor));
        (2..=most).filter(is_prime).map(|prime| Self { prime })
    }

    /// The fields of the primes from 2³¹ − 1 downwards.
    pub fn descending() -> impl Iterator<Item = Self> {
        let odd = (11..Self::LARGEST.prime - 1).rev().step_by(2);
        std::iter::once(Self::LARGEST).chain(odd.map(|prime| Self { prime }).filter(|field| field.is_prime()))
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
        if sum >= self.prime { sum.wrapping_sub(self.prime) } else { sum }
    }

    #[inline]
    pub fn sub(self, left: u32, right: u32) -> u32 {
        let difference = left.wrapping_sub(right);
        if left < right { difference.wrapping_add(self.prime) } else { difference }
    }

    #[inline]
    pub fn mul(self, left: u32, right: u32) -> u32 {
        self.mul_add(left, right, 0)
    }

    /// For a prime just below 2³¹, two folds of the high bits take the place of a division.
    #[inline]
    pub fn mul_add(self, left: u32, right: u32, addend: u32) -> u32 {
        let wide = (left as u64).wrapping_mul(right as u64).wrapping_add(addend as u64);
        let gap = (1_u32 << 31).wrapping_sub(self.prime) as u64;
        if gap >= 1 << 15 {
            return (wide % self.prime as u64) as u32;
        }
        let once = (wide >> 31).wrapping_mul(gap).wrapping_add(wide & LOW_BITS);
        self.add(((once >> 31).wrapping_mul(gap).wrapping_add(once & LOW_BITS)) as u32, 0)
    }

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
    fn folding_agrees_with_division() {
        let mut random = Random::new(0);
        for field in Field::descending().step_by(97).take(40) {
            let (prime, last) = (u64::from(field.prime), field.prime - 1);
            let drawn = std::iter::repeat_with(|| [(); 3].map(|()| field.random_nonzero(&mut random))).take(200);
            for [a, b, c] in drawn.chain([[last; 3], [last, 1, 1], [0; 3]]) {
                assert_eq!(u64::from(field.mul_add(a, b, c)), (u64::from(a) * u64::from(b) + u64::from(c)) % prime);
            }
        }
    }

    #[test]
    fn the_primes_are_those_that_trial_division_finds() {
        let is_prime = |n: &u32| (2..46_341).all(|divisor| !n.is_multiple_of(divisor));
        let expected: Vec<u32> = (0..1 << 31).rev().filter(is_prime).take(20).collect();
        assert_eq!(Field::descending().take(20).map(Field::prime).collect::<Vec<_>>(), expected);
    }
}
