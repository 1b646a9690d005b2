//! Expressions for people and for other programs.

mod formula;
mod fourier;
mod latex;
mod layout;
mod text;

pub use formula::Formula;
pub use latex::latex;
pub use layout::{function_formula, layout, layout_side};
pub use text::{Syntax, plain};
