//! The result of factorising.

use crate::algebra::{Int, Poly};

/// A polynomial as an integer times powers of irreducible polynomials.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factorisation {
    /// The integer factor, with the sign.
    pub content: Int,
    /// Distinct primitive factors with positive first coefficients, the shortest first, each with its power.
    pub factors: Vec<(Poly, u32)>,
}
