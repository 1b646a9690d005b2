//! The names of the techniques and of the levels.

use std::fmt;

use serde::{Deserialize, Serialize};

/// How hard a puzzle is: the lowest level whose techniques solve it within that level's effort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    /// Working a letter out, columns and carries, and the sizes of short lines.
    Easy,
    /// Trying a letter's digits, divisibility, small tables, and a short relation put into another.
    Medium,
    /// Larger tables, suppositions, and longer relations put into each other.
    Hard,
    /// More effort than a hard puzzle may take.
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

    /// The catalogue's message for it.
    pub(crate) fn message(self) -> String {
        format!("level-{self}")
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A kind of reasoning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Technique {
    /// No number starts with 0, and nothing is divided by 0. This is said where it matters, and has no step of its own.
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
    /// One relation is put into another, so that a letter drops out.
    TwoLines,
    /// With ten letters, a digit that only one of them can take.
    OnlyPlace,
    /// Some letters share as many digits between them.
    SharedDigits,
    /// In hints: a letter whose other digits are all taken or struck out.
    OnlyDigit,
    /// A digit is tried and leads to a contradiction.
    Supposition,
    /// The length and the first digits of a product.
    ProductSize,
    /// A repeated letter or word drops out.
    Cancelling,
    /// A line is tidied into a relation that a later step uses.
    Simplifying,
    /// One letter is less than another.
    Order,
    /// Two letters add up to an even or an odd number.
    Parity,
    /// A table of cases, which is kept until one is left.
    Cases,
    /// No short argument helps, and the digits come from a complete search.
    Search,
}

impl Technique {
    /// The word for it in JSON and in addresses.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::LeadingDigits => "leading-digits",
            Self::ZeroAndOne => "zero-and-one",
            Self::LastDigits => "last-digits",
            Self::Remainders => "remainders",
            Self::Carries => "carries",
            Self::SizesAndSigns => "sizes-and-signs",
            Self::FewOpenLetters => "few-open-letters",
            Self::TwoLines => "two-lines",
            Self::OnlyPlace => "only-place",
            Self::OnlyDigit => "only-digit",
            Self::SharedDigits => "shared-digits",
            Self::Supposition => "supposition",
            Self::ProductSize => "product-size",
            Self::Cancelling => "cancelling",
            Self::Simplifying => "simplifying",
            Self::Order => "order",
            Self::Parity => "parity",
            Self::Cases => "cases",
            Self::Search => "search",
        }
    }

    /// The catalogue's message for its title.
    pub(crate) fn message(self) -> String {
        format!("technique-{}", self.name())
    }

    /// A heading for people, in English.
    pub fn title(self) -> &'static str {
        match self {
            Self::LeadingDigits => "Leading digits",
            Self::ZeroAndOne => "Zero and one",
            Self::LastDigits => "Last digits",
            Self::Remainders => "Divisibility",
            Self::Carries => "Column by column",
            Self::SizesAndSigns => "Sizes and signs",
            Self::FewOpenLetters => "Few open letters",
            Self::TwoLines => "One relation in another",
            Self::OnlyPlace => "Only one place",
            Self::OnlyDigit => "Only one digit left",
            Self::SharedDigits => "Shared digits",
            Self::Supposition => "Suppose",
            Self::ProductSize => "Size of a product",
            Self::Cancelling => "Cancelling",
            Self::Simplifying => "Simplifying",
            Self::Order => "Larger and smaller",
            Self::Parity => "Even and odd",
            Self::Cases => "Table of cases",
            Self::Search => "Search",
        }
    }
}
