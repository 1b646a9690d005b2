//! A condition with the linear parts of its words added up letter by letter.
//!
//! See Knuth, *The Art of Computer Programming*, §7.2.1.2, where such a sum is the letter's signature.

use num_traits::{One, Zero};

use crate::algebra::Int;
use crate::puzzle::cryptarithm::MAX_LETTERS;
use crate::puzzle::expression::Expression;
use crate::puzzle::rules::Numerals;
use crate::puzzle::symbol::digit_of;
use crate::puzzle::word::Word;

/// A digit for each letter, by its place in the list of letters.
pub(crate) type Digits = [u8; MAX_LETTERS];

/// One bit for each letter.
pub(crate) type Letters = u16;

/// `constant + Σ weight · digit`, with no weight zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Linear<N> {
    pub constant: N,
    pub weights: Vec<(usize, N)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Formula<N> {
    Linear(Linear<N>),
    Sum(Vec<Self>),
    /// Factors and divisors.
    Product(Vec<Self>, Vec<Self>),
    Power(Box<Self>, u16),
    /// A power whose exponent is a word.
    Raised(Box<Self>, Linear<u32>),
    Opaque(Box<Opaque>),
}

/// A root, a comparison or the like, of which nothing is known until all its letters have digits.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Opaque {
    expression: Expression,
    numerals: Numerals,
    /// Its letters, each with its place.
    letters: Vec<(char, usize)>,
}

impl Linear<u32> {
    pub fn at(&self, digits: &[u8]) -> u32 {
        self.weights.iter().fold(self.constant, |sum, &(letter, weight)| sum + weight * u32::from(digits[letter]))
    }
}

impl<N> Formula<N> {
    /// With each number replaced. Weights that become zero are dropped. `None` if a part is opaque.
    pub fn convert<M: Zero>(&self, change: &impl Fn(&N) -> Option<M>) -> Option<Formula<M>> {
        let all = |parts: &[Self]| parts.iter().map(|part| part.convert(change)).collect::<Option<Vec<_>>>();
        Some(match self {
            Self::Linear(linear) => {
                let weights = linear.weights.iter().map(|(letter, weight)| Some((*letter, change(weight)?)));
                let mut weights = weights.collect::<Option<Vec<_>>>()?;
                weights.retain(|(_, weight)| !weight.is_zero());
                Formula::Linear(Linear { constant: change(&linear.constant)?, weights })
            }
            Self::Sum(terms) => Formula::Sum(all(terms)?),
            Self::Product(factors, divisors) => Formula::Product(all(factors)?, all(divisors)?),
            Self::Power(base, exponent) => Formula::Power(Box::new(base.convert(change)?), *exponent),
            Self::Raised(base, exponent) => Formula::Raised(Box::new(base.convert(change)?), exponent.clone()),
            Self::Opaque(_) => return None,
        })
    }

    /// Shows each weight with its letter. A letter of an exponent, or of an opaque part, has none.
    pub fn visit(&self, see: &mut impl FnMut(usize, Option<&N>)) {
        match self {
            Self::Linear(linear) => linear.weights.iter().for_each(|(letter, weight)| see(*letter, Some(weight))),
            Self::Sum(terms) => terms.iter().for_each(|term| term.visit(see)),
            Self::Product(factors, divisors) => factors.iter().chain(divisors).for_each(|part| part.visit(see)),
            Self::Power(base, _) => base.visit(see),
            Self::Raised(base, exponent) => {
                base.visit(see);
                exponent.weights.iter().for_each(|(letter, _)| see(*letter, None));
            }
            Self::Opaque(opaque) => opaque.letters.iter().for_each(|(_, letter)| see(*letter, None)),
        }
    }

    pub fn letters(&self) -> Letters {
        self.letters_where(&|_| true)
    }

    /// Those with a weight that counts.
    pub fn letters_where(&self, counts: &impl Fn(&N) -> bool) -> Letters {
        let mut letters = 0;
        self.visit(&mut |letter, weight| letters |= Letters::from(weight.is_none_or(counts)) << letter);
        letters
    }
}

impl Formula<Int> {
    pub fn new(expression: &Expression, letters: &[char], numerals: Numerals) -> Self {
        let one = |part: &Expression| Self::new(part, letters, numerals);
        let all = |parts: &[Expression]| parts.iter().map(one).collect();
        match expression {
            Expression::Word(word) => Self::Linear(Linear::of_word(word, letters, numerals.base)),
            Expression::Negative(inner) => one(inner).negated(),
            Expression::Sum(terms) => Self::sum(all(terms)),
            Expression::Product(factors, divisors) => Self::product(all(factors), all(divisors)),
            Expression::Power(base, exponent) => Self::Power(Box::new(one(base)), *exponent),
            Expression::Raised(pair) => {
                Self::raised(pair, letters, numerals).unwrap_or_else(|| Self::opaque(expression, letters, numerals))
            }
            Expression::Decimal(parts) => {
                let words: String = expression.words().into_iter().map(Word::as_str).collect();
                let unit = format!("1{}", "0".repeat(parts.len() - 1));
                Self::product(
                    vec![one(&Expression::Word(Word::of(words)))],
                    vec![one(&Expression::Word(Word::of(unit)))],
                )
            }
            Expression::Root(..) | Expression::Comparison(..) | Expression::Property(..) | Expression::Remainder(_) => {
                Self::opaque(expression, letters, numerals)
            }
        }
    }

    fn raised([base, exponent]: &[Expression; 2], letters: &[char], numerals: Numerals) -> Option<Self> {
        let Expression::Word(_) = exponent else { return None };
        let small = Self::new(exponent, letters, numerals).convert(&|weight| u32::try_from(weight.to_i64()?).ok())?;
        let Formula::Linear(exponent) = small else { return None };
        Some(Self::Raised(Box::new(Self::new(base, letters, numerals)), exponent))
    }

    fn opaque(expression: &Expression, letters: &[char], numerals: Numerals) -> Self {
        let words = expression.words();
        let occurs = |&(letter, _): &(char, usize)| words.iter().any(|word| word.as_str().contains(letter));
        let letters = letters.iter().copied().zip(0..).filter(occurs).collect();
        Self::Opaque(Box::new(Opaque { expression: expression.clone(), numerals, letters }))
    }

    fn negated(self) -> Self {
        match self {
            Self::Linear(linear) => Self::Linear(Linear::default().plus(&linear, &Int::from(-1))),
            Self::Sum(terms) => Self::Sum(terms.into_iter().map(Self::negated).collect()),
            Self::Product(mut factors, divisors) if !factors.is_empty() => {
                let first = factors.remove(0).negated();
                factors.insert(0, first);
                Self::Product(factors, divisors)
            }
            other => Self::Product(
                vec![Self::Linear(Linear { constant: Int::from(-1), weights: Vec::new() }), other],
                Vec::new(),
            ),
        }
    }

    fn product(mut factors: Vec<Self>, divisors: Vec<Self>) -> Self {
        if factors.len() == 1 && divisors.is_empty() { factors.remove(0) } else { Self::Product(factors, divisors) }
    }

    /// Adds up the linear terms, and the linear numerators over equal denominators.
    fn sum(terms: Vec<Self>) -> Self {
        let mut fractions: Vec<(Linear<Int>, Vec<Self>)> = Vec::new();
        let mut others = Vec::new();
        let flat = terms.into_iter().flat_map(|term| if let Self::Sum(inner) = term { inner } else { vec![term] });
        for term in flat {
            let (factors, divisors) = match term {
                Self::Product(factors, divisors) => (factors, divisors),
                other => (vec![other], Vec::new()),
            };
            let [Self::Linear(linear)] = &factors[..] else {
                others.push(Self::product(factors, divisors));
                continue;
            };
            match fractions.iter_mut().find(|fraction| fraction.1 == divisors) {
                Some((sum, _)) => *sum = std::mem::take(sum).plus(linear, &Int::one()),
                None => fractions.push((linear.clone(), divisors)),
            }
        }
        others.extend(fractions.into_iter().map(|(sum, divisors)| Self::product(vec![Self::Linear(sum)], divisors)));
        if others.len() == 1 { others.remove(0) } else { Self::Sum(others) }
    }

    /// Whether the value is exactly 0, and nothing is divided by 0.
    pub fn is_zero_at(&self, digits: &[u8]) -> bool {
        self.fraction(digits).is_some_and(|(numerator, _)| numerator.is_zero())
    }

    /// Numerator and denominator, not reduced.
    fn fraction(&self, digits: &[u8]) -> Option<(Int, Int)> {
        match self {
            Self::Linear(linear) => {
                let terms = linear.weights.iter().map(|(letter, weight)| Int::from(digits[*letter]) * weight);
                Some((terms.sum::<Int>() + &linear.constant, Int::one()))
            }
            Self::Sum(terms) => terms.iter().try_fold((Int::zero(), Int::one()), |sum, term| {
                let term = term.fraction(digits)?;
                Some((sum.0 * &term.1 + term.0 * &sum.1, sum.1 * term.1))
            }),
            Self::Product(factors, divisors) => {
                let factors = factors.iter().map(|factor| factor.fraction(digits));
                let inverse = |divisor: &Self| {
                    divisor.fraction(digits).filter(|pair| !pair.0.is_zero()).map(|pair| (pair.1, pair.0))
                };
                factors.chain(divisors.iter().map(inverse)).try_fold((Int::one(), Int::one()), |product, factor| {
                    factor.map(|factor| (product.0 * factor.0, product.1 * factor.1))
                })
            }
            Self::Power(base, exponent) => {
                base.fraction(digits).map(|base| (base.0.pow((*exponent).into()), base.1.pow((*exponent).into())))
            }
            Self::Raised(base, exponent) => {
                let exponent = exponent.at(digits);
                base.fraction(digits).map(|base| (base.0.pow(exponent), base.1.pow(exponent)))
            }
            Self::Opaque(opaque) => {
                let digit_of =
                    |letter| opaque.letters.iter().find(|pair| pair.0 == letter).map_or(0, |pair| digits[pair.1]);
                opaque.expression.value(opaque.numerals, &digit_of).map(|value| (value.above, value.below))
            }
        }
    }
}

impl Linear<Int> {
    fn of_word(word: &Word, letters: &[char], base: u8) -> Self {
        let mut linear = Self::default();
        let mut place = Int::one();
        for symbol in word.as_str().chars().rev() {
            match digit_of(symbol) {
                Some(digit) => linear.constant += Int::from(digit) * &place,
                None => linear.add(letters.iter().take_while(|&&other| other != symbol).count(), place.clone()),
            }
            place *= Int::from(base);
        }
        linear
    }

    fn plus(mut self, other: &Self, factor: &Int) -> Self {
        self.constant += &other.constant * factor;
        for (letter, weight) in &other.weights {
            self.add(*letter, weight * factor);
        }
        self.weights.retain(|(_, weight)| !weight.is_zero());
        self
    }

    fn add(&mut self, letter: usize, weight: Int) {
        match self.weights.binary_search_by_key(&letter, |term| term.0) {
            Ok(index) => self.weights[index].1 += weight,
            Err(index) => self.weights.insert(index, (letter, weight)),
        }
    }
}
