//! Calculations in words, as they were written.

use std::cmp::Ordering;

use itertools::Itertools;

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
    /// 0 if the value is a whole number with this property, and else 1.
    Property(Property, Box<Self>),
    /// What is left of one whole number by another, which must be positive.
    Remainder(Box<[Self; 2]>),
    /// The word before the point, and each digit after it as a word of its own.
    Decimal(Vec<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    Prime,
    Square,
    Cube,
    Even,
    Odd,
}

impl Property {
    pub const EACH: [Self; 5] = [Self::Prime, Self::Square, Self::Cube, Self::Even, Self::Odd];

    pub fn name(self) -> &'static str {
        match self {
            Self::Prime => "prime",
            Self::Square => "square",
            Self::Cube => "cube",
            Self::Even => "even",
            Self::Odd => "odd",
        }
    }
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
            Self::Negative(inner) | Self::Power(inner, _) | Self::Root(inner, _) | Self::Property(_, inner) => {
                (std::slice::from_ref(inner), &[])
            }
            Self::Sum(terms) | Self::Decimal(terms) => (terms, &[]),
            Self::Product(factors, divisors) => (factors, divisors),
            Self::Raised(pair) | Self::Comparison(_, pair) | Self::Remainder(pair) => (&pair[..], &[]),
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
            Self::Property(property, inner) => Self::Property(*property, one(inner)),
            Self::Remainder(pair) => Self::Remainder(two(pair)),
            Self::Decimal(parts) => Self::Decimal(all(parts)),
        }
    }

    /// Whether it, or anything in it, is of this kind.
    pub fn has(&self, is_of_kind: &dyn Fn(&Self) -> bool) -> bool {
        is_of_kind(self) || self.parts().any(|part| part.has(is_of_kind))
    }

    pub fn lone_symbol(&self) -> Option<char> {
        match self {
            Self::Word(word) => word.as_str().chars().exactly_one().ok(),
            Self::Sum(terms) => terms.iter().exactly_one().ok()?.lone_symbol(),
            _ => None,
        }
    }

    /// A bound on the size of an exponent. `None` if it might not be whole.
    pub fn largest_exponent(&self) -> Option<u32> {
        let mut parts = self.parts().map(Self::largest_exponent);
        match self {
            Self::Word(word) => {
                let digits = word.as_str().chars().map(|symbol| symbol.to_digit(10).unwrap_or(9));
                Some(digits.fold(0, |value: u32, digit| value.saturating_mul(10).saturating_add(digit)))
            }
            Self::Negative(_) | Self::Sum(_) => parts.try_fold(0, |sum: u32, part| Some(sum.saturating_add(part?))),
            Self::Product(_, divisors) if divisors.is_empty() => {
                parts.try_fold(1, |product: u32, part| Some(product.saturating_mul(part?.max(1))))
            }
            _ => None,
        }
    }

    /// About how long the largest number in the calculation can be.
    pub fn longest_number(&self) -> usize {
        let raised = |base: &Self, exponent: u32| base.longest_number().saturating_mul(exponent.max(1) as usize);
        let parts = self.parts().map(Self::longest_number);
        match self {
            Self::Word(word) => word.length(),
            Self::Product(..) | Self::Decimal(_) => parts.fold(0, usize::saturating_add),
            Self::Power(base, exponent) => raised(base, (*exponent).into()),
            Self::Raised(pair) => raised(&pair[0], pair[1].largest_exponent().unwrap_or(u32::MAX)),
            _ => parts.max().unwrap_or(0),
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
