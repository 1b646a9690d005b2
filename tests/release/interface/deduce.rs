//! The items of `calcrostic::deduce`.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use calcrostic::deduce::inoue::{BasicStep, Invariant, Measures, Ranks};
use calcrostic::deduce::{Attempt, Deduction, Grade, Hint, Level, Technique, Unexplained, explain, grade, hint};
use calcrostic::puzzle::{Cryptarithm, Solution};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(&Cryptarithm) -> Result<Vec<Deduction>, Unexplained> = explain;
const _: fn(&Cryptarithm) -> Result<Grade, Unexplained> = grade;
const _: fn(&Cryptarithm, &Attempt) -> Result<Hint, Unexplained> = hint;

fields!(Attempt { entries: Solution, struck: BTreeMap<char, BTreeSet<u8>> });
const _: fn(&Attempt, char, u8) -> bool = Attempt::is_struck;
const _: fn(&mut Attempt, &Deduction) = Attempt::take;
implements!(Attempt: Clone, Debug, Default, DeserializeOwned, Eq, Send, Serialize, Sync);

struct OwnRules;

impl BasicStep for OwnRules {
    fn narrow(&self, possible: &[u16]) -> Option<Vec<u16>> {
        Some(possible.to_vec())
    }
}

const _: &dyn BasicStep = &OwnRules;

fields!(Deduction {
    technique: Technique,
    level: Level,
    lines: Vec<String>,
    text: String,
    reason: String,
    chain: Vec<Deduction>,
    conclusion: String,
    candidates: BTreeMap<char, Vec<u8>>,
});
implements!(Deduction: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

fields!(Grade {
    level: Level,
    inoue: Option<Invariant>,
    virtual_inoue: Option<Invariant>,
    basic_rank: Option<u32>,
    strategy_rank: Option<u32>,
    strategy_rounds: Option<u32>,
    cut_short: Vec<String>,
});
implements!(Grade: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: &[Hint] = &[Hint::Done];
const _: fn(Vec<char>) -> Hint = Hint::WrongEntries;
const _: fn(char, u8) -> Hint = Hint::WrongMark;
const _: fn(Box<Deduction>) -> Hint = Hint::Step;
implements!(Hint: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: fn(u32, u32, u32) -> Invariant = Invariant;
implements!(Invariant: Copy, Debug, DeserializeOwned, Eq, Ord, Send, Serialize, Sync);

const _: fn(Level) = |(Level::Easy | Level::Medium | Level::Hard | Level::Expert)| ();
const _: [Level; 4] = Level::EACH;
const _: fn(Level) -> &'static str = Level::name;
implements!(Level: Copy, Debug, DeserializeOwned, Display, Eq, Hash, Ord, Send, Serialize, Sync);

fn measures_of_any_puzzle<'a, Rules: BasicStep>(rules: &'a Rules, start: &[u16]) {
    let _: Measures<'a, Rules> = Measures::new(rules, start);
    let _: fn(&mut Measures<'a, Rules>, usize) -> Option<Ranks> = Measures::ranks;
    let _: fn(&mut Measures<'a, Rules>, usize) -> Option<Invariant> = Measures::computable;
    let _: fn(&mut Measures<'a, Rules>, usize) -> Option<Invariant> = Measures::virtual_invariant;
}

const _: fn(Ranks) = |(Ranks::Basic(..) | Ranks::Strategy { .. } | Ranks::Infinite)| ();
const _: fn(u32) -> Ranks = Ranks::Basic;
const _: fn(u32, u32) -> Ranks = |s, t| Ranks::Strategy { s, t };
implements!(Ranks: Copy, Debug, Eq, Send, Sync);

const _: &[Technique] = &[
    Technique::LeadingDigits,
    Technique::ZeroAndOne,
    Technique::LastDigits,
    Technique::Remainders,
    Technique::Carries,
    Technique::SizesAndSigns,
    Technique::FewOpenLetters,
    Technique::TwoLines,
    Technique::OnlyPlace,
    Technique::SharedDigits,
    Technique::OnlyDigit,
    Technique::Supposition,
];
const _: fn(Technique) -> &'static str = Technique::title;
implements!(Technique: Copy, Debug, DeserializeOwned, Eq, Ord, Send, Serialize, Sync);

const _: &[Unexplained] = &[Unexplained::NoSolution, Unexplained::SeveralSolutions, Unexplained::TooLong];
implements!(Unexplained: Copy, Debug, Display, Eq, Error, Send, Sync);
