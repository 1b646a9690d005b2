//! Calculations in words, as they were written.

use std::cmp::Ordering;

use super::word::{Numeral, Word};

/// A calculation over ℚ. As a condition, it says that its value is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expression {
    Word(Word),
    Negative(Box<Self>),
    Sum(Vec<Self>),
    /// Factors, and divisors that must not be zero.
    Product(Vec<Self>, Vec<Self>),
    Power(Box<Self>, u16),
    /// A base, and an exponent with letters or signs in it.
    Raised(Box<[Self; 2]>),
    /// The root of this degree, which must be rational.
    Root(Box<Self>, u8),
    /// 0 if the left and the right side compare so, and else 1.
    Comparison(Comparison, Box<[Self; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Unequal,
}

impl Comparison {
    pub fn sign(self) -> char {
        match self {
            Self::Less => '<',
            Self::AtMost => '≤',
            Self::Greater => '>',
            Self::AtLeast => '≥',
            Self::Unequal => '≠',
        }
    }

    pub fn allows(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
            Self::Unequal => order.is_ne(),
        }
    }
}

impl Expression {
    pub fn negated_if(self, is_negative: bool) -> Self {
        if is_negative { Self::Negative(Box::new(self)) } else { self }
    }

    /// A lone factor stays as it is, which spares the search two levels of nesting in most cells.
    pub fn product(mut factors: Vec<Self>, divisors: Vec<Self>) -> Self {
        if factors.len() == 1 && divisors.is_empty() { factors.remove(0) } else { Self::Product(factors, divisors) }
    }

    pub fn equation(left: Self, right: Self) -> Self {
        Self::Sum(vec![left, right.negated_if(true)])
    }

    /// The two sides of an equation.
    pub fn sides(&self) -> Option<[&Self; 2]> {
        let Self::Sum(terms) = self else { return None };
        if let [left, Self::Negative(right)] = &terms[..] { Some([left, right]) } else { None }
    }

    /// What it is made of, one level down.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let (first, second): (&[Self], &[Self]) = match self {
            Self::Word(_) => (&[], &[]),
            Self::Negative(inner) | Self::Power(inner, _) | Self::Root(inner, _) => (std::slice::from_ref(inner), &[]),
            Self::Sum(terms) => (terms, &[]),
            Self::Product(factors, divisors) => (factors, divisors),
            Self::Raised(pair) | Self::Comparison(_, pair) => (&pair[..], &[]),
        };
        first.iter().chain(second)
    }

    pub fn words(&self) -> Vec<&Word> {
        fn gather<'a>(expression: &'a Expression, words: &mut Vec<&'a Word>) {
            match expression {
                Expression::Word(word) => words.push(word),
                _ => expression.parts().for_each(|part| gather(part, words)),
            }
        }
        let mut words = Vec::new();
        gather(self, &mut words);
        words
    }

    /// With each symbol replaced by a lower-case letter or a digit.
    pub fn replace(&self, change: &dyn Fn(char) -> char) -> Self {
        let one = |part: &Self| Box::new(part.replace(change));
        let two = |pair: &[Self; 2]| Box::new(pair.each_ref().map(|part| part.replace(change)));
        let all = |parts: &[Self]| parts.iter().map(|part| part.replace(change)).collect();
        match self {
            Self::Word(word) => Self::Word(word.replace(&change)),
            Self::Negative(inner) => Self::Negative(one(inner)),
            Self::Sum(terms) => Self::Sum(all(terms)),
            Self::Product(factors, divisors) => Self::Product(all(factors), all(divisors)),
            Self::Power(base, exponent) => Self::Power(one(base), *exponent),
            Self::Raised(pair) => Self::Raised(two(pair)),
            Self::Root(inner, degree) => Self::Root(one(inner), *degree),
            Self::Comparison(comparison, sides) => Self::Comparison(*comparison, two(sides)),
        }
    }
}

impl From<&Word> for Expression {
    fn from(word: &Word) -> Self {
        Self::Word(word.clone())
    }
}

impl From<&Numeral> for Expression {
    fn from(numeral: &Numeral) -> Self {
        let divisors = numeral.denominator.iter().map(Self::from).collect();
        Self::product(vec![Self::from(&numeral.numerator)], divisors).negated_if(numeral.is_negative)
    }
}
