//! The geometry behind the solver's steps: changes of variables, curves, cubics, points, and proofs that there are none.
//!
//! All of it works on bare polynomials. What a case knows, and how it is divided, is the solver's business.

mod change;
mod chord;
mod cubic;
mod curve;
mod form;
mod moves;
mod padic;
mod plan;
mod real;
mod residues;
mod search;
mod sections;
mod slices;

pub(crate) use change::{Change, Formula, Scope};
pub(crate) use chord::more_points;
pub(crate) use cubic::{skew_lines, tangent_family};
pub(crate) use curve::{Curve, classify};
pub(crate) use moves::{scaling, scaling_weights};
pub(crate) use padic::obstructing_prime;
pub(crate) use plan::{Centre, simplifying, simplifying_pair};
pub(crate) use real::keeps_sign;
pub(crate) use search::search;
pub(crate) use sections::sections;
pub(crate) use slices::slices;
