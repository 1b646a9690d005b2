//! Combinations of polynomials that have the same common zeros: Gröbner bases, and single steps towards one.

mod basis;
mod buchberger;
mod fglm;
mod matrix;
mod pairs;
mod points;
mod reduce;
mod ring;
mod shorten;

pub(crate) use basis::Basis;
pub use basis::groebner_basis;
pub(crate) use buchberger::{buchberger, pair_degree};
pub(crate) use points::rational_points;
pub use ring::TermOrder;
