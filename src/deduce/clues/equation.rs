//! Equations in single letters: a line written out by place value, with like terms gathered.

use num_integer::Integer;

use super::balance::{Balance, Side, Symbol, Term, Word};
use super::knowledge::{Values, Var, Vars};

const MOST_TERMS: usize = 40;
/// Nobody would write down an equation beyond these.
const MOST_TERMS_TO_WRITE: usize = 6;
const LARGEST_COEFFICIENT_TO_WRITE: i64 = 100;

/// A product of up to four letters: a byte for each, which holds its [`Var`] and 1, in rising order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Product(u32);

impl Product {
    const ONE: Self = Self(0);

    pub fn of(var: Var) -> Self {
        Self(var as u32 + 1)
    }

    fn times(self, var: Var) -> Option<Self> {
        let mut bytes = self.0.to_be_bytes();
        if std::mem::replace(&mut bytes[0], var as u8 + 1) != 0 {
            return None;
        }
        bytes.sort_unstable();
        Some(Self(u32::from_be_bytes(bytes)))
    }

    /// The letters, with repeats.
    pub fn factors(self) -> impl Iterator<Item = Var> {
        self.0.to_le_bytes().into_iter().take_while(|&byte| byte != 0).map(|byte| usize::from(byte - 1))
    }

    pub fn vars(self) -> Vars {
        self.factors().fold(0, |vars, var| vars | 1 << var)
    }

    /// The letter, if there is just one factor.
    pub fn single(self) -> Option<Var> {
        (self.0 < 256).then(|| self.0 as usize - 1)
    }

    pub fn value(self, values: &Values) -> i64 {
        self.factors().map(|var| i64::from(values[var])).product()
    }
}

/// The terms and the constant add up to 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Equation {
    /// In rising order of product, and none with the coefficient 0.
    pub terms: Vec<(Product, i64)>,
    pub constant: i64,
}

impl Equation {
    pub fn new(mut terms: Vec<(Product, i64)>, constant: i64) -> Self {
        terms.sort_unstable_by_key(|term| term.0);
        terms.dedup_by(|later, earlier| {
            let is_alike = later.0 == earlier.0;
            earlier.1 += if is_alike { later.1 } else { 0 };
            is_alike
        });
        let constant = constant + terms.first().filter(|term| term.0 == Product::ONE).map_or(0, |term| term.1);
        terms.retain(|term| term.0 != Product::ONE && term.1 != 0);
        Self { terms, constant }
    }

    /// `None` if multiplying out gives too much.
    pub fn by_place_value(balance: &Balance) -> Option<Self> {
        let mut all = Vec::new();
        for (sign, term) in balance.terms() {
            let mut products = vec![(Product::ONE, sign * term.coefficient)];
            for word in &term.words {
                products = times_word(&products, word)?;
            }
            all.append(&mut products);
        }
        Some(Self::new(all, 0)).filter(|equation| equation.terms.len() <= MOST_TERMS)
    }

    pub fn vars(&self) -> Vars {
        self.terms.iter().fold(0, |vars, term| vars | term.0.vars())
    }

    pub fn is_linear(&self) -> bool {
        self.terms.last().is_none_or(|term| term.0.single().is_some())
    }

    /// The coefficient of a letter that is in no product.
    pub fn weight(&self, var: Var) -> Option<i64> {
        let mut with_it = self.terms.iter().filter(|term| term.0.vars() >> var & 1 == 1);
        with_it.next().filter(|term| term.0.single().is_some() && with_it.next().is_none()).map(|term| term.1)
    }

    /// Whether the letter is never multiplied by itself.
    pub fn is_linear_in(&self, var: Var) -> bool {
        self.terms.iter().all(|term| term.0.factors().filter(|&factor| factor == var).count() <= 1)
    }

    pub fn value(&self, values: &Values) -> i64 {
        self.terms.iter().fold(self.constant, |sum, (product, coefficient)| sum + coefficient * product.value(values))
    }

    /// `factor` times this, and `other_factor` times the other.
    pub fn combined(&self, factor: i64, other: &Self, other_factor: i64) -> Self {
        let own = self.terms.iter().map(|term| (term.0, factor * term.1));
        let others = other.terms.iter().map(|term| (term.0, other_factor * term.1));
        Self::new(own.chain(others).collect(), factor * self.constant + other_factor * other.constant)
    }

    /// In lowest terms, and what it was divided by.
    pub fn reduced(mut self) -> (Self, i64) {
        let divisor = self.terms.iter().fold(self.constant, |divisor, term| divisor.gcd(&term.1));
        if divisor <= 1 || self.terms.is_empty() {
            return (self, 1);
        }
        self.terms.iter_mut().for_each(|term| term.1 /= divisor);
        self.constant /= divisor;
        (self, divisor)
    }

    /// With the tens dropped from every number, and with a positive term if there is any.
    pub fn last_digits(&self) -> Self {
        let sign = if self.terms.iter().any(|term| term.1 % 10 > 0) { 1 } else { -1 };
        let terms = self.terms.iter().map(|term| (term.0, sign * term.1 % 10)).collect::<Vec<_>>();
        let constant = sign * self.constant;
        // `a + 3 ends in 0` is better said as `a ends in 7`.
        let has_right_side = terms.iter().any(|term| term.1 < 0);
        Self::new(terms, if has_right_side { constant % 10 } else { -(-constant).rem_euclid(10) })
    }

    /// The same for an equation and for its negative.
    pub fn unsigned(&self) -> Self {
        self.combined(self.terms.first().map_or(1, |term| term.1.signum()), self, 0)
    }

    pub fn is_worth_writing(&self) -> bool {
        let is_small = |term: &(Product, i64)| term.1.abs() <= LARGEST_COEFFICIENT_TO_WRITE;
        self.terms.len() <= 1 || (self.terms.len() <= MOST_TERMS_TO_WRITE && self.terms.iter().all(is_small))
    }

    /// With the positive terms on the left, and on each side the larger coefficients first.
    pub fn balance(&self) -> Balance {
        let side = |sign: i64| {
            let own = self.terms.iter().filter(|term| term.1.signum() == sign);
            let words = |product: Product| product.factors().map(|var| Word::of(Symbol::Open(var))).collect();
            let mut terms: Vec<Term> =
                own.map(|&(product, weight)| Term { coefficient: weight.abs(), words: words(product) }).collect();
            terms.sort_by_key(|term| -term.coefficient);
            terms.extend((self.constant.signum() == sign).then(|| Term::number(self.constant.abs())));
            Side(terms)
        };
        Balance { left: side(1), right: side(-1) }
    }
}

fn times_word(terms: &[(Product, i64)], word: &Word) -> Option<Vec<(Product, i64)>> {
    let mut result = Vec::with_capacity(terms.len() * word.length());
    for (place, symbol) in word.0.iter().rev().enumerate() {
        for &(product, coefficient) in terms {
            let coefficient = coefficient * 10_i64.pow(place as u32);
            result.push(match *symbol {
                Symbol::Digit(digit) => (product, coefficient * i64::from(digit)),
                Symbol::Open(var) => (product.times(var)?, coefficient),
            });
        }
    }
    (result.len() <= 2 * MOST_TERMS).then_some(result)
}
