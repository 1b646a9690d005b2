//! A condition in the form that people reason with: no division, and only additions on either side.

use itertools::Itertools;

use super::candidates::Known;
use super::tally::{Product, Tally};
use crate::algebra::{Budget, Int, Poly, RationalFunction, Var, checked_product};
use crate::puzzle::{Digits, Expression, Formula, Letters, Word};

/// Beyond these, a line is of no use to a person until nearly all its letters are known.
const MOST_TERMS: usize = 24;
const MOST_FACTORS: usize = 9;
const MOST_PRODUCTS_MULTIPLIED_OUT: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Letter(usize),
    Digit(u8),
}

impl Symbol {
    pub fn resolved(self, known: &Known) -> Self {
        match self {
            Self::Letter(letter) => known[letter].map_or(self, Self::Digit),
            digit @ Self::Digit(_) => digit,
        }
    }
}

/// A whole number times some words. It stands on the left if the number is positive, else on the right.
#[derive(Clone, Debug)]
pub(super) struct WordTerm {
    pub coefficient: i64,
    pub words: Vec<Vec<Symbol>>,
}

/// A sum of such terms that must be 0.
#[derive(Clone, Debug, Default)]
pub(super) struct Balance(pub Vec<WordTerm>);

pub(super) struct Relation {
    pub name: String,
    pub letters: Letters,
    /// `None` if it would be too long.
    pub balance: Option<Balance>,
    /// The words of the balance; a large number if there is none.
    pub word_count: usize,
    pub has_division: bool,
    /// Whether terms had to change sides.
    pub is_rearranged: bool,
    /// The letters that are a divisor all by themselves.
    pub divisors: Letters,
    /// The condition as it was given.
    pub exact: Formula<Int>,
}

impl Relation {
    pub fn new(name: &str, expression: &Expression, letters: &[char]) -> Self {
        let words = expression.words().into_iter().unique().collect_vec();
        let symbols = words.iter().map(|word| symbols(word, letters)).collect_vec();
        let mut divisors = Vec::new();
        let budget = Budget::unlimited().with_work(200_000).with_terms(4 * MOST_TERMS);
        let value = in_words(expression, &words, &mut divisors, &budget);
        let lone_letters = divisors.iter().filter(|poly| poly.term_count() == 1).flat_map(Poly::vars);
        let exact = Formula::new(expression, letters);
        let balance = value.and_then(|value| Balance::new(value.numerator(), &symbols));
        Self {
            name: name.to_owned(),
            letters: exact.letters(),
            word_count: balance
                .as_ref()
                .map_or(MOST_TERMS * MOST_FACTORS, |balance| balance.0.iter().map(|term| term.words.len()).sum()),
            balance,
            has_division: !divisors.is_empty(),
            is_rearranged: !matches!(
                expression,
                Expression::Sum(terms)
                    if terms.iter().map(count_signs).eq((1..=terms.len()).map(|n| usize::from(n == terms.len())))
            ),
            divisors: lone_letters.fold(0, |set, var| match symbols[var.index()][..] {
                [Symbol::Letter(letter)] => set | 1 << letter,
                _ => set,
            }),
            exact,
        }
    }
}

/// The minus signs anywhere in the expression.
fn count_signs(expression: &Expression) -> usize {
    match expression {
        Expression::Word(_) => 0,
        Expression::Negative(inner) => 1 + count_signs(inner),
        Expression::Power(inner, _) => count_signs(inner),
        Expression::Sum(parts) | Expression::Product(parts, _) => parts.iter().map(count_signs).sum(),
        _ => 0,
    }
}

fn symbols(word: &Word, letters: &[char]) -> Vec<Symbol> {
    let symbol = |c: char| {
        letters
            .iter()
            .position(|&letter| letter == c)
            .map_or(Symbol::Digit((c as u8).saturating_sub(b'0')), Symbol::Letter)
    };
    word.as_str().chars().map(symbol).collect()
}

/// The expression with one unknown for each word.
fn in_words(
    expression: &Expression,
    words: &[&Word],
    divisors: &mut Vec<Poly>,
    budget: &Budget,
) -> Option<RationalFunction> {
    match expression {
        Expression::Word(word) => {
            Some(Poly::var(Var(words.iter().position(|other| *other == word)?.try_into().ok()?)).into())
        }
        Expression::Negative(inner) => Some(in_words(inner, words, divisors, budget)?.negated()),
        Expression::Power(base, exponent) => in_words(base, words, divisors, budget)?.pow(*exponent, budget).ok(),
        Expression::Sum(terms) => terms.iter().try_fold(Poly::zero().into(), |sum: RationalFunction, term| {
            sum.plus(&in_words(term, words, divisors, budget)?, budget).ok()
        }),
        Expression::Product(factors, below) => {
            let mut parts: Vec<_> = factors.iter().map(|factor| in_words(factor, words, divisors, budget)).collect();
            for divisor in below {
                let divisor = in_words(divisor, words, divisors, budget)?;
                divisors.push(divisor.numerator().clone());
                parts.push(divisor.reciprocal());
            }
            parts.into_iter().reduce(|product, factor| product?.times(&factor?, budget).ok())?
        }
        Expression::Raised(..) | Expression::Root(..) | Expression::Comparison(..) => None,
    }
}

impl Balance {
    fn new(poly: &Poly, symbols: &[Vec<Symbol>]) -> Option<Self> {
        let terms = poly.terms().map(|term| {
            let words =
                term.powers().flat_map(|(var, exponent)| std::iter::repeat_n(&symbols[var.index()], exponent.into()));
            let words = words.take(MOST_FACTORS + 1).cloned().collect_vec();
            let coefficient = term.coefficient.to_i64().filter(|number| number.unsigned_abs() < 1000)?;
            (words.len() <= MOST_FACTORS).then_some(WordTerm { coefficient, words })
        });
        (poly.term_count() <= MOST_TERMS).then(|| terms.collect::<Option<_>>().map(Self))?
    }

    pub fn longest_word(&self) -> usize {
        self.0.iter().flat_map(|term| &term.words).map(Vec::len).max().unwrap_or(0)
    }

    /// With each word cut down to its last symbols.
    pub fn endings(&self, length: usize) -> Self {
        let cut = |word: &Vec<Symbol>| word[word.len().saturating_sub(length)..].to_vec();
        Self(
            self.0
                .iter()
                .map(|term| WordTerm { coefficient: term.coefficient, words: term.words.iter().map(cut).collect() })
                .collect(),
        )
    }

    /// The symbols of one column, counted from the right. `None` if two words are multiplied and the
    /// shorter is more than a known digit.
    pub fn column(&self, place: usize, known: &Known) -> Option<Self> {
        let mut column = Vec::new();
        for term in &self.0 {
            let as_digit =
                |word: &Vec<Symbol>| matches!(word[..], [symbol] if matches!(symbol.resolved(known), Symbol::Digit(_)));
            let long = term.words.iter().position(|word| !as_digit(word)).unwrap_or(0);
            let (word, mut words) = (term.words.get(long)?, term.words.clone());
            if !term.words[long + 1..].iter().all(as_digit) {
                return None;
            }
            if let Some(&symbol) = word.iter().rev().nth(place) {
                words[long] = vec![symbol];
                column.push(WordTerm { coefficient: term.coefficient, words });
            }
        }
        Some(Self(column))
    }

    /// Written out by place value, with the known digits put in.
    pub fn tally(&self, known: &Known) -> Option<Tally> {
        let mut all = Vec::with_capacity(24);
        for term in &self.0 {
            let start = all.len();
            all.push((Product::default(), term.coefficient));
            for word in &term.words {
                let end = all.len();
                for index in start..end {
                    let (product, mut place_value) = all[index];
                    all[index].1 = 0;
                    for (place, symbol) in word.iter().rev().enumerate() {
                        place_value = if place == 0 { place_value } else { checked_product(place_value, 10)? };
                        match symbol.resolved(known) {
                            Symbol::Digit(digit) => {
                                all[index].1 = all[index].1.checked_add(checked_product(place_value, digit.into())?)?
                            }
                            Symbol::Letter(letter) if place_value != 0 => {
                                all.push((product.times(letter), place_value))
                            }
                            Symbol::Letter(_) => {}
                        }
                    }
                }
                if all.len() - start > MOST_PRODUCTS_MULTIPLIED_OUT {
                    return None;
                }
            }
        }
        Tally::new(all)
    }

    /// The value of each term; `None` on overflow.
    pub fn term_values<'a>(&'a self, digits: &'a Digits) -> impl Iterator<Item = Option<i64>> + 'a {
        let word_value = |word: &Vec<Symbol>| {
            word.iter().try_fold(0_i64, |value, symbol| {
                let digit = match *symbol {
                    Symbol::Letter(letter) => digits[letter],
                    Symbol::Digit(digit) => digit,
                };
                checked_product(value, 10)?.checked_add(digit.into())
            })
        };
        self.0.iter().map(move |term| {
            term.words.iter().try_fold(term.coefficient, |value, word| checked_product(value, word_value(word)?))
        })
    }
}
