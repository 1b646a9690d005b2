//! What the parser hands the parts of an expression to.

use super::Parser;
use crate::format::error::{Place, ReadError};
use crate::format::limits::MAX_EXPONENT;
use crate::format::source::Span;

/// Makes values of the parts of an expression, from left to right and from the inside out.
pub(in crate::format) trait Builder: Sized {
    type Value;
    /// The factors of a product so far.
    type Product: Default;
    /// The terms of a sum so far.
    type Sum: Default;

    fn max_exponent(&self) -> u16 {
        MAX_EXPONENT
    }

    /// Reads the next factor, if the builder knows more kinds of them than polynomials have.
    fn factor(_parser: &mut Parser<'_, '_, Self>) -> Option<Result<Self::Value, ReadError>> {
        None
    }

    fn start_statement(&mut self, _place: Place) {}

    /// A name, or a whole number in digits.
    fn atom(&mut self, atom: Span<'_>) -> Result<Self::Value, ReadError>;

    fn power(&mut self, base: Self::Value, exponent: u16) -> Result<Self::Value, ReadError>;

    /// A divisor comes with the place of its sign.
    fn multiply(
        &mut self,
        product: &mut Self::Product,
        factor: Self::Value,
        division: Option<Place>,
    ) -> Result<(), ReadError>;

    fn add(&mut self, sum: &mut Self::Sum, term: Self::Product, is_negative: bool) -> Result<(), ReadError>;

    fn total(&mut self, sum: Self::Sum) -> Result<Self::Value, ReadError>;

    /// The two sides of a relation.
    fn difference(&mut self, left: Self::Value, right: Self::Value) -> Result<Self::Value, ReadError>;
}

/// Builds nothing, and only shows each atom to a function.
pub(in crate::format) struct Atoms<Visit>(pub Visit);

/// For checking the grammar alone.
pub(in crate::format) fn no_values() -> impl Builder<Value = ()> {
    Atoms(|_: Span<'_>| Ok(()))
}

impl<Visit: FnMut(Span<'_>) -> Result<(), ReadError>> Builder for Atoms<Visit> {
    type Value = ();
    type Product = ();
    type Sum = ();

    fn atom(&mut self, atom: Span<'_>) -> Result<(), ReadError> {
        self.0(atom)
    }

    fn power(&mut self, (): (), _: u16) -> Result<(), ReadError> {
        Ok(())
    }

    fn multiply(&mut self, (): &mut (), (): (), _: Option<Place>) -> Result<(), ReadError> {
        Ok(())
    }

    fn add(&mut self, (): &mut (), (): (), _: bool) -> Result<(), ReadError> {
        Ok(())
    }

    fn total(&mut self, (): ()) -> Result<(), ReadError> {
        Ok(())
    }

    fn difference(&mut self, (): (), (): ()) -> Result<(), ReadError> {
        Ok(())
    }
}
