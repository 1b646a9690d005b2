//! Chains of steps, and suppositions that a chain refutes.

use itertools::Itertools;

use super::candidates::{Candidates, members};
use super::reasoner::Reasoner;
use super::rule::{Facts, Rule};
use super::technique::Level;

/// A refutation of at most this many steps is taken without looking for a shorter one.
const SHORT_ENOUGH: usize = 2;

/// One step of a solution, before it is put into words.
#[derive(Clone, Debug)]
pub(super) enum Inference {
    Apply(Rule),
    /// The letter is not this digit, because the chain then ends in a contradiction.
    Refute {
        letter: usize,
        digit: usize,
        chain: Vec<Inference>,
    },
}

impl Inference {
    /// The number of steps, with those inside suppositions.
    pub fn length(&self) -> usize {
        match self {
            Self::Apply(_) => 1,
            Self::Refute { chain, .. } => 1 + chain.iter().map(Self::length).sum::<usize>(),
        }
    }

    /// The candidates afterwards, before known digits are struck; `None` if it fails or tells nothing new.
    pub fn apply(&self, facts: &Facts, candidates: &Candidates) -> Option<Candidates> {
        match *self {
            Self::Apply(rule) => facts.apply(rule, candidates),
            Self::Refute { letter, digit, ref chain } => {
                let is_refuted = candidates.of(letter) >> digit & 1 == 1
                    && replay(facts, suppose(candidates, letter, digit), chain).is_impossible();
                is_refuted.then(|| candidates.within(letter, !(1 << digit)))
            }
        }
    }
}

pub(super) fn suppose(candidates: &Candidates, letter: usize, digit: usize) -> Candidates {
    candidates.within(letter, 1 << digit).settled()
}

fn replay<'a>(facts: &Facts, start: Candidates, inferences: impl IntoIterator<Item = &'a Inference>) -> Candidates {
    inferences.into_iter().fold(start, |candidates, next| {
        if candidates.is_impossible() {
            candidates
        } else {
            next.apply(facts, &candidates).map_or(candidates, Candidates::settled)
        }
    })
}

/// Drops each inference without which the rest still reach the goal, the last first.
pub(super) fn trim(
    facts: &Facts,
    start: Candidates,
    mut inferences: Vec<Inference>,
    goal: fn(&Candidates) -> bool,
) -> Vec<Inference> {
    let states = inferences
        .iter()
        .scan(start, |state, next| Some(std::mem::replace(state, replay(facts, *state, [next]))))
        .collect_vec();
    for (index, before) in states.into_iter().enumerate().rev() {
        if goal(&replay(facts, before, &inferences[index + 1..])) {
            inferences.remove(index);
        }
    }
    inferences
}

impl Reasoner {
    /// The shortest refutation of a wrong digit that needs no further supposition.
    pub(super) fn shortest_refutation(&self, candidates: &Candidates, solution: &Candidates) -> Option<Inference> {
        let mut best: Option<Inference> = None;
        // A letter with few digits left gains most from losing one, so later letters count as longer.
        let cost = |refutation: &Inference| match refutation {
            Inference::Refute { letter, .. } => refutation.length() + candidates.count(*letter) as usize,
            Inference::Apply(_) => 0,
        };
        for (letter, digit) in wrong_digits(candidates, solution) {
            if best.as_ref().is_some_and(|best| cost(best) <= 1 + SHORT_ENOUGH + candidates.count(letter) as usize) {
                break;
            }
            best = best.into_iter().chain(self.refutation(candidates, letter, digit, None)).min_by_key(cost);
        }
        best
    }

    /// Refutes a wrong digit. With `nest_until`, further suppositions are made inside it for as long as
    /// fewer rules than that have been tried.
    pub(super) fn refutation(
        &self,
        candidates: &Candidates,
        letter: usize,
        digit: usize,
        nest_until: Option<u64>,
    ) -> Option<Inference> {
        let start = suppose(candidates, letter, digit);
        let mut chain = Vec::new();
        let mut state = start;
        loop {
            state = self.propagate(state, Level::Hard, |rule, _| chain.push(Inference::Apply(rule)));
            if state.is_impossible() {
                return Some(Inference::Refute {
                    letter,
                    digit,
                    chain: trim(&self.facts, start, chain, Candidates::is_impossible),
                });
            }
            nest_until.filter(|&limit| self.rules_tried() < limit)?;
            let inner = self.most_telling_letter(&state)?;
            let inner_digit = members(state.of(inner)).next()?;
            chain.push(self.refutation(&state, inner, inner_digit, nest_until)?);
            state = state.within(inner, !(1 << inner_digit)).settled();
        }
    }

    /// An open letter of the lines that are nearest to complete, with few digits left.
    pub(super) fn most_telling_letter(&self, candidates: &Candidates) -> Option<usize> {
        let weight = |letter: usize| {
            let lines = self.facts.relations.iter().map(|relation| relation.letters & candidates.open());
            let nearness: u64 =
                lines.filter(|open| open >> letter & 1 == 1).map(|open| 1 << (20 - 2 * open.count_ones())).sum();
            (nearness + 1) * 1000 / u64::from(candidates.count(letter)).pow(2)
        };
        members(candidates.open()).rev().max_by_key(|&letter| weight(letter))
    }
}

/// The candidates that are not the solution, for the letters with fewest first.
pub(super) fn wrong_digits<'a>(
    candidates: &'a Candidates,
    solution: &'a Candidates,
) -> impl Iterator<Item = (usize, usize)> + 'a {
    let letters = members(candidates.open()).sorted_by_key(|&letter| candidates.count(letter));
    letters.flat_map(|letter| members(candidates.of(letter) & !solution.of(letter)).map(move |digit| (letter, digit)))
}
