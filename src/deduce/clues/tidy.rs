//! How a person simplifies a line: work out the numbers, cancel, clear the divisions, and sort the signs.

use num_integer::Integer;
use num_rational::Rational64;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, One, Signed, Zero};

use super::balance::{Balance, Side, Symbol, Term, Word};
use super::knowledge::{Knowledge, Vars};

/// Clearing many divisions gives a line that helps nobody.
const MOST_FACTORS: usize = 4;
const MOST_DIVISORS: usize = 2;

/// A number times some words and divided by others. The parts of a line add up to 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    pub number: Rational64,
    pub factors: Vec<Word>,
    pub divisors: Vec<Word>,
}

impl Part {
    pub fn one() -> Self {
        Self { number: Rational64::one(), factors: Vec::new(), divisors: Vec::new() }
    }

    pub fn is_number(&self) -> bool {
        self.factors.is_empty() && self.divisors.is_empty()
    }

    fn is_like(&self, other: &Self) -> bool {
        let is_same = |own: &[Word], others: &[Word]| own.len() == others.len() && without(own, others).is_empty();
        is_same(&self.factors, &other.factors) && is_same(&self.divisors, &other.divisors)
    }

    /// With the words that are known taken into the number.
    fn filled(&self, knowledge: &Knowledge) -> Option<Self> {
        let mut part = Self { number: self.number, ..Self::one() };
        for word in self.factors.iter().map(|word| word.filled(knowledge)) {
            match word.vars() {
                0 => part.number = part.number.checked_mul(&word.number()?.into())?,
                _ => part.factors.push(word),
            }
        }
        for word in self.divisors.iter().map(|word| word.filled(knowledge)) {
            match word.vars() {
                0 => part.number = part.number.checked_div(&word.number()?.into())?,
                _ => part.divisors.push(word),
            }
        }
        Some(part)
    }
}

/// A line at each stage of simplifying.
#[derive(Clone, Debug)]
pub struct Tidied {
    /// With the numbers worked out and like parts gathered.
    pub parts: Vec<Part>,
    /// The words that dropped out of a part or of the line.
    pub cancelled: Vec<Word>,
    /// Whether a word cancelled or like parts were gathered.
    pub is_shortened: bool,
    /// Whether numbers were added or multiplied.
    pub has_arithmetic: bool,
    /// What the line was multiplied by.
    pub multiplier: Term,
    /// The word that every term had, and that the line was divided by.
    pub common: Option<Word>,
    pub balance: Balance,
}

impl Tidied {
    /// `nonzero` has the letters that the rules keep from being 0. `None` if the line stays too long or too large.
    pub fn new(line: &[Part], knowledge: &Knowledge, nonzero: Vars) -> Option<Self> {
        let mut cancelled = Vec::new();
        let mut parts: Vec<Part> = Vec::new();
        let (mut is_shortened, mut has_arithmetic) = (false, false);
        for written in line {
            let mut part = written.filled(knowledge)?;
            let open_words = part.factors.len() + part.divisors.len();
            has_arithmetic |= written.factors.len() + written.divisors.len() > open_words + 1;
            is_shortened |= part.number.is_zero() && open_words > 0;
            cancelled.extend(part.factors.iter().filter(|word| part.divisors.contains(word)).cloned());
            (part.factors, part.divisors) =
                (without(&part.factors, &part.divisors), without(&part.divisors, &part.factors));
            match parts.iter_mut().find(|earlier| earlier.is_like(&part)) {
                Some(earlier) => {
                    earlier.number = earlier.number.checked_add(&part.number)?;
                    *if part.is_number() { &mut has_arithmetic } else { &mut is_shortened } = true;
                }
                None if part.number.is_zero() => {}
                None => parts.push(part),
            }
        }
        let dropped = parts.iter().filter(|part| part.number.is_zero() && part.divisors.is_empty());
        cancelled.extend(dropped.filter(|part| part.factors.len() == 1).map(|part| part.factors[0].clone()));
        parts.retain(|part| !part.number.is_zero());
        parts.sort_by_key(Part::is_number);
        is_shortened |= !cancelled.is_empty();

        let multiplier = multiplier(&parts)?;
        let mut terms = parts.iter().map(|part| cleared(part, &multiplier)).collect::<Option<Vec<_>>>()?;
        let common = common_word(&terms, nonzero);
        for (_, term) in &mut terms {
            term.words = without(&term.words, common.as_slice());
        }
        let balance = balanced(terms)?;
        Some(Self { parts, cancelled, is_shortened, has_arithmetic, multiplier, common, balance })
    }

    pub fn has_division(&self) -> bool {
        self.multiplier != Term::number(1)
    }
}

/// The words, less one copy of each of the others.
pub(super) fn without(words: &[Word], others: &[Word]) -> Vec<Word> {
    let mut rest = words.to_vec();
    for other in others {
        if let Some(index) = rest.iter().position(|word| word == other) {
            rest.remove(index);
        }
    }
    rest
}

/// The least that clears all divisions.
fn multiplier(parts: &[Part]) -> Option<Term> {
    let mut multiplier = Term::number(1);
    for part in parts {
        let lacking = part.number.denom() / part.number.denom().gcd(&multiplier.coefficient);
        multiplier.coefficient = multiplier.coefficient.checked_mul(lacking)?;
        multiplier.words.extend(without(&part.divisors, &multiplier.words));
    }
    (multiplier.words.len() <= MOST_DIVISORS).then_some(multiplier)
}

/// The part times the multiplier, and whether it is positive.
fn cleared(part: &Part, multiplier: &Term) -> Option<(bool, Term)> {
    let coefficient = part.number.checked_mul(&multiplier.coefficient.into())?.to_integer().checked_abs()?;
    let words = [part.factors.clone(), without(&multiplier.words, &part.divisors)].concat();
    (words.len() <= MOST_FACTORS).then_some((part.number.is_positive(), Term { coefficient, words }))
}

/// A word that is in every term and cannot be 0.
fn common_word(terms: &[(bool, Term)], nonzero: Vars) -> Option<Word> {
    let is_nonzero =
        |word: &&Word| word.length() > 1 || matches!(word.0[0], Symbol::Open(var) if nonzero >> var & 1 == 1);
    let is_in_all = |word: &&Word| terms.iter().all(|(_, term)| term.words.contains(word));
    terms.first()?.1.words.iter().filter(is_nonzero).find(is_in_all).cloned()
}

/// A number that stands alone goes to the right, where a result is expected.
fn balanced(terms: Vec<(bool, Term)>) -> Option<Balance> {
    let (mut left, mut right) = (Side::default(), Side::default());
    for (is_positive, term) in terms {
        if is_positive { &mut left } else { &mut right }.0.push(term);
    }
    if left.length() == 1 && right.length() > 1 { Balance::new(right, left) } else { Balance::new(left, right) }
}
