//! Families as input for REDUCE, Singular and SymPy.

use itertools::Itertools;

use super::formulas::{CHAIN_NOTE, Listing};
use crate::algebra::Poly;
use crate::format::write_polynomial;

/// Python cannot compile a sum of many more terms.
const LONGEST_SUM: usize = 200;

/// A letter with an index stays. Any other name could be a keyword, or is none at all in that language;
/// it gets a `_` at its end, or else a number. Comments tell which.
pub struct SafeNames {
    pub safe: Vec<String>,
    pub comments: String,
}

impl SafeNames {
    pub fn new(names: &[String], comment: &str, reserved: &[&str], ignores_case: bool) -> Self {
        let rename = |(index, name): (usize, &String)| {
            if !name.is_ascii() || (ignores_case && name.contains(|c: char| c.is_ascii_uppercase())) {
                format!("v{}_", index + 1)
            } else if name[1..].bytes().all(|byte| byte.is_ascii_digit()) && !reserved.contains(&name.as_str()) {
                name.clone()
            } else {
                format!("{name}_")
            }
        };
        let safe: Vec<String> = names.iter().enumerate().map(rename).collect();
        let changed = safe.iter().zip(names).filter(|(safe, name)| safe != name);
        let comments = changed.map(|(safe, name)| format!("{comment} {safe} stands for {name}\n")).collect();
        Self { safe, comments }
    }

    fn poly(&self, poly: &Poly) -> String {
        write_polynomial(poly, &self.safe)
    }

    fn free(&self, listing: &Listing) -> String {
        listing.free.iter().map(|var| &self.safe[var.index()]).join(", ")
    }
}

fn numbered(listings: &[Listing], comment: &str, write: impl Fn(&Listing, usize) -> String) -> String {
    let with_heading = |(listing, number): (&Listing, usize)| {
        let note = if listing.is_chain { CHAIN_NOTE } else { "" };
        let heading = format!("{comment} {} {note}", listing.heading());
        format!("\n{}\n{}", heading.trim_end(), write(listing, number))
    };
    listings.iter().zip(1..).map(with_heading).collect()
}

pub(super) fn reduce(listings: &[Listing], names: &[String]) -> String {
    let names = SafeNames::new(names, "%", &["e", "i", "t"], true);
    let families = numbered(listings, "%", |listing, number| {
        let mut values = listing.values.iter().map(|(var, above, below)| {
            format!("\n  {} = ({})/({})", names.safe[var.index()], names.poly(above), names.poly(below))
        });
        format!(
            "free{number} := {{{}}}$\nfamily{number} := {{{}}}$\nnonzero{number} := {{{}}}$\n",
            names.free(listing),
            values.join(","),
            listing.nonzero.iter().map(|poly| names.poly(poly)).join(", "),
        )
    });
    format!("{}{families}\n;end;\n", names.comments)
}

pub(super) fn singular(listings: &[Listing], names: &[String]) -> String {
    let names = SafeNames::new(names, "//", &[], false);
    let or_else = |list: String, empty: &str| if list.is_empty() { empty.to_owned() } else { list };
    let families = numbered(listings, "//", |listing, number| {
        let mut values = listing.values.iter().map(|(var, above, below)| {
            format!("\n  ({})*{} - ({})", names.poly(below), names.safe[var.index()], names.poly(above))
        });
        format!(
            "ideal free{number} = {};\nideal family{number} = {};\nideal nonzero{number} = {};\n",
            or_else(names.free(listing), "0"),
            or_else(values.join(","), "0"),
            or_else(listing.nonzero.iter().map(|poly| names.poly(poly)).join(", "), "1"),
        )
    });
    let unknowns = or_else(names.safe.join(", "), "x");
    format!("{}ring unknowns = 0, ({unknowns}), dp;\n{families}", names.comments)
}

pub(super) fn sympy(listings: &[Listing], names: &[String]) -> String {
    let names = SafeNames::new(names, "#", &[], false);
    // `Add` also keeps a quotient of two integers exact.
    let sum = |poly: &Poly| {
        let text = names.poly(poly).replace('^', "**");
        let is_long = poly.term_count() > LONGEST_SUM;
        format!("Add({})", if is_long { text.replace(" + ", ", ").replace(" - ", ", -") } else { text })
    };
    let families = numbered(listings, "#", |listing, _| {
        let values = listing.values.iter().map(|(var, above, below)| {
            let divisor = if below.is_one() { String::new() } else { format!(" / {}", sum(below)) };
            format!("        {}: {}{divisor},\n", names.safe[var.index()], sum(above))
        });
        format!(
            "families.append({{\n    \"free\": [{}],\n    \"values\": {{\n{}    }},\n    \"nonzero\": [{}],\n}})\n",
            names.free(listing),
            values.collect::<String>(),
            listing.nonzero.iter().map(sum).join(", "),
        )
    });
    let symbols: String = names.safe.iter().map(|name| format!("{name} = Symbol(\"{name}\")\n")).collect();
    format!("from sympy import Add, Symbol\n\n{}{symbols}families = []\n{families}", names.comments)
}
