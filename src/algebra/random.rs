//! The one source of randomness.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// A seeded stream of random choices. It draws 64-bit words only, so that a seed gives the same
/// choices natively and in wasm, where `usize` has 32 bits.
#[derive(Clone, Debug)]
pub struct Random(ChaCha8Rng);

impl Random {
    /// Seeds that are made up lie below this: nine digits, short enough to copy by hand.
    pub(crate) const FRESH_SEEDS: u64 = 1_000_000_000;

    /// The stream of this seed.
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number below `bound`.
    ///
    /// # Panics
    /// If `bound` is 0.
    pub fn below(&mut self, bound: u64) -> u64 {
        let unbiased = u64::MAX - u64::MAX % bound;
        loop {
            let word = self.0.next_u64();
            if word < unbiased {
                return word % bound;
            }
        }
    }

    /// An index into `len` items.
    ///
    /// # Panics
    /// If `len` is 0.
    pub fn index(&mut self, len: usize) -> usize {
        self.below(len as u64) as usize
    }

    /// True or false.
    pub fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    /// An integer from `-magnitude` to `magnitude`, other than zero.
    pub fn nonzero(&mut self, magnitude: u32) -> i64 {
        let size = 1 + self.below(u64::from(magnitude.max(1))) as i64;
        if self.coin() { size } else { -size }
    }

    /// Puts `items` in random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.index(last + 1));
        }
    }
}
