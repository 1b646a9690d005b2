//! Families of solutions, written for other programs to read.

mod formulas;
mod latex;
mod program;

use serde::{Deserialize, Serialize};

pub use formulas::{Limit, Listing};
pub use latex::{PREAMBLE as LATEX_PREAMBLE, symbol as latex_symbol};
pub use program::SafeNames;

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

/// One document of all families, with whether they are proven to be all. The first `given` names are the problem's own.
pub fn write_listings(
    listings: &[Listing],
    is_complete: bool,
    names: &[String],
    given: usize,
    dialect: Dialect,
) -> String {
    let vars =
        listings.iter().flat_map(|listing| listing.free.iter().chain(listing.values.iter().map(|value| &value.0)));
    let names = &names[..vars.map(|var| var.index() + 1).fold(given, usize::max)];
    let claim = match (listings.is_empty(), is_complete) {
        (true, true) => "There is no rational solution.",
        (true, false) => "No family was found, but there may be rational solutions.",
        (false, true) => "These families hold all rational solutions.",
        (false, false) => "Families of rational solutions. There may be more solutions.",
    };
    match dialect {
        Dialect::Reduce => format!("% {claim}\n{}", program::reduce(listings, names)),
        Dialect::Singular => format!("// {claim}\n{}", program::singular(listings, names)),
        Dialect::Sympy => format!("# {claim}\n{}", program::sympy(listings, names)),
        Dialect::Latex => latex::document(claim, listings, names),
    }
}
