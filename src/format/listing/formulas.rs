//! One family, ready to be written in any dialect.

use crate::algebra::{Poly, Var};

/// A family as formulas.
#[derive(Clone)]
pub struct Listing {
    pub case: String,
    /// The cases whose families it has taken in.
    pub merged: Vec<String>,
    pub free: Vec<Var>,
    /// Unknown, numerator and denominator.
    pub values: Vec<(Var, Poly, Poly)>,
    pub nonzero: Vec<Poly>,
    /// It was too long to write in the parameters alone, so each value may use those before it.
    pub is_chain: bool,
}

pub(super) const CHAIN_NOTE: &str = "Each value may use those before it.";

impl Listing {
    pub(super) fn heading(&self) -> String {
        let merged = self.merged.iter().map(|case| format!(" and {case}"));
        format!("Case {}{}.", self.case, merged.collect::<String>())
    }
}
