//! Elementary number theory on integers of any size.

mod congruence;
mod primes;
mod residues;

pub use congruence::{Congruence, NoSolution, solve_congruence};
pub(crate) use primes::is_probable_prime;
pub(super) use primes::{Primes, is_proven_prime};
pub(super) use residues::{is_residue, non_residue, square_root_mod};
