//! What one condition says while some of its symbols are open, in any base and for any number of symbols.

use itertools::Itertools;

use super::exact;
use super::formula::Formula;
use super::residue::ResidueTest;
use super::size::{can_be_zero, ends};
use crate::algebra::Int;
use crate::puzzle::cryptarithm::Cryptarithm;
use crate::puzzle::rules::DigitSet;

/// The digits that each symbol may still have, by its place in the list of letters. None is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choices {
    sets: Vec<DigitSet>,
    /// The lowest of each set, which for a known symbol is its digit.
    digits: Vec<u8>,
}

impl Choices {
    /// `None` if a symbol has no digit.
    pub fn new(sets: Vec<DigitSet>) -> Option<Self> {
        let digits = sets.iter().map(|set| set.trailing_zeros() as u8).collect();
        (!sets.contains(&0)).then_some(Self { sets, digits })
    }

    pub fn sets(&self) -> &[DigitSet] {
        &self.sets
    }

    pub fn digits(&self) -> &[u8] {
        &self.digits
    }

    pub fn is_open(&self, symbol: usize) -> bool {
        !self.sets[symbol].is_power_of_two()
    }

    pub fn each(&self, symbol: usize) -> impl Iterator<Item = u8> + use<> {
        let set = self.sets[symbol];
        (0..16).filter(move |digit| set >> digit & 1 == 1)
    }

    pub fn set(&mut self, symbol: usize, digits: DigitSet) {
        (self.sets[symbol], self.digits[symbol]) = (digits, digits.trailing_zeros() as u8);
    }

    /// The digits of this symbol with which the test passes.
    pub fn passing(&mut self, symbol: usize, mut test: impl FnMut(&Self) -> bool) -> DigitSet {
        let (all, mut passing) = (self.sets[symbol], 0);
        for digit in self.each(symbol) {
            self.set(symbol, 1 << digit);
            passing |= DigitSet::from(test(self)) << digit;
        }
        self.set(symbol, all);
        passing
    }
}

pub(crate) struct LineTest {
    /// Each symbol, with the first place from the right that it has a part in. The units are place 0.
    pub symbols: Vec<(usize, usize)>,
    exact: Formula<Int>,
    /// `None` if the words are too long for machine integers, or a part is opaque.
    small: Option<Formula<i64>>,
    /// For the last digit, the last two, and so on.
    endings: Vec<ResidueTest>,
    /// That of the exact test.
    pub cost: u64,
}

impl LineTest {
    pub fn new(puzzle: &Cryptarithm, condition: usize) -> Self {
        let (expression, numerals) = (&puzzle.conditions()[condition], puzzle.rules().numerals);
        let exact = Formula::new(expression, puzzle.letters(), numerals);
        let base = u32::from(numerals.base);
        let moduli = std::iter::successors(Some(base), |modulus| modulus.checked_mul(base));
        let moduli = moduli.take_while(|&modulus| modulus < 1 << 31).take(expression.longest_number()).collect_vec();
        let zeros = |weight: &Int| moduli.iter().take_while(|&&modulus| weight.residue(modulus) == 0).count();
        let mut symbols = Vec::new();
        exact.visit(&mut |symbol, weight| symbols.push((symbol, weight.map_or(0, zeros))));
        symbols.sort_unstable();
        symbols.dedup_by_key(|(symbol, _)| *symbol);
        Self {
            symbols,
            small: exact.convert(&Int::to_i64),
            endings: moduli.iter().map_while(|&modulus| ResidueTest::new(&exact, Some(modulus))).collect(),
            cost: exact::cost(expression),
            exact,
        }
    }

    pub fn open<'a>(&'a self, choices: &'a Choices) -> impl Iterator<Item = (usize, usize)> + 'a {
        self.symbols.iter().copied().filter(|&(symbol, _)| choices.is_open(symbol))
    }

    /// How many last digits can be compared.
    pub fn places(&self) -> usize {
        self.endings.len()
    }

    /// None of the symbols in these last places is open.
    pub fn ends_alike(&self, choices: &Choices, places: usize) -> bool {
        self.endings[..places.min(self.places())].last().is_none_or(|test| test.passes(&choices.digits))
    }

    /// Whether sizes can be compared at all.
    pub fn has_bounds(&self) -> bool {
        self.small.is_some()
    }

    pub fn sizes_agree(&self, choices: &Choices) -> bool {
        self.small.as_ref().is_none_or(|formula| can_be_zero(formula, &|symbol| ends(choices.sets[symbol])))
    }

    /// False only if no digits that are left make it true. It is exact once all its symbols are known.
    pub fn may_hold(&self, choices: &Choices) -> bool {
        let known_places = self.open(choices).map(|(_, place)| place).min();
        self.sizes_agree(choices)
            && self.ends_alike(choices, known_places.unwrap_or(usize::MAX))
            && (known_places.is_some() || self.exact.is_zero_at(&choices.digits))
    }
}
