//! Exact linear algebra over ℚ and ℤ.

mod echelon;
mod kernel;
mod lifting;
mod lll;

pub(super) use echelon::{Matrix, Row};
pub(crate) use kernel::{kernel, primitive_vector, relations, row_space, split_lattice};
pub(super) use lifting::{Image, lift};
pub(crate) use lll::{dot, lll};
