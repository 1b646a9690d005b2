//! Families of solutions, written for other programs to read.

mod latex;
mod program;

use serde::{Deserialize, Serialize};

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

/// Who is to read the families.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Dialect {
    Reduce,
    Singular,
    Sympy,
    Latex,
}

const CHAIN_NOTE: &str = "Each value may use those before it.";

impl Listing {
    fn heading(&self) -> String {
        let merged = self.merged.iter().map(|case| format!(" and {case}"));
        format!("Case {}{}.", self.case, merged.collect::<String>())
    }
}

/// One document of all families. The first `given` names are the problem's own.
pub fn write_listings(listings: &[Listing], names: &[String], given: usize, dialect: Dialect) -> String {
    let used = listings.iter().map(|listing| listing.free.len() + listing.values.len()).fold(given, usize::max);
    match dialect {
        Dialect::Reduce => program::reduce(listings, &names[..used]),
        Dialect::Singular => program::singular(listings, &names[..used]),
        Dialect::Sympy => program::sympy(listings, &names[..used]),
        Dialect::Latex => latex::document(listings, &names[..used]),
    }
}
