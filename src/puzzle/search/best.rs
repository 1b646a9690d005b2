//! Puzzles in which only the solutions with the largest or the smallest value count.

use super::exact;
use crate::algebra::Rational;
use crate::puzzle::cryptarithm::Cryptarithm;
use crate::puzzle::rules::Best;

impl Cryptarithm {
    /// The higher, the better. `None` without such a rule, and where the value is not defined.
    fn merit(&self, digits: &[u8]) -> Option<Rational> {
        let (best, value) = self.rules().best.as_ref()?;
        let value = self.value_of(value, &|letter| self.letters().binary_search(&letter).map_or(0, |at| digits[at]))?;
        Some(if *best == Best::Largest { value } else { -value })
    }

    /// One search finds the best value, and a second the solutions that have it.
    pub(super) fn search_best(&self, spend: &mut dyn FnMut(u64) -> bool, found: &mut dyn FnMut(&[u8]) -> bool) {
        let cost = self.rules().best.as_ref().map_or(0, |(_, value)| 10 + exact::cost(value));
        let (owed, mut is_whole, mut best) = (std::cell::Cell::new(0), true, None);
        let merit = |digits: &[u8]| {
            owed.set(owed.get() + cost);
            self.merit(digits)
        };
        let noting = &mut |tries| {
            is_whole &= spend(tries + owed.take());
            is_whole
        };
        self.search_all(noting, &mut |digits| {
            best = best.take().max(merit(digits));
            true
        });
        if is_whole && best.is_some() {
            self.search_all(&mut |tries| spend(tries + owed.take()), &mut |digits| {
                merit(digits) != best || found(digits)
            });
        }
    }

    /// Whether another solution has a better value than this one. `None` if the search was cut short.
    pub(crate) fn has_better_than(&self, solution: &crate::puzzle::Solution) -> Option<bool> {
        let digits: Vec<u8> = self.letters().iter().map(|letter| solution.get(letter).copied().unwrap_or(0)).collect();
        let (own, mut has_better, mut tries) = (self.merit(&digits), false, super::TRIES_TO_DECIDE);
        let cost = self.rules().best.as_ref().map_or(0, |(_, value)| 10 + exact::cost(value));
        let owed = std::cell::Cell::new(0);
        let spend = &mut |more: u64| {
            tries = tries.saturating_sub(more + owed.take());
            tries > 0
        };
        self.search_all(spend, &mut |digits| {
            owed.set(owed.get() + cost);
            has_better = self.merit(digits) > own;
            !has_better
        });
        (has_better || tries > 0).then_some(has_better)
    }
}
