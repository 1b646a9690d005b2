//! Finds the simplest rule that tells something new.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use itertools::Itertools;

use super::candidates::{ALL_DIGITS, Candidates, members};
use super::prepared::PreparedRules;
use super::rule::{Facts, Rule};
use super::technique::Level;
use crate::puzzle::Cryptarithm;

pub(super) struct Reasoner {
    pub facts: Facts,
    /// The rules last prepared; they stay good until another letter becomes known.
    prepared_rules: RefCell<Option<Rc<PreparedRules>>>,
    rules_tried: Cell<u64>,
}

impl Reasoner {
    pub fn new(puzzle: &Cryptarithm) -> Self {
        Self { facts: Facts::new(puzzle), prepared_rules: RefCell::default(), rules_tried: Cell::new(0) }
    }

    /// Every digit for every letter.
    pub fn start(&self) -> Candidates {
        Candidates::new(&vec![ALL_DIGITS; self.facts.letters.len()])
    }

    /// A measure of the work so far that is the same on every machine.
    pub fn rules_tried(&self) -> u64 {
        self.rules_tried.get()
    }

    fn prepared_rules(&self, candidates: &Candidates) -> Rc<PreparedRules> {
        let mut last = self.prepared_rules.borrow_mut();
        last.take_if(|rules| *rules.known() != candidates.known());
        last.get_or_insert_with(|| {
            self.rules_tried.set(self.rules_tried.get() + 10 * self.facts.relations.len() as u64);
            Rc::new(PreparedRules::new(&self.facts, candidates))
        })
        .clone()
    }

    /// What each rule of this level would leave, for those that tell something new.
    fn findings(&self, candidates: &Candidates, level: Level) -> Vec<(Rule, Candidates)> {
        let rules = self.prepared_rules(candidates);
        let pairs = if level == Level::Hard { rules.pairs() } else { &[] };
        let prepared = rules.single_lines(&self.facts, level).chain(pairs);
        let shared = shared_digits(candidates).filter(|_| level == Level::Medium);
        let mut findings = Vec::new();
        let outcomes = prepared.map(|prepared| (prepared.rule, prepared.apply(&self.facts, candidates)));
        for (rule, narrowed) in outcomes.chain(shared.map(|rule| (rule, self.facts.apply(rule, candidates)))) {
            self.rules_tried.set(self.rules_tried.get() + 1);
            findings.extend(narrowed.map(|narrowed| (rule, narrowed)));
            if narrowed.is_some_and(|narrowed| narrowed.is_impossible()) {
                break;
            }
        }
        findings
    }

    /// Of the steps of the lowest level that has any, the one that rules out most for its effort.
    pub fn simplest(&self, candidates: &Candidates, hardest: Level) -> Option<(Rule, Candidates, Level)> {
        let mut findings = Vec::new();
        Level::EACH.into_iter().take_while(|&level| level <= hardest.min(Level::Hard)).find_map(|level| {
            findings.extend(self.findings(candidates, level));
            let fitting =
                findings.iter().filter(|(rule, narrowed)| self.facts.step_level(*rule, candidates, narrowed) <= level);
            let best = fitting.min_by_key(|(rule, narrowed)| {
                let gain = if narrowed.is_impossible() { 100 } else { candidates.total() - narrowed.struck().total() };
                (*rule != Rule::Nonzero, 1000 * self.facts.effort(*rule).pow(2) / gain.max(1) as usize)
            });
            best.map(|&(rule, narrowed)| (rule, narrowed, level))
        })
    }

    /// Takes the simplest step again and again, until the puzzle is solved or impossible or no rule helps.
    pub fn propagate(
        &self,
        mut candidates: Candidates,
        hardest: Level,
        mut record: impl FnMut(Rule, Level),
    ) -> Candidates {
        // A last look at solved candidates checks every line.
        while !candidates.is_impossible()
            && let Some((rule, narrowed, level)) = self.simplest(&candidates, hardest)
        {
            record(rule, level);
            candidates = narrowed.settled();
        }
        candidates
    }

    /// Applies all rules at once, each to the same candidates.
    pub fn sweep(&self, candidates: &Candidates) -> Candidates {
        [Level::Easy, Level::Medium, Level::Hard].into_iter().fold(*candidates, |result, level| {
            if result.is_impossible() {
                return result;
            }
            self.findings(candidates, level).iter().fold(result, |result, finding| result.meet(&finding.1))
        })
    }
}

/// The pairs and triples of letters that have few digits left.
fn shared_digits(candidates: &Candidates) -> impl Iterator<Item = Rule> {
    (2..=3).flat_map(move |size| {
        let narrow = members(candidates.open()).filter(move |&letter| candidates.count(letter) <= size);
        narrow.combinations(size as usize).map(|letters| Rule::Shared(letters.iter().map(|letter| 1 << letter).sum()))
    })
}
