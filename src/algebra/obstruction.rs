//! Why equations have no rational solution.

use std::fmt;

use super::Int;

/// A proof that there is no rational solution, by the larger field that has none either.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// There is no complex solution.
    Complex,
    /// There is no real solution.
    Real,
    /// There is no p-adic solution for this prime: none modulo its powers, whatever the denominators.
    Prime(Int),
    /// A number that is no square would have to be one.
    Square,
}

impl fmt::Display for Obstruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Complex => f.write_str("there is no solution even in complex numbers"),
            Self::Real => f.write_str("by its signs there is no real solution"),
            Self::Prime(prime) => write!(f, "there is no solution modulo powers of {prime}, whatever the denominators"),
            Self::Square => f.write_str("a number that is no square would have to be one"),
        }
    }
}
