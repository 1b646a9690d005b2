//! Lists of cryptarithms such as `SEND + MORE = MONEY`.

use super::cell::Words;
use super::error::{Place, ReadError};
use super::limits::{MAX_DIGITS, MAX_LIST_FACTORS};
use super::source::Span;
use super::syntax::{Builder, Relation, Statement, no_values, statements};
use crate::puzzle::{Cryptarithm, Expression};

pub(super) fn read(lines: &[Span<'_>]) -> Result<Cryptarithm, ReadError> {
    let mut builder = Expressions { words: Words::default(), factors: 0, place: Place::START };
    let mut conditions = Vec::new();
    for &line in lines {
        // A line that is no equation should be called that, and not be blamed for its letters.
        statements(line, &mut no_values()).try_for_each(|statement| check_is_equation(&statement?))?;
        for statement in statements(line, &mut builder) {
            let Statement { place, value, .. } = statement?;
            if digits(&value) > MAX_DIGITS {
                return Err(place.error(format!("the numbers in this equation could exceed {MAX_DIGITS} digits")));
            }
            conditions.push((format!("equation {}", conditions.len() + 1), value));
        }
    }
    match builder.words.lone_x() {
        Some(place) => Err(place.error("among capitals, this “x” could be a letter or times; write X, * or ×")),
        None => Ok(Cryptarithm::new(conditions).spelled(builder.words.letters())),
    }
}

fn check_is_equation(statement: &Statement<()>) -> Result<(), ReadError> {
    match statement.relation {
        Some((Relation::Equal, _)) => Ok(()),
        Some((_, place)) => Err(place.error("an equation list has only “=”")),
        None => Err(statement.place.error("this is neither a row of a board nor an equation: it has no “=”")),
    }
}

/// Keeps each calculation as it is written.
struct Expressions {
    words: Words,
    /// The words and the pairs of brackets so far.
    factors: usize,
    /// Where the statement at hand starts.
    place: Place,
}

#[derive(Default)]
struct Product {
    factors: Vec<Expression>,
    divisors: Vec<Expression>,
}

impl Builder<'_> for Expressions {
    type Value = Expression;
    type Product = Product;
    type Sum = Vec<Expression>;

    fn start_statement(&mut self, place: Place) {
        self.place = place;
    }

    fn atom(&mut self, atom: Span<'_>) -> Result<Expression, ReadError> {
        self.words.word(atom).map(Expression::Word)
    }

    fn power(&mut self, base: Expression, exponent: u16) -> Result<Expression, ReadError> {
        Ok(Expression::Power(Box::new(base), exponent))
    }

    fn multiply(
        &mut self,
        product: &mut Product,
        factor: Expression,
        division: Option<Place>,
    ) -> Result<(), ReadError> {
        self.factors += 1;
        if self.factors > MAX_LIST_FACTORS {
            let cause = format!("an equation list may have {MAX_LIST_FACTORS} words and pairs of brackets, no more");
            return Err(self.place.error(cause));
        }
        if division.is_some() { &mut product.divisors } else { &mut product.factors }.push(factor);
        Ok(())
    }

    fn add(&mut self, sum: &mut Vec<Expression>, term: Product, is_negative: bool) -> Result<(), ReadError> {
        sum.push(Expression::product(term.factors, term.divisors).negated_if(is_negative));
        Ok(())
    }

    fn total(&mut self, mut sum: Vec<Expression>) -> Result<Expression, ReadError> {
        sum.shrink_to_fit();
        Ok(Expression::Sum(sum))
    }

    fn difference(&mut self, left: Expression, right: Expression) -> Result<Expression, ReadError> {
        Ok(Expression::Sum(vec![left, right.negated_if(true)]))
    }
}

/// About how long the largest number in the calculation can be.
fn digits(expression: &Expression) -> usize {
    match expression {
        Expression::Word(word) => word.length(),
        Expression::Negative(inner) => digits(inner),
        Expression::Sum(terms) => terms.iter().map(digits).max().unwrap_or(0),
        Expression::Product(factors, divisors) => {
            factors.iter().chain(divisors).map(digits).fold(0, usize::saturating_add)
        }
        Expression::Power(base, exponent) => digits(base).saturating_mul(usize::from(*exponent).max(1)),
    }
}
