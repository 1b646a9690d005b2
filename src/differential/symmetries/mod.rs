//! Point symmetries: vector fields Σ ξⁱ·∂/∂xⁱ + Σ ηᵃ·∂/∂uᵃ whose flow takes solutions to solutions.

mod conditions;
mod generators;
mod solved_form;

pub use conditions::conditions;
pub use generators::algebra;
