//! Rational solutions of underdetermined polynomial systems, by the method of Wolf and Amadi.
//!
//! A [`Solver`] works through a tree of cases. In each it applies the first [`Step`] of a priority list
//! that makes progress, and reports it as an [`Event`]. A case ends in a [`Family`] of solutions, in a
//! contradiction, or unfinished.

mod case;
mod event;
mod expand;
mod family;
mod inequalities;
mod run;
mod steps;
mod strategy;
mod substitution;
mod system;

pub use event::{Assumption, CaseId, Contradiction, Event, Happening, Size, Splitting, Unfinished};
pub use expand::ExpandedFamily;
pub use family::{Excluded, Family};
pub use run::{Conclusion, Limits, Solver};
pub use steps::Step;
pub use strategy::Strategy;
pub use substitution::Substitution;
pub use system::System;
