//! Families as text, to pass between threads and to store.

use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::polynomial_reader::Expander;
use super::polynomial_writer::write_polynomial;
use super::source::Span;
use super::syntax::statements_with_exponents;
use crate::algebra::{Poly, Var};
use crate::solver::{Family, Substitution};

/// About how much of a polynomial is parsed at a time.
const PIECE_BYTES: usize = 16 << 10;

/// A [`Family`] as its chain of substitutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FamilyText {
    /// Unknown, numerator and denominator, in the order of elimination.
    chain: Vec<[String; 3]>,
    nonzero: Vec<String>,
}

impl FamilyText {
    /// Writes the family with these names for its unknowns.
    pub fn new(family: &Family, names: &[String]) -> Self {
        let write = |poly: &Poly| write_polynomial(poly, names);
        let link = |link: &Rc<Substitution>| [link.var.name(names), write(&link.numerator), write(&link.denominator)];
        Self { chain: family.chain().iter().map(link).collect(), nonzero: family.nonzero().iter().map(write).collect() }
    }

    /// The family; `None` if the text is damaged or has other unknowns.
    pub fn read(&self, names: &[String]) -> Option<Family> {
        let read = |text: &String| read_sum(text, names);
        let link = |[name, numerator, denominator]: &[String; 3]| {
            let var = var_named(name, names)?;
            Some(Rc::new(Substitution { var, numerator: read(numerator)?, denominator: read(denominator)? }))
        };
        let chain = self.chain.iter().map(link).collect::<Option<_>>()?;
        Family::new(names.len(), chain, self.nonzero.iter().map(read).collect::<Option<_>>()?)
    }
}

fn var_named(name: &str, names: &[String]) -> Option<Var> {
    names.iter().position(|other| other == name)?.try_into().ok().map(Var)
}

/// A sum of terms, of any length. It is read in pieces, as a syntax tree is many times the size of its text.
fn read_sum(text: &str, names: &[String]) -> Option<Poly> {
    // None are ever written, and multiplying out is what could make damaged text slow.
    if text.contains('(') {
        return None;
    }
    let mut parts = Vec::new();
    let mut start = 0;
    for (sign, _) in text.match_indices(['+', '-']) {
        if sign - start >= PIECE_BYTES && text[..sign].ends_with(' ') {
            parts.push(read_piece(&text[start..sign], names)?);
            start = sign;
        }
    }
    parts.push(read_piece(&text[start..], names)?);
    parts.into_iter().tree_reduce(|left, right| &left + &right)
}

/// The solver's exponents and numbers can exceed the limits on what a person types.
fn read_piece(text: &str, names: &[String]) -> Option<Poly> {
    let statements = statements_with_exponents(Span::whole(text), u16::MAX).ok()?;
    let [statement] = &statements[..] else { return None };
    let mut expander = Expander::new(names);
    expander.allows_long_numbers = true;
    let value = expander.statement(statement).ok()?;
    let is_polynomial = statement.relation.is_none() && value.denominator().is_one();
    is_polynomial.then(|| value.numerator().clone())
}
