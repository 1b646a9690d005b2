//! Steps put into sentences that a twelve-year-old can check.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::candidates::{Candidates, members};
use super::notation::{Notation, any_of, list};
use super::reasons::Reasons;
use super::rule::Facts;
use super::supposition::{Inference, suppose};
use super::technique::{Level, Technique};

/// One step of an explanation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Deduction {
    /// The kind of reasoning.
    pub technique: Technique,
    /// How hard this use of it is.
    pub level: Level,
    /// The names of the lines it uses.
    pub lines: Vec<String>,
    /// The same lines in the same order, as indices into the puzzle's conditions. For a board that is the order of
    /// [`Frame::lines`](crate::puzzle::Frame::lines).
    #[serde(default)]
    pub line_indices: Vec<usize>,
    /// The whole argument: the reason, the chain if there is one, and the conclusion.
    pub text: String,
    /// What to look at, or what is supposed.
    pub reason: String,
    /// For a supposition, the steps that lead to a contradiction. Their candidates are supposed too.
    pub chain: Vec<Deduction>,
    /// What follows.
    pub conclusion: String,
    /// The digits that each letter can have afterwards.
    pub candidates: BTreeMap<char, Vec<u8>>,
}

/// Leaves out the inferences that tell nothing new when their turn comes.
pub(super) fn describe_all(facts: &Facts, start: Candidates, inferences: &[Inference]) -> Vec<Deduction> {
    let mut candidates = start;
    let mut steps = Vec::new();
    for next in inferences {
        if !candidates.is_impossible()
            && let Some(narrowed) = next.apply(facts, &candidates)
        {
            steps.push(describe(facts, &candidates, next, &narrowed));
            candidates = narrowed.settled();
        }
    }
    steps
}

fn describe(facts: &Facts, before: &Candidates, step: &Inference, narrowed: &Candidates) -> Deduction {
    let mut conclusion = conclusion(facts, before, narrowed);
    let (technique, level, line_indices, reason, chain) = match *step {
        Inference::Apply(rule) => {
            let notation = Notation { names: &facts.letters, known: before.known() };
            let reasons = Reasons { facts, notation, before, after: narrowed };
            let reason = reasons.of(rule).unwrap_or_default();
            conclusion = reasons.working(rule).into_iter().chain([conclusion]).join(" ");
            (rule.technique(), facts.step_level(rule, before, narrowed), rule.lines(), reason, Vec::new())
        }
        Inference::Refute { letter, digit, ref chain } => {
            let chain = describe_all(facts, suppose(before, letter, digit), chain);
            let lines = chain.iter().flat_map(|step| &step.line_indices).copied().unique().collect();
            let knock_on = knock_on(facts, &before.within(letter, 1 << digit));
            (
                Technique::Supposition,
                Level::Expert,
                lines,
                format!("Suppose {} = {digit}.{knock_on}", facts.letters[letter]),
                chain,
            )
        }
    };
    let text = [&reason].into_iter().chain(chain.iter().map(|step| &step.text)).chain([&conclusion]).join(" ");
    Deduction {
        technique,
        level,
        lines: line_indices.iter().map(|&line| facts.relations[line].name.clone()).collect(),
        line_indices,
        text,
        reason,
        chain,
        conclusion,
        candidates: by_name(facts, &narrowed.settled()),
    }
}

pub(super) fn by_name(facts: &Facts, candidates: &Candidates) -> BTreeMap<char, Vec<u8>> {
    let digits = candidates.sets().iter().map(|&set| members(set).map(|digit| digit as u8).collect());
    facts.letters.iter().copied().zip(digits).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Is,
    IsOneOf,
    IsNot,
}

fn conclusion(facts: &Facts, before: &Candidates, after: &Candidates) -> String {
    if after.is_refuted() {
        return "That is impossible.".to_owned();
    }
    if let Some(letter) = after.sets().iter().position(|&set| set == 0) {
        return format!("That leaves no digit for {}, which is impossible.", facts.letters[letter]);
    }
    let changed = (0..facts.letters.len()).filter(|&letter| before.of(letter) != after.of(letter));
    let claim = |letter: usize| {
        let (left, lost) = (after.of(letter), before.of(letter) & !after.of(letter));
        match left.count_ones() {
            1 => (Claim::Is, left),
            count if count <= 3 || count <= lost.count_ones() => (Claim::IsOneOf, left),
            _ => (Claim::IsNot, lost),
        }
    };
    let sorted = changed.map(|letter| (claim(letter), facts.letters[letter])).sorted().collect_vec();
    let claims = sorted.chunk_by(|left, right| left.0 == right.0).map(|alike| {
        let (subject, verb) =
            (list(alike.iter().map(|pair| pair.1), "and"), if alike.len() == 1 { "is" } else { "are" });
        match alike[0].0 {
            (Claim::Is, digits) => format!("{subject} = {}", any_of(digits)),
            (Claim::IsOneOf, digits) => format!("{subject} {verb} {}", any_of(digits)),
            (Claim::IsNot, digits) => format!("{subject} {verb} not {}", any_of(digits)),
        }
    });
    format!("So {}.{}", claims.collect_vec().join("; "), knock_on(facts, after))
}

/// What follows from no two letters sharing a digit.
fn knock_on(facts: &Facts, candidates: &Candidates) -> String {
    let mut text = String::new();
    let mut state = *candidates;
    loop {
        let struck = state.struck();
        let changed = || (0..facts.letters.len()).filter(|&letter| state.of(letter) != struck.of(letter));
        if let Some(letter) = changed().find(|&letter| struck.count(letter) == 0) {
            return format!(
                "{text} No two letters share a digit, so none is left for {}, which is impossible.",
                facts.letters[letter]
            );
        }
        let decided = changed().filter(|&letter| struck.count(letter) == 1);
        let decided =
            decided.map(|letter| format!("{} for {}", any_of(struck.of(letter)), facts.letters[letter])).collect_vec();
        if decided.is_empty() {
            return text;
        }
        text += &format!(" That leaves only {}.", list(decided, "and"));
        state = struck;
    }
}
