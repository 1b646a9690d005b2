//! Lists of cryptarithms such as `SEND + MORE = MONEY`.

use itertools::Itertools;

use super::cell::Words;
use super::error::ReadError;
use super::limits::MAX_DIGITS;
use super::source::Span;
use super::syntax::{Node, Relation, statements};
use crate::puzzle::{Cryptarithm, Expression};

pub(super) fn read(lines: &[Span<'_>]) -> Result<Cryptarithm, ReadError> {
    let mut words = Words::default();
    let mut conditions = Vec::new();
    for statement in lines.iter().map(|line| statements(*line)).flatten_ok() {
        let statement = statement?;
        match statement.relation {
            Some((Relation::Equal, _)) => {}
            Some((_, place)) => return Err(place.error("an equation list has only “=”")),
            None => {
                return Err(statement.place.error("this is neither a row of a board nor an equation: it has no “=”"));
            }
        }
        conditions.push((format!("equation {}", conditions.len() + 1), expression(&statement.value, &mut words)?));
        if digits(&statement.value) > MAX_DIGITS {
            return Err(statement
                .place
                .error(format!("the numbers in this equation could exceed {MAX_DIGITS} digits")));
        }
    }
    match words.lone_x() {
        Some(place) => Err(place.error("among capitals, this “x” could be a letter or times; write X, * or ×")),
        None => Ok(Cryptarithm::new(conditions)),
    }
}

fn expression(node: &Node<'_>, words: &mut Words) -> Result<Expression, ReadError> {
    Ok(match node {
        Node::Atom(span) => Expression::Word(words.word(*span)?),
        Node::Sum(terms) => {
            let signed = |(is_negative, term): &(bool, Node<'_>)| Ok(expression(term, words)?.negated_if(*is_negative));
            Expression::Sum(terms.iter().map(signed).collect::<Result<_, ReadError>>()?)
        }
        Node::Product(parts) => {
            let (mut factors, mut divisors) = (Vec::new(), Vec::new());
            for (division, part) in parts {
                if division.is_some() { &mut divisors } else { &mut factors }.push(expression(part, words)?);
            }
            Expression::product(factors, divisors)
        }
        Node::Power(base, exponent) => Expression::Power(Box::new(expression(base, words)?), *exponent),
    })
}

/// About how long the largest number in the calculation can be.
fn digits(node: &Node<'_>) -> usize {
    match node {
        Node::Atom(span) => span.text.len(),
        Node::Sum(terms) => terms.iter().map(|term| digits(&term.1)).max().unwrap_or(0),
        Node::Product(factors) => factors.iter().map(|factor| digits(&factor.1)).fold(0, usize::saturating_add),
        Node::Power(base, exponent) => digits(base).saturating_mul(usize::from(*exponent).max(1)),
    }
}
