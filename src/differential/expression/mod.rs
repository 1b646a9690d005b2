//! Expressions in variables, functions, their derivatives, and exp, log, sin, cos, atan and roots.
//!
//! An expression is a rational function of [`Atom`]s, so the polynomial algebra does the arithmetic. The usual
//! relations between atoms are applied at once, so most expressions that are 0 are written as 0. Nothing relies on
//! that: whether an expression is *not* 0 is proven apart, by evaluating it with error bounds.

mod atom;
mod ball;
mod calculator;
mod derive;
mod elementary;
mod independence;
mod linear;
mod terms;

pub use atom::{Atom, Derivative, Function, FunctionId, Table};
pub use calculator::{Calculator, Done, Expr, Fault, number, number_of};
pub use terms::{Monomial, grouped, monomial};
