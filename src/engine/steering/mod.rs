//! The solver steered by hand: moves are made, taken back and replayed, and cases are looked into.

#![allow(missing_docs)]

mod commands;
mod tree;
mod views;

pub use commands::{Answer, Budgets, CasePath, Command, FoundFamily, execute};
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
pub(crate) use tree::{Tree, is_pause};
pub use views::{Candidate, EquationView, FamilyView, Inspection};
