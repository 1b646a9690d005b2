//! Counting a puzzle's solutions, within a budget.

use serde::{Deserialize, Serialize};

use crate::algebra::Rational;
use crate::puzzle::cryptarithm::{Cryptarithm, Solution};

/// How many solutions a verdict lists.
const LISTED: usize = 10;

/// For finding out whether there is no solution, one, or more: about ten seconds. A try is one digit for one letter.
pub(crate) const TRIES_TO_DECIDE: u64 = 300_000_000;
/// What is booked for making a plan.
const TRIES_TO_PREPARE: u64 = 2000;

/// The outcome of a search.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verdict {
    /// The number of conditions.
    pub conditions: usize,
    /// The exact number of solutions, if the search is complete. Otherwise there are at least so many.
    pub count: u32,
    /// The first ten, ordered by the digit of the first letter, then the second, and so on.
    pub solutions: Vec<Solution>,
    /// Whether the search ran to its end.
    #[serde(default = "yes")]
    pub complete: bool,
    /// The value that the puzzle asks for, if all solutions give the same.
    #[serde(default)]
    pub(crate) asked: Option<String>,
}

fn yes() -> bool {
    true
}

impl Verdict {
    /// Whether it is proven that there is exactly one solution.
    pub fn is_unique(&self) -> bool {
        self.complete && self.count == 1
    }

    /// Whether it is known that there is no solution, one, or more.
    #[cfg(any(feature = "web", feature = "fuzz", test))]
    pub(crate) fn is_decided(&self) -> bool {
        self.complete || self.count > 1
    }
}

impl Cryptarithm {
    /// Counts all solutions, however long that takes.
    pub fn verify(&self) -> Verdict {
        self.verify_while(&mut |_, _| true)
    }

    /// The same for as long as `goes_on` says so. It is told the tries and the solutions so far.
    pub(crate) fn verify_while(&self, goes_on: &mut dyn FnMut(u64, u32) -> bool) -> Verdict {
        let (count, mut first, mut tries) = (std::cell::Cell::new(0_u32), Vec::<Vec<u8>>::new(), 0);
        let mut asked: Vec<Option<Rational>> = Vec::new();
        let mut complete = true;
        let spend = &mut |more: u64| {
            tries += more;
            complete &= count.get() < u32::MAX && goes_on(tries, count.get());
            complete
        };
        self.search(spend, &mut |digits| {
            count.set(count.get().saturating_add(1));
            if first.len() < LISTED || digits < &first[LISTED - 1][..] {
                first.insert(first.partition_point(|other| &other[..] < digits), digits.to_vec());
                first.truncate(LISTED);
            }
            if self.rules().ask.is_some() && asked.len() < 2 {
                asked.push(self.asked(&self.named(digits)));
                asked.dedup();
            }
            true
        });
        Verdict {
            conditions: self.condition_count(),
            count: count.get(),
            solutions: first.iter().map(|digits| self.named(digits)).collect(),
            complete,
            asked: if let ([Some(sole)], true) = (&asked[..], complete) { Some(sole.to_string()) } else { None },
        }
    }

    /// Some `limit` solutions, or all if there are fewer. With a limit of 2, one solution proves uniqueness.
    pub fn some_solutions(&self, limit: usize) -> Vec<Solution> {
        self.solutions_within(limit, &mut { u64::MAX }).unwrap_or_default()
    }

    /// No solution, the only one, or two of them. `None` if the usual budget is not enough to tell.
    pub(crate) fn up_to_two_solutions(&self) -> Option<Vec<Solution>> {
        self.solutions_within(2, &mut { TRIES_TO_DECIDE })
    }

    /// Some `limit` solutions, or `None` if the `tries` run out first.
    pub(crate) fn solutions_within(&self, limit: usize, tries: &mut u64) -> Option<Vec<Solution>> {
        let mut found = Vec::new();
        *tries = tries.saturating_sub(TRIES_TO_PREPARE);
        let spend = &mut |more: u64| {
            *tries = tries.saturating_sub(more);
            *tries > 0
        };
        self.search(spend, &mut |digits| {
            found.push(self.named(digits));
            found.len() < limit
        });
        found.truncate(limit);
        (*tries > 0).then_some(found)
    }

    fn named(&self, digits: &[u8]) -> Solution {
        self.letters().iter().copied().zip(digits.iter().copied()).collect()
    }
}
