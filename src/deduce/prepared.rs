//! The rules worth trying while a certain set of letters is known.

use std::cell::OnceCell;

use itertools::Itertools;
use num_integer::Integer;
use rustc_hash::FxHashSet;

use super::candidates::{Candidates, Known};
use super::clue::{Clue, Lens};
use super::rule::{Facts, Rule, Source, zero_one};
use super::sizes;
use super::tally::{Product, Tally};
use super::technique::Level;
use crate::puzzle::Letters;

const MODULI: [i64; 9] = [2, 3, 4, 5, 7, 8, 9, 10, 11];
const MOST_OPEN_IN_CLUE: u32 = 3;
/// Two lines are combined only if at most this many letters stay, and with multipliers up to this size.
const MOST_OPEN_IN_PAIR: u32 = 4;
const LARGEST_MULTIPLIER: i64 = 12;
const MOST_LAST_DIGITS: usize = 4;
const MOST_COLUMNS: usize = 12;

/// A rule with what can be worked out before the candidates are known.
pub(super) struct PreparedRule {
    pub rule: Rule,
    precomputed: Precomputed,
}

enum Precomputed {
    Nothing,
    Tally(Tally, Letters),
    Clue(Clue),
}

impl PreparedRule {
    /// The same as [`Facts::apply`], but quicker.
    pub fn apply(&self, facts: &Facts, candidates: &Candidates) -> Option<Candidates> {
        match (&self.precomputed, self.rule) {
            (Precomputed::Tally(tally, _), Rule::ZeroOne(_)) => {
                Some(zero_one(tally, candidates)).filter(|narrowed| narrowed != candidates)
            }
            (Precomputed::Tally(tally, letters), _) => sizes::narrow(tally, *letters, candidates),
            (Precomputed::Clue(clue), _) => clue.narrow(candidates),
            (Precomputed::Nothing, rule) => facts.apply(rule, candidates),
        }
    }
}

pub(super) struct PreparedRules {
    known: Known,
    /// Each line by place value.
    tallies: Vec<Option<Tally>>,
    single: Vec<PreparedRule>,
    /// The dearest to prepare, and seldom needed.
    pairs: OnceCell<Vec<PreparedRule>>,
}

impl PreparedRules {
    pub fn new(facts: &Facts, candidates: &Candidates) -> Self {
        let (known, open) = (candidates.known(), candidates.open());
        let tallies =
            (0..facts.relations.len()).map(|line| Some(facts.tally(Source::Line(line), &known)?.0)).collect_vec();
        let mut rules = RuleList::default();
        rules.plain(Rule::Nonzero);
        (0..10).for_each(|digit| rules.plain(Rule::OnlyPlace(digit)));
        for (line, relation) in facts.relations.iter().enumerate() {
            if (relation.letters & open).count_ones() <= 1 && (relation.has_division || tallies[line].is_none()) {
                rules.plain(Rule::Check(line));
            }
            if let Some(tally) = &tallies[line] {
                rules.gathered(Source::Line(line), tally);
            }
            if tallies[line].as_ref().is_none_or(|tally| !tally.terms().is_empty()) {
                rules.written(facts, line, &known);
            }
        }
        Self { known, tallies, single: rules.list, pairs: OnceCell::new() }
    }

    pub fn known(&self) -> &Known {
        &self.known
    }

    pub fn single_lines<'a>(&'a self, facts: &'a Facts, level: Level) -> impl Iterator<Item = &'a PreparedRule> {
        self.single.iter().filter(move |prepared| facts.level(prepared.rule) == level)
    }

    pub fn pairs(&self) -> &[PreparedRule] {
        self.pairs.get_or_init(|| {
            let lines = self.tallies.iter().enumerate().filter_map(|(line, tally)| Some((line, tally.as_ref()?)));
            let lines = lines
                .map(|(line, tally)| (line, tally, tally.letters()))
                .filter(|line| line.2 != 0 && line.1.products() <= 1);
            let mut rules = RuleList::default();
            for (first, second) in lines.collect_vec().into_iter().tuple_combinations() {
                if (first.2 ^ second.2).count_ones() <= MOST_OPEN_IN_PAIR {
                    rules.combine((first.0, first.1), (second.0, second.1));
                }
            }
            rules.list
        })
    }
}

#[derive(Default)]
struct RuleList {
    list: Vec<PreparedRule>,
    combined: FxHashSet<Tally>,
}

impl RuleList {
    fn plain(&mut self, rule: Rule) {
        self.list.push(PreparedRule { rule, precomputed: Precomputed::Nothing });
    }

    fn clue(&mut self, source: Source, lens: Lens, clue: Option<Clue>) {
        let says_something =
            |clue: &Clue| !clue.tally.terms().is_empty() && clue.letters.count_ones() <= MOST_OPEN_IN_CLUE;
        if let Some(clue) = clue.filter(says_something) {
            self.list.push(PreparedRule {
                rule: Rule::Fit(source, lens, clue.letters.count_ones()),
                precomputed: Precomputed::Clue(clue),
            });
        }
    }

    /// The rules that look at a line's words.
    fn written(&mut self, facts: &Facts, line: usize, known: &Known) {
        let Some(balance) = facts.balance(line) else { return };
        let source = Source::Line(line);
        self.plain(Rule::Sizes(line));
        for length in 1..=balance.longest_word().min(MOST_LAST_DIGITS) {
            let clue =
                Clue::last_digits(balance, length, known).filter(|clue| clue.letters.count_ones() <= MOST_OPEN_IN_CLUE);
            let Some(clue) = clue else { break };
            if length == 1 {
                self.list.push(PreparedRule {
                    rule: Rule::ZeroOne(line),
                    precomputed: Precomputed::Tally(clue.tally.clone(), clue.letters),
                });
            }
            self.clue(source, Lens::LastDigits(length), Some(clue));
        }
        for place in 1..balance.longest_word().min(MOST_COLUMNS) {
            self.clue(source, Lens::Column(place), Clue::column(balance, place, known));
        }
    }

    /// The rules that look at an equation written out by place value.
    fn gathered(&mut self, source: Source, tally: &Tally) {
        let letters = tally.letters();
        if letters.count_ones() <= MOST_OPEN_IN_CLUE {
            self.clue(source, Lens::Whole, Some(Clue::new(tally, None)));
        }
        if letters.count_ones() < 2 {
            return;
        }
        if tally.is_linear() {
            self.list.push(PreparedRule {
                rule: Rule::GatheredSizes(source),
                precomputed: Precomputed::Tally(tally.clone(), letters),
            });
        }
        for modulus in MODULI {
            let staying = tally.terms().iter().filter(|term| term.1 % modulus != 0).flat_map(|term| term.0.factors());
            let staying = staying.fold(0, |letters: Letters, letter| letters | 1 << letter);
            if staying != letters && staying.count_ones() <= 2 {
                self.clue(source, Lens::Remainder(modulus), Some(Clue::new(tally, Some(modulus))));
            }
        }
    }

    /// Each way of making a term of two lines cancel.
    fn combine(&mut self, first: (usize, &Tally), second: (usize, &Tally)) {
        for &(product, own) in first.1.terms().iter().filter(|term| term.0 != Product::default()) {
            let other = second.1.coefficient(product);
            let divisor = own.gcd(&other) * other.signum();
            if other == 0 || own.abs().max(other.abs()) > LARGEST_MULTIPLIER * divisor.abs() {
                continue;
            }
            let multipliers = (other / divisor, -own / divisor);
            let Some(sum) = first.1.combined(multipliers.0, second.1, multipliers.1) else { continue };
            if sum.letters().count_ones() <= MOST_OPEN_IN_PAIR {
                let sum = sum.in_lowest_terms().0;
                if self.combined.insert(sum.clone()) {
                    self.gathered(Source::Pair([(first.0, multipliers.0), (second.0, multipliers.1)]), &sum);
                }
            }
        }
    }
}
