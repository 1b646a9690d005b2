//! One technique applied in one place. A rule can be applied again to other candidates, which is how
//! an explanation is cut down to the steps that matter.

use itertools::Itertools;

use super::candidates::{Candidates, Known};
use super::clue::{Clue, Lens, for_each_choice, narrow_to};
use super::relation::{Balance, Relation};
use super::tally::Tally;
use super::technique::{Level, Technique};
use super::{digits, sizes};
use crate::puzzle::{Cryptarithm, Expression, Letters, Word};

/// A puzzle made ready for reasoning. Letters are numbered as they first occur, so that nothing
/// depends on their names.
pub(super) struct Facts {
    pub letters: Vec<char>,
    pub leading: Letters,
    pub relations: Vec<Relation>,
}

/// An equation written out by place value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Source {
    Line(usize),
    /// The sum of two lines, each multiplied by a number.
    Pair([(usize, i64); 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Rule {
    Nonzero,
    ZeroOne(usize),
    OnlyPlace(usize),
    Shared(Letters),
    /// The sizes of a line's words.
    Sizes(usize),
    /// Sizes after gathering by place value.
    GatheredSizes(Source),
    /// The digits that fit a clue with at most this many open letters.
    Fit(Source, Lens, u32),
    /// Tries each digit of a line's last open letter, for lines too long to rearrange.
    Check(usize),
}

impl Facts {
    pub fn new(puzzle: &Cryptarithm) -> Self {
        let words: Vec<&Word> = puzzle.conditions().iter().flat_map(Expression::words).collect();
        let letters: Vec<char> = words.iter().flat_map(|word| word.letters()).unique().collect();
        let is_leading = |letter: &usize| words.iter().any(|word| word.leading() == Some(letters[*letter]));
        let leading = (0..letters.len()).filter(is_leading).map(|letter| 1 << letter).sum();
        let conditions = puzzle.names().iter().zip(puzzle.conditions());
        let relations = conditions.map(|(name, expression)| Relation::new(name, expression, &letters)).collect();
        Self { letters, leading, relations }
    }

    pub fn balance(&self, line: usize) -> Option<&Balance> {
        self.relations[line].balance.as_ref()
    }

    pub fn divisors(&self) -> Letters {
        self.relations.iter().fold(0, |divisors, relation| divisors | relation.divisors)
    }

    /// The equation in lowest terms, and what it was divided by for that.
    pub fn tally(&self, source: Source, known: &Known) -> Option<(Tally, i64)> {
        let tally = match source {
            Source::Line(line) => self.balance(line)?.tally(known)?,
            Source::Pair([(first, own), (second, others)]) => self.tally(Source::Line(first), known)?.0.combined(
                own,
                &self.tally(Source::Line(second), known)?.0,
                others,
            )?,
        };
        Some(tally.in_lowest_terms())
    }

    pub fn clue(&self, source: Source, lens: Lens, known: &Known) -> Option<Clue> {
        match (source, lens) {
            (_, Lens::Whole) => Some(Clue::new(&self.tally(source, known)?.0, None)),
            (_, Lens::Remainder(modulus)) => Some(Clue::new(&self.tally(source, known)?.0, Some(modulus))),
            (Source::Line(line), Lens::LastDigits(length)) => Clue::last_digits(self.balance(line)?, length, known),
            (Source::Line(line), Lens::Column(place)) => Clue::column(self.balance(line)?, place, known),
            (Source::Pair(_), _) => None,
        }
    }

    /// The candidates after the rule; `None` if it does not apply or tells nothing new.
    pub fn apply(&self, rule: Rule, candidates: &Candidates) -> Option<Candidates> {
        let known = candidates.known();
        let narrowed = match rule {
            Rule::Nonzero => digits::without_zero(self.leading | self.divisors(), candidates),
            Rule::ZeroOne(line) => {
                zero_one(&self.clue(Source::Line(line), Lens::LastDigits(1), &known)?.tally, candidates)
            }
            Rule::OnlyPlace(digit) => digits::only_place(digit, candidates)?,
            Rule::Shared(letters) => digits::shared(letters, candidates)?,
            Rule::Sizes(line) => sizes::narrow(self.balance(line)?, self.relations[line].letters, candidates)?,
            Rule::GatheredSizes(source) => {
                let tally = self.tally(source, &known).filter(|(tally, _)| tally.is_linear())?.0;
                sizes::narrow(&tally, tally.letters(), candidates)?
            }
            Rule::Fit(source, lens, most_open) => self
                .clue(source, lens, &known)
                .filter(|clue| clue.letters.count_ones() <= most_open)?
                .narrow(candidates)?,
            Rule::Check(line) => {
                let relation = &self.relations[line];
                let open = Some(relation.letters & candidates.open()).filter(|open| open.count_ones() <= 1)?;
                narrow_to(open, candidates, |found| {
                    for_each_choice(open, candidates, &mut |digits| {
                        if relation.exact.is_zero_at(digits) {
                            found(digits);
                        }
                    })
                })?
            }
        };
        (narrowed != *candidates).then_some(narrowed)
    }

    /// The level of a step. Shaving a single digit off a list by sizes is hard to spot, and counts one level up.
    pub fn step_level(&self, rule: Rule, before: &Candidates, after: &Candidates) -> Level {
        let is_shaving = matches!(rule, Rule::Sizes(_) | Rule::GatheredSizes(Source::Line(_)))
            && !after.is_impossible()
            && after.total() + 1 == before.total()
            && after.open() == before.open();
        Level::EACH[(self.level(rule) as usize + usize::from(is_shaving)).min(Level::Hard as usize)]
    }

    /// About how much there is to read and to work out in a step.
    pub fn effort(&self, rule: Rule) -> usize {
        let words: usize = rule.lines().iter().map(|&line| self.relations[line].word_count).sum();
        let extra = match rule {
            Rule::Fit(_, Lens::Whole, open) => open as usize,
            Rule::Fit(_, _, open) => 1 + open as usize,
            Rule::GatheredSizes(_) => 3,
            _ => 2,
        };
        words + extra
    }

    /// The lowest level that a step by this rule can have.
    pub fn level(&self, rule: Rule) -> Level {
        match rule {
            Rule::GatheredSizes(Source::Pair(_)) | Rule::Fit(Source::Pair(_), ..) | Rule::Fit(_, _, 3..) => Level::Hard,
            Rule::Sizes(line) if self.relations[line].word_count <= 4 => Level::Easy,
            Rule::Fit(_, Lens::Whole | Lens::LastDigits(1), ..=1) => Level::Easy,
            Rule::Nonzero | Rule::ZeroOne(_) | Rule::OnlyPlace(_) | Rule::Check(_) => Level::Easy,
            Rule::Shared(_) | Rule::Sizes(_) | Rule::GatheredSizes(_) | Rule::Fit(..) => Level::Medium,
        }
    }
}

pub(super) fn zero_one(last_digits: &Tally, candidates: &Candidates) -> Candidates {
    let clashes = digits::zero_one_clashes(last_digits, candidates);
    clashes.into_iter().fold(*candidates, |narrowed, (letter, digit, _)| narrowed.within(letter, !(1 << digit)))
}

impl Source {
    pub fn lines(self) -> Vec<usize> {
        match self {
            Self::Line(line) => vec![line],
            Self::Pair(pair) => pair.iter().map(|part| part.0).collect(),
        }
    }
}

impl Rule {
    pub fn lines(self) -> Vec<usize> {
        match self {
            Self::Nonzero | Self::OnlyPlace(_) | Self::Shared(_) => Vec::new(),
            Self::ZeroOne(line) | Self::Sizes(line) | Self::Check(line) => vec![line],
            Self::GatheredSizes(source) | Self::Fit(source, ..) => source.lines(),
        }
    }

    pub fn technique(self) -> Technique {
        match self {
            Self::GatheredSizes(Source::Pair(_)) | Self::Fit(Source::Pair(_), ..) => Technique::TwoLines,
            Self::Nonzero => Technique::LeadingDigits,
            Self::ZeroOne(_) => Technique::ZeroAndOne,
            Self::OnlyPlace(_) => Technique::OnlyPlace,
            Self::Shared(_) => Technique::SharedDigits,
            Self::Sizes(_) | Self::GatheredSizes(_) => Technique::SizesAndSigns,
            Self::Fit(_, Lens::LastDigits(_), _) => Technique::LastDigits,
            Self::Fit(_, Lens::Remainder(_), _) => Technique::Remainders,
            Self::Fit(_, Lens::Column(_), _) => Technique::Carries,
            Self::Fit(_, Lens::Whole, _) | Self::Check(_) => Technique::FewOpenLetters,
        }
    }
}
