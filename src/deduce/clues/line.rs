//! A condition of the puzzle, taken apart for reasoning.

use super::balance::{Symbol, Word};
use super::columns::Columns;
use super::knowledge::{Var, Vars};
use super::tidy::Part;
use crate::puzzle::{self, Expression, LineName};

/// A longer line is of no use to a person until nearly all its letters are known.
const MOST_PARTS: usize = 24;
const HIGHEST_POWER: u16 = 4;

#[derive(Debug)]
pub struct Line {
    pub name: LineName,
    /// As it stands in the puzzle.
    pub written: String,
    /// The numbers and signs in that.
    pub length: u32,
    pub letters: Vars,
    /// The letters that start a word of two or more symbols.
    pub leading: Vars,
    /// The letters that are a divisor all by themselves.
    pub divisors: Vars,
    /// `None` if it is no short sum of products and quotients. Such a line can only be tested.
    pub parts: Option<Vec<Part>>,
    /// Whether nothing in it is subtracted, divided, bracketed or raised to a power.
    pub is_plain: bool,
    /// How many digits are multiplied by digits when it is worked out on paper.
    pub digit_products: u32,
    /// Whether it takes a long multiplication or a long division.
    pub has_long_product: bool,
    pub columns: Option<Columns>,
}

impl Line {
    pub fn new(name: LineName, written: String, condition: &Expression, letters: &[char]) -> Self {
        let words: Vec<Word> = condition.words().into_iter().map(|word| in_symbols(word, letters)).collect();
        let parts = parts(condition, letters);
        let divisors = parts.iter().flatten().flat_map(|part| &part.divisors);
        let products = parts.iter().flatten().flat_map(products_in).collect::<Vec<_>>();
        Self {
            name,
            digit_products: products.iter().map(|(first, second)| first * second).sum(),
            has_long_product: products.iter().any(|&(first, second)| first.min(second) > 1),
            length: written.split(' ').count() as u32,
            letters: words.iter().fold(0, |letters, word| letters | word.vars()),
            leading: words.iter().filter(|word| word.length() > 1).fold(0, |letters, word| letters | word.0[0].vars()),
            divisors: divisors.filter(|word| word.length() == 1).fold(0, |letters, word| letters | word.vars()),
            is_plain: !written.contains(['−', '÷', '/', '(', '^']),
            written,
            parts,
            columns: None,
        }
    }
}

/// The lengths of the two factors of each multiplication. A division is checked by one.
fn products_in(part: &Part) -> Vec<(u32, u32)> {
    let mut factors = part.factors.iter().map(|word| word.length() as u32);
    let (mut length, mut products) = (factors.next().unwrap_or(1), Vec::new());
    for factor in factors {
        products.push((length, factor));
        length += factor - 1;
    }
    for divisor in part.divisors.iter().map(|word| word.length() as u32) {
        length = length.saturating_sub(divisor).max(1);
        products.push((length, divisor));
    }
    products
}

fn in_symbols(word: &puzzle::Word, letters: &[char]) -> Word {
    let symbol = |symbol: char| {
        let var: Option<Var> = letters.iter().position(|&letter| letter == symbol);
        var.map_or_else(|| Symbol::Digit(symbol as u8 - b'0'), Symbol::Open)
    };
    Word(word.as_str().chars().map(symbol).collect())
}

/// With the brackets multiplied out.
fn parts(expression: &Expression, letters: &[char]) -> Option<Vec<Part>> {
    let parts = match expression {
        Expression::Word(word) => vec![Part { factors: vec![in_symbols(word, letters)], ..Part::one() }],
        Expression::Negative(inner) => {
            parts(inner, letters)?.into_iter().map(|part| Part { number: -part.number, ..part }).collect()
        }
        Expression::Sum(terms) => terms.iter().map(|term| parts(term, letters)).collect::<Option<Vec<_>>>()?.concat(),
        Expression::Product(factors, divisors) => {
            let factors = factors.iter().map(|factor| parts(factor, letters));
            product(factors.chain(divisors.iter().map(|divisor| reciprocal(parts(divisor, letters)?))))?
        }
        Expression::Power(base, exponent) if (1..=HIGHEST_POWER).contains(exponent) => {
            product(std::iter::repeat_n(parts(base, letters), (*exponent).into()))?
        }
        _ => return None,
    };
    (parts.len() <= MOST_PARTS).then_some(parts)
}

/// `None` for a sum.
fn reciprocal(parts: Vec<Part>) -> Option<Vec<Part>> {
    let [Part { number, factors, divisors }] = <[Part; 1]>::try_from(parts).ok()?;
    Some(vec![Part { number, factors: divisors, divisors: factors }])
}

fn product(mut sums: impl Iterator<Item = Option<Vec<Part>>>) -> Option<Vec<Part>> {
    let times = |(first, second): (&Part, &Part)| Part {
        number: first.number * second.number,
        factors: [&first.factors[..], &second.factors].concat(),
        divisors: [&first.divisors[..], &second.divisors].concat(),
    };
    sums.try_fold(vec![Part::one()], |so_far, sum| {
        let sum = sum.filter(|sum| sum.len() * so_far.len() <= MOST_PARTS)?;
        let parts: Vec<Part> = itertools::iproduct!(&so_far, &sum).map(times).collect();
        parts.iter().all(|part| part.factors.len() + part.divisors.len() <= MOST_PARTS).then_some(parts)
    })
}
