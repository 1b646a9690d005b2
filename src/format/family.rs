//! Families as text, to pass between threads and to store.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::polynomial_writer::write_polynomial;
use crate::algebra::{Int, Poly, Var};
use crate::solver::{Family, Substitution};

/// A [`Family`] as its chain of substitutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FamilyText {
    /// Unknown, numerator and denominator, in the order of elimination.
    chain: Vec<[String; 3]>,
    nonzero: Vec<String>,
}

impl FamilyText {
    /// Writes the family with these names for its unknowns.
    pub fn new(family: &Family, names: &[String]) -> Self {
        let write = |poly: &Poly| write_polynomial(poly, names);
        let link = |link: &Rc<Substitution>| {
            [names[link.var.index()].clone(), write(&link.numerator), write(&link.denominator)]
        };
        Self { chain: family.chain().iter().map(link).collect(), nonzero: family.nonzero().iter().map(write).collect() }
    }

    /// The family; `None` if the text is damaged or has other unknowns.
    pub fn read(&self, names: &[String]) -> Option<Family> {
        let read = |text: &String| read_expanded(text, names);
        let link = |[name, numerator, denominator]: &[String; 3]| {
            let var = var_named(name, names)?;
            Some(Rc::new(Substitution { var, numerator: read(numerator)?, denominator: read(denominator)? }))
        };
        let chain = self.chain.iter().map(link).collect::<Option<_>>()?;
        Family::new(names.len(), chain, self.nonzero.iter().map(read).collect::<Option<_>>()?)
    }
}

fn var_named(name: &str, names: &[String]) -> Option<Var> {
    names.iter().position(|other| other == name)?.try_into().ok().map(Var)
}

/// Reads only what [`write_polynomial`] writes, which keeps the full parser out of the page and the worker.
fn read_expanded(text: &str, names: &[String]) -> Option<Poly> {
    let term = |text: &str| {
        let (mut coefficient, mut powers) = (Int::from(if text.starts_with('-') { -1 } else { 1 }), Vec::new());
        for factor in text.trim_start_matches(['+', '-']).split('*') {
            let (name, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            match var_named(name, names) {
                Some(var) => powers.push((var, exponent.parse().ok()?)),
                None => coefficient *= factor.parse::<Int>().ok()?,
            }
        }
        Some((coefficient, powers))
    };
    text.replace("+ ", "+").replace("- ", "-").split(' ').map(term).collect::<Option<Vec<_>>>().map(Poly::from_terms)
}
