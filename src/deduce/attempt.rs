//! What a student has written down.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::deduction::{Cases, Deduction, Fact};
use super::technique::Technique;
use crate::puzzle::{Solution, is_hidden};

/// What a student has written down so far, right or wrong.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    /// The digits given to letters.
    pub entries: Solution,
    /// The digits ruled out for each letter.
    pub struck: BTreeMap<char, BTreeSet<u8>>,
    /// The relations and carries that hints have shown.
    #[serde(default)]
    pub(crate) known: Vec<Known>,
    /// The table that hints have begun.
    #[serde(default)]
    pub(crate) cases: Option<Cases>,
    /// The suppositions that the student is following up, the innermost last. The other fields hold under them.
    #[serde(default)]
    pub(crate) trials: Vec<Trial>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub letter: char,
    pub digit: u8,
    /// What taking it back returns to, apart from the trials around it.
    pub before: Attempt,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Known {
    pub fact: Fact,
    /// In the words of the hint, or of the trial that found it.
    pub text: String,
}

impl Attempt {
    /// Whether this digit is ruled out for this letter.
    pub fn is_struck(&self, letter: char, digit: u8) -> bool {
        self.struck.get(&letter).is_some_and(|digits| digits.contains(&digit))
    }

    /// The first letter that has been given this digit. A hidden digit takes none away.
    pub(crate) fn owner(&self, digit: u8) -> Option<char> {
        self.entries.iter().find(|&(&letter, &own)| own == digit && !is_hidden(letter)).map(|(&letter, _)| letter)
    }

    /// Whether it has this fact, or a later one about the same carry.
    #[cfg(any(feature = "web", feature = "fuzz", test))]
    pub(crate) fn knows(&self, other: &Known) -> bool {
        self.known.iter().any(|own| is_outdated_by(&other.fact, &own.fact))
    }

    /// Writes down what a step has shown: digits, relations, carries and cases.
    pub fn take(&mut self, step: &Deduction) {
        self.entries.extend(
            step.candidates.iter().filter(|(_, digits)| digits.len() == 1).map(|(&letter, digits)| (letter, digits[0])),
        );
        for (&letter, digits) in step.candidates.iter().filter(|(_, digits)| digits.len() > 1) {
            let is_lost = |&digit: &u8| !digits.contains(&digit) && (is_hidden(letter) || self.owner(digit).is_none());
            let lost: Vec<u8> = (0..step.base).filter(is_lost).collect();
            self.struck.entry(letter).or_default().extend(lost);
        }
        self.cases.take_if(|_| step.technique == Technique::Cases);
        for (fact, text) in step.gained.iter().zip(&step.facts) {
            if let Fact::Cases(cases) = fact {
                self.cases = Some(cases.clone());
                continue;
            }
            self.known.retain(|known| !is_outdated_by(&known.fact, fact));
            self.known.push(Known { fact: fact.clone(), text: text.clone() });
        }
    }
}

fn is_outdated_by(old: &Fact, new: &Fact) -> bool {
    match (old, new) {
        (
            Fact::Carry { line, place, values, .. },
            Fact::Carry { line: new_line, place: new_place, values: fewer, .. },
        ) => (line, place) == (new_line, new_place) && fewer.iter().all(|value| values.contains(value)),
        _ => old == new,
    }
}
