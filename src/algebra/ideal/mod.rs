//! Combinations of polynomials that have the same common zeros. Terms are ordered lexicographically,
//! the order in which a basis eliminates unknowns.

mod groebner;
mod reduce;
mod shorten;

pub(crate) use groebner::{groebner_basis, pair_degree};
