//! The complete search for a cryptarithm's solutions.
//!
//! Classic boards are done column by column. Where the linear conditions leave few letters free, those alone are
//! tried. Otherwise letters get their digits in an order that lets conditions be tested early. Tests on last digits,
//! on sizes and modulo 2⁶⁴ may only reject; whatever passes them is confirmed in exact arithmetic.
//! All that is for base 10 and letters alone. Other puzzles go to `narrowing`.
//!
//! See Knuth, *The Art of Computer Programming*, §7.2.2, on backtracking.

mod best;
mod columns;
mod elimination;
mod exact;
mod formula;
mod line_test;
mod narrowing;
mod plan;
mod residue;
mod size;
mod verdict;

use super::cryptarithm::{Cryptarithm, MAX_LETTERS};
use super::rules::Numerals;
use columns::Columns;
use elimination::Echelon;
use formula::Digits;
pub(crate) use line_test::{Choices, LineTest};
use plan::Plan;
pub(crate) use verdict::TRIES_TO_DECIDE;
pub use verdict::Verdict;

impl Cryptarithm {
    /// Calls `found` with the digits of each solution, and `spend` with its tries, for as long as both return true.
    fn search(&self, spend: &mut dyn FnMut(u64) -> bool, found: &mut dyn FnMut(&[u8]) -> bool) {
        if self.rules().best.is_some() { self.search_best(spend, found) } else { self.search_all(spend, found) }
    }

    /// The same, whatever value a solution gives.
    fn search_all(&self, spend: &mut dyn FnMut(u64) -> bool, found: &mut dyn FnMut(&[u8]) -> bool) {
        if self.rules().numerals != Numerals::default() || self.has_hidden_digits() {
            return narrowing::search(self, spend, found);
        }
        // The tests look letters up by their byte. Renaming them in their order leaves each digit in its place.
        if !self.letters().iter().all(char::is_ascii) {
            let renamed = |symbol| self.letters().iter().zip('a'..).find(|pair| *pair.0 == symbol);
            return self.replace(|symbol| renamed(symbol).map_or(symbol, |pair| pair.1)).search_all(spend, found);
        }
        let (digits, allowed, count) = (&mut [0; MAX_LETTERS], self.rules().digits_of_letters(), self.letters().len());
        // Most searches confirm one solution and no more, and need not know what that costs.
        let (mut confirmed, mut cost) = (0, None);
        let confirm = &mut |digits: &Digits| {
            confirmed += 1;
            let goes_on =
                confirmed < 3 || spend(*cost.get_or_insert_with(|| self.conditions().iter().map(exact::cost).sum()));
            goes_on && (!exact::is_solution(self, digits) || found(&digits[..count]))
        };
        if let Some(columns) = Columns::new(self) {
            columns.search(allowed, confirm);
        } else if let Some(echelon) = Echelon::new(self) {
            echelon.extend(0, count, digits, allowed, confirm);
        } else if let Some(plan) = Plan::new(self) {
            Walk { plan: &plan, spent: 0, spend, found }.extend(0, digits, allowed);
        }
    }
}

/// The search along a plan.
struct Walk<'a> {
    plan: &'a Plan,
    /// The tries that `spend` has not been told of.
    spent: u64,
    spend: &'a mut dyn FnMut(u64) -> bool,
    found: &'a mut dyn FnMut(&[u8]) -> bool,
}

impl Walk<'_> {
    /// Tries every `unused` digit for the letter at this depth. False once the search is to stop.
    fn extend(&mut self, depth: usize, digits: &mut Digits, unused: u16) -> bool {
        let Some(stage) = self.plan.stages.get(depth) else { return (self.found)(&digits[..depth]) };
        let mut choices = unused & stage.allowed;
        if !(self.spend)(std::mem::take(&mut self.spent) + u64::from(choices.count_ones())) {
            return false;
        }
        while choices != 0 {
            let digit = choices.trailing_zeros();
            choices &= choices - 1;
            digits[stage.letter] = digit as u8;
            let unused = unused & !(1 << digit);
            if stage.accepts(digits, unused, &mut self.spent) && !self.extend(depth + 1, digits, unused) {
                return false;
            }
        }
        true
    }
}
