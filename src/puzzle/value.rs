//! The rules themselves: what a calculation comes to, in exact arithmetic.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::expression::Expression;
use super::word::Word;
use crate::algebra::Int;

/// Not reduced, as it mostly matters only whether it is 0.
pub(super) struct Fraction {
    pub above: Int,
    pub below: Int,
}

impl Fraction {
    fn whole(value: impl Into<Int>) -> Self {
        Self { above: value.into(), below: Int::one() }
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

fn number(word: &Word, digit_of: &dyn Fn(char) -> u8) -> Option<Int> {
    let mut number = Int::zero();
    for (place, symbol) in word.as_str().chars().enumerate() {
        if place == 1 && number.is_zero() {
            return None;
        }
        number = number * Int::from(10) + Int::from(symbol.to_digit(10).unwrap_or_else(|| digit_of(symbol).into()));
    }
    Some(number)
}

impl Expression {
    /// Whether this condition is true when each of its letters has this digit.
    pub fn holds(&self, digit_of: &dyn Fn(char) -> u8) -> bool {
        self.value(digit_of).is_some_and(|value| value.above.is_zero())
    }

    /// `None` if something is divided by 0, a word starts with it, or a root is not rational.
    pub(super) fn value(&self, digit_of: &dyn Fn(char) -> u8) -> Option<Fraction> {
        let value = |part: &Self| part.value(digit_of);
        match self {
            Self::Word(word) => number(word, digit_of).map(Fraction::whole),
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
        }
    }
}
