//! Changes of variables that bring an equation nearer to being linear in some unknown. Each kind offers several.

mod legendre;
mod monomials;
mod pencil;
mod projection;
mod quadrics;
mod square_roots;

pub use monomials::{by_monomials, scaling, scaling_weights};
pub use pencil::by_pencil;
pub use projection::from_multiple_points;
pub use quadrics::from_points_of_quadrics;
pub use square_roots::{DoubleCover, by_square_roots};
