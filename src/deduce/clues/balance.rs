//! Equations in words with nothing subtracted or divided, such as `g × d = 2c`.

use super::knowledge::{Knowledge, Values, Var, Vars};

/// No side of a [`Balance`] can exceed this, so its arithmetic cannot overflow.
const LARGEST_SIDE: i64 = 10_000_000_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Digit(u8),
    Open(Var),
}

impl Symbol {
    /// The digit in place of a letter that is known.
    pub fn filled(self, knowledge: &Knowledge) -> Self {
        match self {
            Self::Open(var) => knowledge.value(var).map_or(self, Self::Digit),
            Self::Digit(_) => self,
        }
    }

    pub fn value(self, values: &Values) -> i64 {
        match self {
            Self::Digit(digit) => digit.into(),
            Self::Open(var) => values[var].into(),
        }
    }

    pub fn vars(self) -> Vars {
        if let Self::Open(var) = self { 1 << var } else { 0 }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Word(pub Vec<Symbol>);

impl Word {
    pub fn of(symbol: Symbol) -> Self {
        Self(vec![symbol])
    }

    pub fn of_number(number: i64) -> Self {
        Self(number.to_string().bytes().map(|byte| Symbol::Digit(byte - b'0')).collect())
    }

    pub fn length(&self) -> usize {
        self.0.len()
    }

    /// The symbol at this place, counted from the units.
    pub fn at(&self, place: usize) -> Option<Symbol> {
        self.0.iter().rev().nth(place).copied()
    }

    pub fn filled(&self, knowledge: &Knowledge) -> Self {
        Self(self.0.iter().map(|symbol| symbol.filled(knowledge)).collect())
    }

    pub fn vars(&self) -> Vars {
        self.0.iter().fold(0, |vars, symbol| vars | symbol.vars())
    }

    pub fn value(&self, values: &Values) -> i64 {
        self.0.iter().fold(0, |value, symbol| 10 * value + symbol.value(values))
    }

    /// The value of a word without open symbols, unless it is too large.
    pub fn number(&self) -> Option<i64> {
        self.0.iter().try_fold(0_i64, |value, symbol| match *symbol {
            Symbol::Digit(digit) => value.checked_mul(10)?.checked_add(digit.into()),
            Symbol::Open(_) => None,
        })
    }
}

/// A number that is not negative, times some words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    pub coefficient: i64,
    pub words: Vec<Word>,
}

impl Term {
    pub fn number(number: i64) -> Self {
        Self { coefficient: number, words: Vec::new() }
    }

    pub fn of(word: Word) -> Self {
        Self { coefficient: 1, words: vec![word] }
    }

    pub fn vars(&self) -> Vars {
        self.words.iter().fold(0, |vars, word| vars | word.vars())
    }

    pub fn value(&self, values: &Values) -> i64 {
        self.words.iter().fold(self.coefficient, |value, word| value * word.value(values))
    }

    /// The numbers that are multiplied when it is written out.
    pub fn factor_count(&self) -> usize {
        self.words.len() + usize::from(self.coefficient != 1 || self.words.is_empty())
    }

    fn upper_bound(&self) -> Option<i64> {
        let digits: usize = self.words.iter().map(Word::length).sum();
        self.coefficient.max(1).checked_mul(10_i64.checked_pow(digits.try_into().ok()?)?)
    }
}

/// A sum of terms. It grows with each of its letters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Side(pub Vec<Term>);

impl Side {
    pub fn vars(&self) -> Vars {
        self.0.iter().fold(0, |vars, term| vars | term.vars())
    }

    pub fn value(&self, values: &Values) -> i64 {
        self.0.iter().map(|term| term.value(values)).sum()
    }

    /// The word that stands alone on this side.
    pub fn lone_word(&self) -> Option<&Word> {
        match &self.0[..] {
            [term] if term.factor_count() == 1 => term.words.first(),
            _ => None,
        }
    }

    /// The numbers and signs when it is written out.
    pub fn length(&self) -> u32 {
        (2 * self.0.iter().map(Term::factor_count).sum::<usize>()).max(2) as u32 - 1
    }

    pub fn filled(&self, knowledge: &Knowledge) -> Self {
        let words = |term: &Term| term.words.iter().map(|word| word.filled(knowledge)).collect();
        Self(self.0.iter().map(|term| Term { coefficient: term.coefficient, words: words(term) }).collect())
    }

    fn is_small_enough(&self) -> bool {
        let bound = self.0.iter().try_fold(0_i64, |sum, term| sum.checked_add(term.upper_bound()?));
        bound.is_some_and(|bound| bound <= LARGEST_SIDE)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Balance {
    pub left: Side,
    pub right: Side,
}

impl Balance {
    /// `None` if a side could be too large to calculate with.
    pub fn new(left: Side, right: Side) -> Option<Self> {
        (left.is_small_enough() && right.is_small_enough()).then_some(Self { left, right })
    }

    /// Each term, with 1 for the left side and −1 for the right.
    pub fn terms(&self) -> impl Iterator<Item = (i64, &Term)> {
        self.left.0.iter().map(|term| (1, term)).chain(self.right.0.iter().map(|term| (-1, term)))
    }

    pub fn words(&self) -> impl Iterator<Item = &Word> {
        self.terms().flat_map(|(_, term)| &term.words)
    }

    pub fn vars(&self) -> Vars {
        self.left.vars() | self.right.vars()
    }

    /// The left side less the right.
    pub fn difference(&self, values: &Values) -> i64 {
        self.left.value(values) - self.right.value(values)
    }

    pub fn length(&self) -> u32 {
        self.left.length() + 1 + self.right.length()
    }

    /// Whether two words with open letters are multiplied.
    pub fn has_product(&self) -> bool {
        self.terms().any(|(_, term)| term.words.iter().filter(|word| word.vars() != 0).count() > 1)
    }

    pub fn has_long_word(&self) -> bool {
        self.words().any(|word| word.length() > 1)
    }

    pub fn filled(&self, knowledge: &Knowledge) -> Self {
        Self { left: self.left.filled(knowledge), right: self.right.filled(knowledge) }
    }
}
