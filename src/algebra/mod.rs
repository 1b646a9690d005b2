//! Exact arithmetic: integers, rationals and sparse polynomials, with gcd and factorisation.
//!
//! Whatever can take long accepts a [`Budget`] and stops with an [`Overrun`] when that is used up.
//! The algorithms choose random points, but check what they find, so chance affects only their time.

mod budget;
mod factor;
mod gcd;
mod int;
mod interpolate;
mod lattice;
mod modular;
mod poly;
mod random;
mod rational_function;

pub use budget::{Budget, Interrupt, Overrun};
pub use factor::Factorisation;
pub use int::{Int, ParseIntError};
pub(crate) use lattice::{Lattice, Miss};
pub use poly::{Poly, Term, Var};
pub use random::Random;
pub use rational_function::RationalFunction;

/// An exact fraction in lowest terms.
pub type Rational = num_rational::Ratio<Int>;
