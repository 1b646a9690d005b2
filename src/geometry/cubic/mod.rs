//! Cubic surfaces, and cubics in more unknowns.

mod conjugates;
mod lines;
mod tangents;

pub use lines::skew_lines;
pub use tangents::tangent_family;
