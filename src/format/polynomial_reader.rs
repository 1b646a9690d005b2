//! From syntax to polynomials and rational functions.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use num_traits::One;

use super::error::{Place, ReadError, quoted};
use super::limits::{EXPANSION_TERMS, EXPANSION_WORK, MAX_DIGITS, MAX_UNKNOWNS};
use super::source::{Span, lines};
use super::syntax::{Node, Statement, statements};
use crate::algebra::{Budget, Int, Overrun, Poly, RationalFunction, Var};

/// A polynomial a line, each with the names of its unknowns.
pub fn read_polynomials(text: &str) -> Result<Vec<(RationalFunction, Vec<String>)>, ReadError> {
    let with_names = |line: &Span<'_>| {
        let statement = sole_expression(*line)?;
        let names = names_in(std::slice::from_ref(&statement))?;
        let value = Expander::new(&names).statement(&statement)?;
        if !value.denominator().is_constant() {
            return Err(statement.place.error("this divides by an unknown, so it is not a polynomial"));
        }
        Ok((value, names))
    };
    lines(text)?.iter().map(with_names).collect()
}

/// One polynomial with integer coefficients in the given unknowns.
pub fn read_polynomial(text: &str, names: &[String]) -> Result<Poly, ReadError> {
    let statement = sole_expression(Span::whole(text))?;
    let value = Expander::new(names).statement(&statement)?;
    let is_integral = value.denominator().is_one();
    is_integral
        .then(|| value.numerator().clone())
        .ok_or_else(|| statement.place.error("this is not a polynomial over the integers"))
}

fn sole_expression(line: Span<'_>) -> Result<Statement<'_>, ReadError> {
    let refusal = |place: Place| place.error("a line holds one polynomial, without “=” or “;”");
    let statement = statements(line)?.into_iter().exactly_one().map_err(|_| refusal(line.place))?;
    statement.relation.map_or(Ok(statement), |(_, place)| Err(refusal(place)))
}

/// The names of the unknowns, with `u2` before `u10`.
pub(super) fn names_in(statements: &[Statement<'_>]) -> Result<Vec<String>, ReadError> {
    let mut names = BTreeSet::new();
    for statement in statements {
        statement.value.visit_atoms(&mut |atom| {
            if atom.text.starts_with(char::is_alphabetic) && names.insert(atom.text) && names.len() > MAX_UNKNOWNS {
                return Err(atom.place.error(format!("there are more than {MAX_UNKNOWNS} unknowns")));
            }
            Ok(())
        })?;
    }
    let stem_and_length = |name: &&str| (name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned(), name.len());
    Ok(names.into_iter().sorted_by_cached_key(stem_and_length).map(str::to_owned).collect())
}

type Monomial = (Int, Vec<(Var, u16)>);

/// Multiplies out brackets, and notes what is divided by.
pub(super) struct Expander<'a> {
    vars: BTreeMap<&'a str, Var>,
    budget: Budget,
    /// Where the statement at hand starts.
    place: Place,
    /// The numerator of every divisor so far.
    pub divisors: Vec<Poly>,
    /// Whether a number that is written out may have any length.
    pub allows_long_numbers: bool,
}

impl<'a> Expander<'a> {
    pub fn new(names: &'a [String]) -> Self {
        Self {
            vars: names.iter().map(String::as_str).zip((0..=u16::MAX).map(Var)).collect(),
            budget: Budget::unlimited().with_work(EXPANSION_WORK).with_terms(EXPANSION_TERMS),
            place: Place::START,
            divisors: Vec::new(),
            allows_long_numbers: false,
        }
    }

    pub fn statement(&mut self, statement: &Statement<'_>) -> Result<RationalFunction, ReadError> {
        self.place = statement.place;
        self.value(&statement.value)
    }

    fn too_large(&self, overrun: Overrun) -> ReadError {
        self.place.error(format!("this is too large to multiply out: {overrun}"))
    }

    fn value(&mut self, node: &Node<'_>) -> Result<RationalFunction, ReadError> {
        match node {
            Node::Atom(atom) => Ok(Poly::from_terms([self.atom(*atom)?]).into()),
            Node::Sum(terms) => self.sum(terms),
            Node::Power(base, exponent) => {
                let base = self.value(base)?;
                // Ten bits are about three digits.
                if base.numerator().height_bits().max(base.denominator().height_bits()).saturating_sub(1)
                    * u64::from(*exponent)
                    * 3
                    / 10
                    > MAX_DIGITS as u64
                {
                    return Err(self.place.error(format!(
                        "this is too large to multiply out: a number would exceed {MAX_DIGITS} digits"
                    )));
                }
                base.pow(*exponent, &self.budget).map_err(|overrun| self.too_large(overrun))
            }
            Node::Product(factors) => {
                factors.iter().try_fold(Poly::one().into(), |product: RationalFunction, (division, factor)| {
                    let mut factor = self.value(factor)?;
                    if let Some(place) = division {
                        self.divisors.push(factor.numerator().clone());
                        factor = factor.reciprocal().ok_or_else(|| place.error("this divides by 0"))?;
                    }
                    product.times(&factor, &self.budget).map_err(|overrun| self.too_large(overrun))
                })
            }
        }
    }

    /// Plain terms are sorted together in one go; adding them one by one would take quadratic time.
    fn sum(&mut self, terms: &[(bool, Node<'_>)]) -> Result<RationalFunction, ReadError> {
        let (mut monomials, mut others) = (Vec::new(), Vec::new());
        for (is_negative, term) in terms {
            match self.monomial(term)? {
                Some((coefficient, powers)) => {
                    monomials.push((if *is_negative { -coefficient } else { coefficient }, powers))
                }
                None => others.push(self.value(term).map(|value| if *is_negative { value.negated() } else { value })?),
            }
        }
        let parts = others.into_iter().chain([Poly::from_terms(monomials).into()]).map(Ok);
        let sum = parts.tree_reduce(|left: Result<RationalFunction, Overrun>, right| left?.plus(&right?, &self.budget));
        sum.unwrap_or_else(|| Ok(Poly::zero().into())).map_err(|overrun| self.too_large(overrun))
    }

    /// The term, if it is just a number times powers of different unknowns.
    fn monomial(&self, term: &Node<'_>) -> Result<Option<Monomial>, ReadError> {
        let Node::Product(factors) = term else { return Ok(None) };
        let (mut coefficient, mut powers) = (Int::one(), Vec::<(Var, u16)>::new());
        for factor in factors {
            let (atom, exponent) = match factor {
                (None, Node::Atom(atom)) => (atom, 1),
                (None, Node::Power(base, exponent)) => match base.as_ref() {
                    Node::Atom(atom) => (atom, *exponent),
                    _ => return Ok(None),
                },
                _ => return Ok(None),
            };
            match self.atom(*atom)? {
                (number, unknown) if unknown.is_empty() && exponent == 1 && coefficient.is_one() => {
                    coefficient = number
                }
                (_, unknown) if unknown.len() == 1 && powers.iter().all(|power| power.0 != unknown[0].0) => {
                    powers.push((unknown[0].0, exponent));
                }
                _ => return Ok(None),
            }
        }
        Ok(Some((coefficient, powers)))
    }

    fn atom(&self, atom: Span<'_>) -> Result<Monomial, ReadError> {
        if let Some(&var) = self.vars.get(atom.text) {
            return Ok((Int::one(), vec![(var, 1)]));
        }
        let digits = atom.text.bytes().take_while(u8::is_ascii_digit).count();
        let cause = match digits {
            0 => format!("{} is not the name of an unknown", quoted(atom.text)),
            _ if digits < atom.text.len() => format!("{} needs a “*” after its number", quoted(atom.text)),
            _ if digits > MAX_DIGITS && !self.allows_long_numbers => {
                format!("a number may have {MAX_DIGITS} digits, no more")
            }
            _ => return Ok((atom.text.parse().map_err(|error| atom.place.error(error))?, Vec::new())),
        };
        Err(atom.place.error(cause))
    }
}
