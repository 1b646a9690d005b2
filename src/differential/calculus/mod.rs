//! Integrals, and the solutions of linear ODEs. Nothing here knows of cases.

mod antiderivative;
mod by_parts;
mod ode;

pub use antiderivative::antiderivative;
pub use by_parts::{by_parts, order_in};
pub use ode::{solution_basis, variation_weights};
