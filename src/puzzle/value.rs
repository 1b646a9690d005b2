//! The rules themselves: what a calculation comes to, in exact arithmetic.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::expression::{Expression, Property};
use super::rules::Numerals;
use super::symbol;
use super::word::Word;
use crate::algebra::{Budget, Int, Rational, is_probable_prime};

/// Not reduced, as it mostly matters only whether it is 0.
pub(super) struct Fraction {
    pub above: Int,
    pub below: Int,
}

impl Fraction {
    fn whole(value: impl Into<Int>) -> Self {
        Self { above: value.into(), below: Int::one() }
    }

    pub fn reduced(self) -> Rational {
        Rational::new(self.above, self.below)
    }

    fn as_whole(&self) -> Option<Int> {
        let (quotient, rest) = self.above.div_rem(&self.below);
        rest.is_zero().then_some(quotient)
    }

    fn negated(self) -> Self {
        Self { above: -self.above, ..self }
    }

    fn plus(self, other: Self) -> Self {
        if self.below == other.below {
            return Self { above: self.above + other.above, below: self.below };
        }
        Self { above: self.above * &other.below + other.above * &self.below, below: self.below * other.below }
    }

    fn times(self, other: Self) -> Self {
        Self { above: self.above * other.above, below: self.below * other.below }
    }

    fn over(self, other: Self) -> Option<Self> {
        (!other.above.is_zero()).then(|| self.times(Self { above: other.below, below: other.above }))
    }

    fn pow(self, exponent: u32) -> Self {
        Self { above: self.above.pow(exponent), below: self.below.pow(exponent) }
    }

    /// The root of a/b is that of a·bⁿ⁻¹, over b.
    fn root(self, degree: u32) -> Option<Self> {
        let below = self.below.abs();
        let power = self.above * self.below.signum() * below.pow(degree - 1);
        let root = whole_root(&power.abs(), degree).filter(|_| degree.is_odd() || !power.is_negative())?;
        Some(Self { above: root * power.signum(), below })
    }
}

/// By Newton's iteration from above. `None` unless it is a whole number.
fn whole_root(power: &Int, degree: u32) -> Option<Int> {
    let mut root = Int::from(2).pow(power.bits().div_ceil(degree.into()) as u32);
    while root.pow(degree) > *power {
        root = (&root * &Int::from(degree - 1) + power / &root.pow(degree - 1)) / Int::from(degree);
    }
    (root.pow(degree) == *power).then_some(root)
}

impl Property {
    fn is_of(self, number: Int) -> bool {
        match self {
            // The reader lets only numbers through for which this test is a proof.
            Self::Prime => number > Int::one() && is_probable_prime(&number, &Budget::unlimited()) == Ok(true),
            Self::Square => Fraction::whole(number).root(2).is_some(),
            Self::Cube => Fraction::whole(number).root(3).is_some(),
            Self::Even => number.is_even(),
            Self::Odd => number.is_odd(),
        }
    }
}

fn number(word: &Word, numerals: Numerals, digit_of: &dyn Fn(char) -> u8) -> Option<Int> {
    let mut number = Int::zero();
    for (place, symbol) in word.as_str().chars().enumerate() {
        if place == 1 && number.is_zero() && !numerals.allows_leading_zeros {
            return None;
        }
        number =
            number * Int::from(numerals.base) + Int::from(symbol::digit_of(symbol).unwrap_or_else(|| digit_of(symbol)));
    }
    Some(number)
}

impl Expression {
    /// Whether this condition is true when each of its letters has this digit.
    pub fn holds(&self, numerals: Numerals, digit_of: &dyn Fn(char) -> u8) -> bool {
        self.value(numerals, digit_of).is_some_and(|value| value.above.is_zero())
    }

    /// `None` if something is divided by 0, a word starts with it, a root is not rational, or a remainder is not defined.
    pub(super) fn value(&self, numerals: Numerals, digit_of: &dyn Fn(char) -> u8) -> Option<Fraction> {
        let value = |part: &Self| part.value(numerals, digit_of);
        match self {
            Self::Word(word) => number(word, numerals, digit_of).map(Fraction::whole),
            Self::Negative(inner) => value(inner).map(Fraction::negated),
            Self::Sum(terms) => terms.iter().try_fold(Fraction::whole(0), |sum, term| Some(sum.plus(value(term)?))),
            Self::Product(factors, divisors) => {
                let one = Fraction::whole(1);
                let product = factors.iter().try_fold(one, |product, factor| Some(product.times(value(factor)?)))?;
                divisors.iter().try_fold(product, |quotient, divisor| quotient.over(value(divisor)?))
            }
            Self::Power(base, exponent) => Some(value(base)?.pow((*exponent).into())),
            Self::Raised(pair) => {
                // The reader lets through only exponents that are whole and small.
                let exponent = value(&pair[1])?.above.to_i64()?;
                let power = value(&pair[0])?.pow(exponent.unsigned_abs().try_into().ok()?);
                if exponent < 0 { Fraction::whole(1).over(power) } else { Some(power) }
            }
            Self::Root(inner, degree) => value(inner)?.root((*degree).into()),
            Self::Comparison(comparison, sides) => {
                let Fraction { above, below } = value(&sides[0])?.plus(value(&sides[1])?.negated());
                Some(Fraction::whole(u8::from(!comparison.allows((above * below.signum()).cmp(&Int::zero())))))
            }
            Self::Property(property, inner) => {
                let has_it = value(inner)?.as_whole().is_some_and(|number| property.is_of(number));
                Some(Fraction::whole(u8::from(!has_it)))
            }
            Self::Remainder(pair) => {
                let divisor = value(&pair[1])?.as_whole().filter(Int::is_positive)?;
                Some(Fraction::whole(value(&pair[0])?.as_whole()?.mod_floor(&divisor)))
            }
            Self::Decimal(parts) => parts.iter().rev().try_fold(Fraction::whole(0), |rest, part| {
                Some(rest.over(Fraction::whole(numerals.base))?.plus(value(part)?))
            }),
        }
    }
}
