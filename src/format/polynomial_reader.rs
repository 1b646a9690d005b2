//! Polynomials, one to a line.

use super::error::{Place, ReadError};
use super::expander::Expander;
use super::source::{Span, lines};
use super::syntax::{Atoms, Builder, Statement, no_values, statements};
use super::unknowns::Unknowns;
use crate::algebra::{Poly, RationalFunction};

/// The memory for a name, apart from its characters.
const BYTES_FOR_A_NAME: u64 = 56;

/// A polynomial a line, each with the names of its unknowns.
pub fn read_polynomials(text: &str) -> Result<Vec<(RationalFunction, Vec<String>)>, ReadError> {
    // Each line has its own allowance of work, as it has for being factorised, but all are kept in memory together.
    let mut held_bytes = 0;
    let with_names = |line: Span<'_>| {
        let mut unknowns = Unknowns::default();
        sole_expression(line, &mut Atoms(|atom| unknowns.note(atom)))?;
        let names = unknowns.names();
        let mut expander = Expander::new(&names);
        expander.held_bytes = held_bytes + names.iter().map(|name| BYTES_FOR_A_NAME + name.len() as u64).sum::<u64>();
        let Statement { place, value, .. } = sole_expression(line, &mut expander)?;
        let value = expander.function(value)?;
        held_bytes = expander.held_bytes;
        if !value.denominator().is_constant() {
            return Err(place.error("this divides by an unknown, so it is not a polynomial"));
        }
        Ok((value, names))
    };
    lines(text)?.into_iter().map(with_names).collect()
}

/// One polynomial with integer coefficients in the given unknowns.
pub fn read_polynomial(text: &str, names: &[String]) -> Result<Poly, ReadError> {
    PolynomialReader::new(names).read(text)
}

/// Reads polynomials with integer coefficients, which share the limits of one file.
pub(crate) struct PolynomialReader<'a>(Expander<'a>);

impl<'a> PolynomialReader<'a> {
    pub fn new(names: &'a [String]) -> Self {
        Self(Expander::new(names))
    }

    pub fn read(&mut self, text: &str) -> Result<Poly, ReadError> {
        // A slip of the pen is reported before anything is multiplied out.
        sole_expression(Span::whole(text), &mut no_values())?;
        integral_polynomial(text, &mut self.0)
    }
}

pub(super) fn integral_polynomial(text: &str, expander: &mut Expander<'_>) -> Result<Poly, ReadError> {
    let Statement { place, value, .. } = sole_expression(Span::whole(text), expander)?;
    let value = expander.function(value)?;
    if !value.denominator().is_one() {
        return Err(place.error("this is not a polynomial over the integers"));
    }
    Ok(value.into_numerator())
}

fn sole_expression<'a, B: Builder<'a>>(line: Span<'a>, builder: &mut B) -> Result<Statement<B::Value>, ReadError> {
    let refusal = |place: Place| place.error("a line holds one polynomial, without “=” or “;”");
    let mut statements = statements(line, builder);
    match (statements.next().transpose()?, statements.next().transpose()?) {
        (Some(Statement { relation: Some((_, place)), .. }), None) => Err(refusal(place)),
        (Some(statement), None) => Ok(statement),
        _ => Err(refusal(line.place)),
    }
}
