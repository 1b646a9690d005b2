//! The names of the techniques and of the levels.

use std::fmt;

use serde::{Deserialize, Serialize};

/// How hard a puzzle is: the level of the hardest step that it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    /// One open letter at a time, and the sizes of short lines.
    Easy,
    /// Two open letters at a time, carries and remainders.
    Medium,
    /// Three open letters at a time, or two lines combined.
    Hard,
    /// Suppositions.
    Expert,
}

impl Level {
    /// From easy to expert.
    pub const EACH: [Self; 4] = [Self::Easy, Self::Medium, Self::Hard, Self::Expert];

    /// The word for it in output and flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Expert => "expert",
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A kind of reasoning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Technique {
    /// No number starts with 0, and nothing is divided by 0.
    LeadingDigits,
    /// Adding 0 or multiplying by 1 changes nothing.
    ZeroAndOne,
    /// Both sides end in the same digits.
    LastDigits,
    /// Both sides leave the same remainder.
    Remainders,
    /// One column of a sum, with what is carried into it.
    Carries,
    /// One side would be too large for the other.
    SizesAndSigns,
    /// A line with few open letters.
    FewOpenLetters,
    /// Two lines added or subtracted so that a letter drops out.
    TwoLines,
    /// With ten letters, a digit that only one of them can take.
    OnlyPlace,
    /// Some letters share as many digits between them.
    SharedDigits,
    /// In hints: a letter whose other digits are all taken or struck out.
    OnlyDigit,
    /// A digit is tried and leads to a contradiction.
    Supposition,
}

impl Technique {
    /// A heading for people.
    pub fn title(self) -> &'static str {
        match self {
            Self::LeadingDigits => "Leading digits",
            Self::ZeroAndOne => "Zero and one",
            Self::LastDigits => "Last digits",
            Self::Remainders => "Remainders",
            Self::Carries => "Carries",
            Self::SizesAndSigns => "Sizes and signs",
            Self::FewOpenLetters => "Few open letters",
            Self::TwoLines => "Two lines combined",
            Self::OnlyPlace => "Only one place",
            Self::OnlyDigit => "Only one digit left",
            Self::SharedDigits => "Shared digits",
            Self::Supposition => "Suppose",
        }
    }
}
