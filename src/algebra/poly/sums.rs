//! The coefficients of a sum of products in the making, in the narrowest type that is sure to hold them.

use ibig::IBig;

use super::{Int, Poly};

pub(super) struct Sums {
    values: Values,
    /// The coefficients of the longer factor, if they fit.
    row: Vec<i64>,
    /// No sum has more.
    bits: u64,
}

enum Values {
    Words(Vec<i64>),
    DoubleWords(Vec<i128>),
    /// The sums, and the row. `Int` would box each product and test whether it fits a word.
    Any(Vec<IBig>, Vec<IBig>),
}

impl Sums {
    pub fn new(pairs: &[[&Poly; 2]]) -> Self {
        let (mut product_bits, mut factor_bits, mut summands) = (0, 0, 1);
        for [left, right] in pairs {
            let (left_bits, right_bits) = (left.height_bits(), right.height_bits());
            product_bits = product_bits.max(left_bits + right_bits);
            factor_bits = factor_bits.max(left_bits).max(right_bits);
            // At most one product for each term of the shorter factor lands on a monomial.
            summands += left.term_count().min(right.term_count());
        }
        let bits = product_bits + u64::from(summands.ilog2() + 1);
        let values = match (bits, factor_bits) {
            (..64, _) => Values::Words(Vec::new()),
            (..128, ..64) => Values::DoubleWords(Vec::new()),
            _ => Values::Any(Vec::new(), Vec::new()),
        };
        Self { values, row: Vec::new(), bits }
    }

    pub fn bits(&self) -> u64 {
        self.bits
    }

    /// The work of one product.
    pub fn effort(&self) -> u64 {
        if let Values::Any(..) = self.values { 10 + (self.bits / 256).pow(2) } else { 1 }
    }

    pub fn set_row(&mut self, row: &[Int]) {
        if let Values::Any(_, big) = &mut self.values {
            *big = row.iter().map(|value| value.big().into_owned()).collect();
        }
        self.row.clear();
        self.row.extend(row.iter().map(|value| value.to_i64().unwrap_or(0)));
    }

    /// Adds `factor` times each of the row that was set at its place. There are `count` places by now.
    pub fn add_row(&mut self, factor: &Int, places: &[u32], count: usize) {
        let (small, words) = (factor.to_i64().unwrap_or(0), &self.row[..places.len()]);
        match &mut self.values {
            Values::Words(sums) => {
                sums.resize(count, 0);
                for (&place, &word) in places.iter().zip(words) {
                    let sum = &mut sums[place as usize];
                    *sum = sum.wrapping_add(small.wrapping_mul(word));
                }
            }
            Values::DoubleWords(sums) => {
                sums.resize(count, 0);
                for (&place, &word) in places.iter().zip(words) {
                    let sum = &mut sums[place as usize];
                    *sum = sum.wrapping_add(i128::from(small).wrapping_mul(word.into()));
                }
            }
            Values::Any(sums, row) => {
                sums.resize(count, IBig::default());
                let factor = factor.big();
                for (&place, value) in places.iter().zip(&*row) {
                    sums[place as usize] += factor.as_ref() * value;
                }
            }
        }
    }

    #[inline]
    pub fn take(&mut self, place: usize) -> Int {
        match &mut self.values {
            Values::Words(sums) => sums[place].into(),
            Values::DoubleWords(sums) => Int::from_i128(sums[place]),
            Values::Any(sums, _) => Int::from_big(std::mem::take(&mut sums[place])),
        }
    }
}
