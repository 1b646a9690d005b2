//! Exact arithmetic: integers, rationals and sparse polynomials, with gcd and factorisation.
//!
//! Whatever can take long accepts a [`Budget`] and stops with an [`Overrun`] when that is used up.
//! The algorithms choose random points, but check what they find, so chance affects only their time.
//!
//! ```
//! use calcrostic::algebra::Budget;
//! use calcrostic::format::{read_polynomial, write_polynomial};
//!
//! let names = ["x".to_owned(), "y".to_owned()];
//! let found = read_polynomial("3*x^2 - 3*y^2", &names)?.factor(&Budget::unlimited())?;
//! let factors: Vec<String> = found.factors.iter().map(|(factor, _)| write_polynomial(factor, &names)).collect();
//! assert_eq!((found.content, factors), (3.into(), vec!["x - y".to_owned(), "x + y".to_owned()]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod factor;
mod gcd;
mod ideal;
mod int;
mod interpolate;
mod lattice;
mod linear;
mod modular;
mod number;
mod obstruction;
mod poly;
mod quadric;
mod random;
mod rational_function;
mod recursion;
mod resultant;

pub use budget::{Budget, Interrupt, Overrun};
pub use factor::Factorisation;
pub(crate) use factor::SquareParts;
pub(crate) use ideal::{Basis, buchberger, pair_degree, rational_points};
pub use ideal::{TermOrder, groebner_basis};
pub use int::{Int, ParseIntError};
pub(crate) use lattice::{Lattice, Miss};
pub(crate) use linear::{kernel, primitive_vector, relations, row_space};
pub(crate) use modular::Field;
pub(crate) use number::is_probable_prime;
pub use number::{Congruence, NoSolution, solve_congruence};
pub use obstruction::Obstruction;
pub use poly::{Poly, Term, Var};
pub(crate) use quadric::Quadric;
pub use random::Random;
pub use rational_function::RationalFunction;
pub use recursion::{BadTaps, NoBases, Recursion};

/// An exact fraction in lowest terms.
pub type Rational = num_rational::Ratio<Int>;
