//! Reasoning under any rules: another base, hidden digits, leading zeros, or a best value.
//!
//! It knows only last digits, sizes, and trying the digits of one symbol. Where those give out, it says so.

mod finding;
mod telling;

use itertools::Itertools;

use super::attempt::Attempt;
use super::deduction::Deduction;
use super::inoue::BasicStep;
use crate::language::Language;
use crate::puzzle::search::{Choices, LineTest};
use crate::puzzle::{Cryptarithm, DigitSet, Numerals, Solution, is_hidden};
use finding::{Argument, Finding};

/// Of a longer list, only the first conditions are reasoned with.
const MOST_LINES: usize = 64;

/// Whether the puzzle is beyond the other techniques, which are for letters in base 10.
pub fn is_needed(puzzle: &Cryptarithm) -> bool {
    puzzle.rules().numerals != Numerals::default() || puzzle.rules().best.is_some() || puzzle.has_hidden_digits()
}

pub struct Reasoner<'a> {
    puzzle: &'a Cryptarithm,
    tests: Vec<LineTest>,
}

/// Findings in their order, and what is known after them.
pub struct Route {
    findings: Vec<Finding>,
    end: Choices,
}

impl Route {
    pub fn is_solved(&self) -> bool {
        self.end.sets().iter().all(|set| set.is_power_of_two())
    }

    /// In the unit of the other routes: about the words, and the sums that the reader has to do.
    pub fn effort(&self) -> u32 {
        self.findings.iter().map(Finding::effort).sum()
    }
}

impl<'a> Reasoner<'a> {
    pub fn new(puzzle: &'a Cryptarithm) -> Self {
        let tests = (0..puzzle.condition_count().min(MOST_LINES)).map(|line| LineTest::new(puzzle, line)).collect();
        Self { puzzle, tests }
    }

    /// With the digit of each known letter struck from the others. `None` if that leaves one without any.
    fn settled(&self, mut sets: Vec<DigitSet>) -> Option<Choices> {
        let letters = self.puzzle.letters().iter().positions(|&symbol| !is_hidden(symbol)).collect_vec();
        loop {
            let mut pairs = letters.iter().cartesian_product(&letters).filter(|(known, other)| known != other);
            match pairs.find(|&(&known, &other)| sets[known].is_power_of_two() && sets[known] & sets[other] != 0) {
                Some((&known, &other)) => sets[other] &= !sets[known],
                None => return Choices::new(sets),
            }
        }
    }

    fn after(&self, finding: &Finding, before: &Choices) -> Option<Choices> {
        let mut sets = before.sets().to_vec();
        finding.left.iter().for_each(|&(symbol, digits)| sets[symbol] &= digits);
        self.settled(sets)
    }

    /// What the rules and an attempt without mistakes leave. The puzzle has a solution.
    fn start(&self, attempt: &Attempt) -> Vec<DigitSet> {
        let is_taken = |digit: u8| attempt.owner(digit).is_some();
        let left = |(&symbol, allowed): (&char, DigitSet)| match attempt.entries.get(&symbol) {
            Some(digit) => 1 << digit,
            None => {
                let is_out = |&digit: &u8| attempt.is_struck(symbol, digit) || (!is_hidden(symbol) && is_taken(digit));
                (0..16).filter(is_out).fold(allowed, |left, digit| left & !(1 << digit))
            }
        };
        self.puzzle.letters().iter().zip(self.puzzle.allowed_digits()).map(left).collect()
    }

    /// Takes the finding that gains most for its effort, again and again. Then drops those that nothing needs.
    pub fn route(&self, attempt: &Attempt) -> Option<Route> {
        let start = self.settled(self.start(attempt))?;
        let mut route = Route { findings: Vec::new(), end: start.clone() };
        while let Some(best) = self.findings(&route.end).into_iter().max_by_key(|finding| finding.merit(&route.end)) {
            route.end = self.after(&best, &route.end)?;
            route.findings.push(best);
        }
        for index in (0..route.findings.len()).rev() {
            let is_narrowing = route.findings.get(index).is_some_and(|finding| !finding.settles());
            let others =
                route.findings.iter().enumerate().filter(|&(other, _)| other != index).map(|(_, own)| own.argument);
            let shorter = is_narrowing.then(|| self.replay(others, &start)).flatten();
            let known = |route: &Route| route.end.sets().iter().filter(|set| set.is_power_of_two()).count();
            if let Some(shorter) =
                shorter.filter(|shorter| known(shorter) == known(&route) && shorter.effort() <= route.effort())
            {
                route = shorter;
            }
        }
        Some(route)
    }

    fn replay(&self, arguments: impl Iterator<Item = Argument>, start: &Choices) -> Option<Route> {
        let mut route = Route { findings: Vec::new(), end: start.clone() };
        for argument in arguments {
            if let Some(finding) = self.apply(argument, &route.end) {
                route.end = self.after(&finding, &route.end)?;
                route.findings.push(finding);
            }
        }
        Some(route)
    }

    pub fn explain(&self, solution: &Solution, language: &Language) -> Vec<Deduction> {
        self.tell(&Attempt::default(), solution, false, language)
    }

    /// The next step from an attempt without mistakes.
    pub fn hint(&self, attempt: &Attempt, solution: &Solution, language: &Language) -> Option<Deduction> {
        self.tell(attempt, solution, true, language).into_iter().next()
    }
}

impl BasicStep for Reasoner<'_> {
    fn narrow(&self, possible: &[u16]) -> Option<Vec<u16>> {
        let allowed = possible.iter().zip(self.puzzle.allowed_digits()).map(|(own, allowed)| own & allowed);
        let before = self.settled(allowed.collect())?;
        self.tests.iter().all(|test| test.may_hold(&before)).then_some(())?;
        let after = self.findings(&before).iter().try_fold(before, |known, finding| self.after(finding, &known))?;
        Some(after.sets().to_vec())
    }
}
