//! The search for any rules: another base, leading zeros, and hidden digits, of which there may be dozens.
//!
//! No fixed order suits a long division with hidden digits, where each digit that is chosen forces others. So after each
//! choice, every digit that a condition rules out is struck, until none is left to strike. The next choice is for the
//! symbol with the fewest digits, measured against how often its conditions have failed so far.
//!
//! See Boussemart, Hemery, Lecoutre and Sais, "Boosting systematic search by weighting constraints" (2004).

use itertools::Itertools;

use super::line_test::{Choices, LineTest};
use crate::puzzle::cryptarithm::Cryptarithm;
use crate::puzzle::expression::Expression;
use crate::puzzle::rules::DigitSet;
use crate::puzzle::symbol::is_hidden;

struct Search<'a> {
    tests: Vec<LineTest>,
    /// For each symbol, the indices of the tests that it is in.
    tests_of: Vec<Vec<usize>>,
    /// The symbols whose digits must differ.
    letters: Vec<usize>,
    /// For each symbol, 1 for each of its tests and for each failure of one.
    weights: Vec<u64>,
    spend: &'a mut dyn FnMut(u64) -> bool,
    found: &'a mut dyn FnMut(&[u8]) -> bool,
    is_stopped: bool,
}

/// Calls `found` with each solution, for as long as it and `spend` return true.
pub(super) fn search(puzzle: &Cryptarithm, spend: &mut dyn FnMut(u64) -> bool, found: &mut dyn FnMut(&[u8]) -> bool) {
    let mut words = puzzle.conditions().iter().flat_map(Expression::words);
    let starts_with_zero =
        !puzzle.rules().numerals.allows_leading_zeros && words.any(|word| word.leading() == Some('0'));
    let Some(choices) = Choices::new(puzzle.allowed_digits()).filter(|_| !starts_with_zero) else { return };
    let tests = (0..puzzle.condition_count()).map(|condition| LineTest::new(puzzle, condition)).collect_vec();
    let mut tests_of = vec![Vec::new(); puzzle.letters().len()];
    for (index, test) in tests.iter().enumerate() {
        test.symbols.iter().for_each(|&(symbol, _)| tests_of[symbol].push(index));
    }
    let letters = puzzle.letters().iter().positions(|&symbol| !is_hidden(symbol)).collect();
    let weights = tests_of.iter().map(|own| own.len().max(1) as u64).collect();
    let mut search = Search { tests, tests_of, letters, weights, spend, found, is_stopped: false };
    if search.tests.iter().all(|test| test.may_hold(&choices)) {
        search.go_on(choices, (0..puzzle.letters().len()).collect());
    }
}

impl Search<'_> {
    fn go_on(&mut self, mut choices: Choices, changed: Vec<usize>) {
        if self.narrow(&mut choices, changed).is_none() {
            return;
        }
        let urgency = |&symbol: &usize| 1000 * self.weights[symbol] / u64::from(choices.sets()[symbol].count_ones());
        let Some(next) = (0..self.weights.len()).filter(|&symbol| choices.is_open(symbol)).max_by_key(urgency) else {
            self.is_stopped = !(self.found)(choices.digits());
            return;
        };
        for digit in choices.each(next) {
            if self.is_stopped {
                return;
            }
            let mut chosen = choices.clone();
            chosen.set(next, 1 << digit);
            self.go_on(chosen, vec![next]);
        }
    }

    /// Strikes all that follows from the symbols that have changed. `None` at a contradiction, or when told to stop.
    fn narrow(&mut self, choices: &mut Choices, mut changed: Vec<usize>) -> Option<()> {
        self.pay(self.weights.len() as u64)?;
        let mut waiting = std::collections::BTreeSet::new();
        loop {
            while let Some(symbol) = changed.pop() {
                waiting.extend(self.tests_of[symbol].iter().copied());
                if !choices.is_open(symbol) && self.letters.contains(&symbol) {
                    let taken = choices.sets()[symbol];
                    for &other in self.letters.iter().filter(|&&other| other != symbol) {
                        keep(choices, other, !taken, &mut changed)?;
                    }
                }
            }
            let Some(index) = waiting.pop_first() else { return Some(()) };
            let test = &self.tests[index];
            let mut tries = 0;
            let outcome = apply(test, choices, &mut changed, &mut tries);
            if outcome.is_none() {
                test.symbols.iter().for_each(|&(symbol, _)| self.weights[symbol] += 1);
            }
            self.pay(tries).and(outcome)?;
        }
    }

    fn pay(&mut self, tries: u64) -> Option<()> {
        self.is_stopped |= !(self.spend)(tries);
        (!self.is_stopped).then_some(())
    }
}

/// Strikes each digit with which the test fails.
fn apply(test: &LineTest, choices: &mut Choices, changed: &mut Vec<usize>, tries: &mut u64) -> Option<()> {
    let open = test.open(choices).map(|(symbol, _)| symbol).collect_vec();
    let cost = 1 + test.symbols.len() as u64 / 4 + if open.len() > 1 { 0 } else { test.cost };
    *tries += cost;
    test.may_hold(choices).then_some(())?;
    for symbol in open {
        *tries += cost * u64::from(choices.sets()[symbol].count_ones());
        let passing = choices.passing(symbol, |tried| test.may_hold(tried));
        keep(choices, symbol, passing, changed)?;
    }
    Some(())
}

/// `None` if the symbol has none of these digits left.
fn keep(choices: &mut Choices, symbol: usize, digits: DigitSet, changed: &mut Vec<usize>) -> Option<()> {
    let kept = Some(choices.sets()[symbol] & digits).filter(|&kept| kept != 0)?;
    if kept != choices.sets()[symbol] {
        choices.set(symbol, kept);
        changed.push(symbol);
    }
    Some(())
}
